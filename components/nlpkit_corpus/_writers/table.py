"""A table that streams, whatever its rows are: words, matches or counts."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from nlpkit_corpus._writers.stretches import set_aside

# Some rows, as a list of values for each column. None is an empty cell.
Batch = list[Sequence[Any]]


@dataclass
class Table:
    """`columns` has each one's type by its name: str, int or float."""

    columns: Mapping[str, type]
    batches: Iterable[Batch]


@contextmanager
def with_metadata(
    columns: Mapping[str, type], batches: Iterable[tuple[Batch, Mapping[str, str]]]
) -> Iterator[Table]:
    """The table with a further column for each key that any batch's metadata has, but `id`."""
    keys: dict[str, None] = {}

    def noting_keys() -> Iterator[tuple[Batch, dict[str, str]]]:
        for batch, metadata in batches:
            keys.update(dict.fromkeys(key for key in metadata if key != "id"))
            yield batch, dict(metadata)

    with set_aside(noting_keys()) as saved:
        named = dict(columns)
        for key in keys:
            name = key
            while not name or name in named or (name != key and name in keys):
                name = f"meta_{name}"
            named[name] = str
        yield Table(
            named,
            ([*batch, *([meta.get(key)] * len(batch[0]) for key in keys)] for batch, meta in saved),
        )
