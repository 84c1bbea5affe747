"""Syllables, for languages in which they end in a vowel."""

import unicodedata
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import Literal

import regex
from spacy.language import Language

from nlpkit import ConfigError
from nlpkit.component import Step
from nlpkit.passage import Passage
from nlpkit.registry import choices
from nlpkit_parse.pieces import add_pieces, check_words
from nlpkit_parse.segmenter import characters

__all__ = ["Syllabifier", "SyllabifierComponent"]

Mode = Literal["linguistic", "vowel"]
MODES = ("linguistic", "vowel")

# Runs over a word's shape, in which A is a capital, a any other letter and 0 a digit.
_RUN = regex.compile(
    r"(?P<capitals>A{2,})|(?P<letters>Aa*|a+)|0+(?:[.,:]0+)*|[^Aa0]+",
)
# Capitals of this length that end in a vowel and carry no prefix are taken for a shouted word.
_SHOUTED = 6


class Syllabifier:
    """Cuts words into syllables that join back into the word exactly.

    In the mode `vowel`, that of Kotzé and Wolff (2014), a syllable ends at each vowel and nowhere
    else. The mode `linguistic` also keeps acronyms, numbers and punctuation whole and apart, and
    makes a syllable of whatever matches one of the regular expressions in `syllabic`, which see
    one run of letters in lower case. `exceptions` are words written with their cuts: `bo.mvu`.
    """

    def __init__(
        self,
        *,
        mode: Mode = "linguistic",
        vowels: str = "aeiou",
        syllabic: Sequence[str] = (),
        exceptions: Sequence[str] = (),
    ) -> None:
        if mode not in MODES:
            raise ConfigError(f"unknown mode '{mode}'; {choices(mode, MODES)}")
        self.mode = mode
        self._vowels = set(_plain(vowels))
        if not self._vowels or not all(map(str.isalpha, self._vowels)):
            raise ConfigError(f"vowels: expected letters, as in 'aeiou', and got '{vowels}'")
        self._syllabic = []
        for pattern in syllabic:
            try:
                self._syllabic.append(regex.compile(pattern))
            except regex.error as error:
                raise ConfigError(f"syllabic: '{pattern}' is not a pattern: {error}") from error
        self._exceptions = {}
        for exception in exceptions:
            pieces = [_plain(piece) for piece in exception.split(".")]
            if not all(piece.isalpha() for piece in pieces):
                raise ConfigError(f"exceptions: write '{exception}' as letters, cut by full stops")
            self._exceptions["".join(pieces)] = list(accumulate(map(len, pieces)))

    def segment(self, words: Sequence[str]) -> list[list[str]]:
        """The syllables of each word."""
        check_words(words)
        found = {word: self._syllables(word) for word in set(words)}
        return [found[word].copy() for word in words]

    def _syllables(self, word: str) -> list[str]:
        written, plain = characters(word), _plain(word)
        if self.mode == "vowel":
            cuts = self._after_vowels(plain)
        else:
            cuts = list(self._linguistic_cuts(plain, "".join(map(_shape, written))))
        edges = sorted({0, *cuts, len(written)})
        return ["".join(written[start:end]) for start, end in pairwise(edges)] or [word]

    def _after_vowels(self, plain: str) -> list[int]:
        return [end for end, letter in enumerate(plain, 1) if letter in self._vowels]

    def _linguistic_cuts(self, plain: str, shape: str) -> Iterator[int]:
        if shape.startswith("AAa") and plain[0] in self._vowels:
            shape = "a" + shape[1:]  # A prefix that opens a sentence, as in UThabo, is no acronym.
        for run in _RUN.finditer(shape):
            start, end = run.span()
            shouted = start == 0 and end >= _SHOUTED and plain[end - 1] in self._vowels
            if run["letters"] or (run["capitals"] and shouted):
                yield from (start + cut for cut in self._letter_cuts(plain[start:end]))
            yield end

    def _letter_cuts(self, letters: str) -> list[int]:
        if letters in self._exceptions:
            return self._exceptions[letters]
        cuts = self._after_vowels(letters)
        for pattern in self._syllabic:
            cuts += [edge for match in pattern.finditer(letters) for edge in match.span()]
        return cuts


def _plain(text: str) -> str:
    """One lower-case letter without accents for each character."""
    return "".join(unicodedata.normalize("NFD", each.lower())[0] for each in characters(text))


def _shape(character: str) -> str:
    first = character[0]
    if first.isalpha():
        return "A" if first.isupper() else "a"
    return "0" if first.isdigit() else first


class SyllabifierComponent(Step):
    """Puts each word's syllables in `token._.pieces`. `separator` parts them in the text format."""

    def __init__(
        self,
        nlp: Language,
        name: str,
        *,
        mode: Mode = "linguistic",
        vowels: str = "aeiou",
        syllabic: list[str] | None = None,
        exceptions: list[str] | None = None,
        separator: str = " ",
    ) -> None:
        super().__init__(nlp, name)
        self.model = Syllabifier(
            mode=mode, vowels=vowels, syllabic=syllabic or (), exceptions=exceptions or ()
        )
        self._separator = separator

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        for passage in passages:
            add_pieces([passage], self._segment, item="Syllables", separator=self._separator)

    def _segment(self, words: Sequence[str]) -> list[list[str]]:
        segmented = self.model.segment(words)
        # The tokenizer parts an acronym from its prefix, which is what marks it as one.
        for at in range(1, len(words)):
            if words[at - 1] == "-" and words[at][0].isupper() and self.model.mode == "linguistic":
                segmented[at] = self.model.segment([f"-{words[at]}"])[0][1:]
        return segmented
