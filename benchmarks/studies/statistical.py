"""Quality and speed of the four statistical translators, between Croatian and Slovene."""

import time
from collections.abc import Sequence
from functools import cache

from sacrebleu.metrics.chrf import CHRF

import nlpkit
from nlpkit.bench import Run
from nlpkit.corpora import find
from nlpkit.docs import Words
from nlpkit.files import read_lines
from nlpkit.sentence import Sentence
from nlpkit_translate.statistical import METHODS, StatisticalModel

# Speed is measured on this many sentences of raw source text.
SPEED_SENTENCES = 2000


@cache
def tokenised(name: str, lang: str) -> list[list[str]]:
    make_doc = nlpkit.load(lang, exclude=["tagger", "lemmatizer", "parser"]).make_doc
    return [Words(make_doc(line)).forms for line in read_lines(find(name))]


def bitext(split: str, source: str, target: str) -> list[tuple[list[str], list[str]]]:
    sides = (tokenised(f"bitext/hr-sl.{split}.{lang}", lang) for lang in (source, target))
    return list(zip(*sides, strict=True))


def translate(model: StatisticalModel, method: str, text: Sequence[list[str]]) -> list[list[str]]:
    translations = model.translator(method).translate(map(Sentence, text))
    return [translation.target.forms for translation in translations]


def report(run: Run, source: str, target: str) -> None:
    pairs, dev = bitext("train", source, target), bitext("dev", source, target)
    target_text = tokenised(f"raw/{target}.txt", target)
    speed_text = tokenised(f"raw/{source}.txt", source)[:SPEED_SENTENCES]
    inputs = tokenised(f"bitext/hr-sl.test.{source}", source)
    references = list(read_lines(find(f"bitext/hr-sl.test.{target}")))

    def chrf(outputs: Sequence[list[str]]) -> float:
        # chrF ignores spaces, so the tokens need no joining up.
        return float(CHRF().corpus_score([" ".join(x) for x in outputs], [references]).score)

    start = time.process_time()
    trained = StatisticalModel.train(
        pairs, target_text, dev=dev, source_lang=source, target_lang=target
    )
    note = f"Training and tuning took {time.process_time() - start:.0f} CPU seconds."
    columns = ("Method", "chrF", "Words a CPU second")
    row = run.table(f"{source} to {target}", *columns, digits=1, note=note)
    row("Copying the source", chrf(inputs))
    stored = trained.to_stored()
    for method in METHODS:
        # A fresh model, so that no method gains from the options that another has cached.
        model = StatisticalModel.from_stored(stored)
        start = time.process_time()
        translate(model, method, speed_text)
        rate = sum(map(len, speed_text)) / (time.process_time() - start)
        row(method, chrf(translate(model, method, inputs)), round(rate))


def methods(run: Run) -> None:
    report(run, "hr", "sl")
    report(run, "sl", "hr")
