"""Columns of spaCy's keys as text.

Each component of a pipeline reads what the last one wrote, so recent columns are remembered. Each
is filed under its own keys, which are hashes of the texts, so none can go stale.
"""

from collections.abc import Callable, Sequence
from itertools import compress, filterfalse
from typing import Any

import numpy as np
from spacy.attrs import MORPH, ORTH, POS
from spacy.parts_of_speech import IDS
from spacy.strings import StringStore

from nlpkit.docs._feats import from_morph
from nlpkit.docs._text import is_blank
from nlpkit.sentence import MISSING

POS_IDS = {name: int(value) for name, value in IDS.items() if name}
_POS_NAMES = {value: name for name, value in POS_IDS.items()}
# Room for every column of the Docs that are in a pipeline at one time.
_REMEMBERED_ITEMS = 300_000
_BLANKS = -1


class _Recent(dict[tuple[int, bytes], Sequence[Any]]):
    items_held = 0

    def add(self, key: tuple[int, bytes], column: Sequence[Any]) -> None:
        size = len(key[1]) // 8 + 10
        if self.items_held + size > _REMEMBERED_ITEMS:
            self.clear()
            self.items_held = 0
        if size <= _REMEMBERED_ITEMS:
            self.items_held += size
            self[key] = column


_recent = _Recent()


def _decoder(strings: StringStore, attr: int) -> Callable[[int], str]:
    if attr == ORTH:
        return strings.__getitem__
    if attr == POS:
        return lambda key: _POS_NAMES.get(key, MISSING)
    if attr == MORPH:
        return lambda key: from_morph(strings[key] or MISSING)
    return lambda key: strings[key] or MISSING


def decode(strings: StringStore, attr: int, keys: Any) -> Sequence[str]:
    """The texts of an array of keys, with `_` for a missing annotation."""
    if attr != ORTH and not np.count_nonzero(keys):
        return (MISSING,) * len(keys)
    name = (attr, keys.tobytes())
    if (column := _recent.get(name)) is None:
        # Each type is decoded once, and its tokens share the string and so its hash.
        listed = keys.tolist()
        types = {*listed}
        texts = dict(zip(types, map(_decoder(strings, attr), types), strict=True))
        column = tuple(map(texts.__getitem__, listed))
        _recent.add(name, column)
    return column


def remember(attr: int, keys: Any, texts: Sequence[str]) -> None:
    """Note what `decode` would give for keys that have just been made."""
    _recent.add((attr, keys.tobytes()), tuple(texts))


def blank_places(keys: Any, texts: Sequence[str]) -> Sequence[int]:
    """Where the tokens with these ORTH keys and texts are whitespace."""
    name = (_BLANKS, keys.tobytes())
    if (places := _recent.get(name)) is None:
        blanks = {*filter(is_blank, {*filterfalse(str.isalnum, texts)})}
        places = tuple(
            compress(range(len(texts)), map(blanks.__contains__, texts) if blanks else ())
        )
        _recent.add(name, places)
    return places
