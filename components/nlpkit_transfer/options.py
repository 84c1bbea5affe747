"""What a transfer starts from, and its settings."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from typing import Any, Self, TypeVar

from nlpkit import ConfigError
from nlpkit.registry import choices
from nlpkit.sentence import Sentence
from nlpkit.settings import Count, Share, check_fields
from nlpkit.storage import StoredModel
from nlpkit_parse.training import (
    STUDENT,
    JointOptions,
    ParserOptions,
    PipelineOptions,
    Source,
    TaggerOptions,
)
from nlpkit_translate.statistical import METHODS
from nlpkit_translate.translation import Translator

__all__ = ["TransferData", "TransferOptions", "within"]

RULE, BITEXT, RESPELLING = "rule", "bitext", "respelling"

Network = TypeVar("Network", TaggerOptions, ParserOptions)


@dataclass(frozen=True, kw_only=True)
class TransferData:
    """`source` is translated; further treebanks in `related` are learnt from as they are.

    `bitext` is untokenised sentences, and `raw` sentences or paragraphs. `tagged` is target text
    with tags, whose trees, if it has any, are never looked at. `models` may supply a tokenizer,
    tagger and lemmatizer that know both languages, in place of training them. `teacher` may supply
    the encoder, tagger and parser that `EncoderTransfer` starts from.
    """

    source: Sequence[Source]
    target_lang: str
    bitext: Sequence[tuple[str, str]] = ()
    raw: Sequence[str] = ()
    tagged: Sequence[Sentence] = ()
    related: Sequence[Source] = ()
    rules: Translator | None = None
    models: Mapping[str, StoredModel] = field(default_factory=dict)
    teacher: Mapping[str, StoredModel] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.source_lang == self.target_lang:
            raise ConfigError(f"the source and the target language are both '{self.target_lang}'")
        if (self.rules or self.models) and not self.tagged:
            raise ConfigError(
                "a rule translator's generator has learnt from target tags, so it cannot serve "
                "where there are none; give tagged target text too, or leave the rules out"
            )

    @property
    def source_lang(self) -> str:
        """The language of `source`, and of the bitext's first side."""
        return self.source[0].lang


def _networks() -> PipelineOptions:
    return PipelineOptions(
        parser=ParserOptions(dropout=0.3, word_dropout=0.2, sentence_dropout=0.15)
    )


@dataclass(frozen=True, kw_only=True)
class TransferOptions:
    """The `*_budget` settings cap the words that a network reads in training, and so the time.

    `student` gives the final parser other settings than its teachers', such as a smaller size.
    `adaptation_budget` and `distil` apply with an encoder.
    """

    methods: tuple[str, ...] = ("word", "phrase", BITEXT)
    min_coverage: Share = 0.7
    teachers: Count = 1
    self_training_words: Count = 250_000
    tagger_budget: Count = 1_200_000
    teacher_budget: Count = 1_200_000
    parser_budget: Count = 2_000_000
    adaptation_budget: Count = 75_000
    distil: bool = True
    networks: PipelineOptions = field(default_factory=_networks)
    student: ParserOptions | None = None

    def __post_init__(self) -> None:
        check_fields(self)
        valid = [*METHODS, BITEXT, RESPELLING]
        for method in self.methods:
            if method not in valid:
                raise ConfigError(f"methods: unknown method '{method}'; {choices(method, valid)}")

    @classmethod
    def with_encoder(cls, encoder: str | None = None) -> Self:
        """The defaults for `EncoderTransfer`, with this hub name or folder, or else XLM-R."""
        joint = JointOptions(encoder=encoder) if encoder else JointOptions()
        return cls(networks=replace(STUDENT, joint=joint))

    def updated(self, settings: Mapping[str, Any]) -> Self:
        """A copy with `transfer.NAME` settings, and those of `nlpkit train`."""
        names = [
            f"transfer.{f.name}" for f in fields(self) if f.name not in ("networks", "student")
        ]
        own: dict[str, Any] = {}
        networks = {}
        for key, value in settings.items():
            name = key.removeprefix("transfer.")
            if f"transfer.{name}" in names:
                own[name] = value
            elif name != key:
                raise ConfigError(f"unknown setting '{key}'; {choices(key, names)}")
            else:
                networks[key] = value
        if "methods" in own:
            listed = own["methods"]
            listed = listed if isinstance(listed, list) else str(listed).split(",")
            own["methods"] = tuple(str(method).strip() for method in listed if method)
        return replace(self, **own, networks=_updated(self.networks, networks))


def _updated(networks: PipelineOptions, settings: Mapping[str, Any]) -> PipelineOptions:
    """With an encoder, `joint` is the teacher, and `tagger` and `parser` are its student."""
    if networks.joint is None:
        return networks.updated(settings)
    own = {"joint", *(f.name for f in fields(JointOptions))}
    shared = own & {f.name for f in fields(ParserOptions)} - {"encoder", "encoder_settings"}
    section = {key: key.partition(".")[0] for key in settings}
    teacher = {key: value for key, value in settings.items() if section[key] in own}
    student = {k: v for k, v in settings.items() if k not in teacher or section[k] in shared}
    small = replace(networks, joint=None).updated(student)
    return replace(small, joint=networks.updated(teacher).joint)


def within(budget: int, options: Network, sources: Sequence[Source]) -> Network:
    """`options` with no more epochs than it takes to read `budget` words of `sources`."""
    words = sum(len(sentence) for source in sources for sentence in source.sentences)
    return replace(options, epochs=min(options.epochs, max(1, math.ceil(budget / max(words, 1)))))
