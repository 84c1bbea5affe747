"""One run from start to end: reading, dealing out shards, and committing the output."""

import json
import sys
import time
from collections.abc import Generator, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, replace
from importlib.metadata import version
from itertools import islice
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any

from nlpkit._errors import ConfigError
from nlpkit._host import host, resolve
from nlpkit._pipeline.config import make_plan, named_paths
from nlpkit.batch._input import given_sentences, noting_repeated_ids
from nlpkit.batch._job import SHARD_CHARS, Job, Processor, Result, Shard, make_shards
from nlpkit.batch._journal import Journal
from nlpkit.batch._stream import Conversation, request_format
from nlpkit.files import atomic_write, check_output, hash_file, is_stream, on_read
from nlpkit.formats._choice import Preview, find_format
from nlpkit.formats._records import assemble, check_readers, list_files, read_records
from nlpkit.progress import note, progress

if TYPE_CHECKING:
    from spacy.language import Language


@dataclass
class Summary:
    """What a run wrote. `resumed_words` are those of `words` that an earlier run had done."""

    documents: int = 0
    sentences: int = 0
    words: int = 0
    skipped: int = 0
    resumed_words: int = 0
    seconds: float = 0.0

    def __str__(self) -> str:
        counts = {"document": self.documents, "sentence": self.sentences, "word": self.words}
        text = ", ".join(f"{count:,} {name}{'s' * (count != 1)}" for name, count in counts.items())
        text += f" in {self.seconds:.1f} s"
        if self.seconds >= 5:
            text += f" ({(self.words - self.resumed_words) / self.seconds:,.0f} words/s)"
        if self.resumed_words:
            text += f"; {self.resumed_words:,} words were done before resuming"
        return text + (f"; skipped {self.skipped:,} invalid" if self.skipped else "")


def run(
    pipeline: "str | Path | Language | None",
    inputs: Iterable[str | Path] | str | Path = "-",
    output: str | Path = "-",
    *,
    overrides: Mapping[str, Any] | None = None,
    input_format: str | None = None,
    output_format: str | None = None,
    encoding: str | None = None,
    lang: str | None = None,
    keep: str | None = None,
    workers: int = 1,
    scheduler: str | None = None,
    resume: bool = False,
    skip_invalid: bool = False,
    rejects: str | Path | None = None,
    text_field: str | None = None,
    stream: bool = False,
) -> Summary:
    """Run `pipeline` over files, folders or stdin; with None, only convert them.

    The options are those of `nlpkit run`. Workers load the pipeline for themselves, so they and
    `resume` need its name or path rather than a Language.
    """
    started = time.monotonic()
    files = list_files([inputs] if isinstance(inputs, str | Path) else inputs)
    _check_outputs(output, rejects, files)
    if stream:
        if len(files) != 1 or workers > 1 or scheduler or resume or rejects is not None:
            raise ConfigError(
                "--stream takes one input, and none of --workers, --scheduler, --resume and "
                "--rejects"
            )
        input_format = input_format or request_format(files[0])
    skip_invalid = skip_invalid or stream or rejects is not None
    check_readers(files, input_format, text_field, skip_invalid=skip_invalid)
    nlp = None if pipeline is None or isinstance(pipeline, str | Path) else pipeline
    _check_options(nlp is not None, bool(overrides), workers, scheduler)
    journaled = nlp is None and not is_stream(output)
    if resume and not journaled:
        raise ConfigError("--resume needs an output file (-o), and a pipeline by name or path")

    job = Job(
        lang=lang or (nlp.lang if nlp else None), keep=keep, writer="", skip_invalid=skip_invalid
    )
    digest = None
    if isinstance(pipeline, str | Path):
        plan = make_plan(pipeline, overrides)
        _check_outputs(output, rejects, plan.sources)
        digest = plan.digest() if journaled or scheduler else None
        job = replace(
            job,
            pipeline=_locate(pipeline),
            overrides=plan.overrides,
            digest=digest if scheduler else None,
            lang=lang or plan.lang,
        )
    elif nlp is not None:
        _check_outputs(output, rejects, named_paths(nlp.config["components"].values()))
    records = Preview(
        read_records(files, input_format, encoding=encoding, lang=job.lang, text_field=text_field),
        given_sentences,
    )
    spec = find_format(output_format, output, "writer", job.lang, records.sentences())
    if spec.assembler:
        # A library that is missing is found before the work, and not after it.
        resolve(spec.assembler)
    job = replace(job, writer=str(spec.writer))
    summary = Summary()
    if stream:
        conversation = Conversation(str(input_format), spec.name, encoding, text_field)
        for result in conversation.hold(job, nlp, files[0], output):
            _count(result, summary)
        summary.seconds = time.monotonic() - started
        return summary
    # At a terminal, each line or paragraph is answered as it is typed.
    size = 0 if "-" in files and sys.stdin.isatty() else SHARD_CHARS
    shards = make_shards(noting_repeated_ids(records) if len(files) > 1 else records, size)
    with ExitStack() as stack:
        # A bar would be drawn over what is typed or written at the same terminal.
        if size and not (str(output) == "-" and sys.stdout.isatty()):
            stack.enter_context(_bar(files))
        results = stack.enter_context(closing(_process(job, nlp, shards, workers, scheduler)))
        done: Iterable[Result] = _reported(results)
        if journaled:
            identity = {
                "nlpkit's version": version("nlpkit"),
                "the pipeline": digest,
                "an option": [input_format, spec.name, encoding, job.lang, keep],
                "--text-field": text_field,
                "the input": [_identify(file, named=len(files) > 1) for file in files],
            }
            journal = Journal(Path(output).resolve(), identity, resume=resume)
            stack.push(lambda failure, *_: _close(journal, failed=failure is not None))
            summary.resumed_words = _skip_finished(journal, shards)
            for result in done:
                journal.add(result)
            done = journal.results()
        rejected = stack.enter_context(atomic_write(rejects)) if rejects is not None else None
        assemble(spec, _parts(done, summary, rejected, flush=str(output) == "-"), output)
    summary.seconds = time.monotonic() - started
    return summary


def _check_outputs(
    output: str | Path, rejects: str | Path | None, files: Sequence[str | Path]
) -> None:
    if Path(output).is_dir():
        raise ConfigError(f"{output}: is a folder; the output is one file")
    check_output(output, files)
    check_output(rejects, files)
    if rejects is not None and Path(rejects).resolve() == Path(output).resolve():
        raise ConfigError(f"{rejects}: the rejects and the output cannot share a file")


def _locate(pipeline: str | Path) -> str:
    """The pipeline as a worker in another working directory can find it."""
    registered = isinstance(pipeline, str) and pipeline in host().pipelines
    return str(pipeline if registered else Path(pipeline).expanduser().resolve())


def _check_options(loaded: bool, overridden: bool, workers: int, scheduler: str | None) -> None:
    if loaded and (overridden or scheduler or workers > 1):
        raise ConfigError("overrides and workers need a pipeline's name or path, not a Language")
    if workers < 1:
        raise ConfigError(f"--workers must be at least 1, not {workers}")
    if workers > 1 and scheduler:
        raise ConfigError("give --workers or --scheduler, not both: a cluster has its own workers")


def _identify(file: str, *, named: bool) -> list[str]:
    """A pipe cannot be read twice, so it is checked shard by shard instead."""
    content = "stream" if is_stream(file) else hash_file(Path(file))
    return [file if named else "".join(Path(file).suffixes), content]


def _process(
    job: Job, nlp: "Language | None", shards: Iterator[Shard], workers: int, scheduler: str | None
) -> Generator[Result, None, None]:
    if scheduler:
        from nlpkit.batch._cluster import on_cluster

        yield from on_cluster(job, shards, scheduler)
    elif workers > 1:
        from nlpkit.batch._workers import on_workers

        yield from on_workers(job, shards, workers)
    else:
        yield from map(Processor(job, nlp), shards)


@contextmanager
def _bar(files: list[str]) -> Iterator[None]:
    """Progress is how much of the input has been read, which needs no counting beforehand."""
    paths = {Path(file) for file in files}
    sized = not any(map(is_stream, files))
    total = sum(Path(file).stat().st_size for file in files) if sized else None
    with progress("input" if sized else "bytes", total) as advance:
        token = on_read.set(lambda path, count: advance(count if Path(path) in paths else 0))
        try:
            yield
        finally:
            on_read.reset(token)


def _reported(results: Iterable[Result]) -> Iterator[Result]:
    for result in results:
        for reject in result.rejects:
            note(f"skipped {reject['error']}")
        yield result


def _skip_finished(journal: Journal, shards: Iterator[Shard]) -> int:
    """Read past the shards that the journal holds, and return how many words they have."""
    words = 0
    for result in islice(journal.results(), journal.shards):
        shard = next(shards, None)
        if shard is None or shard.digest() != result.digest:
            raise journal.changed("the input")
        words += result.words
    return words


def _close(journal: Journal, *, failed: bool) -> None:
    keep = failed and journal.shards > 0
    journal.close(keep=keep)
    if keep:
        note(f"the work so far is kept in {journal.path}; --resume goes on from there")


def _count(result: Result, summary: Summary) -> None:
    summary.documents += result.documents
    summary.sentences += result.sentences
    summary.words += result.words
    summary.skipped += len(result.rejects)


def _parts(
    results: Iterable[Result], summary: Summary, rejected: IO[str] | None, *, flush: bool
) -> Iterator[bytes]:
    for result in results:
        _count(result, summary)
        for reject in result.rejects if rejected else ():
            print(json.dumps(reject, ensure_ascii=False), file=rejected)
        yield from result.parts
        if flush:
            sys.stdout.buffer.flush()
