"""The pieces of words on a Doc, such as syllables or morphemes."""

import re
from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from typing import Any

from spacy.tokens import Doc, Token

from nlpkit import InputError
from nlpkit.docs import Words
from nlpkit.views import set_output_text

__all__ = ["piece_spans", "store_pieces"]

Segment = Callable[[Sequence[str]], list[list[str]]]

_UNSAFE_IN_MISC = re.compile(r"[|+\\\s]")


def check_words(words: Sequence[str]) -> None:
    """A string is a sequence too, and each of its letters would pass for a word."""
    if isinstance(words, str):
        raise InputError("expected a list of words, such as `text.split()`, and got one string")


def store_pieces(docs: Sequence[Doc], segment: Segment, *, item: str, separator: str) -> None:
    """Cut each word with `segment`, whose pieces must join back into it.

    They go to `token._.pieces`, to MISC as `item=um+fana` where there are several, and to the
    `text` format with `separator` between them.
    """
    views = [Words(doc) for doc in docs]
    tokens = [[words.doc[index] for index in words.indices] for words in views]
    segmented = iter(segment([token.text for in_doc in tokens for token in in_doc]))
    for words, in_doc in zip(views, tokens, strict=True):
        written = [token.text_with_ws for token in words.doc]
        values: list[str | None] = []
        for token, pieces in zip(in_doc, segmented, strict=False):
            token._.pieces = list(pieces)
            written[token.i] = separator.join(pieces) + token.whitespace_
            values.append("+".join(map(_escape, pieces)) if len(pieces) > 1 else None)
        words.set_misc(item, values)
        set_output_text(words.doc, "".join(written))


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
