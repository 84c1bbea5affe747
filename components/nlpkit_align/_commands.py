"""`nlpkit align` and `nlpkit align-sentences`."""

import json
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from nlpkit import ConfigError, InputError
from nlpkit.cells import format_row
from nlpkit.files import (
    atomic_folder,
    atomic_write,
    check_folder,
    check_output,
    display_name,
    read_lines,
)
from nlpkit.options import Encoding, Output, Trust
from nlpkit.progress import note
from nlpkit.registry import pipeline_files
from nlpkit.startup import import_spacy
from nlpkit_align._bitext import read_bitext
from nlpkit_align._links import (
    METHODS,
    POSTERIOR,
    GoldLinks,
    Link,
    check_choice,
    check_request,
    format_links,
    read_links,
    score_links,
)
from nlpkit_align._options import AlignOptions, names_pipeline
from nlpkit_align._reports import write_grids, write_lexicon

if TYPE_CHECKING:
    from nlpkit_align._aligner import Aligner, Pair


def _training(*names: str, **settings: Any) -> Any:
    return Option(*names, rich_help_panel="Training", show_default=False, **settings)


def _extra(metavar: str, help: str) -> Any:
    return Option(metavar=metavar, help=help, rich_help_panel="Other outputs")


Model = Annotated[str | None, Option(metavar="FOLDER", help="Use this saved aligner.")]
Pipeline = Annotated[str | None, Option(metavar="NAME", help="Use this pipeline's aligner.")]
Lang = Annotated[str | None, Option(metavar="CODE", help="The language: its code pages and case.")]
Units = Annotated[
    str | None,
    _training(
        metavar="UNITS", help="words (the default), prefix:N, or a pipeline that cuts words."
    ),
]


def align(
    source: Annotated[str, Argument(help="One sentence a line; alone, `a ||| b` or two columns.")],
    target: Annotated[str | None, Argument(help="The translations, line by line.")] = None,
    output: Output = "-",
    method: Annotated[str, Option(metavar="NAME", help=", ".join(METHODS) + ".")] = POSTERIOR,
    level: Annotated[str, Option(metavar="word|unit", help="What the links count.")] = "word",
    output_format: Annotated[
        str, Option(metavar="pharaoh|jsonl", help="jsonl has the words or units beside the links.")
    ] = "pharaoh",
    model: Model = None,
    pipeline: Pipeline = None,
    encoding: Encoding = None,
    source_lang: Lang = None,
    target_lang: Lang = None,
    source_units: Units = None,
    target_units: Units = None,
    two_level: Annotated[
        bool | None, _training("--two-level", help="Align units inside their words.")
    ] = None,
    tokenize: Annotated[
        bool | None, _training("--tokenize", help="The text is raw: cut punctuation off its words.")
    ] = None,
    particles: Annotated[
        bool | None, _training(help="Link leftover articles and the like (the default).")
    ] = None,
    ibm1_iterations: Annotated[int | None, _training(metavar="N", help="1 by default.")] = None,
    hmm_iterations: Annotated[int | None, _training(metavar="N", help="3 by default.")] = None,
    seed: Annotated[int | None, _training(metavar="N", help="Orders the pairs.")] = None,
    save: Annotated[str | None, _extra("FOLDER", "Save the aligner, for --model.")] = None,
    lexicon: Annotated[str | None, _extra("FILE", "Write the bilingual lexicon.")] = None,
    html: Annotated[str | None, _extra("FILE", "Draw the first 200 pairs as grids.")] = None,
    gold: Annotated[str | None, _extra("FILE", "Score the first pairs against these.")] = None,
    trust: Trust = False,
) -> None:
    """Link the words of parallel sentences. Trains on them, unless a model or pipeline is given."""
    check_request(method, level)
    check_choice("output format", output_format, ("pharaoh", "jsonl"))
    training: dict[str, Any] = {
        "source_units": source_units,
        "target_units": target_units,
        "two_level": two_level,
        "tokenize": tokenize,
        "particles": particles,
        "ibm1_iterations": ibm1_iterations,
        "hmm_iterations": hmm_iterations,
        "seed": seed,
    }
    training = {name: value for name, value in training.items() if value is not None}
    if training and (model or pipeline):
        flag = "--" + next(iter(training)).replace("_", "-")
        raise ConfigError(f"{flag} is for training, and the given aligner is trained already")
    options = AlignOptions(**training, source_lang=source_lang, target_lang=target_lang)
    own_units = [units for units in (source_units, target_units) if units and _is_path(units)]
    used = _pipeline_files(pipeline, *own_units)
    inputs = [source, target, gold, model, *used]
    _check_outputs([output, lexicon, html, save], inputs)
    if save:
        check_folder(save, list(filter(None, inputs)))
    pairs = read_bitext(
        source, target, encoding=encoding, source_lang=source_lang, target_lang=target_lang
    )
    reference = read_links(gold, encoding=encoding) if gold else []
    # Stray blank lines at the end would count as pairs that have no links.
    while len(reference) not in (0, len(pairs)) and reference[-1] == GoldLinks(set(), set()):
        reference.pop()
    if gold:
        _check_gold(reference, pairs, display_name(gold), level)
    _import_spacy_for(source_units, target_units)

    from nlpkit_align import _aligner

    # These are opened first, so that a wrong path shows before the training and not after it.
    with ExitStack() as stack:
        file = stack.enter_context(atomic_write(output))
        folder = stack.enter_context(atomic_folder(save)) if save else None
        aligner = _given_aligner(model, pipeline, trust)
        if aligner is None and (save or lexicon or _aligner.trainable(pairs, options)):
            aligner = _aligner.Aligner.train(pairs, options)
        if aligner is None:
            links = _aligner.align(pairs, options)
        else:
            links = aligner.align(pairs, method=method, level=level)
            if level == "unit" and (html or gold or output_format == "jsonl"):
                pairs = aligner.units(pairs)
            if folder:
                aligner.to_stored().to_disk(folder)
        for pair, pair_links in zip(pairs, links, strict=True):
            file.write(_line(pair, pair_links, output_format) + "\n")
    if lexicon and aligner:
        write_lexicon(aligner.lexicon(), lexicon)
    if html:
        write_grids(pairs, links, html, gold=reference)
    if gold:
        _check_gold(reference, pairs, display_name(gold), "word")
        scores = score_links(links[: len(reference)], reference)
        note(
            f"precision {scores.precision:.2f}  recall {scores.recall:.2f}  F {scores.f1:.2f}  "
            f"AER {scores.aer:.2f}  (the first {len(reference)} of {len(pairs)} pairs)"
        )


def align_sentences(
    source: Annotated[str, Argument(help="A document, one sentence a line.")],
    target: Annotated[str, Argument(help="Its translation, one sentence a line.")],
    output: Output = "-",
    threshold: Annotated[float, Option(metavar="P", help="Drop less confident pairs.")] = 0.5,
    details: Annotated[
        bool, Option("--details", help="Add the confidence and both sides' line numbers.")
    ] = False,
    model: Model = None,
    pipeline: Pipeline = None,
    encoding: Encoding = None,
    source_lang: Lang = None,
    target_lang: Lang = None,
    trust: Trust = False,
) -> None:
    """Pair the sentences of two documents, as two tab-separated columns for `nlpkit align`."""
    _check_outputs([output], [source, target, model, *_pipeline_files(pipeline)])
    left = list(read_lines(source, encoding=encoding, lang=source_lang))
    right = list(read_lines(target, encoding=encoding, lang=target_lang))

    from nlpkit_align import _sentences

    with atomic_write(output) as file:
        aligner = _given_aligner(model, pipeline, trust)
        pairs = _sentences.align_sentences(left, right, threshold=threshold, aligner=aligner)
        for pair in pairs:
            sides = (left, pair.source), (right, pair.target)
            columns = [" ".join(w for at in ats for w in lines[at].split()) for lines, ats in sides]
            if details:
                columns.append(f"{pair.confidence:.3f}")
                columns += [",".join(str(at + 1) for at in ats) for _, ats in sides]
            file.write(format_row(columns) + "\n")
    used = sum(len(pair.source) for pair in pairs), sum(len(pair.target) for pair in pairs)
    note(
        f"{len(pairs)} pairs, from {used[0]} of {len(left)} source lines and "
        f"{used[1]} of {len(right)} target lines"
    )


def _given_aligner(model: str | None, pipeline: str | None, trust: bool) -> "Aligner | None":
    if model and pipeline:
        raise ConfigError("give --model or --pipeline, not both")
    if pipeline:
        import_spacy(pipelines=[pipeline])
        from nlpkit_align._pipelines import pipeline_aligner

        return pipeline_aligner(pipeline, trust=trust)
    if not model:
        return None
    from nlpkit.storage import StoredModel
    from nlpkit_align._aligner import KIND, VERSION, Aligner

    stored = StoredModel.from_disk(model, kind=KIND, version=VERSION)
    _import_spacy_for(stored.settings.get("source_units"), stored.settings.get("target_units"))
    return Aligner.from_stored(stored, model, trust=trust)


def _import_spacy_for(*units: str | None) -> None:
    """Only units that come from a pipeline need spaCy."""
    if pipelines := [name for name in units if name and names_pipeline(name)]:
        # The aligner has the better message for a wrong name.
        with suppress(ConfigError):
            import_spacy(pipelines=pipelines)


def _is_path(units: str) -> bool:
    return names_pipeline(units) and Path(units).expanduser().exists()


def _pipeline_files(*pipelines: str | None) -> list[str]:
    return [str(path) for name in pipelines if name for path in pipeline_files(name)]


def _check_outputs(outputs: Sequence[str | None], inputs: Sequence[str | None]) -> None:
    if inputs.count("-") > 1:
        raise InputError("only one input can come from stdin")
    taken = set()
    for output in filter(None, outputs):
        check_output(output, filter(None, inputs))
        if Path(output).resolve() in taken:
            raise ConfigError(
                f"two outputs would both go to {'stdout' if output == '-' else output}"
            )
        taken.add(Path(output).resolve())


def _check_gold(gold: Sequence[GoldLinks], pairs: Sequence["Pair"], name: str, level: str) -> None:
    """Units are not known before training, so for them only the number of lines is checked."""
    if not gold or len(gold) > len(pairs):
        raise InputError(f"{name} has {len(gold)} lines of links for {len(pairs)} pairs")
    for number, (links, (source, target)) in enumerate(zip(gold, pairs, strict=False), 1):
        if level == "word":
            links.check(len(source), len(target), f"{name}:{number}")


def _line(pair: "Pair", links: list[Link], output_format: str) -> str:
    if output_format == "pharaoh":
        return format_links(links)
    return json.dumps({"source": pair[0], "target": pair[1], "links": links}, ensure_ascii=False)
