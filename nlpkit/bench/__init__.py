"""The benchmark harness: what a suite reports to, times with and compares by."""

from nlpkit.bench._run import Row, Run
from nlpkit.bench._timing import Usage, in_alternation, measure
from nlpkit.evaluation._bootstrap import Interval, difference, ratio_of_sums

__all__ = [
    "Interval",
    "Row",
    "Run",
    "Usage",
    "difference",
    "in_alternation",
    "measure",
    "ratio_of_sums",
]
