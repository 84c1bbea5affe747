"""The comments that open a document, with its metadata, and a paragraph."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

from nlpkit import metadata as meta
from nlpkit.sentence import Sentence


def own_fields(origin: Mapping[str, Any]) -> str | None:
    """The metadata that is still to be written: not that which came from the comments."""
    return None if origin.get("commented") else origin.get("fields")


def mark_borders(sentences: list[Sentence], origin: Mapping[str, Any], *, verbatim: bool) -> None:
    """Replace those of `sentences` that lack a comment.

    A file with no metadata of its own gets none, but for the name of a text among several.
    """
    fields, opens = own_fields(origin), origin.get("opens")
    if fields is not None or origin.get("paragraph"):
        pairs = enumerate(pairwise(() if verbatim else sentences), 1)
        later = [index for index, (before, _) in pairs if meta.ends_paragraph(before)]
        for index in [0, *later] if later or origin.get("paragraph") else ():
            sentences[index] = _opening_paragraph(sentences[index])
    if fields is None:
        if opens and not verbatim:
            sentences[0] = _opening_document(sentences[0], opens, {})
    elif opens is not None or meta.opens_document(sentences[0]):
        sentences[0] = _opening_document(sentences[0], opens or "", meta.as_text(fields))


def _opening_paragraph(sentence: Sentence) -> Sentence:
    if meta.opens_paragraph(sentence):
        return sentence
    own, others = _split_comments(sentence)
    return replace(sentence, comments=[*own, "# newpar", *others])


def _opening_document(sentence: Sentence, name: str, given: Mapping[str, str]) -> Sentence:
    own, others = _split_comments(sentence)
    known = meta.follow({}, own)
    if meta.opens_document(sentence) and given.items() <= known.items():
        return sentence
    metadata = {"id": " ".join(name.split()), **known, **given}
    return replace(sentence, comments=[*meta.as_comments(metadata), *others])


def _split_comments(sentence: Sentence) -> tuple[list[str], list[str]]:
    """Those about the document, and the others."""
    own = list(filter(meta.is_document_comment, sentence.comments))
    return own, [line for line in sentence.comments if line not in own]
