"""Lexical transfer: looks each word up, longest entry first, and keeps all its translations."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

from nlpkit.sentence import MISSING
from nlpkit_translate.cognates import CognateModel
from nlpkit_translate.shallow import _features
from nlpkit_translate.shallow._draft import (
    COGNATE,
    COPY,
    Analysis,
    Draft,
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
is_word = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*").fullmatch

_Ranked = tuple[tuple[int, int, int], Entry]


def with_part_of_speech(lemma: str, upos: str) -> str:
    """A lemma as the cognate model reads it: its ending depends on the word class, given last."""
    return lemma + chr(0xE000 + (UPOS.index(upos) if upos in UPOS else len(UPOS)))


@lru_cache(maxsize=100_000)
def _keys(lemma: str, form: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys((lookup_key(lemma), lookup_key(form))))


def _names(term: Term, keys: tuple[str, ...]) -> bool:
    """A word of a phrase that is given no part of speech may be a form in place of a lemma."""
    return lookup_key(term.lemma) in (keys[:1] if term.upos else keys)


def _accepts(term: Term, word: Analysis) -> bool:
    if term.upos not in ("", word.upos):
        return False
    if term.form and lookup_key(term.form) != lookup_key(word.form):
        return False
    features = _features.parse(word.feats)
    return all(
        features.get(name, MISSING) == value or name[0] == _features.MARK
        for name, value in term.features
    )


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
        self, layers: Iterable[Iterable[Entry]], lexemes: Lexemes, cognates: CognateModel | None
    ) -> None:
        self._lexemes, self._cognates = lexemes, cognates
        self._words: dict[str, list[_Ranked]] = {}
        self._phrases: dict[str, dict[str, list[_Ranked]]] = {}
        for layer, entries in enumerate(layers):
            for entry in entries:
                self._add(entry, layer)
        self._options = lru_cache(maxsize=100_000)(self._word_options)
        self._cognate = lru_cache(maxsize=50_000)(self._respell)

    def _add(self, entry: Entry, layer: int) -> None:
        key = tuple([lookup_key(term.lemma) for term in entry.source])
        conditions = sum([len(t.features) + 2 * bool(t.form) for t in entry.source])
        ranked = ((layer, conditions, sum([bool(t.upos) for t in entry.source])), entry)
        if len(key) == 1:
            self._words.setdefault(key[0], []).append(ranked)
        else:
            self._phrases.setdefault(key[0], {}).setdefault(key[1], []).append(ranked)

    def __call__(self, draft: Draft) -> None:
        analyses = draft.analyses
        keys = [*(_keys(word.lemma, word.form) for word in analyses), ()]
        if draft.trace is not None:
            draft.trace.append(f"{'source':<9} {draft.source.text}")
            for form, lemma, upos, _, feats, _, _ in analyses:
                draft.log("analysis", form, [Word(Analysis(), lemma, upos, feats)])
        for start, end, _ in draft.verbatim:
            keys[start:end] = [()] * (end - start)  # No phrase reaches into a stretch.
        done = 0
        for start, end, markup in draft.verbatim:
            self._look_up(draft, keys, done, start)
            draft.words.append(draft.as_typed(start, end, markup=markup))
            typed = draft.source.forms[start:end]
            draft.log("lexicon", " ".join(typed), typed, "as typed")
            done = end
        self._look_up(draft, keys, done, len(analyses))

    def _look_up(self, draft: Draft, keys: list[tuple[str, ...]], start: int, stop: int) -> None:
        analyses = draft.analyses
        while start < stop:
            end, options = self._phrase(analyses, keys, start)
            if not options:
                form, lemma, upos, _, feats, _, _ = analyses[start]
                end, options = start + 1, self._options(form, lemma, upos, feats)
            words = draft.expand(options[0], start, end, options)
            draft.words += words
            if draft.trace is not None:
                others = "".join(f"; or {option.lemmas}" for option in options[1:])
                source = " ".join(draft.source.forms[start:end])
                draft.log("lexicon", source, words, options[0].origin + others)
            start = end

    def _phrase(
        self, analyses: list[Analysis], keys: list[tuple[str, ...]], start: int
    ) -> tuple[int, list[Option]]:
        """The end and the translations of the longest phrase at `start`; none if there is none."""
        by_end: dict[int, list[_Ranked]] = {}
        for first in keys[start]:
            for second in keys[start + 1] if first in self._phrases else ():
                for ranked in self._phrases[first].get(second, ()):
                    terms = ranked[1].source
                    if all(map(_names, terms, keys[start : start + len(terms)])):
                        by_end.setdefault(start + len(terms), []).append(ranked)
        for end in sorted(by_end, reverse=True):
            if options := self._best(by_end[end], analyses[start:end]):
                return end, options
        return start, []

    def _best(self, entries: Sequence[_Ranked], words: Sequence[Analysis]) -> list[Option]:
        fitting = [item for item in entries if all(map(_accepts, item[1].source, words))]
        top = max([rank for rank, _ in fitting], default=None)
        options = [
            Option(self._targets(entry, words), entry.weight or RANK_DECAY**i, entry.place)
            for i, entry in enumerate([entry for rank, entry in fitting if rank == top])
        ]
        return sorted(options, key=lambda option: -option.weight)

    def _targets(self, entry: Entry, words: Sequence[Analysis]) -> tuple[Target, ...]:
        one_to_one = len(words) == len(entry.target) == 1
        pairing = [(0,)] if one_to_one else _pairing(words, entry.target)
        targets = []
        for term, links in zip(entry.target, pairing, strict=True):
            source = words[links[0]]
            upos = term.upos or source.upos
            # A name that the target's text lacks keeps its gender.
            lexical = self._lexemes.features(term.lemma, upos, guess=upos != "PROPN")
            feats = _features.update(source.feats, lexical + term.features)
            # A word of a phrase that is given no part of speech stands as written.
            fixed = upos in NEVER_INFLECTED or not (term.upos or len(entry.target) == 1)
            targets.append(Target(term.lemma, upos, feats, term.form or term.lemma * fixed, links))
        return tuple(targets)

    def _word_options(self, form: str, lemma: str, upos: str, feats: str) -> list[Option]:
        word = Analysis(form, lemma, upos, feats=feats)
        entries = self._words.get(lookup_key(lemma), ())
        if len(form) == 1 and form.lower() != form.upper() and upos in _LETTER_CLASSES:
            # A letter that is no function word is a symbol, so what was induced for it is noise.
            written = [item for item in entries if not item[1].place.startswith(f"{INDUCED}:")]
            typed = Option((Target(form, upos, feats, form, (0,)),), 1.0, NO_WORD)
            return self._best(written, [word]) or [typed]
        return self._best(entries, [word]) or [self._fall_back(word)]

    def _fall_back(self, word: Analysis) -> Option:
        form, lemma, upos, _, feats, _, _ = word
        spelt = is_word(lookup_key(form))
        if not spelt or upos in NEVER_INFLECTED or not is_word(lookup_key(lemma)):
            origin = COPY if spelt else NO_WORD
        elif not (form[1:].islower() or form.isupper()):
            origin = COPY  # Capitals inside a word make it a name, and one with no paradigm.
        elif upos == "PROPN" or not lemma.islower():
            # A name keeps its stem, and takes the target's ending if it has one of its own.
            if lookup_key(form) != lookup_key(lemma) and form.startswith(lemma[:2]):
                lemma, form = unicodedata.normalize("NFC", lemma), ""
            origin = COPY
        elif self._cognates:
            lemma, form, origin = self._cognate(lookup_key(lemma), upos), "", COGNATE
            feats = _features.update(feats, self._lexemes.features(lemma, upos))
        else:
            origin = COPY
        return Option((Target(lemma, upos, feats, form, (0,)),), 1.0, origin)

    def _respell(self, lemma: str, upos: str) -> str:
        assert self._cognates
        marked = with_part_of_speech(lemma, upos)
        return self._cognates.translate(marked).replace(marked[-1], "") or lemma
