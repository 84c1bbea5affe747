"""CSV and TSV, with whichever separator the file has."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain, islice
from pathlib import Path

from nlpkit.cells import split_rows, unguard
from nlpkit.files import display_name, read_lines
from nlpkit.formats import Record
from nlpkit_corpus._readers.conllup import column_records
from nlpkit_corpus._readers.layout import Row, filled, is_prose, named_header
from nlpkit_corpus._readers.tables import Numbered, table_records, tidy

_SAMPLE_LINES, _MAX_SAMPLE_LINES = 200, 10_000
# In a tie the earlier one wins, being rarer in text.
_SEPARATORS = "\t;|,"
# For a single column. No line holds it.
_NO_SEPARATOR = "\r"
_EXCEL_HINT = re.compile(r'"?sep=(.)"?')
_CONLLU_ROW = re.compile(r"1(\t[^\t]+){5}\t(\d+|_)(\t[^\t]+){3}")


def _read(
    path: str | Path, *, encoding: str | None, lang: str | None, text_field: str | None, usual: str
) -> Iterator[Record]:
    name = display_name(path)
    lines = read_lines(path, encoding=encoding, lang=lang)
    sample = _first_lines(lines)
    first = next((line for line in sample if re.match(r"(?!#|1-\d)\S", line)), "")
    if text_field is None and _CONLLU_ROW.fullmatch(first):
        yield from column_records(chain(sample, lines), name)
        return
    if sample and (hint := _EXCEL_HINT.fullmatch(sample[0])):
        separator, sample[0] = hint[1], ""
    else:
        separator = _find_separator(sample, usual, text_field)
    yield from table_records(_rows(chain(sample, lines), separator), name, text_field)


read_csv = partial(_read, usual=",")
read_tsv = partial(_read, usual="\t")


def _first_lines(lines: Iterator[str]) -> list[str]:
    """Enough to judge by, and if possible not ending within a quoted cell."""
    sample, quotes = [], 0
    for line in islice(lines, _MAX_SAMPLE_LINES):
        sample.append(line)
        quotes += line.count('"')
        if len(sample) >= _SAMPLE_LINES and quotes % 2 == 0:
            break
    return sample


def _rows(lines: Iterator[str], separator: str) -> Iterator[Numbered]:
    for number, cells in tidy(split_rows(lines, separator)):
        yield number, list(map(unguard, cells))


def _find_separator(lines: Sequence[str], usual: str, text_field: str | None) -> str:
    """The one that shows a header with the text's name, or else that gives the evenest rows."""
    alone = "\t" if usual == "\t" else _NO_SEPARATOR
    tables = {
        separator: [cells for _, cells in _rows(iter(lines), separator)]
        for separator in dict.fromkeys([*_SEPARATORS, alone])
    }
    for separator, rows in tables.items():
        header = named_header(rows, text_field) if rows else None
        if header is not None and len(rows[header]) > 1:
            return separator
    if not tables[alone] or named_header(tables[alone], text_field) is not None:
        return alone
    if usual == "\t" and any("\t" in line for line in lines):
        return usual
    best = max(_SEPARATORS, key=lambda separator: _evenness(tables[separator]))
    return best if _evenness(tables[best]) > 0.5 and not _is_punctuation(best, lines) else alone


def _is_punctuation(mark: str, lines: Sequence[str]) -> bool:
    """Whether a space always follows it, and the first line that has it reads as a sentence."""
    if any(map(re.compile(re.escape(mark) + r'(?! [^"])').search, lines)):
        return False
    first = next(line for line in lines if mark in line)
    return is_prose(first.replace(f"{mark} ", " " if first.endswith((".", "!", "?")) else ""))


def _evenness(rows: Sequence[Row]) -> float:
    """The share of the rows that have the commonest width, from the first that has several."""
    start = next((number for number, row in enumerate(rows[:5]) if len(filled(row)) > 1), None)
    if start is None:
        return 0
    widths = Counter(len(row) for row in rows[start:] if len(row) > 1)
    width, count = widths.most_common(1)[0]
    header = next(row for row in rows if len(row) > 1)
    return count / (len(rows) - start / 2) * (1 if len(header) == width else 0.9)
