"""Where a table's header is and which column holds the text, judged from its first rows."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from nlpkit import InputError
from nlpkit.progress import note

Row = Sequence[str]

SAMPLE_ROWS = 100
TEXT = "text"
# A table that has all these columns has one row a word.
WORD_COLUMNS = {"sent_id", "id", "form", "lemma", "upos"}
_MAX_TITLE_ROWS = 10
_LIKELY_NAMES = {"content", "body", "sentence", "paragraph", "message", "utterance", "tweet"}
_ENDING = re.compile(r"[^\W\d][.!?…。][\"'”’»«“)]*\Z")
_NUMERIC = re.compile(r"[-+]?\d[\d.,:/ -]*")


@dataclass(frozen=True)
class Layout:
    """The rows before `start` are no data. `text` is None where a row is a word."""

    start: int
    names: Sequence[str]
    text: int | None


def key(name: str) -> str:
    """A column's name, however it was typed."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def filled(row: Row) -> set[int]:
    return {column for column, cell in enumerate(row) if cell}


def first_full_row(rows: Sequence[Row]) -> int:
    """Past titles and comments: the first row with most of the columns that the table uses."""
    table = [filled(row) for row in rows if not _is_comment(row)]
    table = [columns for columns in table if len(columns) > 1] or table
    counts = Counter(column for columns in table for column in columns)
    used = {column for column, count in counts.items() if 2 * count >= len(table)}
    # The column of row numbers often has no name.
    if len(used) > 2:
        used.remove(min(used))
    full = (n for n, row in enumerate(rows) if used <= filled(row) and not _is_comment(row))
    return next(full, 0)


def _is_comment(row: Row) -> bool:
    return row[0].startswith(("# ", "##"))


def named_header(rows: Sequence[Row], text_field: str | None) -> int | None:
    """The row that has the name of the text's column, or the names of a table of words."""
    # A small number is a column's position.
    wanted = TEXT if not text_field or re.fullmatch(r"\d{1,3}", text_field) else key(text_field)
    last = first_full_row(rows)
    wide = any(len(filled(row)) > 1 for row in rows)
    for number, row in enumerate(rows[: last + _MAX_TITLE_ROWS]):
        keys = list(map(key, row))
        if text_field is None and set(keys) >= WORD_COLUMNS:
            return number
        if wanted in keys and (len(filled(row)) > 1 or not wide):
            # Below a full row, the name may be a mere value, unless prose begins under it.
            column = keys.index(wanted)
            prose = [len(other) > column and is_prose(other[column]) for other in rows]
            if number <= last or (any(prose[number:]) and not (wide and any(prose[1:number]))):
                return number
    return None


def find_layout(rows: Sequence[Row], name: str, text_field: str | None) -> Layout:
    """The layout of the table `name`, whose first rows that are not empty are `rows`."""
    top = named_header(rows, text_field)
    if top is None:
        top = first_full_row(rows)
        if not _is_header(rows[top], rows[top + 1 :]):
            width = Counter(map(len, rows[top:])).most_common(1)[0][0]
            names = [f"column{number}" for number in range(1, width + 1)]
            return Layout(top, names, text_column(names, rows[top:], name, text_field))
    return Layout(top + 1, rows[top], text_column(rows[top], rows[top + 1 :], name, text_field))


def _is_header(row: Row, below: Sequence[Row]) -> bool:
    if any(_NUMERIC.fullmatch(cell) for cell in row):
        return False
    columns = [[other[n] for other in below if n in filled(other)] for n in filled(row)]
    over_numbers = any(cells and all(map(_NUMERIC.fullmatch, cells)) for cells in columns)
    return over_numbers or not any(map(is_prose, row))


def is_prose(cell: str) -> bool:
    words = len(cell.split(None, 4))
    return words > 3 or (words > 1 and bool(_ENDING.search(cell)))


def text_column(names: Row, rows: Sequence[Row], name: str, text_field: str | None) -> int | None:
    """The text's column, counted from 0; None in a table of words."""
    keys = list(map(key, names))
    if text_field is None and set(keys) >= WORD_COLUMNS:
        return None
    found = [n for n, own in enumerate(names) if own == text_field]
    found = found or [n for n, own in enumerate(keys) if own == key(text_field or TEXT)]
    if not found and text_field:
        found = [n for n in range(len(names)) if str(n + 1) == text_field]
    if len(found) == 1:
        return found[0]
    if not found and text_field is None:
        found = _candidates(keys, rows)
        if len(found) == 1:
            note(f"{name}: reading the text from {_listed(names, found)}; see --text-field")
            return found[0]
    if found:
        raise InputError(
            f"{name}: the text could be in {_listed(names, found)}; name one with --text-field"
        )
    problem = f"no column is named '{text_field}'" if text_field else "no column seems to hold text"
    raise InputError(
        f"{name}: {problem}; give --text-field one of {_listed(names, sorted(filled(names)))}"
    )


def _candidates(keys: Row, rows: Sequence[Row]) -> list[int]:
    columns = [[row[n] for row in rows if n < len(row) and row[n]] for n in range(len(keys))]
    likely = [
        n
        for n, cells in enumerate(columns)
        if (keys[n] in _LIKELY_NAMES and not (cells and all(map(_NUMERIC.fullmatch, cells))))
        or (cells and 3 * sum(map(is_prose, cells)) >= len(cells))
    ]
    used = [n for n, cells in enumerate(columns) if cells or (keys[n] and not rows)]
    return likely or (used if len(used) == 1 else [])


def _listed(names: Row, columns: Sequence[int]) -> str:
    return ", ".join(f"'{names[n][:40]}' (column {n + 1})" for n in columns)
