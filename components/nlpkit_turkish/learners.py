"""What `nlpkit evaluate --folds` can cross-validate."""

from collections.abc import Callable, Sequence
from dataclasses import fields
from functools import partial
from typing import Any

from nlpkit import ConfigError
from nlpkit.registry import choices
from nlpkit.sentence import Sentence
from nlpkit_turkish.unlexicalised import Settings, UnlexicalisedParser, attach_to_next

__all__ = ["neural", "next_first", "next_last", "unlexicalised"]

Predictor = Callable[[list[Sentence]], list[Sentence]]


def _predictor(parse: Callable[[Sequence[Sentence]], None]) -> Predictor:
    def predict(sentences: list[Sentence]) -> list[Sentence]:
        parse(sentences)
        return sentences

    return predict


def next_first(train: Sequence[Sentence]) -> Predictor:
    """The baseline that links each word to the first IG of the next."""
    return _predictor(attach_to_next)


def next_last(train: Sequence[Sentence]) -> Predictor:
    """The baseline that links each word to the last IG of the next."""
    return _predictor(partial(attach_to_next, last_ig=True))


def unlexicalised(
    train: Sequence[Sentence], *, tagset: str | None = None, **settings: Any
) -> Predictor:
    """The parser of Eryiğit and Oflazer, with its `Settings`."""
    valid = [field.name for field in fields(Settings)]
    for key in settings.keys() - valid:
        raise ConfigError(f"unknown setting '{key}'; {choices(key, [*valid, 'tagset'])}")
    return _predictor(UnlexicalisedParser.train(train, Settings(**settings), tagset=tagset).parse)


def neural(
    train: Sequence[Sentence],
    *,
    words: str = "roots",
    epochs: int = 18,
    hidden: int = 126,
    layers: int = 2,
    seed: int = 0,
) -> Predictor:
    """A small network, so that ten folds take minutes. It is to see gold tags, and trusts them."""
    from nlpkit_turkish.neural import NeuralParser
    from nlpkit_turkish.training import ParserOptions, train_parser

    options = ParserOptions(
        epochs=epochs,
        hidden=hidden,
        layers=layers,
        seed=seed,
        width=64,
        dropout=0.25,
        word_dropout=0.25,
        tag_noise=0.0,
    )
    return _predictor(NeuralParser(train_parser(train, options=options, words=words)).parse)
