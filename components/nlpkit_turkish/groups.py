"""Inflectional groups (IGs), and how a word-level sentence holds them.

A word's LEMMA is its root, and its tags are those of its last IG, which decides its role. MISC
holds the rest, so that whatever keeps MISC (DocBin, worker processes, CoNLL-U) keeps the IGs:

    IGs=ev;NOUN;NN;Case=Bare^len;VERB;VB;Derivation=Acq    the IGs before the last
    HeadIG=2                                               the IG of the head, counted from 1
"""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple
from urllib.parse import unquote

from nlpkit import InputError
from nlpkit.sentence import MISSING, Sentence

__all__ = ["IG", "groups_of", "head_groups", "set_groups", "set_links"]

# The value of `IGs` on a word that is known to be one IG, as opposed to one not yet analysed.
UNCUT = "-"
_RESERVED = re.compile(r"[%;^,\s]")


class IG(NamedTuple):
    """One inflectional group. Only the first of a word has a lemma, which is the word's root.

    Where a source does not say which letters belong to which IG, as in METU-Sabancı, the last IG
    has the whole word as its form and the others have an empty one.
    """

    form: str
    lemma: str = MISSING
    pos: str = MISSING
    tag: str = MISSING
    feats: str = MISSING


class Stem(NamedTuple):
    """An IG that is not the last of its word, as MISC stores it.

    The last three fields are empty unless the IG came from a row that departs from the usual.
    """

    form: str
    pos: str
    tag: str
    feats: str
    label: str = ""
    next_lemma: str = ""
    misc: str = ""


class Notes(NamedTuple):
    """A word's MISC, taken apart. `stems` is None if the word has not been analysed."""

    stems: tuple[Stem, ...] | None = None
    head_ig: int | None = None
    rest: str = MISSING

    def to_misc(self) -> str:
        items = [] if self.rest == MISSING else [self.rest]
        if self.stems is not None:
            items.append("IGs=" + ("^".join(map(_encode, self.stems)) or UNCUT))
        if self.head_ig is not None:
            items.append(f"HeadIG={self.head_ig + 1}")
        return "|".join(items) or MISSING


@lru_cache(maxsize=1 << 15)
def _encode(stem: Stem) -> str:
    escaped = (_RESERVED.sub(_escape, value).replace("|", ",") for value in stem)
    return ";".join(escaped).rstrip(";")


def _escape(match: re.Match[str]) -> str:
    return "".join(f"%{byte:02X}" for byte in match[0].encode())


def _decode(text: str) -> Stem:
    values = [unquote(value.replace(",", "|")) for value in text.split(";")]
    if not 4 <= len(values) <= len(Stem._fields):
        raise InputError(f"'{text}' in the MISC item IGs is not of the form form;pos;tag;features")
    return Stem(*values)


@lru_cache(maxsize=1 << 15)
def read_notes(misc: str) -> Notes:
    stems, head_ig, rest = None, None, []
    for item in misc.split("|"):
        key, _, value = item.partition("=")
        if key == "IGs":
            stems = () if value == UNCUT else tuple(map(_decode, value.split("^")))
        elif key == "HeadIG":
            if not value.isdecimal() or int(value) < 1:
                raise InputError(f"HeadIG in MISC must be a number from 1, not '{value}'")
            head_ig = int(value) - 1
        else:
            rest.append(item)
    return Notes(stems, head_ig, "|".join(rest) if rest else MISSING)


@lru_cache(maxsize=1 << 15)
def misc_items(misc: str) -> tuple[str | None, str | None]:
    """The values of `IGs` and `HeadIG`, as written."""
    items = dict(item.partition("=")[::2] for item in misc.split("|"))
    return items.get("IGs"), items.get("HeadIG")


def notes_of(sentence: Sentence) -> list[Notes]:
    try:
        return [read_notes(misc) for misc in sentence.misc]
    except InputError as error:
        raise InputError(f"{place_of(sentence)}: {error}") from None


def place_of(sentence: Sentence) -> str:
    return sentence.place or f"the sentence '{' '.join(sentence.forms[:6])}'"


def join_groups(word: IG, stems: Sequence[Stem] | None) -> tuple[IG, ...]:
    """The IGs of a word, given its own columns as `word`."""
    groups, lemma, form = [], word.lemma, word.form
    for stem in stems or ():
        if not form.startswith(stem.form) or form == stem.form:
            raise InputError(f"the MISC item IGs does not spell the word '{word.form}'")
        groups.append(IG(stem.form, lemma, stem.pos, stem.tag, stem.feats))
        lemma, form = stem.next_lemma or MISSING, form[len(stem.form) :]
    return (*groups, IG(form, lemma, word.pos, word.tag, word.feats))


def groups_of(sentence: Sentence) -> list[tuple[IG, ...]]:
    """The IGs of each word."""
    words = map(IG, sentence.forms, sentence.lemmas, sentence.upos, sentence.xpos, sentence.feats)
    notes = notes_of(sentence)
    try:
        return [
            join_groups(word, note.stems) if note.stems else (word,)
            for word, note in zip(words, notes, strict=True)
        ]
    except InputError as error:
        raise InputError(f"{place_of(sentence)}: {error}") from None


def set_groups(sentence: Sentence, index: int, groups: Sequence[IG]) -> None:
    """Make `groups` the analysis of a word."""
    last = groups[-1]
    sentence.lemmas[index] = groups[0].lemma
    sentence.upos[index], sentence.xpos[index], sentence.feats[index] = last[2:]
    notes = read_notes(sentence.misc[index])
    if len(groups) > 1 or notes.stems:
        stems = tuple(_stem(ig, after) for ig, after in pairwise(groups))
        sentence.misc[index] = Notes(stems or None, notes.head_ig, notes.rest).to_misc()


def _stem(ig: IG, after: IG) -> Stem:
    lemma = "" if after.lemma == MISSING else after.lemma
    return Stem(ig.form, ig.pos, ig.tag, ig.feats, next_lemma=lemma)


def head_groups(sentence: Sentence) -> list[int]:
    """The IG of its head that each word attaches to, counted from 0.

    A link that names no IG, or one that the head lacks, lands on the head's last.
    """
    notes = notes_of(sentence)
    targets = []
    for note, head in zip(notes, sentence.heads, strict=True):
        last = len(notes[head - 1].stems or ()) if head else 0
        targets.append(last if note.head_ig is None else min(note.head_ig, last))
    return targets


def set_links(sentence: Sentence, heads: Sequence[int | None], head_igs: Sequence[int]) -> None:
    """Attach each word to an IG of a word. Heads count from 1 and IGs from 0."""
    notes = notes_of(sentence)
    sentence.heads = list(heads)
    sentence.misc = list(sentence.misc)
    for index, (note, head, head_ig) in enumerate(zip(notes, heads, head_igs, strict=True)):
        target = head_ig if head and notes[head - 1].stems else None
        if target != note.head_ig:
            sentence.misc[index] = Notes(note.stems, target, note.rest).to_misc()
