"""Remembers what was worked out for a word with a tag."""

from collections.abc import Callable, Iterable
from functools import partial
from operator import getitem
from typing import Generic, TypeVar

from nlpkit.memo import Memo
from nlpkit_parse._features import Tag

_CACHED_WORDS = 90_000

Value = TypeVar("Value")


class ByTagAndForm(Generic[Value]):
    """A small table for each tag is quicker than one keyed by pairs, and half the size."""

    def __init__(self, for_tag: Callable[[Tag], Callable[[str], Value]]) -> None:
        self._tables = Memo(lambda tag: Memo(partial(self._add, for_tag(tag))))
        self._size = 0

    def _add(self, compute: Callable[[str], Value], form: str) -> Value:
        self._size += 1
        return compute(form)

    def __call__(self, tags: Iterable[Tag], forms: Iterable[str]) -> list[Value]:
        if self._size > _CACHED_WORDS:
            self._tables.clear()
            self._size = 0
        return list(map(getitem, map(self._tables.__getitem__, tags), forms))
