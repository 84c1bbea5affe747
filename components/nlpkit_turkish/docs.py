"""IGs on a Doc: `token._.igs` and `token._.head_ig`. Importing this module registers them."""

from collections.abc import Sequence

from spacy.tokens import Token

from nlpkit import InputError
from nlpkit.docs import Words
from nlpkit.sentence import MISSING, Sentence
from nlpkit_turkish.groups import IG, Notes, join_groups, misc_items, read_notes, set_groups

# The plugin points here for `fold`, so that whoever reads IG rows also gets the extensions.
from nlpkit_turkish.rows import fold

__all__ = ["fold"]


def read_sentences(words: Words, *, tags: bool = True) -> list[Sentence]:
    """The words as sentences with their IGs and without links."""
    words.check_lengths()
    misc = [MISSING if value is None else f"IGs={value}" for value in words.misc("IGs")]
    lemmas, upos, xpos, feats = (
        words.column(name) if tags else [] for name in ("lemmas", "upos", "xpos", "feats")
    )
    return [
        Sentence(words.forms[a:b], lemmas[a:b], upos[a:b], xpos[a:b], feats[a:b], misc=misc[a:b])
        for a, b in words.bounds
    ]


def write_groups(words: Words, sentences: Sequence[Sentence]) -> None:
    words.set_misc("IGs", [misc_items(misc)[0] for s in sentences for misc in s.misc])


def write_tags(words: Words, sentences: Sequence[Sentence]) -> None:
    write_groups(words, sentences)
    words.set(
        upos=[tag for sentence in sentences for tag in sentence.upos],
        xpos=[tag for sentence in sentences for tag in sentence.xpos],
        feats=[feats for sentence in sentences for feats in sentence.feats],
    )


def write_links(words: Words, sentences: Sequence[Sentence]) -> None:
    words.set_misc("HeadIG", [misc_items(misc)[1] for s in sentences for misc in s.misc])
    words.set_tree(
        [head for sentence in sentences for head in sentence.heads],
        [label for sentence in sentences for label in sentence.deprels],
    )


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
    columns = (words.column(name) for name in ("lemmas", "upos", "xpos", "feats"))
    misc = [MISSING if value is None else f"IGs={value}" for value in words.misc("IGs")]
    whole = Sentence(words.forms, *columns, misc=misc)  # type: ignore[arg-type, misc]
    set_groups(whole, word, igs)
    write_tags(words, [whole])
    words.set(lemmas=whole.lemmas)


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
