"""The measures. Those that the official UD scorer also has give the same figures.

That scorer is under the GPL and refuses partial trees, so it serves only as a check in the tests.
"""

from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from nlpkit import ud
from nlpkit.evaluation._matching import Analysis, Span, Word, match
from nlpkit.sentence import MISSING, Sentence
from nlpkit.spelling import Spelling

_CONTENT_RELATIONS = ud.RELATIONS - ud.FUNCTION_RELATIONS - {"punct"}
_UNIVERSAL_FEATURES = {
    *("Abbr", "Animacy", "Aspect", "Case", "Definite", "Degree", "Evident", "Foreign", "Gender"),
    *("Mood", "NumType", "Number", "Person", "Polarity", "Polite", "Poss", "PronType", "Reflex"),
    *("Tense", "VerbForm", "Voice"),
}

# Whether a gold word and its match agree in some respect.
Test = Callable[[Word, Word], bool]


@dataclass(frozen=True)
class Score:
    """Counts of items, and the percentages that follow from them."""

    correct: int
    gold: int
    system: int

    @property
    def precision(self) -> float:
        """The share of the system's items that are right."""
        return 100 * self.correct / self.system if self.system else 0.0

    @property
    def recall(self) -> float:
        """The share of the gold items that were found."""
        return 100 * self.correct / self.gold if self.gold else 0.0

    @property
    def f1(self) -> float:
        """The harmonic mean of the two."""
        return 200 * self.correct / (self.gold + self.system) if self.correct else 0.0


class _Items(NamedTuple):
    """What a Score counts, each item as the offset at which it starts in the text."""

    correct: list[int]
    gold: list[int]
    system: list[int]

    def total(self) -> Score:
        return Score(*map(len, self))

    def by_sentence(self, starts: list[int]) -> list[Score]:
        sides = [Counter(bisect_right(starts, offset) - 1 for offset in side) for side in self]
        return [Score(*(side[index] for side in sides)) for index in range(len(starts))]


def score(
    gold: Sequence[Sentence], system: Sequence[Sentence], *, lang: str | None = None
) -> dict[str, Score]:
    """Score two analyses of the same text, with the counts of the official scorer.

    Beside the UD measures, `Feats` counts every feature and `FullLAS` whole labels, which suits
    other schemes. Words that have no head in gold are left out of the attachment scores. Every
    measure is given, even where gold has nothing in its column; `figures` leaves those out.
    The words of multiword tokens are paired by the case rules of `lang`.
    """
    measures = _measures(*match(gold, system, Spelling.case_of(lang)), {})
    return {name: items.total() for name, items in measures.items()}


def scores_with_gold(
    gold: Sequence[Sentence], system: Sequence[Sentence], *, lang: str | None = None
) -> dict[str, Score]:
    """Each measure over the sentences that have gold for it, and none that has no gold at all."""
    left, right = match(gold, system, Spelling.case_of(lang))
    return {name: items.total() for name, items in _with_gold(gold, left, right).items()}


def scores_by_sentence(
    gold: Sequence[Sentence], system: Sequence[Sentence], *, lang: str | None = None
) -> dict[str, list[Score]]:
    """`scores_with_gold`, shared out among the gold sentences by where each item starts."""
    left, right = match(gold, system, Spelling.case_of(lang))
    starts = [start for start, _ in left.sentences]
    measures = _with_gold(gold, left, right)
    return {name: items.by_sentence(starts) for name, items in measures.items()}


def _with_gold(gold: Sequence[Sentence], left: Analysis, right: Analysis) -> dict[str, _Items]:
    lacking = {}
    for column in ("lemmas", "upos", "xpos", "deprels"):
        bare = {id(each) for each in gold if {*getattr(each, column)} <= {MISSING}}
        lacking[column] = {word for word in left.words if id(word.sentence) in bare}
    # A tagged sentence may well have no features, but a whole file hardly.
    feats = {value for sentence in gold for value in sentence.feats} - {MISSING}
    bare = {id(each) for each in gold if {*each.upos, *each.xpos, *each.feats} <= {MISSING}}
    untagged = {word for word in left.words if id(word.sentence) in bare}
    lacking["feats"] = untagged if feats else set(left.words)
    lacking["ufeats"] = untagged if any(map(_universal, feats)) else set(left.words)
    return {name: items for name, items in _measures(left, right, lacking).items() if items.gold}


def _measures(
    left: Analysis, right: Analysis, lacking: Mapping[str, set[Word]]
) -> dict[str, _Items]:
    """A measure skips the gold words that are `lacking` a column which it reads."""
    lacking = {**lacking, "heads": {word for word in left.words if not word.has_head}}

    def measure(columns: str, *tests: Test, content: bool = False) -> _Items:
        skipped = {word for column in columns.split() for word in lacking.get(column, ())}

        def counts(word: Word) -> bool:
            if word in skipped or word.match in skipped:
                return False
            return not content or relation(word) in _CONTENT_RELATIONS

        counted = list(filter(counts, left.words))
        correct = [
            word
            for word in counted
            if word.match is not None and all(test(word, word.match) for test in tests)
        ]
        sides = correct, counted, filter(counts, right.words)
        return _Items(*([word.span[0] for word in side] for side in sides))

    upos, xpos, labelled = same("upos"), same("xpos"), (same_head, same_relation)
    morphology = (same_head, _same_morphosyntax, _same_function_words)
    return {
        "Tokens": _spans(left.tokens, right.tokens),
        "Sentences": _spans(left.sentences, right.sentences),
        "Words": measure(""),
        "UPOS": measure("upos", upos),
        "XPOS": measure("xpos", xpos),
        "UFeats": measure("ufeats", _same_universal_features),
        "Feats": measure("feats", same_features),
        "AllTags": measure("upos xpos ufeats", upos, xpos, _same_universal_features),
        "Lemmas": measure("lemmas", same_lemma),
        "UAS": measure("heads", same_head),
        "LAS": measure("heads deprels", *labelled),
        "FullLAS": measure("heads deprels", same_head, same("deprels")),
        "CLAS": measure("heads deprels", *labelled, content=True),
        "MLAS": measure("heads deprels upos ufeats", *morphology, content=True),
        "BLEX": measure("heads deprels lemmas", *labelled, same_lemma, content=True),
    }


def _spans(gold: list[Span], system: list[Span]) -> _Items:
    sides = set(gold) & set(system), gold, system
    return _Items(*([start for start, _ in side] for side in sides))


def relation(word: Word) -> str:
    return word.value("deprels").partition(":")[0]


def same(column: str) -> Test:
    return lambda gold, system: gold.value(column) == system.value(column)


def same_relation(gold: Word, system: Word) -> bool:
    return relation(gold) == relation(system)


def same_lemma(gold: Word, system: Word) -> bool:
    return gold.value("lemmas") in (MISSING, system.value("lemmas"))


def same_head(gold: Word, system: Word) -> bool:
    if gold.head is None:
        return system.head is None and gold.has_head == system.has_head
    return system.head is not None and system.head.match is gold.head


def same_features(gold: Word, system: Word) -> bool:
    return sorted(gold.value("feats").split("|")) == sorted(system.value("feats").split("|"))


@lru_cache(maxsize=16384)
def _universal(feats: str) -> list[str]:
    return sorted(
        item for item in feats.split("|") if item.partition("=")[0] in _UNIVERSAL_FEATURES
    )


def _same_universal_features(gold: Word, system: Word) -> bool:
    return _universal(gold.value("feats")) == _universal(system.value("feats"))


def _same_morphosyntax(gold: Word, system: Word) -> bool:
    tests = (same_relation, same("upos"), _same_universal_features)
    return all(test(gold, system) for test in tests)


def _same_function_words(gold: Word, system: Word) -> bool:
    left, right = (
        [word for word in head.dependents if relation(word) in ud.FUNCTION_RELATIONS]
        for head in (gold, system)
    )
    return len(left) == len(right) and all(
        one.match is other and _same_morphosyntax(one, other)
        for one, other in zip(left, right, strict=True)
    )
