import random

import pytest

from nlpkit.sentence import Sentence
from nlpkit_translate.shallow import Term, induce_lexicon
from nlpkit_translate.shallow.generator import Generator
from nlpkit_translate.shallow.lexemes import Lexemes


@pytest.fixture(scope="module")
def generator(words):
    text = """
        tops/top/NOUN/Number=Plur cups/cup/NOUN/Number=Plur mice/mouse/NOUN/Number=Plur
        boxes/box/NOUN/Number=Plur Top/top/NOUN/Number=Sing
        unkind/kind/ADJ/Polarity=Neg bats/bat/NOUN/Number=Plur vetoes/veto/NOUN/Number=Plur
        mottos/motto/NOUN/Number=Plur
        sang/sing/VERB/Person=1|Tense=Past
        walked/walk/VERB/Person=1|Tense=Past walkedst/walk/VERB/Person=2|Tense=Past
        jumped/jump/VERB/Person=1|Tense=Past jumpedst/jump/VERB/Person=2|Tense=Past
    """
    return Generator.train([words(text)], ["potatoes", "photos", "sangst"])


@pytest.mark.parametrize(
    ("lemma", "upos", "feats", "form"),
    [
        ("mouse", "NOUN", "Number=Plur", "mice"),
        ("top", "NOUN", "Number=Sing", "top"),
        ("fox", "NOUN", "Number=Plur", "foxes"),
        ("fair", "ADJ", "Polarity=Neg", "unfair"),
        ("potato", "NOUN", "Number=Plur", "potatoes"),
        ("photo", "NOUN", "Number=Plur", "photos"),
        ("sing", "VERB", "Person=2|Tense=Past", "sangst"),
    ],
)
def test_generates_known_forms_and_guesses_the_rest(generator, lemma, upos, feats, form):
    assert generator.generate(lemma, upos, feats).form == form


def test_foreign_features_give_way_to_the_target_s_own(generator):
    assert generator.generate("cup", "NOUN", "Case=Loc|Number=Plur")[:2] == ("cups", "Number=Plur")


def test_learns_which_features_are_lexical(words):
    text = " ".join(
        f"x/{lemma}/NOUN/Case={case}|Gender={gender}"
        for lemma, gender in (("mesa", "Fem"), ("libro", "Masc"))
        for case in ("Nom", "Gen", "Dat")
    )
    assert Lexemes.train([words(text)]).features("rosa", "NOUN") == (("Gender", "Fem"),)


def test_induces_entries_from_links_and_from_cognates():
    rng = random.Random(0)
    stems = sorted({"".join(rng.choices(["ka", "lu", "mi", "to", "re"], k=4)) for _ in range(200)})
    pairs = [(stem + "ć", stem + "č") for stem in stems]
    linked = [*pairs[1:], *[("pas", "hund")] * 3]

    def sentence(lemma):
        return Sentence([lemma], [lemma], ["NOUN"])

    entries, _ = induce_lexicon(
        [(sentence(a), sentence(b), [(0, 0)]) for a, b in linked],
        {Term(pairs[0][0], "NOUN"): 1, Term("nothing", "NOUN"): 1},
        {Term(pairs[0][1], "NOUN"): 1},
    )
    lexicon = {entry.source[0].lemma: entry.target[0].lemma for entry in entries}
    assert lexicon == dict([*pairs, ("pas", "hund")])


def test_a_guess_takes_its_stem_from_the_form_with_most_values_in_common(words):
    text = """
        loved/love/VERB/VerbForm=Part loves/love/VERB/Number=Sing|Person=3|Tense=Pres
        loven/love/VERB/Number=Plur|Person=1|Tense=Pres
        moved/move/VERB/VerbForm=Part goen/move/VERB/Number=Plur|Person=1|Tense=Pres
    """
    generator = Generator.train([words(text)])
    assert generator.generate("move", "VERB", "Number=Sing|Person=3|Tense=Pres").form == "goes"


def test_a_guess_keeps_the_stem_of_its_degree(words):
    text = """
        tallo/tall/ADJ/Case=Dat|Degree=Pos|Number=Plur
        tallero/tall/ADJ/Case=Dat|Degree=Cmp|Number=Plur
        tallera/tall/ADJ/Case=Nom|Degree=Cmp|Number=Sing
        goodo/good/ADJ/Case=Dat|Degree=Pos|Number=Plur
        bettera/good/ADJ/Case=Nom|Degree=Cmp|Number=Sing
    """
    generator = Generator.train([words(text)])
    assert generator.generate("good", "ADJ", "Case=Dat|Degree=Cmp|Number=Plur").form == "bettero"
