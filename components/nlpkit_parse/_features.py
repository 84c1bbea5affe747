"""The pieces whose embeddings are summed to represent a word or a tag.

Stored models depend on these strings. A change here needs a new format version and a migration.
"""

import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from itertools import groupby

import numpy as np

from nlpkit import InputError
from nlpkit.msd import CATEGORY, msd_table
from nlpkit.sentence import MISSING
from nlpkit.spelling import Spelling
from nlpkit_parse._hashing import Hashes, hash_spans, hash_strings, sizes_of
from nlpkit_parse.encoders import ROOT_FORM, Featurizer

# UPOS, XPOS and FEATS.
Tag = tuple[str, str, str]

ROOT_TAG: Tag = ("", "", "")

# A word is read between these marks, which no clean word holds. Each of its features is then a
# substring.
START, END = "\t", "\n"

_DIGITS = str.maketrans("123456789", "0" * 9)
_LONGEST = 24
# None of these combines with its neighbour, so a word of them is as clean as its letters are.
_LATIN = list(map(chr, range(0x250)))
_ENDINGS = [f"{END}%{min(length, 8)}" for length in range(_LONGEST + 1)]

# The UD spelling of MULTEXT-East values, so that a parser can read either kind of annotation.
_UD_FEATURES = {
    f"{attribute}={value}": f"{attribute}={short}"
    for attribute, values in {
        "Case": "nominative:Nom genitive:Gen dative:Dat accusative:Acc vocative:Voc locative:Loc"
        " instrumental:Ins",
        "Gender": "masculine:Masc feminine:Fem neuter:Neut",
        "Number": "singular:Sing dual:Dual plural:Plur",
        "Person": "first:1 second:2 third:3",
        "Degree": "positive:Pos comparative:Cmp superlative:Sup",
    }.items()
    for value, short in (pair.split(":") for pair in values.split())
} | {
    "VForm=infinitive": "VerbForm=Inf",
    "VForm=participle": "VerbForm=Part",
    "VForm=present": "VerbForm=Fin",
    "VForm=imperative": "Mood=Imp",
    "Type=reflexive": "Reflex=Yes",
    "Type=possessive": "Poss=Yes",
}


def _shape(word: str) -> str:
    if word.isalpha():
        if word.islower():
            return "#x"
        return "#XX" if word.isupper() and len(word) > 1 else "#Xx"
    kinds = [unicodedata.category(character) for character in word[:_LONGEST]]
    return "#" + "".join([kind for kind, _ in groupby(kinds)][:4])


def _cuts(length: int, affixes: int, ngrams: tuple[int, ...]) -> list[tuple[int, int]]:
    """For a marked word of `length` letters, followed by its length's feature."""
    end = length + 2
    cuts = [(0, end), (end, end + 2)]
    for size in range(1, min(affixes, length - 1) + 1):
        cuts += ((end - size - 1, end), (0, size + 1))
    return cuts + [(i + 1, i + 1 + size) for size in ngrams for i in range(1, length - size)]


class WordFeatures:
    """A word's shape, itself, its length, its affixes of up to `affixes` letters, and n-grams."""

    def __init__(self, spelling: Spelling, *, affixes: int, ngrams: tuple[int, ...] = ()) -> None:
        self._spelling = spelling
        self._is_plain = {c for c in _LATIN if c.islower() and spelling.fold(c) == c}.issuperset
        # By the length of the marked word. The root has its two marks and nothing else.
        self._cuts: list[list[tuple[int, int]]] = [[], [], [(0, 2)], [], []]
        self._cuts += [_cuts(length, affixes, ngrams) for length in range(1, _LONGEST + 1)]
        self._counts = sizes_of(self._cuts)
        self._table = np.zeros((2, self._counts.max(), len(self._cuts)), np.intp)
        for size, cuts in enumerate(self._cuts):
            self._table[:, : len(cuts), size] = np.array(cuts).T

    def _read(self, form: str) -> tuple[str, str]:
        """The marked word and its shape."""
        if form == ROOT_FORM:
            return START + END, ""
        if self._is_plain(form) and len(form) <= _LONGEST:
            return START + form + _ENDINGS[len(form)], "#x"
        clean = self._spelling.clean(form)
        word = self._spelling.lower(clean)
        if not word.isalpha():
            word = word.translate(_DIGITS)
        if len(word) > _LONGEST:
            word = word[: _LONGEST // 2] + word[-_LONGEST // 2 :]
        return START + word + _ENDINGS[len(word)], _shape(clean)

    def __call__(self, form: str) -> list[str]:
        marked, shape = self._read(form)
        pieces = [marked[start:end] for start, end in self._cuts[len(marked)]]
        return [shape, *pieces] if shape else pieces

    def hashes(self, forms: Sequence[str]) -> Hashes:
        """The hashes of the same features, as (feature, word). Empty strings pad the short."""
        marked, shapes = zip(*map(self._read, forms), strict=True)
        sizes = sizes_of(marked)
        cuts = self._table[:, : self._counts[sizes.max()]].take(sizes, axis=2)
        cuts += sizes.cumsum() - sizes
        return np.vstack([hash_strings(shapes), hash_spans("".join(marked), *cuts)])


def form_featurizer(spelling: Spelling) -> Featurizer:
    """How the tagger reads a word."""
    return WordFeatures(spelling, affixes=5, ngrams=(3, 4))


def tag_features(tag: Tag, langs: Sequence[str], *, from_msd: bool) -> list[str]:
    """The part of speech first, then attribute=value pairs: from FEATS, or else from the MSD.

    An MSD's string is never a feature, because its positions differ between languages.
    """
    upos, xpos, feats = tag
    tables = [table for lang in langs if (table := msd_table(lang))]
    pairs = [] if feats == MISSING else feats.split("|")
    if xpos not in (MISSING, "") and not tables:
        pairs.append(f"xpos={xpos}")
        if from_msd:
            pairs += [f"{xpos[0]}{i}={letter}" for i, letter in enumerate(xpos[:_LONGEST])]
    elif from_msd:
        for table in tables:
            with suppress(InputError):
                decoded = table.decode(xpos)
                upos = decoded[CATEGORY] if upos == MISSING else upos
                named = [f"{attribute}={value}" for attribute, value in decoded.items()]
                pairs += [_UD_FEATURES.get(pair, pair) for pair in named]
                break
    return [f"pos={xpos[:1] if upos == MISSING else upos}", *pairs]
