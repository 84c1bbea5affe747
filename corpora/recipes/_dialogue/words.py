"""Tagged words, with MSDs and features that agree."""

from collections.abc import Iterator
from typing import NamedTuple

from corpora.recipes._dialogue.grammar import Grammar, Verb
from nlpkit.sentence import MISSING, Sentence
from nlpkit_translate.shallow import with_features

NUMBERS = {"s": "Sing", "d": "Dual", "p": "Plur"}
GENDERS = {"m": "Masc", "f": "Fem", "n": "Neut", "-": MISSING}
_TENSES = {"r": "Pres", "f": "Fut", "m": MISSING}
# The masculine singular does not follow from the other forms.
PARTICIPLE_ENDINGS = {"sf": "la", "dm": "la", "df": "li", "pm": "li", "pf": "le"}


class Word(NamedTuple):
    form: str
    lemma: str
    upos: str
    xpos: str
    feats: str


def words_of(sentence: Sentence) -> Iterator[Word]:
    return map(Word, sentence.forms, sentence.lemmas, sentence.upos, sentence.xpos, sentence.feats)


def sentence_of(*words: Word) -> Sentence:
    forms, lemmas, upos, xpos, feats = map(list, zip(*words, strict=True))
    return Sentence(forms, lemmas, upos, xpos, feats)


def present_verb(grammar: Grammar, word: Word) -> Verb | None:
    """The verb, if the word is a regular main verb in the present tense."""
    code = word.xpos[grammar.form_position :]
    if word.upos != "VERB" or not code.startswith("r"):
        return None
    return grammar.verb_of(word.form, word.lemma, code[1:3])


def _finite(grammar: Grammar, word: Word, form: str, kind: str, person: str) -> Word:
    at = grammar.form_position
    feats = with_features(
        word.feats,
        Mood="Imp" if kind == "m" else "Ind",
        Tense=_TENSES[kind],
        Person=person[0],
        Number=NUMBERS[person[1]],
    )
    xpos = word.xpos[:at] + kind + person + word.xpos[at + 3 :]
    return word._replace(form=form, xpos=xpos, feats=feats)


def statement(grammar: Grammar, word: Word, verb: Verb, person: str) -> Word:
    return _finite(grammar, word, grammar.present(verb, person), "r", person)


def command(grammar: Grammar, word: Word, verb: Verb, person: str) -> Word | None:
    form = grammar.imperative(verb, person)
    if not form or "Polarity=Neg" in word.feats:
        return None
    plain = word._replace(
        xpos=word.xpos[: grammar.form_position], feats=with_features(word.feats, Polarity=MISSING)
    )
    return _finite(grammar, plain, form, "m", person)


def auxiliary(grammar: Grammar, msd: str, person: str) -> Word:
    at = grammar.form_position
    form = dict(zip(grammar.present_endings, grammar.auxiliaries[msd].split(), strict=True))[person]
    feats = with_features("VerbForm=Fin", Polarity="Neg" if msd.endswith("y") else "Pos")
    word = Word(form, "biti", "AUX", msd[: at + 1] + person + msd[at + 1 :], feats)
    return _finite(grammar, word, form, msd[at], person)


def participle(grammar: Grammar, word: Word, number: str, gender: str) -> Word | None:
    kept = word.xpos[: grammar.form_position] + "p"
    if not (word.xpos.startswith(kept) and word.form[-2:] in PARTICIPLE_ENDINGS.values()):
        return None
    return word._replace(
        form=word.form[:-2].lower() + PARTICIPLE_ENDINGS[number + gender],
        xpos=f"{kept}-{number}{gender}",
        feats=with_features(word.feats, Number=NUMBERS[number], Gender=GENDERS[gender]),
    )


def pronoun(grammar: Grammar, person: str, gender: str) -> Word | None:
    own = gender if person + gender in grammar.pronouns else "-"
    if person + own not in grammar.pronouns:
        return None
    form, lemma = grammar.pronouns[person + own].split()
    feats = with_features(
        "Case=Nom|PronType=Prs", Gender=GENDERS[own], Number=NUMBERS[person[1]], Person=person[0]
    )
    return Word(form, lemma, "PRON", f"Pp{person[0]}{own}{person[1]}n", feats)
