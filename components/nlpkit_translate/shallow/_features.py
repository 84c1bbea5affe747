"""Morphological features, kept as FEATS strings so that work on them can be cached."""

import sys
from collections.abc import Mapping
from functools import lru_cache

from nlpkit.sentence import MISSING

Changes = tuple[tuple[str, str], ...]

# A mark is a feature that rules and entries leave for later rules. It never reaches the output.
MARK = "@"
MARKED = "Yes"


@lru_cache(maxsize=50_000)
def parse(feats: str) -> Mapping[str, str]:
    items = (item.partition("=") for item in feats.split("|") if item != MISSING)
    return {name: value for name, _, value in items}


def join(features: Mapping[str, str]) -> str:
    names = sorted((name for name in features if features[name] != MISSING), key=str.lower)
    joined = "|".join(f"{n}={features[n]}" if features[n] else n for n in names)
    # The caches that are keyed by features compare shared strings by identity.
    return sys.intern(joined or MISSING)


@lru_cache(maxsize=50_000)
def update(feats: str, changes: Changes) -> str:
    """`feats` with new values, where `_` removes a feature."""
    return join({**parse(feats), **dict(changes)}) if changes else feats


@lru_cache(maxsize=50_000)
def without_marks(feats: str) -> str:
    return join({name: value for name, value in parse(feats).items() if name[:1] != MARK})
