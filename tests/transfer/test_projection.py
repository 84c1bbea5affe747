import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nlpkit import InputError
from nlpkit.sentence import Sentence, find_cycle
from nlpkit_transfer.projection import DUMMY, project

SOURCE = Sentence(
    ["the", "dog", "has", "eaten"],
    upos=["DET", "NOUN", "AUX", "VERB"],
    feats=["_", "Number=Sing", "_", "Tense=Past"],
    heads=[2, 4, 4, 0],
    deprels=["det", "nsubj", "aux", "root"],
)


def arcs(text, links, **options):
    pairs = [tuple(map(int, link.split("-"))) for link in links.split()]
    projection = project(SOURCE, Sentence(text.split()), pairs, **options)
    sentence = projection.sentence
    rows = zip(sentence.forms, sentence.heads, sentence.deprels, projection.sure, strict=True)
    return " ".join(f"{form}/{head}/{label}{'?' * (not sure)}" for form, head, label, sure in rows)


@pytest.mark.parametrize(
    ("text", "links", "expected"),
    [
        ("d c b a", "0-3 1-2 2-1 3-0", "d/0/root c/1/aux b/1/nsubj a/3/det"),
        ("pas pojeo", "0-0 1-0 2-1 3-1", "pas/2/nsubj pojeo/0/root"),
        ("pas je pojeo", "1-0 3-1 3-2", "pas/3/nsubj je/3/dep? pojeo/0/root"),
        ("pas je pojeo", "1-0 2-1 2-2 3-1 3-2", "pas/3/nsubj je/3/dep? pojeo/0/root"),
        ("pas već pojeo", "1-0 3-2", "pas/3/nsubj već/3/dep? pojeo/0/root"),
        ("taj pojeo", "0-0 3-1", "taj/2/nsubj? pojeo/0/root"),
        ("taj pas je", "0-0 1-1 2-2", "taj/2/det pas/0/root? je/2/aux?"),
        ("a b", "", "a/0/root? b/1/dep?"),
    ],
    ids=[
        *("one to one", "many to one", "one to many", "many to many"),
        *("unaligned target", "unaligned source", "unaligned root", "no links"),
    ],
)
def test_each_kind_of_link(text, links, expected):
    assert arcs(text, links) == expected


def test_dummies_can_be_kept():
    assert arcs("pas je pojeo", "1-0 3-1 3-2 0-0 2-1", keep_dummies=True) == (
        f"pas/4/nsubj je/4/dep? pojeo/4/dep? {DUMMY}/0/root"
    )


def test_tags_carry_over_and_guesses_are_left_out_of_the_partial_tree():
    target = Sentence(["pas", "već", "pojeo"], upos=["_", "ADV", "_"])
    projection = project(SOURCE, target, [(1, 0), (3, 2)], labels={"ADV": "advmod"})
    assert projection.sentence.upos == ["NOUN", "ADV", "VERB"]
    assert projection.sentence.feats == ["Number=Sing", "_", "Tense=Past"]
    assert projection.sentence.deprels[1] == "advmod"
    assert projection.partial().heads == [3, None, 0]
    assert projection.coverage == pytest.approx(2 / 3)


def test_a_link_outside_the_pair_is_named():
    with pytest.raises(InputError, match="the link 1-5 is outside a pair of 4 and 1 words"):
        project(SOURCE, Sentence(["pas"]), [(1, 5)])


@st.composite
def aligned_pairs(draw):
    size, length = draw(st.integers(1, 8)), draw(st.integers(1, 8))
    order = draw(st.permutations(range(size)))
    heads = [0] * size
    for rank, word in enumerate(order[1:], 1):
        earlier = st.sampled_from([head + 1 for head in order[:rank]])
        heads[word] = draw(earlier | earlier | st.none())
    deprels = ["_" if head is None else "dependent" if head else "root" for head in heads]
    links = draw(st.sets(st.tuples(st.integers(0, size - 1), st.integers(0, length - 1))))
    return Sentence(["s"] * size, heads=heads, deprels=deprels), Sentence(["t"] * length), links


@settings(max_examples=600)
@given(aligned_pairs(), st.booleans())
def test_any_alignment_gives_a_valid_tree(pair, keep_dummies):
    tree = project(*pair, keep_dummies=keep_dummies).sentence
    assert tree.forms[: len(pair[1])] == pair[1].forms
    assert keep_dummies or len(tree) == len(pair[1])
    assert all(0 <= head <= len(tree) for head in tree.heads)
    assert tree.heads.count(0) == 1
    assert not find_cycle(tree.heads)
    assert [label == "root" for label in tree.deprels] == [head == 0 for head in tree.heads]
