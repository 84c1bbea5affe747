"""Shards through a dask.distributed cluster. Only the client reads and writes files."""

import pickle
import threading
import uuid
from collections.abc import Iterable, Iterator
from concurrent.futures import CancelledError
from typing import Any

from nlpkit._errors import NlpkitError, PluginError
from nlpkit.batch._job import Job, Processor, Result, Shard
from nlpkit.batch._workers import SHARDS_A_WORKER, in_order
from nlpkit.progress import note
from nlpkit.startup import cap_threads

_CONNECT_SECONDS = 15

_loaded: dict[str, Processor] = {}
_lock = threading.Lock()


def on_cluster(job: Job, shards: Iterable[Shard], address: str) -> Iterator[Result]:
    """The scheduler reruns the shards of a worker that dies; each result is taken just once."""
    try:
        import distributed
    except ImportError as error:
        raise PluginError("--scheduler needs dask.distributed: install the extra 'dask'") from error
    dask: Any = distributed
    try:
        client = dask.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, RuntimeError) as error:
        raise NlpkitError(f"cannot reach a dask scheduler at {address}: {error}") from error
    run_id = uuid.uuid4().hex

    def submit(shard: Shard) -> Any:
        # As bytes, or dask would search every sentence of the shard for tasks.
        key = f"nlpkit-{run_id}-{shard.start}"
        return client.submit(_process, pickle.dumps((run_id, job, shard)), key=key)

    with client:
        if not client.nthreads():
            note(f"waiting for workers to join {address}")
        try:
            yield from in_order(
                submit, shards, lambda: SHARDS_A_WORKER * max(1, len(client.nthreads()))
            )
        except dask.KilledWorker as error:
            raise NlpkitError(
                "one shard killed each worker that tried it, perhaps for lack of memory"
            ) from error
        except (CancelledError, OSError, dask.client.ClosedClientError) as error:
            raise NlpkitError(f"lost the dask scheduler at {address}: {error}") from error


def _process(task: bytes) -> Result:
    """A worker loads the pipeline once a run. A pipeline serves one thread at a time."""
    cap_threads()
    run_id, job, shard = pickle.loads(task)
    with _lock:
        if run_id not in _loaded:
            _loaded.clear()
            _loaded[run_id] = Processor(job)
        return _loaded[run_id](shard)
