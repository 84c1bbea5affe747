"""The pieces of words, such as syllables or morphemes."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate, islice, pairwise
from typing import Any, Self

from spacy.tokens import Doc, Token

from nlpkit import InputError
from nlpkit.docs import Words, doc_passage, passage_doc
from nlpkit.passage import Layer, Passage
from nlpkit.views import OutputText

__all__ = ["Pieces", "add_pieces", "piece_spans", "store_pieces"]

Segment = Callable[[Sequence[str]], list[list[str]]]

_UNSAFE_IN_MISC = re.compile(r"[|+\\\s]")


def check_words(words: Sequence[str]) -> None:
    """A string is a sequence too, and each of its letters would pass for a word."""
    if isinstance(words, str):
        raise InputError("expected a list of words, such as `text.split()`, and got one string")


@dataclass(frozen=True)
class Pieces(Layer):
    """The layer that has each word's pieces. On a Doc, they are `token._.pieces`."""

    by_word: list[list[str]]

    def to_doc(self, doc: Doc) -> None:
        for index, pieces in zip(Words(doc).indices, self.by_word, strict=True):
            _set_pieces(doc[index], list(pieces))

    @classmethod
    def from_doc(cls, doc: Doc) -> Self | None:
        found = [_get_pieces(doc[index]) or [] for index in Words(doc).indices]
        return cls(found) if all(found) else None


def add_pieces(passages: Sequence[Passage], segment: Segment, *, item: str, separator: str) -> None:
    """Cut each word with `segment`, whose pieces must join back into it.

    They go to the layer `Pieces`, to MISC as `item=um+fana` where there are several, and to the
    `text` format with `separator` between them.
    """
    segmented = iter(segment([word for passage in passages for word in passage.written]))
    for passage in passages:
        words = list(islice(segmented, len(passage.gaps)))
        values = ["+".join(map(_escape, pieces)) if len(pieces) > 1 else None for pieces in words]
        shown = [
            separator.join(pieces) + gap for pieces, gap in zip(words, passage.gaps, strict=True)
        ]
        passage.set_misc(item, values)
        passage.set_layer(Pieces(words))
        passage.set_layer(OutputText(passage.opening + "".join(shown)))


def store_pieces(docs: Sequence[Doc], segment: Segment, *, item: str, separator: str) -> None:
    """As `add_pieces`, on Docs."""
    passages = list(map(doc_passage, docs))
    add_pieces(passages, segment, item=item, separator=separator)
    for passage, doc in zip(passages, docs, strict=True):
        passage_doc(passage, doc.vocab)


def _escape(piece: str) -> str:
    return _UNSAFE_IN_MISC.sub(lambda match: f"\\u{ord(match[0]):04X}", piece)


def _key(token: Token) -> Any:
    return ("._.", "pieces", token.idx, None)


def _get_pieces(token: Token) -> list[str] | None:
    """None also where the token has been merged or split since it was cut."""
    pieces = token.doc.user_data.get(_key(token))
    return list(pieces) if pieces and "".join(pieces) == token.text else None


def _set_pieces(token: Token, pieces: list[str] | None) -> None:
    token.doc.user_data[_key(token)] = pieces


Token.set_extension("pieces", getter=_get_pieces, setter=_set_pieces, force=True)


def piece_spans(token: Token) -> list[tuple[int, int]]:
    """Where the token's pieces lie in the Doc's text."""
    return list(pairwise(accumulate(map(len, token._.pieces or [token.text]), initial=token.idx)))
