"""Two more ways to write the columns. Both are read as any CoNLL-U is."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from nlpkit.conllu import format_sentence, read_sentences
from nlpkit.formats import sentences
from nlpkit.sentence import MISSING, Sentence
from nlpkit_turkish.groups import Notes, Stem, notes_of
from nlpkit_turkish.rows import to_rows

if TYPE_CHECKING:
    from spacy.tokens import Doc

    from nlpkit.docs import Passage

__all__ = ["read", "write_deriv", "write_words"]


def read(path: str | Path, *, encoding: str | None, lang: str | None) -> Iterator[Sentence]:
    """The sentences, with Turkish code pages for a file that is not UTF-8."""
    return read_sentences(path, encoding=encoding, lang="tr")


def write_words(doc: "Doc | Passage", number: int) -> str:
    """CoNLL-U with one row a word, and its IGs in MISC."""
    return "".join(map(format_sentence, sentences(doc, number)))


def write_deriv(doc: "Doc | Passage", number: int) -> str:
    """CoNLL-X as in the 2006 shared task, where a word's form stands on its last IG."""
    return "".join(format_sentence(_deriv_rows(sentence)) for sentence in sentences(doc, number))


def _deriv_rows(words: Sentence) -> Sentence:
    misc = []
    for note in notes_of(words):
        stems = tuple(Stem("", *stem[1:4], next_lemma=stem.next_lemma) for stem in note.stems or ())
        misc.append(Notes(stems or None, note.head_ig).to_misc())
    heads, deprels = words.heads, words.deprels
    if any(head is not None for head in heads):
        # CoNLL-X has no way to leave a word unattached but to make it a root.
        deprels = [
            "ROOT" if h is None and d == MISSING else d for h, d in zip(heads, deprels, strict=True)
        ]
        heads = [head or 0 for head in heads]
    columns = words.forms, words.lemmas, words.upos, words.xpos, words.feats
    return to_rows(Sentence(*columns, heads, deprels, misc=misc))[0]
