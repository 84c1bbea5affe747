"""Translations that the bitext does not show: cognates, and other forms of known translations."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping

from nlpkit_translate.cognates import CognateModel
from nlpkit_translate.ngram import NgramModel
from nlpkit_translate.statistical._lexicon import Lexicon
from nlpkit_translate.statistical._tokens import Kind, Token, kind_of, likeness, main_script, script

COGNATES = 12
# Few pairs teach the cognate model wild edits too, so spellings close to the word get this boost.
FAITHFULNESS = 10.0
# The weight of a cognate that the target text lacks, beside 1 for one that it has.
UNATTESTED = 0.03
# A name is respelt only as a word of the target text that has this share of its cognates.
NAME_SHARE = 0.2
# Two words may be forms of one if they differ only in their endings.
MIN_STEM, MAX_ENDING = 4, 3
# Each letter of the two endings makes that less likely, by this factor.
ENDING_DECAY = 0.5
# The closeness that is set aside for all of a word's relatives being false ones.
DOUBT = 0.1
# How many of the likeliest translations are tried with other endings.
SEEDS = 4
ENDING_SMOOTHING = 10.0


class Guesser:
    def __init__(self, lexicon: Lexicon, cognates: CognateModel, target: NgramModel) -> None:
        self._lexicon, self._cognates, self._target = lexicon, cognates, target
        self._source_forms = _Relatives(lexicon.links)
        self._target_forms = _Relatives(target.vocabulary)
        self.endings = Endings(lexicon.word_pairs())
        self._scripts = main_script(lexicon.source_counts), main_script(lexicon.target_counts)

    def cognates(self, token: Token) -> dict[str, float]:
        """Respellings of a word with their probabilities. They may include the word itself."""
        word = token.word
        if script(word) != self._scripts[0]:
            return {word: 1.0}
        found = _normalised(
            {
                spelling: share * math.exp(FAITHFULNESS * likeness[word, spelling])
                for spelling, share in self._cognates.candidates(word, COGNATES)
            }
        )
        if self._scripts[0] != self._scripts[1]:
            found = {s: p for s, p in found.items() if script(s) == self._scripts[1]} or found
        elif token.kind is Kind.NAME:
            known = {s: p for s, p in found.items() if p >= NAME_SHARE and s in self._target}
            known = {s: p for s, p in known.items() if abs(len(s) - len(word)) <= 1}
            found = known if known and word not in self._target else {word: 1.0}
        elif token.kind is Kind.OPENER:
            unknown = sum(p for s, p in found.items() if s not in self._target)
            found = {s: p for s, p in found.items() if s in self._target}
            found[word] = found.get(word, UNATTESTED) + unknown
        return _normalised(
            {s: p if s in self._target else p * UNATTESTED for s, p in found.items()}
        )

    def analogues(self, word: str) -> dict[str, float]:
        """The translations of `word`'s other forms, with endings that suit `word`."""
        seeds: defaultdict[str, float] = defaultdict(float)
        total = DOUBT
        for relative, closeness in self._source_forms.of(word):
            links = self._lexicon.links[relative]
            count = sum(links.values())
            weight = closeness * math.sqrt(count)
            total += weight
            for target, n in links.items():
                seeds[target] += weight * n / count
        return self.reinflect(word, {seed: weight / total for seed, weight in seeds.items()})

    def reinflect(self, word: str, seeds: Mapping[str, float]) -> dict[str, float]:
        """Spread each seed's probability over its forms in the target text."""
        found: defaultdict[str, float] = defaultdict(float)
        for seed in sorted(seeds, key=lambda seed: -seeds[seed])[:SEEDS]:
            forms = {
                form: math.sqrt(closeness) * self.endings.fit(word, form)
                for form, closeness in self._target_forms.of(seed)
            }
            for form, share in _normalised(forms).items():
                found[form] += seeds[seed] * share
        return found


class Endings:
    """Which target endings go with which source endings."""

    def __init__(self, pairs: list[tuple[str, str]]) -> None:
        self._size = len(pairs) + 1
        self._joint = Counter((s[-n:], t[-n:], n) for s, t in pairs for n in (1, 2))
        self._source = Counter((s[-n:], n) for s, _ in pairs for n in (1, 2))
        self._target = Counter((t[-n:], n) for _, t in pairs for n in (1, 2))

    def fit(self, source: str, target: str) -> float:
        """How many times likelier than by chance `target`'s last letters are, given `source`'s."""
        ratio = 1.0
        for n in (1, 2):
            left, right = source[-n:], target[-n:]
            chance = (self._target.get((right, n), 0) + 1) / self._size
            seen = self._joint.get((left, right, n), 0) / chance
            total = self._source.get((left, n), 0)
            ratio = (seen + ENDING_SMOOTHING * ratio) / (total + ENDING_SMOOTHING)
        return ratio


class _Relatives:
    """Finds the words of a vocabulary that may be forms of a given word."""

    def __init__(self, vocabulary: Iterable[str]) -> None:
        self._by_stem: defaultdict[str, list[str]] = defaultdict(list)
        for word in (word for word in vocabulary if kind_of[word] is Kind.WORD):
            for stem in _stems(word):
                self._by_stem[stem].append(word)

    def of(self, word: str) -> Iterable[tuple[str, float]]:
        """Each with its closeness, which is 1 for the word itself."""
        found: dict[str, float] = {}
        for stem in _stems(word):
            for other in self._by_stem.get(stem, ()):
                if other not in found:
                    found[other] = ENDING_DECAY ** (len(word) + len(other) - 2 * len(stem))
        return found.items()


def _stems(word: str) -> Iterator[str]:
    """Longest first."""
    shortest = min(len(word), max(MIN_STEM, len(word) - MAX_ENDING))
    return (word[:length] for length in range(len(word), shortest - 1, -1))


def _normalised(weights: Mapping[str, float]) -> dict[str, float]:
    total = sum(weights.values())
    return {key: weight / total for key, weight in weights.items() if weight > 0}
