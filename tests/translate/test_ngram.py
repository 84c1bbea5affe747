import math
import random

import pytest

from nlpkit import ConfigError
from nlpkit_translate.ngram import END, UNKNOWN, NgramModel, advance


def corpus(size):
    rng = random.Random(1)
    words = [f"w{i}" for i in range(30)]
    weights = [1 / rank for rank in range(1, 31)]
    return [rng.choices(words, weights, k=rng.randrange(8)) for _ in range(size)]


@pytest.mark.parametrize("order", [1, 2, 4])
@pytest.mark.parametrize("size", [0, 3, 200])
def test_every_state_is_a_distribution(order, size):
    model = NgramModel.train(corpus(size), order=order)
    symbols = [UNKNOWN, END, *model.encode(model.vocabulary)]
    for state in range(min(150, len(model.automaton.backoff_states))):
        total = sum(math.exp(advance(model.automaton, state, s)[0]) for s in symbols)
        assert total == pytest.approx(1, abs=0.005)


def test_matches_a_worked_example():
    # Continuation counts are a 1, b 1, c 1 and the end 2; with discounts 0.5 and 1, half of the
    # mass is spread over five symbols. After "a", b and c were each seen once.
    model = NgramModel.train([["a", "b"], ["a", "c"]], order=2)
    unigram = 0.5 / 5 + 0.5 / 5
    expected = math.log(unigram) + math.log(0.5 / 2 + 0.5 * unigram)
    assert model.score(["a", "b"], start=False, end=False) == pytest.approx(expected, abs=0.01)


def test_a_word_of_one_context_is_unlikely_in_others():
    sentences = [["san", "marino"]] * 9 + [[first, "town"] for first in ("old", "big", "my")]
    model = NgramModel.train(sentences, order=2)
    assert model.score(["new", "town"], end=False) > model.score(["new", "marino"], end=False)


def test_reloads_with_the_same_scores():
    model = NgramModel.train(corpus(50))
    reloaded = NgramModel.from_files(model.to_files("lm"), "lm")
    assert [reloaded.score(row) for row in corpus(60)] == [model.score(row) for row in corpus(60)]


def test_rare_tokens_become_unknown():
    model = NgramModel.train([["a", "a", "b"]], min_count=2)
    assert "a" in model
    assert model.encode(["b"]) == [UNKNOWN]


def test_refuses_order_zero():
    with pytest.raises(ConfigError, match="order"):
        NgramModel.train([], order=0)
