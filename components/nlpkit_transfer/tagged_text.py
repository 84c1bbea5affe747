"""The only way in which transfer reads annotated text in the target language."""

from pathlib import Path

from nlpkit.conllu import parse_sentences
from nlpkit.files import display_name, read_lines
from nlpkit.sentence import MISSING, Sentence

__all__ = ["read_without_trees"]

_HEAD, _MISC = 6, 9


def _without_tree(line: str) -> str:
    columns = line.split("\t")
    if len(columns) > _MISC and not line.startswith("#"):
        columns[_HEAD:_MISC] = [MISSING] * (_MISC - _HEAD)
    return "\t".join(columns)


def read_without_trees(
    path: str | Path, *, encoding: str | None = None, lang: str | None = None
) -> list[Sentence]:
    """A CoNLL-U file's words, lemmas and tags. HEAD, DEPREL and DEPS are dropped unparsed."""
    lines = map(_without_tree, read_lines(path, encoding=encoding, lang=lang))
    return list(parse_sentences(lines, display_name(path)))
