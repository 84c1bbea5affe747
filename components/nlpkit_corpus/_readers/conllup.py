"""CoNLL-U Plus. `nlpkit.conllu` reads it by its columns; here the declaration is used up."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from nlpkit.conllu import parse_blocks
from nlpkit.files import display_name, read_lines
from nlpkit.formats import Record
from nlpkit.sentence import Sentence


def read_conllup(path: str | Path, *, encoding: str | None, lang: str | None) -> Iterator[Record]:
    return column_records(read_lines(path, encoding=encoding, lang=lang), display_name(path))


def column_records(lines: Iterable[str], name: str) -> Iterator[Record]:
    for start, block, found in parse_blocks(lines, name):
        if isinstance(found, Sentence):
            if found.comments and "global.columns" in found.comments[0]:
                del found.comments[0]
            yield Record(place=found.place, sentences=[found])
        else:
            yield Record(place=f"{name}:{start}", text="\n".join(block), error=str(found))
