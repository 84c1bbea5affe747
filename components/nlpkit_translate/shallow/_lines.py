"""What lexicon and rule files share: comments, quoting, feature names and the place of a fault."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from nlpkit import ConfigError
from nlpkit.registry import choices

QUOTED = r"""(?:"[^"]*"|'[^']*')"""
_BEFORE_COMMENT = re.compile(rf"""(?:{QUOTED}|(?<=\S)#|[^#])*""")

UPOS = (
    *("ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON"),
    *("PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X"),
)
# The features that Universal Dependencies documents for all languages, and three in wide use.
FEATURES = (
    *("Abbr", "Animacy", "Aspect", "Case", "Clusivity", "Definite", "Degree", "Deixis"),
    *("DeixisRef", "Evident", "ExtPos", "Foreign", "Gender", "Mood", "NounClass", "NumType"),
    *("Number", "Person", "Polarity", "Polite", "Poss", "PronType", "Reflex", "Tense", "Typo"),
    *("VerbForm", "Voice", "NumForm", "Style", "Variant"),
)


class TextFile(NamedTuple):
    name: str
    text: str


class Fault(Exception):
    """A mistake on the line that is being read."""


def numbered_lines(file: TextFile) -> Iterator[tuple[str, str]]:
    """The place and content of each line that holds more than a comment."""
    for number, line in enumerate(unicodedata.normalize("NFC", file.text).split("\n"), 1):
        if "#" in line and (kept := _BEFORE_COMMENT.match(line)):
            line = kept.group()
        if line := line.strip():
            yield f"{file.name}:{number}", line


@contextmanager
def faults_at(place: str) -> Iterator[None]:
    try:
        yield
    except Fault as fault:
        raise ConfigError(f"{place}: {fault}") from None


def unquote(text: str) -> str:
    return text[1:-1] if re.fullmatch(QUOTED, text) else text


def check_upos(upos: str, *extra: str) -> str:
    if upos not in UPOS and upos not in extra:
        raise Fault(f"'{upos}' is no part of speech; {choices(upos, (*UPOS, *extra))}")
    return upos


def check_feature(name: str, declared: set[str]) -> str:
    if name.partition("[")[0] not in FEATURES and name not in declared:
        raise Fault(
            f"'{name}' is no known feature (a line `feature {name}` would declare it); "
            + choices(name, {*FEATURES, *declared})
        )
    return name
