"""Minimum-risk tuning of the weights.

Searches with random noise on options and weights give each sentence a pool of good translations.
The weights then move so that the pool's better members become the likelier ones.
"""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from nlpkit_translate.statistical._decoder import Decoder
from nlpkit_translate.statistical._features import DEFAULT_WEIGHTS, Features
from nlpkit_translate.statistical._search import Floats

ROUNDS, SAMPLES = 3, 8
# The spread of the noise on each option's score, and on each weight.
OPTION_NOISE, WEIGHT_NOISE = 0.3, 0.25
STEPS, STEP_SIZE = 100, 0.02
# The pull towards the default weights, in matched characters for a squared unit of weight.
PRIOR = 5.0
GRAM_LENGTHS = (2, 4, 6)

# The search relies on these never being negative.
_LOWEST = np.array([0.05 if name in ("fluency", "order") else -np.inf for name in Features._fields])


def tune(decoders: Sequence[Decoder], references: Sequence[Sequence[str]]) -> Features:
    """The weights that did best on these sentences, which may be the defaults."""
    random = np.random.default_rng(0)
    pools = [_Pool(*pair) for pair in zip(decoders, references, strict=True)]
    weights = np.array(DEFAULT_WEIGHTS)
    tried = [(sum(pool.add(weights) for pool in pools), weights)]
    for _ in range(ROUNDS):
        for pool in pools:
            for _ in range(SAMPLES):
                shaken = np.maximum(random.normal(weights, WEIGHT_NOISE), _LOWEST)
                pool.add(shaken, random.gumbel(0.0, OPTION_NOISE, len(pool.decoder)))
        weights = _maximise(pools, weights)
        tried.append((sum(pool.add(weights) for pool in pools), weights))
    return Features(*max(tried, key=lambda trial: trial[0])[1].tolist())


class _Pool:
    """The translations found for one sentence, with their features and gains."""

    def __init__(self, decoder: Decoder, reference: Sequence[str]) -> None:
        self.decoder = decoder
        self.found: dict[bytes, tuple[Floats, float]] = {}
        self._reference = Counter(_grams(reference))

    def add(self, weights: Floats, noise: Floats | float = 0.0) -> float:
        """Search once more, and give the gain of the result."""
        path = self.decoder.best(weights, noise)
        key = path.tobytes()
        if key not in self.found:
            words, _ = self.decoder.output(path)
            self.found[key] = self.decoder.features(path, words), self._gain(words)
        return self.found[key][1]

    def _gain(self, words: Sequence[str]) -> float:
        """The F1 of character n-grams, times the reference's length.

        chrF itself favours recall, and so would teach the decoder to pad its output.
        """
        grams, wanted = _grams(words), self._reference.total()
        matched = (Counter(grams) & self._reference).total()
        return 2 * matched / (len(grams) + wanted) * wanted / len(GRAM_LENGTHS)


def _grams(words: Sequence[str]) -> list[str]:
    text = f" {' '.join(words)} "
    return [text[i : i + n] for n in GRAM_LENGTHS for i in range(len(text) - n + 1)]


def _maximise(pools: Sequence[_Pool], weights: Floats) -> Floats:
    """Climb the expected gain with Adam."""
    features = np.array([row for pool in pools for row, _ in pool.found.values()])
    gains = np.array([gain for pool in pools for _, gain in pool.found.values()])
    sizes = [len(pool.found) for pool in pools]
    starts = np.cumsum([0, *sizes[:-1]])

    def by_pool(operation: np.ufunc, values: Floats) -> Floats:
        return np.repeat(operation.reduceat(values, starts), sizes)

    mean, square = np.zeros_like(weights), np.zeros_like(weights)
    for step in range(1, STEPS + 1):
        scores = features @ weights
        shares = np.exp(scores - by_pool(np.maximum, scores))
        shares /= by_pool(np.add, shares)
        advantages = shares * (gains - by_pool(np.add, shares * gains))
        gradient = advantages @ features - 2 * PRIOR * (weights - DEFAULT_WEIGHTS)
        mean = 0.9 * mean + 0.1 * gradient
        square = 0.99 * square + 0.01 * gradient**2
        move = mean / (1 - 0.9**step) / (np.sqrt(square / (1 - 0.99**step)) + 1e-6)
        weights = np.maximum(weights + STEP_SIZE * move, _LOWEST)
    return weights
