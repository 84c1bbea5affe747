"""The settings of a plugin's command: read from `--config` and `--set`, and checked."""

import configparser
import json
import os
import shlex
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Annotated, Any

from annotated_types import Ge, Interval

from nlpkit._checking import check_fields, with_settings
from nlpkit._errors import ConfigError
from nlpkit._pipeline.config import parse_settings
from nlpkit._pipeline.syntax import tidy
from nlpkit.files import read_text
from nlpkit.options import Threads

__all__ = [
    "Count",
    "Positive",
    "Share",
    "Threads",
    "check_fields",
    "command_line",
    "default_threads",
    "read_settings",
    "with_settings",
]

Count = Annotated[int, Ge(0)]
"""An integer from 0, for `check_fields`."""
Positive = Annotated[int, Ge(1)]
"""An integer from 1."""
Share = Annotated[float, Interval(ge=0, le=1)]
"""A number from 0 to 1."""

# Our networks are too small to keep more busy.
_MOST_THREADS = 4


def default_threads() -> int:
    """The cores that this process may use. Threads that wait for a core slow training many-fold."""
    if (asked := os.environ.get("OMP_NUM_THREADS", "")).isdecimal() and int(asked):
        return int(asked)
    allowed = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(_MOST_THREADS, allowed or 1)


def read_settings(config: Path | None, items: Iterable[str]) -> dict[str, Any]:
    """The file's settings by `section.key`, and over them the `key=value` items."""
    parser = configparser.ConfigParser(interpolation=None, inline_comment_prefixes=["#"])
    try:
        parser.read_string(tidy(read_text(config)) if config else "", "the file")
    except configparser.Error as error:
        cause = " ".join(str(error).split())
        raise ConfigError(f"{config}: not a valid config: {cause[:500]}") from error
    stored = [f"{name}.{k}={v}" for name in parser.sections() for k, v in parser[name].items()]
    return parse_settings([*stored, *items])


def command_line(arguments: Iterable[object], settings: Mapping[str, Any]) -> str:
    """The command to show on a card. A card travels with its model, so it omits local folders."""
    words = [
        word.name if isinstance(word, Path) and word.is_absolute() else str(word)
        for word in arguments
    ]
    for key, value in settings.items():
        words += ["--set", f"{key}={value if isinstance(value, str) else json.dumps(value)}"]
    return shlex.join(["nlpkit", *words])
