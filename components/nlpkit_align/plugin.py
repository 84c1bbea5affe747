"""What the aligner registers."""

from nlpkit.hooks import CommandSpec, ComponentSpec, hookimpl

__all__: list[str] = []


@hookimpl
def register_components() -> list[ComponentSpec]:
    return [
        ComponentSpec(
            name="nlpkit_aligner",
            factory="nlpkit_align._pipelines:AlignerComponent",
            summary="Links the words and units of `source ||| target` lines",
            assigns=("doc._.alignments", "doc._.output_text"),
            paths=("model",),
            needs_torch=False,
        )
    ]


@hookimpl
def register_commands() -> list[CommandSpec]:
    return [
        CommandSpec(
            name="align",
            function="nlpkit_align._commands:align",
            summary="Link the words of parallel sentences",
        ),
        CommandSpec(
            name="align-sentences",
            function="nlpkit_align._commands:align_sentences",
            summary="Pair the sentences of a document and its translation",
        ),
    ]
