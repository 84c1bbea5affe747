"""The model-written forms, and the bundled generators that learn from them."""

from functools import cache

import pytest

import nlpkit
from corpora.recipes._inflection import written_forms
from nlpkit_translate.shallow.lexemes import Lexemes

load = cache(nlpkit.load)


def forms_of(words, lang, text, xpos):
    sentence = words(text)
    sentence.xpos[:] = xpos
    made = written_forms([sentence], lang, Lexemes.train([sentence]))
    return {(s.lemmas[0], s.xpos[0]): (s.forms[0], s.feats[0]) for s in made}


def test_one_superlative_gives_both_degrees_with_soft_endings(words):
    text = "najvećoj/velik/ADJ/Case=Dat|Degree=Sup|Gender=Fem|Number=Sing"
    forms = forms_of(words, "hr", text, ["Agsfsdy"])
    assert forms["velik", "Agcnsgy"] == ("većeg", "Case=Gen|Degree=Cmp|Gender=Neut|Number=Sing")
    assert forms["velik", "Agsfsiy"][0] == "najvećom"
    assert ("velik", "Agcmsny") not in forms


def test_a_determiner_keeps_its_own_features_in_every_cell(words):
    text = "tvoja/tvoj/DET/Case=Nom|Gender=Fem|Number=Sing|Person=2"
    forms = forms_of(words, "sl", text, ["Ps2fsns"])
    assert forms["tvoj", "Ps2nsas"] == ("tvoje", "Case=Acc|Gender=Neut|Number=Sing|Person=2")
    assert forms["tvoj", "Ps2mdds"][0] == "tvojima"


def test_principal_parts_take_the_aspect_of_the_text(words):
    text = " ".join(f"x/tepsti/VERB/Aspect=Imp|Person={person}" for person in "123")
    forms = forms_of(words, "sl", text, ["Vmp"] * 3)
    assert forms["tepsti", "Vmpr3p"][0] == "tepejo"
    assert forms["tepsti", "Vmpp-pf"] == (
        "teple",
        "Aspect=Imp|Gender=Fem|Number=Plur|VerbForm=Part",
    )


@pytest.mark.parametrize(
    ("pipeline", "source", "expected"),
    [
        ("sl-hr-mt", "Spil je vso vodo.", "Popio je svu vodu."),
        ("sl-hr-mt", "Govorim o svoji hčeri.", "Govorim o svojoj kćeri."),
        ("sl-hr-mt", "Učitelji omenijo knjigo.", "Učitelji spomenu knjigu."),
        ("sl-hr-mt", "Živijo v večjih hišah.", "Žive u većim kućama."),
        ("sl-hr-mt", "Gremo k babici v Španijo.", "Idemo k baki u Španjolsku."),
        ("sl-sr-mt", "Pridem konec septembra.", "Dođem krajem septembra."),
        ("hr-sl-mt", "To su isti ljudi.", "To so isti ljudje."),
        ("hr-sl-mt", "Razgovaram s boljim učenicima.", "Pogovarjam se z boljšimi učenci."),
    ],
)
def test_irregular_forms_from_raw_text(pipeline, source, expected):
    assert load(pipeline)(source).text == expected
