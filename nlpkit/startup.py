"""Setting up a process of our own: the command line, or one of its workers."""

import gc
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext
from itertools import chain
from typing import Any

from nlpkit._host import host
from nlpkit._spacy_patches import import_without_commands, remember_msgpack_hooks, torch_hidden

__all__ = ["cap_threads", "import_spacy"]

THREAD_VARIABLES = (
    *("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "BLIS_NUM_THREADS"),
    *("VECLIB_MAXIMUM_THREADS", "NUMBA_NUM_THREADS"),
)
_claimed = False


def cap_threads() -> None:
    """One thread a process, unless the user asks otherwise. Call it before numpy is imported.

    Our matrices are small, so more processes gain more than more threads do.
    """
    for name in THREAD_VARIABLES:
        os.environ.setdefault(name, os.environ.get("OMP_NUM_THREADS", "1"))


def claim_process() -> None:
    """Mark this process as nlpkit's own, so that its garbage collector may be tuned."""
    global _claimed
    _claimed = True


def own_process() -> bool:
    """Whether this process is a command, a worker, or a script that began with `import_spacy`."""
    return _claimed


def import_spacy(
    components: Iterable[dict[str, Any]] = (), *, pipelines: Iterable[str] = (), torch: bool = False
) -> None:
    """Import spaCy quickly, for these components and those of the named `pipelines`.

    thinc imports torch wherever it is installed, which costs more time and memory than a whole
    pipeline. It is hidden from thinc if every component's spec says `needs_torch=False`, unless
    `torch` is set. This also tunes the garbage collector, so a library should not call it.
    """
    if "spacy" in sys.modules:
        return
    from nlpkit._pipeline.config import outline

    claim_process()
    components = chain(components, *(outline(name).components.values() for name in pipelines))
    hide = not (torch or "torch" in sys.modules or any(map(_needs_torch, components)))
    with lasting_objects(), torch_hidden() if hide else nullcontext():
        import_without_commands()
    remember_msgpack_hooks()
    # The caches hold many long-lived objects, and a batch makes few cycles.
    gc.set_threshold(100_000)


def _needs_torch(settings: dict[str, Any]) -> bool:
    factory = settings.get("factory", "")
    return factory not in host().components or host().components[factory].needs_torch


@contextmanager
def lasting_objects() -> Iterator[None]:
    """The block makes what lives as long as the process, so the collector never looks at it.

    In a process that is not our own, this does nothing.
    """
    if not own_process():
        yield
        return
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        if enabled:
            gc.enable()
