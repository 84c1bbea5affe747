"""The best tree with one root, crossing arcs allowed."""

from collections.abc import Iterable
from heapq import heappop, heappush
from typing import Any

import numpy as np
from numpy.typing import NDArray

__all__ = ["best_trees"]

Scores = NDArray[np.floating[Any]]
Heads = NDArray[np.int64]

# Longer sentences are mostly lists or unsplit text, and get the quicker `_join_fragments`.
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

    ancestors = _far_ancestors(heads)
    broken = ancestors.any(axis=1)
    if not several_roots:
        broken |= (is_word & (heads == 0)).sum(axis=1) > 1
    for sentence in np.flatnonzero(broken):
        length = lengths[sentence]
        arcs, tree = scores[sentence, :length, :length], heads[sentence, :length]
        if length <= EXACT_UP_TO:
            on_cycles = set(ancestors[sentence].tolist())
            tree[:] = _Search(arcs, tree.tolist()).best_tree(on_cycles, several_roots)
        else:
            _join_fragments(arcs, tree, several_roots)
    return heads


def _far_ancestors(heads: Heads) -> Heads:
    """Where following the heads ends up: at the root, or somewhere on a cycle."""
    for _ in range(heads.shape[-1].bit_length()):
        heads = np.take_along_axis(heads, heads, axis=-1)
    return heads


class _Search:
    """Chu-Liu-Edmonds, starting from each word's best head.

    A node is a word, or a cycle of nodes that has been contracted. Each has a row of scores, one
    for every head outside it, and takes the best. Heads are always words, so no column changes.
    """

    def __init__(self, arcs: Scores, heads: list[int]) -> None:
        self.size = len(heads)
        self.rows = np.empty((2 * self.size, self.size))
        self.rows[: self.size] = arcs
        np.fill_diagonal(self.rows, -np.inf)
        self.heads = heads
        self.outermost = list(range(self.size))
        self.words = [[word] for word in range(self.size)]
        # Each cycle's nodes, and what they would gain by trading their heads for any other.
        self.cycles: list[tuple[list[int], Scores]] = []

    def best_tree(self, on_cycles: Iterable[int], several_roots: bool) -> list[int]:
        """`on_cycles` has at least one word of each cycle."""
        for word in on_cycles:
            self._contract_cycles_above(self.outermost[word])
        if not several_roots:
            self._keep_one_root()
        # A cycle is broken at the node that loses least by taking the head of the whole.
        for nodes, gains in reversed(self.cycles):
            head = self.heads.pop()
            self.heads[nodes[gains[:, head].argmax()]] = head
        return self.heads

    def _keep_one_root(self) -> None:
        """After Gabow and Tarjan: as arcs from the root grow dearer, the weakest gives way."""
        roots = {node for node in self.outermost[1:] if self.heads[node] == 0}
        if len(roots) == 1:
            return
        queue = sorted(map(self._next_best, roots))
        while len(queue) > 1:
            _, node, head = heappop(queue)
            self.heads[node] = head
            self._contract_cycles_above(node)
            outermost = self.outermost[self.words[node][0]]
            if self.heads[outermost] == 0:
                heappush(queue, self._next_best(outermost))

    def _next_best(self, node: int) -> tuple[float, int, int]:
        """What `node` loses by leaving the root, the node, and the head that it would take."""
        row = self.rows[node]
        head = int(row[1:].argmax()) + 1
        return float(row[0] - row[head]), node, head

    def _contract_cycles_above(self, node: int) -> None:
        path: list[int] = []
        while node:
            if node in path:
                start = path.index(node)
                node = self._contract(path[start:])
                del path[start:]
            path.append(node)
            node = self.outermost[self.heads[node]]

    def _contract(self, nodes: list[int]) -> int:
        cycle = len(self.heads)
        gains = self.rows.take(nodes, axis=0)
        for row, node in zip(gains, nodes, strict=True):
            row -= row[self.heads[node]]
        words = [word for node in nodes for word in self.words[node]]
        row = np.maximum.reduce(gains, out=self.rows[cycle])
        for word in words:
            self.outermost[word] = cycle
            row[word] = -np.inf
        self.heads.append(int(row.argmax()))
        self.words.append(words)
        self.cycles.append((nodes, gains))
        return cycle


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
