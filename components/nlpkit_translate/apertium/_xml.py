"""A dictionary's XML, with the line of each element. Nothing outside the file is read."""

import codecs
from pathlib import Path
from typing import NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from nlpkit import InputError
from nlpkit.files import display_name, read_bytes

# The format's own elements go seven deep.
MAX_DEPTH = 50
_WIDE = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)


class XmlFile:
    def __init__(self, path: str | Path) -> None:
        self.name = display_name(path)
        self._lines: dict[Element, int] = {}
        self._depth = 0
        self._builder = TreeBuilder()
        self._parser = parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._builder.data
        parser.ExternalEntityRefHandler = self._external_entity
        parser.SkippedEntityHandler = self._undefined_entity
        data = read_bytes(path)
        try:
            # An editor that saves as UTF-16 or UTF-32 leaves the old declaration in place.
            wide = next((name for mark, name in _WIDE if data.startswith(mark)), None)
            parser.Parse(data.decode(wide) if wide else data, True)
        except (expat.ExpatError, ValueError, LookupError) as error:
            raise InputError(f"{self.name}: not valid XML: {error}") from None
        self.root = self._builder.close()

    def error(self, element: Element, cause: str) -> InputError:
        return InputError(f"{self.name}:{self._lines[element]}: {cause}")

    def children(self, parent: Element, *allowed: str) -> list[Element]:
        """The elements in `parent`. One of another kind may hold entries, so it is refused."""
        for child in parent:
            if child.tag not in allowed:
                raise self.error(child, f"<{child.tag}> cannot stand in <{parent.tag}>")
        return list(parent)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            self._refuse(f"elements are nested more than {MAX_DEPTH} deep")
        self._lines[self._builder.start(tag, attributes)] = self._parser.CurrentLineNumber

    def _end(self, tag: str) -> None:
        self._depth -= 1
        self._builder.end(tag)

    def _external_entity(
        self, _context: str, _base: str | None, system_id: str | None, _public_id: str | None
    ) -> NoReturn:
        self._refuse(f"an external entity stands for '{system_id}'; put that text in its place")

    def _undefined_entity(self, name: str, _is_parameter: bool) -> NoReturn:
        self._refuse(f"the entity '{name}' is not defined in this file; put its text in its place")

    def _refuse(self, cause: str) -> NoReturn:
        raise InputError(f"{self.name}:{self._parser.CurrentLineNumber}: {cause}")
