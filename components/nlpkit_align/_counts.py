"""Expected link counts for one view of the words: whole, or cut to a prefix or a suffix.

Both directions share the counts. A score is t(f|e) / p(f): how much likelier a word is as the
translation of another than it is at large. Such ratios compare across views, so each view can
serve as the Dirichlet prior of the next finer one.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from nlpkit_align._arrays import Floats, Ints, bounds_of, compiled
from nlpkit_align._lattice import Batch, Grid, Lattice

# Counts are whole multiples of 1 / UNIT, so taking a sentence out of them again is exact.
UNIT = 255
WHOLE = 0


def view_of(word: str, cut: int) -> str:
    """The first `cut` letters, the last `-cut` if it is negative, or the whole word."""
    return word[:cut] if cut > 0 else word[cut:]


class Margin(NamedTuple):
    """One side of a table. `keys` maps a lattice's types to the items of the other two."""

    keys: Ints
    seen: Ints
    linked: Ints


@dataclass(frozen=True)
class Table:
    """Counts laid out for one lattice: `entries` maps its pairs of types to items of `links`."""

    source: Margin
    target: Margin
    entries: Ints
    links: Ints

    def add(self, batch: Batch, shares: Ints, sign: int) -> None:
        """Put in (1) or take out (-1) a batch whose cells are links by `shares` / UNIT."""
        _add(*batch[:4], shares, sign, self.source, self.target, self.entries, self.links)

    def refine(self, batch: Batch, scores: Floats, tokens: Ints, strength: float) -> None:
        """Update `scores`, which has a row for each direction, taking them as the prior.

        The prior is worth `strength` links. `tokens` are the sizes of the two sides' corpora.
        """
        arrays = (self.source, self.target, self.entries, self.links)
        _refine(*batch[:4], *arrays, scores, *tokens, strength)


class Tally:
    """A table that is being learnt, and the names that will let it outlive its lattice."""

    def __init__(self, lattice: Lattice, cut: int) -> None:
        self._cut = cut
        sides = [
            side.rename(lambda word: view_of(word, cut))
            for side in (lattice.source, lattice.target)
        ]
        coarse = lattice if cut == WHOLE else Lattice(*sides)
        entries = np.empty(len(lattice.pair_source), np.int32)
        _scatter(entries, lattice.cells, coarse.cells)
        self._names = [side.types for side in sides]
        self._pairs = coarse.pair_source, coarse.pair_target
        margins = []
        for fine, side in zip((lattice.source, lattice.target), sides, strict=True):
            keys = np.zeros(len(fine.types), np.int32)
            keys[fine.tokens] = side.tokens
            margins.append(Margin(keys, *np.zeros((2, len(side.types)), np.int64)))
        self.table = Table(margins[0], margins[1], entries, np.zeros(len(self._pairs[0]), np.int32))

    def counts(self) -> "Counts":
        table = self.table
        kept = np.flatnonzero(table.links)
        source, target = self._pairs[0][kept], self._pairs[1][kept]
        order = np.lexsort((target, source))
        arrays = {
            "source": np.stack(table.source[1:]),
            "target": np.stack(table.target[1:]),
            "rows": bounds_of(np.bincount(source, minlength=len(self._names[0]))),
            "columns": target[order],
            "links": table.links[kept][order],
        }
        return Counts(self._cut, self._names[0], self._names[1], arrays)


class Counts:
    """A learnt table, by name. `arrays` holds the margins, and the links as compressed rows."""

    def __init__(
        self, cut: int, source: list[str], target: list[str], arrays: dict[str, NDArray[Any]]
    ) -> None:
        self.cut, self.source, self.target, self.arrays = cut, source, target, arrays
        self._ids = [{name: at for at, name in enumerate(names)} for names in (source, target)]
        # Unknown names get the extra last item, which counts nothing.
        self._margins = [np.pad(arrays[side], ((0, 0), (0, 1))) for side in ("source", "target")]
        self._rows = np.append(arrays["rows"], arrays["rows"][-1])
        self._links = np.append(arrays["links"], np.int32(0))

    @classmethod
    def unpack(cls, names: dict[str, Any], arrays: dict[str, NDArray[Any]]) -> Self:
        return cls(names["cut"], names["source"], names["target"], arrays)

    def names(self) -> dict[str, Any]:
        return {"cut": self.cut, "source": self.source, "target": self.target}

    def table(self, lattice: Lattice) -> Table:
        margins = []
        sides = lattice.source, lattice.target
        for side, ids, totals in zip(sides, self._ids, self._margins, strict=True):
            keys = [ids.get(view_of(word, self.cut), len(ids)) for word in side.types]
            margins.append(Margin(np.array(keys, np.int32), *totals))
        source, target = margins
        pairs = source.keys[lattice.pair_source], target.keys[lattice.pair_target]
        entries = _find(*pairs, self._rows, self.arrays["columns"], len(target.seen))
        return Table(source, target, entries, self._links)


@compiled
def _scatter(result: Ints, places: Ints, values: Ints) -> None:
    """`result[places] = values` without numpy's 64-bit copy of `places`."""
    for at in range(len(places)):
        result[places[at]] = values[at]


@compiled
def _find(source: Ints, target: Ints, rows: Ints, columns: Ints, width: int) -> Ints:
    """The entry of each pair, or the one past the last. Pairs come grouped by their source."""
    missing = len(columns)
    entries = np.empty(len(source), np.int32)
    in_row = np.full(width, missing, np.int32)
    start = 0
    while start < len(source):
        row = source[start]
        for entry in range(rows[row], rows[row + 1]):
            in_row[columns[entry]] = entry
        while start < len(source) and source[start] == row:
            entries[start] = in_row[target[start]]
            start += 1
        for entry in range(rows[row], rows[row + 1]):
            in_row[columns[entry]] = missing
    return entries


@compiled
def _add(
    grid: Grid,
    source_types: Ints,
    target_types: Ints,
    cells: Ints,
    shares: Ints,
    sign: int,
    source: Margin,
    target: Margin,
    entries: Ints,
    links: Ints,
) -> None:
    cell = 0
    for pair in range(len(grid.cells) - 1):
        for j in range(grid.target[pair], grid.target[pair + 1]):
            target.seen[target.keys[target_types[j]]] += sign
        for i in range(grid.source[pair], grid.source[pair + 1]):
            key = source.keys[source_types[i]]
            source.seen[key] += sign
            for j in range(grid.target[pair], grid.target[pair + 1]):
                if shares[cell]:
                    amount = sign * shares[cell]
                    links[entries[cells[cell]]] += amount
                    source.linked[key] += amount
                    target.linked[target.keys[target_types[j]]] += amount
                cell += 1


@compiled
def _refine(
    grid: Grid,
    source_types: Ints,
    target_types: Ints,
    cells: Ints,
    source: Margin,
    target: Margin,
    entries: Ints,
    links: Ints,
    scores: Floats,
    source_tokens: int,
    target_tokens: int,
    strength: float,
) -> None:
    # Gathering in a loop of its own lets the processor wait for many cache misses at once.
    counts = np.empty(len(cells))
    for cell in range(len(cells)):
        counts[cell] = links[entries[cells[cell]]]
    rarity, weight = np.empty(len(target_types)), np.empty(len(target_types))
    for j in range(len(target_types)):
        key = target.keys[target_types[j]]
        rarity[j] = target_tokens / (target.seen[key] + 1) / UNIT
        weight[j] = 1 / (target.linked[key] / UNIT + strength)
    cell = 0
    for pair in range(len(grid.cells) - 1):
        for i in range(grid.source[pair], grid.source[pair + 1]):
            key = source.keys[source_types[i]]
            own_rarity = source_tokens / (source.seen[key] + 1) / UNIT
            own_weight = 1 / (source.linked[key] / UNIT + strength)
            for j in range(grid.target[pair], grid.target[pair + 1]):
                count = counts[cell]
                scores[0, cell] = (count * rarity[j] + strength * scores[0, cell]) * own_weight
                scores[1, cell] = (count * own_rarity + strength * scores[1, cell]) * weight[j]
                cell += 1
