"""Sentences through a pipeline that says how sure it is, and reading what it said."""

from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from operator import attrgetter
from typing import TYPE_CHECKING

from nlpkit import InputError, batch
from nlpkit.formats import Record
from nlpkit.progress import note
from nlpkit.sentence import Sentence, probability

if TYPE_CHECKING:
    from spacy.language import Language

_BATCH_RECORDS, _BATCH_CHARS = 1000, 60_000
# A component that needs Docs fills the Vocab. Past this size, each batch frees its new words.
_MAX_VOCAB = 60_000


def probabilities(sentence: Sentence, name: str) -> list[float | None]:
    """Each word's MISC item `name`."""
    return [probability(misc, name) for misc in sentence.misc]


def analysed(
    nlp: "Language", records: Iterable[Record], *, skip_invalid: bool = False
) -> Iterator[tuple[Record, list[Sentence]]]:
    """Stream each record with the pipeline's sentences for it."""
    from nlpkit.component import in_batches

    skipped = 0
    for group in in_batches(records, _BATCH_RECORDS, _BATCH_CHARS, measure=attrgetter("size")):
        try:
            yield from _annotate(nlp, group)
        except InputError:
            for record in group:
                try:
                    yield from _annotate(nlp, [record])
                except InputError as error:
                    cause = record.error or f"{record.place}: {error}"
                    if not skip_invalid:
                        raise InputError(f"{cause} (--skip-invalid goes on past it)") from None
                    skipped += 1
                    note(f"skipped {cause}")
    if skipped:
        note(f"skipped {skipped} invalid")


def _annotate(nlp: "Language", records: list[Record]) -> list[tuple[Record, list[Sentence]]]:
    with nlp.memory_zone() if len(nlp.vocab) > _MAX_VOCAB else nullcontext():
        passages = batch.annotate(nlp, records)
    return [(record, passage.sentences) for record, passage in zip(records, passages, strict=True)]
