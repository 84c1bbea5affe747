"""The lexical model, and its training.

Training is EM with two changes that matter on small data. A batch is scored with its own counts
taken out, so a rare word cannot vouch for its own links and become a garbage collector; this is
collapsed variational inference under the tables' Dirichlet priors. And a link counts by the product
of its probabilities in the two directions, so both must agree (Liang, Taskar and Klein).
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from nlpkit.progress import progress
from nlpkit_align import _hmm
from nlpkit_align._arrays import Floats, Ints, compiled
from nlpkit_align._counts import UNIT, WHOLE, Contribution, Counts, Margin, Table, Tally
from nlpkit_align._lattice import Batch, Grid, Lattice
from nlpkit_align._nesting import Nesting, nest
from nlpkit_align._options import WORDS, AlignOptions
from nlpkit_align._particles import find_particles
from nlpkit_align._spelling import spelling_prior
from nlpkit_align._text import Text

# How many links a coarser view is worth to the next finer one.
BACKOFF_STRENGTH = 4.5
SUFFIX_STRENGTH = 10.0
SUFFIX_WEIGHT = 0.3
UNIT_STRENGTH = 10.0
# Units of one word are far from independent, so their joint evidence is damped.
UNIT_EXPONENT = 0.5
# The share of tokens that stay unlinked, and how many tokens that belief is worth.
UNLINKED_RATE, UNLINKED_STRENGTH = 0.3, 2.0
# Model 1 knows nothing of order; this slope towards the diagonal gives the HMM a better start.
DIAGONAL_SLOPE = 4.0
# A batch is left out of the counts while it is scored, so it must be a small part of the corpus.
MIN_BATCHES, MAX_BATCH_PAIRS = 200, 32


@dataclass(frozen=True)
class Parameters:
    """What training learns: counts for each view, and jumps and particles for each direction."""

    counts: list[Counts]
    jumps: Floats
    particles: list[list[str]]


class Evidence(NamedTuple):
    """A scored batch. The two-level model adds what `nest` says of its pairs of units."""

    grid: Grid
    directions: tuple[_hmm.Direction, _hmm.Direction]
    units: Grid | None = None
    within: Floats | None = None
    parents: Ints | None = None


class Corpus:
    """Sentence pairs, laid out for scoring. None of them has an empty side."""

    def __init__(self, source: Text, target: Text, options: AlignOptions) -> None:
        self.options = options
        self.size = len(source.chain.lengths)
        self.words = Lattice(source.chain, target.chain)
        self.prior = (
            spelling_prior(self.words)
            if options.spelling
            else np.ones(len(self.words.pair_source), np.float32)
        )
        suffix = [-options.suffix] if options.suffix else []
        cuts = [*suffix, *sorted(options.prefixes), WHOLE]
        self.views = [(self.words, cut) for cut in cuts]
        self.units = None
        if options.two_level:
            self.units = Lattice(source.units, target.units)
            self.views.append((self.units, WHOLE))
            self._owners = source.unit_owners, target.unit_owners

    def tables(self, parameters: Parameters) -> list[Table]:
        views = zip(parameters.counts, self.views, strict=True)
        return [counts.table(lattice) for counts, (lattice, _) in views]

    def evidence(
        self, tables: Sequence[Table], tokens: Ints, jumps: Floats, start: int, end: int
    ) -> Evidence:
        """Score the pairs `start` to `end - 1`. `tokens` has each table's two corpus sizes."""
        batch = self.words.batch(start, end)
        prior = self.prior[batch.cells]
        scores, factor = np.array([prior, prior], np.float64), np.array([prior, prior], np.float64)
        inner: tuple[Grid, Floats, Ints] | tuple[()] = ()
        for table, sizes, (lattice, cut) in zip(tables, tokens, self.views, strict=True):
            if lattice is self.units:
                by_units, inner = self._nest(lattice, batch, table, sizes, start, end)
                factor *= by_units**UNIT_EXPONENT
            elif cut < 0:
                by_suffix = np.ones_like(scores)
                table.refine(batch, by_suffix, sizes, SUFFIX_STRENGTH)
                factor *= 1 - SUFFIX_WEIGHT + SUFFIX_WEIGHT * by_suffix
            else:
                table.refine(batch, scores, sizes, BACKOFF_STRENGTH)
                whole = table
        scores *= factor
        source_null, source_pull = _linking(whole.source, batch.source)
        target_null, target_pull = _linking(whole.target, batch.target)
        directions = (
            _hmm.Direction(scores[0], target_null, source_pull, jumps[0], True),
            _hmm.Direction(scores[1], source_null, target_pull, jumps[1], False),
        )
        return Evidence(batch.grid, directions, *inner)

    def _nest(
        self, lattice: Lattice, words: Batch, table: Table, sizes: Ints, start: int, end: int
    ) -> tuple[Floats, tuple[Grid, Floats, Ints]]:
        units = lattice.batch(start, end)
        scores = np.ones((2, len(units.cells)))
        table.refine(units, scores, sizes, UNIT_STRENGTH)
        source = self._owners[0][lattice.grid.source[start] :]
        target = self._owners[1][lattice.grid.target[start] :]
        by_units, within, parents = nest(Nesting(words.grid, units.grid, source, target), scores)
        return np.clip(by_units, 1e-9, 1e9), (units.grid, within, parents)


def corpus_sizes(counts: Sequence[Counts]) -> Ints:
    return np.array([[c.arrays[side][0].sum() for side in ("source", "target")] for c in counts])


def train(corpus: Corpus) -> Parameters:
    options = corpus.options
    tallies = [Tally(lattice, cut) for lattice, cut in corpus.views]
    tables = [tally.table for tally in tallies]
    lattices = [lattice for lattice, _ in corpus.views]
    tokens = np.array([[len(each.source.tokens), len(each.target.tokens)] for each in lattices])
    shares = {lattice: _even_shares(lattice) for lattice in dict.fromkeys(lattices)}

    def count(start: int, end: int, sign: int) -> None:
        parts = {}
        for lattice, amounts in shares.items():
            batch = lattice.batch(start, end)
            parts[lattice] = Contribution.of(batch, amounts[batch.place])
        for table, lattice in zip(tables, lattices, strict=True):
            table.add(parts[lattice], sign)

    def keep(lattice: Lattice, start: int, probabilities: Floats) -> None:
        first = lattice.grid.cells[start]
        shares[lattice][first : first + len(probabilities)] = probabilities * UNIT + 0.5

    jumps = np.array([_hmm.first_jumps()] * 2)
    step = min(max(corpus.size // MIN_BATCHES, 1), MAX_BATCH_PAIRS)
    batches = [(at, min(at + step, corpus.size)) for at in range(0, corpus.size, step)]
    for start, end in batches:
        count(start, end, 1)
    rounds = [False] * options.ibm1_iterations + [True] * options.hmm_iterations
    with progress("Training the aligner", len(rounds) * corpus.size) as advance:
        for hmm in rounds:
            jump_counts = np.zeros_like(jumps)
            for start, end in batches:
                count(start, end, -1)
                evidence = corpus.evidence(tables, tokens, jumps, start, end)
                if not hmm:
                    for direction in evidence.directions:
                        _favour_diagonal(evidence.grid, direction.scores)
                agreed = np.multiply(*both_posteriors(evidence, hmm, jump_counts))
                keep(corpus.words, start, agreed)
                if corpus.units and evidence.within is not None:
                    keep(corpus.units, start, agreed[evidence.parents] * evidence.within.mean(0))
                count(start, end, 1)
                advance(end - start)
            if hmm:
                jumps = np.array([_hmm.estimate_jumps(counts) for counts in jump_counts])
    sides = corpus.words.source, corpus.words.target
    # Syllables and morphemes in a flat chain are frequent without being particles.
    over_words = options.two_level or options.source_units == options.target_units == WORDS
    particles = [find_particles(side) if options.particles and over_words else [] for side in sides]
    return Parameters([tally.counts() for tally in tallies], jumps, particles)


def both_posteriors(evidence: Evidence, hmm: bool, jump_counts: Floats) -> tuple[Floats, Floats]:
    forward, reverse = (
        _hmm.posteriors(evidence.grid, direction, hmm, counts)
        for direction, counts in zip(evidence.directions, jump_counts, strict=True)
    )
    return forward, reverse


def _even_shares(lattice: Lattice) -> Ints:
    longer = np.maximum(lattice.source.lengths, lattice.target.lengths)
    return np.repeat(np.round(UNIT / longer).astype(np.uint8), np.diff(lattice.grid.cells))


@compiled
def _linking(margin: Margin, types: Ints) -> tuple[Floats, Floats]:
    """For each token, its score as a translation of NULL and how readily it takes a link."""
    null, pull = np.empty(len(types)), np.empty(len(types))
    for token in range(len(types)):
        key = margin.keys[types[token]]
        unlinked = max(margin.seen[key] - margin.linked[key] / UNIT, 0.0)
        rate = (unlinked + UNLINKED_RATE * UNLINKED_STRENGTH) / (
            margin.seen[key] + UNLINKED_STRENGTH
        )
        null[token] = rate / UNLINKED_RATE
        pull[token] = min((1 - rate) / (1 - UNLINKED_RATE), 1.0)
    return null, pull


@compiled
def _favour_diagonal(grid: Grid, scores: Floats) -> None:
    cell = 0
    for pair in range(len(grid.cells) - 1):
        rows = grid.source[pair + 1] - grid.source[pair]
        columns = grid.target[pair + 1] - grid.target[pair]
        for i in range(rows):
            for j in range(columns):
                distance = abs((i + 0.5) / rows - (j + 0.5) / columns)
                scores[cell] *= np.exp(DIAGONAL_SLOPE * (0.25 - distance))
                cell += 1
