import random

import pytest

from nlpkit_translate.cognates import CognateModel


def shifted(word):
    """An invented relative: one letter changes, one splits and one drops at the end."""
    return word.replace("ć", "č").replace("u", "ol").removesuffix("a")


@pytest.fixture(scope="module")
def model():
    rng = random.Random(0)
    syllables = [c + v for c in "ćkmprst" for v in "aeiu"]
    words = ["".join(rng.choices(syllables, k=4)) for _ in range(500)]
    return CognateModel.train([(word, shifted(word)) for word in words] + [("kuka", "xyz")])


@pytest.mark.parametrize("word", ["ćeputa", "maraći", "sukami"])
def test_learns_sound_changes_in_context(model, word):
    assert model.translate(word) == shifted(word)


def test_copies_letters_it_has_not_seen(model):
    assert model.translate("ñeće") == "ñeče"


@pytest.mark.parametrize("word", ["", "ć" * 500])
def test_copies_what_is_no_word(model, word):
    assert model.translate(word) == word


def test_candidates_are_a_ranked_distribution(model):
    shares = [share for _, share in model.candidates("maraća", 4)]
    assert len(shares) > 1
    assert shares == sorted(shares, reverse=True)
    assert sum(shares) == pytest.approx(1)


def test_reloads_with_the_same_candidates(model):
    reloaded = CognateModel.from_files(model.to_files("c"), "c")
    assert reloaded.candidates("ćeputa") == model.candidates("ćeputa")


def test_copies_when_it_had_nothing_to_learn_from():
    assert CognateModel.train([]).translate("word") == "word"
