"""CoNLL-U and CoNLL-X as Sentences. A valid file that is read and written keeps its bytes.

CoNLL-U Plus is read by its `# global.columns`, and a further column becomes an item of MISC.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from nlpkit._errors import InputError
from nlpkit.files import atomic_write, display_name, read_lines
from nlpkit.memo import Memo
from nlpkit.progress import note
from nlpkit.sentence import MISSING, EmptyNode, Multiword, Sentence, find_cycle

__all__ = [
    "COLUMNS",
    "MAX_SENTENCE_LINES",
    "format_sentence",
    "misc_item",
    "parse_block",
    "parse_blocks",
    "parse_sentences",
    "read_sentences",
    "write_sentences",
]

COLUMNS = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
# Far above the longest sentence that a model takes: this bounds memory when blank lines are lost.
MAX_SENTENCE_LINES = 100_000

_DECLARATION = re.compile(r"#\s*global\.columns\s*=(.*)")
_HEAD = re.compile(r"0|[1-9][0-9]{0,8}")
_RANGE = re.compile(r"([1-9][0-9]{0,8})-([1-9][0-9]{0,8})")
_EMPTY_NODE = re.compile(r"[0-9]+\.[0-9]+")


def read_sentences(
    path: str | Path,
    *,
    encoding: str | None = None,
    lang: str | None = None,
    skip_invalid: bool = False,
    check_cycles: bool = False,
) -> Iterator[Sentence]:
    """Stream a file's sentences.

    A defect is an error that gives its line. With `skip_invalid` it is noted on stderr and
    counted, and its sentence is left out. Training data should be read with `check_cycles`.
    """
    name = display_name(path)
    skipped = 0

    def skip(error: InputError) -> None:
        nonlocal skipped
        skipped += 1
        note(f"skipped {error}")

    lines = read_lines(path, encoding=encoding, lang=lang)
    on_invalid = skip if skip_invalid else None
    yield from parse_sentences(lines, name, on_invalid=on_invalid, check_cycles=check_cycles)
    if skipped:
        note(f"{name}: skipped {skipped} invalid sentence{'s' * (skipped > 1)}")


def write_sentences(sentences: Iterable[Sentence], path: str | Path) -> None:
    """Write CoNLL-U atomically, or to stdout if `path` is `-`."""
    with atomic_write(path) as file:
        file.writelines(map(format_sentence, sentences))


def parse_sentences(
    lines: Iterable[str],
    name: str = "text",
    *,
    on_invalid: Callable[[InputError], None] | None = None,
    check_cycles: bool = False,
) -> Iterator[Sentence]:
    """The sentences in `lines`, which have no line ends. Defects go to `on_invalid`, if given."""
    for _, _, result in parse_blocks(lines, name, check_cycles=check_cycles):
        if isinstance(result, Sentence):
            yield result
        elif on_invalid is None:
            raise result
        else:
            on_invalid(result)


def parse_blocks(
    lines: Iterable[str], name: str, *, check_cycles: bool = False
) -> Iterator[tuple[int, list[str], Sentence | InputError]]:
    """The number of each block's first line, its lines, and its sentence or defect."""
    columns: tuple[str, ...] = COLUMNS
    for start, block in split_blocks(lines, name):
        # Files that were joined end to end each declare their own.
        if declaration := _DECLARATION.match(block[0]):
            columns = _declared_columns(declaration[1], f"{name}:{start}")
            if columns != COLUMNS or len(block) == 1:
                start, block = start + 1, block[1:]
        try:
            if block:
                rows = block if columns == COLUMNS else _standard_rows(block, columns, name, start)
                yield start, block, parse_block(rows, name, start, check_cycles=check_cycles)
        except InputError as error:
            yield start, block, error


def _declared_columns(names: str, place: str) -> tuple[str, ...]:
    columns = tuple(names.upper().split())
    if "FORM" not in columns or len(set(columns)) < len(columns):
        raise InputError(f"{place}: global.columns must name FORM, and no column twice")
    return columns


def _standard_rows(block: list[str], columns: Sequence[str], name: str, start: int) -> list[str]:
    """The lines of a sentence of CoNLL-U Plus, in the ten columns of CoNLL-U."""
    rows, words = [], 0
    for number, line in enumerate(block, start):
        if line[0] == "#" and (columns[0] == "ID" or line.count("\t") != len(columns) - 1):
            rows.append(line)
            continue
        cells = line.rstrip("\t ").split("\t")
        if len(cells) != len(columns):
            raise InputError(
                f"{name}:{number}: expected the {len(columns)} tab-separated columns of "
                f"global.columns, found {len(cells)}"
            )
        words += 1
        values = {"ID": str(words), **dict(zip(columns, cells, strict=True))}
        *row, misc = [values.pop(column, MISSING) for column in COLUMNS]
        items = [misc] * (misc != MISSING)
        items += [misc_item(key, value) for key, value in values.items() if value != MISSING]
        rows.append("\t".join([*row, "|".join(items) or MISSING]))
    return rows


def misc_item(key: str, value: str) -> str:
    """`key=value` for MISC, with UD's escapes for a backslash and a bar."""
    return key + "=" + value.replace("\\", "\\\\").replace("|", "\\p")


def split_blocks(lines: Iterable[str], name: str) -> Iterator[tuple[int, list[str]]]:
    """Each sentence's lines, after the number of the first."""
    block: list[str] = []
    number = 0
    for number, line in enumerate(lines, 1):
        # Files that were joined end to end keep their byte-order marks.
        line = line.removeprefix("\ufeff")
        if line and not line.isspace():
            block.append(line)
            if len(block) > MAX_SENTENCE_LINES:
                raise InputError(
                    f"{name}:{number - MAX_SENTENCE_LINES}: no blank line ends this sentence "
                    f"within the limit of {MAX_SENTENCE_LINES:,} lines"
                )
        elif block:
            yield number - len(block), block
            block = []
    if block:
        yield number + 1 - len(block), block


def parse_block(lines: list[str], name: str, start: int, *, check_cycles: bool = False) -> Sentence:
    """The sentence whose lines begin at line `start` of the file `name`."""
    if not check_cycles and (plain := _plain_sentence(lines, f"{name}:{start}")):
        return plain
    rows = _Rows(name)
    for number, line in enumerate(lines, start):
        rows.add(line, number)
    sentence = rows.finish(start)
    if check_cycles and (cycle := find_cycle(sentence.heads)):
        path = " -> ".join(map(str, [*cycle, cycle[0]]))
        raise rows.defect(rows.word_lines[cycle[0] - 1], f"the heads form a cycle: {path}")
    return sentence


def _plain_sentence(lines: list[str], place: str) -> Sentence | None:
    """A sentence of sound rows of words alone, checked by column, which is quicker than by row."""
    first = next((index for index, line in enumerate(lines) if line[0] != "#"), 0)
    rows = [line.rstrip(" ").split("\t") for line in lines[first:]]
    if {*map(len, rows)} != {len(COLUMNS)} or not all(map(all, rows)):
        return None
    ids, forms, lemmas, upos, xpos, feats, given, deprels, deps, misc = map(
        list, zip(*rows, strict=True)
    )
    numbers = _head_numbers(len(ids))
    if tuple(ids) != _ids(len(ids)) or not numbers.keys() >= set(given):
        return None
    heads = list(map(numbers.__getitem__, given))
    return Sentence(
        forms, lemmas, upos, xpos, feats, heads, deprels, deps, misc, lines[:first], place=place
    )


@lru_cache(maxsize=128)
def _head_numbers(words: int) -> dict[str, int | None]:
    return {MISSING: None, **{str(head): head for head in range(words + 1)}}


class _Rows:
    """The rows of one sentence, checked as they arrive."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.comments: list[str] = []
        self.words: list[list[str]] = []
        self.word_lines: list[int] = []
        self.multiwords: list[Multiword] = []
        self.range_line = 0
        self.empty_nodes: list[EmptyNode] = []

    def defect(self, line: int, cause: str) -> InputError:
        return InputError(f"{self.name}:{line}: {cause}")

    def add(self, line: str, number: int) -> None:
        if line[0] == "#":
            if self.words or self.multiwords or self.empty_nodes:
                raise self.defect(number, "a comment inside a sentence; is a blank line missing?")
            self.comments.append(line)
            return
        row = line.rstrip("\t ").split("\t")
        if len(row) != len(COLUMNS):
            hint = "; spaces do not separate columns" if len(row) < 10 <= len(line.split()) else ""
            raise self.defect(number, f"expected 10 tab-separated columns, found {len(row)}{hint}")
        if "" in row:
            raise self.defect(number, f"{COLUMNS[row.index('')]} is empty; write _ for no value")
        if row[0] == str(len(self.words) + 1):
            self.words.append(row)
            self.word_lines.append(number)
        elif span := _RANGE.fullmatch(row[0]):
            self._add_range(row, int(span[1]) - 1, int(span[2]), number)
        elif _EMPTY_NODE.fullmatch(row[0]):
            self._add_empty_node(row, number)
        else:
            hint = "; is a blank line missing?" if row[0] == "1" else ""
            raise self.defect(number, f"expected ID {len(self.words) + 1}, found '{row[0]}'{hint}")

    def _add_range(self, row: list[str], start: int, end: int, number: int) -> None:
        if end <= start:
            raise self.defect(number, f"the range {row[0]} runs backwards")
        if start != len(self.words):
            raise self.defect(number, f"the range {row[0]} must stand just before word {start + 1}")
        if self.multiwords and self.multiwords[-1].end > start:
            raise self.defect(number, f"the range {row[0]} overlaps the one before it")
        self.multiwords.append(Multiword(start, end, row[1], row[9], tuple(row[2:9])))
        self.range_line = number

    def _add_empty_node(self, row: list[str], number: int) -> None:
        after = len(self.words)
        expected = f"{after}.{1 + sum(node.after == after for node in self.empty_nodes)}"
        if row[0] != expected:
            raise self.defect(number, f"expected the empty node {expected}, found {row[0]}")
        if self.multiwords and self.multiwords[-1].start == after:
            raise self.defect(number, "an empty node stands between a range and its first word")
        self.empty_nodes.append(EmptyNode(after, tuple(row)))

    def _head(self, value: str, number: int) -> int | None:
        if value == MISSING:
            return None
        if not _HEAD.fullmatch(value):
            raise self.defect(number, f"HEAD must be a word's ID, 0 or _, not '{value}'")
        if int(value) > len(self.words):
            raise self.defect(
                number, f"HEAD {value} is out of range: the last word is {len(self.words)}"
            )
        return int(value)

    def finish(self, start: int) -> Sentence:
        if not self.words:
            raise self.defect(
                start, "a sentence with no words; comments go just before their words"
            )
        if self.multiwords and self.multiwords[-1].end > len(self.words):
            raise self.defect(self.range_line, "the range goes past the last word")
        _, forms, lemmas, upos, xpos, feats, heads, deprels, deps, misc = map(
            list, zip(*self.words, strict=True)
        )
        return Sentence(
            forms=forms,
            lemmas=lemmas,
            upos=upos,
            xpos=xpos,
            feats=feats,
            heads=list(map(self._head, heads, self.word_lines)),
            deprels=deprels,
            deps=deps,
            misc=misc,
            comments=self.comments,
            multiwords=self.multiwords,
            empty_nodes=self.empty_nodes,
            place=f"{self.name}:{start}",
        )


def format_sentence(sentence: Sentence) -> str:
    """A sentence's lines, with the blank one that ends it. One with no words has none."""
    if not sentence.forms:
        return ""
    columns = [_ids(len(sentence.forms)), sentence.forms, sentence.lemmas, sentence.upos]
    columns += [sentence.xpos, sentence.feats, list(map(_HEADS.__getitem__, sentence.heads))]
    columns += [sentence.deprels, sentence.deps, sentence.misc]
    lines = list(map("\t".join, _rows(sentence, columns)))
    table = "\n".join(lines)
    if not _is_sound(table, len(lines)):
        table = "\n".join(map(_format_row, _rows(sentence, columns)))
    comments = [
        re.sub(r"[\r\n]+", " ", comment) if "\n" in comment or "\r" in comment else comment
        for comment in sentence.comments
    ]
    return "\n".join([*comments, table, "\n"])


_HEADS = Memo(lambda head: MISSING if head is None else str(head))


@lru_cache(maxsize=128)
def _ids(words: int) -> Sequence[str]:
    return tuple(map(str, range(1, words + 1)))


def _rows(sentence: Sentence, columns: list[Sequence[str]]) -> Iterable[tuple[str, ...]]:
    words = zip(*columns, strict=True)
    if not sentence.empty_nodes and not sentence.multiwords:
        return words
    rows: list[tuple[str, ...]] = list(words)
    extras = [(node.after, node.columns) for node in sentence.empty_nodes]
    extras += [
        (token.start, (f"{token.start + 1}-{token.end}", token.form, *token.columns, token.misc))
        for token in sentence.multiwords
    ]
    for inserted, (position, row) in enumerate(sorted(extras, key=lambda extra: extra[0])):
        rows.insert(position + inserted, row)
    return rows


def _is_sound(table: str, rows: int) -> bool:
    """Whether no value is empty or holds a separator."""
    cells = f"\t{table}\t".replace("\n", "\t")
    return (
        table.count("\n") == rows - 1
        and cells.count("\t") == len(COLUMNS) * rows + 1
        and "\t\t" not in cells
        and "\r" not in table
    )


def _format_row(row: tuple[str, ...]) -> str:
    line = "\t".join(row)
    if "" in row or line.count("\t") != len(row) - 1 or "\n" in line or "\r" in line:
        # No value, whatever component made it, may break the table.
        return "\t".join(re.sub(r"[\t\r\n]+", " ", value).strip() or MISSING for value in row)
    return line
