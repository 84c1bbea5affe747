"""A cache for work that is done once for each type of word."""

from collections.abc import Callable
from typing import Any, TypeVar

__all__ = ["Memo"]

Value = TypeVar("Value")


class Memo(dict[Any, Value]):
    """`memo[key]` is `compute(key)`. A hit costs what a dict's does. At `size` keys it empties."""

    __slots__ = ("_compute", "_size")

    def __init__(self, compute: Callable[[Any], Value], size: int = 65_000) -> None:
        self._compute, self._size = compute, size

    def __missing__(self, key: Any) -> Value:
        if len(self) >= self._size:
            self.clear()
        self[key] = value = self._compute(key)
        return value
