"""What a Doc has no slot for. It is plain data in `user_data`, so DocBin and workers keep it.

`token._.conllu` is None or a dict with some of these keys:

    form, upos, feats, deprel   the column, where spaCy's own slot cannot hold it exactly
    deps, misc                  the column, where it is more than the spacing implies
    items                       MISC items that components have added
    own_head                    the file makes the word its own head, which to spaCy is a root
    own_label                   the label `ROOT` is the scheme's, and not spaCy's name for `root`
    multiword                   on a range's first word: `size`, `form`, `misc` and `columns`
    comments, empty_nodes       on the first word of a sentence that is kept verbatim
    remarks                     on the first word of any other: comments that steps have added

`doc._.sentence_starts` lists character offsets where spaCy would derive other sentences from the
heads: under several roots, or a partial tree. `doc._.raw` marks text that awaits its tokenizer.
`doc._.origin` is `Passage.origin`, and `doc._.document_metadata` a view of its `fields`.
"""

import json
from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

from spacy.tokens import Doc

from nlpkit.metadata import is_document_comment

Extras = dict[str, Any]

Doc.set_extension("sentence_starts", default=None, force=True)
Doc.set_extension("raw", default=None, force=True)
Doc.set_extension("origin", default=None, force=True)

# spaCy's own keys for these extensions. Going through `._` costs microseconds a token.
SENTENCE_STARTS = ("._.", "sentence_starts", None, None)
RAW = ("._.", "raw", None, None)
ORIGIN = ("._.", "origin", None, None)
SOURCE = ("._.", "source", None, None)


def token_key(offset: int) -> tuple[str, str, int, None]:
    return ("._.", "conllu", offset, None)


def user_data(doc: Doc) -> dict[Any, Any]:
    """`doc.user_data`, whose keys spaCy's stubs take for strings."""
    return doc.user_data


def extras_by_offset(doc: Doc) -> dict[int, Extras]:
    return {
        key[2]: value
        for key, value in user_data(doc).items()
        if value and isinstance(key, tuple) and key[:2] == ("._.", "conllu")
    }


def _get_metadata(doc: Doc) -> Mapping[str, Any]:
    # Read-only, since a change to a copy would be lost without a word.
    return MappingProxyType(json.loads((user_data(doc).get(ORIGIN) or {}).get("fields", "{}")))


def _set_metadata(doc: Doc, metadata: Mapping[str, Any]) -> None:
    origin = dict(user_data(doc).get(ORIGIN) or {})
    first = user_data(doc).get(token_key(0)) or {}
    if outdated := list(filter(is_document_comment, first.get("comments", ()))):
        kept = [line for line in first["comments"] if line not in outdated]
        user_data(doc)[token_key(0)] = {**first, "comments": kept}
    if outdated or "fields" not in origin:
        origin.setdefault("opens", "")
    origin.pop("commented", None)
    user_data(doc)[ORIGIN] = {**origin, "fields": json.dumps(dict(metadata), default=str)}


# Not plain `metadata`, which many programs register for themselves.
Doc.set_extension("document_metadata", getter=_get_metadata, setter=_set_metadata, force=True)
