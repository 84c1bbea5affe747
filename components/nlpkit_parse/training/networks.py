"""The half of the encoder contract that learns. `nlpkit_parse.encoders` has the half that runs."""

import inspect
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, get_type_hints

import numpy as np
from numpy.typing import NDArray
from pydantic import TypeAdapter, ValidationError
from torch import Tensor, nn

from nlpkit import ConfigError, ModelError
from nlpkit.registry import choices
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel
from nlpkit_parse._languages import ANY
from nlpkit_parse._migrations import upgraded
from nlpkit_parse.encoders import (
    BILSTM,
    PRETRAINED,
    EncoderData,
    Ints,
    encoder_names,
    encoder_spec,
    imported,
)
from nlpkit_parse.shared import SHARED
from nlpkit_parse.training._channels import Channel
from nlpkit_parse.training.options import JointOptions, Options

__all__ = ["Channel", "Example", "Network", "Task"]


@dataclass
class Example:
    """One sequence: key ids by channel, and targets by name, each with one item a position.

    `lang` and `mark` are those of its `Source`.
    """

    inputs: dict[str, Ints]
    targets: dict[str, Ints] = field(default_factory=dict)
    lang: str = ANY
    mark: str = ""

    def __len__(self) -> int:
        return len(next(iter(self.inputs.values())))


@dataclass(frozen=True)
class Task:
    """What a network is built for: to read `channels` and give `width` numbers a position.

    `examples` are those of training. `spelling` is how their languages' words are to be cleaned.
    `start` is what an earlier run exported, if this one goes on from it.
    """

    channels: Mapping[str, Channel]
    examples: Sequence[Example]
    width: int
    options: Options
    spelling: Spelling = field(default_factory=Spelling)
    start: EncoderData | None = None


class Network(nn.Module, ABC):
    """An encoder in torch, made by `Network(task, **settings)`. It may live on any device.

    One that takes its first weights from `task.start`, when there is one, sets `goes_on`.
    """

    goes_on: ClassVar[bool] = False

    @abstractmethod
    def forward(
        self,
        batch: Sequence[Example],
        rng: np.random.Generator | None,
        hidden: Mapping[str, Tensor] | None = None,
    ) -> Tensor:
        """Floats on the CPU as (sequence, position, `task.width`), padded to the longest.

        `rng` is given in training only. `hidden` marks, by channel, the positions that the network
        should not see this time, with the sequences run together.
        """

    @abstractmethod
    def export(self) -> EncoderData:
        """What the `Encoder` needs to compute the same vectors, and a later run to go on."""

    def size(self, example: Example) -> int:
        """What the example counts for in `batch_size`."""
        return len(example)

    def rate_share(self, name: str) -> float:
        """The share of the learning rate at which the parameter of this name learns."""
        return 1.0

    def clipped(self) -> Iterable[nn.Parameter]:
        """The parameters whose gradient is clipped."""
        return self.parameters()


def chosen_encoder(options: Options) -> tuple[str, dict[str, Any]]:
    """The name in the registry and the settings, which are checked against the network's."""
    name, settings = options.encoder, dict(options.encoder_settings)
    if name != BILSTM and name not in encoder_names():
        if not isinstance(options, JointOptions) or PRETRAINED not in encoder_names():
            raise ConfigError(f"unknown encoder '{name}'; {choices(name, encoder_names())}")
        name, settings = PRETRAINED, {"model": name, **settings}
    network = imported(encoder_spec(name).network)
    parameters = dict(list(inspect.signature(network).parameters.items())[1:])
    hints = get_type_hints(
        network.__init__ if inspect.isclass(network) else network, include_extras=True
    )
    for key, value in settings.items():
        if key not in parameters:
            known = choices(key, parameters) if parameters else "it has none"
            raise ConfigError(f"encoder: {name} has no setting '{key}'; {known}")
        try:
            TypeAdapter(hints.get(key, Any)).validate_python(value, strict=True)
        except ValidationError as error:
            cause = error.errors()[0]["msg"].replace("Input should", "should")
            raise ConfigError(f"encoder.{key} = {value!r}: {cause}") from None
    for key, parameter in parameters.items():
        if parameter.default is parameter.empty and key not in settings:
            raise ConfigError(f"encoder: {name} needs the setting '{key}'")
    return name, settings


def own_encoder(start: StoredModel, kind: str, channel: str) -> EncoderData:
    """Of a tagger or parser to go on from, whose words are in `channel`."""
    if start.kind != kind:
        raise ModelError(f"start: this is a {start.kind} model, not a {kind} model")
    if SHARED in start.settings:
        raise ModelError(f"start: this {kind} shares its encoder; go on from it with train_joint")
    return EncoderData.from_files(upgraded(start, channel).files)


def build_network(task: Task) -> Network:
    """The network that the task's options choose."""
    name, settings = chosen_encoder(task.options)
    if task.start and task.start.name != name:
        raise ConfigError(f"encoder: the model to go on from has {task.start.name}, and not {name}")
    network: Network = imported(encoder_spec(name).network)(task, **settings)
    if task.start and not network.goes_on:
        raise ConfigError(f"encoder: {name} cannot go on from a stored model")
    return network


def export_network(
    network: Network, options: Options, arrays: Mapping[str, NDArray[Any]]
) -> dict[str, bytes]:
    """The files of a stored model. `arrays` are those of its head."""
    data = network.export()
    name = chosen_encoder(options)[0]
    return replace(data, name=name, arrays={**arrays, **data.arrays}).to_files()


def format_version(options: Options) -> int:
    """Of a tagger or parser: the oldest that holds it, so that older releases open all they can."""
    return 2 if options.encoder == BILSTM else 3
