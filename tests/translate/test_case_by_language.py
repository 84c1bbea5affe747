"""Turkish pairs I with ı and İ with i, on whichever side it is."""

import pytest
from spacy.language import Language

from nlpkit.storage import unpack_data
from nlpkit_translate.ngram import NgramModel
from nlpkit_translate.shallow import Term, generator_model, induce_lexicon, selector_model
from nlpkit_translate.shallow.generator import Generator

FROM_TURKISH, INTO_TURKISH = {"nlp__lang": "tr"}, {"generator__lang": "tr"}


@pytest.mark.parametrize(
    ("word", "entry", "expected"),
    [
        ("Işık/Işık", "ışık/NOUN > kasa", "Kasa"),
        ("IŞIK/IŞIK", "ışık/NOUN > kasa", "Kasa"),
        ("ırmak/ırmak", "Irmak/NOUN > fluvo", "fluvo"),
        ("İt/İt", "it/NOUN > kano", "Kano"),
        ("I\u0307t/I\u0307t", "it/NOUN > kano", "Kano"),
        ("Itı/it", "it/NOUN[form=ıtı] > kano", "Kano"),
    ],
)
def test_entries_match_by_the_source_s_rules(translate, word, entry, expected):
    assert translate(f"{word}/NOUN/Number=Sing", entry, **FROM_TURKISH).text == expected


def test_rules_match_each_side_by_its_own_rules(translate):
    rules = 'transfer mark\n match a:[src.form=ılık lemma=ice]\n set a form="matched"'
    assert translate("Ilık/ılık/X", "ılık > Ice", rules, **FROM_TURKISH).text == "Matched"
    rules = 'transfer mark\n match a:[src.form=ice lemma=ılık]\n set a form="matched"'
    assert translate("Ice/ice/X", "ice > Ilık", rules, **INTO_TURKISH).text == "Matched"


def test_a_stage_that_was_built_before_the_generator_learns_the_target(translate, monkeypatch):
    add = Language.add_pipe

    def add_and_probe(*arguments, **options):
        component = add(*arguments, **options)
        hasattr(component, "model")
        return component

    monkeypatch.setattr(Language, "add_pipe", add_and_probe)
    test_rules_match_each_side_by_its_own_rules(translate)


def test_capitals_are_written_by_the_target_s_rules(translate):
    lexicon = "good > iyi\nwarm > ılık"
    assert translate("Good/good/X warm/warm/X", lexicon, **INTO_TURKISH).text == "İyi ılık"
    assert translate("GOOD/good/X WARM/warm/X", lexicon, **INTO_TURKISH).text == "İYİ ILIK"
    assert translate("GOOD/good/X", lexicon, **FROM_TURKISH).text == "IYI"


def test_trained_stages_fold_by_their_language(words):
    text = [words("Işıklar/ışık/NOUN/Number=Plur İzmir/İzmir/PROPN")] * 3
    selector = selector_model(text, lang="tr")
    assert NgramModel.from_files(selector.files, "lemmas").vocabulary == ["ışık", "izmir"]
    generator = Generator(unpack_data(generator_model(text, lang="tr").files["paradigms"]))
    assert generator.generate("ışık", "NOUN", "Number=Plur").form == "ışıklar"
    assert generator.generate("İzmir", "PROPN").form == "İzmir"


def test_a_generator_from_before_languages_finds_its_own_keys(words):
    text = [words(f"{stem}{end}/{stem}/PROPN/Case=Dat") for stem, end in ENDINGS]
    for lang in (None, "tr"):
        data = dict(Generator.train(text, ["Iraka"], lang=lang).to_data())
        if lang is None:
            del data["case"]
        assert Generator(data).generate("Irak", "PROPN", "Case=Dat").form == "Iraka"


# Most take -e, so only the attested form can decide for -a.
ENDINGS = [("Burak", "e"), ("Durak", "e"), ("Kurak", "a")]


def test_induction_compares_names_by_each_language_s_rules(words):
    pairs = [(words("ILIK/ILIK/PROPN"), words("Ilik/ılık/PROPN"), [(0, 0)])] * 2
    assert induce_lexicon(pairs, {}, {})[0] == []
    (entry,) = induce_lexicon(pairs, {}, {}, source_lang="tr")[0]
    assert entry.target == (Term("ılık", "PROPN"),)
