"""Tables with one row a word, as our writers make them, read back as Sentences."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, zip_longest
from typing import Any

from nlpkit import InputError
from nlpkit.conllu import COLUMNS, MAX_SENTENCE_LINES, misc_item, parse_block
from nlpkit.formats import Record
from nlpkit.sentence import MISSING, Multiword, Sentence
from nlpkit_corpus._readers.documents import NO_SPACE, Borders, add_comments
from nlpkit_corpus._readers.layout import key

Word = dict[str, Any]

_ANNOTATION = [column.lower() for column in COLUMNS]
_OWN = {*_ANNOTATION, "doc_id", "paragraph", "sent_id", "token", "start", "end"}


def word_records(
    rows: Iterable[tuple[int, Sequence[Any]]], names: Sequence[str], name: str
) -> Iterator[Record]:
    """A further column is metadata if a sentence's words agree in it, and else goes to MISC."""
    keys: list[str] = []
    for own in names:
        keys.append(key(own) if key(own) in _OWN - {*keys} and key(own) not in names else own)
    further = [own for own in keys if own not in _OWN]
    borders = Borders()
    document = paragraph = None
    for line, words in _sentences(rows, keys):
        first = words[0]
        shared = [own for own in further if all(word[own] == first[own] for word in words)]
        try:
            sentence = _sentence(words, [own for own in further if own not in shared], name, line)
        except InputError as error:
            yield Record(place=f"{name}:{line}", error=str(error))
            continue
        fields = {"id": first.get("doc_id", "")} | {_field(own): first[own] for own in shared}
        fields = {field: value for field, value in fields.items() if value != ""}
        if "id" in fields and fields["id"] != document:
            borders.open(fields)
            document, paragraph = fields["id"], None
        else:
            borders.describe(fields)
        if first.get("paragraph", "") not in ("", paragraph):
            borders.paragraph, paragraph = True, first["paragraph"]
        yield borders.sentence(sentence)


def _field(column: str) -> str:
    """Metadata that is named like one of the table's own columns was given a prefix."""
    return column.removeprefix("meta_") if column.removeprefix("meta_") in _OWN else column


def _sentences(
    rows: Iterable[tuple[int, Sequence[Any]]], keys: Sequence[str]
) -> Iterator[tuple[int, list[Word]]]:
    words: list[Word] = []
    line = 0
    for number, cells in rows:
        word = dict(zip_longest(keys, cells[: len(keys)], fillvalue=""))
        # pandas writes whole numbers as 2.0 in a column that has gaps.
        word |= {own: str(word.get(own, "")).removesuffix(".0") for own in ("id", "head")}
        if words and (
            word["id"] == "1"
            or word["sent_id"] != words[0]["sent_id"]
            or len(words) == MAX_SENTENCE_LINES
        ):
            yield line, words
            words = []
        line = line if words else number
        words.append(word)
    if words:
        yield line, words


def _sentence(words: list[Word], varying: Sequence[str], name: str, line: int) -> Sentence:
    rows = []
    for word in words:
        *row, misc = [str(word.get(column, "")) or MISSING for column in _ANNOTATION]
        items = [misc] * (misc != MISSING)
        items += [misc_item(own, " ".join(str(word[own]).split())) for own in varying if word[own]]
        rows.append("\t".join([*row, "|".join(items) or MISSING]))
    sentence = parse_block(rows, name, line)
    if len(sentence) == len(words) and all(word.get("start", "") != "" for word in words):
        sentence.multiwords = list(_multiwords(words))
    add_comments(sentence, str(words[0]["sent_id"]))
    return sentence


def _multiwords(words: list[Word]) -> Iterator[Multiword]:
    """The words of a multiword token have the same offsets."""
    start = 0
    for _, same in groupby(words, lambda word: word["start"]):
        end = start + len(list(same))
        if end - start > 1 and words[start].get("token"):
            glued = end < len(words) and words[end]["start"] == words[start].get("end")
            yield Multiword(start, end, str(words[start]["token"]), NO_SPACE if glued else MISSING)
        start = end
