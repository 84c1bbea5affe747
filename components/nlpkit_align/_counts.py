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


class Contribution(NamedTuple):
    """What a batch adds to the counts: link amounts for each token, and for pairs of types."""

    source_types: Ints
    target_types: Ints
    source_amounts: Ints
    target_amounts: Ints
    pairs: Ints
    amounts: Ints

    @classmethod
    def of(cls, batch: Batch, shares: Ints) -> "Contribution":
        """`shares` has each cell's probability of being a link, times UNIT."""
        return cls(batch.source, batch.target, *_summarize(batch.grid, batch.cells, shares))


@dataclass(frozen=True)
class Table:
    """Counts laid out for one lattice: `entries` maps its pairs of types to items of `links`."""

    source: Margin
    target: Margin
    entries: Ints
    links: Ints

    def add(self, part: Contribution, sign: int) -> None:
        """Put a batch in (1) or take it out (-1)."""
        _add_tokens(*self.source, part.source_types, part.source_amounts, sign)
        _add_tokens(*self.target, part.target_types, part.target_amounts, sign)
        _add_links(self.links, self.entries, part.pairs, part.amounts, sign)

    def refine(self, batch: Batch, scores: Floats, tokens: Ints, strength: float) -> None:
        """Update `scores`, which has a row for each direction, taking them as the prior.

        The prior is worth `strength` links. `tokens` are the sizes of the two sides' corpora.
        """
        source = _token_terms(*self.source, batch.source, tokens[0], strength)
        target = _token_terms(*self.target, batch.target, tokens[1], strength)
        # Gathering in passes of their own lets the processor wait for many cache misses at once.
        counts = self.links.take(self.entries.take(batch.cells))
        _refine(batch.grid, counts, source, target, scores, strength)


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
def _summarize(grid: Grid, cells: Ints, shares: Ints) -> tuple[Ints, Ints, Ints, Ints]:
    """The last four fields of a `Contribution`. Few cells have a share, once training is going."""
    pairs, amounts = np.empty(len(cells) + 1, np.int32), np.empty(len(cells) + 1, np.int32)
    count = 0
    for cell in range(len(cells)):
        pairs[count], amounts[count] = cells[cell], shares[cell]
        count += shares[cell] > 0
    source, target = np.zeros(grid.source[-1], np.int32), np.zeros(grid.target[-1], np.int32)
    cell = 0
    for pair in range(len(grid.cells) - 1):
        columns = target[grid.target[pair] : grid.target[pair + 1]]
        for i in range(grid.source[pair], grid.source[pair + 1]):
            row, total = shares[cell:], 0
            for j in range(len(columns)):
                columns[j] += row[j]
                total += row[j]
            source[i], cell = total, cell + len(columns)
    return source, target, pairs[:count], amounts[:count]


@compiled
def _add_links(links: Ints, entries: Ints, pairs: Ints, amounts: Ints, sign: int) -> None:
    for at in range(len(pairs)):
        links[entries[pairs[at]]] += sign * amounts[at]


@compiled
def _add_tokens(
    keys: Ints, seen: Ints, linked: Ints, types: Ints, amounts: Ints, sign: int
) -> None:
    for at in range(len(types)):
        key = keys[types[at]]
        seen[key] += sign
        linked[key] += sign * amounts[at]


@compiled
def _token_terms(
    keys: Ints, seen: Ints, linked: Ints, types: Ints, tokens: int, strength: float
) -> tuple[Floats, Floats]:
    """For each token, 1 / p(token) for each UNIT of count, and 1 / (its links + `strength`)."""
    rarity, weight = np.empty(len(types)), np.empty(len(types))
    for at in range(len(types)):
        key = keys[types[at]]
        rarity[at] = tokens / (seen[key] + 1) / UNIT
        weight[at] = 1 / (linked[key] / UNIT + strength)
    return rarity, weight


@compiled
def _refine(
    grid: Grid,
    counts: Ints,
    source: tuple[Floats, Floats],
    target: tuple[Floats, Floats],
    scores: Floats,
    strength: float,
) -> None:
    cell = 0
    for pair in range(len(grid.cells) - 1):
        start, end = grid.target[pair], grid.target[pair + 1]
        rarity, weight = target[0][start:end], target[1][start:end]
        for i in range(grid.source[pair], grid.source[pair + 1]):
            own_rarity, own_weight = source[0][i], source[1][i]
            row, forward, reverse = counts[cell:], scores[0, cell:], scores[1, cell:]
            for j in range(end - start):
                forward[j] = (row[j] * rarity[j] + strength * forward[j]) * own_weight
                reverse[j] = (row[j] * own_rarity + strength * reverse[j]) * weight[j]
            cell += end - start
