"""Our own routes, which speak JSON."""

import tempfile
from collections.abc import Callable, Sequence
from itertools import starmap
from pathlib import Path
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException

from nlpkit import InputError, formats, registry
from nlpkit.files import display_name, read_chunks
from nlpkit.formats import Record
from nlpkit.passage import Passage
from nlpkit_serve import _answers, _schemas, _text
from nlpkit_serve._pipelines import Pipeline, Pipelines, Task
from nlpkit_serve._queue import Queue, Work

_READERS = {
    "text": _text.paragraph_records,
    "lines": _text.line_records,
    "conllu": _text.conllu_records,
}
_REFUSALS: dict[int | str, dict[str, Any]] = {
    status: {"model": _schemas.Refusal, "description": cause}
    for status, cause in {
        400: "The input cannot be used, or the pipeline does another task.",
        404: "No pipeline of that name is served.",
        413: "The request is too large.",
        422: "The body does not fit the schema.",
        503: "The queue is full.",
    }.items()
}
_BYTES = {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}}
_BARS = "|||"


def json_routes(pipelines: Pipelines, queue: Queue, *, max_body: int, max_queue: int) -> APIRouter:
    router = APIRouter(tags=["nlpkit"], generate_unique_id_function=lambda route: route.name)
    extensions = {
        spec.name: next(iter(spec.extensions), ".txt")
        for spec in sorted(registry.formats(), key=lambda spec: spec.name != "conllu")
        if spec.writer
    }

    async def described(
        request: Request,
        body: _schemas.TextRequest,
        task: Task,
        describe: Callable[[Sequence[Passage], str | None], _answers.Values],
    ) -> Response:
        pipeline = _choose(pipelines, body.pipeline, task)
        text = None if body.input_format == "conllu" else body.text

        def respond(passages: list[Passage]) -> Response:
            return JSONResponse({"pipeline": pipeline.name, **describe(passages, text)})

        return await _answer(queue, request, pipeline, body, respond)

    @router.post("/annotate", response_model=_schemas.Annotation, responses=_REFUSALS)
    async def annotate(body: _schemas.TextRequest, request: Request) -> Response:
        """Sentences, with their words' tags, lemmas and trees, and their names."""
        return await described(request, body, "annotate", _answers.annotation)

    @router.post("/translate", response_model=_schemas.Translation, responses=_REFUSALS)
    async def translate(body: _schemas.TextRequest, request: Request) -> Response:
        """The translation, and each sentence's words linked to those of its source."""
        return await described(request, body, "translate", _answers.translation)

    @router.post("/align", response_model=_schemas.Alignment, responses=_REFUSALS)
    async def align(body: _schemas.PairsRequest, request: Request) -> Response:
        """The links between the words of each pair of sentences."""
        pipeline = _choose(pipelines, body.pipeline, "align")

        def respond(passages: list[Passage]) -> Response:
            pairs = _answers.aligned_pairs(passages)
            return JSONResponse({"pipeline": pipeline.name, "pairs": pairs})

        def prepare() -> Work:
            return Work(pipeline.whole, list(starmap(_pair_record, enumerate(body.pairs))), respond)

        return await queue.answer(request, len(await request.body()), prepare)

    @router.post("/run", response_class=Response, responses={200: {"content": _BYTES}, **_REFUSALS})
    async def run(body: _schemas.RunRequest, request: Request) -> Response:
        """The file that `nlpkit run` would write."""
        pipeline, name = _choose(pipelines, body.pipeline), body.output_format
        if name not in extensions:
            raise InputError(
                f"unknown output format '{name}'; {registry.choices(name, extensions)}"
            )

        def respond(passages: list[Passage]) -> Response:
            if name == "html" and pipeline.task == "align":
                passages = list(map(_answers.facing, _answers.aligned_pairs(passages)))
            return Response(formats.render(passages, name), media_type="application/octet-stream")

        return await _answer(queue, request, pipeline, body, respond)

    @router.post("/decode", responses=_REFUSALS, openapi_extra={"requestBody": {"content": _BYTES}})
    async def decode(request: Request, pipeline: str | None = None) -> _schemas.Decoded:
        """A file's text. It may be compressed, or in a code page of the pipeline's language."""
        data, lang = await request.body(), _choose(pipelines, pipeline).lang
        return _schemas.Decoded(text=await run_in_threadpool(_decode, data, lang, max_body))

    @router.get("/pipelines")
    async def describe_service() -> _schemas.Service:
        """The pipelines that are served, the output formats and the limits."""
        return _schemas.Service(
            pipelines=[
                _schemas.PipelineEntry(name=p.name, lang=p.lang, task=p.task, summary=p.summary)
                for p in pipelines
            ],
            formats=[_schemas.FormatEntry(name=n, extension=e) for n, e in extensions.items()],
            max_body=max_body,
            max_queue=max_queue,
        )

    @router.get("/health")
    async def health() -> _schemas.Health:
        """Answered at once, however long the queue is."""
        return _schemas.Health(queued=len(queue))

    return router


def _choose(pipelines: Pipelines, name: str | None, task: Task | None = None) -> Pipeline:
    able = [pipeline for pipeline in pipelines if task in (None, pipeline.task)]
    if name is None:
        if not able:
            raise InputError(f"no pipeline that is served can {task}; see /pipelines")
        return able[0]
    if (pipeline := pipelines.get(name)) is None:
        known = ", ".join(pipeline.name for pipeline in pipelines)
        raise HTTPException(404, f"the pipeline '{name}' is not served; choose from: {known}")
    if pipeline not in able:
        raise InputError(f"the pipeline '{name}' is for /{pipeline.task}, not for /{task}")
    return pipeline


async def _answer(
    queue: Queue,
    request: Request,
    pipeline: Pipeline,
    body: _schemas.TextRequest,
    respond: Callable[[list[Passage]], Response],
) -> Response:
    def prepare() -> Work:
        return Work(pipeline.whole, _READERS[body.input_format](body.text, "text"), respond)

    return await queue.answer(request, len(body.text), prepare)


def _pair_record(index: int, pair: _schemas.Pair) -> Record:
    place, words = f"pairs.{index}", [*pair.source.split(), _BARS, *pair.target.split()]
    if words.count(_BARS) > 1:
        raise InputError(f"{place}: '{_BARS}' separates a pair's sides, so it cannot be a word")
    return Record(place=place, text=" ".join(words), one_sentence=True)


def _decode(data: bytes, lang: str, limit: int) -> str:
    with tempfile.TemporaryDirectory() as folder:
        path, chunks, size = Path(folder, "upload"), [], 0
        path.write_bytes(data)
        try:
            for chunk in read_chunks(path, lang=lang):
                chunks.append(chunk)
                if (size := size + len(chunk)) > limit:
                    raise HTTPException(413, f"the text is past the limit of {limit:,} bytes")
        except InputError as error:
            # Where the copy lay is the server's business, and a browser has no --encoding.
            cause = str(error).removeprefix(display_name(path)).partition(", or name it with")[0]
            raise InputError(cause[2:] if cause.startswith(": ") else f"line {cause[1:]}") from None
    return "".join(chunks)
