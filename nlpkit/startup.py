"""Setting up a process of our own: the command line, or one of its workers."""

import gc
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from importlib import import_module
from itertools import chain
from types import ModuleType
from typing import Any

from nlpkit._host import host

__all__ = ["cap_threads", "import_spacy"]

THREAD_VARIABLES = (
    *("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "BLIS_NUM_THREADS"),
    *("VECLIB_MAXIMUM_THREADS", "NUMBA_NUM_THREADS"),
)
_SPACY_INFO = "spacy.cli.info"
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
    if hide:
        sys.modules["torch"] = None  # type: ignore[assignment]
    try:
        with lasting_objects():
            _import_spacy_without_its_commands()
    finally:
        # The caches hold many long-lived objects, and a batch makes few cycles.
        gc.set_threshold(100_000)
        if hide:
            del sys.modules["torch"]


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


def _import_spacy_without_its_commands() -> None:
    """`spacy.info` brings in spaCy's whole command line, with two HTTP clients and Jinja.

    That is a third of the import. Here `spacy.info` and `spacy.cli` load it when they are used.
    """

    def info(*arguments: Any, **options: Any) -> Any:
        return import_module(_SPACY_INFO).info(*arguments, **options)

    def missing_attribute(name: str) -> ModuleType:
        if name != "cli":
            raise AttributeError(f"module 'spacy' has no attribute '{name}'")
        return import_module("spacy.cli")

    stand_in = sys.modules[_SPACY_INFO] = ModuleType(_SPACY_INFO)
    vars(stand_in)["info"] = info
    try:
        vars(import_module("spacy")).setdefault("__getattr__", missing_attribute)
    finally:
        del sys.modules[_SPACY_INFO]
