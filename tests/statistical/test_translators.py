"""The four methods on two made-up languages: a close relative and a stranger."""

import dataclasses
import random
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sacrebleu.metrics import CHRF

from nlpkit import ConfigError, InputError, ModelError
from nlpkit.files import read_lines
from nlpkit.sentence import Sentence
from nlpkit.storage import StoredModel
from nlpkit_translate.statistical import METHODS, StatisticalModel
from nlpkit_translate.statistical._phrases import build_table

GUESSING = ("char", "word", "phrase")
CYRILLIC = str.maketrans("abdegiklmnoprstuvABDKMNPRST", "абдегиклмнопрстувАБДКМНПРСТ")

NOUNS = {"dog": "kuro", "cat": "mesi", "bird": "tavu", "fish": "polo", "horse": "digan"}
ADJECTIVES = {"big": "ema", "old": "ruk", "red": "sil"}
VERBS = {"sees": "naba", "hears": "gote", "ignores": "ve lisu"}


def stranger_pairs(count):
    """Adjectives after nouns, one verb of two words, and other quotation marks."""
    draw = random.Random(0)

    def noun_phrase():
        noun, adjective = draw.choice([*NOUNS]), draw.choice([*ADJECTIVES, None, None])
        if adjective:
            return f"{adjective} {noun}", f"{NOUNS[noun]} {ADJECTIVES[adjective]}"
        return noun, NOUNS[noun]

    pairs = []
    for _ in range(count):
        (a, x), (b, y), verb = noun_phrase(), noun_phrase(), draw.choice([*VERBS])
        if draw.random() < 0.2:
            b, y = f"“ {b} ”", f"« {y} »"
        sides = f"{a} {verb} {b} .", f"{x} {VERBS[verb]} {y} ."
        pairs.append(tuple(side.capitalize().split() for side in sides))
    return pairs


def relative_pairs(respell):
    draw = random.Random(0)
    syllables = [c + v for c in "bdgklmnprstv" for v in ("a", "o", "u", "ije")]
    words = ["".join(draw.choices(syllables, k=3)) for _ in range(300)]
    sentences = [draw.choices(words, k=5) for _ in range(90)]
    return [(sentence, [*map(respell, sentence)]) for sentence in sentences]


def run(model, method, text):
    return next(model.translator(method).translate([Sentence(text.split())]))


def say(model, method, text):
    return " ".join(run(model, method, text).target.forms)


@pytest.fixture(scope="module")
def stranger():
    return StatisticalModel.train(stranger_pairs(300), [])


@pytest.fixture(scope="module")
def relative():
    pairs = relative_pairs(lambda word: word.replace("ije", "e"))
    pairs += [(["vlakova"], ["zugena"]), (["kosa"], ["las"]), (["kosa"], ["srp"])] * 2
    text = [["mleko", "zugenu"], ["dolg", "las"], ["oster", "srp"], ["ana", "Berlinu"]]
    return StatisticalModel.train(pairs, text)


def test_lookup_keeps_the_order_and_copies_unknown_words(stranger):
    assert say(stranger, "lookup", "Big dog sees zebra .") == "Ema kuro naba zebra ."


def test_word_reorders_and_leaves_the_capital_in_front(stranger):
    translation = run(stranger, "word", "Big dog sees cat .")
    assert translation.target.forms == ["Kuro", "ema", "naba", "mesi", "."]
    assert translation.links == [(0, 1), (1, 0), (2, 2), (3, 3), (4, 4)]


def test_phrase_renders_one_word_as_two(stranger):
    assert say(stranger, "phrase", "Dog ignores old cat .") == "Kuro ve lisu mesi ruk ."


def test_phrase_keeps_the_links_inside_its_phrases(stranger):
    pair, links = (["looks", "at"], ["ve", "lisu"]), [(0, 0), (0, 1), (1, 1)]
    tables = dataclasses.replace(stranger._tables, phrases=build_table([pair] * 5, [links] * 5))
    translation = run(StatisticalModel(tables, stranger._weights), "phrase", "dog looks at cat")
    assert translation.target.forms == ["kuro", "ve", "lisu", "mesi"]
    assert translation.links == [(0, 0), (1, 1), (1, 2), (2, 2), (3, 3)]


def test_tuning_follows_the_dev_pairs():
    def trained(choice):
        pairs = [(["a", "b"], ["x", "often"])] * 5 + [(["a", "b"], ["x", "seldom"])] * 4
        pairs += [(["a"], ["x"])] * 5
        return StatisticalModel.train(pairs, dev=[(["a", "b"], ["x", choice])] * 30)

    assert say(trained("often"), "word", "a b") == "x often"
    assert say(trained("seldom"), "word", "a b") == "x seldom"


@pytest.mark.parametrize("method", GUESSING)
def test_unknown_words_become_cognates(relative, method):
    assert say(relative, method, "mlijeko") == "mleko"
    assert say(relative, method, "Mlijeko") == "Mleko"
    assert say(relative, "lookup", "mlijeko") == "mlijeko"


@pytest.mark.parametrize("method", ["word", "phrase"])
def test_an_unseen_form_borrows_the_stem_of_a_known_one(relative, method):
    assert say(relative, method, "vlakovu") == "zugenu"


@pytest.mark.parametrize("method", ["word", "phrase"])
def test_the_language_model_chooses(relative, method):
    assert say(relative, method, "dolg kosa") == "dolg las"
    assert say(relative, method, "oster kosa") == "oster srp"


@pytest.mark.parametrize("method", METHODS)
def test_names_numbers_and_marks_survive(relative, method):
    text = "ana ( Bijelo , McDijen ; NATO ) 3,5 % A4 <b> a@dije.hr"
    assert say(relative, method, text) == text


@pytest.mark.parametrize("method", METHODS)
def test_capitals_and_quotation_marks(stranger, method):
    assert say(stranger, method, "Dog sees “ Cat ” .") == "Kuro naba « Mesi » ."
    assert say(stranger, method, "DOG SEES CAT .") == "KURO NABA MESI ."
    assert say(stranger, method, "dog sees cat") == "kuro naba mesi"


@pytest.mark.parametrize("method", GUESSING)
def test_another_script_is_learnt_for_words_and_names(method):
    model = StatisticalModel.train(relative_pairs(lambda word: word.translate(CYRILLIC)))
    assert say(model, method, "doba , Marko 12 λόγος") == "доба , Марко 12 λόγος"


def test_the_languages_own_spelling_rules_apply():
    pairs = [(["ruka"], ["el"]), (["dva"], ["iki"]), (["čaj"], ["çay"])]
    model = StatisticalModel.train(pairs, source_lang="sr", target_lang="tr")
    assert say(model, "lookup", "Два c\u030caj , Београд") == "İki çay , Beograd"


WORDS = st.sampled_from([*NOUNS, *ADJECTIVES, *VERBS, "Dog", ".", "“", ",", "7"])


@pytest.mark.parametrize("method", METHODS)
@given(forms=st.lists(WORDS | st.text(min_size=1, max_size=50), max_size=12))
def test_any_sentence_gets_words_and_valid_links(stranger, method, forms):
    (translation,) = stranger.translator(method).translate([Sentence(forms)])
    links, target = translation.links, translation.target.forms
    assert all(target) and bool(target) == bool(forms)
    assert links == sorted(set(links))
    assert all(0 <= i < len(forms) and 0 <= j < len(target) for i, j in links)
    assert target.count("7") == forms.count("7")
    if method != "phrase":
        assert [i for i, _ in links] == sorted(j for _, j in links) == list(range(len(forms)))
        assert len(target) == len(forms)
    if method in ("lookup", "char"):
        assert all(i == j for i, j in links)


@pytest.mark.parametrize("count", [1, 20])
def test_a_tiny_bitext_is_enough(count):
    pairs = [(["dog"], ["kuro"]), *stranger_pairs(count - 1), ([], ["x"])]
    model = StatisticalModel.train(pairs, [[]], dev=[])
    assert [say(model, method, "dog") for method in ("lookup", "word", "phrase")] == ["kuro"] * 3


def test_a_reloaded_model_translates_the_same(stranger, tmp_path):
    stranger.to_stored().to_disk(tmp_path)
    kind, version = StatisticalModel.kind, StatisticalModel.version
    again = StatisticalModel.from_stored(
        StoredModel.from_disk(tmp_path, kind=kind, version=version)
    )
    sentences = [Sentence([*source, "Horses", "birds"]) for source, _ in stranger_pairs(20)]
    for method in METHODS:
        expected = list(stranger.translator(method).translate(sentences))
        assert list(again.translator(method).translate(sentences)) == expected


def test_errors_name_the_cause(stranger):
    with pytest.raises(ConfigError, match=r"'phrases'.*phrase"):
        stranger.translator("phrases")
    with pytest.raises(InputError, match="nothing to train on"):
        StatisticalModel.train([(["a"], [])])
    with pytest.raises(InputError, match="dev pair 1: expected two lists"):
        StatisticalModel.train([(["a"], ["b"])], dev=[("a b", "c d")])
    with pytest.raises(InputError, match="target sentence 1: expected a list"):
        StatisticalModel.train([(["a"], ["b"])], ["c d"])
    with pytest.raises(ModelError, match="damaged"):
        StatisticalModel.from_stored(dataclasses.replace(stranger.to_stored(), files={}))


def test_real_text_is_translated_better_than_it_is_copied(data):
    def bitext(split):
        sides = (read_lines(data / f"bitext/hr-sl.{split}.{lang}") for lang in ("hr", "sl"))
        return [[re.findall(r"\w+|\S", x) for x in pair] for pair in zip(*sides, strict=True)]

    def chrf(outputs):
        return CHRF().corpus_score([*map(" ".join, outputs)], [references]).score

    pairs, dev = bitext("train"), bitext("dev")
    references = [" ".join(target) for _, target in dev]
    model = StatisticalModel.train(pairs[:1000], dev=pairs[1000:1050])
    scores = {"copy": chrf(source for source, _ in dev)}
    for method in METHODS:
        translations = model.translator(method).translate(Sentence(source) for source, _ in dev)
        scores[method] = chrf(translation.target.forms for translation in translations)
    assert min(scores[method] for method in METHODS) > scores["copy"] + 5
    assert scores["phrase"] > scores["lookup"] + 1
