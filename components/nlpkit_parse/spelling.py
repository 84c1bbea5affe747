"""How the models read a word, whatever way it was typed. The text itself is never changed."""

import re
import unicodedata
from collections.abc import Mapping
from typing import Self

from nlpkit import registry

__all__ = ["Spelling"]

# Soft hyphens, zero-width characters and direction marks, for a regex character class.
INVISIBLE = r"\xad\u200b-\u200f\u2060\ufeff"

_INVISIBLE = re.compile(f"[{INVISIBLE}]")
_SPACE = re.compile(r"\s")


class Spelling:
    """Composes accents, drops invisible characters, and applies a language's script and case."""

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

    @classmethod
    def of(cls, *langs: str) -> Self:
        """The spelling that plugins register for these languages."""
        specs = [registry.language(lang) for lang in langs]
        return cls(
            {old: new for spec in specs for old, new in spec.transliteration.items()},
            {old: new for spec in specs for old, new in spec.lowercase.items()},
        )

    def clean(self, word: str) -> str:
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
        return (word.translate(self._lowercase) if self._lowercase else word).lower()

    def fold(self, word: str) -> str:
        """The clean word in lower case."""
        return self.lower(self.clean(word))
