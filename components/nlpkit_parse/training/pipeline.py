"""Trains every component that a treebank has annotation for."""

from collections.abc import Iterable, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from sys import intern
from typing import Any, Self

from spacy.util import minibatch

from nlpkit import ConfigError, InputError
from nlpkit.progress import note
from nlpkit.registry import choices
from nlpkit.sentence import MAX_SENTENCE_WORDS, MISSING, Sentence
from nlpkit.storage import StoredModel
from nlpkit_parse.tagger import Tagger
from nlpkit_parse.tokenizer import Tokenizer
from nlpkit_parse.training.lemmatizer import train_lemmatizer
from nlpkit_parse.training.options import ParserOptions, Source, TaggerOptions, TokenizerOptions
from nlpkit_parse.training.parser import train_parser
from nlpkit_parse.training.tagger import train_tagger
from nlpkit_parse.training.tokenizer import train_tokenizer

_HELD_OUT_EVERY, _MOST_HELD_OUT = 10, 300
# With fewer sentences than this, a dev score would be noise and every sentence is needed.
_FEWEST_TO_HOLD_OUT = 100
_PARAGRAPHS_AT_ONCE = 50


@dataclass(frozen=True)
class PipelineOptions:
    tokenizer: TokenizerOptions = field(default_factory=TokenizerOptions)
    tagger: TaggerOptions = field(default_factory=TaggerOptions)
    parser: ParserOptions = field(default_factory=ParserOptions)

    def updated(self, settings: Mapping[str, Any]) -> Self:
        """A copy with settings such as `parser.epochs`. A bare `epochs` sets every network's."""
        options = {part.name: getattr(self, part.name) for part in fields(self)}
        keys = [f"{name}.{f.name}" for name, part in options.items() for f in fields(part)]
        for key, value in sorted(settings.items(), key=lambda item: "." in item[0]):
            matches = [known for known in keys if key in (known, known.partition(".")[2])]
            if not matches:
                valid = keys if "." in key else {known.partition(".")[2] for known in keys}
                raise ConfigError(f"unknown training setting '{key}'; {choices(key, valid)}")
            for name, _, setting in (match.partition(".") for match in matches):
                try:
                    options[name] = replace(options[name], **{setting: value})
                except ConfigError as error:
                    raise ConfigError(f"{name}.{error}") from None
        return type(self)(**options)


def hold_out(sentences: Sequence[Sentence]) -> tuple[list[Sentence], list[Sentence]]:
    """Training and dev sentences, the latter spread evenly through the treebank."""
    if len(sentences) < _FEWEST_TO_HOLD_OUT:
        return list(sentences), []
    every = max(_HELD_OUT_EVERY, len(sentences) // _MOST_HELD_OUT)
    return [s for i, s in enumerate(sentences) if i % every], list(sentences[::every])


def tagged_by(tagger: StoredModel, source: Source) -> Source:
    """`source` with predicted tags, as a parser will meet them."""
    sentences = deepcopy(source.sentences)
    Tagger(tagger, lang=source.lang).tag(sentences)
    return replace(source, sentences=sentences)


def _split(text: Iterable[str], tokenizer: Tokenizer) -> list[list[str]]:
    """The words of each sentence. Equal words share a string, as the text may be long."""
    return [
        list(map(intern, sentence.forms))
        for batch in minibatch(text, _PARAGRAPHS_AT_ONCE)
        for passage in tokenizer._passages(batch, [False] * len(batch))
        for sentence in passage.sentences
    ]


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
    if not any({*sentence.upos, *sentence.xpos} - {MISSING} for sentence in sentences):
        raise InputError("the training data has no word with a UPOS or an XPOS to learn from")
    for sentence in (sentence for source in (*train, *dev) for sentence in source.sentences):
        if len(sentence) > MAX_SENTENCE_WORDS:
            raise InputError(
                f"{sentence.place}: the sentence has {len(sentence)} words and the limit is "
                f"{MAX_SENTENCE_WORDS}"
            )

    def checkpoint(name: str) -> Path | None:
        return checkpoints / f"{name}.npz" if checkpoints else None

    tokenizer = train_tokenizer(train, dev, options.tokenizer, checkpoint=checkpoint("tokenizer"))
    words = _split(paragraphs, Tokenizer(tokenizer)) if paragraphs else []
    tagger = train_tagger(train, dev, options.tagger, checkpoint=checkpoint("tagger"), text=words)
    models = {"tokenizer": tokenizer, "tagger": tagger}
    if any({*sentence.lemmas} - {MISSING} for sentence in sentences):
        models["lemmatizer"] = train_lemmatizer(train)
    else:
        note("the training data has no lemmas, so the pipeline gets no lemmatizer")
    if any({*sentence.heads} - {None} for sentence in sentences):
        dev = [tagged_by(tagger, source) for source in dev]
        models["parser"] = train_parser(
            train, dev, options.parser, checkpoint=checkpoint("parser"), text=words
        )
    else:
        note("the training data has no heads, so the pipeline gets no parser")
    return models
