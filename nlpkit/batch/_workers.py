"""Shards through worker processes on this machine, with results in order."""

import multiprocessing
import os
import signal
import threading
import uuid
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from multiprocessing.connection import Connection, wait
from typing import Any

from nlpkit._errors import NlpkitError
from nlpkit._pipeline.config import make_plan
from nlpkit.batch._job import Job, Result, Shard, process_in_worker
from nlpkit.startup import THREAD_VARIABLES, import_spacy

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
    # Forking a process that has threads, as numeric libraries do, is not safe.
    context = multiprocessing.get_context("spawn")
    watched, held = context.Pipe(duplex=False)
    pool = ProcessPoolExecutor(workers, context, _start_worker, (watched, job))
    run_id = uuid.uuid4().hex

    def submit(shard: Shard) -> Any:
        # The pool starts its processes on demand, and they inherit what is set here.
        with _one_thread(), _deaf_to_interrupts():
            return pool.submit(process_in_worker, run_id, job, shard)

    finished = False
    try:
        yield from in_order(submit, shards, lambda: SHARDS_A_WORKER * workers)
        finished = True
    except BrokenExecutor as error:
        raise NlpkitError(
            "a worker process died: it was killed, perhaps for lack of memory, or could not start"
        ) from error
    finally:
        if not finished:
            held.close()
        pool.shutdown(cancel_futures=True)
        held.close()
        watched.close()


def _start_worker(lifeline: Connection, job: Job) -> None:
    def watch() -> None:
        # The other end closes when the parent gives up or dies, even by SIGKILL.
        wait([lifeline])
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
    if job.pipeline is not None:
        import_spacy(make_plan(job.pipeline, job.overrides).components.values())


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
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
