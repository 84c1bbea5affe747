"""Columns of spaCy's keys as text."""

from collections.abc import Callable
from typing import Any

import numpy as np
from spacy.attrs import MORPH, ORTH, POS
from spacy.parts_of_speech import IDS
from spacy.strings import StringStore

from nlpkit.docs._feats import from_morph
from nlpkit.sentence import MISSING

POS_IDS = {name: int(value) for name, value in IDS.items() if name}
_POS_NAMES = {value: name for name, value in POS_IDS.items()}


def _decoder(strings: StringStore, attr: int) -> Callable[[int], str]:
    if attr == ORTH:
        return strings.__getitem__
    if attr == POS:
        return lambda key: _POS_NAMES.get(key, MISSING)
    if attr == MORPH:
        return lambda key: from_morph(strings[key] or MISSING)
    return lambda key: strings[key] or MISSING


def decode(strings: StringStore, attr: int, keys: Any) -> list[str]:
    """The texts of an array of keys, with `_` for a missing annotation."""
    if attr != ORTH and not np.count_nonzero(keys):
        return [MISSING] * len(keys)
    # Each type is decoded once, and its tokens share the string and so its hash.
    listed, text_of = keys.tolist(), _decoder(strings, attr)
    texts = {key: text_of(key) for key in {*listed}}
    return [texts[key] for key in listed]
