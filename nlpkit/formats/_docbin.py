"""spaCy's DocBin. The format is one compressed block, so a file is held in memory whole."""

import json
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import srsly
from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab

from nlpkit._errors import InputError
from nlpkit.docs._extras import ORIGIN, extras_by_offset, user_data
from nlpkit.files import display_name, read_bytes
from nlpkit.formats._borders import own_fields
from nlpkit.formats._records import Record
from nlpkit.metadata import follow

MAX_UNPACKED_BYTES = 2_000_000_000


def read_docbin(path: str | Path, *, encoding: str | None, lang: str | None) -> Iterator[Record]:
    name, data = display_name(path), read_bytes(path)
    if not data.strip():
        return
    try:
        _check_size(data, name)
        docs = DocBin(store_user_data=True).from_bytes(data).get_docs(Vocab())
        yield from _records(docs, name)
    except (zlib.error, ValueError, KeyError, TypeError, IndexError, AttributeError) as error:
        raise InputError(f"{name}: not a DocBin, or a damaged one: {error}") from error


def _records(docs: Iterator[Doc], name: str) -> Iterator[Record]:
    metadata: Mapping[str, str] = {}
    earlier = None
    for number, doc in enumerate(docs, 1):
        record = Record(place=f"{name}: Doc {number}", docbin=write_docbin(doc, number))
        fields = own_fields(_origin(doc))
        if fields != earlier and "opens" not in _origin(doc):
            # Docs may have been picked from a larger file, without their documents' first ones.
            record = replace(record, opens="", fields=fields or "{}")
        for offset, extras in sorted({0: {}, **extras_by_offset(doc)}.items()):
            metadata = follow(metadata, extras.get("comments", ())) if fields is None else {}
            if metadata and not offset:
                record = replace(record, fields=json.dumps(metadata), commented=True)
        earlier = fields
        yield record


def _check_size(data: bytes, name: str) -> None:
    unpacker, size = zlib.decompressobj(), 0
    for start in range(0, len(data), 1 << 14):
        size += len(unpacker.decompress(data[start : start + (1 << 14)]))
        if size > MAX_UNPACKED_BYTES:
            raise InputError(f"{name}: unpacks past the limit of {MAX_UNPACKED_BYTES:,} bytes")


def write_docbin(doc: Doc, number: int) -> bytes:
    docbin = DocBin(store_user_data=True, docs=[doc])
    if _origin(doc).get("commented"):
        # The Doc's comments have the metadata, and reading finds it there again.
        origin = {k: v for k, v in _origin(doc).items() if k not in ("fields", "commented")}
        data = {**user_data(doc), ORIGIN: origin}
        if not origin:
            del data[ORIGIN]
        docbin.user_data = [srsly.msgpack_dumps(data)]
    return docbin.to_bytes()


def _origin(doc: Doc) -> dict[str, Any]:
    return user_data(doc).get(ORIGIN) or {}


def merge_docbins(parts: Iterator[bytes]) -> Iterator[bytes]:
    merged = DocBin(store_user_data=True)
    for part in parts:
        merged.merge(DocBin(store_user_data=True).from_bytes(part))
    yield merged.to_bytes()
