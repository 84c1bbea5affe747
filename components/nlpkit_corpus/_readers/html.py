"""The text of a web page, a paragraph at a time."""

import re
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path

from nlpkit import InputError
from nlpkit.files import display_name, read_chunks
from nlpkit.formats import Record
from nlpkit_corpus._readers.documents import Borders, Paragraph, collapse, with_blank_lines
from nlpkit_corpus._readers.markup import MAX_HELD_CHARS

_BLOCKS = {
    *("address", "article", "aside", "blockquote", "body", "button", "caption", "center", "dd"),
    *("details", "dialog", "div", "dl", "dt", "fieldset", "figcaption", "figure", "footer", "form"),
    *("h1", "h2", "h3", "h4", "h5", "h6", "header", "hr", "legend", "li", "main", "ol", "p", "pre"),
    *("section", "summary", "table", "td", "th", "tr", "ul"),
}
_SKIPPED = {"script", "style", "template", "noscript", "svg", "math", "nav", "select", "iframe"}
# Only elements that must be closed can be skipped for being hidden.
_HIDEABLE = {"div", "span", "section", "aside"}
_META = {
    **{name: name for name in ("author", "date", "description", "keywords")},
    **{
        "article:published_time": "date",
        "og:url": "url",
        "dc.creator": "author",
        "dc.date": "date",
    },
}
_BLANK_LINE = re.compile(r"\n\s*\n")


class _Page(HTMLParser):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.ready: list[Record] = []
        self.skipping: tuple[str, int] | None = None
        self._depth = 0
        self._paragraph, self._title = Paragraph(name), Paragraph(name)
        self._borders: Borders | None = None
        self._fields: dict[str, str] = {}
        self._in_title = self._in_pre = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        values = {key: collapse(value or "") for key, value in attrs}
        if self.skipping:
            self._depth += tag == self.skipping[0]
        elif tag in _SKIPPED or (tag in _HIDEABLE and "hidden" in values):
            self.skipping, self._depth = (tag, self.getpos()[0]), 1
        elif tag in _BLOCKS:
            self.end_paragraph()
            self._in_pre |= tag == "pre"
            self._in_title = False
        elif tag == "br":
            self._paragraph.add("\n", self.getpos()[0])
        elif tag == "title":
            self._in_title = True
        elif tag == "html":
            self._note("language", values.get("lang"))
        elif tag == "link" and values.get("rel") == "canonical":
            self._note("url", values.get("href"))
        elif tag == "meta" and (
            key := _META.get((values.get("name") or values.get("property", "")).lower())
        ):
            self._note(key, values.get("content"))

    def _note(self, key: str, value: str | None) -> None:
        if value:
            self._fields.setdefault(key, value)

    def handle_endtag(self, tag: str) -> None:
        if self.skipping:
            self._depth -= tag == self.skipping[0]
            if not self._depth:
                self.skipping = None
        elif tag in _BLOCKS:
            self.end_paragraph()
            self._in_pre &= tag != "pre"
        elif tag == "title":
            self._note("title", collapse(self._title.take()))
            self._in_title = False

    def handle_data(self, data: str) -> None:
        if not self.skipping:
            target = self._title if self._in_title else self._paragraph
            target.add(data if self._in_pre else data.replace("\n", " "), self.getpos()[0])

    def parse_marked_section(self, i: int, report: bool = True) -> int:
        # To a browser `<![...>` is a comment, where some releases of Python raise AssertionError.
        return self.parse_bogus_comment(i, report)

    def end_paragraph(self) -> None:
        """Two line breaks part paragraphs, whether they are `<br>` or within `<pre>`."""
        for text in filter(None, map(collapse, _BLANK_LINE.split(self._paragraph.take()))):
            if self._borders is None:
                self._borders = Borders()
                self._borders.open(self._fields)
            self._borders.paragraph = True
            self.ready.append(self._borders.text(text, self._paragraph.place))


def read_html(path: str | Path, *, encoding: str | None, lang: str | None) -> Iterator[Record]:
    return with_blank_lines(_records(path, encoding, lang))


def _records(path: str | Path, encoding: str | None, lang: str | None) -> Iterator[Record]:
    name = display_name(path)
    page = _Page(name)
    for chunk in read_chunks(path, encoding=encoding, lang=lang):
        page.feed(chunk)
        if len(page.rawdata) > MAX_HELD_CHARS:
            raise InputError(
                f"{name}:{page.getpos()[0]}: a tag, script or comment is longer than "
                f"{MAX_HELD_CHARS:,} characters"
            )
        yield from page.ready
        page.ready.clear()
    # What is left is text that might have ended in half an entity, or else unfinished markup.
    unfinished = re.match(r"<[!?/a-zA-Z]", page.rawdata) and not page.skipping
    if not unfinished:
        page.close()
    page.end_paragraph()
    yield from page.ready
    if unfinished or page.skipping:
        tag, line = page.skipping or ("", page.getpos()[0])
        what = f"<{tag}>" if tag else "a tag or comment"
        raise InputError(f"{name}:{line}: {what} is never closed, so the rest cannot be read")
