"""A cache for work that is done once for each type of word."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, Self, TypeVar

__all__ = ["Memo"]

Value = TypeVar("Value")
_SIZE = 65_000


class Memo(dict[Any, Value]):
    """`memo[key]` is `compute(key)`. A hit costs what a dict's does. At `size` keys it empties."""

    __slots__ = ("_compute", "_size")

    def __init__(self, compute: Callable[[Any], Value], size: int = _SIZE) -> None:
        self._compute, self._size = compute, size

    @classmethod
    def of_arguments(cls, compute: Callable[..., Value], size: int = _SIZE) -> Self:
        """A memo in which `memo[a, b]` is `compute(a, b)`."""
        return cls(lambda arguments: compute(*arguments), size)

    def __missing__(self, key: Any) -> Value:
        if len(self) >= self._size:
            self.clear()
        self[key] = value = self._compute(key)
        return value

    def each(self, keys: Iterable[Any]) -> list[Value]:
        """The value of each key."""
        return list(map(self.__getitem__, keys))

    def each_at_once(
        self, keys: Sequence[Any], compute_all: Callable[[list[Any]], Iterable[Value]]
    ) -> list[Value]:
        """As `each`, for work that is quicker in batches: one call computes all the new keys."""
        if len(self) >= self._size:
            self.clear()
        if new := [key for key in dict.fromkeys(keys) if key not in self]:
            self.update(zip(new, compute_all(new), strict=True))
        return self.each(keys)
