"""Two systems on one gold file: the difference in each measure, with its interval."""

from collections.abc import Sequence
from dataclasses import astuple

from nlpkit.evaluation._bootstrap import Interval, difference
from nlpkit.evaluation._scores import Score, scores_by_sentence
from nlpkit.sentence import Sentence


def compare(
    gold: Sequence[Sentence],
    first: Sequence[Sentence],
    second: Sequence[Sentence],
    *,
    lang: str | None = None,
    seed: int = 0,
) -> dict[str, Interval]:
    """The F1 of `first` minus that of `second`, for each measure that has gold.

    The intervals come from a paired bootstrap over the gold sentences, so the systems may cut
    words and sentences as they like.
    """
    one, other = (scores_by_sentence(gold, system, lang=lang) for system in (first, second))
    return {
        name: difference(_counts(one[name]), _counts(other[name]), _f1, seed=seed) for name in one
    }


def _counts(scores: list[Score]) -> list[tuple[int, ...]]:
    return list(map(astuple, scores))


def _f1(counts: list[float]) -> float:
    return Score(*map(round, counts)).f1
