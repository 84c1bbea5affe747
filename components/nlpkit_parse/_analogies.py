"""Guesses a word's lemma rule from the known words that end as it does."""

from bisect import bisect_left
from functools import cached_property
from operator import itemgetter

_ENOUGH_ANALOGIES = 40
_MOST_ANALOGIES = 100
_NEGLIGIBLE = 0.003
_RULES_TRIED = 8
# Most endings have fewer words than this, and are quickly counted again.
_WORTH_KEEPING = 6
_LAST_CHARACTER = "\U0010ffff"

# Rules with their shares, the likeliest first.
Shares = list[tuple[int, float]]


class WordList:
    """Words spelt backwards and sorted, so that like endings are near, with a rule for each.

    What is worked out for an ending is kept. The list bounds how many endings there are.
    """

    def __init__(self, words: list[str], rules: list[int]) -> None:
        self._words, self._rules = words, rules
        self._shares: dict[str, Shares] = {}
        self._samples: dict[str, tuple[int, int, dict[int, int]]] = {}

    @cached_property
    def rule_of(self) -> dict[str, int]:
        return dict(zip(self._words, self._rules, strict=True))

    def analogies(self, backwards: str) -> Shares:
        """Longer shared endings are trusted more (Witten-Bell)."""
        place, size = bisect_left(self._words, backwards), 0
        for neighbour in self._words[max(place - 1, 0) : place + 1]:
            while size < len(backwards) and neighbour.startswith(backwards[: size + 1]):
                size += 1
        ending = backwards[:size]
        if (shares := self._shares.get(ending)) is None:
            shares = self._shares[ending] = self._weigh(ending)
        return shares

    def _weigh(self, ending: str) -> Shares:
        shares: dict[int, float] = {}
        remaining, counted = 1.0, 0
        for size in range(len(ending), -1, -1):
            matching, sampled, counts = self._sample(ending[:size])
            if matching == counted:
                continue
            counted, unit = matching, remaining / (sampled + len(counts))
            for rule, count in counts.items():
                shares[rule] = shares.get(rule, 0.0) + unit * count
            remaining = unit * len(counts)
            if sampled >= _ENOUGH_ANALOGIES or remaining < _NEGLIGIBLE:
                break
        return sorted(shares.items(), key=itemgetter(1), reverse=True)[:_RULES_TRIED]

    def _sample(self, ending: str) -> tuple[int, int, dict[int, int]]:
        """How many words have the ending, how many of them were sampled, and their rules."""
        if (found := self._samples.get(ending)) is None:
            start = bisect_left(self._words, ending)
            end = bisect_left(self._words, ending + _LAST_CHARACTER, start)
            sample = self._rules[start : end : 1 + (end - start) // _MOST_ANALOGIES]
            counts: dict[int, int] = {}
            for rule in sample:
                counts[rule] = counts.get(rule, 0) + 1
            found = (end - start, len(sample), counts)
            if len(sample) >= _WORTH_KEEPING:
                self._samples[ending] = found
        return found
