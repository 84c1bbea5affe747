"""What a run learns from its records on their way in."""

from collections.abc import Iterable, Iterator
from itertools import islice

from nlpkit.formats import Record
from nlpkit.progress import note
from nlpkit.sentence import Sentence

_PREVIEW_RECORDS = 100
# The ids that are remembered, so that memory stays flat. Files that repeat ids do so early.
_MAX_IDS = 200_000


class Preview:
    """Records whose first sentences can be looked at without using them up."""

    def __init__(self, records: Iterator[Record]) -> None:
        self._records = records
        self._seen: list[Record] = []

    def sentences(self, lang: str | None) -> Iterator[Sentence]:
        for record in islice(self._records, _PREVIEW_RECORDS):
            self._seen.append(record)
            yield from record.sentences or ()
            if record.docbin is not None:
                from nlpkit.docs import to_sentences
                from nlpkit.formats._docs import new_vocab, record_doc

                yield from to_sentences(record_doc(record, new_vocab(lang)))

    def __iter__(self) -> Iterator[Record]:
        yield from self._seen
        yield from self._records


def noting_repeated_ids(records: Iterable[Record]) -> Iterator[Record]:
    """The records, with a note at the first `sent_id` that comes twice."""
    seen: set[str] = set()
    rest = iter(records)
    for record in rest:
        yield record
        for sentence in record.sentences or ():
            name = sentence.comment("sent_id")
            if name in seen:
                note(
                    f"{record.place}: the sent_id '{name}' was used before; ids are kept as given, "
                    "so the output repeats them"
                )
                yield from rest
                return
            if name is not None and len(seen) < _MAX_IDS:
                seen.add(name)
