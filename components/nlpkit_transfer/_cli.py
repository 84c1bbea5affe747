"""`nlpkit transfer`."""

import re
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from nlpkit import ConfigError, InputError, ModelError, options
from nlpkit.conllu import read_sentences, write_sentences
from nlpkit.files import atomic_write, check_folder, record_files
from nlpkit.progress import note
from nlpkit.sentence import Sentence
from nlpkit.settings import command_line, default_threads, read_settings
from nlpkit_transfer.tagged_text import read_without_trees

if TYPE_CHECKING:
    from nlpkit.storage import StoredModel
    from nlpkit_transfer.recipe import TransferResult

_TREEBANK, _REPORT = "synthetic.conllu", "report.md"
_THREADS = default_threads()


def transfer(
    treebank: Annotated[Path, Argument(help="The source language's treebank.")],
    output: options.OutputFolder,
    bitext: Annotated[
        list[Path] | None,
        Argument(help="Source and target text, line by line; or one file of both."),
    ] = None,
    source: Annotated[
        list[Path] | None, Option(metavar="TREEBANK", help="A further treebank; repeatable.")
    ] = None,
    source_lang: Annotated[str, Option(metavar="CODE", help="The treebank's language.")] = "src",
    target_lang: Annotated[str, Option(metavar="CODE", help="The language to parse.")] = "xx",
    encoder: Annotated[
        str | None, Option(metavar="NAME", help="A pretrained encoder's hub name or folder.")
    ] = None,
    teacher: Annotated[
        Path | None, Option(metavar="DIR", help="What `train --encoder` made of the treebank.")
    ] = None,
    raw: Annotated[
        list[Path] | None, Option(metavar="FILE", help="Target text; repeatable.")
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
    config: options.Config = None,
    settings: options.Settings = None,
    cache: Annotated[
        Path | None, Option(metavar="DIR", help="Where stages are kept; OUTPUT.cache if absent.")
    ] = None,
    threads: options.Threads = _THREADS,
    encoding: options.Encoding = None,
    trust: options.Trust = False,
) -> None:
    """Build a parser for a language with no treebank. Run it again to resume."""
    bitext, source, raw, tagged = bitext or [], source or [], raw or [], tagged or []
    if len(bitext) > 2:
        raise ConfigError(f"a bitext is one file or two, not {len(bitext)}")
    if named := [path for path in bitext if {".conllu", ".conll"} & {*path.suffixes}]:
        raise ConfigError(f"{named[0]}: expected a bitext; give further treebanks with --source")
    if encoder and teacher:
        raise ConfigError("a teacher has its encoder already; give --encoder or --teacher")
    inputs = [treebank, *source, *bitext, *raw, *tagged]
    check_folder(
        output, [*inputs, *(path for path in (dev, config, rules, encoder, teacher) if path)]
    )
    if cache and cache.resolve().is_relative_to(output.resolve()):
        raise ConfigError(f"{cache}: the cache cannot lie in the output folder; name another")
    changes = read_settings(config, settings or ())

    def read_trees(path: Path, lang: str) -> list[Sentence]:
        trees = list(read_sentences(path, encoding=encoding, lang=lang, check_cycles=True))
        if not any({*tree.heads} - {None} for tree in trees):
            raise InputError(f"{path}: the file has no trees")
        return trees

    langs = [source_lang, *(_language(path, source_lang, target_lang) for path in source)]
    treebanks = list(map(read_trees, [treebank, *source], langs))
    gold = list(read_sentences(dev, encoding=encoding, lang=target_lang)) if dev else []

    from nlpkit_parse.training import Source  # noqa: I001 (first, as it explains a missing torch)
    import torch

    import nlpkit
    from nlpkit.cards import Card
    from nlpkit_align import read_bitext_lines
    from nlpkit_transfer._raw_text import read_raw
    from nlpkit_transfer.options import TransferData, TransferOptions
    from nlpkit_transfer.recipe import Transfer
    from nlpkit_transfer.report import setting, write_up
    from nlpkit_transfer.teaching import EncoderTransfer
    from nlpkit_translate.shallow import RuleTranslator

    pretrained = bool(encoder or teacher)
    defaults = TransferOptions.with_encoder(encoder) if pretrained else TransferOptions()
    chosen = defaults.updated(changes)
    torch.set_num_threads(threads)
    sources = list(map(Source, treebanks, langs))
    both = {"source_lang": source_lang, "target_lang": target_lang}
    data = TransferData(
        source=[each for each in sources if each.lang == source_lang],
        related=[each for each in sources if each.lang != source_lang],
        target_lang=target_lang,
        bitext=read_bitext_lines(*bitext, encoding=encoding, **both) if bitext else (),
        raw=[line for p in raw for line in read_raw(p, encoding=encoding, lang=target_lang)],
        tagged=[
            s for p in tagged for s in read_without_trees(p, encoding=encoding, lang=target_lang)
        ],
        rules=RuleTranslator(nlpkit.load(rules, keep="tags", trust=trust)) if rules else None,
        teacher=_teacher_models(teacher, trust) if teacher else {},
    )
    for paths, content in ((bitext, data.bitext), (raw, data.raw), (tagged, data.tagged)):
        if paths and not content:
            raise InputError(f"{paths[0]}: there is no text in it")
    stages = cache or output.resolve().with_name(f"{output.resolve().name}.cache")
    if pretrained:
        result = EncoderTransfer(data, chosen, stages, teachers=cache).run()
    else:
        result = Transfer(data, chosen, stages).run()
    nlpkit.save(result.models, output, lang=target_lang)
    _write_treebanks(result, output)

    scores = _scores(output, gold, reads_tags="encoder" not in result.models)
    with atomic_write(output / _REPORT) as file:
        file.write(write_up(data, result, scores))
    record_files(output, _REPORT)
    arguments: list[object] = ["transfer", treebank, *bitext, "-o", output]
    arguments += ["--source-lang", source_lang, "--target-lang", target_lang]
    for flag, values in (("--source", source), ("--raw", raw), ("--tagged", tagged)):
        arguments += [word for value in values for word in (flag, value)]
    once = {"encoder": encoder and Path(encoder), "teacher": teacher, "rules": rules}
    for flag, value in {**once, "encoding": encoding}.items():
        arguments += [f"--{flag}", value] * bool(value)
    Card(
        title=output.resolve().name,
        summary=f"A parser for `{target_lang}` by transfer from `{source_lang}`. {setting(data)}",
        data=inputs,
        scores=scores,
        command=command_line(arguments, changes),
        notes="The terms of the pretrained encoder apply as well." if pretrained else "",
    ).write(output)
    for name, score in scores.items():
        print(f"{name:28}{score:6.2f}")
    note(f"saved to {output}, with {_REPORT}; the stages stay in {stages}, which you may delete")


def _language(treebank: Path, source_lang: str, target_lang: str) -> str:
    """`sr` for `sr_set-ud-train.conllu`. A treebank with no code is in the source language."""
    named = re.match(r"([a-z]{2,3})[-_.]", treebank.name)
    return named[1] if named and named[1] != target_lang else source_lang


def _teacher_models(folder: Path, trust: bool) -> dict[str, "StoredModel"]:
    import nlpkit
    from nlpkit.component import ModelComponent

    parts = (part for _, part in nlpkit.load(folder, trust=trust).pipeline)
    models = {part.kind: part.stored for part in parts if isinstance(part, ModelComponent)}
    if not {"encoder", "tagger", "parser"} <= models.keys():
        raise ModelError(f"{folder}: a teacher is made from trees by `nlpkit train --encoder`")
    return models


def _write_treebanks(result: "TransferResult", output: Path) -> None:
    if sentences := [
        replace(s, comments=[f"# sent_id = {method}-{number}", f"# text = {s.text}"])
        for method, sentences in result.treebanks.items()
        for number, s in enumerate(sentences, 1)
    ]:
        write_sentences(sentences, output / _TREEBANK)
        record_files(output, _TREEBANK)


def _scores(output: Path, gold: list[Sentence], *, reads_tags: bool) -> dict[str, float]:
    import nlpkit
    from nlpkit.evaluation import figures, predict
    from nlpkit_transfer._materials import as_words

    gold = list(map(as_words, gold))
    scores: dict[str, float] = {}
    conditions = [(None, "own tags"), *[("tags", "gold tags")] * reads_tags]
    for keep, tags in conditions if gold else ():
        found = figures(gold, predict(nlpkit.load(output, keep=keep), gold, keep=keep))
        measures = ("UAS", "LAS") if keep else ("UPOS", "Lemmas", "UAS", "LAS")
        scores |= {f"{name} on dev, {tags}": found[name] for name in measures if name in found}
    return scores
