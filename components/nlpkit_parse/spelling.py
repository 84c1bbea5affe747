"""The former home of `nlpkit.spelling`."""

from nlpkit.spelling import INVISIBLE as INVISIBLE
from nlpkit.spelling import Spelling

__all__ = ["Spelling"]
