"""`nlpkit evaluate`."""

import json
import statistics
from functools import partial
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, BadParameter, Option

from nlpkit import options
from nlpkit._cli.listings import print_table
from nlpkit._errors import ConfigError, InputError
from nlpkit._host import host
from nlpkit._pipeline.config import make_plan
from nlpkit.evaluation import compare, cross_validate, figures, predict
from nlpkit.evaluation._predict import plugin_figures
from nlpkit.evaluation._schemes import scheme_differences
from nlpkit.evaluation._scores import scores_with_gold
from nlpkit.files import check_output
from nlpkit.formats._choice import format_by_extension
from nlpkit.formats._records import read_records
from nlpkit.formats._subwords import fold
from nlpkit.progress import note
from nlpkit.sentence import Sentence
from nlpkit.startup import cap_threads, import_spacy

_FEW_SENTENCES = 30


def evaluate(
    system: Annotated[
        str, Argument(help="A pipeline, a file of predictions, or with --folds a learner.")
    ],
    files: Annotated[
        list[str],
        Argument(metavar="[OTHER] GOLD", help="A second system, if any, and the gold file."),
    ],
    raw: Annotated[
        bool, Option("--raw", help="Start from raw text, the sentences joined by spaces.")
    ] = False,
    keep: options.Keep = None,
    settings: options.Settings = None,
    folds: Annotated[
        int | None, Option(metavar="N", help="Cross-validate a learner on GOLD.")
    ] = None,
    as_json: Annotated[bool, Option("--json", help="Print the figures as JSON.")] = False,
    html: Annotated[
        str | None, Option(metavar="FILE", help="Write a page of gold against predicted.")
    ] = None,
    input_format: Annotated[
        str | None, Option(metavar="NAME", help="GOLD's format; by extension, else conllu.")
    ] = None,
    encoding: options.Encoding = None,
    lang: options.Lang = None,
    skip_invalid: options.SkipInvalid = False,
    trust: options.Trust = False,
) -> None:
    """Score a pipeline or a predicted file against gold, as the official UD scorer does.

    With two systems, give the first minus the second, and its 95% interval.
    """
    cap_threads()
    *systems, gold = system, *files
    if len(systems) > 2:
        raise BadParameter(f"expected one or two systems and GOLD, not {len(files) + 1} names")
    if len(systems) > 1 and (html or folds is not None):
        raise ConfigError("--html and --folds are for one system")
    overrides = options.overrides(settings, trust)
    check_output(html, [gold])
    read = partial(_read, encoding=encoding, skip_invalid=skip_invalid)

    if folds is not None:
        if raw or html or trust:
            raise ConfigError("--folds scores a learner on gold words; drop --raw, --html, --trust")
        import_spacy(torch=True)
        sentences = list(map(fold, read(gold, input_format, lang=lang)))
        _print_folds(list(cross_validate(system, sentences, folds, overrides)), as_json)
        return

    plans = {name: make_plan(name, overrides) for name in systems if not _is_prediction(name)}
    if not plans and (raw or keep or overrides):
        raise ConfigError(f"{system}: --raw, --keep, --set and --trust are for a pipeline")
    for name in systems:
        check_output(html, plans[name].sources if name in plans else [name])
    if plans:
        import_spacy(settings for plan in plans.values() for settings in plan.components.values())
        lang = lang or next(iter(plans.values())).lang
    rows = read(gold, input_format, lang=lang)

    def analyse(name: str) -> tuple[list[Sentence], list[Sentence]]:
        """Gold in the units that the system works in, and the system's analysis."""
        if name not in plans:
            return list(map(fold, rows)), list(map(fold, read(name, None, lang=lang)))
        from nlpkit._pipeline.loading import annotations, load_plan

        nlp = load_plan(plans[name], keep=keep)
        subwords = annotations(nlp)
        truth = [fold(sentence, subwords) for sentence in rows]
        return truth, predict(nlp, truth, raw=raw, keep=keep)

    truth, predicted = analyse(system)
    if len(systems) == 1:
        _report(truth, predicted, lang, html, as_json)
        return
    other_truth, other = analyse(systems[1])
    if truth != other_truth:
        raise InputError(
            f"{gold}: one system takes its rows for words and the other for parts of words, so "
            "their scores cannot be compared"
        )
    _report_difference(truth, systems, [predicted, other], lang, as_json)


def _report(
    truth: list[Sentence],
    predicted: list[Sentence],
    lang: str | None,
    html: str | None,
    as_json: bool,
) -> None:
    scores = scores_with_gold(truth, predicted, lang=lang)
    _warn_of_schemes(truth, predicted, "the system")
    others = plugin_figures(truth, predicted)
    if html is not None:
        from nlpkit._html.comparison import write_comparison

        shown = {name: value.f1 for name, value in scores.items()} | others
        write_comparison(truth, predicted, shown, html, lang=lang)
    values: dict[str, dict[str, float]] = {
        name: {"precision": value.precision, "recall": value.recall, "f1": value.f1}
        for name, value in scores.items()
    }
    values |= {name: {"score": value} for name, value in others.items()}
    _print(values, ("precision", "recall", "f1", "score"), as_json)


def _report_difference(
    truth: list[Sentence],
    names: list[str],
    analyses: list[list[Sentence]],
    lang: str | None,
    as_json: bool,
) -> None:
    scores = []
    for name, predicted in zip(names, analyses, strict=True):
        try:
            scores.append(figures(truth, predicted, lang=lang))
        except InputError as error:
            raise InputError(f"{name}: {error}") from None
        _warn_of_schemes(truth, predicted, name)
    first, second = scores
    values: dict[str, dict[str, Any]] = {
        name: {"first": value, "second": second[name], "difference": value - second[name]}
        for name, value in first.items()
        if name in second
    }
    for name, gap in compare(truth, *analyses, lang=lang).items():
        values[name] |= {"low": gap.low, "high": gap.high, "better": gap.leader("first", "second")}
    _print(values, ("first", "second", "difference", "low", "high", "better"), as_json)
    if len(truth) < _FEW_SENTENCES:
        note(f"warning: intervals from only {len(truth)} gold sentences are too narrow")


def _warn_of_schemes(truth: list[Sentence], predicted: list[Sentence], name: str) -> None:
    if differences := ", ".join(scheme_differences(truth, predicted)):
        note(
            f"warning: gold and {name} seem to follow different annotation schemes, so low "
            f"scores need not be errors; they differ in {differences}"
        )


def _is_prediction(system: str) -> bool:
    path = Path(system)
    if system in host().pipelines or path.suffix.lower() == ".cfg" or path.is_dir():
        return False
    return system == "-" or path.exists() or format_by_extension(path, "reader") is not None


def _read(
    path: str, name: str | None, *, encoding: str | None, lang: str | None, skip_invalid: bool
) -> list[Sentence]:
    if name is None and format_by_extension(path, "reader") in (None, "text"):
        name = "conllu"
    sentences: list[Sentence] = []
    skipped = 0
    for record in read_records([path], name, encoding=encoding, lang=lang):
        if record.error is not None:
            if not skip_invalid:
                raise InputError(record.error)
            skipped += 1
            note(f"skipped {record.error}")
        elif record.sentences is not None:
            sentences += record.sentences
        elif record.docbin is not None:
            from nlpkit.docs import to_sentences
            from nlpkit.formats._docs import new_vocab, record_doc

            sentences += to_sentences(record_doc(record, new_vocab(None)))
        else:
            raise InputError(f"{record.place}: plain text has no annotation to score")
    if skipped:
        note(f"{path}: skipped {skipped} invalid")
    if not sentences:
        raise InputError(f"{path}: there are no sentences to score")
    return sentences


def _print_folds(runs: list[dict[str, float]], as_json: bool) -> None:
    values: dict[str, dict[str, Any]] = {}
    for name in dict.fromkeys(name for run in runs for name in run):
        each = [run[name] for run in runs if name in run]
        values[name] = {"mean": statistics.fmean(each), "folds": each}
        if len(each) > 1:
            values[name]["standard_error"] = statistics.stdev(each) / len(each) ** 0.5
    _print(values, ("mean", "standard_error"), as_json)


def _print(values: dict[str, dict[str, Any]], columns: tuple[str, ...], as_json: bool) -> None:
    if as_json:
        print(json.dumps(values, ensure_ascii=False, indent=1))
        return
    used = [column for column in columns if any(column in row for row in values.values())]
    rows = [("measure", *(f"{column:>9}" for column in used))]
    for name, row in values.items():
        rows.append((name, *(_cell(row.get(column, ""), max(9, len(column))) for column in used)))
    print_table(rows)


def _cell(value: float | str, width: int) -> str:
    return value.rjust(width) if isinstance(value, str) else f"{value:{width}.2f}"
