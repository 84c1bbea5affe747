"""Persons, moods and negated verbs that the treebanks hardly have, in model-written sentences."""

from functools import cache

import pytest

import nlpkit
from corpora.recipes._dialogue import dialogue, verb_forms

load = cache(nlpkit.load)
HR_SL, SL_HR = "hr-sl-mt", "sl-hr-mt"


@pytest.mark.parametrize(
    ("pipeline", "source", "expected"),
    [
        (SL_HR, "Midva greva v kino.", "Mi idemo u kino."),
        (SL_HR, "Živiva v Ljubljani.", "Živimo u Ljubljani."),
        (SL_HR, "Vidva gresta v šolo.", "Vi idete u školu."),
        (SL_HR, "Jutri bova šla v trgovino.", "Sutra ćemo ići u trgovinu."),
        (SL_HR, "Povej mi resnico.", "Reci mi istinu."),
        (SL_HR, "Odpri vrata.", "Otvori vrata."),
        (SL_HR, "Država potrebuje denar.", "Država treba novac."),
        (HR_SL, "Donesi mi čašu vode.", "Prinesi mi kozarec vode."),
        (HR_SL, "Pomozi susjedu.", "Pomagaj sosedu."),
        (HR_SL, "Nemoj plakati.", "Ne jokaj."),
        (HR_SL, "Pišem domaću zadaću.", "Pišem domačo nalogo."),
    ],
)
def test_the_dual_and_the_imperative_from_raw_text(pipeline, source, expected):
    assert load(pipeline)(source).text == expected


@pytest.mark.parametrize(
    ("pipeline", "sources", "rest", "targets"),
    [
        (
            SL_HR,
            "Nočem Nočeš Noče Nočeva Nočeta Nočemo Nočete Nočejo",
            "čakati",
            "Neću,Nećeš,Neće,Nećemo,Neće,Nećemo,Nećete,Neće",
        ),
        (
            SL_HR,
            "Nisem Nisi Ni Nisva Nista Nismo Niste Niso",
            "v šoli",
            "Nisam,Nisi,Nije,Nismo,Nisu,Nismo,Niste,Nisu",
        ),
        (
            SL_HR,
            "Nimam Nimaš Nima Nimava Nimata Nimamo Nimate Nimajo",
            "časa",
            "Nemam,Nemaš,Nema,Nemamo,Nemaju,Nemamo,Nemate,Nemaju",
        ),
        (HR_SL, "Neću Nećeš Neće Nećemo Nećete", "čekati", "Ne bom,Ne boš,Ne bo,Ne bomo,Ne boste"),
        (HR_SL, "Nisam Nisi Nije Nismo Niste Nisu", "u školi", "Nisem,Nisi,Ni,Nismo,Niste,Niso"),
        (HR_SL, "Nemam Nemaš Nemamo Nemate Nemaju", "vremena", "Nimam,Nimaš,Nimamo,Nimate,Nimajo"),
    ],
)
def test_a_negated_verb_stays_negated_in_every_person(pipeline, sources, rest, targets):
    for source, target in zip(sources.split(), targets.split(","), strict=True):
        assert load(pipeline)(f"{source} {rest}.").text.startswith(f"{target} ")


def present(words, lang, form, lemma):
    """A sentence of one verb, in the first person plural."""
    sentence = words(f"{form}/{lemma}/VERB/Mood=Ind|Number=Plur|Person=1|Tense=Pres|VerbForm=Fin")
    sentence.xpos = [{"hr": "Vmr1p", "sl": "Vmbr1p"}[lang]]
    return sentence


@pytest.mark.parametrize(
    ("lang", "form", "lemma", "expected"),
    [
        ("sl", "delamo", "delati", {"r1d": "delava", "r3p": "delajo", "m2s": "delaj"}),
        ("sl", "gremo", "iti", {"r3d": "gresta", "r2p": "greste", "m1d": "pojdiva"}),
        ("sl", "pečemo", "peči", {"r2s": "pečeš", "m2p": "pecite"}),
        ("sl", "moramo", "morati", {"r1s": "moram", "m2s": None}),
        ("hr", "kupujemo", "kupovati", {"r1s": "kupujem", "m2s": "kupuj", "r3p": None}),
        ("hr", "možemo", "moći", {"r1s": "mogu", "r2s": "možeš", "m2s": None}),
    ],
)
def test_verb_forms_follow_from_one_present_form(words, lang, form, lemma, expected):
    made = verb_forms([present(words, lang, form, lemma)], lang)
    forms = {s.xpos[0][-3:]: s.forms[0] for s in made if s.lemmas == [lemma]}
    assert {code: forms.get(code) for code in expected} == expected


def test_a_made_up_verb_agrees_with_its_pronoun(words):
    made = dialogue([present(words, "sl", "delamo", "delati")] * 300, "sl")
    said = {" ".join(sentence.forms) for sentence in made}
    assert {"Delava .", "Delaj .", "Midva delava .", "Vidve delata ."} <= said
    for sentence in made:
        if sentence.upos[0] == "PRON":
            pronoun, verb = sentence.xpos[:2]
            assert verb[-2:] == pronoun[2] + pronoun[4]
