"""The measures. Those that the official UD scorer also has give the same figures.

That scorer is under the GPL and refuses partial trees, so it serves only as a check in the tests.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from nlpkit.evaluation._matching import Span, Word, match
from nlpkit.sentence import MISSING, Sentence

_FUNCTION_RELATIONS = {"aux", "case", "cc", "clf", "cop", "det", "mark"}
_CONTENT_RELATIONS = {
    *("acl", "advcl", "advmod", "amod", "appos", "ccomp", "compound", "conj", "csubj", "dep"),
    *("discourse", "dislocated", "expl", "fixed", "flat", "goeswith", "iobj", "list", "nmod"),
    *("nsubj", "nummod", "obj", "obl", "orphan", "parataxis", "reparandum", "root", "vocative"),
    "xcomp",
}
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
        return 100 * self.correct / self.system if self.system else 0.0

    @property
    def recall(self) -> float:
        return 100 * self.correct / self.gold if self.gold else 0.0

    @property
    def f1(self) -> float:
        return 200 * self.correct / (self.gold + self.system) if self.correct else 0.0


def score(gold: Sequence[Sentence], system: Sequence[Sentence]) -> dict[str, Score]:
    """Score two analyses of the same text.

    Beside the UD measures, `Feats` counts every feature and `FullLAS` whole labels, which suits
    other schemes. Words that have no head in gold are left out of the attachment scores.
    """
    left, right = match(gold, system)

    def measure(*tests: Test, among: Callable[[Word], bool] = lambda word: True) -> Score:
        counted = [word for word in left.words if among(word)]
        correct = sum(
            word.match is not None and all(test(word, word.match) for test in tests)
            for word in counted
        )
        return Score(correct, len(counted), sum(map(among, right.words)))

    unattached = {word for word in left.words if not word.has_head}

    def attached(word: Word) -> bool:
        return word not in unattached and word.match not in unattached

    def content(word: Word) -> bool:
        return attached(word) and relation(word) in _CONTENT_RELATIONS

    upos, xpos, labelled = same("upos"), same("xpos"), (same_head, same_relation)
    return {
        "Tokens": _spans(left.tokens, right.tokens),
        "Sentences": _spans(left.sentences, right.sentences),
        "Words": measure(),
        "UPOS": measure(upos),
        "XPOS": measure(xpos),
        "UFeats": measure(_same_universal_features),
        "Feats": measure(same_features),
        "AllTags": measure(upos, xpos, _same_universal_features),
        "Lemmas": measure(same_lemma),
        "UAS": measure(same_head, among=attached),
        "LAS": measure(*labelled, among=attached),
        "FullLAS": measure(same_head, same("deprels"), among=attached),
        "CLAS": measure(*labelled, among=content),
        "MLAS": measure(same_head, _same_morphosyntax, _same_function_words, among=content),
        "BLEX": measure(*labelled, same_lemma, among=content),
    }


def _spans(gold: list[Span], system: list[Span]) -> Score:
    return Score(len(set(gold) & set(system)), len(gold), len(system))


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
        [word for word in head.dependents if relation(word) in _FUNCTION_RELATIONS]
        for head in (gold, system)
    )
    return len(left) == len(right) and all(
        one.match is other and _same_morphosyntax(one, other)
        for one, other in zip(left, right, strict=True)
    )
