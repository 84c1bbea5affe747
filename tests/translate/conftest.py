"""An invented target language: nouns have a gender, and a plural in -s or -n."""

import pytest

import nlpkit
from nlpkit.docs import to_doc
from nlpkit.sentence import Sentence
from nlpkit_translate.cognates import CognateModel
from nlpkit_translate.shallow import generator_model, lexicon_model, parse_lexicon, selector_model

TARGET = [
    "roda/rod/ADJ/Gender=Fem kasa/kasa/NOUN/Gender=Fem|Number=Sing",
    "rodo/rod/ADJ/Gender=Masc kano/kano/NOUN/Gender=Masc|Number=Sing",
    "kasan/kasa/NOUN/Gender=Fem|Number=Plur kanos/kano/NOUN/Gender=Masc|Number=Plur",
    "kasam/kasa/NOUN/Case=Dat|Gender=Fem|Number=Sing",
    "kanom/kano/NOUN/Case=Dat|Gender=Masc|Number=Sing",
    "riva/riva/NOUN/Gender=Fem|Number=Sing banko/banko/NOUN/Gender=Masc|Number=Sing",
    *["fluvo/fluvo/NOUN/Gender=Masc|Number=Sing riva/riva/NOUN/Gender=Fem|Number=Sing"] * 9,
    *["moni/moni/NOUN/Gender=Masc|Number=Sing banko/banko/NOUN/Gender=Masc|Number=Sing"] * 9,
]
INDUCED = """
house/NOUN > kasa
dog/NOUN > kano
red/ADJ > rod
river/NOUN > fluvo
money/NOUN > moni
bank/NOUN > banko (0.6), riva (0.4)
"""


def parse_words(text):
    """Words are form/lemma/UPOS/FEATS/HEAD/DEPREL, cut short at will. `~` glues one to the next."""
    rows = []
    for word in text.split():
        form, *rest = word.removesuffix("~").split("/")
        defaults = [form.lower(), "NOUN" if form[0].isalpha() else "PUNCT", "_", "", "_"]
        lemma, upos, feats, head, deprel = [*rest, *defaults[len(rest) :]]
        misc = "SpaceAfter=No" if word.endswith("~") else "_"
        rows.append((form, lemma, upos, "_", feats, int(head) if head else None, deprel, "_", misc))
    return Sentence(*map(list, zip(*rows, strict=True)))


@pytest.fixture(scope="session")
def words():
    return parse_words


@pytest.fixture(scope="session")
def toy_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("toy")
    target = [parse_words(text) for text in TARGET]
    lexicon_model(parse_lexicon(INDUCED), CognateModel.train([]), target).to_disk(
        folder / "lexicon"
    )
    selector_model(target).to_disk(folder / "selector")
    generator_model(target).to_disk(folder / "generator")
    (folder / "toy.cfg").write_text(
        '[nlp]\nlang = "xx"\npipeline = ["lexicon", "selector", "structure", "generator"]\n'
        '[components]\n[components.structure]\nfactory = "nlpkit_structure"\n'
        + "".join(
            f'[components.{name}]\nfactory = "nlpkit_{name}"\nmodel = "{name}"\n'
            for name in ("lexicon", "selector", "generator")
        )
    )
    return folder


@pytest.fixture
def toy(toy_folder, tmp_path):
    """Loads the toy pipeline with a user's lexicon and rules."""

    def load(lexicon="", rules="", **overrides):
        (tmp_path / "my.lex").write_text(lexicon, encoding="utf-8")
        (tmp_path / "my.rules").write_text(rules, encoding="utf-8")
        settings = {"lexicon.user_lexicons": str(tmp_path / "my.lex")}
        for stage in ("selector", "structure", "generator"):
            settings[f"{stage}.user_rules"] = str(tmp_path / "my.rules")
        settings |= {key.replace("__", "."): value for key, value in overrides.items()}
        return nlpkit.load(toy_folder / "toy.cfg", settings, keep="tags")

    return load


@pytest.fixture
def translate(toy):
    def run(text, lexicon="", rules="", **overrides):
        nlp = toy(lexicon, rules, **overrides)
        return nlp(to_doc(nlp.vocab, map(parse_words, text.split("\n"))))

    return run
