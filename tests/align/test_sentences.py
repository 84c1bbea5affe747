import pytest

from nlpkit import ConfigError
from nlpkit_align import align_sentences


def documents(pairs):
    return [" ".join(source) for source, _ in pairs], [" ".join(target) for _, target in pairs]


def test_joined_missing_and_blank_sentences(invent):
    source, target = documents(invent(150)[0])
    target[100:102] = [" ".join(target[100:102])]
    del target[50]
    source.insert(20, " ")
    found = {pair.source: pair.target for pair in align_sentences(source, target)}
    assert found[(19,)] == (19,)
    assert found[(21,)] == (20,)
    assert found[(101, 102)] == (99,)
    assert found[(150,)] == (147,)
    assert not any({20, 51} & set(indices) for indices in found)
    assert len(found) == 148


def test_a_given_lexicon_finds_a_passage_far_off_the_diagonal(invent, aligner):
    source, target = documents(invent(400, seed=2)[0])
    found = align_sentences(source[:280], target[120:], aligner=aligner, threshold=0.9)
    assert len(found) > 150
    assert all(pair.source[0] == pair.target[0] + 120 for pair in found)


def test_the_threshold_drops_doubtful_pairs(invent):
    source, target = documents(invent(12)[0])
    everything = align_sentences(source, target[:5] + target[6:], threshold=0)
    sure = align_sentences(source, target[:5] + target[6:], threshold=0.9)
    assert sure == [pair for pair in everything if pair.confidence >= 0.9] != everything
    with pytest.raises(ConfigError, match="from 0 to 1"):
        align_sentences(source, target, threshold=80)


def test_tiny_and_lopsided_documents():
    assert align_sentences([], ["a"]) == align_sentences(["a"], ["", " "]) == []
    assert [pair[:2] for pair in align_sentences(["Good day."], ["Dober dan."])] == [((0,), (0,))]
    many = [f"{n} " + "x" * (n % 40) for n in range(300)]
    expected = [((n,), (n + 200,)) for n in range(30)]
    assert [pair[:2] for pair in align_sentences(many[200:230], many)] == expected
    assert [pair[1::-1] for pair in align_sentences(many, many[200:230])] == expected
