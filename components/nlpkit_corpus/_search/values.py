"""Tests of one value: a word's feature, a part of a label, or a metadata field."""

import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

import regex

from nlpkit.memo import Memo

Choice: TypeAlias = "str | regex.Pattern"
# In the syntax of OCaml's Str, which Grew's re"..." has, a backslash makes these special.
_STR_PIECE = regex.compile(r"\[\^?\]?[^\]]*\]|\\.|[(){}|]", regex.DOTALL)


@dataclass(frozen=True)
class Test:
    """`accepts[value]` says whether `feature` may have that value. None stands for undefined.

    `may_be_in(text)` is false if no value that is accepted occurs in `text`. It rules out most
    sentences at once, where the feature has too many values for `accepts` to remember.
    """

    feature: str
    accepts: Memo[bool]
    may_be_in: Callable[[str], bool] | None = None


def composed(text: str) -> str:
    """Values are compared in this form, so that it does not matter how accents were typed."""
    return unicodedata.normalize("NFC", text)


def defined(feature: str, wanted: bool = True) -> Test:
    return Test(feature, Memo(lambda value: (value is not None) == wanted))


def one_of(feature: str, choices: Sequence[Choice], wanted: bool = True) -> Test:
    """The feature is defined, and is among `choices` or, if not `wanted`, outside them."""

    def is_among(value: str) -> bool:
        return any(value == c if isinstance(c, str) else c.fullmatch(value) for c in choices)

    test = _on_defined(feature, lambda value: is_among(composed(value)) == wanted)
    literals = [choice for choice in choices if isinstance(choice, str)]
    if not wanted or len(literals) < len(choices):
        return test
    return replace(test, may_be_in=lambda text: any(map(composed(text).__contains__, literals)))


def in_any_case(feature: str, word: str, lower: Callable[[str], str]) -> Test:
    wanted = lower(composed(word))
    test = _on_defined(feature, lambda value: lower(composed(value)) == wanted)
    return replace(test, may_be_in=lambda text: wanted in lower(composed(text)))


def _on_defined(feature: str, accepts: Callable[[str], bool]) -> Test:
    return Test(feature, Memo(lambda value: value is not None and accepts(value)))


def from_str_syntax(expression: str) -> str:
    """An expression in the syntax of OCaml's Str, in that of Python."""

    def translate(match: regex.Match) -> str:
        piece: str = match[0]
        if piece[0] == "[":
            return "[" + piece[1:].replace("\\", "\\\\").replace("[", "\\[")
        if piece[0] != "\\":
            return f"\\{piece}"
        if piece[1] in "()|":
            return piece[1]
        return piece if piece[1] in "b123456789" else str(regex.escape(piece[1]))

    return str(_STR_PIECE.sub(translate, expression))
