"""The best tree with one root, crossing arcs allowed."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from ufal.chu_liu_edmonds import chu_liu_edmonds

__all__ = ["best_trees"]


def best_trees(scores: NDArray[np.floating[Any]], lengths: NDArray[np.int64]) -> NDArray[np.int64]:
    """Heads as (sentence, word), from finite scores as (sentence, dependent, head).

    Position 0 is the root and counts towards `lengths`. Each word's best head is optimal wherever
    those heads form a tree, as most do, so Chu-Liu-Edmonds runs only on the rest.
    """
    positions = np.arange(scores.shape[1])
    present = positions < lengths[:, None]
    allowed = present[:, None, :] & (positions[:, None] != positions)
    heads: NDArray[np.int64] = np.where(allowed, scores, -np.inf).argmax(axis=2)
    is_word = present & (positions > 0)
    heads[~is_word] = 0

    ancestors = heads
    for _ in range(len(positions).bit_length()):
        ancestors = np.take_along_axis(ancestors, ancestors, axis=1)
    broken = ancestors.any(axis=1) | ((is_word & (heads == 0)).sum(axis=1) > 1)

    for sentence in np.flatnonzero(broken):
        length = lengths[sentence]
        arcs = scores[sentence, :length, :length].astype(np.float64)
        # A second root now costs more than any choice of arcs can gain.
        arcs[:, 0] -= 1 + length * np.ptp(arcs)
        heads[sentence, 1:length] = chu_liu_edmonds(arcs)[0][1:]
    return heads
