import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit import ConfigError, InputError
from nlpkit_align import GoldLinks, format_links, parse_links, score_links, symmetrize

SRC2TGT = parse_links("0-0 1-0 2-2 3-3 5-7 8-2").sure
TGT2SRC = parse_links("0-0 2-2 7-5 5-6 0-9").sure


@pytest.mark.parametrize(
    ("method", "expected"),
    [
        ("src2tgt", "0-0 1-0 2-2 3-3 5-7 8-2"),
        ("tgt2src", "0-0 0-9 2-2 5-6 7-5"),
        ("intersect", "0-0 2-2"),
        ("union", "0-0 0-9 1-0 2-2 3-3 5-6 5-7 7-5 8-2"),
        ("grow", "0-0 1-0 2-2"),
        ("grow-diag", "0-0 1-0 2-2 3-3"),
        ("grow-diag-final", "0-0 0-9 1-0 2-2 3-3 5-6 5-7 7-5 8-2"),
        # 5-6 and 5-7 compete for one source word, and Moses takes tgt2src first.
        ("grow-diag-final-and", "0-0 1-0 2-2 3-3 5-6 7-5"),
    ],
)
def test_the_eight_symmetrisations(method, expected):
    assert format_links(symmetrize(SRC2TGT, TGT2SRC, method)) == expected


def test_growing_goes_on_until_nothing_is_added():
    assert symmetrize([(0, 0), (1, 1), (2, 2)], [(2, 2)], "grow-diag") == [(0, 0), (1, 1), (2, 2)]


one_way = st.dictionaries(st.integers(0, 6), st.integers(0, 6))


@given(one_way, one_way)
def test_the_methods_nest(by_source, by_target):
    def links(method):
        return set(symmetrize(by_source.items(), [(i, j) for j, i in by_target.items()], method))

    assert links("intersect") <= links("grow") <= links("union")
    assert links("intersect") <= links("grow-diag") <= links("grow-diag-final-and")
    assert links("grow-diag") <= links("grow-diag-final") <= links("union")
    for side in (0, 1):
        covered = [{link[side] for link in links(m)} for m in ("grow-diag-final", "union")]
        assert covered[0] == covered[1]


def test_a_wrong_method_lists_the_right_ones():
    with pytest.raises(ConfigError, match=r"did you mean 'intersect'.*grow-diag-final-and"):
        symmetrize([], [], "intersection")


def test_scores_with_sure_and_possible_links():
    gold = [parse_links("0-0 1-1 2?2 3p3"), parse_links("0-1")]
    scores = score_links([[(0, 0), (2, 2), (4, 4)], [(1, 1)]], gold)
    assert scores.precision == pytest.approx(50)
    assert scores.recall == pytest.approx(100 / 3)
    assert scores.f1 == pytest.approx(40)
    assert scores.aer == pytest.approx(100 * (1 - 3 / 7))


def test_scores_of_nothing():
    assert score_links([[]], [GoldLinks({(0, 0)})]).aer == 100
    assert score_links([[]], [GoldLinks(set())]).aer == 0
    with pytest.raises(InputError, match="1 pairs and gold links for 0"):
        score_links([[]], [])


@pytest.mark.parametrize("item", ["1", "1-", "a-b", "1-2-3", "-1-2", "1:2"])
def test_a_bad_link_is_named(item):
    with pytest.raises(InputError, match=f"gold:3: '{item}'"):
        parse_links(f"0-0 {item}", "gold:3")
