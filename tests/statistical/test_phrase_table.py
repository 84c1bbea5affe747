import itertools
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit_translate.statistical._phrases import DISCOUNT, build_table, extract


def spans(length, limit):
    return [(a, b) for a, b in itertools.combinations(range(length + 1), 2) if b - a <= limit]


@given(st.data(), st.integers(1, 7), st.integers(1, 7), st.integers(1, 7))
def test_extraction_equals_its_definition(draw, rows, columns, limit):
    cells = list(itertools.product(range(rows), range(columns)))
    links = draw.draw(st.sets(st.sampled_from(cells), max_size=7))
    consistent = [
        (a, b, c, d)
        for a, b in spans(rows, limit)
        for c, d in spans(columns, limit)
        if any(a <= i < b for i, _ in links) and all((a <= i < b) == (c <= j < d) for i, j in links)
    ]
    assert sorted(extract(rows, columns, links, limit)) == consistent


def test_scores_are_discounted_relative_frequencies():
    pairs = [("ab", "yx"), ("ab", "yx"), ("ab", "zx"), ("cb", "yx")]
    best, second = build_table(pairs, [[(0, 1), (1, 0)]] * 4)["a", "b"]
    assert (best.words, best.links, second.words) == (("y", "x"), ((0, 1), (1, 0)), ("z", "x"))
    assert math.exp(best.forward) == pytest.approx((2 - DISCOUNT) / 3)
    assert math.exp(second.backward) == pytest.approx(1 - DISCOUNT)
    # p(y | b) and p(x | a), with one added to each denominator.
    assert math.exp(best.lexical_forward) == pytest.approx(3 / 5 * 3 / 4)


@pytest.mark.parametrize("extra, kept", [(",", True), ("b", True), ("7", False), ("(", False)])
def test_a_phrase_adds_no_number_or_bracket(extra, kept):
    table = build_table([(["a"], [extra, "x"])], [[(0, 1)]])
    assert (("a",) in table) == kept
