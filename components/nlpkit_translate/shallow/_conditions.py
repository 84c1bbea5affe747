"""Tests on one word, compiled to bits.

Each distinct condition in a rule set owns a bit, so a pattern is one mask and compare. A word's
signature has a byte for each pattern, which is 1 if the word fits it.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import count
from operator import attrgetter, getitem, or_
from typing import NamedTuple

from nlpkit.memo import Memo
from nlpkit.sentence import MISSING
from nlpkit_translate.shallow import _features
from nlpkit_translate.shallow._draft import Analysis, Word, lookup_key

SOURCE = "src."
TARGET_FIELDS = ("form", "lemma", "upos")
FIELDS = (*TARGET_FIELDS, *(SOURCE + name for name in Analysis._fields if name != "feats"))
CASELESS = ("form", "lemma", "src.form", "src.lemma")
_NONE: dict[int, bytes] = {}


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


_Members = list[tuple[Condition, int]]


class Pattern(NamedTuple):
    """A word matches if `bits & care == need`."""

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
        return 1 << (len(self._bits) + len(self._classes))

    def signer(self, patterns: Sequence[Pattern]) -> "Signer":
        wanted = reduce(or_, (pattern.care for pattern in patterns), 0)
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
        return Signer(groups, classes, patterns)


class Signer:
    """Gives words' signatures. `groups` has the conditions by field, and on features under ""."""

    _numbers = count()

    def __init__(
        self,
        groups: Mapping[str, _Members],
        classes: Sequence[tuple[int, Sequence[Pattern]]],
        patterns: Sequence[Pattern],
    ) -> None:
        self._number = next(self._numbers)
        self._classes = classes
        self.columns = {pattern: column for column, pattern in enumerate(dict.fromkeys(patterns))}
        # Tags come in few combinations, which are worth a cache. Forms and lemmas are not.
        self._texts = [_Field.of(name, groups[name]) for name in CASELESS if name in groups]
        tags = [name for name in groups if name and name not in CASELESS]
        self._tags = [Memo(_Field.of(name, groups[name]).bits) for name in tags]
        self._read_tags = attrgetter("feats", "source.feats", *map(_path, tags))
        self._feature_bits = _feature_bits(groups.get("", []))
        self._bits_of_tags = Memo(self._tag_bits)
        self._signatures = Memo(self._signature)

    def sign_all(self, words: Sequence[Word]) -> list[bytes]:
        number = self._number
        return [(word.signatures or _NONE).get(number) or self.sign(word) for word in words]

    def sign(self, word: Word) -> bytes:
        bits = self._bits_of_tags[self._read_tags(word)]
        for read, listed, searches in self._texts:
            text = read(word)
            key = text.lower() if text.isalpha() else lookup_key(text) or MISSING
            if key in listed:
                bits |= listed[key]
            for search, bit in searches:
                if search(key):
                    bits |= bit
        signature = self._signatures[bits]
        if word.signatures is not None:
            word.signatures[self._number] = signature
        return signature

    def _tag_bits(self, tags: tuple[str, ...]) -> int:
        values = [value or MISSING for value in tags[2:]]
        return self._feature_bits(*tags[:2]) + sum(map(getitem, self._tags, values))

    def _signature(self, bits: int) -> bytes:
        for bit, alternatives in self._classes:
            for care, need in alternatives:
                if bits & care == need:
                    bits |= bit
        return bytes([bits & care == need for care, need in self.columns])


def _path(field: str) -> str:
    return field.replace(SOURCE, "source.")


class _Field(NamedTuple):
    """How to read one field of a word, and the bits for its listed values and for its searches."""

    read: Callable[[Word], str]
    listed: dict[str, int]
    searches: list[tuple[Callable[[str], object], int]]

    @classmethod
    def of(cls, name: str, members: _Members) -> "_Field":
        field = cls(attrgetter(_path(name)), {}, [])
        for condition, bit in members:
            if condition.regex:
                field.searches.append((condition.regex.search, bit))
            for value in condition.values:
                field.listed[value] = field.listed.get(value, 0) | bit
        return field

    def bits(self, value: str) -> int:
        found = [bit for search, bit in self.searches if search(value)]
        return self.listed.get(value, 0) + sum(found)


def _feature_bits(members: _Members) -> Callable[[str, str], int]:
    by_name: dict[str, _Members] = {}
    for condition, bit in members:
        if not condition.other:
            by_name.setdefault(condition.attribute, []).append((condition, bit))

    def side(of_source: bool) -> Memo[int]:
        own = [
            (name.removeprefix(SOURCE), Memo(_Field.of(name, group).bits))
            for name, group in by_name.items()
            if name.startswith(SOURCE) == of_source
        ]

        def bits(feats: str) -> int:
            values = _features.parse(feats)
            return sum([bits_of[values.get(name, MISSING)] for name, bits_of in own])

        return Memo(bits)

    target, source = side(False), side(True)
    compared = [(c.attribute, c.other, bit) for c, bit in members if c.other]

    def both(feats: str, source_feats: str) -> int:
        bits = target[feats] | source[source_feats]
        for left, right, bit in compared:
            if _feature(left, feats, source_feats) == _feature(right, feats, source_feats):
                bits |= bit
        return bits

    return both
