"""The inner level of the two-level model: IBM Model 1 between the units of two words.

After Eyigöz, Gildea and Oflazer (2013). Row 0 of every array is for the target given the source,
and row 1 for the reverse.
"""

from typing import NamedTuple

import numpy as np

from nlpkit_align._arrays import Floats, Ints, compiled
from nlpkit_align._lattice import Grid

# How often a unit comes from no unit of the word that its own word is linked to.
INNER_NULL = 0.5


class Nesting(NamedTuple):
    """A batch at both levels, and the position in its sentence of the word that owns each unit."""

    words: Grid
    units: Grid
    source_owners: Ints
    target_owners: Ints


@compiled
def nest(nesting: Nesting, unit_scores: Floats) -> tuple[Floats, Floats, Ints]:
    """Score each pair of words by its units.

    Also give each pair of units its probability of a link if its words have one, and the cell of
    those words.
    """
    words, units = nesting.words, nesting.units
    scores = np.ones((2, words.cells[-1]))
    within = np.empty_like(unit_scores)
    parents = np.empty(units.cells[-1], np.int64)
    for pair in range(len(words.cells) - 1):
        source = nesting.source_owners[units.source[pair] : units.source[pair + 1]]
        target = nesting.target_owners[units.target[pair] : units.target[pair + 1]]
        first, width = units.cells[pair], words.target[pair + 1] - words.target[pair]
        for m in range(len(source)):
            for n in range(len(target)):
                parent = words.cells[pair] + source[m] * width + target[n]
                parents[first + m * len(target) + n] = parent
        for n in range(len(target)):
            _explain(source, first + n, len(target), parents, unit_scores[0], scores[0], within[0])
        for m in range(len(source)):
            row = first + m * len(target)
            _explain(target, row, 1, parents, unit_scores[1], scores[1], within[1])
    return scores, within, parents


@compiled
def _explain(
    owners: Ints,
    first: int,
    step: int,
    parents: Ints,
    unit_scores: Floats,
    scores: Floats,
    within: Floats,
) -> None:
    """Generate one unit, whose cells are `step` apart, from each word of the other side."""
    start = 0
    while start < len(owners):
        end, total = start, 0.0
        while end < len(owners) and owners[end] == owners[start]:
            total += unit_scores[first + end * step]
            end += 1
        weight = (1 - INNER_NULL) / (end - start)
        score = INNER_NULL + weight * total
        scores[parents[first + start * step]] *= score
        for cell in range(first + start * step, first + end * step, step):
            within[cell] = weight * unit_scores[cell] / score
        start = end
