"""Tables as Excel workbooks, in which every string is text and never a formula.

The few parts of the format are written here: openpyxl takes three times as long over a word's row
as a pipeline takes to parse the word, and stamps the file with the time.
"""

import re
import tempfile
from collections.abc import Iterator
from functools import partial
from itertools import chain
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from nlpkit.memo import Memo
from nlpkit.progress import note
from nlpkit_corpus._writers.markup import escape
from nlpkit_corpus._writers.table import Table
from nlpkit_corpus._writers.words import word_table

# Excel's own limits. It counts characters in UTF-16.
MAX_SHEET_ROWS = 1_048_576
MAX_CELL_CHARS = 32_767
# Past 2 GiB, a member of a zip needs an extension that not every spreadsheet reads.
_MAX_SHEET_BYTES = 2_000_000_000

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f"{_SCHEMAS}/spreadsheetml/2006/main"
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SHEET_OPENING = (
    f'{_DECLARATION}<worksheet xmlns="{_MAIN}"><sheetViews><sheetView workbookViewId="0">'
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
    "</sheetView></sheetViews><sheetData>"
)
# The format writes a control character as `_x001B_`, so a text that looks like that is escaped too.
_CODED = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def assemble_xlsx(parts: Iterator[bytes]) -> Iterator[bytes]:
    with word_table(parts) as table:
        yield from as_xlsx(table)


def as_xlsx(table: Table) -> Iterator[bytes]:
    """Rows that do not fit on a sheet go on to the next, under the same header."""
    with tempfile.TemporaryFile() as file:
        with ZipFile(file, "w") as archive:
            sheets = _write_sheets(archive, table)
            for name, text in _index(sheets).items():
                with _member(archive, name) as member:
                    member.write(f"{_DECLARATION}{text}".encode())
        if sheets > 1:
            note(f"the rows are too many for one sheet, and fill {sheets}")
        file.seek(0)
        yield from iter(partial(file.read, 1 << 20), b"")


def _member(archive: ZipFile, name: str) -> IO[bytes]:
    entry = ZipInfo(name)
    entry.compress_type = ZIP_DEFLATED
    return archive.open(entry, "w")


def _write_sheets(archive: ZipFile, table: Table) -> int:
    header = "".join(map(_text_cell, table.columns))
    rows, sheets = _rows(table), 0
    row = next(rows, None)
    while row is not None or not sheets:
        sheets += 1
        with _member(archive, f"xl/worksheets/sheet{sheets}.xml") as sheet:
            size = sheet.write(f'{_SHEET_OPENING}<row r="1">{header}</row>'.encode())
            for number in range(2, MAX_SHEET_ROWS + 1):
                if row is None or size > _MAX_SHEET_BYTES:
                    break
                size += sheet.write(f'<row r="{number}">{row}</row>'.encode())
                row = next(rows, None)
            sheet.write(b"</sheetData></worksheet>")
    return sheets


def _rows(table: Table) -> Iterator[str]:
    texts = Memo(_text_cell, size=20_000)
    cells = [texts.__getitem__ if kind is str else _number_cell for kind in table.columns.values()]
    batches = (zip(*map(map, cells, batch), strict=True) for batch in table.batches)
    return map("".join, chain.from_iterable(batches))


def _number_cell(value: float | None) -> str:
    return "<c/>" if value is None else f"<c><v>{value}</v></c>"


def _text_cell(text: str | None) -> str:
    if not text:
        return "<c/>"
    if len(units := text.encode("utf-16-le")) > 2 * MAX_CELL_CHARS:
        note(f"a cell holds at most {MAX_CELL_CHARS:,} characters; cut short: {text[:40]!r}")
        text = units[: 2 * MAX_CELL_CHARS].decode("utf-16-le", "ignore")
    space = ' xml:space="preserve"' * (text != text.strip())
    coded = _CODED.sub(lambda match: f"_x{ord(match[0]):04X}_", text)
    return f'<c t="inlineStr"><is><t{space}>{escape(coded)}</t></is></c>'


def _index(count: int) -> dict[str, str]:
    """The members that say what the archive holds."""
    sheets = {n: f"worksheets/sheet{n}.xml" for n in range(1, count + 1)}
    types = "".join(
        f'<Override PartName="/xl/{path}" ContentType="{_TYPE}.worksheet+xml"/>'
        for path in sheets.values()
    )
    names = "".join(f'<sheet name="Sheet{n}" sheetId="{n}" r:id="rId{n}"/>' for n in sheets)
    return {
        "[Content_Types].xml": (
            f'<Types xmlns="{_SCHEMAS}/package/2006/content-types"><Default Extension="rels" '
            'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
            '<Default Extension="xml" ContentType="application/xml"/>'
            f'<Override PartName="/xl/workbook.xml" ContentType="{_TYPE}.sheet.main+xml"/>'
            f"{types}</Types>"
        ),
        "_rels/.rels": _relationships("officeDocument", {1: "xl/workbook.xml"}),
        "xl/workbook.xml": (
            f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATIONS}">'
            f"<bookViews><workbookView/></bookViews><sheets>{names}</sheets></workbook>"
        ),
        "xl/_rels/workbook.xml.rels": _relationships("worksheet", sheets),
    }


def _relationships(kind: str, targets: dict[int, str]) -> str:
    items = "".join(
        f'<Relationship Id="rId{n}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for n, target in targets.items()
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{items}</Relationships>'
