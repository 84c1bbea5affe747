"""The fields of a TEI header."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from nlpkit_corpus._readers.documents import collapse

# Each element that is a field, with the attribute that gives its value better than its text does.
_FIELDS = {
    **dict.fromkeys(("title", "author", "editor", "translator", "sponsor", "funder"), ""),
    **dict.fromkeys(("edition", "publisher", "distributor", "authority", "pubPlace", "idno"), ""),
    **dict.fromkeys(("biblScope", "extent", "note", "abstract", "term", "classCode"), ""),
    **dict.fromkeys(("meeting", "channel", "domain", "purpose", "availability"), ""),
    **{"date": "when", "language": "ident", "licence": "target", "catRef": "target"},
}
_RENAMED = {"term": "keywords", "catRef": "category"}
# These are about the encoding and the people in the text.
_SKIPPED = {"encodingDesc", "revisionDesc", "particDesc", "respStmt", "seriesStmt"}
_PREFIXES = {"sourceDesc": "source_", "creation": "creation_"}


def header_fields(header: Element) -> dict[str, str]:
    """A field that comes several times is joined with semicolons.

    One about the source is named `source_date` or the like, if the file has a `date` of its own.
    """
    # Our own writer lists every field so.
    if notes := header.findall("fileDesc/notesStmt/note[@type='metadata'][@n]"):
        return {note.attrib["n"]: note.text or "" for note in notes}
    found: dict[tuple[str, str], dict[str, None]] = {}
    for prefix, name, value in _values(header, ""):
        found.setdefault((prefix, name), {})[value] = None
    fields: dict[str, str] = {}
    for (prefix, name), values in found.items():
        value = "; ".join(values)
        if fields.setdefault(name, value) != value:
            fields[prefix + name] = value
    return fields


def _values(parent: Element, prefix: str) -> Iterator[tuple[str, str, str]]:
    for element in parent:
        if element.tag in _FIELDS and element.find("licence") is None:
            value = element.get(_FIELDS[element.tag]) or _text(element)
            if value:
                yield prefix, _RENAMED.get(element.tag, element.tag), value
        elif element.tag not in _SKIPPED:
            yield from _values(element, _PREFIXES.get(element.tag, prefix))


def _text(element: Element) -> str:
    """Where the parts of a name stand in elements alone, spaces may have been left out."""
    own = (element.text or "") + "".join(child.tail or "" for child in element)
    return collapse("".join(element.itertext()) if own.strip() else " ".join(map(_text, element)))
