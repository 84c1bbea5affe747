"""`nlpkit train`."""

import re
import shutil
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from nlpkit import ConfigError, InputError, formats, registry
from nlpkit.conllu import read_sentences
from nlpkit.files import check_folder
from nlpkit.hooks import LanguageSpec
from nlpkit.progress import note
from nlpkit.sentence import Sentence
from nlpkit.settings import Threads, command_line, default_threads, read_settings

_REPORTED = ("UPOS", "XPOS", "UFeats", "Lemmas", "UAS", "LAS")
_THREADS = default_threads()


def train(
    treebanks: Annotated[
        list[Path], Argument(help="CoNLL-U or CoNLL-X files; some may have tags and no trees.")
    ],
    output: Annotated[Path, Option("--output", "-o", metavar="DIR", help="The pipeline's folder.")],
    dev: Annotated[
        Path | None, Option(metavar="FILE", help="Dev sentences; some are held out if absent.")
    ] = None,
    lang: Annotated[
        str | None, Option(metavar="CODE", help="The language; by the file's name if absent.")
    ] = None,
    config: Annotated[
        Path | None, Option(metavar="FILE", help="Settings under [tokenizer], [tagger], [parser].")
    ] = None,
    settings: Annotated[
        list[str] | None,
        Option("--set", metavar="KEY=VALUE", help="A setting, as in parser.lexicalized=false."),
    ] = None,
    resume: Annotated[bool, Option("--resume", help="Go on from the last checkpoint.")] = False,
    threads: Threads = _THREADS,
    encoding: Annotated[
        str | None, Option(metavar="NAME", help="The files' encoding, where it cannot be told.")
    ] = None,
    skip_invalid: Annotated[
        bool, Option("--skip-invalid", help="Report and count bad sentences, and go on.")
    ] = False,
    text: Annotated[
        list[Path] | None,
        Option(metavar="PATH", help="A file or folder of raw text to learn from; repeatable."),
    ] = None,
) -> None:
    """Train a tokenizer, tagger, lemmatizer and parser from a treebank."""
    text = text or []
    inputs = [*treebanks, *text, *filter(None, [dev, config])]
    check_folder(output, inputs)
    checkpoints = output.resolve().with_name(f"{output.resolve().name}.checkpoint")
    for path in inputs:
        if output.resolve().is_relative_to(path.resolve()):
            raise InputError(f"{output}: the output lies in the input {path}; name another")
        if path.resolve().is_relative_to(checkpoints):
            raise InputError(f"{path}: this folder is deleted after training; move the input")
    if any(checkpoints.glob("*.npz")) and not resume:
        raise ConfigError(f"{checkpoints}: a run was interrupted; give --resume, or delete this")
    changes = read_settings(config, settings or ())
    lang = lang or _language_in_name(treebanks[0])

    def read(path: Path) -> list[Sentence]:
        sentences = list(
            read_sentences(
                path, encoding=encoding, lang=lang, skip_invalid=skip_invalid, check_cycles=True
            )
        )
        if not sentences:
            raise InputError(f"{path}: the file holds no sentence")
        return sentences

    def read_raw(path: Path) -> list[str]:
        docs = formats.read(path, encoding=encoding, lang=lang, skip_invalid=skip_invalid)
        paragraphs = [doc.text for doc in docs]
        if not any(map(str.strip, paragraphs)):
            raise InputError(f"{path}: there is no text in it")
        return paragraphs

    parts = [read(path) for path in treebanks]
    dev_sentences = read(dev) if dev else []
    paragraphs = [paragraph for path in text for paragraph in read_raw(path)]

    from nlpkit_parse import training  # noqa: I001 (first, as it explains a missing torch)
    import torch

    import nlpkit
    from nlpkit.cards import Card
    from nlpkit.evaluation import figures, predict

    options = training.PipelineOptions().updated(changes)
    torch.set_num_threads(threads)
    if not dev:
        parts[0], dev_sentences = training.hold_out(parts[0])
        note(f"holding out {len(dev_sentences)} sentences of {treebanks[0]} as dev data")
    models = training.train_pipeline(
        [training.Source(part, lang) for part in parts],
        [training.Source(dev_sentences, lang)],
        options,
        checkpoints=checkpoints,
        text=paragraphs,
    )
    nlpkit.save(models, output, lang=lang)
    shutil.rmtree(checkpoints)

    scores = {}
    if dev_sentences:
        nlp = nlpkit.load(output)
        raw = figures(dev_sentences, predict(nlp, dev_sentences, raw=True))
        scores = {f"{name} F1, dev text": raw[name] for name in ("Tokens", "Sentences", "Words")}
        given = figures(dev_sentences, predict(nlp, dev_sentences))
        scores |= {f"{name}, dev words": given[name] for name in _REPORTED if name in given}
    arguments = ["train", *treebanks, "-o", output, "--lang", lang, *(["--dev", dev] * bool(dev))]
    arguments += [word for path in text for word in ("--text", path)]
    arguments += ["--encoding", encoding] * bool(encoding) + ["--skip-invalid"] * skip_invalid
    Card(
        title=output.resolve().name,
        summary=f"A pipeline for `{lang}`: {', '.join(models)}.",
        data=[*treebanks, *text],
        scores=scores,
        command=command_line(arguments, changes),
    ).write(output)
    for name, value in scores.items():
        print(f"{name:24}{value:6.2f}")
    note(f"saved to {output}")


def _language_in_name(path: Path) -> str:
    """`sr` for `sr_set-ud-train.conllu`, if a plugin describes that language; else `xx`."""
    code = re.split(r"[-_.]", path.name)[0]
    if registry.language(code) == LanguageSpec(name=code):
        return "xx"
    note(f"taking the language to be '{code}'; give --lang if it is not")
    return code
