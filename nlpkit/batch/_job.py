"""What is done to one shard of the input. It is the same in this process and in any worker."""

import gc
import hashlib
from collections.abc import Collection, Iterable, Iterator
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

from nlpkit._errors import ConfigError, InputError, ModelError, NlpkitError, PluginError
from nlpkit._pipeline.config import make_plan
from nlpkit.conllu import format_sentence
from nlpkit.formats import Record
from nlpkit.passage import Passage
from nlpkit.startup import lasting_objects, own_process

if TYPE_CHECKING:
    from spacy.language import Language

# About 10,000 words: enough to fill a network's batches, and under a second's work to lose.
SHARD_CHARS = 60_000
# A Vocab keeps every word that it meets. Past this size, a shard's new words are freed after it.
_MAX_VOCAB = 60_000
# Passages make no cycles, so collections any sooner would only walk through its caches.
_OBJECTS_IN_CACHES = 2_000_000


@dataclass(frozen=True, kw_only=True)
class Job:
    """What a worker needs to know. With no `pipeline`, Docs are only converted."""

    pipeline: str | None = None
    overrides: dict[str, Any] = field(default_factory=dict)
    digest: str | None = None
    lang: str | None
    keep: str | None
    writer: str
    skip_invalid: bool


@dataclass
class Result:
    """A shard's output: a part for each Doc, and each reject's place, cause and text."""

    digest: str
    parts: list[bytes] = field(default_factory=list)
    rejects: list[dict[str, str]] = field(default_factory=list)
    documents: int = 0
    sentences: int = 0
    words: int = 0


@dataclass(frozen=True)
class Shard:
    """Consecutive records, of which the first has the number `start`."""

    start: int
    records: list[Record]

    def digest(self) -> str:
        digest = hashlib.sha256()
        for record in self.records:
            rows = [format_sentence(sentence) for sentence in record.sentences or ()]
            # Released journals left out fields that are empty, or only repeat the comments.
            fields = None if record.commented or record.fields == "{}" else record.fields
            digest.update(repr((record.text, rows, record.after, fields)).encode())
            digest.update(record.docbin or b"")
        return digest.hexdigest()


def make_shards(records: Iterable[Record], size: int) -> Iterator[Shard]:
    """Shards depend on the input alone, so any number of workers sees the same batches."""
    shard, filled = Shard(1, []), 0
    for record in records:
        shard.records.append(record)
        filled += record.size
        if filled >= size:
            yield shard
            shard, filled = Shard(shard.start + len(shard.records), []), 0
    if shard.records:
        yield shard


class Processor:
    """A job with its pipeline loaded."""

    def __init__(self, job: Job, nlp: "Language | None" = None) -> None:
        from nlpkit._pipeline.annotating import Annotator
        from nlpkit._pipeline.loading import load_plan
        from nlpkit.formats._docs import Writer, new_vocab

        if nlp is None and job.pipeline is not None:
            plan = make_plan(job.pipeline, job.overrides)
            if job.digest is not None and plan.digest() != job.digest:
                raise ConfigError(
                    f"{job.pipeline}: a worker has other settings, weights or plugin versions "
                    "than the process that started the run"
                )
            with lasting_objects():
                nlp = load_plan(plan, keep=job.keep)
        self.job, self.nlp = job, nlp
        self.vocab = new_vocab(job.lang) if nlp is None else nlp.vocab
        self.writer = Writer(job.writer, self.vocab)
        self.annotator = None
        if nlp is not None:
            self.annotator = Annotator(nlp, job.keep, gives_docs=not self.writer.takes_passages)
            if own_process() and not self.annotator.runner.makes_docs:
                gc.set_threshold(_OBJECTS_IN_CACHES)

    def __call__(self, shard: Shard) -> Result:
        result = Result(shard.digest())
        owner = self.nlp or self.vocab
        with owner.memory_zone() if len(self.vocab) > _MAX_VOCAB else nullcontext():
            try:
                self._add(result, shard.start, shard.records)
            except (ConfigError, ModelError, PluginError):
                raise
            except Exception:
                # Go through the shard again one by one, to find the documents at fault.
                result = Result(result.digest)
                for number, record in enumerate(shard.records, shard.start):
                    self._add_alone(result, number, record)
        return result

    def _add_alone(self, result: Result, number: int, record: Record) -> None:
        try:
            self._add(result, number, [record])
        except (ConfigError, ModelError, PluginError):
            raise
        except Exception as error:
            own = isinstance(error, NlpkitError)
            cause = str(error) if own else f"the pipeline raised {type(error).__name__}: {error}"
            failed = replace(record, error=record.error or f"{record.place}: {cause}")
            if not self.job.skip_invalid:
                raise InputError(f"{failed.error} (--skip-invalid goes on past it)") from error
            self._add(result, number, [failed])

    def _add(self, result: Result, start: int, records: list[Record]) -> None:
        from nlpkit._pipeline.runner import as_passage, sentence_lengths
        from nlpkit.formats._docs import record_document

        valid = [record for record in records if record.error is None]
        if len(valid) < len(records) and not self.job.skip_invalid:
            raise InputError("a record is invalid")
        documents = iter(
            self.annotator(valid)
            if self.annotator
            else [record_document(record, self.vocab) for record in valid]
        )
        for number, record in enumerate(records, start):
            if record.error is None:
                document = next(documents)
                document = as_passage(document) if self.writer.takes_passages else document
                lengths = sentence_lengths(document)
                result.parts.append(self.writer(document, number))
                result.documents += 1
                result.sentences += len(lengths)
                result.words += sum(lengths)
                continue
            text = record.text or "\n".join(sentence.text for sentence in record.sentences or ())
            result.rejects.append({"place": record.place, "error": record.error, "text": text})
            if record.one_sentence:
                # An empty line keeps the output parallel to the input.
                empty = record_document(replace(record, text=""), self.vocab)
                result.parts.append(self.writer(empty, number))


def annotate(
    nlp: "Language",
    records: Iterable[Record],
    *,
    keep: str | None = None,
    disable: Collection[str] = (),
) -> list[Passage]:
    """What `run` does to `records`, in memory and in one batch. `disable` names components.

    If a component needs Docs, the Vocab grows with each new word; `nlp.memory_zone()` bounds it.
    """
    from nlpkit._pipeline.annotating import Annotator
    from nlpkit._pipeline.runner import as_passage

    return list(map(as_passage, Annotator(nlp, keep, disable)(list(records))))
