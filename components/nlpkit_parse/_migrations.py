"""Brings stored tokenizers, taggers and parsers up to the present format."""

from dataclasses import replace

from nlpkit.storage import StoredModel, pack_data, unpack_data
from nlpkit_parse._features import END, START

# Format 1 told the kinds of word feature apart by their first character.
_MARKS = {"=": (START, END), "<": (START, ""), ">": ("", END), "~": ("", "")}


def _marked(feature: str) -> str:
    if feature == "root":
        return START + END
    return feature[1:].join(_MARKS[feature[0]]) if feature[0] in _MARKS else feature


def upgraded(stored: StoredModel, channel: str) -> StoredModel:
    """`stored` in format 2. `channel` is the input that holds its words, if it reads any."""
    if stored.version > 1:
        return stored
    features = unpack_data(stored.files["features.bin"])
    if channel in features:
        features[channel] = list(map(_marked, features[channel]))
    return replace(stored, version=2, files={**stored.files, "features.bin": pack_data(features)})
