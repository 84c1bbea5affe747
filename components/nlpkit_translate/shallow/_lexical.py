"""Lexical transfer: looks each word up, longest entry first, and keeps all its translations."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from operator import itemgetter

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
    Option,
    Target,
    Word,
    lookup_key,
    maker,
)
from nlpkit_translate.shallow._lines import UPOS
from nlpkit_translate.shallow.lexemes import Lexemes
from nlpkit_translate.shallow.lexicon import RANK_DECAY, Entry, Term

NEVER_INFLECTED = frozenset(("PUNCT", "SYM", "X"))
INDUCED = "induced.lex"
_LETTER_CLASSES = NEVER_INFLECTED | {"NOUN", "PROPN", "ADJ", "NUM"}
NO_WORD = "not a word"
_NO_KEYS: frozenset[str] = frozenset()
is_word = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*").fullmatch

_Ranked = tuple[tuple[int, int, int], Entry]
# A word's lemma and form, as entries name them.
_Keys = tuple[str, ...]
# A target word before it has its features: in their place are the changes to the source's.
_Blank = tuple[str, str, _features.Changes, str, tuple[int, ...]]
_Plan = tuple[list[_Blank], float, str]
# What is known of a word alone: its keys, those that may follow it in a phrase, its options, and
# the signatures that rule sets have found for the first of them.
_Reading = tuple[_Keys, frozenset[str], tuple[Option, ...], dict[int, bytes]]

_target, _option = maker(Target), maker(Option)


def with_part_of_speech(lemma: str, upos: str) -> str:
    """A lemma as the cognate model reads it: its ending depends on the word class, given last."""
    return lemma + chr(0xE000 + (UPOS.index(upos) if upos in UPOS else len(UPOS)))


def _names(term: Term, keys: _Keys) -> bool:
    """A word of a phrase that is given no part of speech may be a form in place of a lemma."""
    return lookup_key(term.lemma) in (keys[:1] if term.upos else keys)


def _accepts(term: Term, word: Analysis) -> bool:
    if term.upos not in ("", word.upos):
        return False
    if term.form and lookup_key(term.form) != lookup_key(word.form):
        return False
    if not term.features:
        return True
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


def _options(plans: Sequence[_Plan], source_feats: Sequence[str]) -> list[Option]:
    options = []
    for blanks, weight, place in plans:
        targets = []
        for lemma, upos, changes, form, links in blanks:
            feats = source_feats[links[0]]
            feats = _features.update(feats, changes) if changes else feats
            targets.append(_target((lemma, upos, feats, form, links)))
        options.append(_option((tuple(targets), weight, place)))
    return options


class LexicalTransfer:
    """A later layer of entries hides an earlier one's translations of the same words."""

    def __init__(
        self, layers: Iterable[Iterable[Entry]], lexemes: Lexemes, cognates: CognateModel | None
    ) -> None:
        self._lexemes, self._cognates = lexemes, cognates
        self._words: dict[str, list[_Ranked]] = {}
        self._phrases: dict[str, dict[str, list[_Ranked]]] = {}
        self._longest = 0
        for layer, entries in enumerate(layers):
            for entry in entries:
                self._add(entry, layer)
        self._readings = Memo(self._reading)
        self._plans_for_lemma = Memo(self._unconditional_plans)
        self._cognate = Memo(self._respell, 30_000)

    def _add(self, entry: Entry, layer: int) -> None:
        key, conditions, classes = [], 0, 0
        for lemma, upos, features, form in entry.source:
            key.append(lookup_key(lemma))
            conditions += len(features) + 2 * bool(form)
            classes += bool(upos)
        ranked = ((layer, conditions, classes), entry)
        if len(key) == 1:
            self._words.setdefault(key[0], []).append(ranked)
        else:
            self._longest = max(self._longest, len(key))
            self._phrases.setdefault(key[0], {}).setdefault(key[1], []).append(ranked)

    def __call__(self, draft: Draft) -> None:
        analyses = draft.analyses
        readings = list(map(self._readings.__getitem__, analyses))
        if draft.trace is not None:
            draft.trace.append(f"{'source':<9} {draft.source.text}")
            for form, lemma, upos, _, feats, _, _ in analyses:
                draft.log("analysis", form, [Word(Analysis(), lemma, upos, feats)])
        done = 0
        for start, end, markup in draft.verbatim:
            self._look_up(draft, readings, done, start)
            draft.words.append(draft.as_typed(start, end, markup=markup))
            typed = draft.source.forms[start:end]
            draft.log("lexicon", " ".join(typed), typed, "as typed")
            done = end
        self._look_up(draft, readings, done, len(analyses))

    def _reading(self, word: Analysis) -> _Reading:
        lemma_key, form_key = lookup_key(word.lemma), lookup_key(word.form)
        keys = (lemma_key,) if lemma_key == form_key else (lemma_key, form_key)
        next_keys = _NO_KEYS
        for key in keys:
            if key in self._phrases:
                next_keys = next_keys.union(self._phrases[key])
        return keys, next_keys, tuple(self._word_options(word, lemma_key)), {}

    def _look_up(self, draft: Draft, readings: list[_Reading], start: int, stop: int) -> None:
        """No phrase reaches past `stop`."""
        analyses, words, tracing = draft.analyses, draft.words, draft.trace is not None
        options: Sequence[Option]
        while start < stop:
            end = start + 1
            _, next_keys, options, signatures = readings[start]
            if next_keys and end < stop and not next_keys.isdisjoint(readings[end][0]):
                reach = slice(start, min(stop, start + self._longest))
                if found := self._phrase(analyses[reach], [own[0] for own in readings[reach]]):
                    end, options = start + found[0], found[1]
            targets, _, origin = options[0]
            if len(targets) == end - start == 1 and not tracing:
                # As `expand` would, in half the time.
                lemma, upos, feats, form, _ = targets[0]
                unknown = origin in UNKNOWN_ORIGINS
                source = analyses[start]
                word = Word(source, lemma, upos, feats, form, [start], start, end, unknown, options)
                word.signatures = signatures
                words.append(word)
            else:
                words += (new := draft.expand(options[0], start, end, options))
                if tracing:
                    others = "".join(f"; or {option.lemmas}" for option in options[1:])
                    typed = " ".join(draft.source.forms[start:end])
                    draft.log("lexicon", typed, new, origin + others)
            start = end

    def _phrase(self, words: list[Analysis], keys: list[_Keys]) -> tuple[int, list[Option]] | None:
        """The length and the translations of the longest phrase that `words` begin with."""
        by_length: dict[int, list[_Ranked]] = {}
        for first in keys[0]:
            for second in keys[1] if first in self._phrases else ():
                for ranked in self._phrases[first].get(second, ()):
                    terms = ranked[1].source
                    if len(terms) <= len(keys) and all(map(_names, terms, keys)):
                        by_length.setdefault(len(terms), []).append(ranked)
        for length in sorted(by_length, reverse=True):
            if options := self._best(by_length[length], words[:length]):
                return length, options
        return None

    def _best(self, entries: Sequence[_Ranked], words: Sequence[Analysis]) -> list[Option]:
        return _options(self._plans(entries, words), [word.feats for word in words])

    def _plans(self, entries: Sequence[_Ranked], words: Sequence[Analysis]) -> list[_Plan]:
        fitting = [item for item in entries if all(map(_accepts, item[1].source, words))]
        top = max([rank for rank, _ in fitting], default=None)
        plans = [
            (self._blanks(entry, words), entry.weight or RANK_DECAY**i, entry.place)
            for i, entry in enumerate([entry for rank, entry in fitting if rank == top])
        ]
        return sorted(plans, key=itemgetter(1), reverse=True)

    def _unconditional_plans(self, word: tuple[str, str]) -> list[_Plan] | None:
        """Those of a lemma and a part of speech, unless they depend on the form or features."""
        lemma_key, upos = word
        entries = self._words[lemma_key]
        if any(conditions for (_, conditions, _), _ in entries):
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
            form = term.form or term.lemma * fixed
            blanks.append((term.lemma, upos, lexical + term.features, form, links))
        return blanks

    def _word_options(self, word: Analysis, key: str) -> list[Option]:
        form, lemma, upos, _, feats, _, _ = word
        entries = self._words.get(key, ())
        if len(form) == 1 and form.lower() != form.upper() and upos in _LETTER_CLASSES:
            # A letter that is no function word is a symbol, so what was induced for it is noise.
            written = [item for item in entries if not item[1].place.startswith(f"{INDUCED}:")]
            typed = Option((Target(form, upos, feats, form, (0,)),), 1.0, NO_WORD)
            return self._best(written, [word]) or [typed]
        plans = self._plans_for_lemma[key, upos] if entries else []
        if plans is None:
            plans = self._plans(entries, [word])
        return _options(plans, [feats]) if plans else [self._fall_back(form, lemma, upos, feats)]

    def _fall_back(self, form: str, lemma: str, upos: str, feats: str) -> Option:
        form_key, lemma_key = lookup_key(form), lookup_key(lemma)
        spelt = form_key.isalpha() or is_word(form_key)
        if not spelt or upos in NEVER_INFLECTED or not (lemma_key.isalpha() or is_word(lemma_key)):
            origin = COPY if spelt else NO_WORD
        elif not (form[1:].islower() or form.isupper()):
            origin = COPY  # Capitals inside a word make it a name, and one with no paradigm.
        elif upos == "PROPN" or not lemma.islower():
            # A name keeps its stem, and takes the target's ending if it has one of its own.
            if form_key != lemma_key and form.startswith(lemma[:2]):
                lemma, form = unicodedata.normalize("NFC", lemma), ""
            origin = COPY
        elif self._cognates:
            lemma, lexical = self._cognate[lemma_key, upos]
            form, feats, origin = "", _features.update(feats, lexical), COGNATE
        else:
            origin = COPY
        return _option(((_target((lemma, upos, feats, form, (0,))),), 1.0, origin))

    def _respell(self, word: tuple[str, str]) -> tuple[str, _features.Changes]:
        """The cognate of a lemma with a part of speech, and its lexical features."""
        assert self._cognates
        lemma, upos = word
        marked = with_part_of_speech(lemma, upos)
        cognate = self._cognates.translate(marked).replace(marked[-1], "") or lemma
        return cognate, self._lexemes.features(cognate, upos)
