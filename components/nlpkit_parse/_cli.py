"""`nlpkit train` and `nlpkit distil`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import nlpkit
from nlpkit import ConfigError, options, registry
from nlpkit.progress import note
from nlpkit.settings import command_line, default_threads, read_settings
from nlpkit_parse._job import Output, Reader, flagged, language_in_name

_THREADS = default_threads()
# Corrected sentences are dear, and a tenth of fewer than this would give a score that is noise.
_FEWEST_CORRECTED_TO_HOLD_OUT = 500
_RAW_TEXT = Option(metavar="PATH", help="A file or folder of raw text to learn from; repeatable.")


def _shown(name: str) -> str:
    """A card travels with its model, so it does not tell where a folder lay."""
    return Path(name).name if Path(name).is_absolute() else name


def train(
    treebanks: Annotated[
        list[Path], Argument(help="CoNLL-U or CoNLL-X files; some may have tags and no trees.")
    ],
    output: options.OutputFolder,
    dev: Annotated[
        Path | None, Option(metavar="FILE", help="Dev sentences; some are held out if absent.")
    ] = None,
    lang: Annotated[
        str | None, Option(metavar="CODE", help="The language; by the file's name if absent.")
    ] = None,
    config: options.Config = None,
    settings: options.Settings = None,
    resume: options.Resume = False,
    threads: options.Threads = _THREADS,
    encoding: options.Encoding = None,
    skip_invalid: options.SkipInvalid = False,
    text: Annotated[list[Path] | None, _RAW_TEXT] = None,
    encoder: Annotated[
        str | None,
        Option(metavar="NAME", help="A pretrained model to fine-tune: its hub name or folder."),
    ] = None,
    init: Annotated[
        str | None, Option(metavar="PIPELINE", help="A pipeline to go on from.")
    ] = None,
    silver: Annotated[
        list[Path] | None,
        Option(metavar="FILE", help="Machine-parsed sentences, which count for less; repeatable."),
    ] = None,
    trust: options.Trust = False,
) -> None:
    """Train a tokenizer, tagger, lemmatizer and parser from a treebank."""
    text, silver = text or [], silver or []
    if init and encoder is not None:
        raise ConfigError("--init goes on with that pipeline's own encoder; leave out --encoder")
    if text and (init or encoder is not None):
        raise ConfigError(
            f"{'--init' if init else '--encoder'} has no use for --text; give the text to "
            "`nlpkit distil` afterwards"
        )
    for path in filter(None, [*treebanks, dev]):
        if path.resolve() in map(Path.resolve, silver):
            raise ConfigError(f"{path}: this is given both as gold and as --silver")
    inputs = [*treebanks, *silver, *text, *filter(None, [dev, config])]
    inputs += [Path(encoder)] if encoder and Path(encoder).is_dir() else []
    result = Output(output, inputs + (registry.pipeline_files(init) if init else []), resume)
    changes = read_settings(config, settings or ())
    start = nlpkit.load(init, trust=trust) if init else None
    lang = lang or (start.lang if start else None) or language_in_name(treebanks[0])
    reader = Reader(lang, encoding, skip_invalid)
    parts = [reader.treebank(path) for path in treebanks]
    machine_made = [reader.treebank(path) for path in silver]
    dev_sentences = reader.treebank(dev) if dev else []
    paragraphs = [paragraph for path in text for paragraph in reader.paragraphs(path)]

    from nlpkit_parse import training  # noqa: I001 (first, as it explains a missing torch)
    import torch

    torch.set_num_threads(threads)
    if not dev and (len(parts[0]) >= _FEWEST_CORRECTED_TO_HOLD_OUT or not (init or silver)):
        parts[0], dev_sentences = training.hold_out(parts[0])
    if not dev_sentences:
        note("there are too few sentences to hold any out, so there is no score; --dev gives one")
    elif not dev:
        note(f"holding out {len(dev_sentences)} sentences of {treebanks[0]} as dev data")
    gold, held_out, rest = (
        [training.Source(part, lang) for part in each]
        for each in (parts, [dev_sentences], machine_made)
    )
    if start:
        nlp = training.retrain(
            start, gold, held_out, changes, silver=rest, checkpoints=result.checkpoints
        )
        result.save(nlp, lang)
        names = nlp.pipe_names
    else:
        joint = None if encoder is None else training.JointOptions(encoder=encoder)
        models = training.train_pipeline(
            training.with_silver(gold, rest, held_out),
            held_out,
            training.PipelineOptions(joint=joint).updated(changes),
            checkpoints=result.checkpoints,
            text=paragraphs,
        )
        result.save(models, lang)
        names = list(models)

    base = _shown(init or encoder or "")
    arguments = ["train", *treebanks, "-o", output, *reader.arguments(), *flagged("--dev", [dev])]
    arguments += flagged("--text", text) + flagged("--silver", silver)
    arguments += flagged("--init" if init else "--encoder", [base])
    result.describe(
        dev_sentences,
        summary=f"A pipeline for `{lang}`: {', '.join(names)}.",
        data=[*treebanks, *silver, *text],
        command=command_line(arguments, changes),
        licence=f"The terms of the training data and of `{base}` apply." if base else "",
        notes=" ".join(
            f"`{path.name}` is model-labelled, and no score uses it." for path in silver
        ),
    )


def distil(
    teacher: Annotated[str, Argument(help="A pipeline's name, .cfg file or folder.")],
    output: options.OutputFolder,
    text: Annotated[list[Path], _RAW_TEXT],
    treebanks: Annotated[
        list[Path] | None, Argument(help="Annotated files to learn from as well.")
    ] = None,
    dev: Annotated[
        Path | None, Option(metavar="FILE", help="Gold sentences to stop on and to score.")
    ] = None,
    lang: Annotated[
        str | None, Option(metavar="CODE", help="The text's language; the teacher's if absent.")
    ] = None,
    input_format: options.InputFormat = None,
    text_field: Annotated[
        str | None, Option(metavar="NAME", help="The column or key that holds the text.")
    ] = None,
    config: options.Config = None,
    settings: options.Settings = None,
    resume: options.Resume = False,
    threads: options.Threads = _THREADS,
    encoding: options.Encoding = None,
    skip_invalid: options.SkipInvalid = False,
    trust: options.Trust = False,
) -> None:
    """Teach a small, quick pipeline with what another pipeline makes of raw text."""
    treebanks = treebanks or []
    inputs = [*registry.pipeline_files(teacher), *treebanks, *text, *filter(None, [dev, config])]
    result = Output(output, inputs, resume)
    changes = read_settings(config, settings or ())

    from nlpkit_parse import training  # noqa: I001 (first, as it explains a missing torch)
    import torch

    chosen = training.STUDENT.updated(changes)
    torch.set_num_threads(threads)
    nlp = nlpkit.load(teacher, trust=trust)
    reader = Reader(lang or nlp.lang or "xx", encoding, skip_invalid)
    parts = [reader.treebank(path) for path in treebanks]
    dev_sentences = reader.treebank(dev) if dev else []
    models = training.distil(
        nlp,
        [record for path in text for record in reader.records(path, input_format, text_field)],
        [training.Source(part, reader.lang) for part in parts],
        [training.Source(dev_sentences, reader.lang)],
        chosen,
        lang=reader.lang,
        checkpoints=result.checkpoints,
    )
    result.save(models, reader.lang)
    arguments = ["distil", _shown(teacher), *treebanks, *flagged("--text", text), "-o", output]
    arguments += reader.arguments() + flagged("--dev", [dev])
    arguments += flagged("--input-format", [input_format]) + flagged("--text-field", [text_field])
    result.describe(
        dev_sentences,
        summary=f"A pipeline for `{reader.lang}`: {', '.join(models)}.",
        data=[*treebanks, *text],
        command=command_line(arguments, changes),
        licence="The terms of the teacher and of the training data apply to these weights.",
        notes=f"It is distilled: the raw text was model-labelled by `{_shown(teacher)}`.",
    )
