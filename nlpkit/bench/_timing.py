"""Whole commands, timed in processes of their own."""

import json
import os
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import astuple, dataclass
from pathlib import Path
from statistics import median
from typing import TypeVar

from nlpkit._errors import NlpkitError
from nlpkit.progress import progress
from nlpkit.startup import THREAD_VARIABLES

Command = Sequence[object]
Name = TypeVar("Name")

_STOPWATCH = Path(__file__).with_name("_stopwatch.py")
_SHOWN_LINES = 8


@dataclass(frozen=True)
class Usage:
    """CPU time covers child processes too; memory is the peak of the largest one."""

    seconds: float
    cpu_seconds: float
    megabytes: float


def measure(command: Command, *, log: Path | None = None) -> Usage:
    """Run a command with one thread a process. What it prints is added to `log`, or dropped."""
    words = list(map(str, command))
    if not hasattr(os, "wait4"):
        raise NlpkitError("timing a command needs a POSIX system")
    if not shutil.which(words[0]):
        raise NlpkitError(f"cannot time {words[0]}: there is no such program")
    with tempfile.TemporaryDirectory() as folder:
        report, log = Path(folder, "usage"), log or Path(folder, "log")
        with log.open("ab") as printed:
            process = subprocess.Popen(
                [sys.executable, "-IS", _STOPWATCH, report, *words],
                stdin=subprocess.DEVNULL,
                stdout=printed,
                stderr=printed,
                env=os.environ | dict.fromkeys(THREAD_VARIABLES, "1"),
                process_group=0,
            )
        try:
            failed = process.wait()
        except BaseException:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()
            raise
        if failed:
            ending = log.read_text("utf-8", "replace").splitlines()[-_SHOWN_LINES:]
            raise NlpkitError("\n".join([f"this command failed: {shlex.join(words)}", *ending]))
        return Usage(*json.loads(report.read_text()))


def in_alternation(commands: Mapping[Name, Command], repeats: int) -> dict[Name, Usage]:
    """Each command's medians. They take turns, so that a slow spell hits them all."""
    runs: dict[Name, list[tuple[float, ...]]] = {name: [] for name in commands}
    with progress("timing", repeats * len(commands)) as advance:
        for _ in range(repeats):
            for name, command in commands.items():
                runs[name].append(astuple(measure(command)))
                advance()
    return {name: Usage(*map(median, zip(*used, strict=True))) for name, used in runs.items()}
