"""Shards through a dask.distributed cluster. Only the client reads and writes files."""

import logging
import os
import pickle
import threading
import uuid
from collections.abc import Iterable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from nlpkit._errors import NlpkitError, PluginError
from nlpkit.batch._job import Job, Processor, Result, Shard
from nlpkit.batch._workers import SHARDS_A_WORKER, in_order
from nlpkit.progress import note
from nlpkit.startup import cap_threads

_CONNECT_SECONDS = 15
_LOGGERS = ("distributed", "tornado", "asyncio")

_loaded: dict[str, Processor] = {}
_lock = threading.Lock()


@dataclass(frozen=True)
class _Task:
    """Unpickling this does the work, so dask is given only `pickle.loads` and bytes.

    The scheduler then needs no nlpkit. A worker that lacks it fails inside the task, which is
    reported; had it failed to unpack the task, the run would wait for ever.
    """

    run_id: str
    job: Job
    shard: Shard

    def __reduce__(self) -> tuple[Any, ...]:
        return _process, (self.run_id, self.job, self.shard)


def on_cluster(job: Job, shards: Iterable[Shard], address: str) -> Iterator[Result]:
    """The scheduler reruns the shards of a worker that dies; each result is taken just once."""
    try:
        import distributed
    except ImportError as error:
        raise PluginError(
            "--scheduler needs dask.distributed: in nlpkit's folder, pip install '.[dask]'"
        ) from error
    dask: Any = distributed
    run_id = uuid.uuid4().hex

    def submit(shard: Shard) -> Any:
        task = pickle.dumps(_Task(run_id, job, shard))
        return client.submit(pickle.loads, task, key=f"nlpkit-{run_id}-{shard.start}")

    with _without_tracebacks_in_the_log():
        try:
            client = dask.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, RuntimeError) as error:
            raise NlpkitError(f"cannot reach a dask scheduler at {address}: {error}") from error
        with client:
            try:
                if not client.nthreads():
                    note(f"waiting for workers to join {address}")
                yield from in_order(
                    submit, shards, lambda: SHARDS_A_WORKER * max(1, len(client.nthreads()))
                )
            except dask.KilledWorker as error:
                raise NlpkitError(
                    "one shard killed each worker that tried it, perhaps for lack of memory"
                ) from error
            except ImportError as error:
                raise NlpkitError(
                    f"a worker of {address} cannot import nlpkit ({error}); start the workers in "
                    "an environment with the same nlpkit and plugins as this one"
                ) from error
            except Exception as error:
                # What a closing client raises depends on the moment, so its state is asked too.
                lost = isinstance(error, CancelledError | dask.comm.CommClosedError)
                if not lost and client.status == "running":
                    raise
                raise NlpkitError(f"lost the dask scheduler at {address}") from error


@contextmanager
def _without_tracebacks_in_the_log() -> Iterator[None]:
    """dask's client logs a lost scheduler at length, which we report in a line."""

    def keep(record: logging.LogRecord) -> bool:
        return not record.exc_info or bool(os.environ.get("NLPKIT_DEBUG"))

    # Which of its parts notices the loss depends on the moment.
    names = {*logging.root.manager.loggerDict, "asyncio", "tornado.application"}
    logs = [logging.getLogger(name) for name in names if name.startswith(_LOGGERS)]
    for log in logs:
        log.addFilter(keep)
    try:
        yield
    finally:
        for log in logs:
            log.removeFilter(keep)


def _process(run_id: str, job: Job, shard: Shard) -> Result:
    """A worker loads the pipeline once a run. A pipeline serves one thread at a time."""
    cap_threads()
    with _lock:
        if run_id not in _loaded:
            _loaded.clear()
            _loaded[run_id] = Processor(job)
        return _loaded[run_id](shard)
