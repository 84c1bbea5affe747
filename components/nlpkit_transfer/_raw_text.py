"""Reading a user's text in whatever layout and format it has."""

from collections.abc import Iterator
from pathlib import Path

from nlpkit import formats

# Wrapped lines fill most of a width that is in this range, and few of them end a sentence.
_NARROWEST, _WIDEST, _FILLED = 40, 130, 0.8


def read_raw(path: Path, *, encoding: str | None = None, lang: str | None = None) -> Iterator[str]:
    """The text's lines. Those of a hard-wrapped paragraph are joined."""
    for doc in formats.read(path, encoding=encoding, lang=lang):
        lines = [line.strip() for line in doc.text.split("\n") if line.strip()]
        if _is_wrapped(lines):
            yield " ".join(lines)
        else:
            yield from lines


def _is_wrapped(lines: list[str]) -> bool:
    width = max(map(len, lines), default=0)
    broken = [line for line in lines[:-1] if len(line) >= _FILLED * width and line[-1] not in ".!?"]
    return _NARROWEST <= width <= _WIDEST and 2 * len(broken) > len(lines) - 1
