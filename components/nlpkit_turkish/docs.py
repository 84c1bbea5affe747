"""IGs on a Doc: `token._.igs` and `token._.head_ig`. Importing this module registers them."""

from collections.abc import Sequence

from spacy.tokens import Token

from nlpkit import InputError
from nlpkit.docs import Words, doc_passage, passage_doc
from nlpkit.sentence import MISSING
from nlpkit_turkish.groups import IG, Notes, join_groups, misc_items, read_notes, set_groups

# The plugin points here for `fold`, so that whoever reads IG rows also gets the extensions.
from nlpkit_turkish.rows import fold

__all__ = ["fold"]


def _notes(token: Token) -> Notes:
    # `Words` reads the whole Doc, which is too slow for one token.
    extras = token._.conllu or {}
    return read_notes("|".join([extras.get("misc", MISSING), *extras.get("items", ())]))


def _get_igs(token: Token) -> tuple[IG, ...]:
    extras = token._.conllu or {}
    pos, feats = token.pos_ or extras.get("upos"), extras.get("feats", str(token.morph))
    columns = (extras.get("form", token.text), token.lemma_, pos, token.tag_, feats)
    return join_groups(IG(*(value or MISSING for value in columns)), _notes(token).stems)


def _set_igs(token: Token, igs: Sequence[IG]) -> None:
    words, word = _locate(token)
    if (
        not igs
        or "".join(ig.form for ig in igs) not in (words.forms[word], MISSING)
        or not igs[-1].form
    ):
        raise InputError(f"the forms of the IGs must spell the word '{token.text}'")
    passage = doc_passage(token.doc)
    for sentence, (start, end) in zip(passage.sentences, words.bounds, strict=True):
        if start <= word < end:
            set_groups(sentence, word - start, igs)
    passage.set_misc("IGs", [misc_items(misc)[0] for misc in passage.column("misc")])
    passage_doc(passage, token.vocab)


def _get_head_ig(token: Token) -> int | None:
    if token.head.i == token.i:
        return None
    last, named = len(_notes(token.head).stems or ()), _notes(token).head_ig
    return last if named is None else min(named, last)


def _set_head_ig(token: Token, index: int) -> None:
    count = len(_get_igs(token.head))
    if not 0 <= index < count:
        raise InputError(f"the head '{token.head.text}' has IGs 0 to {count - 1}, and no {index}")
    words, word = _locate(token)
    values = words.misc("HeadIG")
    values[word] = str(index + 1) if count > 1 else None
    words.set_misc("HeadIG", values)


def _locate(token: Token) -> tuple[Words, int]:
    words = Words(token.doc)
    if token.i not in words.indices:
        raise InputError(f"token {token.i} is whitespace, which has no IGs")
    return words, words.indices.index(token.i)


Token.set_extension("igs", getter=_get_igs, setter=_set_igs, force=True)
Token.set_extension("head_ig", getter=_get_head_ig, setter=_set_head_ig, force=True)
