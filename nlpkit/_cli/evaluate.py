"""`nlpkit evaluate`."""

import json
import statistics
from collections.abc import Collection
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from nlpkit import options
from nlpkit._cli.listings import print_table
from nlpkit._errors import ConfigError, InputError
from nlpkit._host import host
from nlpkit._pipeline.config import make_plan
from nlpkit.evaluation import cross_validate, predict
from nlpkit.evaluation._predict import plugin_figures
from nlpkit.evaluation._schemes import scheme_differences
from nlpkit.evaluation._scores import scores_with_gold
from nlpkit.files import check_output
from nlpkit.formats._records import format_by_extension, read_records
from nlpkit.formats._subwords import fold
from nlpkit.progress import note
from nlpkit.sentence import Sentence
from nlpkit.startup import cap_threads, import_spacy


def evaluate(
    system: Annotated[
        str, Argument(help="A pipeline, a file of predictions, or with --folds a learner.")
    ],
    gold: Annotated[str, Argument(help="The gold file.")],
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
    """Score a pipeline or a predicted file against gold, as the official UD scorer does."""
    cap_threads()
    overrides = options.overrides(settings, trust)
    check_output(html, [gold])

    def read(path: str, name: str | None, subwords: Collection[str] | None) -> list[Sentence]:
        found = _read(path, name, encoding, lang, skip_invalid)
        return [fold(sentence, subwords) for sentence in found]

    if folds is not None:
        if raw or html or trust:
            raise ConfigError("--folds scores a learner on gold words; drop --raw, --html, --trust")
        import_spacy(torch=True)
        runs = list(cross_validate(system, read(gold, input_format, None), folds, overrides))
        _print_folds(runs, as_json)
        return
    if _is_prediction(system):
        if raw or keep or overrides:
            raise ConfigError(f"{system}: --raw, --keep, --set and --trust are for a pipeline")
        check_output(html, [system])
        truth, predicted = read(gold, input_format, None), read(system, None, None)
    else:
        plan = make_plan(system, overrides)
        check_output(html, plan.sources)
        import_spacy(plan.components.values())
        from nlpkit._pipeline.loading import annotations, load_plan

        nlp, lang = load_plan(plan, keep=keep), lang or plan.lang
        truth = read(gold, input_format, annotations(nlp))
        predicted = predict(nlp, truth, raw=raw, keep=keep)

    scores = scores_with_gold(truth, predicted, lang=lang)
    if differences := ", ".join(scheme_differences(truth, predicted)):
        note(
            "warning: gold and the system seem to follow different annotation schemes, so low "
            f"scores need not be errors; they differ in {differences}"
        )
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


def _is_prediction(system: str) -> bool:
    path = Path(system)
    if system in host().pipelines or path.suffix.lower() == ".cfg" or path.is_dir():
        return False
    return system == "-" or path.exists() or format_by_extension(path, "reader") is not None


def _read(
    path: str, name: str | None, encoding: str | None, lang: str | None, skip_invalid: bool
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
        rows.append((name, *(f"{row[c]:{max(9, len(c))}.2f}" if c in row else "" for c in used)))
    print_table(rows)
