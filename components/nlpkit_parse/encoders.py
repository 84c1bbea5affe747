"""The encoder contract: what turns sequences into one vector a position, for heads to score.

An encoder has two halves. A `nlpkit_parse.training.Network` learns in torch and exports
`EncoderData`; an `Encoder` runs that data. An `EncoderSpec` names both, in thinc's registry.
"""

import json
import os
from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from importlib.metadata import entry_points
from pkgutil import resolve_name
from typing import Any, NamedTuple, Protocol, Self

import numpy as np
import onnxruntime
from catalogue import REGISTRY
from numpy.typing import NDArray
from thinc.config import registry

from nlpkit import ModelError
from nlpkit.registry import choices
from nlpkit.storage import pack_arrays, unpack_arrays

__all__ = [
    "BILSTM",
    "ROOT_FORM",
    "UNITS",
    "WORDS",
    "Encoded",
    "Encoder",
    "EncoderData",
    "EncoderSpec",
    "Featurizer",
    "Floats",
    "Inputs",
    "Ints",
    "batches_by_length",
    "encoders",
    "length_mask",
    "open_session",
]

Floats = NDArray[np.float32]
Ints = NDArray[np.int64]
# Gives the features of a key, such as a word's affixes.
Featurizer = Callable[[Any], Sequence[str]]
# One sequence: for each input channel, one key a position.
Inputs = Mapping[str, Collection[Hashable]]

# The channels. A labeller reads units, which for the tagger are words. The parser reads words and
# tags, after an artificial first word that no real one can be mistaken for.
UNITS, WORDS, TAGS = "units", "words", "tags"
ROOT_FORM = ""

BILSTM = "nlpkit.BiLSTM.v1"
# The two halves come with the plugin nlpkit_pretrained, which this one does not import.
PRETRAINED = "nlpkit.Pretrained.v1"

_RECORD, ARRAYS = "encoder.json", "weights.npz"
_ONLY_FATAL = 4


class Encoded(NamedTuple):
    """A batch: its sequences' places in the input, their lengths, and their vectors.

    `vectors` is (sequence, position, width), padded to the longest with any finite numbers.
    """

    indices: list[int]
    lengths: Ints
    vectors: Floats


class Encoder(Protocol):
    """Runs a trained network. A sequence's vectors must not depend on the others in its batch."""

    def __call__(
        self, sequences: Sequence[Inputs], lang: str, positions: int | None = None
    ) -> Iterator[Encoded]:
        """Encode non-empty sequences, each once, in any order and in batches of any size.

        `lang` is one of the languages of training, or "any". `positions` is a hint at how many
        the caller would like in a batch.
        """


@dataclass(frozen=True)
class EncoderSpec:
    """An entry of the registry. Each half is a callable, or its name as `module:attribute`.

    `network(task, **settings)` gives a `Network`; its keyword arguments are the encoder's
    settings in config. `encoder(data, featurizers)` gives an `Encoder`, and must not need torch.
    """

    network: str | Callable[..., Any]
    encoder: str | Callable[["EncoderData", Mapping[str, Featurizer]], Encoder]


registry.create("nlpkit_encoders", entry_points=True)
encoders: Any = registry.nlpkit_encoders  # type: ignore[attr-defined]
"""The registry. A plugin enters an `EncoderSpec` by the entry point `thinc_nlpkit_encoders`."""
encoders.register(
    BILSTM,
    func=EncoderSpec(
        network="nlpkit_parse.training._bilstm:BiLSTMNetwork",
        encoder="nlpkit_parse._bilstm:BiLSTM",
    ),
)


def encoder_names() -> list[str]:
    """The registered names, found without importing any plugin."""
    declared = entry_points(group=encoders.entry_point_namespace).names
    return sorted(declared | {key[-1] for key in REGISTRY if [*key[:-1]] == [*encoders.namespace]})


def encoder_spec(name: str) -> EncoderSpec:
    """The entry of one of `encoder_names`."""
    # catalogue itself sees only the packages that were there when it was imported.
    if (*encoders.namespace, name) not in REGISTRY:
        declared = entry_points(group=encoders.entry_point_namespace)[name]
        encoders.register(name, func=declared.load())
    spec: EncoderSpec = encoders.get(name)
    return spec


def imported(half: str | Callable[..., Any]) -> Any:
    """One half of an `EncoderSpec`."""
    return resolve_name(half) if isinstance(half, str) else half


@dataclass(frozen=True)
class EncoderData:
    """A trained encoder as data: JSON `settings`, `arrays` and `files`, and never code.

    It is stored among its head's arrays and files. `name` is its entry in the registry, which the
    trainer fills in.
    """

    settings: dict[str, Any] = field(default_factory=dict)
    arrays: dict[str, NDArray[Any]] = field(default_factory=dict, repr=False)
    files: dict[str, bytes] = field(default_factory=dict, repr=False)
    name: str = BILSTM

    def to_files(self) -> dict[str, bytes]:
        """The files of a stored model."""
        record = json.dumps({"name": self.name, "settings": self.settings}, ensure_ascii=False)
        return {**self.files, ARRAYS: pack_arrays(self.arrays), _RECORD: record.encode()}

    @classmethod
    def from_files(cls, files: Mapping[str, bytes]) -> Self:
        """Read a stored model's files. Those that record no encoder have the BiLSTM."""
        try:
            record: Any = json.loads(files[_RECORD]) if _RECORD in files else {"name": BILSTM}
            name, settings = str(record["name"]), dict(record.get("settings", {}))
        except (ValueError, TypeError) as error:
            raise ModelError(f"the model is damaged: {_RECORD}: {error}") from error
        return cls(settings, unpack_arrays(files[ARRAYS]), dict(files), name)

    def load(self, featurizers: Mapping[str, Featurizer]) -> Encoder:
        """The running encoder. Only a name in the registry is ever turned into code."""
        if self.name != BILSTM and self.name not in encoder_names():
            raise ModelError(
                f"the model's encoder is '{self.name}', which no installed plugin registers; "
                f"{choices(self.name, encoder_names())}"
            )
        encoder: Encoder = imported(encoder_spec(self.name).encoder)(self, featurizers)
        return encoder


def open_session(graph: bytes) -> Any:
    """An onnxruntime session on one core, for a graph that holds all of its weights."""
    options = onnxruntime.SessionOptions()
    # Worker processes use several cores better than threads inside a network do.
    options.intra_op_num_threads = 1
    options.enable_mem_pattern = False
    options.log_severity_level = _ONLY_FATAL
    # A graph may name files to take weights from. A stored model has no business with any.
    options.add_session_config_entry(
        "session.model_external_initializers_file_folder_path", os.devnull
    )
    try:
        return onnxruntime.InferenceSession(graph, options, providers=["CPUExecutionProvider"])
    except MemoryError:
        raise
    except Exception as error:  # onnxruntime's errors have no common base.
        raise ModelError(
            f"onnxruntime {onnxruntime.__version__} cannot open the model, which is damaged or "
            f"needs a newer onnxruntime: {' '.join(str(error).split())[:300]}"
        ) from error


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
