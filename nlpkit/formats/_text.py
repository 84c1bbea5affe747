"""Plain text: running text cut into paragraphs, or one sentence a line."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

from nlpkit.files import display_name, read_chunks, read_lines
from nlpkit.formats._records import Record
from nlpkit.passage import Passage
from nlpkit.progress import note
from nlpkit.sentence import MAX_SENTENCE_WORDS

# A longer paragraph is cut into several Docs, which bounds memory whatever the file's layout.
MAX_PASSAGE_CHARS = 50_000
# No sentence within the limit on words is longer, so such a line is refused before it is tokenised.
MAX_SENTENCE_CHARS = 100 * MAX_SENTENCE_WORDS

_BLANK_LINE = re.compile(r"\n[^\S\n]*\n")
_SPACE = re.compile(r"\s*")
# Where to cut, surest first. A long word before the stop is unlikely to be an abbreviation.
_CUTS = [
    re.compile(r"[^\W\d_]{5}[.!?…][\"'”’»«“)]?(?=\n)"),
    re.compile(r"[^\W\d_]{6}[.!?…][\"'”’»«“)]?(?=\s)"),
    re.compile(r"[.!?…。](?=\s)"),
    re.compile(r"\S(?=\s)"),
]
_CONLLU_ROW = re.compile(r"^1(\t[^\t\n]+){9}$", re.MULTILINE)


def read_running_text(
    path: str | Path, *, encoding: str | None, lang: str | None
) -> Iterator[Record]:
    name = display_name(path)
    for index, record in enumerate(passages(read_chunks(path, encoding=encoding, lang=lang), name)):
        if index == 0 and _CONLLU_ROW.search(record.text):
            note(f"{name}: read as plain text, but looks like CoNLL-U; see --input-format")
        yield record


def passages(chunks: Iterable[str], name: str) -> Iterator[Record]:
    """Paragraphs with the gaps after them. They are the same however the text is chunked."""
    buffer, start, line = "", 0, 1
    for chunk in chain(chunks, [None]):
        buffer, start = buffer[start:] + (chunk or ""), 0
        while start < len(buffer):
            end = _passage_end(buffer, start)
            text = buffer[start:end].rstrip()
            following = _skip_space(buffer, end)
            last = following == len(buffer)
            if last and chunk is not None:
                break
            if text:
                after = None if last else buffer[start + len(text) : following]
                yield Record(place=f"{name}:{line}", text=text, after=after)
            line += buffer.count("\n", start, following)
            start = following


def _skip_space(buffer: str, start: int) -> int:
    match = _SPACE.match(buffer, start, start + MAX_PASSAGE_CHARS)
    return match.end() if match else start


def _passage_end(buffer: str, start: int) -> int:
    limit = start + MAX_PASSAGE_CHARS
    if blank := _BLANK_LINE.search(buffer, _skip_space(buffer, start), limit):
        return blank.start()
    if len(buffer) <= limit:
        return len(buffer)
    for pattern in _CUTS:
        ends = [
            cut.end() for cut in pattern.finditer(buffer, limit - MAX_PASSAGE_CHARS // 5, limit)
        ]
        if ends:
            return ends[-1]
    return limit


def read_sentence_lines(
    path: str | Path, *, encoding: str | None, lang: str | None
) -> Iterator[Record]:
    name = display_name(path)
    for number, line in enumerate(read_lines(path, encoding=encoding, lang=lang), 1):
        place, error = f"{name}:{number}", None
        if len(line) > MAX_SENTENCE_CHARS:
            error = (
                f"{place}: the line has {len(line):,} characters, past the limit of "
                f"{MAX_SENTENCE_CHARS:,} for one sentence; read it with --input-format text"
            )
        yield Record(place=place, text=line, one_sentence=True, error=error)


def write_text(passage: Passage, number: int) -> str:
    """The text, with the whitespace that followed its source, or else with a line's end."""
    from nlpkit.views import output_text

    text = output_text(passage)
    if "after" in passage.origin:
        return text + str(passage.origin["after"])
    if not text.endswith("\n"):
        return text + "\n"
    # Line-for-line output whose last line is empty looks ended, and would come out a line short.
    source = passage.text
    short = not source.endswith("\n") and source.count("\n") == text.count("\n")
    return text + "\n" if short else text


def write_sentence_lines(passage: Passage, number: int) -> str:
    return "\n".join(" ".join(sentence.text.split()) for sentence in passage.sentences) + "\n"
