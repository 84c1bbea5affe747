"""Reading a pattern piece by piece, with errors that point at their place."""

import re
from dataclasses import dataclass

from nlpkit import ConfigError

_BLANK = re.compile(r"(?:\s|%[^\n]*)*")
_NAME = r"[^\W\d]\w*\$?"


@dataclass(frozen=True)
class Name:
    """The name of a node or an edge, and its offset in the pattern."""

    text: str
    at: int


class Scanner:
    """`at` is the offset of the next piece, past whitespace and comments."""

    def __init__(self, text: str, source: str) -> None:
        self.text, self.source = text, source
        self._move(0)

    def _move(self, end: int) -> None:
        blank = _BLANK.match(self.text, end)
        self.at = blank.end() if blank else end
        self.on_new_line = "\n" in self.text[end : self.at]

    @property
    def ended(self) -> bool:
        return self.at == len(self.text)

    def sees(self, expression: str) -> re.Match[str] | None:
        return re.compile(expression).match(self.text, self.at)

    def take(self, expression: str) -> re.Match[str] | None:
        if match := self.sees(expression):
            self._move(match.end())
        return match

    def need(self, expression: str, wanted: str) -> re.Match[str]:
        if match := self.take(expression):
            return match
        raise self.expected(wanted)

    def name(self, wanted: str = "a node's name") -> Name:
        match = self.need(_NAME, wanted)
        return Name(match[0], match.start())

    def expected(self, wanted: str) -> ConfigError:
        piece = self.sees(r"\w+|\S")
        return self.error(f"expected {wanted}, found {repr(piece[0]) if piece else 'the end'}")

    def error(self, cause: str, at: int | None = None) -> ConfigError:
        """The cause, above the line at fault with a mark under the place."""
        at = min(self.at if at is None else at, len(self.text.rstrip()))
        before = self.text[:at].split("\n")
        line = before[-1] + self.text[at:].partition("\n")[0]
        place = f"{self.source}:{len(before)}:{len(before[-1]) + 1}"
        shown = line.replace("\t", " ")
        return ConfigError(f"{place}: {cause}\n  {shown}\n  {' ' * len(before[-1])}^")
