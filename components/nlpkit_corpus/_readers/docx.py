"""Word documents, a paragraph at a time. Tracked changes are read as accepted."""

from collections.abc import Iterator
from pathlib import Path
from zipfile import ZipFile

from nlpkit import InputError
from nlpkit.files import display_name
from nlpkit.formats import Record
from nlpkit_corpus._readers.binary import blocks, office_archive, seekable
from nlpkit_corpus._readers.documents import Borders, Paragraph, collapse, with_blank_lines
from nlpkit_corpus._readers.markup import END, START, TEXT, Event, skip, subtree, xml_events

_KIND = "a Word document (DOCX)"
_NOTES = ("word/footnotes.xml", "word/endnotes.xml")
_PROPERTIES = "docProps/core.xml"
_FIELDS = {
    **{name: name for name in ("title", "subject", "keywords", "description", "language")},
    **{"creator": "author", "created": "date"},
}
# Settings, deleted text, a second copy for old programs, equations, and the readings of ruby.
_SKIPPED = {"pPr", "rPr", "del", "moveFrom", "Fallback", "oMath", "rt"}
_CHARACTERS = {
    **{"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n"},
    **{"noBreakHyphen": "-", "softHyphen": "\xad"},
}


def read_docx(path: str | Path, *, encoding: str | None, lang: str | None) -> Iterator[Record]:
    name = display_name(path)
    with seekable(path) as file:
        if file is not None:
            with office_archive(file, name, _KIND) as archive:
                yield from with_blank_lines(_records(archive, name))


def _records(archive: ZipFile, name: str) -> Iterator[Record]:
    members = archive.namelist()
    # Word on the web calls it document2.xml.
    bodies = sorted(member for member in members if member.startswith("word/document"))
    if not bodies:
        raise InputError(f"{name}: not {_KIND}: the archive has no word/document.xml")
    borders = Borders()
    borders.open(_properties(archive, name) if _PROPERTIES in members else {})
    number = 0
    for member in [bodies[0], *(notes for notes in _NOTES if notes in members)]:
        for text in _paragraphs(archive, member, f"{name}: {member}"):
            number += 1
            borders.paragraph = True
            yield borders.text(text, f"{name}: paragraph {number}")


def _properties(archive: ZipFile, name: str) -> dict[str, str]:
    place = f"{name}: {_PROPERTIES}"
    events = xml_events(blocks(archive, _PROPERTIES), place)
    root = next(events, None)
    items = subtree(root, events, place) if root else ()
    values = {_FIELDS[item.tag]: collapse(item.text or "") for item in items if item.tag in _FIELDS}
    return {key: value for key, value in values.items() if value}


def _paragraphs(archive: ZipFile, member: str, place: str) -> Iterator[str]:
    events: Iterator[Event] = xml_events(blocks(archive, member), place)
    # A text box holds paragraphs within a paragraph.
    opened: list[Paragraph] = []
    in_text = False
    for kind, value, _, line in events:
        if kind == TEXT:
            if in_text and opened:
                opened[-1].add(value, line)
        elif value == "t":
            in_text = kind == START
        elif kind == END:
            if value == "p" and (text := opened.pop().take().strip()):
                yield text
        elif value == "p":
            opened.append(Paragraph(place))
        elif value in _SKIPPED:
            skip(events)
        elif value in _CHARACTERS and opened:
            opened[-1].add(_CHARACTERS[value], line)
