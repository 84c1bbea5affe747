"""Lexical transfer: looks each word up, longest entry first, and keeps all its translations."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import product
from operator import attrgetter
from typing import NamedTuple

from nlpkit.memo import Memo
from nlpkit.sentence import MISSING
from nlpkit_translate.cognates import CognateModel
from nlpkit_translate.shallow import _features
from nlpkit_translate.shallow._draft import (
    COGNATE,
    COPY,
    UNKNOWN_ORIGINS,
    Analysis,
    Draft,
    Languages,
    Option,
    Target,
    Word,
    lookup_key,
)
from nlpkit_translate.shallow._lines import UPOS
from nlpkit_translate.shallow.lexemes import Lexemes
from nlpkit_translate.shallow.lexicon import RANK_DECAY, Entry, Term

NEVER_INFLECTED = frozenset(("PUNCT", "SYM", "X"))
INDUCED = "induced.lex"
_LETTER_CLASSES = NEVER_INFLECTED | {"NOUN", "PROPN", "ADJ", "NUM"}
NO_WORD = "not a word"
# A condition on the form counts as this many on features.
_FORM_CONDITIONS = 2
_NO_KEYS: frozenset[str] = frozenset()
is_word = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*").fullmatch

# A word's lemma and form, as entries name them.
_Keys = tuple[str, ...]


class _Rank(NamedTuple):
    """Of the entries that fit, only those of the highest rank count."""

    layer: int
    conditions: int
    classes: int


class _Ranked(NamedTuple):
    rank: _Rank
    entry: Entry


@dataclass(slots=True)
class _Blank:
    """A target word before it has its features, which are its source's with these `changes`."""

    lemma: str
    upos: str
    changes: _features.Changes
    form: str
    links: tuple[int, ...]

    def filled(self, words: Sequence[Analysis]) -> Target:
        feats = _features.updated[words[self.links[0]].feats, self.changes]
        return Target(self.lemma, self.upos, feats, self.form, self.links)


@dataclass(slots=True)
class _Plan:
    """What an entry makes of any words that it fits."""

    blanks: list[_Blank]
    weight: float
    place: str

    def option(self, words: Sequence[Analysis]) -> Option:
        targets = tuple([blank.filled(words) for blank in self.blanks])
        return Option(targets, self.weight, self.place)


@dataclass(slots=True)
class _Reading:
    """What is known of a `source` word alone. `next_keys` may follow it in a phrase.

    If its first option is a `single` word, rule sets keep that word's `signatures` here for the
    next occurrence.
    """

    source: Analysis
    keys: _Keys
    next_keys: frozenset[str]
    options: list[Option]
    single: Target | None
    unknown: bool
    signatures: dict[int, bytes]

    def word(self, at: int) -> Word:
        """The `single` word, for the source word at this place."""
        assert self.single
        lemma, upos, feats, form, _ = self.single
        word = Word(self.source, lemma, upos, feats, form, [at], at, at + 1, self.unknown)
        word.options, word.signatures = self.options, self.signatures
        return word


def _add_translation(draft: Draft, options: list[Option], start: int, end: int) -> None:
    words = draft.expand(options[0], start, end, options)
    draft.words += words
    if draft.trace is not None:
        others = "".join(f"; or {option.lemmas}" for option in options[1:])
        draft.log(
            "lexicon", " ".join(draft.source.forms[start:end]), words, options[0].origin + others
        )


def with_part_of_speech(lemma: str, upos: str) -> str:
    """A lemma as the cognate model reads it: its ending depends on the word class, given last."""
    return lemma + chr(0xE000 + (UPOS.index(upos) if upos in UPOS else len(UPOS)))


def _pairing(source: Sequence[Analysis], target: Sequence[Term]) -> list[tuple[int, ...]]:
    """The source words of each target word, led by the one whose features it takes.

    Words of the same class pair off in order. The rest are linked among themselves, or else to
    the first content word that has a partner.
    """
    free = list(range(len(source)))
    links: list[list[int]] = []
    for term in target:
        links.append([i for i in free if source[i].upos == term.upos][:1])
        free = [i for i in free if i not in links[-1]]
    paired = [own for own in links if own]
    main = max(paired, key=lambda own: len(source[own[0]].feats), default=[0])
    for own in links:
        if not own:
            own.append(free.pop(0) if free else main[0])
    if links:
        (main if paired else links[-1]).extend(free)
    return [tuple(own) for own in links]


class LexicalTransfer:
    """A later layer of entries hides an earlier one's translations of the same words."""

    def __init__(
        self,
        layers: Iterable[Iterable[Entry]],
        lexemes: Lexemes,
        cognates: CognateModel | None,
        languages: Languages,
    ) -> None:
        self._lexemes, self._cognates = lexemes, cognates
        self._case = languages.cases().source
        self._words: dict[str, list[_Ranked]] = {}
        self._phrases: dict[str, dict[str, list[_Ranked]]] = {}
        self._longest = 0
        for layer, entries in enumerate(layers):
            for entry in entries:
                self._add(entry, layer)
        self._readings = Memo(self._reading)
        self._plans_for_lemma = Memo.of_arguments(self._unconditional_plans)
        self._cognate = Memo.of_arguments(self._respell, 30_000)

    def _add(self, entry: Entry, layer: int) -> None:
        keys, conditions, classes = [], 0, 0
        for term in entry.source:
            keys.append(lookup_key(term.lemma, self._case))
            conditions += len(term.features) + (_FORM_CONDITIONS if term.form else 0)
            classes += 1 if term.upos else 0
        ranked = _Ranked(_Rank(layer, conditions, classes), entry)
        if len(keys) == 1:
            self._words.setdefault(keys[0], []).append(ranked)
        else:
            self._longest = max(self._longest, len(keys))
            self._phrases.setdefault(keys[0], {}).setdefault(keys[1], []).append(ranked)

    def __call__(self, draft: Draft) -> None:
        readings = self._readings.each(draft.analyses)
        if draft.trace is not None:
            draft.trace.append(f"{'source':<9} {draft.source.text}")
            for word in draft.analyses:
                draft.log("analysis", word.form, [Word(word, word.lemma, word.upos, word.feats)])
        done = 0
        for start, end, markup in draft.verbatim:
            self._look_up(draft, readings, done, start)
            draft.words.append(draft.as_typed(start, end, markup=markup))
            typed = draft.source.forms[start:end]
            draft.log("lexicon", " ".join(typed), typed, "as typed")
            done = end
        self._look_up(draft, readings, done, len(readings))

    def _reading(self, word: Analysis) -> _Reading:
        lemma_key, form_key = lookup_key(word.lemma, self._case), lookup_key(word.form, self._case)
        keys = (lemma_key,) if lemma_key == form_key else (lemma_key, form_key)
        next_keys = _NO_KEYS
        for key in keys:
            if key in self._phrases:
                next_keys = next_keys.union(self._phrases[key])
        if not (options := self._word_options(word, lemma_key)):
            options = [self._fall_back(word, lemma_key, form_key)]
        targets, _, origin = options[0]
        single = targets[0] if len(targets) == 1 else None
        return _Reading(word, keys, next_keys, options, single, origin in UNKNOWN_ORIGINS, {})

    def _look_up(self, draft: Draft, readings: list[_Reading], start: int, stop: int) -> None:
        """No phrase reaches past `stop`."""
        analyses, tracing = draft.analyses, draft.trace is not None
        while start < stop:
            reading, end, phrase = readings[start], start + 1, None
            if (
                reading.next_keys
                and end < stop
                and not reading.next_keys.isdisjoint(readings[end].keys)
            ):
                reach = slice(start, min(stop, start + self._longest))
                phrase = self._phrase(analyses[reach], readings[reach])
            if phrase or tracing or reading.single is None:
                length, options = phrase or (1, reading.options)
                end = start + length
                _add_translation(draft, options, start, end)
            else:
                draft.words.append(reading.word(start))
            start = end

    def _phrase(
        self, words: list[Analysis], readings: list[_Reading]
    ) -> tuple[int, list[Option]] | None:
        """The length and the translations of the longest phrase that `words` begin with."""
        by_length: dict[int, list[_Ranked]] = {}
        for first, second in product(readings[0].keys, readings[1].keys):
            for ranked in self._phrases.get(first, {}).get(second, ()):
                terms = ranked.entry.source
                if len(terms) <= len(words) and all(map(self._names, terms, readings)):
                    by_length.setdefault(len(terms), []).append(ranked)
        for length in sorted(by_length, reverse=True):
            if plans := self._plans(by_length[length], words[:length]):
                return length, [plan.option(words) for plan in plans]
        return None

    def _names(self, term: Term, reading: _Reading) -> bool:
        """A word of a phrase that is given no part of speech may be a form in place of a lemma."""
        keys = reading.keys[:1] if term.upos else reading.keys
        return lookup_key(term.lemma, self._case) in keys

    def _accepts(self, term: Term, word: Analysis) -> bool:
        if term.upos not in ("", word.upos):
            return False
        if term.form and lookup_key(term.form, self._case) != lookup_key(word.form, self._case):
            return False
        features = _features.parsed[word.feats]
        return not term.features or all(
            features.get(name, MISSING) == value or name[0] == _features.MARK
            for name, value in term.features
        )

    def _plans(self, entries: Sequence[_Ranked], words: Sequence[Analysis]) -> list[_Plan]:
        fitting = [own for own in entries if all(map(self._accepts, own.entry.source, words))]
        top = max([rank for rank, _ in fitting], default=None)
        plans = [
            _Plan(self._blanks(entry, words), entry.weight or RANK_DECAY**i, entry.place)
            for i, entry in enumerate([entry for rank, entry in fitting if rank == top])
        ]
        return sorted(plans, key=attrgetter("weight"), reverse=True)

    def _unconditional_plans(self, lemma_key: str, upos: str) -> list[_Plan] | None:
        """Those of a lemma and a part of speech, unless they depend on the form or features."""
        entries = self._words[lemma_key]
        if any(rank.conditions for rank, _ in entries):
            return None
        return self._plans(entries, [Analysis(upos=upos)])

    def _blanks(self, entry: Entry, words: Sequence[Analysis]) -> list[_Blank]:
        one_to_one = len(words) == len(entry.target) == 1
        pairing = [(0,)] if one_to_one else _pairing(words, entry.target)
        blanks = []
        for term, links in zip(entry.target, pairing, strict=True):
            upos = term.upos or words[links[0]].upos
            # A name that the target's text lacks keeps its gender.
            lexical = self._lexemes.features(term.lemma, upos, guess=upos != "PROPN")
            # A word of a phrase that is given no part of speech stands as written.
            fixed = upos in NEVER_INFLECTED or not (term.upos or len(entry.target) == 1)
            form = term.form or (term.lemma if fixed else "")
            blanks.append(_Blank(term.lemma, upos, lexical + term.features, form, links))
        return blanks

    def _word_options(self, word: Analysis, key: str) -> list[Option]:
        entries, form = self._words.get(key, ()), word.form
        if len(form) == 1 and form.lower() != form.upper() and word.upos in _LETTER_CLASSES:
            # A letter that is no function word is a symbol, so what was induced for it is noise.
            written = [own for own in entries if not own.entry.place.startswith(f"{INDUCED}:")]
            options = [plan.option([word]) for plan in self._plans(written, [word])]
            return options or [_only_option(form, word.upos, word.feats, form, NO_WORD)]
        plans = self._plans_for_lemma[key, word.upos] if entries else []
        if plans is None:
            plans = self._plans(entries, [word])
        return [plan.option([word]) for plan in plans]

    def _fall_back(self, word: Analysis, lemma_key: str, form_key: str) -> Option:
        form, lemma, upos, feats = word.form, word.lemma, word.upos, word.feats
        if not _is_spelt(form_key):
            return _only_option(lemma, upos, feats, form, NO_WORD)
        # Capitals inside a word make it a name, and one with no paradigm.
        plainly_cased = form[1:].islower() or form.isupper()
        if plainly_cased and upos not in NEVER_INFLECTED and _is_spelt(lemma_key):
            if upos == "PROPN" or not lemma.islower():
                # A name keeps its stem, and takes the target's ending if it has one of its own.
                if form_key != lemma_key and form.startswith(lemma[:2]):
                    lemma, form = unicodedata.normalize("NFC", lemma), ""
            elif self._cognates:
                cognate, lexical = self._cognate[lemma_key, upos]
                return _only_option(cognate, upos, _features.updated[feats, lexical], "", COGNATE)
        return _only_option(lemma, upos, feats, form, COPY)

    def _respell(self, lemma: str, upos: str) -> tuple[str, _features.Changes]:
        """The cognate of a lemma with a part of speech, and its lexical features."""
        assert self._cognates
        marked = with_part_of_speech(lemma, upos)
        cognate = self._cognates.translate(marked).replace(marked[-1], "") or lemma
        return cognate, self._lexemes.features(cognate, upos)


def _is_spelt(key: str) -> bool:
    return key.isalpha() or bool(is_word(key))


def _only_option(lemma: str, upos: str, feats: str, form: str, origin: str) -> Option:
    return Option((Target(lemma, upos, feats, form, (0,)),), 1.0, origin)
