"""Trainers of the neural models over IGs. They need the `train` extra."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from copy import copy
from dataclasses import replace
from math import log
from typing import Any

from nlpkit.sentence import Sentence
from nlpkit.storage import StoredModel
from nlpkit_parse import training
from nlpkit_parse.spelling import Spelling
from nlpkit_parse.training import (
    ParserOptions,
    SegmenterOptions,
    Source,
    TaggerOptions,
    TokenizerOptions,
)
from nlpkit_turkish.components import IGTagger, lemmatizer_rows
from nlpkit_turkish.groups import groups_of
from nlpkit_turkish.neural import NeuralParser, check_view, parser_rows, tagger_rows
from nlpkit_turkish.tagset import bundled_tagsets

__all__ = [
    "ParserOptions",
    "train_lemmatizer",
    "train_morphology",
    "train_parser",
    "train_segmenter",
    "train_tagger",
    "train_tokenizer",
]

LANG = "tr"


def _sources(sentences: Sequence[Sentence], rows: Callable[[Sentence], Sentence]) -> list[Source]:
    return [Source([rows(sentence) for sentence in sentences], LANG)] if sentences else []


def train_morphology(
    train: Sequence[Sentence], dev: Sequence[Sentence] = (), *, epochs: int | None = None
) -> dict[str, StoredModel]:
    """The tokenizer, segmenter, tagger and lemmatizer, from IGs that have their own letters."""
    schedule: dict[str, Any] = {} if epochs is None else {"epochs": epochs}
    return {
        "tokenizer": train_tokenizer(train, dev, TokenizerOptions(**schedule)),
        "segmenter": train_segmenter(train, dev, SegmenterOptions(**schedule)),
        "tagger": train_tagger(train, dev, TaggerOptions(**schedule)),
        "lemmatizer": train_lemmatizer(train),
    }


def train_tokenizer(
    train: Sequence[Sentence], dev: Sequence[Sentence] = (), options: TokenizerOptions | None = None
) -> StoredModel:
    return training.train_tokenizer(_sources(train, copy), _sources(dev, copy), options)


def train_segmenter(
    train: Sequence[Sentence], dev: Sequence[Sentence] = (), options: SegmenterOptions | None = None
) -> StoredModel:
    """Learns a word as it is most often cut, with damped counts: new words resemble rare ones."""
    return training.train_segmenter(_usual_cuts(train), _usual_cuts(dev), options, lang=LANG)


def _usual_cuts(sentences: Sequence[Sentence]) -> list[tuple[str, ...]]:
    spelling = Spelling.of(LANG)
    seen: defaultdict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
    for sentence in sentences:
        for igs in groups_of(sentence):
            pieces = tuple(spelling.fold(ig.form) for ig in igs)
            seen["".join(pieces)][pieces] += 1
    return [
        cuts.most_common(1)[0][0]
        for cuts in seen.values()
        for _ in range(1 + int(log(cuts.total())))
    ]


def train_tagger(
    train: Sequence[Sentence], dev: Sequence[Sentence] = (), options: TaggerOptions | None = None
) -> StoredModel:
    stored = training.train_tagger(
        _sources(train, tagger_rows), _sources(dev, tagger_rows), options
    )
    return replace(stored, kind=IGTagger.kind)


def train_lemmatizer(train: Sequence[Sentence]) -> StoredModel:
    return training.train_lemmatizer(_sources(train, lemmatizer_rows))


def train_parser(
    train: Sequence[Sentence],
    dev: Sequence[Sentence] = (),
    options: ParserOptions | None = None,
    *,
    words: str = "roots",
) -> StoredModel:
    """Besides its tags, the parser reads of each IG what `words` says: roots, forms or none."""
    check_view(words)
    options = replace(options or ParserOptions(), lexicalized=words != "none")

    def rows(sentence: Sentence) -> Sentence:
        return parser_rows(sentence, words)[0]

    stored = training.train_parser(_sources(train, rows), _sources(dev, rows), options)
    # A small treebank may lack tags that belong to its tagset all the same.
    seen = {tag for sentence in train for tag in sentence.xpos}
    tables = [
        table.tags for table in bundled_tagsets().values() if len(seen & table.tags) > len(seen) / 2
    ]
    settings = {**stored.settings, "words": words, "xpos": sorted(seen.union(*tables))}
    return replace(stored, kind=NeuralParser.kind, settings=settings)
