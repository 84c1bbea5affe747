"""`sr` has no weights of its own: this rebuilds the parser that it shares with `hr`."""

from corpora.recipes import hr
from corpora.recipes._parsers import data_files
from corpora.recipes._slavic import SHARED_NOTE, dev_scores, write_card


def describe() -> None:
    summary = (
        "Serbian, by the parser in `../hr`, which learns both languages. Cyrillic is read through "
        "its Latin spelling, and lemmas are in Latin script."
    )
    write_card("sr", summary, data_files("hr"), dev_scores("sr", "sr", ("UAS", "LAS")), SHARED_NOTE)


if __name__ == "__main__":
    hr.build()
    hr.describe()
    describe()
