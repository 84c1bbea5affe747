"""The XML of the METU-Sabancı Treebank.

    <S><W IG="[(ev+Noun+A3sg+Pnon+Loc)(Adj+Rel)]" REL="[2,1,(MODIFIER)]"> evdeki </W>...</S>

REL gives the head word, its IG and the label. A word without a head has `[,( )]`; the last such
word that has dependents, normally the full stop, is the root.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING
from xml.parsers import expat
from xml.sax.saxutils import escape

from nlpkit import InputError
from nlpkit.files import display_name, read_chunks
from nlpkit.formats import Record, sentences
from nlpkit.progress import note
from nlpkit.sentence import MISSING, Sentence
from nlpkit_turkish.analyses import format_groups, parse_groups
from nlpkit_turkish.groups import groups_of, head_groups, set_groups, set_links
from nlpkit_turkish.rows import fold

if TYPE_CHECKING:
    from spacy.tokens import Doc

    from nlpkit.docs import Passage

__all__ = ["assemble", "read", "sniff", "suits", "write"]

ROOT_LABEL = "ROOT"
_ELEMENTS = re.compile(r"<(SENTENCES|Set|S|W)[\s>]")
_PARTS_OF_SPEECH = frozenset({"Noun", "Verb", "Adj", "Adv", "Punc"})
_LINK = re.compile(r"\[\s*(\d+)\s*,\s*(\d+)\s*,\s*\((.*)\)\s*\]")
_NO_LINK = re.compile(r"(\[[\s,]*(\(\s*\))?\s*\])?")
# The original release numbers the IGs and quotes them: [(1,"ev+Noun")(2,"Adj+Rel")].
_NUMBERED = re.compile(r'\d+,"(.*)"')
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class _Reader:
    """Collects sentences as expat reports their elements."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.ready: list[Record] = []
        self.skipped_lines = self.dangling = 0
        self._words: list[tuple[str, dict[str, str], list[str]]] = []
        self._open: list[str] = []
        self.parser = expat.ParserCreate("utf-8")
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._text
        self.parser.EntityDeclHandler = lambda *_: self._fail("entity declarations are not read")

    @property
    def place(self) -> str:
        return f"{self.name}:{self.parser.CurrentLineNumber + self.skipped_lines}"

    def _fail(self, cause: str) -> None:
        raise InputError(f"{self.place}: {cause}")

    def _start(self, element: str, attributes: dict[str, str]) -> None:
        if element == "W":
            if self._open[-1:] != ["S"]:
                self._fail("a word <W> stands outside a sentence <S>")
            self._words.append((self.place, attributes, []))
        self._open.append(element)

    def _text(self, text: str) -> None:
        if self._open[-1] == "W":
            self._words[-1][2].append(text)
        elif text.strip():
            self._fail("text outside a word <W>; this does not seem to be METU-Sabancı XML")

    def _end(self, element: str) -> None:
        self._open.pop()
        if element == "S" and self._words:
            place = self._words[0][0]
            try:
                self.ready.append(Record(place=place, sentences=[self._sentence(place)]))
            except InputError as error:
                self.ready.append(Record(place=place, error=str(error)))
            self._words = []

    def _sentence(self, place: str) -> Sentence:
        forms = [" ".join("".join(text).split()) for _, _, text in self._words]
        sentence = Sentence(forms, place=place)
        links, sizes = [], []
        for index, (word_place, attributes, _) in enumerate(self._words):
            try:
                if not forms[index]:
                    raise InputError("it has no text")
                igs = parse_groups(_groups(attributes), forms[index], attributes["IG"])
                links.append(_link(attributes.get("REL", "").strip()))
            except InputError as error:
                raise InputError(f"{word_place}: word {index + 1}: {error}") from None
            set_groups(sentence, index, igs)
            sizes.append(len(igs))
        heads: list[int | None] = [None] * len(forms)
        head_igs = [0] * len(forms)
        for index, (head, ig, label) in enumerate(links):
            if head is None:
                continue
            if not 0 < head <= len(forms) or head == index + 1:
                self.dangling += 1
                continue
            self.dangling += not 0 < ig <= sizes[head - 1]
            heads[index], sentence.deprels[index] = head, label
            head_igs[index] = min(max(ig, 1), sizes[head - 1]) - 1
        roots = [index for index, link in enumerate(links) if link[0] is None]
        if roots and (any(heads) or len(forms) == 1):
            root = max(roots, key=lambda index: (index + 1 in heads, index))
            heads[root], sentence.deprels[root] = 0, ROOT_LABEL
        set_links(sentence, heads, head_igs)
        return sentence


def _groups(attributes: dict[str, str]) -> list[str]:
    value = attributes.get("IG", "").strip()
    if not (value.startswith("[(") and value.endswith(")]")):
        raise InputError(f"IG is '{value}', not of the form [(root+Tag+...)(Tag+...)]")
    groups = re.split(r'\)\((?=[A-Z_]|\d+,")', value[2:-2])
    return [match[1] if (match := _NUMBERED.fullmatch(group)) else group for group in groups]


def _link(value: str) -> tuple[int | None, int, str]:
    if match := _LINK.fullmatch(value):
        return int(match[1]), int(match[2]), match[3].strip() or MISSING
    if _NO_LINK.fullmatch(value):
        return None, 0, MISSING
    raise InputError(f"REL is '{value}', not of the form [word,IG,(LABEL)]")


def sniff(head: str) -> bool:
    """Whether the XML that begins so is a treebank's. Its root has several names."""
    return bool(_ELEMENTS.search(head))


def suits(lang: str | None, sample: Sequence[Sentence]) -> bool:
    """Whether the text is Turkish, as its language or else its IGs or tags show."""
    if lang is not None:
        return lang == "tr"
    return any(
        _PARTS_OF_SPEECH.intersection(sentence.upos) or "IGs=" in "".join(fold(sentence).misc)
        for sentence in sample
    )


def read(
    path: str | Path, *, encoding: str | None = None, lang: str | None = None
) -> Iterator[Record]:
    """A Record for each sentence, or for its defect. Links to nowhere are counted in a note."""
    reader = _Reader(display_name(path))
    started = False
    try:
        for chunk in read_chunks(path, encoding=encoding, lang="tr"):
            if not started:
                # An XML declaration must come first, and blank lines before it are harmless.
                reader.skipped_lines += chunk.count("\n", 0, len(chunk) - len(chunk.lstrip()))
                chunk = chunk.lstrip()
                started = bool(chunk)
            reader.parser.Parse(chunk.encode())
            yield from reader.ready
            reader.ready.clear()
        reader.parser.Parse(b"", started)
    except expat.ExpatError as error:
        yield from reader.ready
        cause = expat.ErrorString(error.code)
        raise InputError(f"{reader.place}: not well-formed XML: {cause}") from None
    yield from reader.ready
    if reader.dangling:
        note(
            f"{reader.name}: {reader.dangling} link(s) point at a word or IG that does not exist; "
            "a missing IG is read as the nearest, and a missing word as no head"
        )


def write(doc: "Doc | Passage", number: int) -> str:
    """An `<S>` element a line."""
    return "".join(map(_format, sentences(doc, number)))


def assemble(parts: Iterable[bytes]) -> Iterator[bytes]:
    """The parts within the root element."""
    yield b"<SENTENCES>\n"
    yield from parts
    yield b"</SENTENCES>\n"


def _format(sentence: Sentence) -> str:
    words = []
    links = zip(sentence.heads, head_groups(sentence), sentence.deprels, strict=True)
    for form, igs, (head, ig, label) in zip(
        sentence.forms, groups_of(sentence), links, strict=True
    ):
        groups = ")(".join(format_groups(igs))
        link = f"[{head},{ig + 1},({label})]" if head else "[,( )]"
        words.append(f'<W IG="[({_quote(groups)})]" REL="{_quote(link)}"> {escape(form)} </W>')
    return _NOT_XML.sub("\ufffd", f"<S>{''.join(words)}</S>\n")


def _quote(value: str) -> str:
    return escape(value, {'"': "&quot;"})
