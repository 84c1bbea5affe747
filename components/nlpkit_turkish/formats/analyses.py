"""Analysed text: a word and its analysis on each line, and a blank line after a sentence."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING

from nlpkit import InputError
from nlpkit.cells import split_rows
from nlpkit.files import display_name, read_lines
from nlpkit.formats import Record, sentences
from nlpkit.sentence import Sentence
from nlpkit_turkish.analyses import format_analysis, parse_analysis
from nlpkit_turkish.groups import groups_of, set_groups

if TYPE_CHECKING:
    from spacy.tokens import Doc

    from nlpkit.docs import Passage

__all__ = ["read", "write"]

# The disambiguators' corpora mark sentences and documents with lines of their own.
_MARKERS = {f"<{slash}{name}>" for slash in ("", "/") for name in ("S", "DOC", "TITLE")}


def read(
    path: str | Path, *, encoding: str | None = None, lang: str | None = None
) -> Iterator[Record]:
    """A Record for each sentence, or for its defect."""
    name = display_name(path)
    lines = enumerate(map(_columns, read_lines(path, encoding=encoding, lang="tr")), 1)
    for has_words, block in groupby(lines, key=lambda line: bool(line[1])):
        if has_words:
            numbered = list(block)
            place = f"{name}:{numbered[0][0]}"
            try:
                yield Record(place=place, sentences=[_sentence(numbered, name)])
            except InputError as error:
                yield Record(place=place, error=str(error))


def _columns(line: str) -> list[str]:
    """The columns of a word's line; none for a line between sentences."""
    line = line.strip()
    cells = line.split("\t" if "\t" in line else None)
    if '"' in line and "\t" in line:
        _, cells = next(split_rows([line]))
    columns = [cell.strip() for cell in cells if cell]
    return [] if columns and columns[0] in _MARKERS else columns


def _sentence(lines: Sequence[tuple[int, list[str]]], name: str) -> Sentence:
    sentence = Sentence([columns[0] for _, columns in lines], place=f"{name}:{lines[0][0]}")
    for index, (number, (form, *analyses)) in enumerate(lines):
        try:
            if not analyses:
                raise InputError(f"expected a word, a tab and its analysis; found only '{form}'")
            # Where an analyser lists several, the first is the chosen one.
            set_groups(sentence, index, parse_analysis(analyses[0], form))
        except InputError as error:
            raise InputError(f"{name}:{number}: {error}") from None
    return sentence


def write(doc: "Doc | Passage", number: int) -> str:
    """The lines of each sentence, with a blank one after it."""
    lines = []
    for sentence in sentences(doc, number):
        words = zip(sentence.forms, groups_of(sentence), strict=True)
        lines += [f"{form}\t{format_analysis(igs)}\n" for form, igs in words]
        lines.append("\n")
    return "".join(lines)
