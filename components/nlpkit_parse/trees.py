"""The best tree with one root, crossing arcs allowed."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from ufal.chu_liu_edmonds import chu_liu_edmonds

__all__ = ["best_trees"]

Scores = NDArray[np.floating[Any]]
Heads = NDArray[np.int64]

# The exact search takes cubic time: over a second at 1,000 words.
EXACT_UP_TO = 250


def best_trees(scores: Scores, lengths: Heads, *, several_roots: bool = False) -> Heads:
    """Heads as (sentence, word), from finite scores as (sentence, dependent, head).

    Position 0 is the root and counts towards `lengths`. Each word's best head is optimal wherever
    those heads form a tree, as most do, so Chu-Liu-Edmonds runs only on the rest.
    """
    positions = np.arange(scores.shape[1])
    present = positions < lengths[:, None]
    allowed = present[:, None, :] & (positions[:, None] != positions)
    heads: Heads = np.where(allowed, scores, -np.inf).argmax(axis=2)
    is_word = present & (positions > 0)
    heads[~is_word] = 0

    broken = _far_ancestors(heads).any(axis=1)
    if not several_roots:
        broken |= (is_word & (heads == 0)).sum(axis=1) > 1
    for sentence in np.flatnonzero(broken):
        length = lengths[sentence]
        arcs, tree = scores[sentence, :length, :length], heads[sentence, :length]
        if length <= EXACT_UP_TO:
            tree[:] = _exact(arcs, several_roots)
        else:
            _join_fragments(arcs, tree, several_roots)
    return heads


def _far_ancestors(heads: Heads) -> Heads:
    """Where following the heads ends up: at the root, or somewhere on a cycle."""
    for _ in range(heads.shape[-1].bit_length()):
        heads = np.take_along_axis(heads, heads, axis=-1)
    return heads


def _exact(scores: Scores, several_roots: bool) -> Heads:
    arcs = scores.astype(np.float64)
    if not several_roots:
        # A second root now costs more than any choice of arcs can gain.
        arcs[:, 0] -= 1 + len(arcs) * np.ptp(arcs)
    return np.array([0, *chu_liu_edmonds(arcs)[0][1:]])


def _join_fragments(arcs: Scores, heads: Heads, several_roots: bool) -> None:
    """Make a tree of `heads` in place, changing only roots and one arc of each cycle."""
    words = np.arange(len(heads))
    parents = np.where(heads == 0, words, heads)
    for word in np.unique(_far_ancestors(parents)).tolist():
        cycle = [word]
        while parents[cycle[-1]] not in (word, cycle[-1]):
            cycle.append(int(parents[cycle[-1]]))
        if parents[cycle[-1]] != cycle[-1]:
            top = cycle[arcs[cycle, 0].argmax()]
            parents[top] = top
    fragment = _far_ancestors(parents)
    tops = np.unique(fragment)[1:]
    tops = tops[np.argsort(-arcs[tops, 0], kind="stable")]
    # The likeliest root comes first; each further fragment hangs on one that is placed already.
    placed = np.zeros(len(heads), dtype=bool)
    for rank, top in enumerate(tops):
        heads[top] = np.where(placed, arcs[top], -np.inf).argmax() if rank else 0
        placed |= fragment == top
        placed[0] = several_roots
