"""What a run learns from its records on their way in."""

from collections.abc import Iterable, Iterator

from nlpkit.formats import Record
from nlpkit.progress import note
from nlpkit.sentence import Sentence

# The ids that are remembered, so that memory stays flat. Files that repeat ids do so early.
_MAX_IDS = 200_000


def given_sentences(record: Record) -> Iterable[Sentence]:
    """Those that the input has already; none in raw text."""
    if record.docbin is None:
        return record.sentences or ()
    from nlpkit.docs import to_sentences
    from nlpkit.formats._docs import new_vocab, record_doc

    return to_sentences(record_doc(record, new_vocab(None)))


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
