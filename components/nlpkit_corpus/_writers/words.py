"""One row a word, with its offsets in the document's text and the document's metadata."""

import re
from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager
from typing import Any

from nlpkit.memo import Memo
from nlpkit.metadata import as_text
from nlpkit.passage import Passage
from nlpkit.sentence import MISSING, Sentence, space_after
from nlpkit_corpus._writers.stretches import Stretch, make_part, read_parts, split
from nlpkit_corpus._writers.table import Batch, Table, with_metadata

_NAMES = "doc_id paragraph sent_id id form lemma upos xpos feats head deprel deps misc token"
COLUMNS = dict.fromkeys(_NAMES.split(), str) | dict.fromkeys(
    ("paragraph", "id", "head", "start", "end"), int
)
_CHARACTER = re.compile(r"\\u[0-9A-Fa-f]{4}|\\.|.")


def _gaps(misc: str) -> tuple[int, int]:
    """The number of characters before a token with this MISC, and after it."""
    items = dict(item.partition("=")[::2] for item in misc.split("|"))
    before, after = items.get("SpacesBefore", ""), items.get("SpacesAfter", " " * space_after(misc))
    return len(_CHARACTER.findall(before)), len(_CHARACTER.findall(after))


_GAPS = Memo(_gaps)


def write_rows(passage: Passage, number: int) -> str:
    stretches, origin = split(passage, number), passage.origin
    if not origin.get("line"):
        return make_part(stretches, _columns)
    # MISC records neither a line's end nor an empty line, and both take up offsets.
    length = len(passage.text) + len(origin.get("after", "\n"))
    empty = Stretch(dict(as_text(origin.get("fields"))), "opens" in origin, False, False, [])
    return make_part(stretches or [empty], lambda found: {**_columns(found), "length": length})


def _columns(sentences: list[Sentence]) -> dict[str, Any]:
    """The columns from `sent_id` on, with offsets from the stretch's start, and its length."""
    tokens, starts, ends = [], [], []
    offset = 0
    for sentence in sentences:
        for token in sentence.tokens():
            before, after = _GAPS[token.misc]
            size = token.end - token.start
            tokens += [token.form] * size
            starts += [offset + before] * size
            ends += [offset + before + len(token.form)] * size
            offset = ends[-1] + after

    def joined(column: str) -> list[Any]:
        return [value for sentence in sentences for value in getattr(sentence, column)]

    def known(column: str) -> list[Any]:
        return [None if value == MISSING else value for value in joined(column)]

    names = [name for s in sentences for name in [s.comment("sent_id")] * len(s)]
    ids = [word for sentence in sentences for word in range(1, len(sentence) + 1)]
    annotation = map(known, ("lemmas", "upos", "xpos", "feats", "heads", "deprels", "deps", "misc"))
    columns = [names, ids, joined("forms"), *annotation, tokens, starts, ends]
    return {"columns": columns, "length": offset}


def word_table(parts: Iterator[bytes]) -> AbstractContextManager[Table]:
    return with_metadata(COLUMNS, _batches(parts))


def _batches(parts: Iterator[bytes]) -> Iterator[tuple[Batch, Mapping[str, str]]]:
    documents = paragraphs = offset = 0
    for stretch in read_parts(parts):
        if stretch.opens_document:
            documents, paragraphs, offset = documents + 1, 0, 0
        paragraphs += stretch.opens_paragraph
        *columns, starts, ends = stretch.content["columns"]
        if size := len(starts):
            name = stretch.metadata.get("id") or str(documents)
            offsets = [[offset + own for own in column] for column in (starts, ends)]
            yield [[name] * size, [paragraphs] * size, *columns, *offsets], stretch.metadata
        offset += stretch.content["length"]
