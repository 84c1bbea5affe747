"""A request's text as Records, and where in that text the tokens lie."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from nlpkit import InputError
from nlpkit.conllu import parse_sentences
from nlpkit.docs import BLANK
from nlpkit.formats import Record, text_records
from nlpkit.sentence import MAX_SENTENCE_WORDS, MISSING, Sentence

Span = tuple[int, int]

# No sentence within the limit on words is longer, and tokenising it would keep others waiting.
_MAX_LINE_CHARS = 100 * MAX_SENTENCE_WORDS
_LINE_END = re.compile(r"\r\n?|\n")
_GAP = re.compile(f"[{BLANK}]*")


def split_lines(text: str) -> list[str]:
    """As a file is split, and not at the other separators that `str.splitlines` knows."""
    return _LINE_END.split(text)


def paragraph_records(text: str, name: str) -> list[Record]:
    return list(text_records([text], name))


def line_records(text: str, name: str) -> list[Record]:
    lines = split_lines(text)
    return [
        _sentence_record(line, f"{name}:{number}")
        for number, line in enumerate(lines if lines[-1] else lines[:-1], 1)
    ]


def presegmented_records(text: str, name: str) -> list[Record]:
    """A sentence from each line that has any text, with the whitespace that follows it."""
    records, line = [], 1
    lines = re.finditer(r"(\s*\S(?:[^\r\n]*\S)?)(\s*)", text if text.strip() else "")
    for own, gap in (match.groups() for match in lines):
        records.append(_sentence_record(own, f"{name}:{line}", gap))
        line += len(_LINE_END.findall(own + gap))
    return [*records[:-1], *(replace(last, after=None) for last in records[-1:])]


def _sentence_record(line: str, place: str, after: str | None = None) -> Record:
    if len(line) > _MAX_LINE_CHARS:
        raise InputError(
            f"{place}: the line has {len(line):,} characters, past the limit of "
            f"{_MAX_LINE_CHARS:,} for one sentence; send it as running text"
        )
    return Record(place=place, text=line, one_sentence=True, after=after)


def sentence_records(sentences: Iterable[Sentence]) -> list[Record]:
    return [Record(place=sentence.place, sentences=[sentence]) for sentence in sentences]


def conllu_records(text: str, name: str) -> list[Record]:
    return sentence_records(parse_sentences(split_lines(text), name))


def word_spans(text: str, sentences: Iterable[Sentence]) -> Iterator[list[Span | None]]:
    """For each sentence, the characters of each word's token; None for one not in the text."""
    position = 0
    for sentence in sentences:
        spans: list[Span | None] = []
        for token in sentence.tokens():
            gap, span = _GAP.match(text, position), None
            reach = (gap.end() if gap else position) + len(token.form)
            if (start := text.find(token.form, position, reach)) >= 0:
                position = start + len(token.form)
                span = (start, position)
            spans += [span] * (token.end - token.start)
        yield spans


def column_items(column: str) -> dict[str, str]:
    """FEATS or MISC by name."""
    items = (item.partition("=") for item in column.split("|") if item != MISSING)
    return {name: value for name, _, value in items}
