"""A run as a co-process: each line of input is a request, and gets one answer at once."""

import json
import re
import sys
from collections.abc import Iterator
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from nlpkit._errors import ConfigError
from nlpkit.batch._job import Job, Processor, Result, Shard
from nlpkit.files import MAX_LINE_CHARS, atomic_write, display_name, is_stream
from nlpkit.formats import Record
from nlpkit.formats._choice import find_format
from nlpkit.formats._jsonl import MAX_DOCUMENT_CHARS, line_record
from nlpkit.formats._text import MAX_SENTENCE_CHARS
from nlpkit.progress import note

if TYPE_CHECKING:
    from spacy.language import Language

_INPUTS = ("lines", "text", "jsonl")
# Only in these can a reader tell where an answer ends.
_OUTPUTS = ("conllu", "jsonl", "text", "lines")


def request_format(source: str) -> str:
    """What the name of a file or pipe says, and for plain text one sentence a line."""
    name = find_format(None, source, "reader").name
    return "lines" if name == "text" else name


class Conversation:
    """The formats of the requests and the answers, and so where each answer ends."""

    def __init__(
        self, requests: str, answers: str, encoding: str | None, text_field: str | None
    ) -> None:
        if requests not in _INPUTS or answers not in _OUTPUTS:
            raise ConfigError(
                f"--stream reads {', '.join(_INPUTS)} and writes {', '.join(_OUTPUTS)}; "
                f"not {requests} to {answers}"
            )
        self._requests, self._answers, self._text_field = requests, answers, text_field
        self._encoding = encoding or "utf-8"
        try:
            usable = "a\n".encode(self._encoding).endswith(b"a\n")
        except (LookupError, UnicodeError):
            usable = False
        if not usable:
            raise ConfigError(f"--stream reads UTF-8 or a code page, and not '{encoding}'")

    def hold(
        self, job: Job, nlp: "Language | None", source: str, output: str | Path
    ) -> Iterator[Result]:
        """Answer until the input ends, and give each request's result once it is answered."""
        if not is_stream(output):
            raise ConfigError(f"{output}: --stream writes to stdout or a pipe, and not to a file")
        process, name = Processor(job, nlp), display_name(source)
        with atomic_write(output, binary=True) as answers:
            for number, line in enumerate(_lines(source), 1):
                result = process(Shard(number, [self._request(line, f"{name}:{number}")]))
                answers.write(self._answer(result))
                answers.flush()
                yield result

    def _request(self, data: bytes | None, place: str) -> Record:
        if data is None:
            return _refused(place, f"the line is past the limit of {MAX_LINE_CHARS:,} bytes")
        try:
            line = data.decode(self._encoding).removeprefix("\ufeff").rstrip("\r\n")
        except UnicodeError:
            return _refused(place, f"the line is not valid {self._encoding}; see --encoding")
        if self._requests == "jsonl" and line.strip():
            return line_record(line, place, self._text_field)
        limit = MAX_SENTENCE_CHARS if self._requests == "lines" else MAX_DOCUMENT_CHARS
        if len(line) > limit:
            return _refused(place, f"the line is past the limit of {limit:,} characters")
        return Record(place=place, text=line, one_sentence=self._requests == "lines")

    def _answer(self, result: Result) -> bytes:
        error = result.rejects[0]["error"] if result.rejects else None
        part = b"" if error else result.parts[0]
        if self._answers == "jsonl":
            return part or f"{json.dumps({'error': error})}\n".encode()
        if self._answers != "conllu":
            if error:
                note(f"skipped {error}")
            return re.sub(rb"[\r\n]+", b" ", part.rstrip(b"\r\n")) + b"\n"
        if self._requests == "lines" and b"\n\n" in part[:-1]:
            error = "the pipeline made several sentences of one; give --input-format text"
        if error:
            part = f"# error = {' '.join(error.split())}\n\n".encode(errors="backslashreplace")
        return part if part and self._requests == "lines" else part + b"\n"


def _refused(place: str, cause: str) -> Record:
    return Record(place=place, error=f"{place}: {cause}")


def _lines(source: str) -> Iterator[bytes | None]:
    """Each line as soon as it has come, or None for one that is too long to hold.

    `nlpkit.files` reads ahead to tell the encoding, and so would wait for later requests.
    """
    with ExitStack() as stack:
        file = sys.stdin.buffer if source == "-" else stack.enter_context(Path(source).open("rb"))
        pieces = iter(partial(file.readline, MAX_LINE_CHARS), b"")
        for line in pieces:
            if len(line) < MAX_LINE_CHARS or line.endswith(b"\n"):
                yield line
            else:
                next((piece for piece in pieces if piece.endswith(b"\n")), None)
                yield None
