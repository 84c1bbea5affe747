"""A treebank of IGs, read whole for training."""

from pathlib import Path

from nlpkit import InputError, conllu
from nlpkit.sentence import Sentence
from nlpkit_turkish.formats import metu
from nlpkit_turkish.rows import fold

__all__ = ["read_treebank"]


def read_treebank(path: str | Path, *, encoding: str | None = None) -> list[Sentence]:
    """Word-level sentences from METU-Sabancı XML (`.xml`), CoNLL-X or CoNLL-U."""
    if ".xml" not in Path(str(path).lower()).suffixes:
        rows = conllu.read_sentences(path, encoding=encoding, lang="tr", check_cycles=True)
        return [fold(sentence) for sentence in rows]
    sentences: list[Sentence] = []
    for record in metu.read(path, encoding=encoding):
        if record.error is not None:
            raise InputError(record.error)
        sentences += record.sentences or ()
    return sentences
