"""Parts that know their place in a document.

A writer sees one passage, and cannot tell where its document ends or which keys other documents
have. So its part is a list of stretches, and the assembler opens and closes what surrounds them.
"""

import json
import pickle
import tempfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

from nlpkit import metadata as meta
from nlpkit.formats import sentences
from nlpkit.passage import Passage
from nlpkit.sentence import Sentence

Item = TypeVar("Item")


@dataclass
class Stretch:
    """Sentences in a row within one paragraph, as a format's `content` for them."""

    metadata: Mapping[str, str]
    opens_document: bool
    opens_paragraph: bool
    ends_paragraph: bool
    content: Any


def split(passage: Passage, number: int) -> list[Stretch]:
    """The passage's stretches, each with its list of Sentences as content."""
    origin = passage.origin
    given = meta.as_text(origin.get("fields"))
    stretches: list[Stretch] = []
    for sentence in sentences(passage, number):
        opens = meta.opens_document(sentence)
        if not stretches:
            metadata = {**meta.follow({}, sentence.comments), **given}
            opens = opens or "opens" in origin
            paragraph = meta.opens_paragraph(sentence) or "paragraph" in origin
            stretches.append(Stretch(metadata, opens, paragraph, False, []))
        elif opens or meta.opens_paragraph(sentence) or stretches[-1].ends_paragraph:
            later = dict(meta.follow(stretches[-1].metadata, sentence.comments))
            stretches.append(Stretch(later, opens, True, False, []))
        stretches[-1].content.append(sentence)
        stretches[-1].ends_paragraph = meta.ends_paragraph(sentence)
    return stretches


def make_part(stretches: list[Stretch], content: Callable[[list[Sentence]], Any]) -> str:
    values = [{**vars(stretch), "content": content(stretch.content)} for stretch in stretches]
    return json.dumps(values, ensure_ascii=False)


def read_parts(parts: Iterable[bytes]) -> Iterator[Stretch]:
    """The stretches of a whole file. A document also opens where the metadata changes."""
    last = None
    for part in parts:
        for values in json.loads(part):
            stretch = Stretch(**values)
            if last is None or stretch.opens_document or _differs(stretch.metadata, last.metadata):
                stretch.opens_document = stretch.opens_paragraph = True
            else:
                stretch.metadata = last.metadata
                stretch.opens_paragraph |= last.ends_paragraph
            yield stretch
            last = stretch


def _differs(metadata: Mapping[str, str], earlier: Mapping[str, str]) -> bool:
    # An id that is not among the fields, such as a file's name, is known only where it opens.
    return {"id": earlier.get("id"), **metadata} != {"id": None, **earlier}


@contextmanager
def set_aside(items: Iterable[Item]) -> Iterator[Iterator[Item]]:
    """The same items, once all have been made: for a header that depends on the last of them."""
    with tempfile.TemporaryFile() as file:
        count = 0
        for item in items:
            pickle.dump(item, file)
            count += 1
        file.seek(0)
        yield (pickle.load(file) for _ in range(count))
