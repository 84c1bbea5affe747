"""Finds features by a hash of their text, so that numpy can look up thousands at once.

The hash is a polynomial in the characters, modulo 2**64. That of any substring follows from two
running sums, so a word's affixes and n-grams never have to be made as strings. No hash is stored.
"""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

Hashes = NDArray[np.uint64]
Places = NDArray[np.intp]

_BASE = 0x9E3779B97F4A7C15
# Sorts last, and stands for no feature.
PADDING = np.uint64(2**64 - 1)


@lru_cache(maxsize=4)
def _powers(bits: int) -> tuple[Hashes, Hashes]:
    """The base to the powers 1 to 2**bits, and the inverses of its powers from 0."""
    powers, inverses = (np.full(1 << bits, b, np.uint64) for b in (_BASE, pow(_BASE, -1, 2**64)))
    inverses[0] = 1
    return powers.cumprod(), inverses.cumprod()


def hash_spans(text: str, starts: Places, ends: Places) -> Hashes:
    """The hash of `text[start:end]` for each pair, in arrays of any shape."""
    codes = np.frombuffer(text.encode("utf-32-le", "surrogatepass"), np.uint32)
    powers, inverses = _powers(max(len(codes).bit_length(), 16))
    sums = np.zeros(len(codes) + 1, np.uint64)
    np.cumsum((codes + 1) * powers[: len(codes)], out=sums[1:])
    hashes: Hashes = (sums.take(ends) - sums.take(starts)) * inverses.take(starts)
    return hashes


def sizes_of(items: Sequence[Sequence[object]]) -> Places:
    return np.fromiter(map(len, items), np.intp, len(items))


def hash_strings(strings: Sequence[str]) -> Hashes:
    sizes = sizes_of(strings)
    ends = sizes.cumsum()
    return hash_spans("".join(strings), ends - sizes, ends)


def hash_joined(prefixes: Sequence[str], choices: Places, hashes: Hashes) -> Hashes:
    """The hashes of strings once each has the chosen one of `prefixes` before it."""
    shifts = np.array([pow(_BASE, len(prefix), 2**64) for prefix in prefixes], np.uint64)
    joined: Hashes = hash_strings(prefixes)[choices] + shifts[choices] * hashes
    return joined


class FeatureIndex:
    """Gives each feature its row, counted from 1, and anything else row 0."""

    def __init__(self, features: Sequence[str]) -> None:
        parts = [hash_strings(features[at : at + 5000]) for at in range(0, len(features), 5000)]
        hashes = np.concatenate([[PADDING], *parts])
        self._rows = hashes.argsort().astype(np.int32)
        self._hashes = hashes[self._rows]
        # The top bits of a hash lead to within a step or two of its place in the sorted list.
        bits = len(hashes).bit_length() + 1
        self._shift = np.uint64(64 - bits)
        counts = np.bincount((hashes >> self._shift).view(np.intp), minlength=1 << bits)
        self._first = (counts.cumsum() - counts).astype(np.int32)

    def rows(self, hashes: Hashes) -> NDArray[np.int32]:
        wanted = hashes.ravel()
        places = self._first.take((wanted >> self._shift).view(np.intp)).astype(np.intp)
        behind = np.flatnonzero(self._hashes.take(places) < wanted)
        while len(behind):
            places[behind] += 1
            behind = behind[self._hashes.take(places[behind]) < wanted[behind]]
        rows = self._rows.take(places) * (self._hashes.take(places) == wanted)
        return np.reshape(rows, hashes.shape)
