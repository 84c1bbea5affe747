"""XML as a stream of events. Nothing outside the file is read, and nothing in it can blow up."""

from collections.abc import Iterable, Iterator
from html.entities import html5
from typing import NamedTuple, NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from nlpkit import InputError

MAX_DEPTH = 200
# The most that is held at once: one tag or comment, or an element that is read as a tree.
MAX_HELD_CHARS = 20_000_000
_MAX_ENTITY_CHARS = 200

START, TEXT, END = "start", "text", "end"


class Event(NamedTuple):
    """`value` is the text, or an element's name. Names have no namespace prefix."""

    kind: str
    value: str
    attributes: dict[str, str]
    line: int


class _Parser:
    def __init__(self, name: str, encoding: str | None) -> None:
        self.name, self.depth, self.skipped_lines = name, 0, 0
        self.events: list[Event] = []
        self.expat = expat.ParserCreate(encoding)
        # A DTD's default would be copied to every element.
        self.expat.specified_attributes = True
        self.expat.StartElementHandler = self._start
        self.expat.EndElementHandler = self._end
        self.expat.CharacterDataHandler = self._text
        self.expat.EntityDeclHandler = self._declare
        self.expat.SkippedEntityHandler = self._undeclared

    @property
    def line(self) -> int:
        return self.expat.CurrentLineNumber + self.skipped_lines

    def fail(self, cause: str) -> NoReturn:
        raise InputError(f"{self.name}:{self.line}: {cause}") from None

    def _start(self, element: str, attributes: dict[str, str]) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            self.fail(f"elements nest deeper than the limit of {MAX_DEPTH}")
        local = {key.rpartition(":")[2]: value for key, value in attributes.items()}
        self.events.append(Event(START, element.rpartition(":")[2], local, self.line))

    def _end(self, element: str) -> None:
        self.depth -= 1
        self.events.append(Event(END, element.rpartition(":")[2], {}, self.line))

    def _text(self, text: str) -> None:
        self.events.append(Event(TEXT, text, {}, self.line))

    def _declare(self, entity: str, parameter: bool, value: str | None, *_: object) -> None:
        if value is None:
            self.fail(f"the external entity '{entity}' is not read; put its text in the file")
        if parameter or "&" in value.rstrip("&") or len(value) > _MAX_ENTITY_CHARS:
            self.fail(f"the entity '{entity}' is more than a short text, and is not expanded")

    def _undeclared(self, entity: str, parameter: bool) -> None:
        """An outside DTD is not read. What it declares is mostly the letters that HTML has too."""
        if f"{entity};" not in html5:
            self.fail(f"the entity '{entity}' is not declared in this file")
        self._text(html5[f"{entity};"])


def xml_events(chunks: Iterable[str] | Iterable[bytes], name: str) -> Iterator[Event]:
    """The events of a document that comes in pieces. Errors give `name` and the line."""
    parser, held = None, 0
    skipped_lines = 0
    try:
        for chunk in chunks:
            if parser is None:
                # An XML declaration must come first, and blank lines before it are harmless.
                if isinstance(chunk, str):
                    skipped_lines += chunk.count("\n", 0, len(chunk) - len(chunk.lstrip()))
                    if not (chunk := chunk.lstrip()):
                        continue
                parser = _Parser(name, "utf-8" if isinstance(chunk, str) else None)
                parser.skipped_lines = skipped_lines
            parser.expat.Parse(chunk.encode() if isinstance(chunk, str) else chunk)
            held = 0 if parser.events else held + len(chunk)
            if held > MAX_HELD_CHARS:
                parser.fail(f"a tag or comment is longer than {MAX_HELD_CHARS:,} characters")
            yield from parser.events
            parser.events.clear()
        if parser is not None:
            parser.expat.Parse(b"", True)
            yield from parser.events
    except expat.ExpatError as error:
        assert parser is not None
        yield from parser.events
        parser.fail(f"not well-formed XML: {expat.ErrorString(error.code)}")


def subtree(start: Event, events: Iterator[Event], name: str) -> Element:
    """The element that `start` opened, read to its end."""
    builder, depth, size = TreeBuilder(), 1, 0
    builder.start(start.value, start.attributes)
    for kind, value, attributes, _ in events:
        size += len(value) + 20
        if size > MAX_HELD_CHARS:
            raise InputError(f"{name}:{start.line}: <{start.value}> is too large to be read whole")
        if kind == TEXT:
            builder.data(value)
        elif kind == START:
            builder.start(value, attributes)
            depth += 1
        else:
            builder.end(value)
            if not (depth := depth - 1):
                break
    return builder.close()


def skip(events: Iterator[Event]) -> None:
    """Pass over the rest of the element that has just started."""
    depth = 1
    for event in events:
        depth += (event.kind == START) - (event.kind == END)
        if not depth:
            return
