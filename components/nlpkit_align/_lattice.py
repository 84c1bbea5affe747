"""A bitext as arrays, with one cell for each source token and target token that could be linked."""

import itertools
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from nlpkit_align._arrays import Ints, bounds_of, compiled


class Grid(NamedTuple):
    """Where a run of sentence pairs lies. Each array has one item more than there are pairs.

    The cells of a pair form a matrix with a row for each source token.
    """

    source: Ints
    target: Ints
    cells: Ints

    def matrix(self, values: NDArray[Any], pair: int) -> NDArray[Any]:
        """One pair's share of `values`, which has an item for each cell."""
        rows = self.source[pair + 1] - self.source[pair]
        return values[self.cells[pair] : self.cells[pair + 1]].reshape(rows, -1)


class Batch(NamedTuple):
    """A run of sentence pairs cut out of a lattice: its token types and its cells' type pairs."""

    grid: Grid
    source: Ints
    target: Ints
    cells: Ints
    place: slice


@dataclass(frozen=True)
class Side:
    """The sentences of one language: `tokens` index `types`, and `bounds` cut `tokens`."""

    types: list[str]
    tokens: Ints
    bounds: Ints

    @classmethod
    def encode(cls, sentences: Sequence[Sequence[str]]) -> Self:
        ids: dict[str, int] = defaultdict(itertools.count().__next__)
        bounds = bounds_of(list(map(len, sentences)))
        tokens = map(ids.__getitem__, itertools.chain.from_iterable(sentences))
        encoded = np.fromiter(tokens, np.int32, bounds[-1])
        return cls(list(ids), encoded, bounds)

    @property
    def lengths(self) -> Ints:
        return np.diff(self.bounds)

    @property
    def positions(self) -> Ints:
        """Each token's position in its sentence."""
        starts = np.repeat(self.bounds[:-1], self.lengths)
        return (np.arange(len(self.tokens)) - starts).astype(np.int32)

    def sentence(self, index: int) -> list[str]:
        tokens = self.tokens[self.bounds[index] : self.bounds[index + 1]]
        return [self.types[token] for token in tokens.tolist()]

    def rename(self, key: Callable[[str], str]) -> "Side":
        """The same tokens, with the types that share a `key` merged."""
        keys = Side.encode([[key(name) for name in self.types]])
        return Side(keys.types, keys.tokens[self.tokens], self.bounds)

    def split(self, pieces: Sequence[Sequence[str]]) -> tuple["Side", Ints]:
        """Replace each type by its `pieces`. Also give the position of the token each came from."""
        table = Side.encode(pieces)
        spread = table.select(self.tokens)
        owners = np.repeat(self.positions, spread.lengths)
        return Side(table.types, spread.tokens, spread.bounds[self.bounds]), owners

    def select(self, sentences: Ints) -> "Side":
        """These sentences, in this order."""
        lengths = self.lengths[sentences]
        bounds = bounds_of(lengths)
        shifts = np.repeat(self.bounds[sentences] - bounds[:-1], lengths)
        return Side(self.types, self.tokens[np.arange(bounds[-1]) + shifts], bounds)


class Lattice:
    """Numbers the pairs of types that share a sentence pair, so that training needs no hashing.

    `cells` holds each cell's pair of types, whose members are in `pair_source` and `pair_target`.
    """

    def __init__(self, source: Side, target: Side) -> None:
        self.source, self.target = source, target
        rows, columns = source.lengths, target.lengths
        self.grid = Grid(source.bounds, target.bounds, bounds_of(rows * columns))
        self.cells = np.empty(self.grid.cells[-1], np.int32)
        # Only the pages that get written take memory.
        pair_source, pair_target = np.empty_like(self.cells), np.empty_like(self.cells)
        count = _number_pairs(
            self.grid,
            source.tokens,
            target.tokens,
            np.argsort(source.tokens, kind="stable"),
            np.repeat(np.arange(len(rows)), rows),
            np.full(len(target.types), -1, np.int32),
            self.cells,
            pair_source,
            pair_target,
        )
        self.pair_source, self.pair_target = pair_source[:count], pair_target[:count]

    def batch(self, start: int, end: int) -> Batch:
        """The pairs from `start` to `end - 1`. `place` is where their cells lie in the lattice."""
        parts = [bounds[start : end + 1] for bounds in self.grid]
        source, target, cells = (slice(part[0], part[-1]) for part in parts)
        grid = Grid(*(part - part[0] for part in parts))
        return Batch(
            grid, self.source.tokens[source], self.target.tokens[target], self.cells[cells], cells
        )


@compiled
def _number_pairs(
    grid: Grid,
    source: Ints,
    target: Ints,
    by_type: Ints,
    sentence_of: Ints,
    latest_pair: Ints,
    cells: Ints,
    pair_source: Ints,
    pair_target: Ints,
) -> int:
    """Visit the source tokens type by type: a target type's latest pair is then the only match."""
    count = first_of_type = 0
    current = -1
    for token in by_type:
        if source[token] != current:
            current, first_of_type = source[token], count
        s = sentence_of[token]
        columns = grid.target[s + 1] - grid.target[s]
        row = grid.cells[s] + (token - grid.source[s]) * columns
        for j in range(columns):
            other = target[grid.target[s] + j]
            if latest_pair[other] < first_of_type:
                latest_pair[other] = count
                pair_source[count], pair_target[count] = current, other
                count += 1
            cells[row + j] = latest_pair[other]
    return count
