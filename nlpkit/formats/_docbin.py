"""spaCy's DocBin. The format is one compressed block, so a file is held in memory whole."""

import zlib
from collections.abc import Iterator
from pathlib import Path

from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab

from nlpkit._errors import InputError
from nlpkit.files import display_name, read_bytes
from nlpkit.formats._records import Record

MAX_UNPACKED_BYTES = 2_000_000_000


def read_docbin(path: str | Path, *, encoding: str | None, lang: str | None) -> Iterator[Record]:
    name, data = display_name(path), read_bytes(path)
    if not data.strip():
        return
    try:
        _check_size(data, name)
        docs = DocBin(store_user_data=True).from_bytes(data).get_docs(Vocab())
        for number, doc in enumerate(docs, 1):
            yield Record(place=f"{name}: Doc {number}", docbin=write_docbin(doc, number))
    except (zlib.error, ValueError, KeyError, TypeError, IndexError, AttributeError) as error:
        raise InputError(f"{name}: not a DocBin, or a damaged one: {error}") from error


def _check_size(data: bytes, name: str) -> None:
    unpacker, size = zlib.decompressobj(), 0
    for start in range(0, len(data), 1 << 14):
        size += len(unpacker.decompress(data[start : start + (1 << 14)]))
        if size > MAX_UNPACKED_BYTES:
            raise InputError(f"{name}: unpacks past the limit of {MAX_UNPACKED_BYTES:,} bytes")


def write_docbin(doc: Doc, number: int) -> bytes:
    return DocBin(store_user_data=True, docs=[doc]).to_bytes()


def merge_docbins(parts: Iterator[bytes]) -> Iterator[bytes]:
    merged = DocBin(store_user_data=True)
    for part in parts:
        merged.merge(DocBin(store_user_data=True).from_bytes(part))
    yield merged.to_bytes()
