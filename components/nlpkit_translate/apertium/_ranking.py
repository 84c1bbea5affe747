"""Writes a dictionary's pairs so that a word's translations rank as `lt-proc -b` lists them."""

import math
import sys
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from nlpkit_translate.shallow.lexicon import (
    BACKWARD,
    FORWARD,
    RANK_DECAY,
    Term,
    format_side,
)

# A dearer translation's weight stays within these shares of the last, to show in two digits.
_MOST_SHARE, _LEAST_SHARE = 0.9, 0.001


class Pair(NamedTuple):
    left: tuple[Term, ...]
    direction: str
    right: tuple[Term, ...]


class Rank(NamedTuple):
    """The lowest comes first. `cost` is lttoolbox's weight.

    The other two stand for the order in which its transducer finds paths of equal cost: by the
    output symbols that no input matches, then by when the file first paired the same symbols.
    """

    cost: float
    surplus: int
    symbol_pairs: tuple[int, ...]


class Ranks(NamedTuple):
    forward: Rank
    backward: Rank


def ranked_lines(pairs: dict[Pair, Ranks]) -> list[str]:
    """The pairs' lines, with weights wherever their order does not say all."""
    first_places = {left: at for at, left in enumerate(dict.fromkeys(p.left for p in pairs))}
    ordered = sorted(pairs, key=lambda pair: (first_places[pair.left], pairs[pair].forward))
    by_left, by_right = defaultdict(list), defaultdict(list)
    for pair in ordered:
        if pair.direction != BACKWARD:
            by_left[pair.left].append((pairs[pair].forward, pair))
        if pair.direction != FORWARD:
            by_right[pair.right].append((pairs[pair].backward, pair))
    right_weights, left_weights = _weights(by_left.values()), _weights(by_right.values())
    return [
        f"{format_side(pair.left, left_weights.get(pair))} {pair.direction} "
        f"{format_side(pair.right, right_weights.get(pair))}"
        for pair in ordered
    ]


def _weights(groups: Iterable[Sequence[tuple[Rank, Pair]]]) -> dict[Pair, float]:
    """Each group has one word's translations in the order of their lines."""
    weights = {}
    for group in groups:
        ranked = sorted(group, key=lambda item: item[0])
        if ranked == group and len({rank.cost for rank, _ in group}) == 1:
            continue
        weight = weights[ranked[0][1]] = 1.0
        for (better, _), (rank, pair) in pairwise(ranked):
            # lttoolbox's weights are negative logarithms of probabilities.
            share = math.exp(better.cost - rank.cost) if rank.cost > better.cost else RANK_DECAY
            weight *= min(max(share, _LEAST_SHARE), _MOST_SHARE)
            weights[pair] = max(weight, sys.float_info.min)
    return weights
