"""Copies of a few training sentences as people also type them."""

import unicodedata
from collections.abc import Sequence
from dataclasses import replace

from nlpkit.spelling import Spelling
from nlpkit_parse.training.options import Source

_EVERY = 30


def _without_diacritics(form: str) -> str:
    decomposed = unicodedata.normalize("NFD", form)
    return "".join(c for c in decomposed if not unicodedata.combining(c)) or form


def with_typing_variants(sources: Sequence[Source], spelling: Spelling) -> list[Source]:
    """`sources`, with one sentence in thirty again in capitals and one without diacritics."""
    extended = list(sources)
    for source in sources:
        for first, retype in enumerate((spelling.upper, _without_diacritics), 1):
            copies = [
                replace(
                    sentence,
                    forms=[retype(form) for form in sentence.forms],
                    multiwords=[replace(t, form=retype(t.form)) for t in sentence.multiwords],
                    comments=[],
                )
                for sentence in source.sentences[first::_EVERY]
            ]
            extended.append(replace(source, sentences=copies))
    return extended
