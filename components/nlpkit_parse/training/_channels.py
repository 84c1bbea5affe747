"""Turns the keys of an input channel into bags of feature ids."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn

from nlpkit import InputError
from nlpkit_parse.encoders import Featurizer, Ints

# A feature seen `count` times is hidden with probability RARITY / (RARITY + count), so that
# training meets unknown words about as often as new text does.
RARITY = 0.7
FEATURE_DROPOUT = 0.1
# What a feature counts for if an earlier model has it.
_SEEN_BEFORE = 5

# Sentences without annotation, as their words.
Text = Sequence[Sequence[str]]


class Bags(NamedTuple):
    """The feature rows of some keys, run together, and how many each key has.

    `labelled` is false for a row that is to be treated as if only the text had shown it.
    """

    rows: Ints
    counts: Ints
    labelled: NDArray[np.bool_]

    def pool(self, table: Tensor, gain: float = 1.0, only_labelled: bool = False) -> Tensor:
        sums = nn.functional.embedding_bag(
            torch.from_numpy(self.rows),
            table,
            torch.from_numpy(self.counts.cumsum() - self.counts),
            mode="sum",
            per_sample_weights=torch.from_numpy(self.labelled).float() if only_labelled else None,
        )
        return sums * torch.from_numpy(gain / np.sqrt(self.counts.clip(1))).float()[:, None]


def _sentences(text: Text) -> Text:
    sentences = [forms for forms in text if forms]
    for forms in sentences:
        if isinstance(forms, str) or not all(isinstance(form, str) for form in forms):
            raise InputError(f"text: expected each sentence as a list of words, got {forms!r:.60}")
    return sentences


def _count_features(keys: Iterable[Hashable], featurize: Featurizer) -> Counter[str]:
    counts: Counter[str] = Counter()
    for key, count in Counter(keys).items():
        for feature in featurize(key):
            counts[feature] += count
    return counts


class Channel:
    """One input of a network, such as words or tags. `keys[id]` is the key with that id.

    `features` are the commonest of the training keys and of `text`, which has no annotation. A
    network that embeds them should do so in `width` numbers.
    """

    def __init__(
        self,
        keys: Iterable[Hashable],
        featurize: Featurizer,
        *,
        width: int,
        limit: int,
        text: Text = (),
    ) -> None:
        self.width, self.text = width, _sentences(text)
        self._featurize = featurize
        self._labelled = _count_features(keys, featurize)
        self._counts = self._labelled + _count_features(
            (form for forms in self.text for form in forms), featurize
        )
        self.keys: list[Hashable] = []
        self._ids: dict[Hashable, int] = {}
        self._use([feature for feature, _ in self._counts.most_common(limit)])

    def _use(self, features: list[str]) -> None:
        self.features = features
        self._rows = {feature: row for row, feature in enumerate(features, 1)}
        self.labelled_counts = np.array([0, *(self._labelled[feature] for feature in features)])
        self._rarity = RARITY / (RARITY + np.array([0, *(self._counts[f] for f in features)]))
        self._labelled_rarity = RARITY / (RARITY + self.labelled_counts)
        self._bags = list(map(self._bag, self.keys))
        self._padded = np.zeros((0, 1), dtype=np.int64)

    def _bag(self, key: Hashable) -> list[int]:
        return [self._rows[f] for f in self._featurize(key) if f in self._rows]

    def start_with(self, features: Sequence[str], width: int) -> None:
        """Put first the features of an earlier model, whose vectors have this `width`."""
        self.width = width
        self._counts.update(dict.fromkeys(features, _SEEN_BEFORE))
        known = set(features)
        self._use([*features, *(feature for feature in self.features if feature not in known)])

    def ids(self, keys: Iterable[Hashable]) -> Ints:
        """The id of each key. A new key gets the next."""
        ids = []
        for key in keys:
            if key not in self._ids:
                self._ids[key] = len(self.keys)
                self.keys.append(key)
                self._bags.append(self._bag(key))
            ids.append(self._ids[key])
        return np.array(ids, dtype=np.int64)

    def bags(self, ids: Ints, rng: np.random.Generator | None = None) -> Bags:
        """The keys' features, as places in `features` counted from 1. `rng` hides some."""
        if len(self._padded) < len(self._bags):
            self._padded = np.zeros((len(self._bags), max(map(len, self._bags))), dtype=np.int64)
            for row, bag in zip(self._padded, self._bags, strict=True):
                row[: len(bag)] = bag
        rows = self._padded[ids]
        kept = rows > 0
        luck = np.ones((len(rows), 1)) if rng is None else rng.random((len(rows), 1))
        if rng is not None:
            kept &= self._rarity[rows] < luck
            kept &= rng.random(rows.shape, dtype=np.float32) >= FEATURE_DROPOUT
        return Bags(rows[kept], kept.sum(axis=1), (self._labelled_rarity[rows] < luck)[kept])
