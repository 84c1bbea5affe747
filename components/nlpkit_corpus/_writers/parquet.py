"""Tables as Parquet."""

import tempfile
from collections.abc import Iterator
from functools import partial
from typing import Any

from nlpkit import PluginError
from nlpkit_corpus._writers.table import Table
from nlpkit_corpus._writers.words import word_table

try:
    import pyarrow
    from pyarrow.parquet import ParquetWriter
except ImportError:
    raise PluginError(
        "writing Parquet needs pyarrow: in nlpkit's folder, pip install '.[corpus]'"
    ) from None

# A row group is held in memory until it is written.
_GROUP_ROWS = 20_000
_TYPES = {str: pyarrow.string(), int: pyarrow.int64(), float: pyarrow.float64()}


def assemble_parquet(parts: Iterator[bytes]) -> Iterator[bytes]:
    with word_table(parts) as table:
        yield from as_parquet(table)


def as_parquet(table: Table) -> Iterator[bytes]:
    schema = pyarrow.schema([(name, _TYPES[kind]) for name, kind in table.columns.items()])
    with tempfile.TemporaryFile() as file:
        with ParquetWriter(file, schema) as writer:
            for group in _groups(table):
                writer.write_table(pyarrow.table(group, schema=schema))
        file.seek(0)
        yield from iter(partial(file.read, 1 << 20), b"")


def _groups(table: Table) -> Iterator[list[list[Any]]]:
    group: list[list[Any]] = [[] for _ in table.columns]
    for batch in table.batches:
        for column, values in zip(group, batch, strict=True):
            column += values
        if len(group[0]) >= _GROUP_ROWS:
            yield group
            group = [[] for _ in table.columns]
    if group[0]:
        yield group
