"""Labels for links, from the reduced tags at both ends and the link's shape."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import Self

from nlpkit.sentence import MISSING
from nlpkit_turkish.unlexicalised._links import Word

FALLBACK_LABEL = "dep"
# How many sightings of a context weigh as much as the estimate from the next poorer one.
_SMOOTHING = 3.0


def contexts(words: Sequence[Word], word: int, head: int, head_ig: int) -> tuple[str, ...]:
    """Descriptions of the link from `word` to `head` (-1 for the root), the poorest first."""
    role, kind = words[word][-1]
    if head < 0:
        return "root", f"root {role}"
    head_role, head_kind = words[head][head_ig]
    side = "left" if head < word else "right"
    by_dependent = f"{side} {role}"
    by_pair = f"{by_dependent} {head_kind}"
    by_place = f"{by_pair} {kind} {abs(head - word) == 1}"
    ending = (
        f"{head_role} {head + 1 == len(words)} {words[head][(head_ig + 1) % len(words[head])][1]}"
    )
    return side, by_dependent, by_pair, by_place, f"{by_place} {ending}"


class Labeller:
    """The likeliest label in each context, interpolated with the poorer contexts in training."""

    def __init__(self, best: dict[str, str]) -> None:
        self.best = best

    @classmethod
    def train(cls, links: Iterable[tuple[tuple[str, ...], str]]) -> Self:
        counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
        poorer: dict[str, str] = {}
        for chain, label in links:
            if label != MISSING:
                poorer.update(zip(chain[1:], chain, strict=False))
                for context in chain:
                    counts[context][label] += 1
        estimates: dict[str, dict[str, float]] = {}
        best = {}
        # A context was first counted after its poorer one, so that one's estimate is ready.
        for context, seen in counts.items():
            prior = estimates[poorer[context]] if context in poorer else {}
            total = seen.total() + _SMOOTHING
            estimate = estimates[context] = {
                label: (seen[label] + _SMOOTHING * prior.get(label, 0.0)) / total
                for label in prior or seen
            }
            best[context] = max(estimate, key=estimate.__getitem__)
        # A context that agrees with its poorer one need not be kept.
        return cls({c: label for c, label in best.items() if label != best.get(poorer.get(c, ""))})

    def label(self, chain: Sequence[str]) -> str:
        for context in reversed(chain):
            if context in self.best:
                return self.best[context]
        return FALLBACK_LABEL
