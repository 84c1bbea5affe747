"""Calibrates the probabilities of the bundled taggers and parsers. Run it after their recipes."""

from pathlib import Path

import nlpkit
from nlpkit.conllu import read_sentences
from nlpkit.corpora import find
from nlpkit.formats import fold
from nlpkit_parse.confidence import Confident, calibrate

# `sl` comes after `hr-sl-transfer`, so that the tagger which they share is fitted as `sl` runs it.
DEV = {
    "hr-sl-transfer": "ud/sl-dev.conllu",
    "hr": "ud/hr-dev.conllu",
    "sl": "ud/sl-dev.conllu",
    "sr": "ud/sr-dev.conllu",
    "tr": "turkish/twt-dev.conllu",
}


def main() -> None:
    for pipeline, dev in DEV.items():
        nlp = nlpkit.load(pipeline)
        calibrate(nlp, list(map(fold, read_sentences(find(dev)))))
        for name, component in nlp.pipeline:
            if isinstance(component, Confident):
                component.to_disk(Path(nlp.config["components"][name]["model"]))


if __name__ == "__main__":
    main()
