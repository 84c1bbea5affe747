"""Tests on one word, compiled to bits.

Each distinct condition in a rule set owns a bit, and a word's signature holds the bits of those
that it meets. A pattern is then one mask and compare, and a rule that needs a bit which no word
of the sentence has is skipped outright.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import count
from operator import attrgetter
from typing import Any, NamedTuple

from nlpkit.memo import Memo
from nlpkit.sentence import MISSING
from nlpkit_translate.shallow import _features
from nlpkit_translate.shallow._draft import Analysis, Word, lookup_key

SOURCE = "src."
TARGET_FIELDS = ("form", "lemma", "upos")
FIELDS = (*TARGET_FIELDS, *(SOURCE + name for name in Analysis._fields if name != "feats"))
CASELESS = ("form", "lemma", "src.form", "src.lemma")
# The bit that every signature has, so that none is zero.
_SIGNED = 1
_NONE: dict[int, int] = {}


def _feature(attribute: str, feats: str, source_feats: str) -> str:
    held = source_feats if attribute.startswith(SOURCE) else feats
    return _features.parse(held).get(attribute.removeprefix(SOURCE), MISSING)


def value_of(word: Word, attribute: str) -> str:
    """A field or a feature of the word, or with `src.` of its source; `_` if it has none."""
    if attribute not in FIELDS:
        return _feature(attribute, word.feats, word.source.feats)
    holder = word.source if attribute.startswith(SOURCE) else word
    return str(getattr(holder, attribute.removeprefix(SOURCE))) or MISSING


@dataclass(frozen=True)
class Condition:
    """`attribute` has one of `values`, contains `regex`, or equals the word's feature `other`."""

    attribute: str
    values: frozenset[str] = frozenset()
    regex: re.Pattern[str] | None = None
    other: str | None = None

    def accepts(self, value: str) -> bool:
        return bool(self.regex.search(value)) if self.regex else value in self.values

    def accepts_features(self, feats: str, source_feats: str) -> bool:
        value = _feature(self.attribute, feats, source_feats)
        if self.other:
            return value == _feature(self.other, feats, source_feats)
        return self.accepts(value)


_Members = list[tuple[Condition, int]]


class Pattern(NamedTuple):
    """A word matches if `signature & care == need`."""

    care: int
    need: int


class Conditions:
    """The conditions and word classes of a rule set."""

    def __init__(self) -> None:
        self._bits: dict[Condition, int] = {}
        self._classes: list[tuple[int, Sequence[Pattern]]] = []

    def bit(self, condition: Condition) -> int:
        return self._bits.setdefault(condition, self._next_bit())

    def class_bit(self, alternatives: Sequence[Pattern]) -> int:
        self._classes.append((self._next_bit(), alternatives))
        return self._classes[-1][0]

    def _next_bit(self) -> int:
        return _SIGNED << (1 + len(self._bits) + len(self._classes))

    def signer(self, wanted: int) -> "Signer":
        """A signer for the bits in `wanted`."""
        classes: list[tuple[int, Sequence[Pattern]]] = []
        for bit, alternatives in reversed(self._classes):
            if bit & wanted:
                classes.insert(0, (bit, alternatives))
                for pattern in alternatives:
                    wanted |= pattern.care
        groups: dict[str, _Members] = {}
        for condition, bit in self._bits.items():
            if bit & wanted:
                field = condition.attribute if condition.attribute in FIELDS else ""
                groups.setdefault(field, []).append((condition, bit))
        return Signer(groups, classes)


class Signer:
    """Gives words' signatures. `groups` has the conditions by field, and on features under ""."""

    _numbers = count()

    def __init__(
        self, groups: Mapping[str, _Members], classes: Sequence[tuple[int, Sequence[Pattern]]]
    ) -> None:
        self._number = next(self._numbers)
        self._classes = classes
        self._lookups = [_lookup(field, members) for field, members in groups.items()]
        self._completed = Memo(self._add_classes)

    def __call__(self, words: Sequence[Word]) -> list[int]:
        number = self._number
        return [(word.signatures or _NONE).get(number) or self._sign(word) for word in words]

    def _sign(self, word: Word) -> int:
        bits = 0
        for read, bits_of in self._lookups:
            if found := bits_of[read(word)]:
                bits |= found
        signature = self._completed[bits]
        if word.signatures is not None:
            word.signatures[self._number] = signature
        return signature

    def _add_classes(self, signature: int) -> int:
        for bit, alternatives in self._classes:
            for care, need in alternatives:
                if signature & care == need:
                    signature |= bit
        return signature | _SIGNED


def _feature_bits(members: _Members) -> Memo[int]:
    def side(of_source: bool) -> Memo[int]:
        own = [
            (condition, bit)
            for condition, bit in members
            if not condition.other and condition.attribute.startswith(SOURCE) == of_source
        ]
        return Memo(lambda feats: sum([bit for c, bit in own if c.accepts_features(feats, feats)]))

    target, source = side(False), side(True)
    compared = [(condition, bit) for condition, bit in members if condition.other]
    return Memo(
        lambda pair: (
            target[pair[0]]
            | source[pair[1]]
            | sum([bit for condition, bit in compared if condition.accepts_features(*pair)])
        )
    )


def _lookup(field: str, members: _Members) -> tuple[Callable[[Word], Any], Memo[int]]:
    """How to read one field, or else the features, and the bits for each value of it."""
    if not field:
        return attrgetter("feats", "source.feats"), _feature_bits(members)
    listed: dict[str, int] = {}
    for condition, bit in members:
        for value in condition.values:
            listed[value] = listed.get(value, 0) | bit
    searches = [(condition.regex.search, bit) for condition, bit in members if condition.regex]
    caseless = field in CASELESS

    def bits(value: str) -> int:
        value = (lookup_key(value) if caseless else value) or MISSING
        found = listed.get(value, 0)
        for search, bit in searches:
            if search(value):
                found |= bit
        return found

    return attrgetter(field.replace(SOURCE, "source.")), Memo(bits, 20_000)
