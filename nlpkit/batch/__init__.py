"""`nlpkit run` as a function: files through a pipeline, in order and in constant memory."""

from nlpkit.batch._job import annotate
from nlpkit.batch._run import Summary, run

__all__ = ["Summary", "annotate", "run"]
