"""Respells a word as its likely cognate in a related language.

Each source letter becomes up to three target letters. EM finds these edits in known pairs, an
n-gram model over the edits learns their contexts, and a second one over the letters of target
words keeps the result well-formed.
"""

from collections.abc import Iterable, Mapping
from itertools import repeat
from math import exp
from typing import Self

import numpy as np
from numpy.typing import NDArray

from nlpkit_align import similarity
from nlpkit_translate import _cognate_loops as loops
from nlpkit_translate.ngram import NgramModel

__all__ = ["CognateModel", "similarity"]

MAX_WORD_LETTERS = 40
EM_ROUNDS = 5
LETTER_WEIGHT = 0.3


class CognateModel:
    """A character-level translator of single words. It is case-sensitive: give it lower case."""

    def __init__(self, edit_model: NgramModel, letter_model: NgramModel) -> None:
        self._edit_model, self._letter_model = edit_model, letter_model
        # An edit is its source letter followed by its target letters. Any letter may be copied,
        # and the last place stands for all the letters that training did not show.
        alphabet = sorted({edit[0] for edit in edit_model.vocabulary})
        edits = sorted({*edit_model.vocabulary, *(letter * 2 for letter in alphabet)})
        self._alphabet = {letter: i for i, letter in enumerate(alphabet)}
        self._pieces: list[str | None] = [*(edit[1:] for edit in edits), None]
        owners = [*(self._alphabet[edit[0]] for edit in edits), len(alphabet)]
        letters = np.full((len(owners), loops.MAX_PIECE), -1, np.int32)
        for row, edit in zip(letters, edits, strict=False):
            row[: len(edit) - 1] = letter_model.encode(edit[1:])
        table = loops.Edits(
            first=np.searchsorted(owners, np.arange(len(alphabet) + 2)).astype(np.int32),
            symbols=np.array(edit_model.encode([*edits, ""]), np.int32),
            letters=letters,
        )
        self._tables = (tuple(table), tuple(edit_model.automaton), tuple(letter_model.automaton))

    @classmethod
    def train(
        cls,
        pairs: Iterable[tuple[str, str]],
        target_words: Iterable[str] = (),
        *,
        min_similarity: float = 0.55,
    ) -> Self:
        """Learn from translation `pairs`, leaving out those too unlike to be cognates.

        `target_words`, such as the vocabulary of raw text, show how the target language spells.
        """
        cognates = sorted(
            (source, target)
            for source, target in set(pairs)
            if 0 < len(source) <= MAX_WORD_LETTERS
            and len(target) <= loops.MAX_PIECE * len(source)
            and similarity(source, target) >= min_similarity
        )
        spellings = sorted({*target_words, *(target for _, target in cognates)})
        return cls(
            NgramModel.train(_align(cognates), order=4, min_count=2),
            NgramModel.train(spellings, order=5),
        )

    def candidates(self, word: str, count: int = 5) -> list[tuple[str, float]]:
        """Up to `count` spellings, best first, each with its share of their probability."""
        if not 0 < len(word) <= MAX_WORD_LETTERS:
            return [(word, 1.0)]
        letters = np.fromiter(map(self._alphabet.get, word, repeat(len(self._alphabet))), np.int32)
        starts = (self._edit_model.start, self._letter_model.start)
        found_arrays = loops.search(letters, self._tables, starts, LETTER_WEIGHT, count + 3)
        paths, scores = (array.tolist() for array in found_arrays)
        found: dict[str, float] = {}
        for path, score in zip(paths, scores, strict=True):
            pieces = zip(word, map(self._pieces.__getitem__, path), strict=True)
            spelling = "".join([letter if piece is None else piece for letter, piece in pieces])
            found[spelling or word] = found.get(spelling or word, 0.0) + exp(score - scores[0])
        best = sorted(found.items(), key=lambda item: -item[1])[:count]
        total = sum(weight for _, weight in best)
        return [(spelling, weight / total) for spelling, weight in best]

    def translate(self, word: str) -> str:
        """The likeliest spelling, which is never empty unless `word` is."""
        return self.candidates(word, 1)[0][0]

    def to_files(self, name: str) -> dict[str, bytes]:
        """The model as files for a `StoredModel`, with names that begin with `name`."""
        return {
            **self._edit_model.to_files(f"{name}.edits"),
            **self._letter_model.to_files(f"{name}.letters"),
        }

    @classmethod
    def from_files(cls, files: Mapping[str, bytes], name: str) -> Self:
        return cls(
            NgramModel.from_files(files, f"{name}.edits"),
            NgramModel.from_files(files, f"{name}.letters"),
        )


def _align(pairs: list[tuple[str, str]]) -> list[list[str]]:
    """Each pair as its likeliest sequence of edits."""
    if not pairs:
        return []
    numbers: dict[str, int] = {}
    lattices = [_lattice(source, target, numbers) for source, target in pairs]
    edits = list(numbers)
    # Related languages share most letters, so EM starts from copying.
    weights = np.array([1.0 if edit[1:] == edit[0] else 0.02 for edit in edits])
    for _ in range(EM_ROUNDS):
        counts = np.full(len(edits), 1e-4)
        for lattice in lattices:
            loops.add_expected_counts(lattice, weights, counts)
        totals = dict.fromkeys((edit[0] for edit in edits), 0.0)
        for edit, count in zip(edits, counts, strict=True):
            totals[edit[0]] += count
        weights = counts / [totals[edit[0]] for edit in edits]
    return [[edits[i] for i in loops.best_edits(lattice, weights)] for lattice in lattices]


def _lattice(source: str, target: str, numbers: dict[str, int]) -> NDArray[np.int32]:
    pieces = [target[j : j + k] for j in range(len(target) + 1) for k in range(loops.MAX_PIECE + 1)]
    cells = [numbers.setdefault(a + piece, len(numbers)) for a in source for piece in pieces]
    return np.array(cells, np.int32).reshape(len(source), len(target) + 1, loops.MAX_PIECE + 1)
