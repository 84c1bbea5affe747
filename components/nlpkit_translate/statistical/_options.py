"""The translations that each method offers the decoder for a word or a phrase."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from nlpkit.memo import Memo
from nlpkit_translate.ngram import NgramModel
from nlpkit_translate.statistical._features import Features
from nlpkit_translate.statistical._guesses import Guesser
from nlpkit_translate.statistical._phrases import MAX_PHRASE, Phrase, Words
from nlpkit_translate.statistical._search import Floats, Ints
from nlpkit_translate.statistical._tables import Tables
from nlpkit_translate.statistical._tokens import CACHE_SIZE, Kind, Link, Token, likeness

MAX_WORD_OPTIONS = 12
# Translations with less than this share of the best one's probability are left out.
MIN_SHARE = 0.003
# A word with this many links needs no guesses.
FREQUENT = 20
# The character method takes a word with this many links whole, as a long character phrase.
MEMORISED = 5
# What each kind of guess is worth, in links.
COGNATE_LINKS, REINFLECTED_LINKS, ANALOGUE_LINKS = 0.4, 0.1, 0.6

_ONE_TO_ONE = ((0, 0),)
_PROTECTED = (Kind.NAME, Kind.MARK, Kind.LITERAL)


class Option(NamedTuple):
    words: Words
    links: tuple[Link, ...]


class Options(NamedTuple):
    """The options of one span, with a row of features and of language model symbols for each."""

    options: list[Option]
    features: Floats
    symbols: Ints


class OptionFinder:
    """Finds options, and keeps those of recent words."""

    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._guesser = Guesser(tables.lexicon, tables.cognates, tables.target)
        self.by_letters = Memo(self._by_letters, CACHE_SIZE)
        self.by_word = Memo(self._by_word, CACHE_SIZE)
        self._cached_phrases = Memo(self._phrases, CACHE_SIZE)

    def by_phrase(self, tokens: Sequence[Token]) -> Options | None:
        if tuple([token.word for token in tokens]) in self._tables.phrases:
            return self._cached_phrases[tuple(tokens)]
        return self.by_word[tokens[0]] if len(tokens) == 1 else None

    def _by_letters(self, token: Token) -> Options:
        lexicon = self._tables.lexicon
        links = lexicon.translations(token)
        if token.kind in (Kind.MARK, Kind.LITERAL):
            return self.by_word[token]
        if sum(links.values()) >= MEMORISED:
            target = lexicon.lookup(token)
            return self._mix(token, {target: links[target]}, {}, {})
        return self._mix(token, {}, self._guesser.cognates(token), {})

    def _by_word(self, token: Token) -> Options:
        links = self._tables.lexicon.translations(token)
        if token.kind in (Kind.MARK, Kind.LITERAL):
            return self._mix(token, links or {token.word: FREQUENT}, {}, {})
        if sum(links.values()) >= FREQUENT:
            return self._mix(token, links, {}, {})
        analogues = {} if token.kind is Kind.NAME else self._guesser.analogues(token.word)
        return self._mix(token, links, self._guesser.cognates(token), analogues)

    def _mix(
        self,
        token: Token,
        links: dict[str, int],
        cognates: dict[str, float],
        analogues: dict[str, float],
    ) -> Options:
        """Options from a word's links, with the guesses added as fractions of a link."""
        plain = token.kind is Kind.WORD
        counts: defaultdict[str, float] = defaultdict(float, links)
        for worth, guesses in (
            (COGNATE_LINKS, cognates),
            (REINFLECTED_LINKS, self._guesser.reinflect(token.word, cognates) if plain else {}),
            (ANALOGUE_LINKS, analogues),
        ):
            for target, share in guesses.items():
                counts[target] += worth * share
        total = sum(counts.values())
        best = sorted(counts, key=lambda target: -counts[target])[:MAX_WORD_OPTIONS]
        rows = []
        for target in best:
            if counts[target] >= MIN_SHARE * counts[best[0]]:
                forward = math.log(counts[target] / total)
                occurrences = self._tables.lexicon.target_counts.get(target, 0)
                backward = min(0.0, math.log(counts[target] / (occurrences + 1)))
                seen = links.get(target, 0)
                phrase = Phrase((target,), _ONE_TO_ONE, seen, forward, backward, forward, backward)
                guessed = cognates.get(target, 0.0), analogues.get(target, 0.0)
                rows.append((phrase, self._features((token,), phrase, *guessed)))
        return self._pack(rows)

    def _phrases(self, tokens: tuple[Token, ...]) -> Options | None:
        rows = [
            (phrase, self._features(tokens, phrase))
            for phrase in self._tables.phrases[tuple([token.word for token in tokens])]
            if self._preserves(tokens, phrase)
        ]
        parts = [self.by_word[tokens[0]]] if len(tokens) == 1 else []
        parts += [self._pack(rows)] if rows else []
        return join(parts) if parts else None

    def _preserves(self, tokens: Sequence[Token], phrase: Phrase) -> bool:
        """Whether each name, number and mark is linked to something that it could become alone."""
        for position, token in enumerate(tokens):
            if token.kind in _PROTECTED:
                linked = {phrase.words[j] for i, j in phrase.links if i == position}
                if not any(option.words[0] in linked for option in self.by_word[token].options):
                    return False
        return True

    def _features(
        self, tokens: Sequence[Token], phrase: Phrase, cognate: float = 0.0, analogue: float = 0.0
    ) -> Features:
        model, names = self._tables.target, self._tables.casing.target_forms
        words, links = phrase.words, phrase.links
        linked = [(tokens[i].word, words[j]) for i, j in links]
        letters = sum(len(token.word) for token in tokens)
        # Extra links within a phrase must not earn extra credit.
        share = min(len(tokens), len(words), len(links)) / len(links)
        return Features(
            forward=phrase.forward,
            backward=phrase.backward,
            lexical_forward=phrase.lexical_forward,
            lexical_backward=phrase.lexical_backward,
            frequency=_out_of_context(model, words),
            likeness=share * sum(likeness[pair] for pair in linked),
            endings=share * sum(math.log(self._guesser.endings.fit(*pair)) for pair in linked),
            stretch=abs(math.log((letters + 1) / (sum(map(len, words)) + 1))),
            cognate=cognate,
            analogue=analogue,
            words=len(words),
            phrases=1,
            guessed=phrase.occurrences == 0,
            seen_once=phrase.occurrences == 1,
            unattested=sum(word not in model for word in words),
            new_names=sum(tokens[i].kind is Kind.WORD and words[j] in names for i, j in links),
            dropped=len(tokens) - len({i for i, _ in links}),
            inserted=len(words) - len({j for _, j in links}),
        )

    def _pack(self, rows: list[tuple[Phrase, Features]]) -> Options:
        encoded = (self._tables.target.encode(phrase.words) for phrase, _ in rows)
        return Options(
            [Option(phrase.words, phrase.links) for phrase, _ in rows],
            np.array([features for _, features in rows], np.float64),
            np.array([row + [-1] * (MAX_PHRASE - len(row)) for row in encoded], np.int32),
        )


def _out_of_context(model: NgramModel, tokens: Iterable[str]) -> float:
    # The automaton's first arcs are those of the empty history, one for each symbol.
    return sum(model.automaton.scores.item(symbol) for symbol in model.encode(tokens))


def join(parts: Sequence[Options]) -> Options:
    return Options(
        [option for part in parts for option in part.options],
        np.concatenate([part.features for part in parts]),
        np.concatenate([part.symbols for part in parts]),
    )
