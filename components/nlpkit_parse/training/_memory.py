"""Says that memory ran out, which torch does in several obscure ways."""

from collections.abc import Iterator
from contextlib import contextmanager

from nlpkit import NlpkitError

_SIGNS = (
    "could not create a primitive",
    "can't allocate memory",
    "cannot allocate memory",
    "not enough memory",
    "out of memory",
    "bad_alloc",
)


@contextmanager
def explaining_memory() -> Iterator[None]:
    try:
        yield
    except (MemoryError, RuntimeError, OSError) as error:
        if not (isinstance(error, MemoryError) or any(s in str(error).lower() for s in _SIGNS)):
            raise
        raise NlpkitError(
            "training ran out of memory. Free some and resume, or start again with a smaller "
            "batch_size or network, fewer threads, or less text"
        ) from error
