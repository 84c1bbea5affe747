"""A sentence's columns as cells of HTML, and the frame of a page."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from html import escape
from pathlib import Path

from nlpkit._errors import InputError
from nlpkit._html.drawing import ROW
from nlpkit._html.marks import doubtful_words
from nlpkit.files import read_text
from nlpkit.msd import CATEGORY, msd_table
from nlpkit.sentence import MISSING, Sentence

# Cells by heading. They are HTML: whatever came from the user has been escaped.
Columns = Mapping[str, Sequence[str]]

_CLASSES = {
    "word": "form",
    "relation": "relation",
    "predicted": "relation",
    "#": "number",
    "head": "number",
    "description": "small",
    "other": "small",
}
_SPACING = ("SpaceAfter=", "SpacesAfter=", "SpacesBefore=")
_POLICY = "default-src 'none'; style-src 'unsafe-inline'"


def page(title: str, parts: Iterable[bytes]) -> Iterator[bytes]:
    yield (
        '<!DOCTYPE html>\n<html><head><meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(title)}</title>\n"
        f"<style>\n{read_text(Path(__file__).with_name('style.css'))}</style></head><body>\n"
    ).encode()
    yield from parts
    yield b"</body></html>\n"


def section(anchor: str, name: str, texts: str, panels: Iterable[str], rows: int) -> str:
    height = ROW * (rows + 1) + 55
    return (
        f'<section id="{anchor}" style="contain-intrinsic-size:auto {height}px">'
        f'<h2>{escape(name)}</h2>{texts}<div class="rows">{"".join(panels)}</div></section>\n'
    )


def cell(value: object) -> str:
    return "" if value in (None, MISSING) else escape(str(value))


def pairs(items: Iterable[str]) -> str:
    """`attribute=value` items, with the values standing out."""
    split = (item.rpartition("=") for item in items if item != MISSING)
    return " ".join(
        f"{escape(name + equals)}<b>{escape(value)}</b>" for name, equals, value in split
    )


@lru_cache(maxsize=4096)
def _describe(lang: str | None, xpos: str, feats: str) -> str:
    if lang and (msds := msd_table(lang)) is not None:
        with suppress(InputError):
            values = msds.decode(xpos)
            return pairs([values.pop(CATEGORY), *map("=".join, values.items())])
    return pairs(feats.split("|"))


def columns(sentence: Sentence, lang: str | None) -> dict[str, list[str]]:
    """A word's description is its decoded MSD, or else its features."""
    other = [[i for i in misc.split("|") if not i.startswith(_SPACING)] for misc in sentence.misc]
    for token in sentence.multiwords:
        other[token.start].insert(0, f"written={token.form}")
    relations = [cell(label) for label in sentence.deprels]
    for word in doubtful_words(sentence):
        relations[word] = f'<mark class="doubt" title="doubtful">{relations[word]}?</mark>'
    return {
        "relation": relations,
        "head": [cell(head) for head in sentence.heads],
        "#": [str(number) for number in range(1, len(sentence) + 1)],
        "word": [f"<bdi>{escape(form)}</bdi>" for form in sentence.forms],
        "lemma": [cell(lemma) for lemma in sentence.lemmas],
        "UPOS": [cell(tag) for tag in sentence.upos],
        "XPOS": [cell(tag) for tag in sentence.xpos],
        "description": [
            _describe(lang, tag, feats)
            for tag, feats in zip(sentence.xpos, sentence.feats, strict=True)
        ],
        "other": [pairs(items) for items in other],
    }


def table(
    cells: Columns, headings: Iterable[str], *, mirror: bool = False, units: Collection[int] = ()
) -> str:
    """The columns under `headings` that are not empty. The rows in `units` are parts of words."""
    shown = [heading for heading in headings if any(cells[heading])]
    if not shown:
        return ""
    opening = [f'<td class="{_CLASSES[h]}">' if h in _CLASSES else "<td>" for h in shown]
    rows = ["<tr>" + "".join(f"<th>{heading}" for heading in shown)]
    for index, row in enumerate(zip(*(cells[heading] for heading in shown), strict=True)):
        start = '<tr class="unit">' if index in units else "<tr>"
        rows.append(start + "".join(map(str.__add__, opening, row)))
    return ('<table class="mirror">' if mirror else "<table>") + "".join(rows) + "</table>"
