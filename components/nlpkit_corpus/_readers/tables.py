"""A table's rows as Records, whatever file they came from: a document a row, or a word a row."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count, islice
from typing import Any

from nlpkit.formats import Record
from nlpkit.progress import note
from nlpkit_corpus._readers.documents import Borders
from nlpkit_corpus._readers.layout import SAMPLE_ROWS, Layout, find_layout
from nlpkit_corpus._readers.word_tables import word_records

# A row's cells, after the number of its line.
Numbered = tuple[int, list[str]]


def tidy(rows: Iterable[Numbered]) -> Iterator[Numbered]:
    """The rows that are not empty, without the spaces around their cells."""
    stripped = ((number, [cell.strip() for cell in cells]) for number, cells in rows)
    return (row for row in stripped if any(row[1]))


def table_records(rows: Iterator[Numbered], name: str, text_field: str | None) -> Iterator[Record]:
    """The records of tidy rows, among which the header has yet to be found."""
    if sample := list(islice(rows, SAMPLE_ROWS)):
        layout = find_layout([cells for _, cells in sample], name, text_field)
        if (above := layout.start - 1) > 0:
            note(f"{name}: passing over {above} row{'s' * (above > 1)} above the header")
        yield from records(chain(sample[layout.start :], rows), layout, name)


def records(
    rows: Iterable[tuple[int, Sequence[Any]]], layout: Layout, name: str
) -> Iterator[Record]:
    names = _unique(layout.names)
    if layout.text is None:
        yield from word_records(rows, names, name)
        return
    borders, empty = Borders(), 0
    for number, cells in rows:
        place = f"{name}:{number}"
        if len(cells) <= layout.text or any(cells[len(names) :]):
            error = (
                f"{place}: expected {len(names)} cells, found {len(cells)}; a cell that holds the "
                "separator or a line break needs quotes"
            )
            yield Record(place=place, text="\t".join(map(str, cells)), error=error)
            continue
        fields = dict(zip(names, cells, strict=False))
        text = str(fields.pop(names[layout.text]))
        borders.open({key: value for key, value in fields.items() if value != ""})
        empty += not text
        yield borders.text(text, place)
    if empty:
        note(f"{name}: no text in {empty:,} row{'s' * (empty > 1)}")


def _unique(names: Sequence[str]) -> list[str]:
    """A name of its own for every column, so that no value is lost."""
    unique: dict[str, None] = {}
    for number, name in enumerate(names, 1):
        base = name or f"column{number}"
        choices = chain([base], (f"{base}_{n}" for n in count(number)))
        unique[next(choice for choice in choices if choice not in unique)] = None
    return list(unique)
