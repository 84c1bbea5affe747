"""The compiled loops against brute force."""

from functools import cache
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit_align import _hmm, _spelling
from nlpkit_align._lattice import Grid, Lattice, Side
from nlpkit_align._nesting import INNER_NULL, Nesting, nest

# The last shape has jumps beyond the longest that has a weight of its own.
SHAPES = [(1, 1), (1, 4), (4, 1), (3, 3), (5, 2), (4, 4), (3, 12)]


def random_case(length, size, seed):
    generator = np.random.default_rng([length, size, seed])
    scores, null = generator.lognormal(0, 2, (length, size)), generator.lognormal(1, 2, length)
    moves = _hmm.transitions(generator.random(2 * _hmm.MAX_JUMP + 1), generator.random(size))
    return scores, null, moves


def every_path(scores, null, moves):
    """Each path with its weight and the jumps that it makes."""
    length, size = scores.shape
    for path in product(range(-1, size), repeat=length):
        weight, last, jumps = 1.0, -1, []
        for token, position in enumerate(path):
            if position < 0:
                weight *= _hmm.NULL_PRIOR * null[token]
            else:
                weight *= (
                    (1 - _hmm.NULL_PRIOR) * moves[last + 1, position] * scores[token, position]
                )
                jumps.append(position - last)
                last = position
        yield path, weight * moves[last + 1, size], [*jumps, size - last]


def link_probabilities(paths, shape):
    expected = np.zeros((shape[0], shape[1] + 1))
    for path, weight, _ in paths:
        expected[range(len(path)), path] += weight
    return expected[:, :-1] / sum(weight for _, weight, _ in paths)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("shape", SHAPES)
def test_forward_backward_and_viterbi(shape, seed):
    case = random_case(*shape, seed)
    paths = list(every_path(*case))
    total = sum(weight for _, weight, _ in paths)
    counts, expected = np.zeros((2, 2 * _hmm.MAX_JUMP + 1))
    for _, weight, jumps in paths:
        buckets = np.clip(jumps, -_hmm.MAX_JUMP, _hmm.MAX_JUMP) + _hmm.MAX_JUMP
        np.add.at(expected, buckets, weight / total)
    assert np.allclose(_hmm.forward_backward(*case, counts), link_probabilities(paths, shape))
    assert np.allclose(counts, expected)
    assert tuple(_hmm.viterbi(*case)) == max(paths, key=lambda path: path[1])[0]


@pytest.mark.parametrize("shape", SHAPES)
def test_model1_is_the_hmm_with_even_jumps(shape):
    scores, null, moves = random_case(*shape, 0)
    paths = list(every_path(scores, null, np.full_like(moves, 1 / shape[1])))
    assert np.allclose(_hmm.model1(scores, null), link_probabilities(paths, shape))


def test_long_jumps_share_one_weight():
    moves = _hmm.transitions(np.ones(2 * _hmm.MAX_JUMP + 1), np.ones(30))
    assert np.allclose(moves.sum(axis=1), 1)
    from_15 = moves[16]
    assert from_15[15 + _hmm.MAX_JUMP :].sum() == pytest.approx(from_15[16])
    assert from_15[: 16 - _hmm.MAX_JUMP].sum() == pytest.approx(from_15[16])


def test_a_long_sentence_does_not_underflow():
    scores = np.full((300, 300), 1e-12) + np.eye(300) * 1e-6
    case = scores, np.full(300, 1e-12), _hmm.transitions(_hmm.first_jumps(), np.ones(300))
    assert np.diag(_hmm.forward_backward(*case, np.zeros(2 * _hmm.MAX_JUMP + 1))).min() > 0.99
    assert _hmm.viterbi(*case).tolist() == list(range(300))


def test_the_inner_model_sums_over_unit_alignments():
    owners = np.array([0, 0, 1], np.int32), np.array([0, 1, 1, 1], np.int32)
    words, units = (Grid(*np.array([[0, i], [0, j], [0, i * j]])) for i, j in ((2, 2), (3, 4)))
    unit_scores = np.random.default_rng(0).lognormal(size=(2, 12))
    scores, within, _ = nest(Nesting(words, units, *owners), unit_scores)
    for way, i, j in product(range(2), repeat=3):
        block = np.ix_(owners[0] == i, owners[1] == j)
        table, found = (each[way].reshape(3, 4)[block] for each in (unit_scores, within))
        if way == 0:
            table, found = table.T, found.T
        weights = np.c_[table * (1 - INNER_NULL) / table.shape[1], [INNER_NULL] * len(table)]
        paths = [
            (path, weights[range(len(table)), path].prod(), None)
            for path in product(range(-1, table.shape[1]), repeat=len(table))
        ]
        assert scores[way, 2 * i + j] == pytest.approx(sum(weight for _, weight, _ in paths))
        assert np.allclose(found, link_probabilities(paths, table.shape))


sentences = st.lists(st.text("abc", min_size=1, max_size=70), min_size=1, max_size=4)


@given(st.lists(st.tuples(sentences, sentences), min_size=1, max_size=3))
def test_cells_name_their_words_and_their_spelling_prior(pairs):
    @cache
    def common(a, b):
        if not a or not b:
            return 0
        return 1 + common(a[1:], b[1:]) if a[0] == b[0] else max(common(a[1:], b), common(a, b[1:]))

    lattice = Lattice(*(Side.encode(side) for side in zip(*pairs, strict=True)))
    numbered = [
        (lattice.source.types[i], lattice.target.types[j])
        for i, j in zip(lattice.pair_source, lattice.pair_target, strict=True)
    ]
    assert len(set(numbered)) == len(numbered)
    assert [numbered[cell] for cell in lattice.cells] == [w for p in pairs for w in product(*p)]
    for words, prior in zip(numbered, _spelling.spelling_prior(lattice), strict=True):
        a, b = sorted((word[: _spelling.MAX_LETTERS] for word in words), key=len)
        similarity = 1 if a == b else 2 * common(a, b) / (len(a) + len(b) + 1)
        bonus = _spelling.SIMILARITY_WEIGHT * max(similarity - _spelling.CHANCE_SIMILARITY, 0)
        by_length = _spelling.USUAL_LENGTH_RATIO * (len(a) + 1) / (len(b) + 1)
        assert prior == pytest.approx(np.exp(bonus) * by_length**_spelling.LENGTH_WEIGHT, rel=1e-4)
