"""Shards through worker processes on this machine, with results in order."""

import multiprocessing
import os
import signal
import threading
import traceback
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import Any

from nlpkit._errors import NlpkitError
from nlpkit._pipeline.config import make_plan
from nlpkit.batch._job import Job, Processor, Result, Shard
from nlpkit.startup import THREAD_VARIABLES, claim_process, import_spacy

# One shard in work and two waiting keep a worker busy while results are taken in order.
SHARDS_A_WORKER = 3


def in_order(
    submit: Callable[[Shard], Any], shards: Iterable[Shard], limit: Callable[[], int]
) -> Iterator[Result]:
    """The results of the futures that `submit` gives, with at most `limit()` in flight."""
    pending: deque[Any] = deque()
    for shard in shards:
        pending.append(submit(shard))
        while pending and (len(pending) >= limit() or pending[0].done()):
            yield pending.popleft().result()
    while pending:
        yield pending.popleft().result()


def on_workers(job: Job, shards: Iterable[Shard], workers: int) -> Iterator[Result]:
    """Each worker has a pipe of its own, so that its death always shows as the end of that pipe.

    The standard pools share one pipe, and hang if a worker dies half-way through an answer.
    """
    # Forking a process that has threads, as numeric libraries do, is not safe.
    context = multiprocessing.get_context("spawn")
    idle: SimpleQueue[Any] = SimpleQueue()

    def ask(shard: Shard) -> Result:
        pipe = idle.get()
        try:
            pipe.send(shard)
            answer: Result | Exception = pipe.recv()
        except (EOFError, OSError) as error:
            raise NlpkitError(
                "a worker process died: it could not start, or was killed, perhaps for its memory"
            ) from error
        finally:
            idle.put(pipe)
        if isinstance(answer, Exception):
            raise answer
        return answer

    threads, started = ThreadPoolExecutor(workers), []
    try:
        with _one_thread(), _deaf_to_interrupts():
            for _ in range(workers):
                ours, theirs = context.Pipe()
                process = context.Process(target=_serve, args=(theirs, job))
                process.start()
                started.append((process, ours))
                theirs.close()
                idle.put(ours)
        yield from in_order(
            lambda shard: threads.submit(ask, shard), shards, lambda: SHARDS_A_WORKER * workers
        )
    finally:
        # Workers write no files, so there is nothing for them to finish.
        for process, _ in started:
            process.kill()
        threads.shutdown(cancel_futures=True)
        for process, ours in started:
            process.join()
            ours.close()


def _serve(pipe: Connection, job: Job) -> None:
    claim_process()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    processor = None
    with suppress(EOFError, OSError):
        while True:
            shard = pipe.recv()
            answer: Result | Exception
            try:
                processor = processor or _load(job)
                answer = processor(shard)
            except Exception as error:
                # Only our own errors are sure to survive the journey.
                answer = error if isinstance(error, NlpkitError) else RuntimeError(repr(error))
                answer.add_note(f"In the worker:\n{traceback.format_exc()}")
            pipe.send(answer)


def _load(job: Job) -> Processor:
    if job.pipeline is not None:
        import_spacy(make_plan(job.pipeline, job.overrides).components.values())
    return Processor(job)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


@contextmanager
def _one_thread() -> Iterator[None]:
    unset = [name for name in THREAD_VARIABLES if name not in os.environ]
    os.environ.update(dict.fromkeys(unset, os.environ.get("OMP_NUM_THREADS", "1")))
    try:
        yield
    finally:
        for name in unset:
            del os.environ[name]


@contextmanager
def _deaf_to_interrupts() -> Iterator[None]:
    """Ctrl-C reaches every process in the group, and only the parent is to answer it."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    # Starting this lifts the mask, so it must not be left to the first worker's start.
    resource_tracker.ensure_running()
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
