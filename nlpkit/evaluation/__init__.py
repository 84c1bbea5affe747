"""Scoring predictions against gold, as the CoNLL 2018 shared task defined it."""

from nlpkit.evaluation._bootstrap import Interval
from nlpkit.evaluation._compare import compare
from nlpkit.evaluation._predict import cross_validate, figures, predict
from nlpkit.evaluation._scores import Score, score

__all__ = ["Interval", "Score", "compare", "cross_validate", "figures", "predict", "score"]
