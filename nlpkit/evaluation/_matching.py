"""Pairing the words of two analyses of one text, whose tokens and sentences may differ."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest

from nlpkit._errors import InputError
from nlpkit.sentence import Sentence
from nlpkit.spelling import Spelling

Span = tuple[int, int]

_UNSEEN = re.compile(r"[\s\xad\u200b\ufeff]")


@dataclass(eq=False, slots=True)
class Word:
    """A word, with its token's span in the text without spaces. A root's `head` is None."""

    sentence: Sentence
    index: int
    span: Span
    in_multiword: bool
    head: "Word | None" = None
    dependents: "list[Word]" = field(default_factory=list)
    match: "Word | None" = None

    @property
    def form(self) -> str:
        return self.sentence.forms[self.index]

    @property
    def has_head(self) -> bool:
        return self.sentence.heads[self.index] is not None

    def value(self, column: str) -> str:
        value: str = getattr(self.sentence, column)[self.index]
        return value


class Analysis:
    """Sentences laid along their text."""

    def __init__(self, sentences: Sequence[Sentence]) -> None:
        self.words: list[Word] = []
        self.tokens: list[Span] = []
        self.sentences: list[Span] = []
        pieces, offset = [], 0
        for sentence in filter(len, sentences):
            start, words = offset, []
            ranges = {multiword.start for multiword in sentence.multiwords}
            for token in sentence.tokens():
                pieces.append(_UNSEEN.sub("", token.form))
                span = (offset, offset := offset + len(pieces[-1]))
                self.tokens.append(span)
                for index in range(token.start, token.end):
                    words.append(Word(sentence, index, span, token.start in ranges))
            for word, head in zip(words, sentence.heads, strict=True):
                if head:
                    word.head = words[head - 1]
                    word.head.dependents.append(word)
            self.words += words
            self.sentences.append((start, offset))
        self.text = "".join(pieces)

    def describe(self, offset: int) -> str:
        for word in self.words:
            if word.span[1] > offset:
                excerpt = " ".join(word.sentence.forms[word.index : word.index + 4])
                return f"'{excerpt}'" + f" ({word.sentence.place})" * bool(word.sentence.place)
        return "nothing more"


def match(
    gold: Sequence[Sentence], system: Sequence[Sentence], case: Spelling | None = None
) -> tuple[Analysis, Analysis]:
    """Both analyses, with `match` set on the words that they share."""
    left, right = Analysis(gold), Analysis(system)
    if left.text != right.text:
        letters = enumerate(zip_longest(left.text, right.text))
        offset = next(index for index, (one, other) in letters if one != other)
        raise InputError(
            f"the two texts differ: gold has {left.describe(offset)} where the prediction has "
            f"{right.describe(offset)}"
        )
    for one, other in _pairs(left.words, right.words, case or Spelling.case_of(None)):
        one.match, other.match = other, one
    return left, right


def _pairs(gold: list[Word], system: list[Word], case: Spelling) -> Iterator[tuple[Word, Word]]:
    """Plain words pair by span. Around multiword tokens, which share a span, they pair by form."""
    g = s = 0
    while g < len(gold) and s < len(system):
        one, other = gold[g], system[s]
        if one.in_multiword or other.in_multiword:
            # A plain word that starts earlier has no part in the stretch.
            s += not other.in_multiword and other.span[0] < one.span[0]
            g += not one.in_multiword and one.span[0] < other.span[0]
            end = (one if one.in_multiword else other).span[1]
            stop_g, stop_s = _stretch(gold, system, g, s, end)
            yield from _common_subsequence(gold[g:stop_g], system[s:stop_s], case)
            g, s = stop_g, stop_s
        elif one.span == other.span:
            yield one, other
            g, s = g + 1, s + 1
        elif one.span[0] <= other.span[0]:
            g += 1
        else:
            s += 1


def _stretch(gold: list[Word], system: list[Word], g: int, s: int, end: int) -> tuple[int, int]:
    """Where, on each side, a chain of overlapping multiword tokens stops."""

    def inside(words: list[Word], index: int) -> bool:
        if index >= len(words):
            return False
        start, stop = words[index].span
        return stop <= end or (words[index].in_multiword and start < end)

    while inside(gold, g) or inside(system, s):
        if s >= len(system) or (g < len(gold) and gold[g].span[0] <= system[s].span[0]):
            taken, g = gold[g], g + 1
        else:
            taken, s = system[s], s + 1
        if taken.in_multiword:
            end = max(end, taken.span[1])
    return g, s


def _common_subsequence(
    gold: list[Word], system: list[Word], case: Spelling
) -> Iterator[tuple[Word, Word]]:
    same = [[case.lower(one.form) == case.lower(other.form) for other in system] for one in gold]
    ahead = [[0] * (len(system) + 1) for _ in range(len(gold) + 1)]
    for g in reversed(range(len(gold))):
        for s in reversed(range(len(system))):
            ahead[g][s] = max(ahead[g + 1][s], ahead[g][s + 1], ahead[g + 1][s + 1] + same[g][s])
    g = s = 0
    while g < len(gold) and s < len(system):
        if same[g][s]:
            yield gold[g], system[s]
            g, s = g + 1, s + 1
        elif ahead[g][s] == ahead[g + 1][s]:
            g += 1
        else:
            s += 1
