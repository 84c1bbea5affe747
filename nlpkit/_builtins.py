"""The core's own components, formats and commands, registered as any plugin's are."""

from nlpkit.hooks import CommandSpec, ComponentSpec, FormatSpec, hookimpl

_COMMANDS = {
    "run": ("run:run", "Run a pipeline over files, folders or stdin."),
    "convert": ("run:convert", "Convert between file formats, with no pipeline."),
    "evaluate": ("evaluate:evaluate", "Score a pipeline or a predicted file against gold."),
    "pack": ("pack:pack", "Make a wheel of a trained pipeline, to share."),
    "bench": ("bench:bench", "Measure pipelines against their peers."),
    "pipelines": ("listings:pipelines", "List the installed pipelines."),
    "components": ("listings:components", "List the installed components, or describe one."),
    "corpora": ("corpora:app", "List, download and verify the public corpora."),
    "new-plugin": ("new_plugin:new_plugin", "Write a plugin package to start from."),
}


@hookimpl
def register_commands() -> list[CommandSpec]:
    return [
        CommandSpec(name=name, function=f"nlpkit._cli.{function}", summary=summary)
        for name, (function, summary) in _COMMANDS.items()
    ]


@hookimpl
def register_components() -> list[ComponentSpec]:
    return [
        ComponentSpec(
            name="nlpkit_rule_tokenizer",
            factory="nlpkit._pipeline.rules:RuleTokenizer",
            summary="Words and sentences by rule; added where no model tokenises.",
            needs_torch=False,
        )
    ]


@hookimpl
def register_formats() -> list[FormatSpec]:
    return [
        FormatSpec(
            name="text",
            summary="Running text; a blank line ends a paragraph.",
            extensions=(".txt",),
            reader="nlpkit.formats._text:read_running_text",
            writer="nlpkit.formats._text:write_text",
            writes_passages=True,
        ),
        FormatSpec(
            name="lines",
            summary="One sentence a line.",
            reader="nlpkit.formats._text:read_sentence_lines",
            writer="nlpkit.formats._text:write_sentence_lines",
            writes_passages=True,
        ),
        FormatSpec(
            name="conllu",
            summary="CoNLL-U and CoNLL-X.",
            extensions=(".conllu", ".conll", ".conllx"),
            reader="nlpkit.formats._conllu:read_conllu",
            writer="nlpkit.formats._conllu:write_conllu",
            writes_passages=True,
        ),
        FormatSpec(
            name="jsonl",
            summary="One JSON object a document.",
            extensions=(".jsonl", ".ndjson"),
            reader="nlpkit.formats._jsonl:read_jsonl",
            writer="nlpkit.formats._jsonl:write_jsonl",
            writes_passages=True,
            takes_text_field=True,
        ),
        FormatSpec(
            name="json",
            summary="The same objects in one JSON array.",
            extensions=(".json",),
            reader="nlpkit.formats._json:read_json",
            writer="nlpkit.formats._jsonl:write_jsonl",
            assembler="nlpkit.formats._json:assemble_array",
            writes_passages=True,
            takes_text_field=True,
            fallback=True,
        ),
        FormatSpec(
            name="docbin",
            summary="spaCy's DocBin.",
            extensions=(".spacy", ".docbin"),
            reader="nlpkit.formats._docbin:read_docbin",
            writer="nlpkit.formats._docbin:write_docbin",
            assembler="nlpkit.formats._docbin:merge_docbins",
        ),
        FormatSpec(
            name="html",
            summary="One self-contained page of trees.",
            extensions=(".html", ".htm"),
            writer="nlpkit._html.page:write_html",
            writes_passages=True,
            assembler="nlpkit._html.page:assemble_page",
        ),
    ]
