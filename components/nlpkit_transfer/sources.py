"""Which treebank to transfer from: the one whose words look most like the target's."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice

import regex
from anyascii import anyascii

from nlpkit import InputError

__all__ = ["rank_sources"]

# More words than this no longer change a ranking.
_ENOUGH_WORDS = 100_000
_WORD = regex.compile(r"[\p{L}\p{M}\xad\u200c\u200d]+")


def rank_sources(
    target: Iterable[str], sources: Mapping[str, Iterable[str]]
) -> list[tuple[str, float]]:
    """Each source's name and its likeness to the target, from 0 to 1, the likest first.

    The target and each source are strings of any length, such as words or paragraphs. Likeness is
    the Bhattacharyya coefficient of the letter trigrams of their romanised words.
    """
    wanted = _trigrams(target, "the target text")
    likeness = {}
    for name, text in sources.items():
        found = _trigrams(text, name)
        likeness[name] = sum(math.sqrt(p * found.get(gram, 0)) for gram, p in wanted.items())
    return sorted(likeness.items(), key=lambda item: -item[1])


def _words(text: Iterable[str]) -> Iterator[str]:
    return (match[0] for piece in text for match in _WORD.finditer(piece))


def _trigrams(text: Iterable[str], name: str) -> dict[str, float]:
    counts: Counter[str] = Counter()
    for word, count in Counter(islice(_words(text), _ENOUGH_WORDS)).items():
        padded = f" {re.sub('[^a-z]', '', anyascii(word).lower())} "
        for start in range(len(padded) - 2):
            counts[padded[start : start + 3]] += count
    if not (total := counts.total()):
        raise InputError(f"{name} has no words to compare")
    return {gram: count / total for gram, count in counts.items()}
