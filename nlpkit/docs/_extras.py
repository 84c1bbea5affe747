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
`doc._.origin` is `Passage.origin`.
"""

from typing import Any

from spacy.tokens import Doc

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
