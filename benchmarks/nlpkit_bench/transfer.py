"""The transfer suite: scores for pairs of languages, and a parser's worth in target trees."""

import math
import random
from collections.abc import Sequence
from copy import deepcopy
from dataclasses import replace
from typing import Literal

import nlpkit
from nlpkit import ConfigError
from nlpkit.bench import Run, difference, ratio_of_sums
from nlpkit.corpora import find
from nlpkit.docs import raw_doc, to_sentences
from nlpkit.evaluation import predict
from nlpkit_bench._commands import text_lines, trees
from nlpkit_bench._selection_curve import selection_curve
from nlpkit_bench._transfer_pairs import Systems, score_pairs
from nlpkit_bench.parsing import las_counts
from nlpkit_parse.parser import Parser
from nlpkit_parse.training import ParserOptions, Source, train_parser

_OPTIONS = ParserOptions(
    hidden=78, layers=2, width=48, scorer_width=64, dropout=0.25, learning_rate=0.01, min_steps=0
)
# So few sentences would otherwise fill only a batch or two.
_FEWEST_STEPS, _MOST_EPOCHS = 300, 150
_TRANSFERRED_WORDS = 100_000
# Beside the transferred trees, the real ones are repeated until they are this share, or this often.
_REAL_SHARE, _MOST_COPIES = 0.5, 6
_TOY_BUDGET = 500
_PAIRS_SETTINGS = {"pairs", "split", "encoder", "teachers", "direct", "lemmas"}

__all__ = ["transfer"]


def transfer(
    run: Run,
    *,
    pipeline: str | None = None,
    train: str | None = None,
    test: str | None = None,
    text: str | None = None,
    sizes: Sequence[int] = (25, 100, 400, 1600, 5000),
    budget: int = 1_000_000,
    pairs: str | Sequence[str] | None = None,
    split: Literal["dev", "test"] = "test",
    encoder: str | None = None,
    teachers: str | None = None,
    direct: bool = True,
    lemmas: bool = True,
    words: Sequence[int] = (1000, 2500, 4000),
    seeds: int = 3,
) -> None:
    """Three parts: all of them, or only those whose settings are given.

    The table of pairs has `pairs`, which names some rows; `teachers`, the folder of cached
    teachers; and `direct` and `lemmas`, which say whether to fill those columns. The curve of
    target trees has the settings up to `budget`, and that of corrections `words` and `seeds`.
    """
    given = {*run.settings}
    table = bool(pairs or given & _PAIRS_SETTINGS)
    corrections = bool(given & {"words", "seeds"})
    own_data = bool(pipeline or train or test) and not corrections
    curve = bool(own_data or text or given & {"sizes", "budget"})
    everything = not (table or curve or corrections)
    if table or everything:
        score_pairs(run, pairs, split, Systems(encoder, teachers, direct, lemmas))
    if curve or everything:
        _curve(run, pipeline, train, test, text, sizes, budget)
    if corrections or everything:
        selection_curve(run, pipeline=pipeline, train=train, test=test, words=words, seeds=seeds)


def _curve(
    run: Run,
    pipeline: str | None,
    train: str | None,
    test: str | None,
    text: str | None,
    sizes: Sequence[int],
    budget: int,
) -> None:
    """Each parser reads up to `budget` words in training. All get the tags of `pipeline`."""
    if (train or test or text) and not (pipeline and train and test and text):
        raise ConfigError("for your own data give all of --pipeline, --train, --test and --text")
    if not sizes or min(sizes) < 1:
        raise ConfigError(f"sizes: expected numbers of trees from 1, got {list(sizes)}")
    nlp = nlpkit.load(pipeline or "hr-sl-transfer")
    lang = nlp.lang or "xx"
    real = trees(run, train or find(f"ud/{lang}-train.conllu"), lang)
    gold = trees(run, test or find(f"ud/{lang}-test.conllu"), lang)
    random.Random(run.seed).shuffle(real)
    known = {"".join(sentence.forms) for sentence in (*real, *gold)}
    lines = text_lines(run, text or find(f"raw/{lang}.txt"), lang)
    unseen = (line for line in lines if "".join(line.split()) not in known)
    transferred, words = [], 0
    for doc in nlp.pipe(raw_doc(nlp.vocab, line, one_sentence=True) for line in unseen):
        transferred += to_sentences(doc)
        if (words := words + len(doc)) >= _TRANSFERRED_WORDS:
            break
    tagged = predict(nlp, gold)

    def counts(sources: list[Source]) -> list[tuple[int, int]]:
        parser = _train(sources, _TOY_BUDGET if run.toy else budget, run.seed)
        parsed = deepcopy(tagged)
        parser.parse(parsed)
        return las_counts(gold, parsed)

    row = run.table(
        "LAS against the number of target trees",
        *("Target trees", "Those alone", "With transfer", "Gain, with its 95% interval"),
        digits=1,
        note=f"Small parsers. Transfer adds {words:,} words that the transferred pipeline parsed.",
    )
    start = _las(counts([Source(transferred, lang)]))
    row(0, None, start)
    series: dict[str, list[tuple[float, float]]] = {"With transfer": [(0, start)], "Without": []}
    for size in sorted({min(size, len(real)) for size in sizes}):
        own = real[:size]
        copies = min(_MOST_COPIES, math.ceil(_REAL_SHARE * words / sum(map(len, own))))
        alone = counts([Source(own, lang)])
        both = counts(
            [Source(own * max(copies, 1), lang), Source(transferred, lang, "transferred")]
        )
        row(size, _las(alone), _las(both), difference(both, alone, seed=run.seed))
        series["With transfer"].append((size, _las(both)))
        series["Without"].append((size, _las(alone)))
    run.plot("curve", "What transfer is worth", series, x="Target trees", y="LAS")


def _las(counts: list[tuple[int, int]]) -> float:
    return ratio_of_sums([sum(column) for column in zip(*counts, strict=True)])


def _train(sources: list[Source], budget: int, seed: int) -> Parser:
    words = sum(len(sentence) for source in sources for sentence in source.sentences)
    epochs = min(math.ceil(budget / max(words, 1)), _MOST_EPOCHS)
    batch_size = min(_OPTIONS.batch_size, max(100, epochs * words // _FEWEST_STEPS))
    options = replace(_OPTIONS, epochs=epochs, batch_size=batch_size, seed=seed)
    return Parser(train_parser(sources, (), options))
