"""Notices that `doc.retokenize()` has changed the words, and drops what no longer fits them.

spaCy tells nobody, and leaves `user_data` as it was. So a Doc that has data about its words also
has its layout: the offsets at which its tokens began, and the end of the last.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import Any

from spacy.attrs import IDX, SENT_START
from spacy.tokens import Doc, Token

from nlpkit._spacing import is_blank
from nlpkit.docs._extras import (
    SENTENCE_STARTS,
    SOURCE,
    Extras,
    extras_by_offset,
    token_key,
    user_data,
)
from nlpkit.sentence import PROBABILITIES, probability

# The key of a token's extension, because `Doc.from_docs` warns of each Doc's that it discards.
LAYOUT = ("._.", "layout", 0, None)

Layout = Sequence[int]


def refit(doc: Doc) -> None:
    """Record the layout, after bringing the Doc's data into line with any change in it."""
    if not len(doc):
        return
    data = user_data(doc)
    new = (*doc.to_array(IDX).tolist(), doc[-1].idx + len(doc[-1]))
    old = tuple(data.get(LAYOUT) or new)
    data[LAYOUT] = new
    # A layout with another end is that of a Doc which this one was cut or joined from.
    if old != new and old[-1] == new[-1]:
        changed = {start for start, _ in {*pairwise(old)} ^ {*pairwise(new)}}
        _drop_extras(doc, old, changed)
        if data.get(SOURCE):
            data[SOURCE] = _moved_links(doc, old, new)


def _drop_extras(doc: Doc, old: Layout, changed: set[int]) -> None:
    by_offset = extras_by_offset(doc)
    stale = set(changed)
    for offset, extras in by_offset.items():
        if "multiword" in extras:
            first = bisect_left(old, offset)
            parts = old[first : first + extras["multiword"]["size"]]
            stale.update(() if changed.isdisjoint(parts) else parts)
    # The enhanced graph refers to words by number, so the whole sentence loses it.
    starts = sorted(offset for offset, extras in by_offset.items() if "comments" in extras)
    renumbered = {bisect_right(starts, offset) for offset in changed}
    for offset, extras in by_offset.items():
        keys = extras.keys() & {"comments", "remarks"} if offset in stale else set(extras)
        if bisect_right(starts, offset) in renumbered:
            keys -= {"deps", "empty_nodes"}
        user_data(doc)[token_key(offset)] = {key: extras[key] for key in extras if key in keys}


def _moved_links(doc: Doc, old: Layout, new: Layout) -> list[Any] | None:
    """A translation's sources, linked to the words that now hold the same characters."""
    text, sources = doc.text, user_data(doc)[SOURCE]
    before, after = (
        [start for start, end in pairwise(layout) if not is_blank(text[start:end])]
        for layout in (old, new)
    )
    flags = doc.to_array(SENT_START).tolist()
    starts = user_data(doc).get(SENTENCE_STARTS) or [
        offset for offset, flag in zip(new, flags, strict=False) if flag == 1
    ]
    edges = sorted({0, len(after), *(bisect_left(after, start) for start in starts)})
    if len(edges) - 1 != len(sources):
        return None
    before.append(new[-1])
    moved = []
    for (rows, links), (first, last) in zip(sources, pairwise(edges), strict=True):
        own = before[bisect_left(before, after[first]) :]
        pairs = {
            (i, word - first)
            for i, j in links
            if j + 1 < len(own)
            for word in range(bisect_right(after, own[j]) - 1, bisect_left(after, own[j + 1]))
            if word < last
        }
        moved.append([rows, [list(pair) for pair in sorted(pairs)]])
    return moved


def _get_extras(token: Token) -> Extras | None:
    doc, data = token.doc, user_data(token.doc)
    if layout := data.get(LAYOUT):
        end = doc[token.i + 1].idx if token.i + 1 < len(doc) else token.idx + len(token)
        if len(layout) != len(doc) + 1 or tuple(layout[token.i : token.i + 2]) != (token.idx, end):
            refit(doc)
    return data.get(token_key(token.idx))


def _set_extras(token: Token, extras: Extras | None) -> None:
    if LAYOUT in user_data(token.doc):
        _get_extras(token)  # Catches up with any change, which would otherwise drop the new value.
    else:
        refit(token.doc)
    user_data(token.doc)[token_key(token.idx)] = extras


def _get_probability(item: str, token: Token) -> float | None:
    extras = _get_extras(token) or {}
    return probability("|".join([*extras.get("items", ()), extras.get("misc", "")]), item)


for _item, _name in PROBABILITIES.items():
    Token.set_extension(_name, getter=partial(_get_probability, _item), force=True)
Token.set_extension("conllu", getter=_get_extras, setter=_set_extras, force=True)
