"""Turns the keys of an input channel into bags of feature ids."""

from collections import Counter
from collections.abc import Hashable, Iterable

import numpy as np

from nlpkit_parse._encoder import Featurizer, Ints

# A feature seen `count` times is hidden with probability RARITY / (RARITY + count), so that
# training meets unknown words about as often as new text does.
RARITY = 0.7
FEATURE_DROPOUT = 0.1


class Channel:
    """The most frequent features of the training keys, and the bag of each key met since."""

    def __init__(
        self, keys: Iterable[Hashable], featurize: Featurizer, *, width: int, limit: int
    ) -> None:
        self.width = width
        self._featurize = featurize
        counts: Counter[str] = Counter()
        for key, count in Counter(keys).items():
            for feature in featurize(key):
                counts[feature] += count
        kept = counts.most_common(limit)
        self.features = [feature for feature, _ in kept]
        self._rows = {feature: row for row, feature in enumerate(self.features, 1)}
        self._rarity = RARITY / (RARITY + np.array([0, *(count for _, count in kept)]))
        self._ids: dict[Hashable, int] = {}
        self._bags: list[list[int]] = []
        self._padded = np.zeros((0, 1), dtype=np.int64)

    def ids(self, keys: Iterable[Hashable]) -> Ints:
        ids = []
        for key in keys:
            if key not in self._ids:
                self._ids[key] = len(self._bags)
                self._bags.append([self._rows[f] for f in self._featurize(key) if f in self._rows])
            ids.append(self._ids[key])
        return np.array(ids, dtype=np.int64)

    def bags(self, ids: Ints, rng: np.random.Generator | None = None) -> tuple[Ints, Ints]:
        """The feature rows of `ids`, run together, and their counts. `rng` hides some at random."""
        if len(self._padded) < len(self._bags):
            self._padded = np.zeros((len(self._bags), max(map(len, self._bags))), dtype=np.int64)
            for row, bag in zip(self._padded, self._bags, strict=True):
                row[: len(bag)] = bag
        rows = self._padded[ids]
        kept = rows > 0
        if rng is not None:
            kept &= self._rarity[rows] < rng.random((len(rows), 1))
            kept &= rng.random(rows.shape, dtype=np.float32) >= FEATURE_DROPOUT
        return rows[kept], kept.sum(axis=1)
