"""Statistical translation from a small bitext: the four methods of Agić et al. (2014)."""

from nlpkit_translate.statistical._model import METHODS, StatisticalModel

__all__ = ["METHODS", "StatisticalModel"]
