"""`nlpkit transfer`."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from nlpkit import ConfigError
from nlpkit.conllu import read_sentences, write_sentences
from nlpkit.files import atomic_write, check_folder, check_output, read_lines
from nlpkit.progress import note
from nlpkit.settings import Threads, command_line, default_threads, read_settings
from nlpkit_transfer.tagged_text import read_without_trees

_TREEBANK, _REPORT = "synthetic.conllu", "report.md"
_THREADS = default_threads()


def transfer(
    treebank: Annotated[Path, Argument(help="The source language's treebank.")],
    bitext: Annotated[
        list[Path], Argument(help="Source and target text, line by line; or one file of both.")
    ],
    output: Annotated[Path, Option("--output", "-o", metavar="DIR", help="The pipeline's folder.")],
    source_lang: Annotated[str, Option(metavar="CODE", help="The treebank's language.")] = "src",
    target_lang: Annotated[str, Option(metavar="CODE", help="The language to parse.")] = "xx",
    raw: Annotated[
        list[Path] | None, Option(metavar="FILE", help="Target text, one sentence a line.")
    ] = None,
    tagged: Annotated[
        list[Path] | None, Option(metavar="FILE", help="Tagged target text; trees are not read.")
    ] = None,
    rules: Annotated[
        str | None, Option(metavar="PIPELINE", help="Also translate by this rule-based pipeline.")
    ] = None,
    dev: Annotated[
        Path | None, Option(metavar="FILE", help="Target trees, used only to score the result.")
    ] = None,
    config: Annotated[
        Path | None, Option(metavar="FILE", help="Settings under [transfer], [parser] and so on.")
    ] = None,
    settings: Annotated[
        list[str] | None,
        Option("--set", metavar="KEY=VALUE", help="A setting, as in methods=word,char."),
    ] = None,
    cache: Annotated[
        Path | None, Option(metavar="DIR", help="Where stages are kept; OUTPUT.cache if absent.")
    ] = None,
    threads: Threads = _THREADS,
    encoding: Annotated[
        str | None, Option(metavar="NAME", help="The files' encoding, where it cannot be told.")
    ] = None,
) -> None:
    """Build a parser for a language with no treebank. Run it again to resume."""
    if len(bitext) > 2:
        raise ConfigError(f"a bitext is one file or two, not {len(bitext)}")
    raw, tagged = raw or [], tagged or []
    inputs = [treebank, *bitext, *raw, *tagged]
    read: list[str | Path] = [*inputs, *(path for path in (dev, config, rules) if path)]
    check_folder(output, read)
    for name in (_TREEBANK, _REPORT):
        check_output(output / name, read)
    changes = read_settings(config, settings or ())
    trees = list(read_sentences(treebank, encoding=encoding, lang=source_lang, check_cycles=True))
    gold = list(read_sentences(dev, encoding=encoding, lang=target_lang)) if dev else []

    from nlpkit_parse.training import Source  # noqa: I001 (first, as it explains a missing torch)
    import torch

    import nlpkit
    from nlpkit.cards import Card
    from nlpkit.evaluation import figures, predict
    from nlpkit_align import read_bitext_lines
    from nlpkit_transfer.options import TransferData, TransferOptions
    from nlpkit_transfer.recipe import Transfer
    from nlpkit_transfer.report import setting, write_up
    from nlpkit_translate.shallow import RuleTranslator

    options = TransferOptions().updated(changes)
    torch.set_num_threads(threads)
    data = TransferData(
        source=[Source(trees, source_lang)],
        target_lang=target_lang,
        bitext=read_bitext_lines(
            *bitext, encoding=encoding, source_lang=source_lang, target_lang=target_lang
        ),
        raw=[line for p in raw for line in read_lines(p, encoding=encoding, lang=target_lang)],
        tagged=[
            s for p in tagged for s in read_without_trees(p, encoding=encoding, lang=target_lang)
        ],
        rules=RuleTranslator(nlpkit.load(rules, keep="tags")) if rules else None,
    )
    cache = cache or output.resolve().with_name(f"{output.resolve().name}.cache")
    result = Transfer(data, options, cache).run()
    nlpkit.save(result.models, output, lang=target_lang)
    write_sentences(
        (
            replace(s, comments=[f"# sent_id = {method}-{number}", f"# text = {s.text}"])
            for method, sentences in result.treebanks.items()
            for number, s in enumerate(sentences, 1)
        ),
        output / _TREEBANK,
    )

    scores: dict[str, float] = {}
    for keep, tags in ((None, "own tags"), ("tags", "gold tags")) if gold else ():
        found = figures(gold, predict(nlpkit.load(output, keep=keep), gold, keep=keep))
        measures = ("UAS", "LAS") if keep else ("UPOS", "UAS", "LAS")
        scores |= {f"{name} on dev, {tags}": found[name] for name in measures if name in found}
    with atomic_write(output / _REPORT) as file:
        file.write(write_up(data, result, scores))
    arguments: list[object] = ["transfer", treebank, *bitext, "-o", output]
    arguments += ["--source-lang", source_lang, "--target-lang", target_lang]
    for flag, values in (("--raw", raw), ("--tagged", tagged), ("--rules", [rules] * bool(rules))):
        arguments += [word for value in values for word in (flag, value)]
    arguments += ["--encoding", encoding] * bool(encoding)
    Card(
        title=output.resolve().name,
        summary=f"A parser for `{target_lang}` by transfer from `{source_lang}`. {setting(data)}",
        data=inputs,
        scores=scores,
        command=command_line(arguments, changes),
    ).write(output)
    for name, value in scores.items():
        print(f"{name:28}{value:6.2f}")
    note(f"saved to {output}; the stages stay in {cache}, which you may delete")
