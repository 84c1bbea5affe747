"""The parser of `sl`. Run the `slavic` recipe first."""

from corpora.recipes._slavic import SHARED_NOTE, by_edition, dev_scores, store, trees, write_card
from nlpkit_parse.training import Source, train_parser


def build() -> None:
    store(train_parser(by_edition(trees("sl-train"), "sl"), [Source(trees("sl-dev"), "sl")]), "sl")


def describe() -> None:
    scores = dev_scores("sl", "sl", ("UAS", "LAS"))
    write_card("sl", "A supervised Slovene parser.", ["ud/sl-train.conllu"], scores, SHARED_NOTE)


if __name__ == "__main__":
    build()
    describe()
