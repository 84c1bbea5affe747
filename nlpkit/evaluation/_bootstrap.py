"""How far a difference between two systems could be the luck of the test set."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from nlpkit._errors import InputError

RESAMPLES = 1000

# For each test sentence, the counts that a score is made of.
Counts = Sequence[Sequence[float]]
Statistic = Callable[[list[float]], float]


@dataclass(frozen=True)
class Interval:
    """A difference, with its 95% interval."""

    value: float
    low: float
    high: float

    def leader(self, if_positive: str, if_negative: str) -> str:
        """Which system is ahead, unless the interval holds zero."""
        return if_positive if self.low > 0 else if_negative if self.high < 0 else "neither"


def ratio_of_sums(counts: list[float]) -> float:
    """A percentage, from what was right and what was counted."""
    return 100 * counts[0] / counts[1] if counts[1] else 0.0


def difference(
    first: Counts, second: Counts, statistic: Statistic = ratio_of_sums, *, seed: int = 0
) -> Interval:
    """`first` minus `second`, by the paired bootstrap: both are scored on the same resamples."""
    import numpy as np  # Late, as a command caps its threads first.

    if len(first) != len(second) or not len(first):
        raise InputError(f"cannot pair the scores of {len(first)} and {len(second)} sentences")
    sides, size = np.array([first, second], dtype=np.float64), len(first)

    def gap(times: np.ndarray) -> float:
        one, other = (times @ sides).tolist()
        return statistic(one) - statistic(other)

    rng = np.random.default_rng(seed)
    draws = (np.bincount(rng.integers(size, size=size), minlength=size) for _ in range(RESAMPLES))
    low, high = np.percentile([gap(times) for times in draws], [2.5, 97.5]).tolist()
    return Interval(gap(np.ones(size)), low, high)
