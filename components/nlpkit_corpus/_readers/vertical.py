"""Vertical text (VRT): a word a line, among lines of tags that need not nest as XML does."""

import html
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from nlpkit import InputError
from nlpkit.conllu import COLUMNS, MAX_SENTENCE_LINES, misc_item, parse_block
from nlpkit.files import display_name, read_lines
from nlpkit.formats import Record
from nlpkit.progress import note
from nlpkit.sentence import MISSING, Multiword, Sentence, space_after
from nlpkit_corpus._readers.documents import NO_SPACE, Borders, add_comments
from nlpkit_corpus._readers.markup import MAX_DEPTH

_ATTRIBUTE = re.compile(r"""([\w.:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]+))""")
_TAG = re.compile(r"<(/?)([^\W\d][\w.:-]*)((?:\s.*?)?)(/?)>")
_DECLARATION = re.compile(r"<!--\s*#vrt positional-attributes:(.*?)-->")
_REFERENCE = re.compile(r"&(?:lt|gt|amp|quot|apos|#[0-9]{1,7}|#x[0-9A-Fa-f]{1,6});")

_DOCUMENTS = {"doc", "document", "text", "article"}
_PARAGRAPHS = {"p", "paragraph", "head"}
_SENTENCES = {"s", "sentence"}
_OUR_COLUMNS = ("FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "ID", "HEAD", "DEPREL", "MISC")
_NAMES = {name.lower(): name for name in COLUMNS} | {
    **{"word": "FORM", "tag": "XPOS", "pos": "XPOS", "ref": "ID", "dephead": "HEAD"}
}


@dataclass
class _Words:
    """The sentence that is being read. `tag` has the attributes of its `<s>`, if it has one."""

    tag: dict[str, str] | None = None
    line: int = 0
    rows: list[list[str]] = field(default_factory=list)
    # The items for MISC from the tags around a word, by its index.
    spans: dict[int, list[str]] = field(default_factory=dict)
    glued: set[int] = field(default_factory=set)
    multiwords: list[tuple[int, int, str]] = field(default_factory=list)


class _Reader:
    def __init__(self, name: str) -> None:
        self.name = name
        self.ready: list[Record] = []
        self._borders = Borders()
        self._columns: Sequence[str] | None = None
        self._words = _Words()
        # The open structures, outermost first. Within a sentence, also where each began.
        self._outer: dict[str, dict[str, str]] = {}
        self._inner: dict[str, tuple[int, dict[str, str]]] = {}
        self._comments: list[str] = []

    def add(self, line: str, number: int) -> None:
        bare = line.strip().removeprefix("\ufeff")
        if not bare:
            if self._words.tag is None:
                self.end_sentence()
        elif bare[0] == "<" and (tag := _TAG.fullmatch(bare)):
            found = _ATTRIBUTE.findall(tag[3])
            attributes = {name: _unescape("".join(values)) for name, *values in found}
            if tag[2] == "g":
                self._words.glued.add(len(self._words.rows) - 1)
            elif tag[1]:
                self._close(tag[2])
            elif not tag[4]:
                self._open(tag[2], attributes, number)
        elif declaration := _DECLARATION.fullmatch(bare):
            names = [name.rstrip("/") for name in declaration[1].split()]
            self._columns = ["FORM", *(_NAMES.get(name, name) for name in names[1:])]
        elif not re.fullmatch(r"<[?!].+>", bare):
            self._add_word(line, number)

    def _add_word(self, line: str, number: int) -> None:
        words = self._words
        cells = [_unescape(cell.strip()) or MISSING for cell in line.strip().split("\t")]
        # With no sentence tags, a stop ends a sentence unless more marks follow it.
        if words.tag is None and words.rows and words.rows[-1][0] in ".!?…" and cells[0].isalnum():
            self.end_sentence()
            words = self._words
        if len(words.rows) == MAX_SENTENCE_LINES:
            raise InputError(
                f"{self.name}:{words.line}: the sentence does not end within the limit of "
                f"{MAX_SENTENCE_LINES:,} lines"
            )
        words.line = words.line or number
        words.rows.append(cells)

    def _open(self, tag: str, attributes: dict[str, str], number: int) -> None:
        if tag in _SENTENCES:
            self.end_sentence()
            self._words.tag = attributes
        elif self._words.tag is not None and tag not in _DOCUMENTS | _PARAGRAPHS:
            self._inner[tag] = len(self._words.rows), attributes
        else:
            self.end_sentence()
            if tag in _PARAGRAPHS:
                self._borders.paragraph = True
                if name := attributes.pop("id", None):
                    self._comments = [f"# newpar id = {' '.join(name.split())}"]
            self._outer.pop(tag, None)
            self._outer[tag] = attributes
            (self._borders.open if tag in _DOCUMENTS else self._borders.describe)(self._fields())
        if len(self._outer) + len(self._inner) > MAX_DEPTH:
            raise InputError(f"{self.name}:{number}: more than {MAX_DEPTH} tags are open")

    def _close(self, tag: str) -> None:
        if tag in self._inner:
            self._end_span(tag)
        elif tag in _SENTENCES or tag in self._outer:
            self.end_sentence()
            if self._outer.pop(tag, None):
                self._borders.describe(self._fields())

    def _fields(self) -> dict[str, str]:
        """A document's attributes have their own names, and any other tag's have its name first."""
        fields: dict[str, str] = {}
        for tag, attributes in self._outer.items():
            for name, value in attributes.items():
                fields[name if tag in _DOCUMENTS and name not in fields else f"{tag}_{name}"] = (
                    value
                )
        return fields

    def _end_span(self, tag: str) -> None:
        words = self._words
        (start, attributes), end = self._inner.pop(tag), len(words.rows)
        if tag == "mwt" and attributes.get("form") and end - start > 1:
            words.multiwords.append((start, end, attributes["form"]))
            return
        items = [misc_item(f"{tag}_{k}", " ".join(v.split())) for k, v in attributes.items() if v]
        for word in range(start, end):
            words.spans.setdefault(word, []).extend(items or [f"{tag}=Yes"])

    def end_sentence(self) -> None:
        for tag in list(self._inner):
            self._end_span(tag)
        words, self._words = self._words, _Words()
        if words.rows:
            try:
                self.ready.append(self._borders.sentence(self._sentence(words)))
            except InputError as error:
                self.ready.append(Record(place=f"{self.name}:{words.line}", error=str(error)))
            self._comments = []

    def _sentence(self, words: _Words) -> Sentence:
        columns = self._columns = self._columns or self._find_columns(words.rows)
        glued = words.glued - {n for start, end, _ in words.multiwords for n in range(start, end)}
        rows = []
        for index, cells in enumerate(words.rows):
            values = dict(zip(columns, cells, strict=False))
            values |= {f"Column{n}": cells[n - 1] for n in range(len(columns) + 1, len(cells) + 1)}
            values["ID"] = str(index + 1)
            *row, misc = [values.pop(column, MISSING) for column in COLUMNS]
            items = [misc] * (misc != MISSING) + [NO_SPACE] * (index in glued and space_after(misc))
            items += [misc_item(key, value) for key, value in values.items() if value != MISSING]
            rows.append("\t".join([*row, "|".join(items + words.spans.get(index, [])) or MISSING]))
        sentence = parse_block(rows, self.name, words.line)
        sentence.multiwords = [
            Multiword(start, end, form, NO_SPACE if end - 1 in words.glued else MISSING)
            for start, end, form in words.multiwords
        ]
        attributes = {key: " ".join(value.split()) for key, value in (words.tag or {}).items()}
        name = attributes.pop("id", None) or attributes.pop("sent_id", None)
        sentence.comments = [f"# {k} = {value}" for k, value in attributes.items() if k != "text"]
        add_comments(sentence, name)
        sentence.comments[:0] = self._comments
        return sentence

    def _find_columns(self, rows: list[list[str]]) -> Sequence[str]:
        """Corpora order their columns as they like, so only our own order is taken as known."""
        size, position = len(_OUR_COLUMNS), _OUR_COLUMNS.index("ID")
        if all(len(row) == size and row[position] == str(n) for n, row in enumerate(rows, 1)):
            return _OUR_COLUMNS
        if any(len(row) > 1 for row in rows):
            note(
                f"{self.name}: the columns after the word have no names, and are kept in MISC; "
                "name them in a first line like <!-- #vrt positional-attributes: word tag lemma -->"
            )
        return ["FORM"]


def _unescape(text: str) -> str:
    return _REFERENCE.sub(lambda match: html.unescape(match[0]), text) if "&" in text else text


def read_vertical(path: str | Path, *, encoding: str | None, lang: str | None) -> Iterator[Record]:
    reader = _Reader(display_name(path))
    for number, line in enumerate(read_lines(path, encoding=encoding, lang=lang), 1):
        reader.add(line, number)
        if reader.ready:
            yield from reader.ready
            reader.ready.clear()
    reader.end_sentence()
    yield from reader.ready
