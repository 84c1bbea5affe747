"""The files and settings of the Slavic parsers, which are distilled from an ensemble."""

from collections.abc import Sequence

from corpora.recipes._slavic import RAW, TAGGED, by_edition, shared_model, tagged_raw_text, trees
from nlpkit.corpora import cache_folder, find
from nlpkit.sentence import Sentence
from nlpkit.storage import StoredModel
from nlpkit_parse.parser import Parser, ParserComponent, parse_together
from nlpkit_parse.training import (
    STUDENT,
    ParserOptions,
    PipelineOptions,
    Source,
    train_parser,
    train_student,
)
from nlpkit_transfer.recipe import Stages
from nlpkit_transfer.tagged_text import read_without_trees

ALL_LANGS = ("hr", "sr", "sl")
NOTE = (
    "It is distilled: besides the treebank, it learns from tagged and raw text with model-labelled "
    "trees. These come from an ensemble of three larger parsers, two of which learnt Croatian, "
    "Serbian and Slovene together."
)


def data_files(lang: str) -> list[str]:
    return [*(f"ud/{each}-train.conllu" for each in ALL_LANGS), *TAGGED[lang][1:], *RAW[lang]]


def _treebanks(langs: Sequence[str]) -> tuple[list[Source], list[Source]]:
    train = [source for lang in langs for source in by_edition(trees(f"{lang}-train"), lang)]
    return train, [Source(trees(f"{lang}-dev"), lang) for lang in langs]


def _teacher(langs: Sequence[str], options: ParserOptions) -> StoredModel:
    """Cached, as the Croatian and Slovene recipes share two of their three."""
    train, dev = _treebanks(langs)
    return Stages(cache_folder() / "recipes").model(
        "teacher",
        [train, dev, options],
        lambda checkpoint: train_parser(train, dev, options, checkpoint=checkpoint),
        of=ParserComponent,
    )


def teachers(langs: Sequence[str]) -> list[StoredModel]:
    joint = (_teacher(ALL_LANGS, ParserOptions(seed=seed, epochs=24)) for seed in (1, 2))
    return [_teacher(langs, ParserOptions()), *joint]


def student(
    langs: Sequence[str], ensemble: Sequence[StoredModel], options: ParserOptions = STUDENT.parser
) -> StoredModel:
    """The ensemble parses text in the first of `langs`."""
    lang, (train, dev) = langs[0], _treebanks(langs)
    known: list[Sentence] = [s for source in (*train, *dev) for s in source.sentences]
    text = [s for name in TAGGED[lang][1:] for s in read_without_trees(find(name))]
    text += tagged_raw_text(lang, shared_model("tokenizer"), shared_model("tagger"), known + text)
    parse_together([Parser(teacher, lang=lang) for teacher in ensemble], text)
    chosen = PipelineOptions(parser=options)
    return train_student([Source(text, lang)], train, dev, chosen, only=["parser"])["parser"]
