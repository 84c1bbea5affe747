"""Labels each position of a sequence. The tokenizer, the segmenter and the tagger build on it."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import pairwise

import numpy as np

from nlpkit.storage import StoredModel
from nlpkit_parse._bilstm import quantize
from nlpkit_parse._languages import choose_language
from nlpkit_parse.encoders import UNITS as UNITS
from nlpkit_parse.encoders import EncoderData, Featurizer, Floats, length_mask, open_session
from nlpkit_parse.shared import SharedEncoder, encoder_of

# A model with many labels has this graph, which scores them in int8.
LABEL_GRAPH = "labels.onnx"


def _scorer(vectors: Floats, graph: bytes | None) -> Callable[[Floats], Floats]:
    """`vectors` has one row a label, and its last column is the bias."""
    weights, bias = np.ascontiguousarray(vectors[:, :-1].T), vectors[:, -1].copy()
    if graph is None:
        return lambda states: states @ weights + bias
    session = open_session(graph)
    feed = dict(zip(("weights", "scales", "bias"), (*quantize(weights), bias), strict=True))
    return lambda states: session.run(None, {"states": states, **feed})[0]


class Labeller:
    def __init__(
        self,
        stored: StoredModel,
        featurize: Featurizer,
        lang: str | None,
        shared: SharedEncoder | None = None,
    ) -> None:
        data = EncoderData.from_files(stored.files)
        self._encoder = encoder_of(stored, data, {UNITS: featurize}, shared)
        self._lang = choose_language(stored, lang)
        arrays = data.arrays
        vectors = arrays["label_vectors"].astype(np.float32)
        self.label_ids = arrays.get(f"labels.{self._lang}", np.arange(len(vectors)))
        self._score = _scorer(vectors[self.label_ids], stored.files.get(LABEL_GRAPH))

    def scores(self, sequences: Sequence[Sequence[Hashable]]) -> Iterator[tuple[int, Floats]]:
        """The index of each non-empty sequence, with its scores as (position, `label_ids`)."""
        for spans, scores in self._batches(sequences):
            for index, (start, end) in spans:
                yield index, scores[start:end]

    def best(self, sequences: Sequence[Sequence[Hashable]]) -> list[list[int]]:
        """Each position's best label, as a place in `label_ids`."""
        labelled: list[list[int]] = [[] for _ in sequences]
        for spans, scores in self._batches(sequences):
            labels = scores.argmax(axis=1).tolist()
            for index, (start, end) in spans:
                labelled[index] = labels[start:end]
        return labelled

    def _batches(
        self, sequences: Sequence[Sequence[Hashable]]
    ) -> Iterator[tuple[Iterator[tuple[int, tuple[int, int]]], Floats]]:
        filled = [index for index, units in enumerate(sequences) if units]
        inputs = [{UNITS: sequences[index]} for index in filled]
        for batch, lengths, outputs in self._encoder(inputs, self._lang):
            spans = pairwise([0, *lengths.cumsum().tolist()])
            members = map(filled.__getitem__, batch)
            yield zip(members, spans, strict=True), self._score(outputs[length_mask(lengths)])
