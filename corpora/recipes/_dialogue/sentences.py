"""Puts the verb phrases of real sentences into other persons and moods."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import product, takewhile

from corpora.recipes._dialogue import words
from corpora.recipes._dialogue.grammar import GRAMMARS, Grammar, Verb
from corpora.recipes._dialogue.words import Word
from nlpkit.sentence import MISSING, Sentence

# The rare persons come oftenest. The others keep a short sentence from being a sign of the rare.
_SPEAKERS = {"1s": 2, "2s": 2, "3s": 3, "1d": 6, "2d": 1, "3d": 3, "1p": 1, "2p": 1, "3p": 1}
_COMMANDED = {"2s": 8, "1d": 1, "2d": 1, "1p": 1, "2p": 2}
_PHRASE_ENDS = frozenset(("PUNCT", "SCONJ", "CCONJ", "AUX", "X", "SYM"))
_LONGEST_PHRASE = 6
_STOP = Word(".", ".", "PUNCT", "Z", MISSING)


def verb_forms(sentences: Iterable[Sentence], lang: str) -> list[Sentence]:
    """The pronouns, and the present and imperative of each verb whose present is in the text.

    Each form comes once, as a sentence of its own.
    """
    grammar = GRAMMARS[lang]
    seen: defaultdict[tuple[str, bool], Counter[tuple[Verb, Word]]] = defaultdict(Counter)
    for sentence in sentences:
        for word in words.words_of(sentence):
            if verb := words.present_verb(grammar, word):
                third = words.statement(grammar, word, verb, "3s")
                seen[verb.lemma, "Polarity=Neg" in word.feats][verb, third] += 1
    made = [words.pronoun(grammar, key[:2], key[2]) for key in grammar.pronouns]
    for counts, person in product(seen.values(), grammar.present_endings):
        verb, word = counts.most_common(1)[0][0]
        made += (make(grammar, word, verb, person) for make in (words.statement, words.command))
    return [words.sentence_of(word) for word in made if word]


def dialogue(sentences: Iterable[Sentence], lang: str) -> list[Sentence]:
    """About one short sentence for each main verb of these. They need not make sense."""
    grammar, chance, made = GRAMMARS[lang], random.Random(0), []
    adverbs: list[Word] = []
    negation: list[Word] = []
    for sentence in sentences:
        own = list(words.words_of(sentence))
        adverbs += [word for word in own[:1] if word.upos == "ADV"]
        negation = negation or [word for word in own if word.form == "ne"][:1]
        for at, word in enumerate(own):
            if word.upos != "VERB":
                continue
            adverb = [chance.choice(adverbs)] if adverbs and chance.random() < 0.3 else []
            negated = chance.random() < 0.15 and "Polarity" not in word.feats
            for first, *others in _openings(grammar, word, adverb, negation * negated, chance):
                first = first._replace(form=first.form.capitalize())
                made.append(words.sentence_of(first, *others, *_phrase(own[at + 1 :]), _STOP))
    return made


def _phrase(following: list[Word]) -> list[Word]:
    """What goes with a verb, short of a subject or another clause, which would not agree."""

    def belongs(word: Word) -> bool:
        is_clause = word.upos == "VERB" and "VerbForm=Inf" not in word.feats
        return not (word.upos in _PHRASE_ENDS or is_clause or "Case=Nom" in word.feats)

    phrase = list(takewhile(belongs, following[:_LONGEST_PHRASE]))
    while phrase and phrase[-1].upos not in ("NOUN", "PROPN", "ADV", "VERB"):
        phrase.pop()
    return phrase


def _openings(
    grammar: Grammar, word: Word, before: list[Word], negation: list[Word], chance: random.Random
) -> Iterator[list[Word]]:
    """The starts of sentences, each up to and with a new form of the verb."""

    def draw(weights: Mapping[str, int]) -> str:
        persons = [person for person in weights if person in grammar.present_endings]
        return chance.choices(persons, [weights[person] for person in persons])[0]

    person = draw(_SPEAKERS)
    gender = chance.choice([g for g in "mf" if person[1] + g in words.PARTICIPLE_ENDINGS])
    # Only its pronoun tells the second person dual from the third.
    if person == "2d" or chance.random() < 0.2:
        before = list(filter(None, [words.pronoun(grammar, person, gender)]))
    if verb := words.present_verb(grammar, word):
        said = words.statement(grammar, word, verb, person)
        if before or not _reads_as_command(grammar, word, verb, said.form):
            yield [*before, *negation, said]
        order = words.command(grammar, word, verb, draw(_COMMANDED))
        if order and _reads_as_command(grammar, word, verb, order.form):
            yield [*negation, order]
    elif grammar.auxiliaries and chance.random() < 0.3:
        done = words.participle(grammar, word, person[1], gender)
        if done:
            helper = words.auxiliary(grammar, chance.choice(list(grammar.auxiliaries)), person)
            yield [*before, helper, done] if before else [done, helper]


def _reads_as_command(grammar: Grammar, word: Word, verb: Verb, form: str) -> bool:
    """At the head of a sentence, *kupi* is "buy!" and *govori* is "he speaks".

    Only Slovene tags give the aspect. Where it is unknown, a form that could be a statement is one.
    """
    persons = grammar.present_endings
    if form not in [grammar.imperative(verb, person) for person in persons]:
        return False
    if form not in [grammar.present(verb, person) for person in persons]:
        return True
    return "Aspect=Perf" in word.feats and not form.endswith(("va", "ta", "mo"))
