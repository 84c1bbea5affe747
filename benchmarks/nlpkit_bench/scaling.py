"""The scaling suite: how `nlpkit run` starts, and grows with workers and with its input."""

import random
import re
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle
from pathlib import Path
from statistics import median

from nlpkit.bench import Run, in_alternation, measure
from nlpkit.corpora import find
from nlpkit.files import atomic_write, hash_file
from nlpkit_bench._commands import count_words, nlpkit_command, text_lines, with_new_words

__all__ = ["scaling"]

_SENTENCES_A_PARAGRAPH = 5
_TOY_WORDS = 50


def scaling(
    run: Run, *, pipeline: str = "hr", text: str | None = None, words: int = 500_000
) -> None:
    """`words` is the smaller size, and the larger is ten times it."""
    lines = text_lines(run, text or find("raw/hr.txt"))
    words = _TOY_WORDS if run.toy else words
    for name, size in {"first": 1, "small": words, "large": 10 * words}.items():
        _write_text(lines, size, run.scratch / name, run.seed)
    first = nlpkit_command("run", pipeline, run.scratch / "first")
    starts = in_alternation({"help": nlpkit_command("--help"), "first": first}, run.repeats)
    outputs = {
        (name, workers): run.scratch / f"{name}-{workers}.conllu"
        for name, workers in (("small", 1), ("large", 1), ("large", 2))
    }
    commands = {
        key: nlpkit_command("run", pipeline, run.scratch / key[0], "-o", path, "--workers", key[1])
        for key, path in outputs.items()
    }
    used = in_alternation(commands, run.repeats)

    columns = ("Words", "Workers", "Seconds", "CPU seconds", "Words a second", "Peak MB")
    note = "Whole commands, start-up included. Memory is the peak of the largest process."
    row = run.table(f"Runs of {pipeline}", *columns, digits=1, note=note)
    for key, usage in used.items():
        count = count_words(outputs[key])
        times = (usage.seconds, usage.cpu_seconds, round(count / usage.seconds))
        row(count, key[1], *times, round(usage.megabytes))
    small, large, shared = used.values()
    same = hash_file(outputs["large", 1]) == hash_file(outputs["large", 2])
    row = run.table("Summary", "Measure", "Result")
    row("nlpkit --help, s", starts["help"].seconds)
    row("First sentence, s", starts["first"].seconds)
    row("Speed of two workers against one", large.seconds / shared.seconds)
    row("The same for two separate runs at once", _side_by_side(run, pipeline, small.seconds))
    row("The same bytes from two workers", "yes" if same else "NO")
    row("Time for ten times the words", large.seconds / small.seconds)
    row("Memory for ten times the words", large.megabytes / small.megabytes)


def _side_by_side(run: Run, pipeline: str, seconds_alone: float) -> float:
    """What the machine allows: cores that share caches or execution units give less than 2."""
    command = nlpkit_command("run", pipeline, run.scratch / "small", "-o")
    commands = [[*command, run.scratch / f"beside-{number}.conllu"] for number in range(2)]
    with ThreadPoolExecutor(2) as threads:
        rounds = [
            max(u.seconds for u in threads.map(measure, commands)) for _ in range(run.repeats)
        ]
    return 2 * seconds_alone / median(rounds)


def _write_text(lines: list[str], words: int, path: Path, seed: int) -> None:
    """About `words` tokens from these sentences, with a steady flow of unseen words."""
    rng, written = random.Random(seed), 0
    with atomic_write(path) as file:
        for number, line in enumerate(cycle(lines), 1):
            file.write(
                with_new_words(line, rng) + (" " if number % _SENTENCES_A_PARAGRAPH else "\n\n")
            )
            written += len(re.findall(r"\w+|[^\w\s]", line))
            if written >= words:
                return
