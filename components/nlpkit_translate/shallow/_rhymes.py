"""Guesses about a word from the known words that end as it does."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from nlpkit.memo import Memo

NEIGHBOURS = 4
MAX_ENDING = 6
# Each further letter of shared ending makes an analogy this many times as convincing.
ENDING_WEIGHT = 3.0
_WEIGHTS = [ENDING_WEIGHT**shared for shared in range(MAX_ENDING + 1)]

Value = TypeVar("Value")


class Rhymes(Generic[Value]):
    """Words that are sorted by their endings. `value_at` gives the value of one, by its place."""

    def __init__(self, backwards: Sequence[str], value_at: Callable[[int], Value]) -> None:
        self._backwards, self._values = backwards, Memo(value_at)

    def closeness(self, word: str, limit: int) -> float:
        """The weight of the longest ending, of up to `limit` letters, that a known word shares."""
        ending = word[: -limit - 1 : -1]
        while ending:
            at = bisect_left(self._backwards, ending)
            if at < len(self._backwards) and self._backwards[at].startswith(ending):
                break
            ending = ending[:-1]
        return _WEIGHTS[len(ending)]

    def votes(self, word: str) -> dict[Value, float]:
        """The values of the words that end most like `word`, and their relative weights."""
        words, backwards = self._backwards, word[::-1]
        at = bisect_left(words, backwards)
        first, stop = max(at - NEIGHBOURS, 0), min(at + NEIGHBOURS, len(words))
        values = self._values.each(range(first, stop))
        if values and values.count(values[0]) == len(values):
            return {values[0]: 1.0}
        votes: dict[Value, float] = {}
        for side in (range(at - 1, first - 1, -1), range(at, stop)):
            # Away from the word's own place, the shared ending can only shrink.
            ending = backwards[:MAX_ENDING]
            for index in side:
                while not words[index].startswith(ending):
                    ending = ending[:-1]
                value = values[index - first]
                votes[value] = votes.get(value, 0.0) + _WEIGHTS[len(ending)]
        return votes
