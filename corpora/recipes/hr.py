"""The parser of `hr`, which `sr` shares. Run the `slavic` recipe first."""

from corpora.recipes._slavic import SHARED_NOTE, by_edition, dev_scores, store, trees, write_card
from nlpkit_parse.training import Source, train_parser

LANGS = ("hr", "sr")
DATA = [f"ud/{lang}-train.conllu" for lang in LANGS]


def build() -> None:
    train = [source for lang in LANGS for source in by_edition(trees(f"{lang}-train"), lang)]
    store(train_parser(train, [Source(trees(f"{lang}-dev"), lang) for lang in LANGS]), "hr")


def describe() -> None:
    summary = "A Croatian parser. It learns Serbian too, and is told which of the two it reads."
    write_card("hr", summary, DATA, dev_scores("hr", "hr", ("UAS", "LAS")), SHARED_NOTE)


if __name__ == "__main__":
    build()
    describe()
