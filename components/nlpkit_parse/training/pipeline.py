"""Trains every component that a treebank has annotation for."""

from collections.abc import Iterable, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, field, fields, replace
from functools import partial
from pathlib import Path
from sys import intern
from typing import Any, Self

from spacy.util import minibatch

from nlpkit import ConfigError, InputError
from nlpkit.progress import note
from nlpkit.registry import choices
from nlpkit.sentence import MAX_SENTENCE_WORDS, MISSING, Sentence
from nlpkit.settings import with_settings
from nlpkit.storage import StoredModel
from nlpkit_parse.tagger import Tagger
from nlpkit_parse.tokenizer import Tokenizer
from nlpkit_parse.training._memory import explaining_memory
from nlpkit_parse.training._tree_head import has_heads
from nlpkit_parse.training.joint import train_joint
from nlpkit_parse.training.lemmatizer import train_lemmatizer
from nlpkit_parse.training.networks import chosen_encoder
from nlpkit_parse.training.options import (
    JointOptions,
    ParserOptions,
    Source,
    TaggerOptions,
    TokenizerOptions,
)
from nlpkit_parse.training.parser import train_parser
from nlpkit_parse.training.tagger import has_tags, train_tagger
from nlpkit_parse.training.tokenizer import train_tokenizer

__all__ = ["PipelineOptions", "hold_out", "tagged_by", "train_pipeline"]

_HELD_OUT_EVERY, _MOST_HELD_OUT = 10, 300
# With fewer sentences than this, a dev score would be noise and every sentence is needed.
_FEWEST_TO_HOLD_OUT = 100
_PARAGRAPHS_AT_ONCE = 50
ORDER = ("tokenizer", "encoder", "tagger", "lemmatizer", "parser")


@dataclass(frozen=True)
class PipelineOptions:
    """With `joint`, the tagger and parser share one encoder, and their own options go unused."""

    tokenizer: TokenizerOptions = field(default_factory=TokenizerOptions)
    tagger: TaggerOptions = field(default_factory=TaggerOptions)
    parser: ParserOptions = field(default_factory=ParserOptions)
    joint: JointOptions | None = field(default=None, kw_only=True)

    def updated(self, settings: Mapping[str, Any]) -> Self:
        """A copy with settings such as `parser.epochs`. A bare `epochs` sets every network's.

        `parser.encoder.size` is a setting of the parser's encoder. A bare `encoder`, or
        `encoder.size`, is for the tagger and the parser.
        """
        heads = ["joint"] if self.joint else ["tagger", "parser"]
        unused = ["tagger", "parser"] if self.joint else ["joint"]
        options = {f.name: getattr(self, f.name) for f in fields(self) if f.name not in unused}
        keys = [f"{name}.{f.name}" for name, part in options.items() for f in fields(part)]
        for key, value in sorted(
            settings.items(), key=lambda item: item[0].split(".")[0] in options
        ):
            if key.split(".")[0] == "encoder":
                matches = [f"{name}.{key}" for name in heads]
            elif key.startswith(tuple(f"{name}.encoder." for name in options)):
                matches = [key]
            else:
                matches = [known for known in keys if key in (known, known.partition(".")[2])]
            if not matches:
                valid = keys if "." in key else {known.partition(".")[2] for known in keys}
                raise ConfigError(f"unknown training setting '{key}'; {choices(key, valid)}")
            for name, _, setting in (match.partition(".") for match in matches):
                change = {setting: value}
                if own := setting.partition(".")[2]:
                    change = {"encoder_settings": {**options[name].encoder_settings, own: value}}
                options[name] = with_settings(options[name], change, prefix=f"{name}.")
        for part in options.values():
            chosen_encoder(part)
        return replace(self, **options)


def hold_out(sentences: Sequence[Sentence]) -> tuple[list[Sentence], list[Sentence]]:
    """Training and dev sentences, the latter spread evenly through the treebank."""
    if len(sentences) < _FEWEST_TO_HOLD_OUT:
        return list(sentences), []
    every = max(_HELD_OUT_EVERY, len(sentences) // _MOST_HELD_OUT)
    return [s for i, s in enumerate(sentences) if i % every], list(sentences[::every])


def tagged_by(tagger: StoredModel, source: Source) -> Source:
    """`source` with predicted tags, as a parser will meet them."""
    sentences = deepcopy(source.sentences)
    lang = source.lang if source.lang in tagger.settings["langs"] else None
    Tagger(tagger, lang=lang).tag(sentences)
    return replace(source, sentences=sentences)


def _split(text: Iterable[str], tokenizer: Tokenizer) -> list[list[str]]:
    """The words of each sentence. Equal words share a string, as the text may be long."""
    return [
        list(map(intern, sentence.forms))
        for batch in minibatch(text, _PARAGRAPHS_AT_ONCE)
        for passage in tokenizer.passages(batch, [False] * len(batch))
        for sentence in passage.sentences
    ]


def check_lengths(sources: Iterable[Source]) -> None:
    """Refuse a sentence that is too long to parse."""
    for sentence in (sentence for source in sources for sentence in source.sentences):
        if len(sentence) > MAX_SENTENCE_WORDS:
            raise InputError(
                f"{sentence.place}: the sentence has {len(sentence)} words and the limit is "
                f"{MAX_SENTENCE_WORDS}"
            )


def checkpoint_in(folder: Path | None, name: str) -> Path | None:
    """The checkpoint of the network `name`, if there is a folder for checkpoints."""
    return folder / f"{name}.npz" if folder else None


@explaining_memory()
def train_pipeline(
    train: Sequence[Source],
    dev: Sequence[Source] = (),
    options: PipelineOptions | None = None,
    *,
    checkpoints: Path | None = None,
    text: Iterable[str] = (),
) -> dict[str, StoredModel]:
    """The models by name and in order, as `nlpkit.save` takes them.

    `text` is paragraphs without annotation, from which embeddings are learnt first.
    """
    paragraphs = list(text)
    if isinstance(text, str) or not all(isinstance(paragraph, str) for paragraph in paragraphs):
        raise InputError("text: expected a list of paragraphs, each of them a string")
    options = options or PipelineOptions()
    sentences = [sentence for source in train for sentence in source.sentences]
    if not any(map(has_tags, sentences)):
        raise InputError("the training data has no word with a UPOS or an XPOS to learn from")
    check_lengths([*train, *dev])
    has_trees = any(map(has_heads, sentences))
    checkpoint = partial(checkpoint_in, checkpoints)

    models = {}
    if options.joint:
        if paragraphs:
            raise ConfigError("a shared encoder learns nothing from raw text; use it to distil")
        # First, so that an encoder which cannot be had is known at once.
        models = train_joint(train, dev, options.joint, checkpoint=checkpoint("joint"))
    tokenizer = train_tokenizer(train, dev, options.tokenizer, checkpoint=checkpoint("tokenizer"))
    models["tokenizer"] = tokenizer
    if not options.joint:
        words = _split(paragraphs, Tokenizer(tokenizer)) if paragraphs else []
        models["tagger"] = train_tagger(
            train, dev, options.tagger, checkpoint=checkpoint("tagger"), text=words
        )
        if has_trees:
            dev = [tagged_by(models["tagger"], source) for source in dev]
            models["parser"] = train_parser(
                train, dev, options.parser, checkpoint=checkpoint("parser"), text=words
            )
    if any({*sentence.lemmas} - {MISSING} for sentence in sentences):
        models["lemmatizer"] = train_lemmatizer(train)
    else:
        note("the training data has no lemmas, so the pipeline gets no lemmatizer")
    if not has_trees:
        note("the training data has no heads, so the pipeline gets no parser")
    return {name: models[name] for name in ORDER if name in models}
