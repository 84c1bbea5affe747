"""The parser of `hr`, which `sr` shares. Run the `slavic` recipe first."""

from corpora.recipes._parsers import NOTE, data_files, student, teachers
from corpora.recipes._slavic import SHARED_NOTE, dev_scores, store, write_card

LANGS = ("hr", "sr")


def build() -> None:
    store(student(LANGS, teachers(LANGS)), "hr")


def describe() -> None:
    summary = "A Croatian parser. It learns Serbian too, and is told which of the two it reads."
    scores = dev_scores("hr", "hr", ("UAS", "LAS"))
    write_card("hr", summary, data_files("hr"), scores, f"{NOTE} {SHARED_NOTE}")


if __name__ == "__main__":
    build()
    describe()
