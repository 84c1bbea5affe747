"""The smallest stretches of text that the tokenizer joins into tokens."""

import re
from collections.abc import Sequence
from itertools import accumulate, chain
from operator import add
from typing import NamedTuple

import numpy as np
import regex

from nlpkit.docs import BLANK
from nlpkit_parse._features import WordFeatures
from nlpkit_parse._hashing import Hashes, hash_joined, hash_strings, sizes_of
from nlpkit_parse.spelling import INVISIBLE, Spelling

# Scripts written without spaces, where any character may end a word.
_UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}"
_LETTER = rf"[\p{{L}}--[{_UNSPACED}]]"
_IN_ADDRESS = rf"""[^{BLANK}<>"«»„“”()\[\]]"""
_ADDRESS = (
    rf"(?i:https?://|ftp://|www\.)(?:{_IN_ADDRESS}|\({_IN_ADDRESS}{{1,99}}\)){{1,2000}}(?<![.,;:!?'’…])"
    r"|(?<![\w.+-])[\w.+-]{1,64}+@[\w-]{1,63}(?:\.[\w-]{1,63}){1,8}"
)
_ATOM = regex.compile(
    # The first branch changes nothing: it spares most words the search for an address.
    r"([a-zA-Z\u0100-\u024f]++(?=[ ,])"
    rf"|{_ADDRESS}"
    rf"|{_LETTER}(?:[{_LETTER}\p{{M}}]++|[{INVISIBLE}]++(?={_LETTER}))*+"
    rf"|\p{{N}}++(?:[{INVISIBLE}]++\p{{N}}++)*+"
    rf"|(?![{BLANK}])\X)",
    regex.V1,
)
# Latin text with no address, accent mark or invisible character needs much less, and `re` cuts it
# in under half the time.
_LATIN = "a-zA-ZÀ-ÖØ-öø-ɏ"
_PLAIN_ATOM = re.compile(rf"([{_LATIN}]+|[0-9]+|[^ \n])")
_is_plain = re.compile(rf"[\n -?\[-`{{-~{_LATIN}«»„“”‘’–—…]*+").fullmatch
_is_address = regex.compile(_ADDRESS, regex.V1).fullmatch
_is_emoji = regex.compile(r"[\p{Extended_Pictographic}\p{Regional_Indicator}]").match
_only_invisible = regex.compile(f"[{INVISIBLE}]+").fullmatch
_SPACINGS = ("joined", "space")


class Atoms(NamedTuple):
    """Addresses, runs of letters, runs of digits and other characters, each with the gap after it.

    An atom's key is its text, with one space if any whitespace follows it.
    """

    opening: str
    texts: list[str]
    gaps: list[str]
    keys: list[str]


def find_atoms(text: str) -> Atoms:
    plain = _is_plain(text) and "://" not in text and "www." not in text.lower()
    pieces = _PLAIN_ATOM.split(text) if plain else _ATOM.split(text, concurrent=False)
    texts, gaps = pieces[1::2], pieces[2::2]
    spaces = {gap: "" if not gap or _only_invisible(gap) else " " for gap in {*gaps}}
    keys = list(map(add, texts, map(spaces.__getitem__, gaps)))
    keys[-1:] = [f"{atom} " for atom in texts[-1:]]
    return Atoms(pieces[0], texts, gaps, keys)


def find_spans(opening: str, texts: list[str], gaps: list[str]) -> list[tuple[int, int]]:
    """Where the `texts` lie when they follow `opening` with these gaps."""
    sizes = map(len, chain.from_iterable(zip(texts, gaps, strict=True)))
    edges = list(accumulate(sizes, initial=len(opening)))
    return list(zip(edges[::2], edges[1::2], strict=False))


def is_whole_token(key: str) -> bool:
    """Addresses and emoji are tokens of their own, though treebanks have too few to teach it."""
    atom = key.rstrip(" ")
    return not atom.isalnum() and bool(_is_address(atom) or _is_emoji(atom))


class AtomFeatures:
    """Those of a word, and whether a space follows, alone and together with the shape."""

    def __init__(self, spelling: Spelling) -> None:
        self._of_word = WordFeatures(spelling, affixes=3)

    def __call__(self, key: str) -> list[str]:
        own, spacing = self._of_word(key.removesuffix(" ")), _SPACINGS[key.endswith(" ")]
        return [*own, spacing, spacing + own[0]]

    def hashes(self, keys: Sequence[str]) -> Hashes:
        atoms = [key.removesuffix(" ") for key in keys]
        own, spaced = self._of_word.hashes(atoms), sizes_of(keys) - sizes_of(atoms)
        alone = hash_strings(_SPACINGS)[spaced]
        return np.vstack([own, alone, hash_joined(_SPACINGS, spaced, own[0])])
