"""Tables as CSV and TSV, in which no cell is a formula to a spreadsheet."""

from collections.abc import Iterator

from nlpkit.cells import format_row
from nlpkit.memo import Memo
from nlpkit_corpus._writers.table import Table
from nlpkit_corpus._writers.words import word_table


def assemble_csv(parts: Iterator[bytes]) -> Iterator[bytes]:
    with word_table(parts) as table:
        yield from as_csv(table)


def assemble_tsv(parts: Iterator[bytes]) -> Iterator[bytes]:
    with word_table(parts) as table:
        yield from as_tsv(table)


def as_csv(table: Table) -> Iterator[bytes]:
    return _lines(table, ",")


def as_tsv(table: Table) -> Iterator[bytes]:
    return _lines(table, "\t")


def _lines(table: Table, separator: str) -> Iterator[bytes]:
    texts = Memo(lambda value: format_row([value or ""], separator), size=20_000)
    cells = [texts.__getitem__ if kind is str else _number for kind in table.columns.values()]
    yield f"{format_row(table.columns, separator)}\n".encode()
    for batch in table.batches:
        rows = zip(*map(map, cells, batch), strict=True)
        yield "".join([f"{separator.join(row)}\n" for row in rows]).encode()


def _number(value: float | None) -> str:
    return "" if value is None else str(value)
