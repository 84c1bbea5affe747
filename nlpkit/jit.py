"""The one way to compile a loop with numba. Import it late: numba takes a second to load."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

__all__ = ["compiled"]

Function = TypeVar("Function", bound=Callable[..., Any])


def compiled(function: Function, **options: Any) -> Function:
    """Compile `function` on first use, with these options of `numba.njit`.

    The code is cached on disk. Where no folder for that is writable, each process compiles its own.
    """
    try:
        return cast(Function, numba.njit(cache=True, **options)(function))
    except RuntimeError:  # numba looks for the folder here, and has no narrower error for it.
        return cast(Function, numba.njit(**options)(function))
