"""Parquet, a few rows at a time. Numbers, lists and structs keep their types."""

import math
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Any

from nlpkit import InputError, PluginError
from nlpkit.files import display_name
from nlpkit.formats import Record
from nlpkit_corpus._readers.binary import check_expansion, seekable
from nlpkit_corpus._readers.layout import SAMPLE_ROWS, Layout, text_column
from nlpkit_corpus._readers.tables import records

try:
    from pyarrow import ArrowException, default_memory_pool
    from pyarrow.parquet import ParquetFile
except ImportError:
    raise PluginError(
        "reading Parquet needs pyarrow: in nlpkit's folder, pip install '.[corpus]'"
    ) from None

_BATCH_ROWS = 128
# Without it, pyarrow reads all of a row group's column at once.
_BUFFER_BYTES = 1 << 16
# pandas stores row labels that have no name under this one.
_INDEX = "__index_level_"


def read_parquet(
    path: str | Path, *, encoding: str | None, lang: str | None, text_field: str | None
) -> Iterator[Record]:
    name = display_name(path)
    with seekable(path) as file:
        if file is None:
            return
        try:
            table = ParquetFile(file, buffer_size=_BUFFER_BYTES, pre_buffer=False)
            groups = map(table.metadata.row_group, range(table.num_row_groups))
            check_expansion(sum(group.total_byte_size for group in groups), file.seek(0, 2), name)
            yield from _records(table, name, text_field)
        except (ArrowException, OSError, ValueError, OverflowError) as error:
            raise InputError(f"{name}: not a Parquet file, or a damaged one: {error}") from None


def _records(table: Any, name: str, text_field: str | None) -> Iterator[Record]:
    names = [own for own in table.schema_arrow.names if not own.startswith(_INDEX)]
    batches = table.iter_batches(_BATCH_ROWS, columns=names, use_threads=False)
    rows = (
        [_value(value) for value in row]
        for batch in map(_released, batches)
        for row in zip(*(column.to_pylist() for column in batch.columns), strict=True)
    )
    sample = list(islice(rows, SAMPLE_ROWS))
    strings = [[cell if isinstance(cell, str) else "" for cell in row] for row in sample]
    text = text_column(names, strings, name, text_field)
    if text is not None and any(isinstance(row[text], list | dict) for row in sample):
        raise InputError(f"{name}: the column '{names[text]}' holds no strings; see --text-field")
    yield from records(enumerate(chain(sample, rows), 1), Layout(0, names, text), name)


def _released(batch: Any) -> Any:
    # Arrow's allocator would hold on to some 20 MB of pages that have been read.
    default_memory_pool().release_unused()
    return batch


def _value(value: Any) -> Any:
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        return "" if value is None or math.isnan(value) else str(value)
    return value.decode(errors="backslashreplace") if isinstance(value, bytes) else value
