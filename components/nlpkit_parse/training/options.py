"""What a model learns from, and how."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from annotated_types import Interval

from nlpkit.sentence import Sentence
from nlpkit.settings import Count, Positive, check_fields
from nlpkit.storage import StoredModel
from nlpkit_parse.encoders import BILSTM

__all__ = [
    "JointOptions",
    "Options",
    "ParserOptions",
    "SegmenterOptions",
    "Source",
    "TaggerOptions",
    "TokenizerOptions",
]

Rate = Annotated[float, Interval(ge=0, lt=1)]


@dataclass(frozen=True)
class Source:
    """Sentences in one language and one style of annotation.

    A `mark` sets apart data that should teach the model without being imitated, such as an older
    edition or a translation. The model is shown the mark in training and never afterwards.
    """

    sentences: Sequence[Sentence]
    lang: str = "xx"
    mark: str = ""


def languages(sources: Sequence[Source], start: StoredModel | None = None) -> list[str]:
    """Those of the model to go on from, and then those of `sources`."""
    known = start.settings["langs"] if start else []
    return list(dict.fromkeys([*known, *(source.lang for source in sources)]))


@dataclass(frozen=True, kw_only=True)
class Options:
    """The size of a network and its schedule. `hidden` counts one direction of the BiLSTM.

    `encoder` is a name in the registry of encoders, and `encoder_settings` are its arguments.
    """

    epochs: Positive = 14
    patience: Positive = 8
    min_steps: Count = 300
    batch_size: Positive = 1000
    learning_rate: Rate = 0.008
    weight_decay: Rate = 0.05
    width: Positive = 96
    hidden: Positive = 160
    layers: Positive = 2
    features: Positive = 40_000
    dropout: Rate = 0.35
    word_dropout: Rate = 0.03
    seed: Count = 0
    # Left out of the repr, by which checkpoints from before these settings know their run.
    encoder: str = field(default=BILSTM, repr=False)
    encoder_settings: Mapping[str, Any] = field(default_factory=dict, repr=False, hash=False)

    def __post_init__(self) -> None:
        whole = {name: value for name, value in vars(self).items() if type(value) is int}
        check_fields(self)
        # A rate given as 0 stays 0, as 0.0 would change the repr.
        vars(self).update(whole)


@dataclass(frozen=True, kw_only=True)
class TokenizerOptions(Options):
    """For `train_tokenizer`."""

    epochs: Positive = 6
    width: Positive = 32
    hidden: Positive = 46
    layers: Positive = 1
    features: Positive = 12_000
    dropout: Rate = 0.15
    word_dropout: Rate = 0.0


@dataclass(frozen=True, kw_only=True)
class SegmenterOptions(Options):
    """For `train_segmenter`."""

    epochs: Positive = 12
    width: Positive = 48
    hidden: Positive = 94
    layers: Positive = 1
    features: Positive = 20_000
    dropout: Rate = 0.25
    word_dropout: Rate = 0.0


@dataclass(frozen=True, kw_only=True)
class TaggerOptions(Options):
    """For `train_tagger`."""


@dataclass(frozen=True, kw_only=True)
class ParserOptions(Options):
    """`lexicalized` and `tags` are the two switches of Agić et al. (2014).

    `tag_noise` is the share of training words whose tag is swapped for that of a similar word, so
    that the parser does not trust a tagger too much. `sentence_dropout` is the share of sentences
    that it sees without their words, so that it leans on features. `several_roots` is for schemes
    that hang more than one word on the root, as Prague's does with final punctuation. `tag_width`
    is the size of a tag's embedding, and `scorer_width` that of the arc and label scorers.
    """

    epochs: Positive = 26
    learning_rate: Rate = 0.005
    layers: Positive = 3
    features: Positive = 20_000
    word_dropout: Rate = 0.15
    lexicalized: bool = True
    tags: Literal["msd", "pos"] = "msd"
    tag_noise: Rate = 0.2
    sentence_dropout: Rate = 0.0
    several_roots: bool = False
    tag_width: Positive = 64
    scorer_width: Positive = 160


@dataclass(frozen=True, kw_only=True)
class JointOptions(Options):
    """One encoder under both the tagger and the parser, with defaults for a pretrained one.

    `encoder` is a name in the registry, or else a pretrained model's name on the hub or folder.
    Training ends after `words` words or `epochs` passes, whichever comes first.
    """

    encoder: str = "FacebookAI/xlm-roberta-base"
    encoder_settings: Mapping[str, Any] = field(default_factory=dict, hash=False)
    words: Positive = 320_000
    epochs: Positive = 10
    min_steps: Count = 100
    batch_size: Positive = 400
    learning_rate: Rate = 0.002
    weight_decay: Rate = 0.01
    dropout: Rate = 0.1
    word_dropout: Rate = 0.0
    scorer_width: Positive = 256
    several_roots: bool = False
