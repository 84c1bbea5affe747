"""Finds what is written the same in every language: markup, paths, units, labels and letters."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from operator import add
from typing import NamedTuple

import regex

_ATTRIBUTE = r"""\s++[\w:.-]++(?:\s*+=\s*+(?:"[^"<>]*+"|'[^'<>]*+'|[^\s<>]++))?+"""
# Words in angle brackets are text, so a tag with attributes must give one of them a value.
_TAG = rf"</?[A-Za-z][A-Za-z0-9:_-]*+(?:(?=[^<>=]*+=)(?:{_ATTRIBUTE})++)?\s*+/?>"
_NAME = r"[\w~%-]++(?:\.[\w-]++)*+"
_UNIT = r"(?:[kcdmµμnMG]?(?:Wh|Hz|mol|[mglLWVBJ])|[mµμn]s|min|h)[23²³]?"
_LETTER = r"[\p{Lu}\p{Ll}]"
_KINDS = {
    "markup": [_TAG, r"&#?[A-Za-z0-9]{2,8};"],
    "name": [
        r"\{\{?\w++\}\}?|(?<![\w%])%[sd]\b|(?<!\w)[#@$]\p{L}\w*+",
        # Absolute paths. A slash that follows a word is "or".
        rf"(?<![\w/.<])(?:(?:~|\.\.?)(?:/\.?{_NAME})++|(?:/\.?{_NAME}){{2,}}+)/?",
        rf"(?<![\w\\.~%-])(?:[A-Za-z]:|\\|{_NAME})(?:\\{_NAME})++",
        # A file with its folders, or an identifier.
        r"(?<![\w/.-])(?:[\w-]++/)*+[\w-]{2,}+(?:\.[a-z][a-z0-9]{1,3}\b)++",
        r"\b[^\W_]++_\w++",
        rf"\b(?:{_UNIT}|s)(?:/(?:{_UNIT}|s))++(?!\w)",
        rf"(?<=\d\s?)(?:\p{{L}}{{1,4}}/(?:{_UNIT}|s)|{_UNIT})(?![\w-])",
        # List labels.
        rf"(?<![\w'’)/-]|\w\()(?:{_LETTER}|[ivx]{{2,4}})(?=[)\]])",
        r"(?<=^|\n\s*|[:;] )\p{Ll}(?=\. )",
        # A letter that ends a phrase can be no preposition or conjunction.
        rf"(?<=\d ){_LETTER}(?=[.,;:!?]|\s*$)|(?<![\w'’-])\p{{Lu}}(?=\.|\s*$)",
    ],
    # A capital in the middle of a sentence, unless it begins a run of capitals.
    "capital": [r"(?<=[\p{Ll}\d,] )\p{Lu}(?![\w'’-]| \p{Lu}{2})"],
}
_STRETCH = regex.compile("|".join(f"(?P<{k}>{'|'.join(each)})" for k, each in _KINDS.items()))


class Stretch(NamedTuple):
    """The source words `start` to `end - 1`, which come out as typed."""

    start: int
    end: int
    markup: bool


def find_stretches(forms: Sequence[str], gaps: Sequence[str], upos: Sequence[str]) -> list[Stretch]:
    """The stretches among words that have these gaps after them, in order."""
    signs = _signs(forms, gaps)
    if not signs:
        return []
    pieces = list(map(add, forms, gaps))
    text, offsets = "".join(pieces), list(accumulate(map(len, pieces), initial=0))
    stretches, done, matched = [], 0, 0
    for at in _places(signs, forms, gaps, offsets):
        if at >= matched and (match := _STRETCH.match(text, at, concurrent=False)):
            matched = match.end()
            start, end = max(done, bisect_right(offsets, at) - 1), bisect_left(offsets, matched)
            # Some languages write a pronoun as a capital.
            if start < end and not (match["capital"] and upos[start] == "PRON"):
                stretches.append(Stretch(start, end, bool(match["markup"])))
                done = end
    return stretches


def _signs(forms: Sequence[str], gaps: Sequence[str]) -> list[int]:
    """Every stretch begins in or beside such a word, so ordinary words are never searched."""
    return [
        i
        for i, form in enumerate(forms)
        if (
            len(form) == 1 and form.isupper()
            if form.isalpha()
            else form != "," and not (form == "." and i and _ends_phrase(forms, gaps, i))
        )
    ]


def _places(
    signs: Sequence[int], forms: Sequence[str], gaps: Sequence[str], offsets: Sequence[int]
) -> Iterator[int]:
    for i in signs:
        if i and not gaps[i - 1]:
            yield offsets[i - 1]
        yield from range(offsets[i], offsets[i] + (1 if forms[i].isalnum() else len(forms[i])))
        if forms[i][-1:].isdigit():
            yield offsets[i + 1]


def _ends_phrase(forms: Sequence[str], gaps: Sequence[str], stop: int) -> bool:
    """Whether a full stop has an ordinary word before it and nothing straight after."""
    word = forms[stop - 1]
    return len(word) > 1 and word.isalpha() and (bool(gaps[stop]) or stop + 1 == len(forms))


def by_sentence(stretches: Sequence[Stretch], sizes: Sequence[int]) -> Iterator[list[Stretch]]:
    """Each sentence's part of a text's stretches, which the sentence splitter may have cut."""
    starts, ends = [s.start for s in stretches], [s.end for s in stretches]
    for first, size in zip(accumulate(sizes, initial=0), sizes, strict=False):
        own = stretches[bisect_right(ends, first) : bisect_left(starts, first + size)]
        yield [Stretch(max(s.start - first, 0), min(s.end - first, size), s.markup) for s in own]
