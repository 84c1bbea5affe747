"""Letters, tokens and lemmas for a language with no annotation."""

import itertools
from functools import partial

import pytest

from nlpkit.sentence import Multiword, Sentence
from nlpkit.spelling import Spelling
from nlpkit_parse.lemmatizer import Lemmatizer
from nlpkit_transfer._lemmas import induce_lemmatizer
from nlpkit_transfer._raw_text import read_raw
from nlpkit_transfer._respelling import Respelling
from nlpkit_transfer._tokens import fitted, is_one_sentence

fit = partial(fitted, case=Spelling())

LATIN = ["ubuduće", "će", "naša", "vlada", "čuvati", "svaku", "kuću", "i", "školu"]
CYRILLIC = ["убудуће", "ће", "наша", "влада", "чувати", "сваку", "кућу", "и", "школу"]


def test_letters_are_learnt_from_text_that_translates_nothing():
    respelling = Respelling(LATIN, CYRILLIC[::-1] * 60, "a", "b")
    assert respelling.changes_script
    assert [respelling.word(word) for word in ("Naša", "ŠKOLU", "čuvati", "3.")] == [
        *("Наша", "ШКОЛУ", "чувати", "3.")
    ]
    within_a_script = Respelling(LATIN, [word.replace("v", "w") for word in LATIN] * 60, "a", "b")
    assert not within_a_script.changes_script
    assert within_a_script.word("vlada") == "wlada"


def test_no_translated_word_mixes_two_scripts():
    mended = Respelling(LATIN, CYRILLIC * 60, "a", "b").mended
    assert [mended(word) for word in ("убудćе", "Vлада", "Linux", "3-ће")] == [
        *("убудће", "Влада", "Linux", "3-ће")
    ]


def cut(text):
    """`+` joins two tokens with no space."""
    parts = [chunk.split("+") for chunk in text.split()]
    misc = [m for part in parts for m in [*["SpaceAfter=No"] * (len(part) - 1), "_"]]
    return Sentence([form for part in parts for form in part], misc=misc)


def test_the_targets_abbreviations_keep_their_stops_if_the_sources_do():
    text = [cut("glej str+. pet in str+. šest zdaj+."), cut("to je vse+. in še malo+.")]
    assert [s.forms for s in fit(text, [cut("vidi npr. ovo i ono+.")])] == [
        ["glej", "str.", "pet", "in", "str.", "šest", "zdaj", "."],
        text[1].forms,
    ]
    assert fit(text, [cut("vidi npr+. ovo i ono+.")]) == text


def test_the_tokenizer_learns_no_sentence_end_from_headlines_or_double_lines():
    lines = ["Vse je tu+.", "Je+? rekla+.", "Naslov brez pike", "Vse je tu+. Nič ni tam+."]
    assert [is_one_sentence(cut(line)) for line in lines] == [True, True, False, False]


def test_an_apostrophe_that_the_source_lacks_is_a_letter():
    text = [cut("п+'+ять '+слів+'")] * 20
    assert fit(text, [cut("pet riječi")])[0].forms == ["п'ять", "'", "слів", "'"]
    assert fit(text, [cut("l+'+ami")] * 20) == text


def test_only_the_sources_own_multiword_tokens_are_split():
    def two(first, second):
        return Sentence([first, second], multiwords=[Multiword(0, 2, first + second)])

    found = fit([two("ab", "y"), two("ryb", "y")], [two("ab", "y")])
    assert [sentence.forms for sentence in found] == [["ab", "y"], ["ryby"]]


def test_lemmas_take_the_targets_endings_and_not_the_sources():
    def nouns(stems, *endings):
        return [
            Sentence([stem + ending], [stem + endings[0]], ["NOUN"], feats=[f"Case={case}"])
            for stem, (case, ending) in itertools.product(stems.split(), enumerate(endings))
        ]

    source = [*nouns("rib žab sov", "a", "u"), Sentence(["."], ["$."], ["PUNCT"])]
    text = [Sentence(s.forms, [], s.upos, feats=s.feats) for s in nouns("koz kur lip", "e", "o")]
    lemmatizer = Lemmatizer(induce_lemmatizer(source, text, "xx"))
    tags = [*[("NOUN", "_", "Case=1")] * 2, ("PUNCT", "_", "_")]
    assert lemmatizer.predict(["kozo", "mačko", "."], tags) == ["koze", "mačke", "."]


WRAPPED = [
    "A first sentence that is long enough to be broken",
    "in two. A second one is here as well, and it too",
    "ends.",
]
LINES = [
    "A first sentence that is long enough to be broken.",
    "A second one that is as long as the first one is.",
]


@pytest.mark.parametrize(("lines", "expected"), [(WRAPPED, [" ".join(WRAPPED)]), (LINES, LINES)])
def test_raw_text_may_be_hard_wrapped(tmp_path, lines, expected):
    (tmp_path / "text.sl").write_text("\n".join(lines))
    assert list(read_raw(tmp_path / "text.sl")) == expected
