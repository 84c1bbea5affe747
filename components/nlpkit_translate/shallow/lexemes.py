"""The features that belong to a lemma and not to its forms, such as a noun's gender."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, Self

from nlpkit.sentence import MISSING, Sentence
from nlpkit_translate.shallow import _features
from nlpkit_translate.shallow._features import Changes

__all__ = ["Lexemes"]

NEIGHBOURS = 4
MAX_ENDING = 6
# Each further letter of shared ending makes an analogy this many times as convincing.
ENDING_WEIGHT = 3.0
_WEIGHTS = [ENDING_WEIGHT**shared for shared in range(MAX_ENDING + 1)]


def rhymes(reversed_words: Sequence[str], word: str) -> Iterator[tuple[int, float]]:
    """Where the words that end most like `word` are in a sorted list, and how much each counts."""
    backwards = word[::-1]
    at = bisect_left(reversed_words, backwards)
    before = range(at - 1, max(at - 1 - NEIGHBOURS, -1), -1)
    for side in (before, range(at, min(at + NEIGHBOURS, len(reversed_words)))):
        # Away from the word's own place, the shared ending can only shrink.
        ending = backwards[:MAX_ENDING]
        for index in side:
            while not reversed_words[index].startswith(ending):
                ending = ending[:-1]
            yield index, _WEIGHTS[len(ending)]


def shared_start(first: str, second: str) -> int:
    shared = 0
    for ours, theirs in zip(first, second, strict=False):
        if ours != theirs:
            break
        shared += 1
    return shared


class Lexemes:
    """Knows the lemmas of tagged text, and guesses for the rest from their endings."""

    def __init__(self, names: Mapping[str, Sequence[str]], known: Mapping[str, Mapping[str, str]]):
        self._names, self._known = names, known
        self._reversed: dict[str, list[str]] = {}

    @classmethod
    def train(cls, sentences: Iterable[Sentence]) -> Self:
        """Learn from lemmas, UPOS and features. Which features are lexical is learnt too."""
        seen: defaultdict[str, defaultdict[str, Counter[str]]]
        seen = defaultdict(lambda: defaultdict(Counter))
        for sentence in sentences:
            for lemma, upos, feats in zip(
                sentence.lemmas, sentence.upos, sentence.feats, strict=True
            ):
                seen[upos][lemma][feats] += 1
        names = {upos: _lexical_names(lemmas.values()) for upos, lemmas in seen.items()}
        known = {
            upos: {
                lemma: _features.join({name: _usual(tags, name)[0] for name in names[upos]})
                for lemma, tags in sorted(lemmas.items())
            }
            for upos, lemmas in seen.items()
            if names[upos]
        }
        return cls(names, known)

    def features(self, lemma: str, upos: str, *, guess: bool = True) -> Changes:
        """The lemma's value for each lexical feature of `upos`, with `_` for one that it lacks."""
        known = self._known.get(upos)
        if not known or (lemma not in known and not guess):
            return ()
        values = _features.parse(known.get(lemma) or self._guess(lemma, upos))
        return tuple([(name, values.get(name, MISSING)) for name in self._names[upos]])

    def _guess(self, lemma: str, upos: str) -> str:
        if upos not in self._reversed:
            self._reversed[upos] = sorted(known[::-1] for known in self._known[upos])
        lemmas = self._reversed[upos]
        votes: defaultdict[str, float] = defaultdict(float)
        for index, weight in rhymes(lemmas, lemma):
            votes[self._known[upos][lemmas[index][::-1]]] += weight
        return max(votes, key=votes.__getitem__)

    def to_data(self) -> dict[str, Any]:
        return {"names": self._names, "known": self._known}

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> Self:
        return cls(data["names"], data["known"])


def _usual(tags: Counter[str], name: str) -> tuple[str, float]:
    """A lemma's commonest value of a feature, and its share of the lemma's occurrences."""
    values: Counter[str] = Counter()
    for feats, count in tags.items():
        values[_features.parse(feats).get(name, MISSING)] += count
    value, count = values.most_common(1)[0]
    return value, count / tags.total()


def _lexical_names(lemmas: Iterable[Counter[str]]) -> list[str]:
    """A feature is lexical if, for each of its values, most lemmas that ever have it always do.

    Judging by value matters: most adjectives are only ever positive, but few only comparative.
    """
    steady: defaultdict[str, defaultdict[str, list[bool]]] = defaultdict(lambda: defaultdict(list))
    for tags in lemmas:
        if len(tags) >= 3:
            for name, value in {item for feats in tags for item in _features.parse(feats).items()}:
                usual, share = _usual(tags, name)
                steady[name][value].append(usual == value and share >= 0.8)
    return sorted(
        name
        for name, values in steady.items()
        if all(sum(flags) > 0.5 * len(flags) for flags in values.values())
    )
