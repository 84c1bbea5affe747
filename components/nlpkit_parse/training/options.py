"""What a model learns from, and how."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Literal

from nlpkit import ConfigError
from nlpkit.sentence import Sentence


@dataclass(frozen=True)
class Source:
    """Sentences in one language and one style of annotation.

    A `mark` sets apart data that should teach the model without being imitated, such as an older
    edition or a translation. The model is shown the mark in training and never afterwards.
    """

    sentences: Sequence[Sentence]
    lang: str = "xx"
    mark: str = ""


def languages(sources: Sequence[Source]) -> list[str]:
    return list(dict.fromkeys(source.lang for source in sources))


@dataclass(frozen=True, kw_only=True)
class Options:
    """The size of a network and its schedule. `hidden` counts one direction of the BiLSTM."""

    epochs: int = 14
    patience: int = 8
    min_steps: int = 300
    batch_size: int = 1000
    learning_rate: float = 0.008
    weight_decay: float = 0.05
    width: int = 96
    hidden: int = 160
    layers: int = 2
    features: int = 40_000
    dropout: float = 0.35
    word_dropout: float = 0.03
    seed: int = 0

    def __post_init__(self) -> None:
        for field in fields(self):
            value = getattr(self, field.name)
            if field.type is bool:
                valid, wanted = isinstance(value, bool), "true or false"
            elif field.type is int:
                least = 0 if field.name in ("seed", "min_steps") else 1
                valid, wanted = type(value) is int and value >= least, f"an integer from {least}"
            elif field.type is float:
                valid = type(value) in (int, float) and 0 <= value < 1
                wanted = "a number from 0 to below 1"
            else:
                continue
            if not valid:
                raise ConfigError(f"{field.name}: expected {wanted}, got {value!r}")


@dataclass(frozen=True, kw_only=True)
class TokenizerOptions(Options):
    epochs: int = 6
    width: int = 32
    hidden: int = 46
    layers: int = 1
    features: int = 12_000
    dropout: float = 0.15
    word_dropout: float = 0.0


@dataclass(frozen=True, kw_only=True)
class SegmenterOptions(Options):
    epochs: int = 12
    width: int = 48
    hidden: int = 94
    layers: int = 1
    features: int = 20_000
    dropout: float = 0.25
    word_dropout: float = 0.0


@dataclass(frozen=True, kw_only=True)
class TaggerOptions(Options):
    pass


@dataclass(frozen=True, kw_only=True)
class ParserOptions(Options):
    """`lexicalized` and `tags` are the two switches of Agić et al. (2014).

    `tag_noise` is the share of training words whose tag is swapped for that of a similar word, so
    that the parser does not trust a tagger too much. `sentence_dropout` is the share of sentences
    that it sees without their words, so that it leans on features. `several_roots` is for schemes
    that hang more than one word on the root, as Prague's does with final punctuation. `tag_width`
    is the size of a tag's embedding, and `scorer_width` that of the arc and label scorers.
    """

    epochs: int = 26
    learning_rate: float = 0.005
    layers: int = 3
    features: int = 20_000
    word_dropout: float = 0.15
    lexicalized: bool = True
    tags: Literal["msd", "pos"] = "msd"
    tag_noise: float = 0.2
    sentence_dropout: float = 0.0
    several_roots: bool = False
    tag_width: int = 64
    scorer_width: int = 160

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.tags not in ("msd", "pos"):
            raise ConfigError(f"tags: expected msd or pos, got {self.tags!r}")
