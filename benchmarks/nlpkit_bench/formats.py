"""The formats suite: what each reader and writer costs, and how that grows with the file."""

import sys
import time
from collections.abc import Mapping, Sequence
from importlib.util import find_spec
from itertools import cycle
from pathlib import Path
from statistics import median

from spacy.language import Language

import nlpkit
from nlpkit import batch
from nlpkit.bench import Row, Run, measure
from nlpkit.corpora import find
from nlpkit.progress import progress
from nlpkit_bench._commands import nlpkit_command, text_lines
from nlpkit_bench._format_samples import SAMPLES

__all__ = ["formats"]

_BASELINE = "txt to conllu"
_WRITTEN = ("conllu", "conllup", "vert", "tei", "json", "csv", "tsv", "xlsx", "parquet")
_LIBRARIES = {"xlsx": "openpyxl", "parquet": "pyarrow"}
_SENTENCES_A_PARAGRAPH = 5
_TOY_WORDS = 50
# Raw text is read so quickly that only a larger file shows anything.
_RAW_SCALE = 20
# A reader alone, without the memory of spaCy and a pipeline to hide its own.
_READ = """import sys
from nlpkit.formats import read_records
for record in read_records(sys.argv[1:], None, encoding=None, lang=None):
    assert record.error is None, record.error
"""


def formats(
    run: Run,
    *,
    pipeline: str = "hr",
    text: str | None = None,
    words: int = 6_000,
    only: str | None = None,
) -> None:
    """`words` is the smaller size. `only` lists the extensions to measure, with commas."""
    lines = text_lines(run, text or find("raw/hr.txt"))
    words = _TOY_WORDS if run.toy else words
    wanted = set(only.split(",") if only else [*SAMPLES, *_WRITTEN])
    for suffix, library in _LIBRARIES.items():
        if suffix in wanted and not find_spec(library):
            run.not_run(suffix, f"needs {library}")
            wanted.remove(suffix)
    raw = [suffix for suffix in SAMPLES if suffix in wanted]
    written = [suffix for suffix in _WRITTEN if suffix in wanted]
    _against_plain_text(run, pipeline, _paragraphs(lines, words), raw, written)

    note = (
        "Whole commands with no pipeline, once each. The rate is from the difference between the "
        "two sizes, so it leaves out the start."
    )
    columns = ("Words", "Time", "Memory", "Peak MB", "Words a CPU second")
    row = run.table("Ten times the rows", "Format", *columns, note=note)
    trees = (run.scratch / "trees.conllu").read_bytes()
    for scale in (1, 10):
        texts = _paragraphs(lines, _RAW_SCALE * words * scale)
        for suffix in raw:
            SAMPLES[suffix](texts, run.scratch / f"raw{scale}.{suffix}")
        (run.scratch / f"trees{scale}.conllu").write_bytes(trees * scale)
    for suffix in raw:
        paths = [run.scratch / f"raw{scale}.{suffix}" for scale in (1, 10)]
        commands = [[sys.executable, "-c", _READ, path] for path in paths]
        _growth(row, f"read {suffix}", _RAW_SCALE * words, commands)
    for suffix in written:
        paths = [run.scratch / f"words{scale}.{suffix}" for scale in (1, 10)]
        commands = [
            nlpkit_command("convert", run.scratch / f"trees{scale}.conllu", "-o", path)
            for scale, path in zip((1, 10), paths, strict=True)
        ]
        _growth(row, f"write {suffix}", words, commands)
        commands = [[sys.executable, "-c", _READ, path] for path in paths]
        _growth(row, f"read {suffix}, annotated", words, commands)


def _paragraphs(lines: Sequence[str], words: int) -> list[str]:
    """About `words` words. Each paragraph has its number, so that no two are alike."""
    source = cycle(lines)
    texts: list[str] = []
    while words > 0:
        sentences = [next(source) for _ in range(_SENTENCES_A_PARAGRAPH)]
        texts.append(f"{' '.join(sentences)} ({len(texts)})")
        words -= texts[-1].count(" ") + 1
    return texts


def _against_plain_text(
    run: Run, pipeline: str, texts: Sequence[str], raw: Sequence[str], written: Sequence[str]
) -> None:
    folder = run.scratch
    for suffix in {"txt", *raw}:
        SAMPLES[suffix](texts, folder / f"in.{suffix}")
    jobs = {_BASELINE: (folder / "in.txt", folder / "out.conllu")}
    jobs |= {f"{s} to conllu": (folder / f"in.{s}", folder / "out.conllu") for s in raw}
    jobs |= {f"txt to {s}": (folder / "in.txt", folder / f"out.{s}") for s in written}
    jobs |= {
        f"{s}, annotated, to conllu": (folder / f"out.{s}", folder / "read.conllu") for s in written
    }
    nlp = nlpkit.load(pipeline)
    batch.run(nlp, folder / "in.txt", folder / "trees.conllu")
    seconds = _cpu_seconds(nlp, jobs, run.repeats)
    note = (
        f"CPU time in one process that has {pipeline} loaded and warm, so no start-up hides the "
        "differences. Annotated input is predicted afresh, with its words and sentences kept."
    )
    row = run.table("Against plain text to CoNLL-U", "Run", "CPU seconds", "Times", note=note)
    for name, used in seconds.items():
        row(name, used, used / seconds[_BASELINE])


def _cpu_seconds(
    nlp: Language, jobs: Mapping[str, tuple[Path, Path]], repeats: int
) -> dict[str, float]:
    runs: dict[str, list[float]] = {name: [] for name in jobs}
    with progress("timing", repeats * len(jobs)) as advance:
        for _ in range(repeats):
            for name, (source, target) in jobs.items():
                started = time.process_time()
                batch.run(nlp, source, target)
                runs[name].append(time.process_time() - started)
                advance()
    return {name: median(used) for name, used in runs.items()}


def _growth(row: Row, name: str, words: int, commands: Sequence[Sequence[object]]) -> None:
    small, large = map(measure, commands)
    extra = large.cpu_seconds - small.cpu_seconds
    ratios = (large.cpu_seconds / small.cpu_seconds, large.megabytes / small.megabytes)
    rate = round(9 * words / extra) if extra > 0 else None
    row(name, 10 * words, *ratios, round(large.megabytes), rate)
