"""A JSON file: the objects of JSON lines, as an array, one after another, or under one key."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from nlpkit._errors import InputError
from nlpkit.files import MAX_LINE_CHARS, display_name, read_chunks
from nlpkit.formats._jsonl import in_documents, object_record, text_key
from nlpkit.formats._records import Record

_SPACE = re.compile(r"[\s\ufeff]*")
# A value that fails this near the buffer's end may only have been cut off there.
_LONGEST_TOKEN = 12
_DECODER = json.JSONDecoder(strict=False)


class _Scanner:
    """JSON values from a stream of text, of which no more is held than the next value needs."""

    def __init__(self, chunks: Iterator[str], name: str) -> None:
        self._chunks, self._name = chunks, name
        self._text, self._at, self._line = "", 0, 1

    @property
    def place(self) -> str:
        return f"{self._name}:{self._line}"

    def _advance(self, end: int) -> None:
        self._line += self._text.count("\n", self._at, end)
        self._at = end

    def _fill(self) -> bool:
        """Double what is held, so that a long value is not parsed once for every chunk."""
        held = self._text[self._at :]
        if len(held) > MAX_LINE_CHARS:
            raise InputError(
                f"{self.place}: one JSON value is past the limit of {MAX_LINE_CHARS:,} characters; "
                "give the documents as an array or as JSON lines"
            )
        more, size = [], 0
        while size <= len(held) and (chunk := next(self._chunks, None)) is not None:
            more.append(chunk)
            size += len(chunk)
        if more:
            self._text, self._at = "".join([held, *more]), 0
        return bool(more)

    def peek(self) -> str:
        """The next character that is no space; empty at the end."""
        while True:
            space = _SPACE.match(self._text, self._at)
            self._advance(space.end() if space else self._at)
            if self._at < len(self._text) or not self._fill():
                return self._text[self._at : self._at + 1]

    def take(self, mark: str) -> bool:
        found = self.peek() == mark
        self._at += found
        return found

    def value(self) -> tuple[str, Any]:
        """The next value, after its place."""
        self.peek()
        place = self.place
        while True:
            try:
                value, end = _DECODER.raw_decode(self._text, self._at)
            except json.JSONDecodeError as error:
                near_end = error.pos > len(self._text) - _LONGEST_TOKEN
                if not ((near_end or error.msg.startswith("Unterminated")) and self._fill()):
                    self._advance(error.pos)
                    raise InputError(f"{self.place}: not valid JSON: {error.msg}") from None
            except (RecursionError, ValueError):
                raise InputError(f"{place}: JSON nests too deeply, or has a huge number") from None
            else:
                self._advance(end)
                return place, value

    def items(self) -> Iterator[tuple[str, Any]]:
        """The items of the array that has just been opened."""
        while not self.take("]"):
            yield self.value()
            if not self.take(",") and self.peek() != "]":
                raise InputError(f"{self.place}: not valid JSON: expected , or ] after an item")


def read_json(
    path: str | Path, *, encoding: str | None, lang: str | None, text_field: str | None = None
) -> Iterator[Record]:
    scanner = _Scanner(read_chunks(path, encoding=encoding, lang=lang), display_name(path))
    return in_documents(_records(scanner, text_field))


def _records(scanner: _Scanner, text_field: str | None) -> Iterator[Record]:
    while scanner.peek():
        items = scanner.items() if scanner.take("[") else _unwrapped(*scanner.value(), text_field)
        for number, (place, value) in enumerate(items, 1):
            values = {text_field or "text": value} if isinstance(value, str) else value
            try:
                yield object_record(values, place, text_field)
            except (ValueError, RecursionError) as error:
                yield Record(place=place, error=f"{place}: item {number}: {error}")


def _unwrapped(place: str, value: Any, text_field: str | None) -> Iterator[tuple[str, Any]]:
    """An object, or the documents under one of its keys, which then get its other keys too."""
    wraps = isinstance(value, dict) and text_key(value, text_field) is None
    keys = [key for key in value if _holds_documents(value[key], text_field)] if wraps else []
    if len(keys) != 1:
        yield place, value
        return
    for item in value.pop(keys[0]):
        yield place, {**value, **item} if isinstance(item, dict) else item


def _holds_documents(value: Any, text_field: str | None) -> bool:
    return isinstance(value, list) and any(
        isinstance(item, dict) and text_key(item, text_field) for item in value
    )


def assemble_array(parts: Iterator[bytes]) -> Iterator[bytes]:
    yield b"["
    for number, part in enumerate(parts):
        yield (b",\n" if number else b"\n") + part.rstrip(b"\n")
    yield b"\n]\n"
