"""What the one-to-one links of a bitext say about single words."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from nlpkit_translate.statistical._tokens import Kind, Link, Pair, Token, kind_of, likeness

# One link is believed of a name only if the two spellings are this alike.
NAME_LIKENESS = 0.5
# A mark is replaced only if it has this many links and keeps itself in less than this share.
MARK_LINKS, MARK_SHARE = 3, 0.25


@dataclass(frozen=True)
class Lexicon:
    """The number of links between each two words, and how often each word occurs."""

    links: dict[str, dict[str, int]]
    source_counts: dict[str, int]
    target_counts: dict[str, int]

    @classmethod
    def train(cls, pairs: Sequence[Pair], links: Sequence[Sequence[Link]]) -> Self:
        counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
        for (source, target), pair_links in zip(pairs, links, strict=True):
            for i, j in pair_links:
                if kind_of[source[i]] is kind_of[target[j]] is not Kind.LITERAL:
                    counts[source[i]][target[j]] += 1
        return cls(
            {word: dict(targets.most_common()) for word, targets in counts.items()},
            dict(Counter(word for source, _ in pairs for word in source)),
            dict(Counter(word for _, target in pairs for word in target)),
        )

    def translations(self, token: Token) -> dict[str, int]:
        """The links of a token, less those that would garble a name or a mark."""
        links = self.links.get(token.word, {})
        if token.kind is Kind.NAME:
            return {
                target: count
                for target, count in links.items()
                if count > 1 or likeness[token.word, target] >= NAME_LIKENESS
            }
        if token.kind is Kind.MARK:
            total = sum(links.values())
            usual = {target: n for target, n in links.items() if n >= MARK_SHARE * total}
            return usual if total >= MARK_LINKS and token.word not in usual else {}
        return links

    def lookup(self, token: Token) -> str:
        """The most reliable translation, or the word itself if it has none."""
        links = self.translations(token)

        def reliability(target: str) -> float:
            # The root of p(source | target) holds back words that are linked to everything.
            share = links[target] / self.target_counts[target]
            return links[target] * math.sqrt(share) * (1 + likeness[token.word, target])

        return max(links, key=reliability, default=token.word)

    def word_pairs(self) -> list[tuple[str, str]]:
        words = (word for word in self.links if kind_of[word] is Kind.WORD)
        return [(word, target) for word in words for target in self.links[word]]
