"""The sorts of token that translation treats differently."""

import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from enum import Enum, auto
from typing import NamedTuple

from anyascii import anyascii

from nlpkit.memo import Memo
from nlpkit_align import similarity

Link = tuple[int, int]
Pair = tuple[Sequence[str], Sequence[str]]

CACHE_SIZE = 100_000


class Kind(Enum):
    WORD = auto()
    # Capitalised where any word would be, so it may be a name or not.
    OPENER = auto()
    NAME = auto()
    # Punctuation and symbols.
    MARK = auto()
    # Numbers and addresses.
    LITERAL = auto()


class Token(NamedTuple):
    word: str
    kind: Kind


def _kind_of(word: str) -> Kind:
    """What the characters alone tell: a word, a mark or a literal."""
    if not any(map(str.isalnum, word)):
        return Kind.MARK
    if any(map(str.isdigit, word)) or "@" in word or "://" in word or word.startswith("www."):
        return Kind.LITERAL
    return Kind.WORD


kind_of = Memo(_kind_of, CACHE_SIZE)


def is_comma(word: str) -> bool:
    return len(word) == 1 and unicodedata.name(word, "").endswith(("COMMA", "SEMICOLON"))


def script(word: str) -> str:
    """The script of the first letter, as Unicode's names give it; empty if there is no letter."""
    letter = next(filter(str.isalpha, word), None)
    return unicodedata.name(letter, "").partition(" ")[0] if letter else ""


def main_script(words: Iterable[str]) -> str:
    scripts = Counter(filter(None, map(script, words)))
    return max(sorted(scripts), key=scripts.__getitem__, default="")


def _likeness(first: str, second: str) -> float:
    """Similarity of spelling from 0 to 1, across diacritics and scripts."""
    return 1.0 if first == second else similarity(anyascii(first).lower(), anyascii(second).lower())


likeness = Memo.of_arguments(_likeness, CACHE_SIZE)
