"""How a Passage lay in its file, and how its sentences show that when they are written."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from typing import Any

from nlpkit._spacing import spacing_misc
from nlpkit.formats._borders import mark_borders
from nlpkit.formats._records import Record
from nlpkit.passage import Passage
from nlpkit.sentence import MISSING, Sentence


def record_origin(record: Record) -> dict[str, Any]:
    """The parts of a Record that are not content."""
    values = {"after": record.after, "fields": record.fields, "opens": record.opens}
    marks: dict[str, Any] = {key: value for key, value in values.items() if value is not None}
    if record.one_sentence:
        marks["line"] = True
    if record.paragraph:
        marks["paragraph"] = True
    if record.commented:
        marks["commented"] = True
    return marks


def numbered_sentences(passage: Passage, number: int) -> list[Sentence]:
    marks = passage.origin
    sentences = list(passage.commented(_ids(marks, number)))
    if sentences:
        mark_borders(sentences, marks, verbatim=passage.verbatim)
    if sentences and marks.get("after") not in (None, " "):
        sentences[-1] = sentences[-1].copy()
        _record_gap(sentences[-1], marks["after"])
    return sentences


def _ids(marks: dict[str, Any], number: int) -> Iterator[str]:
    """`number.1`, `number.2` and so on, so that a worker can give them on its own."""
    yield str(number) if marks.get("line") else f"{number}.1"
    yield from (f"{number}.{index}" for index in count(2))


def _record_gap(sentence: Sentence, gap: str) -> None:
    """Add to the last token's MISC the whitespace that lay between its Doc and the next."""
    ranged = sentence.multiwords and sentence.multiwords[-1].end == len(sentence)
    misc = sentence.multiwords[-1].misc if ranged else sentence.misc[-1]
    items = [item for item in misc.split("|") if item != MISSING]
    own = [item for item in items if item.startswith("SpacesAfter=")]
    if not own:
        items.insert(0, spacing_misc(gap))
    elif gap:
        items[items.index(own[0])] += spacing_misc(gap).removeprefix("SpacesAfter=")
    if ranged:
        sentence.multiwords[-1] = replace(sentence.multiwords[-1], misc="|".join(items))
    else:
        sentence.misc[-1] = "|".join(items)
