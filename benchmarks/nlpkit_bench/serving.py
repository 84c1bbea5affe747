"""The serving suite: `nlpkit serve` under many clients, and its answer to a single one."""

import asyncio
import json
import random
import subprocess
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from importlib.util import find_spec
from itertools import chain, cycle, islice, pairwise
from math import ceil
from statistics import median, quantiles
from time import perf_counter
from urllib.parse import urlencode

from nlpkit import NlpkitError, PluginError
from nlpkit.bench import Run, in_alternation
from nlpkit.corpora import find
from nlpkit.files import read_text
from nlpkit_bench._commands import lines_file, nlpkit_command, text_lines, with_new_words

__all__ = ["serving"]

_HOST = "127.0.0.1"
_PERIODS = 6
_ALONE_A_SECOND = 10
_PATIENCE_SECONDS = 30
# More than a server does, so that new words keep coming to the end.
_SENTENCES_A_SECOND = 1500
_TOY_SECONDS = 0.3


@dataclass(frozen=True)
class _Case:
    """A request, and the rows that `nlpkit run` wrote for its sentence."""

    request: bytes
    rows: str


@dataclass
class _Tally:
    outcomes: Counter[str] = field(default_factory=Counter)
    milliseconds: list[float] = field(default_factory=list)
    words: int = 0


def serving(
    run: Run,
    *,
    pipeline: str = "hr",
    text: str | None = None,
    clients: int = 32,
    seconds: float = 60.0,
) -> None:
    """Each of `clients` sends a sentence to /process as soon as its last one is answered."""
    if not all(map(find_spec, ("fastapi", "uvicorn", "psutil"))):
        raise PluginError(
            "this suite needs two extras: in nlpkit's folder, pip install '.[serve,bench]'"
        )
    import psutil

    seconds = _TOY_SECONDS if run.toy else seconds
    source, rng = text_lines(run, text or find("raw/hr.txt")), random.Random(run.seed)
    count = len(source) if run.toy else ceil(seconds * _SENTENCES_A_SECOND)
    lines = [with_new_words(line, rng) for line in islice(cycle(source), count)]
    expected, batch_rate, batch_cpu_rate = _batch_run(run, pipeline, lines)
    cases = cycle(_Case(_request(line), rows) for line, rows in zip(lines, expected, strict=True))

    alone, load, periods = _Tally(), _Tally(), []
    with _server(pipeline) as (pid, port):
        process = psutil.Process(pid)
        asyncio.run(_client(port, islice(cases, ceil(seconds * _ALONE_A_SECOND)), alone))

        async def watch() -> None:
            start = perf_counter()
            periods.append((0.0, 0, process.memory_info().rss / 1e6))
            for _ in range(_PERIODS):
                await asyncio.sleep(seconds / _PERIODS)
                periods.append(
                    (perf_counter() - start, load.words, process.memory_info().rss / 1e6)
                )

        async def put_under_load() -> None:
            watching = asyncio.create_task(watch())
            until_done = (next(cases) for _ in iter(watching.done, True))
            shares = [chain([next(cases)], until_done) for _ in range(clients)]
            await asyncio.gather(watching, *(_client(port, share, load) for share in shares))

        cpu_before = sum(process.cpu_times()[:2])
        asyncio.run(put_under_load())
        cpu_seconds = sum(process.cpu_times()[:2]) - cpu_before

    columns = ("Seconds", "Words a second", "Server's MB")
    note = "A sentence a request. One word in 25 of those in lower case is new to the server."
    row = run.table(f"{pipeline} under {clients} clients", *columns, digits=1, note=note)
    for (began, before, _), (ended, words, megabytes) in pairwise(periods):
        row(ended, round((words - before) / (ended - began)), megabytes)
    rate = periods[-1][1] / periods[-1][0]
    outcomes = alone.outcomes + load.outcomes
    row = run.table("Summary", "Measure", "Result")
    row("Answers with the rows of nlpkit run", outcomes["right"])
    row("Wrong answers", outcomes["wrong"])
    row("Refused or lost", outcomes["lost"])
    row("Words a second", round(rate))
    row("Words a second of the server's CPU time", round(load.words / max(cpu_seconds, 0.01)))
    row("Words a second of nlpkit run, after its start", round(batch_rate))
    row("The same a CPU second", round(batch_cpu_rate))
    row("Speed against nlpkit run", rate / batch_rate)
    row("Memory at the end against halfway", periods[-1][2] / periods[_PERIODS // 2][2])
    for name, tally in {"One client": alone, f"{clients} clients": load}.items():
        if len(tally.milliseconds) > 1:
            row(f"{name}: median ms", median(tally.milliseconds))
            row(f"{name}: 99th percentile ms", quantiles(tally.milliseconds, n=100)[-1])


def _batch_run(run: Run, pipeline: str, lines: Sequence[str]) -> tuple[list[str], float, float]:
    """Each line's rows, and the words made in a second of the clock and of CPU time."""
    commands = {
        name: nlpkit_command(
            *("run", pipeline, lines_file(run.scratch / name, own), "--input-format", "lines"),
            *("-o", run.scratch / f"{name}.conllu"),
        )
        for name, own in {"first": lines[:1], "all": lines}.items()
    }
    first, whole = in_alternation(commands, 1).values()
    rows = list(map(_rows, read_text(run.scratch / "all.conllu").split("\n\n")[:-1]))
    if len(rows) != len(lines):
        raise NlpkitError(f"{pipeline} gave {len(rows):,} sentences for {len(lines):,} lines")
    words = sum(map(_words, rows))
    times = (whole.seconds - first.seconds, whole.cpu_seconds - first.cpu_seconds)
    rate, cpu_rate = (words / max(time, 0.001) for time in times)
    return rows, rate, cpu_rate


def _rows(conllu: str) -> str:
    return "".join(f"{line}\n" for line in conllu.split("\n") if line and line[0] != "#")


def _words(rows: str) -> int:
    return sum(line.partition("\t")[0].isdigit() for line in rows.split("\n"))


def _request(line: str) -> bytes:
    body = urlencode({"data": line, "tokenizer": "presegmented", "tagger": "", "parser": ""})
    return (
        f"POST /process HTTP/1.1\r\nHost: {_HOST}\r\nContent-Length: {len(body)}\r\n"
        f"Content-Type: application/x-www-form-urlencoded\r\n\r\n{body}"
    ).encode()


@contextmanager
def _server(pipeline: str) -> Iterator[tuple[int, int]]:
    """Its process id and port."""
    command = list(map(str, nlpkit_command("serve", pipeline, "--host", _HOST, "--port", 0)))
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            said = ""
            for line in server.stderr or ():
                if line.startswith("serving on "):
                    yield server.pid, int(line.rpartition(":")[2])
                    return
                said += line
            raise NlpkitError(f"the server did not start: {said.strip()}")
        finally:
            server.kill()


async def _client(port: int, cases: Iterator[_Case], tally: _Tally) -> None:
    """Bare streams, since an HTTP library would take more of the machine than the server does."""
    reader, writer = await asyncio.open_connection(_HOST, port)
    for case in cases:
        start = perf_counter()
        try:
            async with asyncio.timeout(_PATIENCE_SECONDS):
                writer.write(case.request)
                head = (await reader.readuntil(b"\r\n\r\n")).lower()
                length = head.partition(b"content-length:")[2].partition(b"\r")[0]
                body = await reader.readexactly(int(length))
        except (OSError, asyncio.IncompleteReadError):
            tally.outcomes["lost"] += 1
            break
        tally.milliseconds.append(1000 * (perf_counter() - start))
        if not head.startswith(b"http/1.1 200"):
            tally.outcomes["lost"] += 1
        elif _rows(json.loads(body)["result"]) != case.rows:
            tally.outcomes["wrong"] += 1
        else:
            tally.outcomes["right"] += 1
            tally.words += _words(case.rows)
    writer.close()
