"""What two spellings say about whether the words translate each other."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

import numpy as np
from anyascii import anyascii

from nlpkit_align._arrays import Floats, Ints, bounds_of, compiled
from nlpkit_align._lattice import Lattice

# Unrelated words often reach this similarity, so only what lies above it counts.
CHANCE_SIMILARITY = 0.35
SIMILARITY_WEIGHT = 6.0
LENGTH_WEIGHT = 0.75
# Words in translation differ in length by about this factor, and it costs them nothing.
USUAL_LENGTH_RATIO = 1.5
# One machine word holds a row of the comparison.
MAX_LETTERS = 60


def similarity(first: str, second: str) -> float:
    """The share of their letters that two words have in common, in order: from 0 to 1."""
    if first == second:
        return 1.0
    places: defaultdict[str, int] = defaultdict(int)
    for at, letter in enumerate(first):
        places[letter] |= 1 << at
    return 2 * _common_letters(places, len(first), second) / (len(first) + len(second))


def _common_letters(places: Any, length: int, other: Iterable[Any]) -> int:
    """The length of the longest common subsequence of two words, found bit-parallel.

    The first word has `length` letters, and `places[letter]` a bit for each place of that letter.
    """
    full = unmatched = (1 << length) - 1
    for letter in other:
        matches = unmatched & places[letter]
        unmatched = ((unmatched + matches) | (unmatched - matches)) & full
    common, matched = 0, unmatched ^ full
    while matched:
        common, matched = common + 1, matched & (matched - 1)
    return common


_common_bytes = compiled(_common_letters)


def spelling_prior(lattice: Lattice) -> Floats:
    """A factor for each pair of types: above 1 for like spellings, below it for unlike lengths."""
    source, target = _letters(lattice.source.types), _letters(lattice.target.types)
    sizes = np.arange(MAX_LETTERS + 1) + 1.0
    ratios = np.maximum(sizes[:, None] / sizes, sizes / sizes[:, None])
    by_length = (USUAL_LENGTH_RATIO / ratios) ** LENGTH_WEIGHT
    return _prior(lattice.pair_source, lattice.pair_target, *source, *target, by_length)


def _letters(types: list[str]) -> tuple[Ints, Ints]:
    # In ASCII, names and loans match across diacritics and scripts.
    spellings = [
        (name if name.isascii() else anyascii(name).lower() or name).encode()[:MAX_LETTERS]
        for name in types
    ]
    return np.frombuffer(b"".join(spellings), np.uint8), bounds_of(list(map(len, spellings)))


@compiled
def _prior(
    pair_source: Ints,
    pair_target: Ints,
    source: Ints,
    source_bounds: Ints,
    target: Ints,
    target_bounds: Ints,
    by_length: Floats,
) -> Floats:
    prior = np.empty(len(pair_source), np.float32)
    places = np.zeros(256, np.int64)
    current, length = -1, 0
    for pair in range(len(prior)):
        if pair_source[pair] != current:
            current = pair_source[pair]
            length = source_bounds[current + 1] - source_bounds[current]
            places[:] = 0
            for at in range(length):
                places[source[source_bounds[current] + at]] |= 1 << at
        start, end = target_bounds[pair_target[pair]], target_bounds[pair_target[pair] + 1]
        common = _common_bytes(places, length, target[start:end])
        same = common == length == end - start
        # The `similarity`, less a little for short words, which match by chance.
        alike = 1.0 if same else 2 * common / (length + end - start + 1)
        prior[pair] = by_length[length, end - start]
        if alike > CHANCE_SIMILARITY:
            prior[pair] *= np.exp(SIMILARITY_WEIGHT * (alike - CHANCE_SIMILARITY))
    return prior
