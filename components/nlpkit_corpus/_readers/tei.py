"""TEI: paragraphs of running text, or the sentences that it marks, with the header's fields."""

import re
from collections.abc import Iterator
from pathlib import Path

from nlpkit import InputError
from nlpkit.files import display_name, read_chunks
from nlpkit.formats import Record
from nlpkit_corpus._readers.documents import Borders, Paragraph, collapse, with_blank_lines
from nlpkit_corpus._readers.markup import START, TEXT, Event, skip, subtree, xml_events
from nlpkit_corpus._readers.tei_header import header_fields
from nlpkit_corpus._readers.tei_words import ASIDES, is_skipped, plain_text, tagged_sentence

_DOCUMENTS = {"TEI", "TEI.2"}
_ROOTS = {*_DOCUMENTS, "teiCorpus", "teiCorpus.2"}
_BLOCKS = {
    *("ab", "argument", "back", "bibl", "body", "byline", "castItem", "cell", "closer", "dateline"),
    *("div", "div1", "div2", "div3", "div4", "div5", "div6", "div7", "docAuthor", "docImprint"),
    *("entry", "epigraph", "front", "head", "item", "label", "lg", "list", "opener", "p", "row"),
    *("salute", "signed", "sp", "speaker", "table", "text", "titlePart", "trailer", "u"),
}
_BREAKS = {"lb", "pb", "cb", "l", "space"}


def sniff(head: str) -> bool:
    root = re.search(r"<(?:[\w.-]+:)?([A-Za-z][\w.-]*)", head)
    return (root is not None and root[1] in _ROOTS) or "http://www.tei-c.org/ns/1.0" in head


def read_tei(path: str | Path, *, encoding: str | None, lang: str | None) -> Iterator[Record]:
    name = display_name(path)
    events = xml_events(read_chunks(path, encoding=encoding, lang=lang), name)
    return with_blank_lines(_Reader(events, name).records())


class _Reader:
    def __init__(self, events: Iterator[Event], name: str) -> None:
        self._events, self._name = events, name
        self._borders, self._paragraph = Borders(), Paragraph(name)
        self._fields: dict[str, str] = {}
        self._open: list[Event] = []
        self._asides: list[tuple[str, int]] = []
        self._joining = self._after_word = False

    def records(self) -> Iterator[Record]:
        for event in self._events:
            if event.kind == TEXT:
                text = event.value.lstrip() if self._joining else event.value
                self._joining, self._after_word = self._joining and not text, False
                self._paragraph.add(text, event.line)
            elif event.kind == START:
                yield from self._start(event)
            else:
                yield from self._end(self._open.pop())
        yield from self._end_paragraph()

    def _start(self, event: Event) -> Iterator[Record]:
        element, attributes = event.value, event.attributes
        parent = self._open[-1].value if self._open else ""
        place = f"{self._name}:{event.line}"
        if element == "teiHeader" and parent in _DOCUMENTS:
            self._fields |= header_fields(subtree(event, self._events, self._name))
            self._borders.open(self._fields)
        elif element == "teiHeader" or is_skipped(element, parent):
            skip(self._events)
        elif element == "include":
            href = attributes.get("href", "")
            raise InputError(
                f"{place}: the included file '{href}' is not read; give it as an input"
            )
        elif element in ASIDES:
            aside = collapse(plain_text(subtree(event, self._events, self._name)))
            self._asides += [(aside, event.line)] * bool(aside)
        elif element == "s":
            yield from self._running_text()
            yield from self._sentence(event, place)
        else:
            if self._is_block(element):
                yield from self._end_paragraph()
            if element in _DOCUMENTS:
                self._fields = {"id": attributes["id"]} if attributes.get("id") else {}
                self._borders.open(self._fields)
            elif element in ("u", "sp") and attributes.get("who"):
                speaker = " ".join(name.lstrip("#") for name in attributes["who"].split())
                self._borders.describe({**self._fields, "speaker": speaker})
            elif element in _BREAKS and attributes.get("break") == "no":
                self._paragraph.join_next()
                self._joining = True
            elif element in _BREAKS - {"pb", "cb"}:
                self._paragraph.add(" ", event.line)
            elif attributes.get("join") in ("left", "both"):
                self._paragraph.join_next()
            elif element == "w" and self._after_word:
                self._paragraph.add(" ", event.line)
            self._open.append(event)

    def _is_block(self, element: str) -> bool:
        parent = self._open[-1].value if self._open else ""
        if element == "bibl":
            return parent not in ("p", "ab", "item", "head")
        return element in _BLOCKS or (element, parent) == ("seg", "u")

    def _end(self, start: Event) -> Iterator[Record]:
        if self._is_block(start.value):
            yield from self._end_paragraph()
        if start.value in ("u", "sp"):
            self._borders.describe(self._fields)
        elif start.value in ("w", "pc"):
            self._joining = start.attributes.get("join") in ("right", "both")
            self._after_word = not self._joining and start.value == "w"

    def _sentence(self, event: Event, place: str) -> Iterator[Record]:
        element = subtree(event, self._events, self._name)
        notes = (collapse(plain_text(note)) for note in element.iter() if note.tag in ASIDES)
        self._asides += [(aside, event.line) for aside in notes if aside]
        try:
            if sentence := tagged_sentence(element, place):
                yield self._borders.sentence(sentence)
            elif text := collapse(plain_text(element)):
                yield self._borders.text(text, place, one_sentence=True)
        except InputError as error:
            yield Record(place=place, error=f"{place}: {error}")

    def _running_text(self) -> Iterator[Record]:
        if text := collapse(self._paragraph.take()):
            yield self._borders.text(text, self._paragraph.place)

    def _end_paragraph(self) -> Iterator[Record]:
        yield from self._running_text()
        for text, line in self._asides:
            self._borders.paragraph = True
            yield self._borders.text(text, f"{self._name}:{line}")
        self._asides, self._borders.paragraph = [], True
