"""Vertical text, one word a line, as NoSketch Engine and the Corpus Workbench index it."""

import html
import re
from collections.abc import Iterator, Mapping

from anyascii import anyascii

from nlpkit.memo import Memo
from nlpkit.passage import Passage
from nlpkit.sentence import MISSING, Sentence, space_after
from nlpkit_corpus._writers.markup import escape
from nlpkit_corpus._writers.stretches import make_part, read_parts, split

ATTRIBUTES = ("word", "lemma", "upos", "xpos", "feats", "id", "head", "deprel", "misc")

_BREAKS = re.compile(r"[\t\r\n]+")


def _escaped(text: str, special: str) -> str:
    """NoSketch Engine shows a reference as it stands, so only what would be misread becomes one."""
    ampersand = "&" * (html.unescape(text) != text)
    return re.sub(f"[{special}{ampersand}]", lambda match: escape(match[0]), text)


def _cell(value: str | int | None) -> str:
    text = MISSING if value is None else _BREAKS.sub(" ", str(value)).strip() or MISSING
    return _escaped(text, "<") if "<" in text or "&" in text else text


_CELLS = Memo(_cell)


def _tag(name: str, attributes: Mapping[str, str]) -> str:
    values = {key: _escaped(value, r'<>"\x00-\x1f') for key, value in attributes.items()}
    return "".join([f"<{name}", *(f' {key}="{value}"' for key, value in values.items()), ">\n"])


def write_vertical(passage: Passage, number: int) -> str:
    return make_part(split(passage, number), lambda found: "".join(map(_sentence, found)))


def _sentence(s: Sentence) -> str:
    ids = range(1, len(s) + 1)
    columns = (s.forms, s.lemmas, s.upos, s.xpos, s.feats, ids, s.heads, s.deprels, s.misc)
    rows = zip(*(map(_CELLS.__getitem__, column) for column in columns), strict=True)
    lines = ["\t".join(row) + "\n" for row in rows]
    spacing = list(s.misc)
    for token in s.multiwords:
        lines[token.start] = _tag("mwt", {"form": token.form}) + lines[token.start]
        lines[token.end - 1] += "</mwt>\n"
        spacing[token.start : token.end] = [MISSING] * (token.end - token.start - 1) + [token.misc]
    for word, misc in enumerate(spacing):
        if misc != MISSING and not space_after(misc):
            lines[word] += "<g/>\n"
    name = s.comment("sent_id")
    return "".join([_tag("s", {"id": name} if name else {}), *lines, "</s>\n"])


def assemble_vertical(parts: Iterator[bytes]) -> Iterator[bytes]:
    names = {"id": "id"}
    closing = ""
    for stretch in read_parts(parts):
        opening = "</p>\n<p>\n" * stretch.opens_paragraph
        if stretch.opens_document:
            attributes = {_name(key, names): value for key, value in stretch.metadata.items()}
            opening, closing = f"{closing}{_tag('doc', attributes)}<p>\n", "</p>\n</doc>\n"
        yield f"{opening}{stretch.content}".encode()
    yield closing.encode()


def _name(key: str, names: dict[str, str]) -> str:
    """An attribute's name that both indexers take, and that no other key in `names` has."""
    if key not in names:
        name = "_".join(re.findall(r"[a-z0-9]+", anyascii(key).lower()))
        name = name if name[:1].isalpha() else f"meta_{name}".rstrip("_")
        choices = (f"{name}_{n}" if n > 1 else name for n in range(1, len(names) + 2))
        names[key] = next(choice for choice in choices if choice not in names.values())
    return names[key]
