"""One encoder that several heads read, so that a large one is stored once and runs once."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from threading import Lock

import numpy as np
from numpy.typing import NDArray
from spacy.language import Language

from nlpkit import ModelError
from nlpkit.component import Model, ModelStep
from nlpkit.passage import Passage
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel
from nlpkit_parse._features import form_featurizer
from nlpkit_parse._languages import MultilingualComponent
from nlpkit_parse.confidence import Confident
from nlpkit_parse.encoders import (
    ROOT_FORM,
    UNITS,
    WORDS,
    Encoded,
    Encoder,
    EncoderData,
    Featurizer,
    Inputs,
    batches_by_length,
)

__all__ = ["EncoderComponent", "HeadComponent", "SharedEncoder"]

# In a head's settings: the `id` of the encoder that it was trained on, and its `columns` of it.
SHARED = "shared_encoder"
# More than a pipeline's batch, so that each head finds what the one before it asked for.
_REMEMBERED_WORDS = 50_000
_SENTENCES_AT_ONCE = 64
_BATCH_POSITIONS = 630


class SharedEncoder:
    """Runs a stored encoder, and remembers the vectors of the latest sentences."""

    kind = "encoder"
    version = 1

    def __init__(self, stored: StoredModel) -> None:
        self.id: str = stored.settings["id"]
        featurizers = {WORDS: form_featurizer(Spelling(**stored.settings["spelling"]))}
        self._encoder = EncoderData.from_files(stored.files).load(featurizers)
        self._recent: dict[tuple[str, ...], NDArray[np.float16]] = {}
        self._words = 0
        self._lock = Lock()

    def vectors(self, sentences: Sequence[Sequence[str]], lang: str) -> list[NDArray[np.float16]]:
        """For each sentence, given as its words: (root and words, width)."""
        keys = [(lang, ROOT_FORM, *forms) for forms in sentences]
        with self._lock:
            recent = self._recent
            new = [key for key in dict.fromkeys(keys) if key not in recent]
            for batch in self._encoder([{WORDS: key[1:]} for key in new], lang):
                for index, length, vectors in zip(*batch, strict=True):
                    recent[new[index]] = vectors[:length].astype(np.float16)
                    self._words += length
            found = [recent[key] for key in keys]
            while self._words > _REMEMBERED_WORDS:
                self._words -= len(recent.pop(next(iter(recent))))
        return found


@dataclass(frozen=True)
class _Listener:
    """The encoder of a head that reads some columns of a shared one."""

    shared: SharedEncoder
    columns: slice

    def __call__(
        self, sequences: Sequence[Inputs], lang: str, positions: int | None = None
    ) -> Iterator[Encoded]:
        for start in range(0, len(sequences), _SENTENCES_AT_ONCE):
            part = sequences[start : start + _SENTENCES_AT_ONCE]
            # A labeller's sequences have no root.
            rootless = UNITS in part[0]
            forms = [list(map(str, s[UNITS] if rootless else s[WORDS])) for s in part]
            found = self.shared.vectors(forms if rootless else [f[1:] for f in forms], lang)
            own = [vectors[int(rootless) :, self.columns] for vectors in found]
            lengths = np.array([len(vectors) for vectors in own])
            for batch in batches_by_length(lengths.tolist(), positions or _BATCH_POSITIONS):
                padded = np.zeros((len(batch), *own[batch[-1]].shape), dtype=np.float32)
                for row, index in zip(padded, batch, strict=True):
                    row[: lengths[index]] = own[index]
                yield Encoded([start + index for index in batch], lengths[batch], padded)


def encoder_of(
    stored: StoredModel,
    data: EncoderData,
    featurizers: dict[str, Featurizer],
    shared: SharedEncoder | None,
) -> Encoder:
    """A head's own encoder, or its part of the shared one. `data` is read from `stored`."""
    if SHARED not in stored.settings:
        return data.load(featurizers)
    if shared is None or shared.id != stored.settings[SHARED]["id"]:
        raise ModelError(
            f"the {stored.kind} lacks the encoder that it was trained with; put that "
            "`nlpkit_encoder` before it in the pipeline, or in Python give it as `shared`"
        )
    return _Listener(shared, slice(*stored.settings[SHARED]["columns"]))


class EncoderComponent(ModelStep[SharedEncoder]):
    """Holds the encoder of the heads after it in the pipeline, which run it as they need it."""

    kind = SharedEncoder.kind
    version = SharedEncoder.version

    def build(self, stored: StoredModel) -> SharedEncoder:
        return SharedEncoder(stored)

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        """Nothing: where the input's annotation replaces every head, the encoder never runs."""


class HeadComponent(MultilingualComponent[Model], Confident[Model]):
    """A component whose model may read an `EncoderComponent` that comes before it.

    With `confidence`, it adds the probabilities of its choices to MISC.
    """

    def __init__(
        self,
        nlp: Language,
        name: str,
        *,
        model: str | None = None,
        lang: str | None = None,
        confidence: bool = False,
    ) -> None:
        super().__init__(nlp, name, model=model, lang=lang)
        self.set_confidence(nlp, confidence)
        self._encoders = [c for _, c in nlp.components if isinstance(c, EncoderComponent)]

    @property
    def shared(self) -> SharedEncoder | None:
        """The encoder that the model was trained on, if it is in the pipeline."""
        if SHARED not in self.stored.settings:
            return None
        wanted = self.stored.settings[SHARED]["id"]
        return next((c.model for c in self._encoders if c.model.id == wanted), None)
