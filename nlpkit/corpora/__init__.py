"""The public corpora that models learn from, and the local copies of them."""

import os
from pathlib import Path

from nlpkit._errors import InputError

__all__ = ["cache_folder", "data_folder", "find"]


def cache_folder() -> Path:
    """nlpkit's part of the user's cache."""
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "nlpkit"


def data_folder() -> Path:
    """Where corpora are kept: `NLPKIT_DATA`, or else the user's cache."""
    if folder := os.environ.get("NLPKIT_DATA"):
        return Path(folder).expanduser()
    return cache_folder()


def find(name: str) -> Path:
    """The local copy of a corpus file, such as `ud/hr-train.conllu`."""
    path = data_folder() / name
    if not path.exists():
        raise InputError(
            f"{path}: no such corpus file; set NLPKIT_DATA to the folder that holds {name}, "
            "make it with `nlpkit corpora prepare`, or see `nlpkit corpora` for its source"
        )
    return path
