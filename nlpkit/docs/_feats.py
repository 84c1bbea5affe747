"""FEATS strings to and from spaCy's morphology, which takes only well-formed, unrepeated pairs."""

from functools import lru_cache

from nlpkit.sentence import MISSING


@lru_cache(maxsize=16384)
def to_morph(feats: str) -> str:
    """The part of `feats` that spaCy can hold, in its order."""
    values: dict[str, set[str]] = {}
    for pair in feats.split("|"):
        name, _, value = pair.partition("=")
        if name and value and "=" not in value:
            values.setdefault(name, set()).update(value.split(","))
    pairs = (f"{name}={','.join(sorted(value))}" for name, value in values.items())
    return "|".join(sorted(pairs)) or MISSING


@lru_cache(maxsize=16384)
def from_morph(morph: str) -> str:
    """UD orders features without regard to case, so `Number` precedes `NumType`."""
    return "|".join(sorted(morph.split("|"), key=str.lower)) or MISSING
