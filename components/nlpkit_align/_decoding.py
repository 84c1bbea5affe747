"""From a scored batch to its links."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from nlpkit_align._arrays import Floats
from nlpkit_align._hmm import best_path
from nlpkit_align._links import POSTERIOR, Link, symmetrize
from nlpkit_align._model import Evidence, both_posteriors

# The product of the two directions' probabilities that makes a link.
THRESHOLD = 0.2


def chain_links(evidence: Evidence, method: str, hmm: bool) -> Iterator[list[Link]]:
    """The links of each pair, between the items that the HMM walks over."""
    grid, (forward, reverse) = evidence.grid, evidence.directions
    pairs = range(len(grid.cells) - 1)
    if method == POSTERIOR:
        unused_counts = np.zeros((2, len(forward.jumps)))
        agreed = np.multiply(*both_posteriors(evidence, hmm, unused_counts))
        for pair in pairs:
            yield _true_cells(grid.matrix(agreed, pair) > THRESHOLD)
        return
    for pair in pairs:
        sources = best_path(grid, forward, hmm, pair).tolist()
        targets = best_path(grid, reverse, hmm, pair).tolist()
        src2tgt = [(i, j) for i, j in enumerate(targets) if j >= 0]
        tgt2src = [(i, j) for j, i in enumerate(sources) if i >= 0]
        yield symmetrize(src2tgt, tgt2src, method)


def unit_links(evidence: Evidence, pair: int, links: list[Link]) -> list[Link]:
    """The links between the units of linked words; in a flat model, `links` themselves."""
    if evidence.units is None or evidence.within is None or evidence.parents is None:
        return links
    grid = evidence.grid
    width = grid.target[pair + 1] - grid.target[pair]
    parents = evidence.units.matrix(evidence.parents, pair) - grid.cells[pair]
    within = np.maximum(*(evidence.units.matrix(row, pair) for row in evidence.within))
    # Two linked words share at least their likeliest link.
    needed: Floats = np.zeros(grid.cells[pair + 1] - grid.cells[pair])
    np.maximum.at(needed, parents, np.minimum(within, 0.5))
    linked = np.isin(parents, [i * width + j for i, j in links])
    return _true_cells(linked & (within >= needed[parents]))


def _true_cells(matrix: NDArray[np.bool_]) -> list[Link]:
    rows, columns = np.nonzero(matrix)
    return list(zip(rows.tolist(), columns.tolist(), strict=True))
