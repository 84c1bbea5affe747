"""The one encoder: summed feature embeddings, then a BiLSTM in onnxruntime."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain, filterfalse
from threading import Lock
from typing import Any

import numpy as np
import onnxruntime
from numpy.typing import NDArray

from nlpkit.storage import StoredModel, unpack_arrays, unpack_data

Floats = NDArray[np.float32]
Ints = NDArray[np.int64]
Featurizer = Callable[[Any], list[str]]
# For each input channel, such as words or tags, one key a position.
Inputs = Mapping[str, Sequence[Hashable]]

# The channel that tells a model trained on several languages or treebanks which one it is reading.
SOURCE = "source"

_CACHED_TYPES = 70_000
# Larger batches fall out of the processor's cache and run slower.
_BATCH_POSITIONS = 600


class _Embedding:
    """Sums the vectors of a key's known features, once for each key."""

    def __init__(
        self, featurize: Featurizer, features: list[str], table: NDArray[np.int8], scale: float
    ) -> None:
        self._featurize = featurize
        self._rows = dict(zip(features, range(1, len(features) + 1), strict=True))
        self._table, self._scale = table, scale
        self._cached: dict[Hashable, int] = {}
        self._vectors = np.empty((_CACHED_TYPES, table.shape[1]), dtype=np.float32)
        self._lock = Lock()

    def __call__(self, keys: Sequence[Hashable]) -> Floats:
        with self._lock:
            cached = self._cached
            with suppress(KeyError):
                return self._vectors.take(list(map(cached.__getitem__, keys)), axis=0)
            if len(cached) + len(keys) > _CACHED_TYPES:
                cached.clear()
            new = list({*filterfalse(cached.__contains__, keys)})
            places = range(len(cached), len(cached) + len(new))
            self._vectors[places.start : places.stop] = self._sum(new)
            cached.update(zip(new, places, strict=True))
            return self._vectors.take(list(map(cached.__getitem__, keys)), axis=0)

    def _sum(self, keys: Sequence[Hashable]) -> Floats:
        known = [list(filter(None, map(self._rows.get, self._featurize(key)))) for key in keys]
        counts = np.array([len(rows) for rows in known])
        padded = np.zeros((len(keys), counts.max()), dtype=np.intp)  # row 0 is all zeros
        padded[length_mask(counts)] = list(chain.from_iterable(known))
        sums = self._table.take(padded.T, axis=0).sum(axis=0, dtype=np.int32)
        return np.asarray(sums * (self._scale / np.sqrt(counts.clip(1)))[:, None], np.float32)


class Encoder:
    """Runs a stored network. `arrays` holds the weights that the model applies to its output."""

    def __init__(self, stored: StoredModel, featurizers: Mapping[str, Featurizer]) -> None:
        self.arrays = unpack_arrays(stored.files["weights.npz"])
        featurizers = {**featurizers, SOURCE: str.split}
        self._embeddings = {
            name: _Embedding(
                featurizers[name],
                features,
                self.arrays.pop(f"{name}.table"),
                float(self.arrays.pop(f"{name}.scale")),
            )
            for name, features in unpack_data(stored.files["features.bin"]).items()
        }
        options = onnxruntime.SessionOptions()
        # Worker processes use several cores better than threads inside so small a network do.
        options.intra_op_num_threads = 1
        options.enable_mem_pattern = False
        self._session = onnxruntime.InferenceSession(
            stored.files["encoder.onnx"], options, providers=["CPUExecutionProvider"]
        )

    def __call__(
        self, sequences: Sequence[Inputs], source: str
    ) -> Iterator[tuple[list[int], Ints, Floats]]:
        """Encode non-empty sequences in batches of like length.

        Yields their indices, their lengths and the outputs, as (sequence, position, width).
        """
        sizes = [len(next(iter(sequence.values()))) for sequence in sequences]
        for batch in batches_by_length(sizes, _BATCH_POSITIONS):
            lengths = np.array([sizes[index] for index in batch])
            vectors = [
                embed([source]).repeat(lengths.sum(), axis=0)
                if name == SOURCE
                else embed(list(chain.from_iterable(sequences[index][name] for index in batch)))
                for name, embed in self._embeddings.items()
            ]
            flat = np.concatenate(vectors, axis=1)
            inputs = np.zeros((lengths.max(), len(batch), flat.shape[1]), dtype=np.float32)
            inputs.swapaxes(0, 1)[length_mask(lengths)] = flat
            feed = {"inputs": inputs, "lengths": lengths.astype(np.int32)}
            yield batch, lengths, self._session.run(None, feed)[0].swapaxes(0, 1)


def length_mask(lengths: Ints) -> NDArray[np.bool_]:
    """True at the positions of a padded batch that hold an item."""
    return np.asarray(np.arange(lengths.max()) < lengths[:, None])


def batches_by_length(sizes: Sequence[float], positions: int) -> Iterator[list[int]]:
    """Indices in batches that have little padding and about `positions` positions each."""
    batch: list[int] = []
    total = 0.0
    for index in sorted(range(len(sizes)), key=sizes.__getitem__):
        padded = (len(batch) + 1) * sizes[index]
        if batch and (padded > positions or padded - total - sizes[index] > positions / 8):
            yield batch
            batch, total = [], 0.0
        batch.append(index)
        total += sizes[index]
    if batch:
        yield batch
