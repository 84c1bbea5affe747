"""Rows of cells as spreadsheets save and open them: quoting, and the guard against formulas."""

import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import chain, islice

__all__ = ["format_row", "guard", "split_rows", "unguard"]

# A file's habits are judged from this many lines or rows.
_SAMPLE_SIZE = 200
# A quote that has not closed after this many characters is a stray one.
_MAX_CELL_CHARS = 2_000_000

# A lone sign and a negative number compute nothing. Apostrophes count, so that a guard is undone.
_FORMULA = re.compile(r"'*(?:[\t\r]|\s*(?!-[0-9]+(?:[.,][0-9]+)?\Z)[=+@-].)", re.DOTALL)
_INSIDE = r'[^"]*+(?:""[^"]*+)*+'
_QUOTED = re.compile(f'"({_INSIDE})"')
_STAYS_OPEN = re.compile(_INSIDE)


def guard(cell: str) -> str:
    """`cell`, after an apostrophe if a spreadsheet would take it for a formula."""
    return f"'{cell}" if _FORMULA.match(cell) else cell


def unguard(cell: str) -> str:
    """What `guard` was given."""
    return cell[1:] if cell[:1] == "'" and _FORMULA.match(cell) else cell


def format_row(cells: Iterable[str], separator: str = "\t") -> str:
    """One row without a line end, its cells guarded and quoted where they need it."""
    special = _patterns(separator)[1].search
    return separator.join(
        '"' + cell.replace('"', '""') + '"' if special(cell) else cell for cell in map(guard, cells)
    )


def split_rows(
    lines: Iterable[str], separator: str = "\t", *, width: int | None = None
) -> Iterator[tuple[int, list[str]]]:
    """Each row's cells, after the number of its first line. A blank line has one cell.

    A spreadsheet's quoting is undone, so a row may span lines; stray quotes are kept. Tab-separated
    text often has no quoting at all, so there a cell like `"Yes."` keeps its quotes unless the file
    quotes as a spreadsheet would, and lines that have `width` cells each are never joined. `width`
    is by default the commonest. Guards stay: see `unguard`.
    """
    source = iter(lines)
    sample = list(islice(source, _SAMPLE_SIZE))
    tabs = separator == "\t"
    if tabs and width is None and sample:
        plain = [line for line in sample if "\t" in line and '"' not in line] or sample[:1]
        width = 1 + Counter(line.count("\t") for line in plain).most_common(1)[0][0]
    rows = _raw_rows(chain(sample, source), separator, width if tabs else None)
    first = list(islice(rows, _SAMPLE_SIZE if tabs else 0))
    quoting = not tabs or _quotes_like_a_spreadsheet([cells for _, cells in first])
    for number, cells in chain(first, rows):
        yield number, [_unquote(cell, quoting) if cell[:1] == '"' else cell for cell in cells]


@cache
def _patterns(separator: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    """A cell that opens with a quote, up to its end or the line's; and what calls for quotes."""
    mark = re.escape(separator)
    return re.compile(f' *("{_INSIDE}(?:"|\\Z)) *(?={mark}|\\Z)'), re.compile(f'["\r\n{mark}]')


def _raw_rows(
    lines: Iterator[str], separator: str, width: int | None
) -> Iterator[tuple[int, list[str]]]:
    """Rows whose cells still have their quotes."""
    ahead: deque[str] = deque()
    number = 1
    while (line := ahead.popleft() if ahead else next(lines, None)) is not None:
        used = [line]
        cells = _quoted_row(used, ahead, lines, separator) if '"' in line else None
        if width and width > 1 and all(own.count(separator) == width - 1 for own in used):
            cells = None
        if cells is None:
            ahead.extendleft(reversed(used[1:]))
            used, cells = [line], line.split(separator)
        yield number, cells
        number += len(used)


def _quoted_row(
    used: list[str], ahead: deque[str], lines: Iterator[str], separator: str
) -> list[str]:
    """The row that begins with the line in `used`, to which its other lines are added."""
    opening = _patterns(separator)[0].match
    text, start, cells = used[0], 0, []
    while start <= len(text):
        match = opening(text, start)
        if match and not _QUOTED.fullmatch(match[1]):
            more = _lines_to_quote(ahead, lines)
            longer = "\n".join([text[start:], *more])
            if (match := opening(longer)) and _QUOTED.fullmatch(match[1]):
                text = longer
                used += more
            else:
                match = None
                ahead.extendleft(reversed(more))
        end = match.end() if match else text.find(separator, start)
        end = len(text) if end < 0 else end
        cells.append(match[1] if match else text[start:end])
        start = end + 1
    return cells


def _lines_to_quote(ahead: deque[str], lines: Iterator[str]) -> list[str]:
    """The next lines, as far as one that could close a quoted cell."""
    taken, size = [], 0
    while (line := ahead.popleft() if ahead else next(lines, None)) is not None:
        taken.append(line)
        size += len(line) + 1
        if size > _MAX_CELL_CHARS or not _STAYS_OPEN.fullmatch(line):
            break
    return taken


def _quotes_like_a_spreadsheet(rows: Sequence[Sequence[str]]) -> bool:
    """Whether quotes enclose just the cells that need them, whole columns, or cells with commas."""
    cells = [(column, cell) for row in rows for column, cell in enumerate(row)]
    quoted = [(column, cell) for column, cell in cells if _QUOTED.fullmatch(cell)]
    if len(quoted) < sum('"' in cell for _, cell in cells):
        return False
    if any(_needs_quotes(cell[1:-1]) for _, cell in quoted):
        return True
    columns = {column for column, _ in quoted}
    bare = [(column, cell) for column, cell in cells if '"' not in cell and cell != "NA"]
    if quoted and not any(column in columns and re.search(r"[^\W\d]", c) for column, c in bare):
        return True
    return all("," in cell for _, cell in quoted) and not any("," in cell for _, cell in bare)


def _needs_quotes(text: str) -> bool:
    return '"' in text or "\t" in text or "\n" in text


def _unquote(cell: str, quoting: bool) -> str:
    match = _QUOTED.fullmatch(cell)
    return match[1].replace('""', '"') if match and (quoting or _needs_quotes(match[1])) else cell
