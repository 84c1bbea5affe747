"""How `nlpkit run` starts, and how it scales with workers and with the size of the input.

Run `python -m benchmarks.scaling` on an idle machine with two cores or more. Every figure is for
the whole command in a new process, start-up included. It needs a POSIX system.
"""

import os
import platform
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from itertools import cycle
from pathlib import Path
from typing import Annotated

import typer

from benchmarks import table
from nlpkit import corpora
from nlpkit.files import atomic_write, hash_file, read_lines

SENTENCES_A_PARAGRAPH = 5
# Repeated text would stop bringing new words, and so hide a cache or a Vocab that only grows.
NEW_WORD_SHARE = 0.04
START_REPEATS = 5


@dataclass(frozen=True)
class Measured:
    seconds: float
    cpu_seconds: float
    megabytes: float
    words: int


def write_text(source: Path, words: int, path: Path) -> None:
    """About `words` tokens from the sentences of `source`, with a steady flow of unseen words."""
    rng, written = random.Random(0), 0
    with atomic_write(path) as file:
        for number, line in enumerate(cycle(read_lines(source)), 1):
            tokens = [
                "".join(rng.choices("abdeiklmnoprstuvz", k=4)) + token
                if rng.random() < NEW_WORD_SHARE and token.islower()
                else token
                for token in line.split()
            ]
            file.write(" ".join(tokens) + (" " if number % SENTENCES_A_PARAGRAPH else "\n\n"))
            written += len(re.findall(r"\w+|[^\w\s]", line))
            if written >= words:
                return


def measure(*arguments: object) -> Measured:
    """Memory is the peak of the largest single process."""
    command = [sys.executable, "-m", "nlpkit", *map(str, arguments)]
    started = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as process:
        report = process.stderr.read().decode() if process.stderr else ""
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    seconds = time.perf_counter() - started
    if process.returncode:
        raise SystemExit(report)
    counted = re.search(r"([\d,]+) words? in", report)
    words = int(counted[1].replace(",", "")) if counted else 0
    megabytes = usage.ru_maxrss / (1 << (20 if sys.platform == "darwin" else 10))
    return Measured(seconds, usage.ru_utime + usage.ru_stime, megabytes, words)


def median_seconds(*arguments: object) -> float:
    return statistics.median(measure(*arguments).seconds for _ in range(START_REPEATS))


def main(
    pipeline: str = "hr",
    corpus: Annotated[str, typer.Option(help="A corpus of one sentence a line.")] = "raw/hr.txt",
    words: Annotated[int, typer.Option(help="The smaller size; the larger is tenfold.")] = 500_000,
) -> None:
    source = corpora.find(corpus)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file, size in {"first": 1, "small": words, "large": 10 * words}.items():
            write_text(source, size, folder / file)
        helped = median_seconds("--help")
        first = median_seconds("run", pipeline, folder / "first")
        runs = {}
        for file, workers in (("small", 1), ("large", 1), ("large", 2)):
            output = folder / f"{file}-{workers}.conllu"
            options = ("-o", output, "--workers", workers)
            runs[file, workers] = measure("run", pipeline, folder / file, *options)
        same = hash_file(folder / "large-1.conllu") == hash_file(folder / "large-2.conllu")

    machine = f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}"
    print(f"`{pipeline}`, {machine}")
    row = table("Words", "Workers", "Seconds", "CPU seconds", "Words/s", "Peak MB")
    for (_, workers), run in runs.items():
        times = (f"{run.seconds:.1f}", f"{run.cpu_seconds:.1f}", f"{run.words / run.seconds:,.0f}")
        row(f"{run.words:,}", workers, *times, f"{run.megabytes:.0f}")
    small, large, shared = runs.values()
    row = table("Measure", "Result", "Target")
    row("`nlpkit --help`", f"{helped:.2f} s", "at most 0.3 s")
    row("First sentence", f"{first:.2f} s", "at most 2 s")
    row("Two workers against one", f"{large.seconds / shared.seconds:.2f}×", "at least 1.7×")
    row("Same bytes from two workers", "yes" if same else "NO", "yes")
    row("Time for ten times the words", f"{large.seconds / small.seconds:.2f}×", "at most 11×")
    row("Memory for the same", f"{large.megabytes / small.megabytes:.2f}×", "at most 1.2×")


if __name__ == "__main__":
    typer.run(main)
