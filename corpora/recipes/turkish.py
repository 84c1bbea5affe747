"""Rebuilds `tr` and `tr-ig` from the Turkish Web Treebank: `python -m corpora.recipes.turkish`."""

import random
from copy import deepcopy
from pathlib import Path

import nlpkit
import nlpkit_turkish
from nlpkit.cards import Card
from nlpkit.corpora import find
from nlpkit.evaluation import figures, predict
from nlpkit.files import atomic_folder
from nlpkit.sentence import MISSING, Sentence, space_after
from nlpkit_turkish.training import Options, train_morphology, train_parser
from nlpkit_turkish.treebank import read_treebank
from nlpkit_turkish.unlexicalised import Settings, UnlexicalisedParser

WEIGHTS = Path(nlpkit_turkish.__file__).parent / "weights"
TRAIN, DEV = "turkish/twt-train.conllu", "turkish/twt-dev.conllu"
SETTINGS = {
    "learning_rate": 0.005,
    "tokenizer.epochs": 5,
    "segmenter.epochs": 8,
    "tagger.epochs": 12,
    "tagger.width": 96,
    "tagger.features": 36_000,
    "parser.epochs": 20,
    "parser.width": 64,
    "parser.layers": 2,
    "parser.features": 12_000,
}
# The treebank writes every quotation mark as `` or '', and people write them in these ways.
QUOTES = (("``", "''"), ('"', '"'), ("“", "”"))
# The treebank has few abbreviations. These are model-written, and are put before a name or before
# a lower-case word in copies of training sentences, so that their full stops end no sentence.
BEFORE_NAMES = "Dr.,Prof.,Prof. Dr.,Doç.,Doç. Dr.,Yrd. Doç. Dr.,Av.,Sn.,Hz.,Op. Dr.,Uzm.,bkz.,örn."
BEFORE_WORDS = "vb.,vs.,vd.,örn.,bkz.,yy.,Cad.,Sok.,Mah.,Apt.,Ltd.,Şti.,A.Ş.,T.C.,M.Ö.,M.S.,s.,No."
COPIES = 700
SUMMARIES = {
    "tr": "Turkish from raw text: inflectional groups (IGs), tags, lemmas and the neural parser.",
    "tr-ig": "The unlexicalised parser of Eryiğit and Oflazer: Model 3 with Dl=1, Dr=1 and Hr=1. "
    "The pipeline's other components are those of `tr`.",
}
MEASURES = ("Tokens", "IGs F1", "IGs with all tags F1", "Lemmas")
MEASURES_OF_LINKS = ("Word-to-word", "IG-to-IG", "IG-to-IG labelled")


def with_usual_quotes(sentences: list[Sentence]) -> list[Sentence]:
    sentences = deepcopy(sentences)
    for index, sentence in enumerate(sentences):
        marks = dict(zip(QUOTES[0], QUOTES[index % len(QUOTES)], strict=True))
        sentence.forms = [marks.get(form, form) for form in sentence.forms]
        sentence.lemmas = [marks.get(lemma, lemma) for lemma in sentence.lemmas]
    return sentences


def with_abbreviations(sentences: list[Sentence]) -> list[Sentence]:
    rng = random.Random(0)
    copies = []
    for sentence in rng.sample(sentences, COPIES):
        starts = [i for i in range(len(sentence)) if not i or space_after(sentence.misc[i - 1])]
        names = [i for i in starts if sentence.xpos[i] == "NNP" and sentence.forms[i].istitle()]
        if places := names or [i for i in starts if sentence.forms[i].islower()]:
            at = rng.choice(places)
            added = rng.choice((BEFORE_NAMES if names else BEFORE_WORDS).split(",")).split()
            forms = [*sentence.forms[:at], *added, *sentence.forms[at:]]
            misc = [*sentence.misc[:at], *[MISSING] * len(added), *sentence.misc[at:]]
            copies.append(Sentence(forms, misc=misc))
    return copies


def write_cards(dev: list[Sentence]) -> None:
    for name, summary in SUMMARIES.items():
        scores = figures(dev, predict(nlpkit.load(name), dev, raw=True))
        Card(
            title=name,
            summary=summary,
            data=[TRAIN],
            scores={
                f"{m} on {DEV}, from raw text": scores[m] for m in MEASURES + MEASURES_OF_LINKS
            },
            command="python -m corpora.recipes.turkish",
            licence="Apache 2.0, as the treebank.",
            notes="Tags and labels are the treebank's own and not UD's. Link scores leave out "
            "punctuation and links inside words. The dev set chose the settings and the epochs. "
            "The tokenizer also saw training sentences with model-written abbreviations put in.",
        ).write(WEIGHTS / name)


def main() -> None:
    train, dev = with_usual_quotes(read_treebank(find(TRAIN))), read_treebank(find(DEV))
    options = Options().updated(SETTINGS)
    models = train_morphology(train, dev, options, tokenized=with_abbreviations(train))
    models["parser"] = train_parser(train, dev, options.parser, words="forms")
    unlexicalised = UnlexicalisedParser.train(train, Settings(hr=1), tagset="twt").to_stored()
    for name, parts in (("tr", models), ("tr-ig", {"parser": unlexicalised})):
        with atomic_folder(WEIGHTS / name) as folder:
            for component, stored in parts.items():
                stored.to_disk(folder / component)
    write_cards(dev)


if __name__ == "__main__":
    main()
