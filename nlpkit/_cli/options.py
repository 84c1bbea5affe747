"""The core's commands are moving to `nlpkit.options`."""

from nlpkit.options import *  # noqa: F403
