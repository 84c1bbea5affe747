"""Train `en-zu-align`: `python -m corpora.recipes.en_zu_align`."""

import argparse
from pathlib import Path

import nlpkit_zulu
from nlpkit.cards import Card
from nlpkit.corpora import find
from nlpkit_align import Aligner, AlignOptions, read_bitext

WEIGHTS = Path(nlpkit_zulu.__file__).parent / "weights" / "en-zu-align"
BITEXT = ("bitext/en-zu.open.en", "bitext/en-zu.open.zu")
OPTIONS = AlignOptions(target_units="zu-syllables", two_level=True, tokenize=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--output", type=Path, default=WEIGHTS)
    output = parser.parse_args().output
    Aligner.train(read_bitext(*map(find, BITEXT)), OPTIONS).to_disk(output / "aligner")
    Card(
        title="en-zu-align",
        summary="A two-level aligner of English words with Zulu words and their syllables. "
        "It takes raw text.",
        data=BITEXT,
        command="python -m corpora.recipes.en_zu_align",
        licence="CC BY-SA 4.0",
        notes="English-Zulu has no public gold links, so this model has no error rate. "
        "docs/zulu.md says how its kind of unit was chosen. It knows only the words of 4,006 "
        "pairs of news and encyclopaedic text; with thousands of pairs of your own, train on them.",
    ).write(output)


if __name__ == "__main__":
    main()
