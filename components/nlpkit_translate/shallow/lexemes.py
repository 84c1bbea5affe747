"""The features that belong to a lemma and not to its forms, such as a noun's gender."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Self

from nlpkit.memo import Memo
from nlpkit.sentence import MISSING, Sentence
from nlpkit_translate.shallow import _features
from nlpkit_translate.shallow._features import Changes
from nlpkit_translate.shallow._rhymes import Rhymes

__all__ = ["Lexemes"]


class Lexemes:
    """Knows the lemmas of tagged text, and guesses for the rest from their endings."""

    def __init__(self, names: Mapping[str, Sequence[str]], known: Mapping[str, Mapping[str, str]]):
        self._names, self._known = names, known
        self._rhymes = Memo(self._sort)
        self._changes = Memo.of_arguments(self._as_changes)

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
        if not (feats := known.get(lemma)):
            votes = self._rhymes[upos].votes(lemma)
            feats = max(votes, key=votes.__getitem__)
        return self._changes[upos, feats]

    def _as_changes(self, upos: str, feats: str) -> Changes:
        values = _features.parsed[feats]
        return tuple([(name, values.get(name, MISSING)) for name in self._names[upos]])

    def _sort(self, upos: str) -> Rhymes[str]:
        known = self._known[upos]
        backwards = sorted(lemma[::-1] for lemma in known)
        return Rhymes(backwards, [known[lemma[::-1]] for lemma in backwards].__getitem__)

    def to_data(self) -> dict[str, Any]:
        return {"names": self._names, "known": self._known}

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> Self:
        return cls(data["names"], data["known"])


def _usual(tags: Counter[str], name: str) -> tuple[str, float]:
    """A lemma's commonest value of a feature, and its share of the lemma's occurrences."""
    values: Counter[str] = Counter()
    for feats, count in tags.items():
        values[_features.parsed[feats].get(name, MISSING)] += count
    value, count = values.most_common(1)[0]
    return value, count / tags.total()


def _lexical_names(lemmas: Iterable[Counter[str]]) -> list[str]:
    """A feature is lexical if, for each of its values, most lemmas that ever have it always do.

    Judging by value matters: most adjectives are only ever positive, but few only comparative.
    """
    steady: defaultdict[str, defaultdict[str, list[bool]]] = defaultdict(lambda: defaultdict(list))
    for tags in lemmas:
        if len(tags) >= 3:
            for name, value in {item for feats in tags for item in _features.parsed[feats].items()}:
                usual, share = _usual(tags, name)
                steady[name][value].append(usual == value and share >= 0.8)
    return sorted(
        name
        for name, values in steady.items()
        if all(sum(flags) > 0.5 * len(flags) for flags in values.values())
    )
