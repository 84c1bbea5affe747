"""The phrase table: extraction (Och and Ney) and scoring (Koehn, Och and Marcu)."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from nlpkit_translate.statistical._tokens import Kind, Link, Pair, is_comma, kind_of

MAX_PHRASE = 4
MAX_TRANSLATIONS = 8
# Taken off each count: in a small bitext most pairs are seen once, and many of those by accident.
DISCOUNT = 0.7

Words = tuple[str, ...]


class Phrase(NamedTuple):
    """A translation of a source phrase. The four scores are log probabilities."""

    words: Words
    links: tuple[Link, ...]
    occurrences: int
    forward: float
    backward: float
    lexical_forward: float
    lexical_backward: float


PhraseTable = dict[Words, list[Phrase]]


def extract(
    source_length: int, target_length: int, links: Iterable[Link], limit: int = MAX_PHRASE
) -> Iterator[tuple[int, int, int, int]]:
    """Each pair of spans of up to `limit` words that holds a link and that no link leaves.

    It is given as source start, source end, target start and target end.
    """
    targets: list[list[int]] = [[] for _ in range(source_length)]
    sources: list[list[int]] = [[] for _ in range(target_length)]
    for i, j in links:
        targets[i].append(j)
        sources[j].append(i)
    for start in range(source_length):
        reached: list[int] = []
        for end in range(start + 1, min(start + limit, source_length) + 1):
            reached += targets[end - 1]
            if not reached:
                continue
            low, high = min(reached), max(reached) + 1
            if high - low > limit:
                break
            if not all(start <= i < end for j in range(low, high) for i in sources[j]):
                continue
            for left in range(low, max(high - limit, 0) - 1, -1):
                if left < low and sources[left]:
                    break
                for right in range(high, min(left + limit, target_length) + 1):
                    if right > high and sources[right - 1]:
                        break
                    yield start, end, left, right


def build_table(pairs: Sequence[Pair], links: Sequence[Sequence[Link]]) -> PhraseTable:
    """The best translations of each phrase. Pairs of single words are left to the lexicon."""
    seen: Counter[tuple[Words, Words, tuple[Link, ...]]] = Counter()
    for (source, target), pair_links in zip(pairs, links, strict=True):
        for start, end, left, right in extract(len(source), len(target), pair_links):
            inner = tuple([(i - start, j - left) for i, j in pair_links if start <= i < end])
            seen[tuple(source[start:end]), tuple(target[left:right]), inner] += 1

    counts: Counter[tuple[Words, Words]] = Counter()
    source_counts: Counter[Words] = Counter()
    target_counts: Counter[Words] = Counter()
    usual_links: dict[tuple[Words, Words], tuple[Link, ...]] = {}
    for (source, target, inner), count in seen.most_common():
        counts[source, target] += count
        source_counts[source] += count
        target_counts[target] += count
        usual_links.setdefault((source, target), inner)

    forward = _LexicalWeights(pairs, links)
    backward = _LexicalWeights([pair[::-1] for pair in pairs], [_flip(row) for row in links])
    table: defaultdict[Words, list[Phrase]] = defaultdict(list)
    for (source, target), count in counts.items():
        inner = usual_links[source, target]
        if len(source) + len(target) > 2 and not _invents(source, target):
            table[source].append(
                Phrase(
                    target,
                    inner,
                    count,
                    math.log((count - DISCOUNT) / source_counts[source]),
                    math.log((count - DISCOUNT) / target_counts[target]),
                    forward.score(source, target, inner),
                    backward.score(target, source, _flip(inner)),
                )
            )
    for phrases in table.values():
        phrases.sort(key=lambda phrase: (-phrase.occurrences, -phrase.lexical_forward))
        del phrases[MAX_TRANSLATIONS:]
    return dict(table)


def _flip(links: Iterable[Link]) -> list[Link]:
    return [(j, i) for i, j in links]


def _invents(source: Words, target: Words) -> bool:
    """Whether the target has a number, or a mark other than a comma, that the source lacks."""

    def marks(words: Words) -> int:
        return sum(kind_of[word] is Kind.MARK and not is_comma(word) for word in words)

    literals = [word for word in target if kind_of[word] is Kind.LITERAL]
    return marks(target) > marks(source) or any(word not in source for word in literals)


class _LexicalWeights:
    """How well the words of one phrase, through their links, explain those of the other."""

    def __init__(self, pairs: Sequence[Pair], links: Sequence[Sequence[Link]]) -> None:
        self._counts: Counter[tuple[str | None, str]] = Counter()
        for (source, target), pair_links in zip(pairs, links, strict=True):
            self._counts.update((source[i], target[j]) for i, j in pair_links)
            linked = {j for _, j in pair_links}
            self._counts.update((None, word) for j, word in enumerate(target) if j not in linked)
        self._totals: Counter[str | None] = Counter()
        for (given, _), count in self._counts.items():
            self._totals[given] += count

    def score(self, source: Words, target: Words, links: Sequence[Link]) -> float:
        product = 1.0
        for position, word in enumerate(target):
            givens: list[str | None] = [source[i] for i, j in links if j == position] or [None]
            shares = [self._counts[given, word] / (self._totals[given] + 1) for given in givens]
            product *= sum(shares) / len(shares)
        return math.log(product)
