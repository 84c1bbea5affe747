"""The pieces whose embeddings are summed to represent a word or a tag.

Stored models depend on these strings. A change here needs a new format version and a migration.
"""

import unicodedata
from collections.abc import Callable, Sequence
from contextlib import suppress
from operator import itemgetter

from nlpkit import InputError
from nlpkit.msd import CATEGORY, msd_table
from nlpkit.sentence import MISSING
from nlpkit_parse.spelling import Spelling

# UPOS, XPOS and FEATS.
Tag = tuple[str, str, str]

# No word is empty, so the parser's artificial first word cannot be mistaken for one.
ROOT_FORM = ""
ROOT_TAG: Tag = ("", "", "")

# A word is read between these marks, which no clean word holds. Each of its features is then a
# substring, and one call cuts them all.
START, END = "\t", "\n"

_DIGITS = str.maketrans("123456789", "0" * 9)
_LONGEST = 24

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
            return "x"
        return "XX" if word.isupper() and len(word) > 1 else "Xx"
    kinds = [unicodedata.category(character) for character in word[:_LONGEST]]
    return "".join([kind for i, kind in enumerate(kinds) if not i or kind != kinds[i - 1]][:4])


def _cutter(length: int, affixes: int, ngrams: tuple[int, ...]) -> Callable[[str], tuple[str, ...]]:
    """For a marked word of `length` letters, followed by its length's feature."""
    end = length + 2
    cuts = [slice(0, end), slice(end, None)]
    for size in range(1, min(affixes, length - 1) + 1):
        cuts += (slice(end - size - 1, end), slice(0, size + 1))
    cuts += [slice(i + 1, i + 1 + size) for size in ngrams for i in range(1, length - size)]
    return itemgetter(*cuts)


def word_featurizer(
    spelling: Spelling, *, affixes: int, ngrams: tuple[int, ...] = ()
) -> Callable[[str], Sequence[str]]:
    """A word's shape, itself, its length, its affixes of up to `affixes` letters, and n-grams."""
    cutters = [_cutter(length, affixes, ngrams) for length in range(_LONGEST + 1)]
    endings = [f"{END}%{min(length, 8)}" for length in range(_LONGEST + 1)]

    def features(form: str) -> Sequence[str]:
        if form == ROOT_FORM:
            return (START + END,)
        clean = spelling.clean(form)
        word = spelling.lower(clean)
        if not word.isalpha():
            word = word.translate(_DIGITS)
        if len(word) > _LONGEST:
            word = word[: _LONGEST // 2] + word[-_LONGEST // 2 :]
        return ("#" + _shape(clean), *cutters[len(word)](START + word + endings[len(word)]))

    return features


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
