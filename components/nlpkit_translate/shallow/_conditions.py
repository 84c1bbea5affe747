"""Tests on one word, compiled to bits.

Each distinct condition in a rule set owns a bit, so a pattern is one mask and compare. A word's
signature has a byte for each pattern, which is 1 if the word fits it.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import count
from operator import attrgetter, or_
from typing import NamedTuple

from nlpkit.memo import Memo
from nlpkit.sentence import MISSING
from nlpkit.spelling import Spelling
from nlpkit_translate._capitals import Cases
from nlpkit_translate.shallow import _features
from nlpkit_translate.shallow._draft import Analysis, Word, lookup_key

SOURCE = "src."
TARGET_FIELDS = ("form", "lemma", "upos")
FIELDS = (*TARGET_FIELDS, *(SOURCE + name for name in Analysis._fields if name != "feats"))
CASELESS = ("form", "lemma", "src.form", "src.lemma")
_CACHED_TEXTS = 20_000
_NONE: dict[int, bytes] = {}


def _feature(attribute: str, feats: str, source_feats: str) -> str:
    held = source_feats if attribute.startswith(SOURCE) else feats
    return _features.parsed[held].get(attribute.removeprefix(SOURCE), MISSING)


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

    def __init__(self, cases: Cases) -> None:
        self.cases = cases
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
        return Signer(groups, classes, patterns, self.cases)


class Signer:
    """Gives words' signatures. `groups` has the conditions by field, and on features under ""."""

    _numbers = count()

    def __init__(
        self,
        groups: Mapping[str, _Members],
        classes: Sequence[tuple[int, Sequence[Pattern]]],
        patterns: Sequence[Pattern],
        cases: Cases,
    ) -> None:
        self._number = next(self._numbers)
        self._classes = classes
        self.columns = {pattern: column for column, pattern in enumerate(dict.fromkeys(patterns))}
        # Tags come in few combinations, so those have a cache of their own.
        tags = [name for name in groups if name and name not in CASELESS]
        self._tags = [Memo(_Tests(groups[name]).bits) for name in tags]
        self._read_tags = attrgetter("feats", "source.feats", *map(_path, tags))
        self._bits_of_tags = Memo.of_arguments(self._tag_bits)
        self._feature_bits = _feature_bits(groups.get("", []))
        self._texts = [
            (attrgetter(_path(name)), _text_bits(_Tests(groups[name]), case_of(name, cases)))
            for name in CASELESS
            if name in groups
        ]
        self._signatures = Memo(self._signature)
        # A word has few bits, so each pattern is tried only for words that have its last.
        self._needing: dict[int, list[tuple[int, Pattern]]] = {}
        for pattern, column in self.columns.items():
            self._needing.setdefault(pattern.need.bit_length(), []).append((column, pattern))

    def sign_all(self, words: Sequence[Word]) -> list[bytes]:
        number = self._number
        return [(word.signatures or _NONE).get(number) or self.sign(word) for word in words]

    def sign(self, word: Word) -> bytes:
        bits = self._bits_of_tags[self._read_tags(word)]
        for read, bits_of_text in self._texts:
            bits |= bits_of_text[read(word)]
        signature = self._signatures[bits]
        if word.signatures is not None:
            word.signatures[self._number] = signature
        return signature

    def _tag_bits(self, feats: str, source_feats: str, *tags: str) -> int:
        bits = self._feature_bits(feats, source_feats)
        for bits_of_tag, tag in zip(self._tags, tags, strict=True):
            bits |= bits_of_tag[tag or MISSING]
        return bits

    def _signature(self, bits: int) -> bytes:
        for bit, alternatives in self._classes:
            for care, need in alternatives:
                if bits & care == need:
                    bits |= bit
        signature = bytearray(len(self.columns))
        for place in [0, *_places(bits)]:
            for column, (care, need) in self._needing.get(place, ()):
                signature[column] = bits & care == need
        return bytes(signature)


def _places(bits: int) -> Iterator[int]:
    """The places of the bits that are set, counted from 1."""
    while bits:
        yield (place := bits.bit_length())
        bits ^= 1 << (place - 1)


def _path(field: str) -> str:
    return field.replace(SOURCE, "source.")


def case_of(field: str, cases: Cases) -> Spelling:
    return cases.source if field.startswith(SOURCE) else cases.target


class _Tests:
    """The conditions on one attribute."""

    def __init__(self, members: _Members) -> None:
        self._searches = [(c.regex.search, bit) for c, bit in members if c.regex]
        self._listed: dict[str, int] = {}
        for condition, bit in members:
            for value in condition.values:
                self._listed[value] = self._listed.get(value, 0) | bit

    def bits(self, value: str) -> int:
        bits = self._listed.get(value, 0)
        for search, bit in self._searches:
            if search(value):
                bits |= bit
        return bits


def _text_bits(tests: _Tests, case: Spelling) -> Memo[int]:
    return Memo(lambda text: tests.bits(lookup_key(text, case) or MISSING), _CACHED_TEXTS)


def _feature_bits(members: _Members) -> Callable[[str, str], int]:
    by_name: dict[str, _Members] = {}
    for condition, bit in members:
        if not condition.other:
            by_name.setdefault(condition.attribute, []).append((condition, bit))

    def side(of_source: bool) -> Memo[int]:
        own = [
            (name.removeprefix(SOURCE), Memo(_Tests(group).bits))
            for name, group in by_name.items()
            if name.startswith(SOURCE) == of_source
        ]

        def bits(feats: str) -> int:
            values = _features.parsed[feats]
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
