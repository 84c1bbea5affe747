"""What corrections are worth: selected sentences against random ones, at equal words."""

import random
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from statistics import fmean
from typing import Any

import nlpkit
from nlpkit import ConfigError
from nlpkit.bench import Run, difference, ratio_of_sums
from nlpkit.corpora import find
from nlpkit.evaluation import predict
from nlpkit.sentence import Sentence
from nlpkit_bench._commands import trees
from nlpkit_bench.parsing import las_counts
from nlpkit_parse.training import Source, retrain
from nlpkit_transfer.selection import select

_TOY_WORDS, _TOY_TRAINING = 60, {"epochs": 1, "min_steps": 0}

_Counts = list[tuple[int, int]]


def selection_curve(
    run: Run,
    *,
    pipeline: str | None = None,
    train: str | None = None,
    test: str | None = None,
    words: Sequence[int] = (1000, 2500, 4000),
    seeds: int = 3,
    training: Mapping[str, Any] | None = None,
) -> None:
    """The trees of `train` stand in for corrections. `training` has settings of `train --init`."""
    if not words or min(words) < 1 or seeds < 1:
        raise ConfigError(f"words and seeds: expected numbers from 1, got {list(words)}, {seeds}")
    start = nlpkit.load(pipeline or "hr-sl-transfer")
    lang = start.lang or "xx"
    pool = trees(run, train or find(f"ud/{lang}-train.conllu"), lang)
    if not train:
        pool = [s for s in pool if (s.comment("sent_id") or "").startswith("current")] or pool
    gold = trees(run, test or find(f"ud/{lang}-test.conllu"), lang)
    if run.toy:
        words, seeds, training = [_TOY_WORDS], 1, _TOY_TRAINING
    available = sum(map(len, pool))
    if min(words) < min(map(len, pool)) or max(words) > available:
        raise ConfigError(
            f"words: expected from {min(map(len, pool))} to the {available:,} that there are"
        )
    parsed = predict(nlpkit.load(pipeline or "hr-sl-transfer", confidence=True), pool)
    numbered = [replace(sentence, place=str(index)) for index, sentence in enumerate(parsed)]
    seed_values = range(run.seed, run.seed + seeds)

    def corrected(sentences: list[Sentence], seed: int) -> _Counts:
        settings = {**(training or {}), "seed": seed}
        nlp = retrain(start, [Source(sentences, lang)], settings=settings)
        return las_counts(gold, predict(nlp, gold))

    row = run.table(
        "LAS against the words corrected",
        *("Words", "Random", "Selected", "Gain, with its 95% interval"),
        *("Random, by seed", "Selected, by seed"),
        digits=1,
        note=f"One round, from {available:,} words. A seed changes the random draw and the "
        "training, and not the selection. The interval is over test sentences alone.",
    )
    before = _las(las_counts(gold, predict(start, gold)))
    row(0, before, before)
    by_chance, by_choice = [(0.0, before)], [(0.0, before)]
    for budget in sorted({*words}):
        chosen = [pool[int(each.place)] for each in select(numbered, words=budget)]
        drawn = [corrected(_drawn(pool, budget, seed), seed) for seed in seed_values]
        selected = [corrected(chosen, seed) for seed in seed_values]
        gain = difference(_summed(selected), _summed(drawn), seed=run.seed)
        by_chance.append((budget, fmean(map(_las, drawn))))
        by_choice.append((budget, fmean(map(_las, selected))))
        each = (", ".join(f"{_las(own):.1f}" for own in runs) for runs in (drawn, selected))
        row(budget, by_chance[-1][1], by_choice[-1][1], gain, *each)
    most, target = by_chance[-1]
    needed = _words_needed(by_choice, target)
    row = run.table("Words for the same LAS", "LAS", "Random", "Selected, interpolated", digits=1)
    row(target, most, f"over {most:,}" if needed is None else needed)
    series = {"Selected": by_choice, "Random": by_chance}
    run.plot("selection", "What corrections are worth", series, x="Words corrected", y="LAS")


def _drawn(pool: list[Sentence], words: int, seed: int) -> list[Sentence]:
    drawn = []
    for sentence in random.Random(seed).sample(pool, len(pool)):
        if len(sentence) <= words:
            drawn.append(sentence)
            words -= len(sentence)
    return drawn


def _summed(runs: list[_Counts]) -> list[list[int]]:
    """Each test sentence's counts over all the runs."""
    return [list(map(sum, zip(*counts, strict=True))) for counts in zip(*runs, strict=True)]


def _las(counts: _Counts) -> float:
    return ratio_of_sums([sum(column) for column in zip(*counts, strict=True)])


def _words_needed(curve: list[tuple[float, float]], target: float) -> int | None:
    """Where the line through the curve's points first reaches `target`."""
    if curve[0][1] >= target:
        return 0
    for (fewer, low), (more, high) in pairwise(curve):
        if high >= target:
            return round(fewer + (more - fewer) * (target - low) / (high - low))
    return None
