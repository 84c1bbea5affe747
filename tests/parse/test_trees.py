import itertools

import numpy as np
import pytest

from nlpkit.sentence import find_cycle
from nlpkit_parse.trees import best_trees


def brute_force(scores, length, several_roots):
    trees = (
        heads
        for heads in itertools.product(range(length), repeat=length - 1)
        if not find_cycle(heads) and (several_roots or heads.count(0) == 1)
    )
    return list(max(trees, key=lambda heads: scores[range(1, length), heads].sum()))


@pytest.mark.parametrize("several_roots", [False, True])
def test_the_tree_is_the_best_of_all_trees(several_roots):
    rng = np.random.default_rng(0)
    lengths = rng.integers(2, 7, size=60)
    scores = rng.normal(size=(60, 6, 6)).astype(np.float32)
    scores[::2, :, 0] += 1.5
    heads = best_trees(scores, lengths, several_roots=several_roots)
    for found, arcs, length in zip(heads, scores, lengths, strict=True):
        assert found[1:length].tolist() == brute_force(arcs, length, several_roots)


@pytest.mark.parametrize("spread", [0.0, 1.0])
def test_a_long_sentence_gets_one_tree_even_from_tied_scores(spread):
    scores = spread * np.random.default_rng(0).normal(size=(1, 1001, 1001))
    heads = best_trees(scores, np.array([1001]))[0, 1:].tolist()
    assert heads.count(0) == 1
    assert not find_cycle(heads)


def test_a_long_sentence_keeps_every_best_head_that_it_can():
    scores = np.zeros((1, 400, 400))
    scores[0, np.arange(1, 400), np.arange(399)] = 5
    scores[0, 200, 201] = 9
    heads = best_trees(scores, np.array([400]))[0]
    assert heads[1:].tolist() == list(range(399))


@pytest.mark.parametrize("pull_of_the_root", [-3, 0, 3])
def test_nested_cycles_and_many_roots_give_the_best_tree(pull_of_the_root):
    rng = np.random.default_rng(1)
    scores = rng.normal(size=(30, 6, 6))
    # Words that like each other form cycles, and then cycles of cycles.
    scores += 3 * scores.transpose(0, 2, 1) + 3 * scores
    scores[:, :, 0] += 4 * pull_of_the_root
    for found, arcs in zip(best_trees(scores, np.full(30, 6)), scores, strict=True):
        assert found[1:].tolist() == brute_force(arcs, 6, several_roots=False)


def test_tied_scores_give_one_tree():
    scores = np.random.default_rng(0).integers(2, size=(50, 12, 12)).astype(np.float32)
    for heads in best_trees(scores, np.full(50, 12))[:, 1:].tolist():
        assert heads.count(0) == 1 and not find_cycle(heads)
