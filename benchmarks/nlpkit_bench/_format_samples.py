"""The same paragraphs as a file of each format that holds raw text."""

import csv
import json
import zipfile
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from html import escape
from pathlib import Path

_NAMES = ("id", "author", "date", "text")
_WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"


def _rows(texts: Sequence[str]) -> list[tuple[str, ...]]:
    return [(str(n), f"Author {n % 50}", "2020-01-05", text) for n, text in enumerate(texts, 1)]


def _objects(texts: Sequence[str]) -> Iterable[str]:
    rows = (dict(zip(_NAMES, row, strict=True)) for row in _rows(texts))
    return (json.dumps(row, ensure_ascii=False) for row in rows)


def _tagged(texts: Sequence[str], pattern: str = "<p>{}</p>\n") -> str:
    return "".join(pattern.format(escape(text, quote=False)) for text in texts)


def _table(texts: Sequence[str], path: Path, separator: str) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=separator).writerows([_NAMES, *_rows(texts)])


def _xlsx(texts: Sequence[str], path: Path) -> None:
    from openpyxl import Workbook

    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in [_NAMES, *_rows(texts)]:
        sheet.append(row)
    book.save(path)


def _parquet(texts: Sequence[str], path: Path) -> None:
    import pyarrow
    from pyarrow.parquet import write_table

    write_table(pyarrow.table(list(zip(*_rows(texts), strict=True)), names=_NAMES), path)


def _docx(texts: Sequence[str], path: Path) -> None:
    body = _tagged(texts, "<w:p><w:r><w:t>{}</w:t></w:r></w:p>")
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        document = f'<w:document xmlns:w="{_WORD}"><w:body>{body}</w:body></w:document>'
        archive.writestr("word/document.xml", document)


def _cues(texts: Sequence[str]) -> str:
    timing = "00:00:01,000 --> 00:00:02,000"
    return "".join(f"{n}\n{timing}\n{text}\n\n" for n, text in enumerate(texts, 1))


def _as_text(make: Callable[[Sequence[str]], str]) -> Callable[[Sequence[str], Path], object]:
    return lambda texts, path: path.write_text(make(texts), "utf-8")


# By extension, what writes the file.
SAMPLES: dict[str, Callable[[Sequence[str], Path], object]] = {
    "txt": _as_text("\n\n".join),
    "csv": partial(_table, separator=","),
    "tsv": partial(_table, separator="\t"),
    "xlsx": _xlsx,
    "parquet": _parquet,
    "json": _as_text(lambda texts: f"[{', '.join(_objects(texts))}]"),
    "tei": _as_text(lambda texts: f"<TEI><text><body>{_tagged(texts)}</body></text></TEI>"),
    "html": _as_text(lambda texts: f"<html><body>{_tagged(texts)}</body></html>"),
    "docx": _docx,
    "srt": _as_text(_cues),
}
