"""From the words as given to the units that are aligned, and back."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import regex

from nlpkit import InputError
from nlpkit.spelling import Spelling
from nlpkit_align._arrays import Ints
from nlpkit_align._lattice import Side
from nlpkit_align._options import AlignOptions, Splitter

_INVISIBLE = regex.compile(r"[\u00ad\u200b\u2060\ufeff]|(?<=i)\u0307")
# Hyphens and apostrophes stay inside words, and points and commas inside numbers.
_TOKEN = regex.compile(r"\w+(?:(?:[-'’\u00ad\u200b]|(?<=\d)[.,:](?=\d))\w+)*|\X")
_WORDLIKE = regex.compile(r"[\p{L}\p{N}]")
_ANY_LANGUAGE = Spelling()


def fold(word: str, case: Spelling = _ANY_LANGUAGE) -> str:
    """The form under which a word is counted."""
    lower = case.lower(unicodedata.normalize("NFC", word)).replace("’", "'")
    return lower if lower.isascii() else unicodedata.normalize("NFC", _INVISIBLE.sub("", lower))


def tokenize(word: str) -> list[str]:
    """Cut the punctuation off a stretch of text that has no spaces."""
    tokens = [token for token in _TOKEN.findall(word) if fold(token)]
    return tokens or [word]


@dataclass(frozen=True)
class Text:
    """One side of a bitext, folded.

    `units` are the smallest pieces and `written` their spellings. `chain` is what the HMM walks
    over: tokens in the two-level model, else the units. `unit_owners` has each unit's position in
    the chain, and `chain_owners` the given word of each item of the chain, or -1 for punctuation
    that was cut off a word and so must not link it.
    """

    chain: Side
    units: Side
    written: Side
    chain_owners: Ints
    unit_owners: Ints

    def words(self, sentence: int) -> list[int]:
        """One sentence's share of `chain_owners`."""
        start, end = self.chain.bounds[sentence : sentence + 2]
        return list(self.chain_owners[start:end].tolist())

    def select(self, sentences: Ints) -> "Text":
        def pick(side: Side, values: Ints) -> Ints:
            return Side([], values, side.bounds).select(sentences).tokens

        return Text(
            self.chain.select(sentences),
            self.units.select(sentences),
            self.written.select(sentences),
            pick(self.chain, self.chain_owners),
            pick(self.units, self.unit_owners),
        )


def prepare(
    sentences: Sequence[Sequence[str]],
    split: Splitter | None,
    case: Spelling,
    options: AlignOptions,
) -> Text:
    in_lower_case = partial(fold, case=case)
    tokens = words = Side.encode(sentences)
    token_owners = words.positions
    if options.tokenize:
        cut = [tokenize(word) for word in words.types]
        tokens, token_owners = words.split(cut)
        marks = np.array([not _WORDLIKE.search(token) for token in tokens.types], bool)
        in_word = np.array([bool(_WORDLIKE.search(word)) for word in words.types], bool)
        sizes = np.array([len(pieces) for pieces in cut], np.int64)[words.tokens]
        token_owners[marks[tokens.tokens] & np.repeat(in_word[words.tokens], sizes)] = -1
    if split is None:
        folded = tokens.rename(in_lower_case)
        return Text(folded, folded, tokens, token_owners, tokens.positions)
    pieces = split(tokens.types)
    if len(pieces) != len(tokens.types) or any(isinstance(p, str) or not p for p in pieces):
        raise InputError("the function for units must give a list of pieces for each word")
    written, unit_owners = tokens.split(pieces)
    units = written.rename(in_lower_case)
    if options.two_level:
        return Text(tokens.rename(in_lower_case), units, written, token_owners, unit_owners)
    first_tokens = np.repeat(tokens.bounds[:-1], units.lengths)
    return Text(units, units, written, token_owners[first_tokens + unit_owners], units.positions)
