"""The parser of `hr-sl-transfer`. Run the `slavic` and `hr_sl_mt` recipes first.

Slovene annotation comes in through `read_without_trees` alone. Only `describe` reads Slovene
trees, those of the dev set, to score the finished parser.
"""

import tempfile
from dataclasses import replace
from pathlib import Path

import nlpkit
from corpora.recipes._slavic import (
    SHARED_NOTE,
    TAGGED,
    by_edition,
    dev_scores,
    shared_model,
    store,
    trees,
    write_card,
)
from nlpkit.corpora import find
from nlpkit.files import read_lines
from nlpkit.storage import StoredModel
from nlpkit_align import read_bitext_lines
from nlpkit_parse.training import STUDENT
from nlpkit_transfer.options import TransferData, TransferOptions
from nlpkit_transfer.recipe import Transfer
from nlpkit_transfer.tagged_text import read_without_trees
from nlpkit_translate.shallow import RuleTranslator

NAME = "hr-sl-transfer"
BITEXT = ["bitext/hr-sl.train.hr", "bitext/hr-sl.train.sl"]
RAW = "raw/sl.txt"
OPTIONS = TransferOptions(
    teachers=2,
    teacher_budget=1_500_000,
    self_training_words=500_000,
    parser_budget=4_500_000,
    student=replace(STUDENT.parser, word_dropout=0.15, sentence_dropout=0.1),
)


def transfer_data() -> TransferData:
    return TransferData(
        source=by_edition(trees("hr-train"), "hr"),
        related=by_edition(trees("sr-train"), "sr"),
        target_lang="sl",
        bitext=read_bitext_lines(*map(find, BITEXT)),
        raw=list(read_lines(find(RAW))),
        tagged=[sentence for name in TAGGED["sl"] for sentence in read_without_trees(find(name))],
        rules=RuleTranslator(nlpkit.load("hr-sl-mt", keep="tags")),
        models={kind: shared_model(kind) for kind in ("tokenizer", "tagger", "lemmatizer")},
    )


def train(cache: Path, options: TransferOptions = OPTIONS) -> StoredModel:
    return Transfer(transfer_data(), options, cache).parser


def describe() -> None:
    write_card(
        NAME,
        "A parser for Slovene and Croatian that has seen no Slovene tree. As in Agić et al. "
        "(2014), Slovene lemmas and tags are available to it.",
        ["ud/hr-train.conllu", "ud/sr-train.conllu", *BITEXT, RAW, *TAGGED["sl"]],
        dev_scores(NAME, "sl", ("UAS", "LAS")) | dev_scores(NAME, "hr", ("LAS",)),
        "HEAD and DEPREL of the Slovene files are dropped as they are read. The trees of "
        "`ud/sl-dev.conllu` were used to compare recipes and study their errors, and to "
        "calibrate its probabilities, but never to "
        "train. The bundled parser's teachers learnt from the tags of a larger tagger than the "
        f"bundled one, so a rebuild is close and not identical. {SHARED_NOTE}",
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        store(train(Path(folder)), NAME)
    describe()
