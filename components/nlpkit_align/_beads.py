"""The search for sentence alignments, inside a band around the diagonal.

A bead pairs a few source sentences with a few target ones. Its score is the log of how much
likelier the target is as their translation than as unrelated text, so leaving a sentence out
costs only its prior. Node (i, j) stands for i source and j target sentences used up; the band's
row i holds the nodes from `first[i]` on.
"""

from typing import NamedTuple

import numpy as np

from nlpkit_align._arrays import Floats, Ints, compiled

_USUAL = {
    (1, 1): 0.86,
    **dict.fromkeys([(1, 0), (0, 1)], 0.025),
    **dict.fromkeys([(2, 1), (1, 2)], 0.04),
    **dict.fromkeys([(2, 2), (3, 1), (1, 3)], 0.003),
    # Skipping a run of sentences at one go makes an untranslated chapter affordable.
    **dict.fromkeys([(4, 0), (0, 4), (16, 0), (0, 16)], 0.001),
}
SHAPES, FIRST_PRIORS = np.array(list(_USUAL)), np.array(list(_USUAL.values()))
LONGEST = 3
# The share of target words that the lexicon explains in a true pair.
EXPLAINED = 0.3
IMPOSSIBLE = -1e30


class Lengths(NamedTuple):
    """Running totals of letters, the usual ratio of target to source, and the target's spread."""

    source: Floats
    target: Floats
    ratio: float
    log_mean: float
    log_deviation: float


class Lexicon(NamedTuple):
    """t(f|e) / p(f) as compressed rows, and whether each target type occurs in it at all."""

    rows: Ints
    columns: Ints
    ratios: Floats
    known: Ints


@compiled
def word_scores(
    source: Ints,
    source_bounds: Ints,
    target: Ints,
    target_bounds: Ints,
    lexicon: Lexicon,
    first: Ints,
    width: int,
) -> Floats:
    """Model 1 for a target sentence given the n source sentences before a node.

    Item [i, n - 1, k] is for the target sentence `first[i] - LONGEST + k`.
    """
    scores = np.zeros((len(first), LONGEST, width + LONGEST), np.float32)
    support = np.zeros(len(lexicon.known))
    for i in range(1, len(first)):
        reach = min(LONGEST, i)
        for n in range(1, reach + 1):
            for word in source[source_bounds[i - n] : source_bounds[i - n + 1]]:
                for entry in range(lexicon.rows[word], lexicon.rows[word + 1]):
                    support[lexicon.columns[entry]] += lexicon.ratios[entry]
            weight = EXPLAINED / max(source_bounds[i] - source_bounds[i - n], 1)
            start = first[i] - LONGEST
            for sentence in range(max(start, 0), first[i] + width - 1):
                total = 0.0
                for word in target[target_bounds[sentence] : target_bounds[sentence + 1]]:
                    if support[word] > 0:
                        total += np.log(1 - EXPLAINED + weight * support[word])
                    elif lexicon.known[word]:
                        total += np.log(1 - EXPLAINED)
                scores[i, n - 1, sentence - start] = total
        for word in source[source_bounds[i - reach] : source_bounds[i]]:
            for entry in range(lexicon.rows[word], lexicon.rows[word + 1]):
                support[lexicon.columns[entry]] = 0.0
    return scores


@compiled
def bead_score(lengths: Lengths, words: Floats, first: Ints, i: int, j: int, shape: int) -> float:
    """The evidence for the bead of this shape that ends at node (i, j)."""
    down, across = SHAPES[shape, 0], SHAPES[shape, 1]
    if down == 0 or across == 0:
        return 0.0
    expected = (lengths.source[i] - lengths.source[i - down]) * lengths.ratio
    found = lengths.target[j] - lengths.target[j - across]
    # As in Gale and Church, long sentences keep their proportion better; the tails are heavier.
    scale = np.sqrt(0.006 + 1.0 / expected)
    related = -abs(np.log(found / expected)) / scale - np.log(2 * scale)
    spread = lengths.log_deviation / np.sqrt(2 * across)
    unrelated = -abs(np.log(found / across) - lengths.log_mean) / spread - np.log(2 * spread)
    score: float = related - unrelated
    for sentence in range(j - across, j):
        score += words[i, down - 1, sentence - first[i] + LONGEST]
    return score


@compiled
def search(
    lengths: Lengths, words: Floats, first: Ints, width: int, priors: Floats
) -> tuple[Ints, Floats]:
    """The best path as rows of (i, j, shape), last bead first, and each bead's probability."""
    rows = len(first)
    forward, best = np.full((rows, width), IMPOSSIBLE), np.full((rows, width), IMPOSSIBLE)
    chosen = np.zeros((rows, width), np.int8)
    forward[0, 0] = best[0, 0] = 0.0
    for i in range(rows):
        for k in range(width):
            for shape in range(len(SHAPES)):
                row, column = _origin(first, width, i, k, shape)
                if row >= 0:
                    score = priors[shape] + bead_score(
                        lengths, words, first, i, first[i] + k, shape
                    )
                    forward[i, k] = np.logaddexp(forward[i, k], forward[row, column] + score)
                    if best[row, column] + score > best[i, k]:
                        best[i, k], chosen[i, k] = best[row, column] + score, shape
    backward = best
    backward[:] = IMPOSSIBLE
    backward[-1, -1] = 0.0
    for i in range(rows - 1, -1, -1):
        for k in range(width - 1, -1, -1):
            for shape in range(len(SHAPES)):
                row, column = _origin(first, width, i, k, shape)
                if row >= 0:
                    score = priors[shape] + bead_score(
                        lengths, words, first, i, first[i] + k, shape
                    )
                    after = backward[i, k] + score
                    backward[row, column] = np.logaddexp(backward[row, column], after)

    path = np.empty((rows + first[-1] + width, 3), np.int64)
    confidence = np.empty(len(path))
    count, i, k = 0, rows - 1, width - 1
    while i > 0 or k > 0:
        shape = chosen[i, k]
        row, column = _origin(first, width, i, k, shape)
        score = priors[shape] + bead_score(lengths, words, first, i, first[i] + k, shape)
        path[count, 0], path[count, 1], path[count, 2] = i, first[i] + k, shape
        confidence[count] = np.exp(forward[row, column] + score + backward[i, k] - forward[-1, -1])
        count, i, k = count + 1, row, column
    return path[:count], confidence[:count]


@compiled
def _origin(first: Ints, width: int, i: int, k: int, shape: int) -> tuple[int, int]:
    """Where in the band a bead starts, or (-1, -1) if that is outside it."""
    row = i - SHAPES[shape, 0]
    if row >= 0:
        column = first[i] + k - SHAPES[shape, 1] - first[row]
        if 0 <= column < width:
            return row, column
    return -1, -1
