"""CoNLL-U Plus: the ten columns, and one more for each MISC key that is written in capitals."""

import re
from collections.abc import Iterable, Iterator

from nlpkit.conllu import COLUMNS, format_sentence
from nlpkit.formats import sentences, unfold
from nlpkit.passage import Passage
from nlpkit.sentence import MISSING
from nlpkit_corpus._writers.stretches import set_aside

_ITEM = re.compile(r"([A-Z][A-Z0-9_:.-]*)=(.+)")
_ANY_ITEM = re.compile(r"[\t|][A-Z][A-Z0-9_:.-]*=")
_DECLARATION = re.compile(r"#\s*global\.columns\s*=")
_ESCAPES = {r"\p": "|", "\\\\": "\\"}


def write_conllup(passage: Passage, number: int) -> str:
    """Plain CoNLL-U: only the assembler can know the file's columns."""
    return "".join(format_sentence(unfold(sentence)[0]) for sentence in sentences(passage, number))


def assemble_conllup(parts: Iterator[bytes]) -> Iterator[bytes]:
    extra: dict[str, None] = {}

    def noting_columns(texts: Iterable[str]) -> Iterator[str]:
        for text in texts:
            for line in text.split("\n") if _ANY_ITEM.search(text) else ():
                if line[:1].isdigit():
                    extra.update(dict.fromkeys(_split_misc(line.rpartition("\t")[2])[1]))
            yield text

    with set_aside(noting_columns(map(bytes.decode, parts))) as texts:
        yield f"# global.columns = {' '.join([*COLUMNS, *extra])}\n".encode()
        for text in texts:
            lines = (line for line in text.split("\n") if not _DECLARATION.match(line))
            yield "\n".join(_widened(line, extra) if extra else line for line in lines).encode()


def _split_misc(misc: str) -> tuple[str, dict[str, str]]:
    """What stays in MISC, and the values of the extra columns."""
    kept, values = [], {}
    for item in misc.split("|"):
        match = _ITEM.fullmatch(item)
        if match and match[1] not in COLUMNS and match[1] not in values:
            values[match[1]] = re.sub(r"\\[p\\]", lambda found: _ESCAPES[found[0]], match[2])
        else:
            kept.append(item)
    return "|".join(kept) or MISSING, values


def _widened(line: str, extra: Iterable[str]) -> str:
    if not line[:1].isdigit():
        return line
    start, _, misc = line.rpartition("\t")
    kept, values = _split_misc(misc)
    return "\t".join([start, kept, *(values.get(name, MISSING) for name in extra)])
