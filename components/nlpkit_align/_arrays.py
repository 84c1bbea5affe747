"""Array types, and the options with which this package compiles its loops."""

from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from nlpkit import jit

Ints = NDArray[np.integer[Any]]
Floats = NDArray[np.floating[Any]]

Function = TypeVar("Function", bound=Callable[..., Any])


def compiled(function: Function) -> Function:
    """Reassociation lets sums use vector instructions."""
    return jit.compiled(function, fastmath={"reassoc", "contract", "arcp"}, error_model="numpy")


def bounds_of(lengths: Ints | list[int]) -> Ints:
    """Where each of a run of stretches with these lengths starts, and where the last one ends."""
    bounds = np.zeros(len(lengths) + 1, np.int64)
    np.cumsum(lengths, out=bounds[1:])
    return bounds
