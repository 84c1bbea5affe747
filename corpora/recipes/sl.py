"""The parser of `sl`. Run the `slavic` recipe first."""

from dataclasses import replace

from corpora.recipes._parsers import NOTE, data_files, student, teachers
from corpora.recipes._slavic import SHARED_NOTE, dev_scores, store, write_card
from nlpkit_parse.training import STUDENT

OPTIONS = replace(STUDENT.parser, hidden=158, scorer_width=128, dropout=0.25)


def build() -> None:
    store(student(["sl"], teachers(["sl"]), OPTIONS), "sl")


def describe() -> None:
    scores = dev_scores("sl", "sl", ("UAS", "LAS"))
    summary = "A supervised Slovene parser."
    write_card("sl", summary, data_files("sl"), scores, f"{NOTE} {SHARED_NOTE}")


if __name__ == "__main__":
    build()
    describe()
