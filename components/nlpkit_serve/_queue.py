"""Requests that wait at the same time go through their pipeline together.

All the work is done on one thread, since pipelines are not safe to share between threads, and the
event loop stays free to take requests meanwhile.
"""

import asyncio
import traceback
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from nlpkit import InputError
from nlpkit.formats import Record
from nlpkit.passage import Passage
from nlpkit.progress import note
from nlpkit_serve._limits import refusal

# Jobs whose annotators are equal share a batch.
Annotator = Callable[[Sequence[Record]], list[Passage]]

# About 3,000 words: enough for a network's full speed, and a tenth of a second to wait behind.
BATCH_CHARS = 20_000
_SECONDS_BETWEEN_LOOKS = 0.5


class Work(NamedTuple):
    """What a request needs done: `respond` is given the annotated `records`."""

    annotate: Annotator
    records: Sequence[Record]
    respond: Callable[[list[Passage]], Response]


@dataclass(eq=False)
class _Job:
    prepare: Callable[[], Work]
    size: int
    done: asyncio.Future[None]
    passages: list[Passage] = field(default_factory=list)
    outcome: Response | HTTPException | None = None

    @cached_property
    def work(self) -> Work:
        """Made when its turn comes, since records take far more memory than their text."""
        return self.prepare()

    def next_part(self) -> Sequence[Record]:
        records, end, size = self.work.records, len(self.passages), 0
        while end < len(records) and size < BATCH_CHARS:
            size += records[end].size
            end += 1
        return records[len(self.passages) : end]

    @contextmanager
    def failing_alone(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.outcome = HTTPException(400, str(error))
        except Exception as error:
            # The message may name the server's files, so only its owner reads it.
            note(traceback.format_exc().rstrip())
            cause = f"the pipeline raised {type(error).__name__}; see the server's log"
            self.outcome = HTTPException(500, cause)


class Queue:
    """Nothing waits for company: a batch is whatever has come in during the one before it."""

    def __init__(self) -> None:
        self._jobs: list[_Job] = []
        self._thread = ThreadPoolExecutor(1, "pipelines")
        self._working: asyncio.Task[None] | None = None

    def __len__(self) -> int:
        return len(self._jobs)

    def close(self) -> None:
        self._thread.shutdown()

    async def answer(self, request: Request, size: int, prepare: Callable[[], Work]) -> Response:
        """The answer to a request with `size` characters. If the client leaves, the work stops."""
        job = _Job(prepare, size, asyncio.Future())
        self._jobs.append(job)
        if self._working is None or self._working.done():
            self._working = asyncio.create_task(self._work())
        try:
            while not job.done.done():
                await asyncio.wait([job.done], timeout=_SECONDS_BETWEEN_LOOKS)
                if not job.done.done() and await request.is_disconnected():
                    raise HTTPException(400, "the client has left")
        finally:
            self._jobs.remove(job)
        assert job.outcome is not None
        return (
            job.outcome
            if isinstance(job.outcome, Response)
            else refusal(request.scope, job.outcome)
        )

    async def _work(self) -> None:
        while jobs := _next_round(job for job in self._jobs if job.outcome is None):
            await asyncio.get_running_loop().run_in_executor(self._thread, _advance, jobs)
            for job in jobs:
                if job.outcome is not None:
                    job.done.set_result(None)


def _next_round(jobs: Iterable[_Job]) -> list[_Job]:
    """A batch of the oldest short jobs, and the oldest long one, which advances by a part.

    So a long text neither holds up short ones nor starves, and only one is half done in memory.
    """
    short, long, size = [], [], 0
    for job in jobs:
        if job.size > BATCH_CHARS:
            long.append(job)
        elif size < BATCH_CHARS:
            short.append(job)
            size += job.size
    return short + long[:1]


def _advance(jobs: Sequence[_Job]) -> None:
    batches: dict[Annotator, dict[_Job, Sequence[Record]]] = defaultdict(dict)
    for job in jobs:
        with job.failing_alone():
            if part := job.next_part():
                batches[job.work.annotate][job] = part
    for annotate, parts in batches.items():
        _annotate(annotate, parts)
    for job in jobs:
        if job.outcome is None and len(job.passages) == len(job.work.records):
            with job.failing_alone():
                job.outcome = job.work.respond(job.passages)


def _annotate(annotate: Annotator, parts: dict[_Job, Sequence[Record]]) -> None:
    with suppress(Exception):
        passages = iter(annotate([record for part in parts.values() for record in part]))
        for job, part in parts.items():
            job.passages += islice(passages, len(part))
        return
    # Go through the batch again one by one, to find the records at fault.
    for job, part in parts.items():
        with job.failing_alone():
            for record in part:
                try:
                    job.passages += annotate([record])
                except InputError as error:
                    raise InputError(f"{record.place}: {error}") from None
