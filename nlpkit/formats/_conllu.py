"""CoNLL-U as a format of Docs, one a sentence."""

from collections.abc import Iterator
from pathlib import Path

from nlpkit._errors import InputError
from nlpkit.conllu import format_sentence, parse_blocks
from nlpkit.files import display_name, read_lines
from nlpkit.formats import sentences
from nlpkit.formats._records import Record
from nlpkit.formats._subwords import unfold
from nlpkit.passage import Passage


def read_conllu(path: str | Path, *, encoding: str | None, lang: str | None) -> Iterator[Record]:
    name = display_name(path)
    for start, block, found in parse_blocks(read_lines(path, encoding=encoding, lang=lang), name):
        if isinstance(found, InputError):
            yield Record(place=f"{name}:{start}", text="\n".join(block), error=str(found))
        else:
            yield Record(place=found.place, sentences=[found])


def write_conllu(passage: Passage, number: int) -> str:
    return "".join(format_sentence(unfold(sentence)[0]) for sentence in sentences(passage, number))
