import pytest
from hypothesis import given
from hypothesis import strategies as st

import nlpkit
from nlpkit import ConfigError
from nlpkit.testing import check_component
from nlpkit.views import output_text
from nlpkit_parse.pieces import piece_spans
from nlpkit_zulu.syllables import Syllabifier


@pytest.fixture(scope="module")
def nlp():
    return nlpkit.load("zu-syllables")


@pytest.fixture(scope="module")
def by_vowel():
    return nlpkit.load("zu-syllables", {"syllabifier.mode": "vowel"})


def cut(nlp, word):
    return nlp.get_pipe("syllabifier").model.segment([word])[0]


@pytest.mark.parametrize(
    "expected", ["i si Sa nskri t", "u mfa na", "i -A NC", "2020", "i i nko mo"]
)
def test_the_vowel_rule(by_vowel, expected):
    assert cut(by_vowel, expected.replace(" ", "")) == expected.split()


@pytest.mark.parametrize(
    "expected",
    [
        *("u m fa na", "U m the tho", "ngo m bu zo", "u m phe ki", "m fo we thu", "ba ya m si za"),
        *("ha mba", "i mfe ne", "i zi mpa hla", "i nko mba", "u mu ntu", "i si Sa nskri t"),
        *("i - ANC", "i ANC", "a ma - SMS", "SABC", "i - UNESCO", "U M FA NA"),
        *("ngo - 2020", "R 1,500.50", "...", "Kwa Zu lu - Na ta li", "bo mvu", "Bo mvu"),
        *("U Ma di ba", "E Go li", "U M nu", "FAQ s"),
        *("ca fe\u0301 ni", "u\xad m fa\u200b na"),
    ],
)
def test_the_linguistic_mode(nlp, expected):
    assert cut(nlp, expected.replace(" ", "")) == expected.split(" ")


@given(word=st.text(st.one_of(st.sampled_from("aeumbMAİß-1.\u0301\xad"), st.characters())))
def test_syllables_rejoin(nlp, by_vowel, word):
    for pipeline in (nlp, by_vowel):
        pieces = cut(pipeline, word)
        assert "".join(pieces) == word
        assert all(pieces) or not word


def test_offsets_and_text_output(nlp):
    doc = nlp("Umfana  ufunda\te-UNESCO.")
    spans = [span for token in doc if not token.is_space for span in piece_spans(token)]
    expected = ["U", "m", "fa", "na", "u", "fu", "nda", "e", "-", "UNESCO", "."]
    assert [doc.text[start:end] for start, end in spans] == expected
    assert output_text(doc) == "U m fa na  u fu nda\te-UNESCO."


def test_another_language_needs_only_config(tmp_path):
    (tmp_path / "sw.cfg").write_text(
        '[nlp]\nlang = "sw"\npipeline = ["syllabifier"]\n\n'
        '[components.syllabifier]\nfactory = "nlpkit_syllabifier"\nseparator = "."\n'
        'syllabic = ["^m(?=[^aeiouwb])"]\nexceptions = ["n.chi", "dak.ta.ri"]\n'
    )
    doc = nlpkit.load(tmp_path / "sw.cfg")("mtoto mwalimu nchi daktari")
    assert output_text(doc) == "m.to.to mwa.li.mu n.chi dak.ta.ri"
    assert Syllabifier(vowels="ay").segment(["byla", "beli"]) == [["by", "la"], ["beli"]]


@pytest.mark.parametrize(
    "settings", [{"mode": "paper"}, {"vowels": ""}, {"syllabic": ["(m"]}, {"exceptions": ["a-b"]}]
)
def test_a_bad_setting_is_named(settings):
    with pytest.raises(ConfigError, match=next(iter(settings))):
        Syllabifier(**settings)


def test_the_component_behaves(nlp):
    check_component(nlp, "syllabifier", ["Umfana uyafunda -", "UMFANA ubona i-ANC."])
