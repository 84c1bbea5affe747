from copy import deepcopy

import pytest

from nlpkit import InputError
from nlpkit.conllu import read_sentences
from nlpkit.sentence import Sentence
from nlpkit_turkish import IG
from nlpkit_turkish.groups import set_groups, set_links
from nlpkit_turkish.measures import score
from nlpkit_turkish.treebank import read_treebank


def test_each_measure_counts_its_own_errors(samples):
    gold = list(read_sentences(samples / "ig-rows.conllu"))
    system = deepcopy(gold)
    system[0].heads[0] = 3  # the right word, and the wrong IG
    system[0].deprels[3] = "dobj"
    system[1].heads[3] = 1  # punctuation
    scores = score(gold, system)
    # Seven words and two full stops. The two links inside words are in no denominator.
    assert scores["IG-to-IG"] == scores["IG-to-IG, 1-10 IGs"] == pytest.approx(600 / 7)
    assert scores["IG-to-IG labelled"] == pytest.approx(500 / 7)
    assert scores["Word-to-word"] == 100
    assert scores["IG-to-IG with punctuation"] == pytest.approx(700 / 9)
    assert scores["Word-to-word with punctuation"] == pytest.approx(800 / 9)
    assert (scores["Whole sentences"], scores["Whole sentences with punctuation"]) == (50, 0)


@pytest.mark.parametrize("name", ["treebank.xml", "deriv.conll"])
def test_unattached_punctuation_has_no_link_to_score(samples, name):
    gold = read_treebank(samples / name)
    system = deepcopy(gold)
    system[1].heads[2], system[1].heads[0] = 4, 5
    assert score(gold, system)["IG-to-IG with punctuation"] == pytest.approx(700 / 8)


def test_other_cuts_and_tokens_are_matched_by_their_letters(samples):
    gold = read_treebank(samples / "ig-rows.conllu")[:1]
    system = Sentence(["Büyük", "bahçeli", "ev", "satıldı."])
    set_groups(system, 1, [IG("bahç"), IG("eli")])
    set_links(system, [2, 3, 4, 0], [0] * 4)
    scores = score(gold, [system])
    assert (scores["Word-to-word"], scores["IG-to-IG"]) == (50, 25)
    assert scores["IGs F1"] == pytest.approx(200 * 2 / (7 + 5))
    with pytest.raises(InputError, match="the texts differ"):
        score(gold, [Sentence(["Küçük"])])


def test_sentences_are_classed_by_their_igs(analysed):
    sentence = analysed(*["a+Noun^DB+Adj"] * 6)
    set_links(sentence, [2, 3, 4, 5, 6, 0], [0] * 6)
    assert [name for name in score([sentence], [sentence]) if "," in name] == [
        "IG-to-IG, 11-20 IGs"
    ]


def test_data_without_igs_gets_no_figures():
    sentence = Sentence(["a"], heads=[0])
    assert score([sentence], [sentence]) == {}
