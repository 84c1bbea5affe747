"""Runs a fine-tuned transformer in onnxruntime, with neither torch nor transformers."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from nlpkit_parse.encoders import (
    Encoded,
    EncoderData,
    Featurizer,
    Floats,
    Inputs,
    Ints,
    open_session,
)
from nlpkit_pretrained._subwords import Subwords
from nlpkit_pretrained._table import Table

GRAPH, INPUT = "encoder.onnx", "vectors"


class PretrainedEncoder:
    def __init__(self, data: EncoderData, featurizers: Mapping[str, Featurizer]) -> None:
        self._channel = data.settings["channel"]
        self._subwords = Subwords.from_data(data)
        self._table = Table.from_data(data)
        self._session = open_session(data.files[GRAPH])
        self._weights, self._bias = data.arrays["output"], data.arrays["output_bias"]

    def _states(self, ids: Ints) -> Floats:
        return np.asarray(self._session.run(None, {INPUT: self._table[ids[None]]})[0][0])

    def __call__(
        self, sequences: Sequence[Inputs], lang: str, positions: int | None = None
    ) -> Iterator[Encoded]:
        for index, sequence in enumerate(sequences):
            windows = self._subwords(map(str, sequence[self._channel]))
            states = np.vstack([self._states(ids) for ids in windows.ids])
            vectors = states[windows.ends].mean(axis=0) @ self._weights + self._bias
            yield Encoded([index], np.array([len(vectors)]), vectors[None])
