"""What the readers share: paragraphs and documents as Records."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from nlpkit import InputError
from nlpkit.formats import Record
from nlpkit.sentence import Sentence

# A row or a paragraph is one Doc, and spaCy's own limit for one is the same.
MAX_TEXT_CHARS = 1_000_000
NO_SPACE = "SpaceAfter=No"
_TOO_LONG = f"past the limit of {MAX_TEXT_CHARS:,} characters; split it, or give it as a text file"
# Markup's own whitespace. A no-break space belongs to the text.
_LAYOUT = re.compile(r"[ \t\r\n\f]+")


def collapse(text: str) -> str:
    """Text from markup, where any run of spaces and line breaks is one space."""
    return _LAYOUT.sub(" ", text).strip()


class Paragraph:
    """A paragraph's text, gathered piece by piece."""

    def __init__(self, name: str) -> None:
        self._name, self._line, self._size = name, 0, 0
        self._pieces: list[str] = []

    @property
    def place(self) -> str:
        return f"{self._name}:{self._line}"

    def add(self, text: str, line: int) -> None:
        if not self._pieces:
            if not text.strip():
                return
            self._line = line
        self._pieces.append(text)
        self._size += len(text)
        if self._size > MAX_TEXT_CHARS:
            raise InputError(f"{self.place}: the paragraph is {_TOO_LONG}")

    def join_next(self) -> None:
        """Let the next piece go on with the last word."""
        while self._pieces and not self._pieces[-1].strip():
            self._pieces.pop()
        if self._pieces:
            self._pieces[-1] = self._pieces[-1].rstrip()

    def take(self) -> str:
        text, self._pieces, self._size = "".join(self._pieces), [], 0
        return text


class Borders:
    """Makes Records, each with its metadata and with the borders passed since the one before."""

    def __init__(self) -> None:
        self.paragraph = False
        self._opens: str | None = None
        self._fields = "{}"
        self._sentences = 0

    def open(self, fields: Mapping[str, Any]) -> None:
        """Start a document. Its id is the field `id`, in any case."""
        ids = (str(value).strip() for key, value in fields.items() if key.lower() == "id")
        self._opens = next(ids, "")
        self.describe(fields)

    def describe(self, fields: Mapping[str, Any]) -> None:
        self._fields = json.dumps(fields, default=str)

    def text(self, text: str, place: str, *, one_sentence: bool = False) -> Record:
        if len(text) > MAX_TEXT_CHARS:
            return Record(place=place, error=f"{place}: the text is {_TOO_LONG}")
        return self._record(place, text=text, one_sentence=one_sentence)

    def sentence(self, sentence: Sentence) -> Record:
        """One that the file gave no id gets its number, since CoNLL-U needs an id."""
        self._sentences += 1
        if sentence.comment("sent_id") is None:
            comments = sentence.comments
            text = next(n for n, line in enumerate(comments) if line.startswith("# text ="))
            comments.insert(text, f"# sent_id = {self._sentences}")
        return self._record(sentence.place, sentences=[sentence])

    def _record(self, place: str, **content: Any) -> Record:
        record = Record(
            place=place, fields=self._fields, opens=self._opens, paragraph=self.paragraph, **content
        )
        self._opens, self.paragraph = None, False
        return record


def with_blank_lines(records: Iterable[Record]) -> Iterator[Record]:
    """Running text, with a blank line before each paragraph but the first, as in a text file."""
    held = None
    try:
        for record in records:
            if held is not None:
                running = held.sentences is None and held.error is None and record.paragraph
                yield replace(held, after="\n\n") if running else held
            held = record
    except InputError:
        if held is not None:
            yield held
        raise
    if held is not None:
        yield held


def add_comments(sentence: Sentence, name: str | None) -> None:
    """Put `sent_id`, if the file gave one, and `text` before a sentence's other comments."""
    sentence.comments[:0] = [f"# sent_id = {name}"] * bool(name) + [f"# text = {sentence.text}"]
