"""Cuts words into pieces: morphemes, inflectional groups, or the words of a multiword token."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

import numpy as np
import regex
from spacy.language import Language

from nlpkit.component import ModelStep
from nlpkit.memo import Memo
from nlpkit.passage import Passage
from nlpkit.spelling import INVISIBLE, Spelling
from nlpkit.storage import StoredModel
from nlpkit_parse._hashing import Hashes, hash_spans, sizes_of
from nlpkit_parse._labeller import Labeller
from nlpkit_parse.pieces import add_pieces, check_words

__all__ = ["Segmenter", "SegmenterComponent"]

# The label of a character after which the word is cut.
CUT = 1

_CHARACTER = regex.compile(rf"(?s).[\p{{M}}{INVISIBLE}]*")
_CONTEXT = 4
_EDGE = "\n"
_LONGEST = 200
_CACHED_WORDS = 50_000

# The characters before and after a possible cut.
Window = tuple[str, str]


def characters(word: str) -> list[str]:
    """Characters as a reader counts them, so that no cut parts a letter from its accent."""
    return list(word) if word.isascii() else _CHARACTER.findall(word)


def windows(word: Sequence[str], spelling: Spelling) -> list[Window]:
    plain = "".join(word)
    if plain.isalpha() and len(plain) == len(word) and spelling.fold(plain) == plain:
        text = f"{_EDGE}{plain}{_EDGE}"  # Most words, and several times as quick.
        return [
            (text[max(0, at - _CONTEXT) : at], text[at : at + _CONTEXT])
            for at in range(2, len(text))
        ]
    letters = [_EDGE, *map(spelling.fold, word), _EDGE]
    return [
        ("".join(letters[max(0, cut - _CONTEXT) : cut]), "".join(letters[cut : cut + _CONTEXT]))
        for cut in range(2, len(letters))
    ]


def window_features(window: Window) -> list[str]:
    before, after = window
    features = [f"{before[-size:]}|" for size in range(1, len(before) + 1)]
    features += [f"|{after[:size]}" for size in range(1, len(after) + 1)]
    return [*features, f"{before[-1:]}|{after[:1]}", f"{before[-2:]}|{after[:2]}"]


class _WindowFeatures:
    """`window_features`, which are all substrings of `before|after`, and so are quick to hash."""

    def __call__(self, window: Window) -> list[str]:
        return window_features(window)

    def hashes(self, keys: Sequence[Window]) -> Hashes:
        """As (feature, window). Empty strings pad the short."""
        before, after = (sizes_of(side) for side in zip(*keys, strict=True))
        bar = (before + 1 + after).cumsum() - after - 1
        cuts = [(bar - n, bar + 1, n <= before) for n in range(1, before.max() + 1)]
        cuts += [(bar, bar + 1 + n, n <= after) for n in range(1, after.max() + 1)]
        cuts += [(bar - before.clip(0, n), bar + 1 + after.clip(0, n), bar >= 0) for n in (1, 2)]
        starts, ends, present = np.array(cuts).swapaxes(0, 1)
        return hash_spans("".join(map("|".join, keys)), starts * present, ends * present)


class Segmenter:
    """Decides each cut from the whole word. The pieces always join back into the word."""

    kind = "segmenter"
    version = 1

    def __init__(self, stored: StoredModel) -> None:
        self._spelling = Spelling(**stored.settings["spelling"])
        self._labeller = Labeller(stored, _WindowFeatures(), None)
        self._known = Memo(lambda word: self._cuts([word])[0], _CACHED_WORDS)

    def segment(self, words: Sequence[str], *, at_least_two: bool = False) -> list[list[str]]:
        """With `at_least_two`, a word that would stay whole is cut at its likeliest place."""
        check_words(words)
        segmented, known = [], self._known.each_at_once(words, self._cuts)
        for word, (cuts, likeliest) in zip(words, known, strict=True):
            if at_least_two and likeliest and not cuts:
                cuts = [likeliest]
            segmented.append([word[start:end] for start, end in pairwise([0, *cuts, len(word)])])
        return segmented

    def _cuts(self, words: Sequence[str]) -> list[tuple[list[int], int]]:
        """For each word, where to cut it, and its likeliest cut."""
        found = [(list[int](), 0)] * len(words)
        spelt = [characters(word) if len(word) <= _LONGEST else [] for word in words]
        inputs = [windows(word, self._spelling) if len(word) > 1 else [] for word in spelt]
        for index, scores in self._labeller.scores(inputs):
            margins = (scores[:-1, CUT] - scores[:-1, 1 - CUT]).tolist()
            offsets = list(accumulate(map(len, spelt[index][:-1])))
            cuts = [offset for offset, margin in zip(offsets, margins, strict=True) if margin > 0]
            found[index] = (cuts, offsets[margins.index(max(margins))])
        return found


class SegmenterComponent(ModelStep[Segmenter]):
    """`item` names the pieces in MISC, and `separator` parts them in the `text` format."""

    kind = Segmenter.kind
    version = Segmenter.version

    def __init__(
        self,
        nlp: Language,
        name: str,
        *,
        model: str | None = None,
        item: str = "Morphemes",
        separator: str = " ",
    ) -> None:
        super().__init__(nlp, name, model=model)
        self._item, self._separator = item, separator

    def build(self, stored: StoredModel) -> Segmenter:
        return Segmenter(stored)

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        add_pieces(passages, self.model.segment, item=self._item, separator=self._separator)
