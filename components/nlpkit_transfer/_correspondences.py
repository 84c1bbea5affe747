"""The cost of coding word pairs as aligned symbols: the 1-1 model of Wettig et al. (2011).

An event is a pair of symbols, one of which may be a gap. The code says which events occur, and then
sends them prequentially. Regular correspondences make few, frequent events, and so a short code.
"""

import math
from collections.abc import Sequence
from itertools import zip_longest

import numpy as np
from numpy.typing import NDArray

from nlpkit.jit import compiled

Ints = NDArray[np.int64]
Symbols = Sequence[str]

_GAP = 0
_MOST_PASSES = 20


def code_length(pairs: Sequence[tuple[Symbols, Symbols]]) -> float:
    """The nats of the shortest code found for the pairs. The two alphabets need share nothing."""
    sides = [_numbered([pair[side] for pair in pairs]) for side in (0, 1)]
    counts = np.zeros([1 + max(map(max, side)) for side in sides], np.int64)
    # Related words mostly begin alike, so the search starts from words set flush left.
    alignments = [
        np.array(list(zip_longest(first, second, fillvalue=_GAP)), np.int64)
        for first, second in zip(*sides, strict=True)
    ]
    np.add.at(counts, tuple(np.concatenate(alignments).T), 1)
    best = _length(counts, len(pairs))
    for _ in range(_MOST_PASSES):
        alignments = [_realign(alignment, counts) for alignment in alignments]
        if (length := _length(counts, len(pairs))) >= best:
            break
        best = length
    return best


def _numbered(words: Sequence[Symbols]) -> list[list[int]]:
    numbers: dict[str, int] = {}
    return [[numbers.setdefault(symbol, len(numbers) + 1) for symbol in word] for word in words]


def _length(counts: Ints, words: int) -> float:
    """A list of the events that occur, then their prequential code with that of word ends."""
    used = [*counts[counts > 0].tolist(), words]
    kinds, possible, lgamma = len(used), counts.size, math.lgamma
    which = lgamma(possible + 2) - lgamma(kinds + 1) - lgamma(possible - kinds + 1)
    return which + lgamma(sum(used) + kinds) - lgamma(kinds) - sum(lgamma(c + 1) for c in used)


@compiled
def _realign(alignment: Ints, counts: Ints) -> Ints:
    """The pair's cheapest alignment given all the others. `counts` is brought up to date."""
    for at in range(len(alignment)):
        counts[alignment[at, 0], alignment[at, 1]] -= 1
    first = [symbol for symbol in alignment[:, 0] if symbol != _GAP]
    second = [symbol for symbol in alignment[:, 1] if symbol != _GAP]
    kinds = np.count_nonzero(counts) + 1
    any_event = math.log(counts.sum() + kinds)
    new_event = any_event + math.log(counts.size / kinds)

    costs = np.full((len(first) + 1, len(second) + 1), np.inf)
    moves = np.zeros((len(first) + 1, len(second) + 1, 2), np.int64)
    costs[0, 0] = 0.0
    for i in range(len(first) + 1):
        for j in range(len(second) + 1):
            for down, right in ((1, 1), (1, 0), (0, 1)):
                if down <= i and right <= j:
                    count = counts[first[i - 1] if down else _GAP, second[j - 1] if right else _GAP]
                    step = any_event - math.log(count + 1) if count else new_event
                    if costs[i - down, j - right] + step < costs[i, j]:
                        costs[i, j] = costs[i - down, j - right] + step
                        moves[i, j, 0], moves[i, j, 1] = down, right

    i, j = len(first), len(second)
    events, at = np.zeros((i + j, 2), np.int64), i + j
    while i or j:
        at -= 1
        down, right = moves[i, j, 0], moves[i, j, 1]
        events[at, 0] = first[i - 1] if down else _GAP
        events[at, 1] = second[j - 1] if right else _GAP
        counts[events[at, 0], events[at, 1]] += 1
        i, j = i - down, j - right
    return events[at:]
