"""Morphological features, kept as FEATS strings so that work on them can be cached."""

import sys
from collections.abc import Mapping

from nlpkit.memo import Memo
from nlpkit.sentence import MISSING

Changes = tuple[tuple[str, str], ...]

# A mark is a feature that rules and entries leave for later rules. It never reaches the output.
MARK = "@"
MARKED = "Yes"


def _parse(feats: str) -> Mapping[str, str]:
    items = (item.partition("=") for item in feats.split("|") if item != MISSING)
    return {name: value for name, _, value in items}


def join(features: Mapping[str, str]) -> str:
    names = sorted((name for name in features if features[name] != MISSING), key=str.lower)
    joined = "|".join(f"{n}={features[n]}" if features[n] else n for n in names)
    # The caches that are keyed by features compare shared strings by identity.
    return sys.intern(joined or MISSING)


def _update(feats: str, changes: Changes) -> str:
    return join({**parsed[feats], **dict(changes)}) if changes else feats


parsed = Memo(_parse)
# `updated[feats, changes]` is `feats` with new values, where `_` removes a feature.
updated = Memo.of_arguments(_update)


def with_features(feats: str, /, **values: str) -> str:
    """The FEATS string `feats` with these values, where `_` removes a feature."""
    return updated[feats, tuple(values.items())]


def without_marks(feats: str) -> str:
    return updated[feats, tuple([(name, MISSING) for name in parsed[feats] if name[:1] == MARK])]
