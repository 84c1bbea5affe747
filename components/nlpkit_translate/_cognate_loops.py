"""The compiled loops of the cognate model: letter alignment and beam search."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from nlpkit.jit import compiled
from nlpkit_translate.ngram import END, Arrays, Automaton, advance

# One source letter becomes up to three target letters, or none.
MAX_PIECE = 3
# About what a letter costs in the letter model. Paid back, so that dropping letters gains nothing.
LETTER_COST = 2.5
# Hypotheses this far below the best, in natural log units, never recover in practice.
BEAM_MARGIN = 10.0

Ints = NDArray[np.int32]
Floats = NDArray[np.float64]


class Edits(NamedTuple):
    """Source letter `c` has the edits `first[c]` to `first[c + 1] - 1`.

    Each has its symbol in the edit model, and target letters padded with -1.
    """

    first: Ints
    symbols: Ints
    letters: Ints


@compiled
def add_expected_counts(lattice: Ints, weights: Floats, counts: Floats) -> None:
    """Forward-backward. `lattice[i, j, k]` is the edit of letter i into k letters from j."""
    rows, columns = lattice.shape[0], lattice.shape[1]
    forward = np.zeros((rows + 1, columns))
    backward = np.zeros((rows + 1, columns))
    forward[0, 0] = backward[rows, columns - 1] = 1.0
    for i in range(rows):
        for j in range(columns):
            for k in range(min(MAX_PIECE + 1, columns - j)):
                forward[i + 1, j + k] += forward[i, j] * weights[lattice[i, j, k]]
    total = forward[rows, columns - 1]
    if total == 0.0:
        return
    for i in range(rows - 1, -1, -1):
        for j in range(columns):
            for k in range(min(MAX_PIECE + 1, columns - j)):
                onward = weights[lattice[i, j, k]] * backward[i + 1, j + k]
                backward[i, j] += onward
                counts[lattice[i, j, k]] += forward[i, j] * onward / total


@compiled
def best_edits(lattice: Ints, weights: Floats) -> Ints:
    """The edits on the likeliest path through a lattice that has one."""
    rows, columns = lattice.shape[0], lattice.shape[1]
    best = np.full((rows + 1, columns), -np.inf)
    step = np.zeros((rows + 1, columns), np.int32)
    best[0, 0] = 0.0
    for i in range(rows):
        for j in range(columns):
            for k in range(min(MAX_PIECE + 1, columns - j)):
                score = best[i, j] + np.log(weights[lattice[i, j, k]])
                if score > best[i + 1, j + k]:
                    best[i + 1, j + k], step[i + 1, j + k] = score, k
    path = np.empty(rows, np.int32)
    j = columns - 1
    for i in range(rows, 0, -1):
        k = step[i, j]
        j -= k
        path[i - 1] = lattice[i - 1, j, k]
    return path


@compiled
def search(
    word: Ints,
    tables: tuple[Arrays, Arrays, Arrays],
    starts: tuple[int, int],
    letter_weight: float,
    beam: int,
) -> tuple[Ints, Floats]:
    """The best edit sequences for `word`, one a row, and their scores.

    `tables` are the fields of the Edits, of the edit model and of the letter model.
    """
    edits = Edits(*tables[0])
    edit_model, letter_model = Automaton(*tables[1]), Automaton(*tables[2])
    room = beam * np.max(edits.first[1:] - edits.first[:-1])
    parents = np.zeros((len(word), beam), np.int32)
    taken = np.zeros((len(word), beam), np.int32)
    scores, new_scores = np.zeros(beam), np.zeros(room)
    states, new = np.zeros((beam, 2), np.int32), np.zeros((room, 4), np.int32)
    states[0, 0], states[0, 1] = starts
    alive = 1
    for position, letter in enumerate(word):
        made, best = 0, -np.inf
        for parent in range(alive):
            for edit in range(edits.first[letter], edits.first[letter + 1]):
                score, edit_state = advance(edit_model, states[parent, 0], edits.symbols[edit])
                score += scores[parent]
                if score < best - BEAM_MARGIN:
                    continue
                letter_state = states[parent, 1]
                for k in range(MAX_PIECE):
                    if edits.letters[edit, k] >= 0:
                        fit, letter_state = advance(
                            letter_model, letter_state, edits.letters[edit, k]
                        )
                        score += letter_weight * (fit + LETTER_COST)
                if position == len(word) - 1:
                    score += advance(edit_model, edit_state, END)[0]
                    score += letter_weight * advance(letter_model, letter_state, END)[0]
                best = max(best, score)
                new_scores[made] = score
                new[made, 0], new[made, 1] = edit_state, letter_state
                new[made, 2], new[made, 3] = parent, edit
                made += 1
        alive = min(beam, made)
        for rank in range(alive):
            pick = np.argmax(new_scores[:made])
            scores[rank], new_scores[pick] = new_scores[pick], -np.inf
            states[rank, 0], states[rank, 1] = new[pick, 0], new[pick, 1]
            parents[position, rank], taken[position, rank] = new[pick, 2], new[pick, 3]
    paths = np.empty((alive, len(word)), np.int32)
    for rank in range(alive):
        at = rank
        for position in range(len(word) - 1, -1, -1):
            paths[rank, position] = taken[position, at]
            at = parents[position, at]
    return paths, scores[:alive]
