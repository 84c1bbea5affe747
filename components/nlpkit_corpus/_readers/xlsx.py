"""Excel workbooks, with each value as the sheet shows it."""

import re
from collections.abc import Iterator
from contextlib import closing
from datetime import datetime, time
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import IO, Any

from nlpkit import InputError, NlpkitError, PluginError
from nlpkit.files import display_name
from nlpkit.formats import Record
from nlpkit.progress import note
from nlpkit_corpus._readers.binary import office_archive, seekable
from nlpkit_corpus._readers.layout import SAMPLE_ROWS, filled, named_header
from nlpkit_corpus._readers.tables import Numbered, table_records, tidy

try:
    from openpyxl import load_workbook
except ImportError:
    raise PluginError(
        "reading xlsx needs openpyxl: in nlpkit's folder, pip install '.[corpus]'"
    ) from None

MAX_ROWS = 1_048_576
_KIND = "an Excel workbook (XLSX)"
_CONTROL = re.compile(r"_x(00[01][0-9A-F]|005F|FFF[EF])_")
_DIGITS = re.compile(r"(0+)(?:\.(0+))?(%?)")


def read_xlsx(
    path: str | Path, *, encoding: str | None, lang: str | None, text_field: str | None
) -> Iterator[Record]:
    name = display_name(path)
    with seekable(path) as file:
        if file is None:
            return
        with office_archive(file, name, _KIND):
            try:
                with closing(_Workbook(file, name)) as workbook:
                    yield from workbook.records(text_field)
            except (NlpkitError, MemoryError):
                raise
            except Exception as error:
                # openpyxl lets out whatever its XML parser or its own checks raise.
                raise InputError(f"{name}: not {_KIND}, or a damaged one: {error}") from error


class _Workbook:
    def __init__(self, file: IO[bytes], name: str) -> None:
        self._file, self._name = file, name
        self._typed = load_workbook(file, read_only=True, keep_links=False)

    @cached_property
    def _computed(self) -> Any:
        """The same with the stored result for each formula, which openpyxl gives only instead."""
        return load_workbook(self._file, read_only=True, keep_links=False, data_only=True)

    def close(self) -> None:
        self._typed.close()

    def records(self, text_field: str | None) -> Iterator[Record]:
        """Those of each sheet that has the text's column, or else of the widest one."""
        samples = {
            sheet.title: [cells for _, cells in islice(self._rows(sheet.title), SAMPLE_ROWS)]
            for sheet in self._typed.worksheets
            if sheet.sheet_state == "visible"
        }
        samples = {title: rows for title, rows in samples.items() if rows}
        chosen = [t for t, rows in samples.items() if named_header(rows, text_field) is not None]
        if samples and not chosen:
            chosen = [max(samples, key=lambda t: max(len(filled(row)) for row in samples[t]))]
        if others := [f"'{title}'" for title in samples if title not in chosen]:
            note(f"{self._name}: no column of text is named in {', '.join(others)}; not read")
        for title in chosen:
            name = f"{self._name}[{title}]" if len(samples) > 1 else self._name
            yield from table_records(self._padded(title, samples[title]), name, text_field)

    def _padded(self, title: str, sample: list[list[str]]) -> Iterator[Numbered]:
        """A sheet does not store the empty cells at a row's end."""
        width = max(map(len, sample))
        for number, cells in self._rows(title):
            yield number, cells + [""] * (width - len(cells))

    def _rows(self, title: str) -> Iterator[Numbered]:
        return tidy(self._all_rows(title))

    def _all_rows(self, title: str) -> Iterator[Numbered]:
        results = None
        for number, row in enumerate(_cells(self._typed[title]), 1):
            if number > MAX_ROWS:
                raise InputError(f"{self._name}: a sheet is past Excel's {MAX_ROWS:,} rows")
            if not row:
                continue
            if any(cell.data_type == "f" for cell in row):
                results = results or enumerate(_cells(self._computed[title]), 1)
                computed = next(cells for own, cells in results if own == number)
                pairs = zip(row, computed, strict=True)
                # A program that writes "=1+1" stores no result, and meant it as text.
                row = [new if _has_result(new) else old for old, new in pairs]
            yield number, list(map(_shown, row))


def _has_result(cell: Any) -> bool:
    return cell.value is not None or cell.data_type == "str"


def _cells(sheet: Any) -> Iterator[Any]:
    # Some programs record a wrong size, and openpyxl would cut the sheet to it.
    sheet.reset_dimensions()
    rows: Iterator[Any] = sheet.iter_rows()
    return rows


def _shown(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, str):
        text = _CONTROL.sub(lambda code: chr(int(code[1], 16)), value)
        return text.replace("\r\n", "\n").replace("\r", "\n")
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    if not isinstance(value, int | float):
        return str(value)
    # With the format 000, Excel shows 7 as 007. No format is let round a value.
    digits = _DIGITS.fullmatch(cell.number_format or "")
    sign = digits[3] if digits else ""
    number = value * 100 if sign else value
    whole, _, fraction = (str(number) if type(number) is int else f"{number:.15g}").partition(".")
    if digits and "e" not in whole + fraction:
        whole, fraction = whole.zfill(len(digits[1])), fraction.ljust(len(digits[2] or ""), "0")
    return f"{whole}{'.' * bool(fraction)}{fraction}{sign}"
