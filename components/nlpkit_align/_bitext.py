"""Reading line-parallel text."""

import re
import sys
from pathlib import Path

from nlpkit import InputError
from nlpkit.cells import split_rows, unguard
from nlpkit.files import display_name, read_lines

_BARS = re.compile(r"(?<!\S)\|\|\|(?!\S)")


def read_bitext_lines(
    source: str | Path,
    target: str | Path | None = None,
    *,
    encoding: str | None = None,
    source_lang: str | None = None,
    target_lang: str | None = None,
) -> list[tuple[str, str]]:
    """Read two line-parallel files, or one file of `a ||| b` lines or two tab-separated columns.

    Columns may be quoted as a spreadsheet saves them. The languages serve only to recognise their
    legacy code pages.
    """
    if target is None:
        lines = list(read_lines(source, encoding=encoding, lang=target_lang or source_lang))
        # The separator that more lines have wins, so that the other one can occur as text.
        with_tab = sum("\t" in line.strip() for line in lines)
        name = display_name(source)
        if sum(bool(_BARS.search(line)) for line in lines) >= with_tab:
            return [_between_bars(line, f"{name}:{n}") for n, line in enumerate(lines, 1)]
        return [_in_columns(cells, f"{name}:{n}") for n, cells in split_rows(lines, width=2)]
    if str(source) == str(target) == "-":
        raise InputError("only one side can come from stdin; or give one file of `a ||| b` lines")
    left = list(read_lines(source, encoding=encoding, lang=source_lang))
    right = list(read_lines(target, encoding=encoding, lang=target_lang))
    if len(left) != len(right):
        raise InputError(
            f"the sides differ in length: {display_name(source)} has {len(left)} lines and "
            f"{display_name(target)} has {len(right)}; pair the sentences of unaligned documents "
            "with `nlpkit align-sentences`"
        )
    return list(zip(left, right, strict=True))


def read_bitext(
    source: str | Path,
    target: str | Path | None = None,
    *,
    encoding: str | None = None,
    source_lang: str | None = None,
    target_lang: str | None = None,
) -> list[tuple[list[str], list[str]]]:
    """As `read_bitext_lines`, with each side cut at whitespace."""
    lines = read_bitext_lines(
        source, target, encoding=encoding, source_lang=source_lang, target_lang=target_lang
    )
    return [(_words(left), _words(right)) for left, right in lines]


def _words(line: str) -> list[str]:
    # One string for each type keeps a large corpus small.
    return list(map(sys.intern, line.split()))


def split_pair(line: str, place: str) -> tuple[str, str]:
    """The two sides of a line that comes without its file."""
    if _BARS.search(line):
        return _between_bars(line, place)
    # In one line, only doubled quotes tell a spreadsheet's quoting from speech.
    cells = next(split_rows([line], width=2))[1] if '""' in line else line.split("\t")
    return _in_columns(cells, place)


def _between_bars(line: str, place: str) -> tuple[str, str]:
    return _two_sides(_BARS.split(line), "' ||| '", place) if line.strip() else ("", "")


def _in_columns(cells: list[str], place: str) -> tuple[str, str]:
    if not any(map(str.strip, cells)):
        return "", ""
    while len(cells) > 2 and not cells[-1].strip():
        cells.pop()
    return _two_sides([unguard(cell).replace("\n", " ") for cell in cells], "tab", place)


def _two_sides(sides: list[str], separator: str, place: str) -> tuple[str, str]:
    if len(sides) != 2:
        raise InputError(
            f"{place}: expected one {separator} between source and target, and found "
            f"{len(sides) - 1}; a pair is `a ||| b` or two tab-separated columns"
        )
    return sides[0].strip(), sides[1].strip()
