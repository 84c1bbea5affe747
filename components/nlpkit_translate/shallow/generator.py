"""Makes a word form from a lemma and features.

The features asked for come from another language, so they are first fitted to the nearest slot
that the target's tagged text has. A form that the text lacks is guessed by analogy with words that
end alike, from the lemma and from the nearest known form, and raw text settles doubts.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property, partial
from itertools import islice
from operator import eq
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from nlpkit.memo import Memo
from nlpkit.sentence import MISSING, Sentence
from nlpkit.spelling import Spelling
from nlpkit_translate.shallow import _features
from nlpkit_translate.shallow._rhymes import Rhymes

__all__ = ["Generated", "Generator"]

OPEN_CLASSES = frozenset(("ADJ", "ADV", "INTJ", "NOUN", "PROPN", "VERB"))
# What a slot costs for each feature that it contradicts, lacks or adds, and for being unseen.
CONFLICT, LACKING, ADDED, UNSEEN = 10, 2, 1, 0.5
# What it is worth that a guess is a word of the language, or that it is another form of its lemma.
ATTESTED_WEIGHT, OWN_FORM_WEIGHT = 10.0, 3.0
# A guess with less of the votes than this is a word by chance.
MIN_ATTESTED_SHARE = 0.1
KNOWN_FORM_WEIGHT = 4.0
MAX_BASES = 3
MAX_RHYME = 4
# The features that most often have a stem of their own, as in good and better.
STEM_FEATURES, STEM_FEATURE_WEIGHT = ("Degree", "VerbForm"), 6
MAX_PREFIX = 4
# Two forms of a word differ in few ways, so a sample of words shows them all.
MAX_PAIRS = 100


class Generated(NamedTuple):
    """`form` is None where no analogy applies. The tags are the target language's own."""

    form: str | None
    feats: str
    xpos: str


# The prefix to add, the ending to remove and the one to add.
_Edit = tuple[str, str, str]


def _shared_start(first: str, second: str) -> int:
    # Forms of one word differ only near the end, so the search begins there.
    start = first[: len(second)]
    while not second.startswith(start):
        start = start[:-1]
    return len(start)


def _edit(base: str, form: str) -> _Edit:
    start = 0
    if base[:2] != form[:2] and len(base) > 3:
        start = max(0, form.find(base[:3], 0, MAX_PREFIX + 3))
    kept = _shared_start(base, form[start:])
    return form[:start], base[kept:], form[start + kept :]


class _Analogies:
    """Pairs of a base and a form that is made from it."""

    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        rows = sorted([(base[::-1], form) for base, form in pairs])
        self._bases = [base for base, _ in rows]
        self._forms = [form for _, form in rows]
        self._rhymes = Rhymes(self._bases, lambda i: _edit(self._bases[i][::-1], self._forms[i]))

    def vote(self, base: str, strength: float, votes: defaultdict[str, float]) -> bool:
        """Share out `strength`, more of it the better `base` rhymes. False if no edit applies."""
        forms, total = [], 0.0
        for (prefix, removed, added), weight in self._rhymes.votes(base).items():
            if base.endswith(removed) and removed != base:
                forms.append((prefix + base.removesuffix(removed) + added, weight))
                total += weight
        strength *= self._rhymes.closeness(base, MAX_RHYME)
        for form, weight in forms:
            votes[form] += strength * weight / total
        return bool(forms)

    def commonest(self, base: str) -> str | None:
        """The form by the commonest edit that applies, for a word with no useful neighbour."""
        for prefix, removed, added in self._edits:
            if base.endswith(removed) and len(removed) < len(base):
                return prefix + base[: len(base) - len(removed)] + added
        return None

    @cached_property
    def _edits(self) -> list[_Edit]:
        edits = Counter(map(_edit, (base[::-1] for base in self._bases), self._forms))
        return [edit for edit, _ in edits.most_common()]


class _PartOfSpeech:
    """`slots` are FEATS strings, commonest first. A paradigm maps slots to a form and an XPOS."""

    def __init__(
        self, data: Mapping[str, Any], is_open: bool, is_attested: Callable[[str], bool]
    ) -> None:
        self.slots: list[str] = data["slots"]
        self._xpos: list[list[str]] = data["xpos"]
        self._is_open, self._is_attested = is_open, is_attested
        self._paradigms: dict[str, dict[int, tuple[str, str]]] = {}
        self._columns: list[dict[str, str]] = [{} for _ in self.slots]
        for lemma, cells in data["paradigms"].items():
            paradigm = self._paradigms[lemma] = {}
            for slot, form, xpos in cells:
                paradigm[slot] = (form, self._xpos[slot][xpos])
                self._columns[slot][lemma] = form
        # The slots whose form is the lemma itself, barring slips in the annotation.
        self._citation = {
            slot
            for slot, column in enumerate(self._columns)
            if is_open and sum(map(eq, column, column.values())) > 0.9 * len(column) > 10
        }
        parsed = [_features.parsed[feats] for feats in self.slots]
        self._shapes = [frozenset(features) for features in parsed]
        self._names = sorted({name for features in parsed for name in features})
        items = sorted({item for features in parsed for item in features.items()})
        self._codes = {item: code for code, item in enumerate(items, 1)}
        self._table = np.array([self._encode(features) for features in parsed])
        self._weights = np.array(
            [STEM_FEATURE_WEIGHT if name in STEM_FEATURES else 1 for name in self._names], np.int32
        )
        self._costs = Memo(self._compute_costs, 10_000)
        self._remoteness = Memo(self._rank_slots)
        self._slots_of = Memo(self._fitting_slots)
        self._xpos_like = Memo.of_arguments(self._nearest_xpos)
        self._analogies = Memo.of_arguments(self._collect_analogies, 5_000)

    def _encode(self, features: Mapping[str, str]) -> NDArray[np.int32]:
        codes = [self._codes.get((n, features[n]), -1) if n in features else 0 for n in self._names]
        return np.array(codes, np.int32)

    def _compute_costs(self, feats: str) -> tuple[list[int], int]:
        """What each slot costs as a stand-in for `feats`, and the cheapest."""
        wanted = self._encode(_features.parsed[feats])
        kinds = np.where(wanted == 0, ADDED, np.where(self._table == 0, LACKING, CONFLICT))
        costs = (kinds * (self._table != wanted)).sum(axis=1)
        return costs.tolist(), int(costs.argmin())

    def _rank_slots(self, slot: int) -> list[int]:
        """Each slot's rank as a base for this one: those that share most values share a stem."""
        own = self._table[slot]
        shared = ((self._table == own) & (own > 0)) @ self._weights
        order = np.lexsort((self._costs[self.slots[slot]][0], -shared))
        ranks: list[int] = order.argsort().tolist()
        return ranks

    def _fitting_slots(self, lemma: str) -> list[int]:
        """A function word inflects only for the features that it has been seen with."""
        shapes = {self._shapes[own] for own in self._paradigms[lemma]}
        return [slot for slot, shape in enumerate(self._shapes) if shape in shapes]

    def _nearest_xpos(self, slot: int, usual: str) -> str:
        return max(self._xpos[slot], key=partial(_shared_start, usual))

    def _collect_analogies(self, base_slot: int | None, slot: int) -> _Analogies:
        column = self._columns[slot]
        if base_slot is None:
            return _Analogies(column.items())
        bases = self._columns[base_slot]
        fewer, more = sorted((bases, column), key=len)
        shared = islice(filter(more.__contains__, fewer), MAX_PAIRS)
        return _Analogies([(bases[lemma], column[lemma]) for lemma in shared])

    def generate(self, lemma: str, feats: str, inflect: bool) -> Generated:
        paradigm = self._paradigms.get(lemma, {})
        costs, slot = self._costs[feats]
        if paradigm:
            if not self._is_open:
                slot = min(self._slots_of[lemma], key=costs.__getitem__)
            own = min(paradigm, key=costs.__getitem__)
            if costs[own] < costs[slot] + UNSEEN:
                form, xpos = paradigm[own]
                return Generated(lemma if own in self._citation else form, self.slots[own], xpos)
        xpos = self._xpos[slot][0]
        if paradigm:
            xpos = self._xpos_like[slot, next(iter(paradigm.values()))[1][:3]]
        guess = self._guess(lemma, slot, paradigm) if inflect else None
        return Generated(guess, self.slots[slot], xpos)

    def _guess(self, lemma: str, slot: int, paradigm: dict[int, tuple[str, str]]) -> str | None:
        if slot in self._citation:
            return lemma
        votes: defaultdict[str, float] = defaultdict(float)
        from_lemma = self._analogies[None, slot]
        from_lemma.vote(lemma, 1.0, votes)
        likeliest = max(votes, key=votes.__getitem__, default="")
        if len(votes) == 1 and self._is_attested(likeliest):
            return likeliest
        if inflected := [own for own, (form, _) in paradigm.items() if form != lemma]:
            for base in sorted(inflected, key=self._remoteness[slot].__getitem__)[:MAX_BASES]:
                if self._analogies[base, slot].vote(paradigm[base][0], KNOWN_FORM_WEIGHT, votes):
                    break
        if len(votes) < 2:
            return next(iter(votes), None) or from_lemma.commonest(lemma)
        floor = MIN_ATTESTED_SHARE * sum(votes.values())
        own_forms = {lemma, *(form for form, _ in paradigm.values())}
        for form, weight in votes.items():
            # That the lemma exists says nothing about this slot.
            telling = weight >= floor and (form != lemma or form == likeliest)
            if telling and self._is_attested(form):
                votes[form] *= OWN_FORM_WEIGHT if form in own_forms else ATTESTED_WEIGHT
        return max(votes, key=votes.__getitem__)


class Generator:
    """A morphological generator for any language with tagged text."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        self._data = data
        attested, case = frozenset(data["attested"]), Spelling(**data.get("case", {}))

        def is_attested(form: str) -> bool:
            return case.lower(form) in attested

        self._parts = {
            upos: _PartOfSpeech(part, upos in OPEN_CLASSES, is_attested)
            for upos, part in data["parts"].items()
        }
        self._generated = Memo.of_arguments(partial(self._compute, inflect=True))
        self._tagged = Memo.of_arguments(partial(self._compute, inflect=False), 20_000)

    @classmethod
    def train(
        cls, sentences: Iterable[Sentence], words: Iterable[str] = (), *, lang: str | None = None
    ) -> Self:
        """Learn from forms, lemmas and tags. `words` are further forms that are known to exist."""
        case = Spelling.case_of(lang)
        seen: defaultdict[str, Counter[tuple[str, str, str, str]]] = defaultdict(Counter)
        attested = {case.lower(word) for word in words}
        for s in sentences:
            for form, lemma, upos, feats, xpos in zip(
                s.forms, s.lemmas, s.upos, s.feats, s.xpos, strict=True
            ):
                attested.add(case.lower(form))
                if MISSING not in (lemma, upos) and "Typo=Yes" not in feats:
                    seen[upos][lemma, feats, _cased_like(form, lemma, case), xpos] += 1
        parts = {upos: _tabulate(counts) for upos, counts in sorted(seen.items())}
        alphabetic = sorted(filter(str.isalpha, attested))
        return cls({"parts": parts, "attested": alphabetic, "case": case.settings})

    def generate(self, lemma: str, upos: str, feats: str = MISSING) -> Generated:
        """The form of `lemma` in the slot that is nearest to `feats`, and that slot's tags."""
        return self._generated[lemma, upos, feats]

    def tag(self, lemma: str, upos: str, feats: str = MISSING) -> Generated:
        """As `generate`, for a word whose form is known already: it guesses none."""
        return self._tagged[lemma, upos, feats]

    def _compute(self, lemma: str, upos: str, feats: str, *, inflect: bool) -> Generated:
        if _features.MARK in feats:
            feats = _features.without_marks(feats)
        if upos in self._parts:
            return self._parts[upos].generate(lemma, feats, inflect)
        return Generated(lemma if feats == MISSING else None, feats, MISSING)

    def to_data(self) -> Mapping[str, Any]:
        """Plain data, from which the constructor rebuilds the generator."""
        return self._data


def _cased_like(form: str, lemma: str, case: Spelling) -> str:
    """`form` with the capitals of its lemma, and none that it owes to its place in a sentence."""
    form = case.lower(form)
    kept = _shared_start(form, case.lower(lemma))
    return lemma[:kept] + form[kept:]


def _tabulate(counts: Counter[tuple[str, str, str, str]]) -> dict[str, Any]:
    frequency: Counter[str] = Counter()
    tags: defaultdict[str, Counter[str]] = defaultdict(Counter)
    cells: defaultdict[str, dict[str, tuple[str, str]]] = defaultdict(dict)
    # Words that lack an XPOS come last, so that they only fill gaps.
    for (lemma, feats, form, xpos), count in sorted(
        counts.items(), key=lambda item: (item[0][3] == MISSING, -item[1])
    ):
        frequency[feats] += count
        tags[feats][xpos] += xpos != MISSING
        cells[lemma].setdefault(feats, (form, xpos))
    slots = {feats: slot for slot, (feats, _) in enumerate(frequency.most_common())}
    ranked = {feats: [tag for tag, _ in tags[feats].most_common()] for feats in slots}
    paradigms = {
        lemma: [
            [slots[feats], form, 0 if xpos == MISSING else ranked[feats].index(xpos)]
            for feats, (form, xpos) in paradigm.items()
        ]
        for lemma, paradigm in cells.items()
    }
    return {"slots": list(slots), "xpos": list(ranked.values()), "paradigms": paradigms}
