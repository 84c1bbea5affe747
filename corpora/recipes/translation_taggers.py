"""The taggers that translation uses. Run it after the `slavic` recipe."""

import argparse

from corpora.recipes._dialogue import dialogue
from corpora.recipes._slavic import (
    RAW,
    TAGGED,
    WEIGHTS,
    dev_scores,
    shared_model,
    store,
    tagged_raw_text,
    write_card,
)
from corpora.recipes.slavic import sources
from nlpkit_parse.lemmatizer import Lemmatizer
from nlpkit_parse.training import STUDENT, Source, TaggerOptions, train_tagger

NAMES = {"hr": "Croatian", "sl": "Slovene"}
# Apertium is much quicker from Slovene, so that direction gives up a little accuracy for speed.
OPTIONS = {
    "hr": STUDENT.tagger,
    "sl": TaggerOptions(layers=1, hidden=62, width=64, features=50_000, dropout=0.1, epochs=9),
}


def build(lang: str) -> None:
    train, dev = sources()
    known = [sentence for source in (*train, *dev) for sentence in source.sentences]
    text = tagged_raw_text(lang, shared_model("tokenizer"), shared_model("tagger"), known)
    Lemmatizer(shared_model("lemmatizer"), lang=lang).lemmatize(text)
    own, own_dev = ([source for source in each if source.lang == lang] for each in (train, dev))
    made_up = dialogue(
        [*(sentence for source in own for sentence in source.sentences), *text], lang
    )
    # It learns the other languages too, as a config that extends a translator may ask for one.
    taught = [*train, *own, Source(text, lang), Source(made_up, lang)]
    store(train_tagger(taught, own_dev, OPTIONS[lang]), f"{lang}-mt")


def describe(lang: str) -> None:
    name = f"{lang}-mt"
    scores: dict[str, float] = {}
    for tested in TAGGED:
        overrides = {"tagger.model": str(WEIGHTS / name / "tagger")}
        scores |= dev_scores(tested, tested, ("UPOS", "XPOS", "UFeats"), overrides)
    write_card(
        name,
        f"The tagger for translation from {NAMES[lang]}.",
        [file for files in (*TAGGED.values(), RAW[lang]) for file in files],
        scores,
        f"It is distilled: besides the tagged files, it learns from {NAMES[lang]} raw text with "
        "model-labelled tags from [the shared tagger](../slavic/README.md), which is the better "
        "choice for the other languages. It also learns from short sentences that model-written "
        "rules put into other persons and the imperative. HEAD and DEPREL are never read.",
        recipe="translation_taggers",
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lang", choices=NAMES, help="only the tagger for this language")
    chosen = parser.parse_args().lang
    for lang in [chosen] if chosen else NAMES:
        build(lang)
        describe(lang)


if __name__ == "__main__":
    main()
