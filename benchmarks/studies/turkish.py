"""The experiments of Eryiğit and Oflazer on METU-Sabancı, and two studies of `tr`.

`neural` takes half an hour.
"""

import statistics
import time
import unicodedata
from collections.abc import Callable, Sequence
from copy import deepcopy
from dataclasses import replace
from functools import cache, partial
from typing import Any

import nlpkit
from nlpkit.bench import Run
from nlpkit.corpora import find
from nlpkit.docs import to_doc
from nlpkit.evaluation import figures, predict
from nlpkit.sentence import Sentence
from nlpkit_turkish import learners
from nlpkit_turkish.groups import IG, groups_of, set_groups
from nlpkit_turkish.measures import score
from nlpkit_turkish.rows import clear, to_rows
from nlpkit_turkish.treebank import read_treebank

FOLDS = 10
CONTEXTS = {
    "None": {"dl": 0, "dr": 0},
    "Dl=1": {"dl": 1, "dr": 0},
    "Dl=1 Dr=1": {"dl": 1, "dr": 1},
    "Hl=1 Hr=1": {"dl": 0, "dr": 0, "hl": 1, "hr": 1},
    "Both": {"dl": 1, "dr": 1, "hl": 1, "hr": 1},
}
# IG-to-IG without punctuation in Table 1 of Eryiğit and Oflazer (2006), in the order of CONTEXTS.
PAPER = {
    1: (71.0, 71.1, 72.5, 65.5, 72.6),
    2: (71.9, 72.7, 73.1, 57.6, 72.2),
    3: (72.6, 72.6, 73.5, 55.1, 72.4),
}
MEASURES = (
    "IG-to-IG",
    "IG-to-IG with punctuation",
    "IG-to-IG labelled",
    "Word-to-word",
    "Whole sentences",
    "Whole sentences with punctuation",
)
Learner = Callable[[Sequence[Sentence]], learners.Predictor]


@cache
def metu() -> list[Sentence]:
    return read_treebank(find("turkish/metu-sabanci.xml"))


def goes_right(sentence: Sentence) -> bool:
    """Whether all links go right and none cross."""
    links = [(word, head) for word, head in enumerate(sentence.heads, 1) if head]
    crossing = any(a < c < b < d for a, b in links for c, d in links)
    return not crossing and all(word < head for word, head in links)


def untreed(sentences: Sequence[Sentence]) -> list[Sentence]:
    return [replace(clear(each, keep_tags=True), heads=[], deprels=[]) for each in sentences]


def by_folds(learn: Learner, gold: Sequence[Sentence]) -> list[str]:
    """The folds are those of `nlpkit evaluate --folds`."""
    runs = []
    for fold in range(FOLDS):
        parse = learn([each for index, each in enumerate(gold) if index % FOLDS != fold])
        runs.append(score(gold[fold::FOLDS], parse(untreed(gold[fold::FOLDS]))))
    columns = [[run[measure] for run in runs] for measure in MEASURES]
    return [f"{statistics.fmean(c):.1f} ± {statistics.stdev(c) / FOLDS**0.5:.1f}" for c in columns]


def unlexicalised(**settings: Any) -> Learner:
    return partial(learners.unlexicalised, **settings)


def table1(run: Run) -> None:
    subset = [sentence for sentence in metu() if goes_right(to_rows(sentence)[0])]
    row = run.table(f"{len(subset):,} sentences", "Parser", "Paper", *MEASURES, digits=1)
    row("Next word, first IG", 63.9, *by_folds(learners.next_first, subset))
    row("Next word, last IG", 62.2, *by_folds(learners.next_last, subset))
    for model, published in PAPER.items():
        for (name, context), paper in zip(CONTEXTS.items(), published, strict=True):
            learn = unlexicalised(model=model, leftward=False, **context)
            row(f"Model {model}, {name}", paper, *by_folds(learn, subset))
    wider = list(filter(goes_right, metu()))
    name = f"Model 3, Dl=1 Dr=1, {len(wider):,} sentences whose links do not cross as words"
    row(name, "", *by_folds(unlexicalised(leftward=False), wider))


def all_sentences(run: Run) -> None:
    row = run.table(f"{len(metu()):,} sentences", "Parser", "Paper", *MEASURES, digits=1)
    row("Next word, first IG", 56.0, *by_folds(learners.next_first, metu()))
    row(
        "Model 3, Dl=1 Dr=1, no leftward rules",
        "",
        *by_folds(unlexicalised(leftward=False), metu()),
    )
    row("Model 3, Dl=1 Dr=1", "", *by_folds(unlexicalised(), metu()))
    row("Model 3, Dl=1 Dr=1 Hr=1", 72.1, *by_folds(unlexicalised(hr=1), metu()))


def neural(run: Run) -> None:
    row = run.table(f"{len(metu()):,} sentences", "Parser", "Paper", *MEASURES, digits=1)
    for words in ("roots", "none"):
        paper = "76.0 (SVM)" if words == "roots" else ""
        row(
            f"Neural, words={words}",
            paper,
            *by_folds(partial(learners.neural, words=words), metu()),
        )


def retyped(sentences: Sequence[Sentence], retype: Callable[[str], str]) -> list[Sentence]:
    copies = deepcopy(list(sentences))
    for sentence in copies:
        for index, word in enumerate(groups_of(sentence)):
            igs = [IG(retype(ig.form), *ig[1:]) for ig in word]
            sentence.forms[index] = "".join(ig.form for ig in igs)
            set_groups(sentence, index, igs)
    return copies


def capitals(text: str) -> str:
    return text.replace("i", "İ").upper()


def without_diacritics(text: str) -> str:
    letters = unicodedata.normalize("NFD", text.replace("ı", "i"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter)) or text


def typing(run: Run) -> None:
    gold = read_treebank(find("turkish/twt-test.conllu"))
    shown = ["Tokens", "Sentences", "IGs F1", "IGs with all tags F1", "Lemmas"]
    shown += ["Word-to-word", "IG-to-IG", "IG-to-IG labelled"]
    row, nlp = run.table("tr, from raw text", "Typed", *shown, digits=1), nlpkit.load("tr")
    for way, retype in {"in capitals": capitals, "without diacritics": without_diacritics}.items():
        sentences = retyped(gold, retype)
        row(way, *map(figures(sentences, predict(nlp, sentences, raw=True)).get, shown))


def cpu_seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def speed(run: Run) -> None:
    gold = read_treebank(find("turkish/twt-train.conllu"))
    words, tagged = sum(map(len, gold)), untreed(gold)
    row = run.table(f"twt-train, {words:,} words", "Work", "CPU seconds", "Words/s")

    def timed(name: str, work: Callable[[], object]) -> None:
        seconds = cpu_seconds(work)
        row(name, seconds, round(words / seconds))

    timed("Unlexicalised parser: training", lambda: learners.unlexicalised(gold, hr=1))
    parse = learners.unlexicalised(gold, hr=1)
    parse(tagged[:1])
    timed("Unlexicalised parser: tagged sentences", lambda: parse(tagged))
    for name in ("tr-ig", "tr"):
        nlp = nlpkit.load(name, keep="tags")
        docs = [to_doc(nlp.vocab, [sentence]) for sentence in untreed(gold)]
        timed(f"`{name}`: tagged Docs", partial(list, nlp.pipe(docs)))
