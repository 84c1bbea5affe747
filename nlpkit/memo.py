"""A cache for work that is done once for each type of word."""

from collections.abc import Callable
from typing import Any, TypeVar

__all__ = ["Memo"]

_MAX_CACHED = 65_000

Value = TypeVar("Value")


class Memo(dict[Any, Value]):
    """`memo[key]` is `compute(key)`. It is bounded, and its hits cost no more than a dict's."""

    __slots__ = ("_compute",)

    def __init__(self, compute: Callable[[Any], Value]) -> None:
        self._compute = compute

    def __missing__(self, key: Any) -> Value:
        if len(self) >= _MAX_CACHED:
            self.clear()
        self[key] = value = self._compute(key)
        return value
