"""How a language's words are read, whatever way they were typed, and how their case changes."""

import re
import unicodedata
from collections.abc import Mapping
from typing import Self

from nlpkit import registry

__all__ = ["INVISIBLE", "Spelling"]

INVISIBLE = r"\xad\u200b-\u200f\u2060\ufeff"
"""Soft hyphens, zero-width characters and direction marks, for a regex character class."""

_INVISIBLE = re.compile(f"[{INVISIBLE}]")
_SPACE = re.compile(r"\s")


class Spelling:
    """Composes accents, drops invisible characters, and applies a language's script and case.

    A model stores `settings`, so that `Spelling(**settings)` finds the keys that it was trained
    with. `Spelling()` has Unicode's default case rules.
    """

    def __init__(
        self,
        transliteration: Mapping[str, str] | None = None,
        lowercase: Mapping[str, str] | None = None,
    ) -> None:
        self.settings = {
            "transliteration": dict(transliteration or {}),
            "lowercase": dict(lowercase or {}),
        }
        self._transliteration = str.maketrans(self.settings["transliteration"])
        self._transliterated = frozenset(self.settings["transliteration"])
        self._lowercase = str.maketrans(self.settings["lowercase"])
        self._uppercase = {
            ord(small): capital
            for capital, small in self.settings["lowercase"].items()
            if len(small) == 1
        }

    @classmethod
    def of(cls, *langs: str) -> Self:
        """The spelling that plugins register for these languages."""
        specs = [registry.language(lang) for lang in langs]
        return cls(
            {old: new for spec in specs for old, new in spec.transliteration.items()},
            {old: new for spec in specs for old, new in spec.lowercase.items()},
        )

    @classmethod
    def case_of(cls, lang: str | None) -> Self:
        """A language's case rules alone, for words that keep their script."""
        return cls(lowercase=registry.language(lang).lowercase if lang else None)

    def clean(self, word: str) -> str:
        """The word with composed accents, nothing invisible, and in the models' script."""
        if not word.isalpha() or not unicodedata.is_normalized("NFC", word):
            word = unicodedata.normalize("NFC", _SPACE.sub(" ", _INVISIBLE.sub("", word)) or word)
        if self._transliterated.isdisjoint(word):
            return word
        written = word.translate(self._transliteration)
        # One capital may stand for two letters, of which the table capitalises the first.
        if len(written) > len(word) > 1 and word.isupper():
            return written.upper()
        return written

    def lower(self, word: str) -> str:
        """The word in lower case. Its accents must be composed, as `clean` leaves them."""
        return (word.translate(self._lowercase) if self._lowercase else word).lower()

    def upper(self, word: str) -> str:
        """The word in capitals."""
        return word.translate(self._uppercase).upper()

    def capitalise(self, word: str) -> str:
        """The word with a capital first letter. The other letters stay as they are."""
        return word[:1].translate(self._uppercase).title() + word[1:]

    def fold(self, word: str) -> str:
        """The clean word in lower case."""
        return self.lower(self.clean(word))
