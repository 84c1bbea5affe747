"""A corpus as a pandas DataFrame."""

import tempfile
from collections.abc import Iterable
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any

from nlpkit import ConfigError, PluginError, batch, formats
from nlpkit.passage import Passage

if TYPE_CHECKING:
    from pandas import DataFrame
    from spacy.language import Language
    from spacy.tokens import Doc


def to_dataframe(
    source: "str | Path | Doc | Iterable[str | Path] | Iterable[Doc]",
    pipeline: "str | Path | Language | None" = None,
    **options: Any,
) -> "DataFrame":
    """One row a word, with the columns of the `csv` format, from files or from annotated Docs.

    Files are first run through `pipeline`, if there is one. `options` are those of
    `nlpkit.batch.run`, such as `text_field` and `workers`.
    """
    try:
        import pandas
        import pyarrow
        from pyarrow.parquet import read_table
    except ImportError as error:
        raise PluginError(
            f"a DataFrame needs {error.name}: in nlpkit's folder, pip install '.[corpus]'"
        ) from None
    from spacy.tokens import Doc

    items: Any = iter([source] if isinstance(source, str | Path | Doc) else source)
    first = next(items, None)
    items = chain([first], items) if first is not None else items
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "words.parquet")
        if isinstance(first, str | Path):
            batch.run(pipeline, items, table, **options)
        elif first is None or (pipeline is None and not options):
            formats.write(map(_as_document, items), table)
        else:
            raise ConfigError("a pipeline and options are for files; for Docs, give nlp.pipe(docs)")
        # A column of integers with a gap, such as heads, would otherwise turn into floats.
        return read_table(table).to_pandas(types_mapper={pyarrow.int64(): pandas.Int64Dtype()}.get)


def _as_document(doc: "Doc") -> Passage:
    """A Doc that was made of a string is a document of its own, with offsets from 0."""
    from nlpkit.docs import doc_passage

    passage = doc_passage(doc)
    if not passage.origin and not passage.verbatim:
        passage.origin = {"opens": ""}
    return passage
