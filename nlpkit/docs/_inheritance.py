"""What a new Doc takes over from the one whose place it takes."""

from collections.abc import Iterable
from typing import Any

from spacy.tokens import Doc, Span, SpanGroup
from spacy.util import filter_spans

from nlpkit._spacy_patches import copy_context
from nlpkit.docs._extras import ORIGIN, user_data

# The extensions that describe a Doc's tokens and sentences, which the new Doc has its own of.
_OF_THE_TOKENS = ("conllu", "layout", "raw", "sentence_starts")


def inherit(doc: Doc, old: Doc, *, same_text: bool) -> None:
    """A translation keeps what is about the whole document. The same text keeps spans too."""
    for key, value in user_data(old).items():
        extension = _extension(key)
        if extension is None or key == ORIGIN or (same_text and extension not in _OF_THE_TOKENS):
            user_data(doc).setdefault(key, value)
    doc.cats = {**old.cats, **doc.cats}
    copy_context(doc, old)
    if same_text:
        if old.ents:
            doc.set_ents(filter_spans(_moved(old.ents, doc)))
        for name, group in old.spans.items():
            doc.spans[name] = SpanGroup(doc, name=name, attrs=group.attrs, spans=_moved(group, doc))


def _extension(key: Any) -> Any:
    return key[1] if isinstance(key, tuple) and key[:1] == ("._.",) else None


def _moved(spans: Iterable[Span], doc: Doc) -> list[Span]:
    moved = (
        doc.char_span(
            s.start_char, s.end_char, s.label_, s.kb_id_, span_id=s.id_, alignment_mode="expand"
        )
        for s in spans
    )
    return [span for span in moved if span is not None]
