"""The default encoder: summed feature embeddings, then a BiLSTM in onnxruntime."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import chain, count, islice
from operator import itemgetter
from threading import Lock

import numpy as np
from numpy.typing import NDArray

from nlpkit.storage import unpack_data
from nlpkit_parse._hashing import PADDING, FeatureIndex, Hashes, hash_strings, sizes_of
from nlpkit_parse.encoders import (
    Encoded,
    EncoderData,
    Featurizer,
    Floats,
    Inputs,
    batches_by_length,
    length_mask,
    open_session,
)

# The channel that tells a model trained on several languages or treebanks which one it is reading.
SOURCE = "source"
# Inputs are clipped to this range, which lets the exported network quantise on a fixed scale.
INPUT_RANGE = 4.0
# Seven bits, because processors without VNNI overflow when they multiply by eight-bit weights.
_WEIGHT_LEVELS = 63

# The network rounds its inputs to this step, so a byte holds all that it sees of each.
_STEP = np.float32(2 * INPUT_RANGE / 255)
# With a shard's new words, this stays below 87,381, where a dict doubles.
_CACHED_TYPES = 82_000
_KEYS_AT_ONCE = 30_000
# Positions times their width. Larger batches fall out of the processor's cache and run slower.
_BATCH_VALUES = 80_000


class _Embedding:
    """Sums the vectors of a key's known features, once for each key."""

    def __init__(
        self, featurize: Featurizer, features: list[str], table: NDArray[np.int8], scale: float
    ) -> None:
        self.width: int = table.shape[1]
        self._featurize = featurize
        self._index = FeatureIndex(features)
        self._table, self._scale = table, scale
        self._vectors = np.empty((_CACHED_TYPES + _KEYS_AT_ONCE, self.width), dtype=np.int8)
        self._lock = Lock()
        self._forget()

    def _forget(self) -> None:
        # A key that is new takes the next free row of `_vectors`.
        self._cached: defaultdict[Hashable, int] = defaultdict(count().__next__)

    def write(self, keys: Iterator[Hashable], out: NDArray[np.int8]) -> None:
        with self._lock:
            for start in range(0, len(out), _KEYS_AT_ONCE):
                part = out[start : start + _KEYS_AT_ONCE]
                part[:] = self._vectors.take(self._places(keys, len(part)), axis=0)

    def _places(self, keys: Iterator[Hashable], size: int) -> NDArray[np.intp]:
        """The rows of the next `size` keys."""
        if len(self._cached) > _CACHED_TYPES:
            self._forget()
        cached, known = self._cached, len(self._cached)
        try:
            places = np.fromiter(map(cached.__getitem__, keys), np.intp, size)
            if new := list(islice(reversed(cached), len(cached) - known)):
                self._vectors[known : len(cached)] = self._sum(new[::-1])
        except BaseException:
            self._forget()  # Some keys may have a row but no vector.
            raise
        return places

    def _hashes(self, keys: Sequence[Hashable]) -> Hashes:
        """Their features as (feature, key). A featurizer may have a quicker way to them."""
        if hasattr(self._featurize, "hashes"):
            return np.asarray(self._featurize.hashes(keys))
        bags = list(map(self._featurize, keys))
        present = length_mask(sizes_of(bags))
        hashes = np.full(present.shape, PADDING)
        hashes[present] = hash_strings(list(chain.from_iterable(bags)))
        return hashes.T

    def _sum(self, keys: Sequence[Hashable]) -> Floats:
        # Row 0 is all zeros, and stands for padding and for unknown features.
        rows = self._index.rows(self._hashes(keys))
        counts = np.count_nonzero(rows, axis=0)
        rows = np.sort(rows, axis=0)[-counts.max() :]
        exact = np.int16 if len(rows) < 256 else np.int32
        sums = self._table.take(rows, axis=0).sum(axis=0, dtype=exact)
        steps = sums * (self._scale / _STEP / np.sqrt(counts.clip(1), dtype=np.float32))[:, None]
        return np.asarray(steps.round().clip(-128, 127))


def quantize(weights: Floats) -> tuple[NDArray[np.int8], Floats]:
    """Weights as (..., input, output), with one scale an output."""
    scales = np.asarray(np.abs(weights).max(axis=-2).clip(1e-6) / _WEIGHT_LEVELS, np.float32)
    return np.round(weights / scales[..., None, :]).astype(np.int8, order="C"), scales


class BiLSTM:
    """Runs what `training._bilstm` exports."""

    def __init__(self, data: EncoderData, featurizers: Mapping[str, Featurizer]) -> None:
        featurizers = {**featurizers, SOURCE: str.split}
        self._embeddings = {
            name: _Embedding(
                featurizers[name],
                features,
                data.arrays[f"{name}.table"],
                float(data.arrays[f"{name}.scale"]),
            )
            for name, features in unpack_data(data.files["features.bin"]).items()
        }
        self._session = open_session(data.files["encoder.onnx"])

    def __call__(
        self, sequences: Sequence[Inputs], lang: str, positions: int | None = None
    ) -> Iterator[Encoded]:
        if not sequences:
            return
        sizes = np.array([len(next(iter(sequence.values()))) for sequence in sequences])
        starts = sizes.cumsum() - sizes
        vectors = self._embed(sequences, lang, int(sizes.sum()))
        for batch in batches_by_length(
            sizes.tolist(), positions or _BATCH_VALUES // vectors.shape[1]
        ):
            lengths = sizes[batch]
            # The network reads no further than each length, so any vectors do as padding.
            places = starts[batch] + np.arange(lengths[-1])[:, None]
            inputs = vectors.take(places, axis=0, mode="clip") * _STEP
            feed = {"inputs": inputs, "lengths": lengths.astype(np.int32)}
            yield Encoded(batch, lengths, self._session.run(None, feed)[0].swapaxes(0, 1))

    def _embed(self, sequences: Sequence[Inputs], source: str, total: int) -> NDArray[np.int8]:
        width = sum(embedding.width for embedding in self._embeddings.values())
        vectors, start = np.empty((total, width), dtype=np.int8), 0
        for name, embedding in self._embeddings.items():
            out = vectors[:, start : start + embedding.width]
            if name == SOURCE:
                embedding.write(iter([source]), out[:1])
                out[1:] = out[0].copy()
            else:
                embedding.write(chain.from_iterable(map(itemgetter(name), sequences)), out)
            start += embedding.width
        return vectors
