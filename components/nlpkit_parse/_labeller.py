"""Labels each position of a sequence. The tokenizer, the segmenter and the tagger build on it."""

from collections.abc import Hashable, Iterator, Sequence

import numpy as np

from nlpkit.storage import StoredModel
from nlpkit_parse._encoder import Encoder, Featurizer, Floats, length_mask
from nlpkit_parse._languages import choose_language

UNITS = "units"


class Labeller:
    def __init__(self, stored: StoredModel, featurize: Featurizer, lang: str | None) -> None:
        self._encoder = Encoder(stored, {UNITS: featurize})
        self._lang = choose_language(stored, lang)
        arrays = self._encoder.arrays
        vectors = arrays["label_vectors"].astype(np.float32)
        self.label_ids = arrays.get(f"labels.{self._lang}", np.arange(len(vectors)))
        self._weights = np.ascontiguousarray(vectors[self.label_ids].T)

    def scores(self, sequences: Sequence[Sequence[Hashable]]) -> Iterator[tuple[int, Floats]]:
        """The index of each non-empty sequence, with its scores as (position, `label_ids`)."""
        filled = [index for index, units in enumerate(sequences) if units]
        inputs = [{UNITS: sequences[index]} for index in filled]
        for batch, lengths, outputs in self._encoder(inputs, self._lang):
            # The last row of the weights is the bias.
            states = np.ones((lengths.sum(), len(self._weights)), dtype=np.float32)
            states[:, :-1] = outputs[length_mask(lengths)]
            scores = states @ self._weights
            start = 0
            for member, length in zip(batch, lengths.tolist(), strict=True):
                yield filled[member], scores[start : start + length]
                start += length
