"""What every translator returns, whatever its method."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Protocol

from nlpkit.sentence import Sentence

__all__ = ["Translation", "Translator"]


@dataclass(frozen=True)
class Translation:
    """A target sentence, and sorted (source word, target word) links counted from 0."""

    target: Sentence
    links: list[tuple[int, int]]


class Translator(Protocol):
    """Translates tokenised sentences, and says which words became which."""

    def translate(self, sentences: Iterable[Sentence]) -> Iterator[Translation]:
        """One translation for each sentence, in order."""
        ...
