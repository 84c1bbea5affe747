"""IBM Model 1 and the HMM, for one direction.

Each observed token comes from one position of the other sentence, or from NULL. `scores` has a row
for each observed token and a column for each position; `null` has the NULL score of each token.
A NULL leaves the position where it was (Och and Ney), so only one chain of positions is needed.
"""

from typing import NamedTuple

import numpy as np

from nlpkit_align._arrays import Floats, Ints, compiled
from nlpkit_align._lattice import Grid

NULL_PRIOR = 0.1
# Longer jumps share one weight in each direction.
MAX_JUMP = 8
# Keeps rare jumps possible, above all the zero jump of a word that is translated by several.
JUMP_FLOOR = 0.01


class Direction(NamedTuple):
    """What one direction knows of a batch.

    `scores` has an item for each cell and `null` for each observed token. `pull` says for each
    token of the other side how readily it takes a link, which lets jumps pass over those that
    seldom do. The observed side is the target if `transposed`, since cells lie in source rows.
    """

    scores: Floats
    null: Floats
    pull: Floats
    jumps: Floats
    transposed: bool


def first_jumps() -> Floats:
    """Jump weights that favour the next position."""
    return np.asarray(0.6 ** np.abs(np.arange(-MAX_JUMP, MAX_JUMP + 1) - 1.0) + 0.05)


def estimate_jumps(counts: Floats) -> Floats:
    return np.asarray(counts / counts.sum() + JUMP_FLOOR)


@compiled
def _bucket(origin: int, position: int) -> int:
    return min(max(position - origin + 1, -MAX_JUMP), MAX_JUMP) + MAX_JUMP


@compiled
def transitions(jumps: Floats, pull: Floats) -> Floats:
    """Row 0 is the start and row i + 1 is position i. The last column is the sentence's end."""
    size = len(pull)
    moves = np.empty((size + 1, size + 1))
    for origin in range(size + 1):
        total = 0.0
        for position in range(size + 1):
            bucket = _bucket(origin, position)
            weight = jumps[bucket] * (pull[position] if position < size else 1.0)
            if bucket == 0:
                weight /= origin - MAX_JUMP
            elif bucket == 2 * MAX_JUMP:
                weight /= size - origin - MAX_JUMP + 2
            moves[origin, position] = weight
            total += weight
        for position in range(size + 1):
            moves[origin, position] /= total
    return moves


@compiled
def model1(scores: Floats, null: Floats) -> Floats:
    """The probability of each link when all positions are equally likely."""
    length, size = scores.shape
    posterior = np.empty((length, size))
    for token in range(length):
        total = null[token] * size * NULL_PRIOR / (1 - NULL_PRIOR)
        for position in range(size):
            total += scores[token, position]
        for position in range(size):
            posterior[token, position] = scores[token, position] / total
    return posterior


@compiled
def forward_backward(scores: Floats, null: Floats, moves: Floats, jump_counts: Floats) -> Floats:
    """The probability of each link. Adds the expected jumps to `jump_counts`."""
    length, size = scores.shape
    posterior = np.zeros((length, size))
    forward = np.zeros((length + 1, size + 1))
    scale = np.empty(length)
    forward[0, 0] = 1.0
    for token in range(length):
        linked = posterior[token]
        for origin in range(size + 1):
            mass, row = forward[token, origin], moves[origin]
            for position in range(size):
                linked[position] += mass * row[position]
        skip = total = NULL_PRIOR * null[token]
        for position in range(size):
            linked[position] *= (1 - NULL_PRIOR) * scores[token, position]
            total += linked[position]
        scale[token] = total
        forward[token + 1, 0] = forward[token, 0] * skip / total
        for position in range(size):
            linked[position] /= total
            carried = forward[token, position + 1] * skip / total
            forward[token + 1, position + 1] = carried + linked[position]

    backward, ahead = np.empty(size + 1), np.empty(size)
    flow = np.zeros((size + 1, size + 1))
    ending = 0.0
    for origin in range(size + 1):
        ending += forward[length, origin] * moves[origin, size]
    for origin in range(size + 1):
        backward[origin] = moves[origin, size] / ending
        flow[origin, size] = forward[length, origin] / ending
    for token in range(length - 1, -1, -1):
        for position in range(size):
            posterior[token, position] *= backward[position + 1]
            emitted = (1 - NULL_PRIOR) * scores[token, position] / scale[token]
            ahead[position] = backward[position + 1] * emitted
        skip = NULL_PRIOR * null[token] / scale[token]
        for origin in range(size + 1):
            mass, row, flow_row = forward[token, origin], moves[origin], flow[origin]
            total = 0.0
            for position in range(size):
                total += row[position] * ahead[position]
                flow_row[position] += mass * ahead[position]
            backward[origin] = backward[origin] * skip + total
    for origin in range(size + 1):
        for position in range(size + 1):
            expected = flow[origin, position] * moves[origin, position]
            jump_counts[_bucket(origin, position)] += expected
    return posterior


@compiled
def viterbi(scores: Floats, null: Floats, moves: Floats) -> Ints:
    """The position of each token on the likeliest path, or -1 for NULL."""
    length, size = scores.shape
    best, following = np.zeros(size + 1), np.empty(size + 1)
    came_from = np.full((length, size + 1), -1)
    best[0] = 1.0
    for token in range(length):
        skip = NULL_PRIOR * null[token]
        following[0] = top = best[0] * skip
        for position in range(size):
            emitted = (1 - NULL_PRIOR) * scores[token, position]
            value = best[position + 1] * skip
            for origin in range(size + 1):
                candidate = best[origin] * moves[origin, position] * emitted
                if candidate > value:
                    value, came_from[token, position + 1] = candidate, origin
            following[position + 1] = value
            top = max(top, value)
        for state in range(size + 1):
            best[state] = following[state] / top
    state = 0
    for origin in range(size + 1):
        if best[origin] * moves[origin, size] > best[state] * moves[state, size]:
            state = origin
    path = np.full(length, -1)
    for token in range(length - 1, -1, -1):
        if came_from[token, state] >= 0:
            path[token], state = state - 1, came_from[token, state]
    return path


@compiled
def _one_pair(grid: Grid, direction: Direction, pair: int) -> tuple[Floats, Floats, Floats]:
    observed, other = grid.source, grid.target
    if direction.transposed:
        observed, other = other, observed
    null = direction.null[observed[pair] : observed[pair + 1]]
    pull = direction.pull[other[pair] : other[pair + 1]]
    token_step, position_step = (1, len(null)) if direction.transposed else (len(pull), 1)
    scores = np.empty((len(null), len(pull)))
    for token in range(len(null)):
        for position in range(len(pull)):
            cell = grid.cells[pair] + token * token_step + position * position_step
            scores[token, position] = direction.scores[cell]
    return scores, null, pull


@compiled
def posteriors(grid: Grid, direction: Direction, hmm: bool, jump_counts: Floats) -> Floats:
    """The probability that each cell of a batch is a link."""
    result = np.empty(grid.cells[-1])
    for pair in range(len(grid.cells) - 1):
        scores, null, pull = _one_pair(grid, direction, pair)
        if hmm:
            found = forward_backward(scores, null, transitions(direction.jumps, pull), jump_counts)
        else:
            found = model1(scores, null)
        token_step, position_step = (1, len(null)) if direction.transposed else (len(pull), 1)
        for token in range(len(null)):
            for position in range(len(pull)):
                cell = grid.cells[pair] + token * token_step + position * position_step
                result[cell] = found[token, position]
    return result


def best_path(grid: Grid, direction: Direction, hmm: bool, pair: int) -> Ints:
    """The likeliest position of each observed token of one pair, or -1 for NULL."""
    scores, null, pull = _one_pair(grid, direction, pair)
    if hmm:
        return viterbi(scores, null, transitions(direction.jumps, pull))
    found = model1(scores, null)
    return np.where(found.max(axis=1) > 1 - found.sum(axis=1), found.argmax(axis=1), -1)
