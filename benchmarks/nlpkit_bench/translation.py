"""The translation suite: quality on a test bitext, and speed on a longer text."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from nlpkit import ConfigError, InputError
from nlpkit.bench import Run, in_alternation, measure
from nlpkit.corpora import find
from nlpkit.files import read_lines
from nlpkit.progress import note
from nlpkit_align import read_bitext_lines
from nlpkit_bench._commands import TOY_SENTENCES, lines_file, nlpkit_command, text_lines
from nlpkit_bench._translation_scores import MEASURES, chrf_difference, translation_scores
from nlpkit_bench.peers import apertium as peer

__all__ = ["translation"]

_MODES = {("hr", "sl"): "hbs-slv", ("sl", "hr"): "slv-hbs_HR"}
_SPEED_LINES = 8000
_APERTIUM = "Apertium"

# Gives the command that translates one file into another.
_System = Callable[[Path, Path], list[object]]


@dataclass(frozen=True)
class _Task:
    pipeline: str
    mode: str | None
    pairs: list[tuple[str, str]]
    text: list[str]


def translation(
    run: Run,
    *,
    pipeline: str | None = None,
    test: str | None = None,
    text: str | None = None,
    apertium: str | None = None,
) -> None:
    """`test` is a bitext in one file, and `apertium` the mode of the pair to compare with."""
    run.check_peers("apertium")
    if not (pipeline or test or text or apertium):
        tasks = [_public(run, *pair) for pair in list(_MODES)[: 1 if run.toy else None]]
    elif pipeline and test:
        pairs = [pair for pair in read_bitext_lines(test, encoding=run.encoding) if all(pair)]
        if not pairs:
            raise InputError(f"{test}: the file holds no pair with text on both sides")
        lines = text_lines(run, text) if text else [source for source, _ in pairs]
        tasks = [_Task(pipeline, apertium, pairs, lines)]
    else:
        raise ConfigError("for your own data give --pipeline, and --test with `a ||| b` lines")
    points: dict[str, list[tuple[float, float]]] = {}
    for task in tasks:
        points |= _compare(run, task)
    run.plot("accuracy", "Quality against speed", points, x="Words a CPU second", y="chrF")


def _public(run: Run, source: str, target: str) -> _Task:
    pairs = read_bitext_lines(*(find(f"bitext/hr-sl.test.{lang}") for lang in (source, target)))
    lines = text_lines(run, find(f"raw/{source}.txt"))[:_SPEED_LINES]
    return _Task(f"{source}-{target}-mt", _MODES[source, target], pairs, lines)


def _ours(pipeline: str, source: Path, target: Path) -> list[object]:
    formats = ("--input-format", "lines", "--output-format", "text")
    return nlpkit_command("run", pipeline, source, "-o", target, *formats)


def _compare(run: Run, task: _Task) -> dict[str, list[tuple[float, float]]]:
    systems: dict[str, _System] = {task.pipeline: partial(_ours, task.pipeline)}
    if peer.available(run, task.mode) and task.mode:
        systems[_APERTIUM] = partial(peer.command, task.mode)
    pairs = task.pairs[: TOY_SENTENCES if run.toy else None]
    sources, references = [source for source, _ in pairs], [target for _, target in pairs]
    source, target = lines_file(run.scratch / "test.txt", sources), run.scratch / "translated"
    outputs = {"Copying the source": sources}
    for name, command in systems.items():
        measure(command(source, target))
        outputs[name] = list(read_lines(target))[: len(sources)]
    if outputs[task.pipeline] == sources:
        note(f"warning: '{task.pipeline}' changed no line; is it a pipeline that translates?")
    columns = ("System", *MEASURES, "Our chrF minus its, with the 95% interval", "Ahead")
    row, chrf = run.table(f"{task.pipeline}: quality", *columns, digits=1), {}
    for name, output in outputs.items():
        chrf[name], *others = translation_scores(output, references)
        if name == task.pipeline:
            row(name, chrf[name], *others)
        else:
            gap = chrf_difference(outputs[task.pipeline], output, references, run.seed)
            row(name, chrf[name], *others, gap, gap.leader(task.pipeline, name))

    rates = _speed(run, task, systems, sources)
    labels = {task.pipeline: task.pipeline, _APERTIUM: f"{_APERTIUM} {task.mode}"}
    return {labels[name]: [(rate, chrf[name])] for name, rate in rates.items()}


def _speed(
    run: Run, task: _Task, systems: Mapping[str, _System], test: list[str]
) -> dict[str, float]:
    """Fills the table of speeds, and gives each system's on the longer text."""
    texts = {"one line": test[:1], "test set": test, "longer text": task.text}
    target = run.scratch / "translated"
    commands = {
        (label, name): command(lines_file(run.scratch / label.replace(" ", "-"), lines), target)
        for label, lines in texts.items()
        for name, command in systems.items()
    }
    used = in_alternation(commands, run.repeats)
    unit = "Words between spaces a CPU second, for whole commands with their start-up."
    compared = ["Ratio", "Ahead"] * (_APERTIUM in systems)
    columns = ("Text", "Words", *systems, *compared, *(f"{name}, CPU s" for name in systems))
    row = run.table(f"{task.pipeline}: speed", *columns, note=unit)
    for label, lines in texts.items():
        words = len(" ".join(lines).split())
        seconds = {name: used[label, name].cpu_seconds for name in systems}
        rates = {name: words / seconds[name] for name in systems}
        cells: list[str | float] = [round(rate) for rate in rates.values()]
        if _APERTIUM in rates:
            cells += [rates[task.pipeline] / rates[_APERTIUM], max(rates, key=rates.__getitem__)]
        row(label, words, *cells, *seconds.values())
    return rates
