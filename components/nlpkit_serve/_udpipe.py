"""UDPipe's REST protocol: /models and /process."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse

from nlpkit import InputError, formats
from nlpkit.formats import Record
from nlpkit.passage import Passage
from nlpkit.sentence import MISSING, Sentence
from nlpkit_serve import _text
from nlpkit_serve._forms import read_parameters
from nlpkit_serve._limits import ANY_ORIGIN
from nlpkit_serve._pipelines import Pipeline, Pipelines
from nlpkit_serve._queue import Queue, Work
from nlpkit_serve._udpipe_formats import READERS, WRITERS, number, option_names

_GENERIC_TOKENIZER = "generic_tokenizer"
_PARAMETERS = {
    "data": "The input, in UTF-8.",
    "model": "A name from /models, its language's code, or its start up to a hyphen.",
    "tokenizer": "If present, `data` is plain text. Options: presegmented;ranges;normalized_spaces",
    "tagger": "If present, tags and lemmas are predicted.",
    "parser": "If present, trees are predicted.",
    "input": f"Without a tokenizer: {', '.join([*READERS, _GENERIC_TOKENIZER])}.",
    "output": f"One of {', '.join(WRITERS)}.",
}


def udpipe_routes(pipelines: Pipelines, queue: Queue) -> APIRouter:
    router = APIRouter(tags=["UDPipe"])
    aliases = _aliases(pipelines)

    @router.get("/models")
    @router.post("/models", include_in_schema=False)
    async def models() -> Response:
        """The pipelines, with the steps that each has, and the default one."""
        steps = {pipeline.name: pipeline.steps for pipeline in pipelines}
        return JSONResponse({"models": steps, "default_model": aliases[""].name}, 200, ANY_ORIGIN)

    @router.get("/process", openapi_extra=_in_query(), operation_id="process_query")
    @router.post("/process", openapi_extra=_in_form(), operation_id="process_form")
    async def process(request: Request) -> Response:
        """Answers with `model`, `acknowledgements` and `result`. An error is plain text."""
        parameters = await read_parameters(request)
        size = len(parameters.get("data", ""))
        return await queue.answer(request, size, lambda: _Order.of(parameters, aliases).work())

    return router


def _in_query() -> dict[str, Any]:
    return {
        "parameters": [
            {"name": name, "in": "query", "required": name == "data", "schema": schema}
            for name, schema in _schemas().items()
        ]
    }


def _in_form() -> dict[str, Any]:
    form = {"schema": {"type": "object", "required": ["data"], "properties": _schemas()}}
    kinds = ("application/x-www-form-urlencoded", "multipart/form-data")
    return {"requestBody": {"required": True, "content": dict.fromkeys(kinds, form)}}


def _schemas() -> dict[str, Any]:
    return {name: {"type": "string", "description": text} for name, text in _PARAMETERS.items()}


def _aliases(pipelines: Pipelines) -> dict[str, Pipeline]:
    """Whole names come first, then languages, then names cut at a hyphen."""
    aliases = {pipeline.name: pipeline for pipeline in pipelines}
    annotators_first = sorted(pipelines, key=lambda pipeline: pipeline.task != "annotate")
    aliases[""] = annotators_first[0]
    for pipeline in annotators_first:
        aliases.setdefault(pipeline.lang, pipeline)
    for pipeline in annotators_first:
        name = pipeline.name
        while name := name.rpartition("-")[0]:
            aliases.setdefault(name, pipeline)
    return aliases


@dataclass(frozen=True)
class _Order:
    """What a request asks for. `given` are its sentences, unless `data` is to be tokenised."""

    pipeline: Pipeline
    data: str
    given: list[Sentence] | None
    tokenizer_options: Collection[str]
    steps: Collection[str]
    output: str
    output_options: Collection[str]

    @classmethod
    def of(cls, parameters: Mapping[str, str], aliases: Mapping[str, Pipeline]) -> "_Order":
        model = parameters.get("model", "")
        if model not in aliases:
            raise InputError(f"Requested model '{model}' does not exist; see /models.")
        if "data" not in parameters:
            raise InputError("Required argument 'data' is missing.")
        pipeline, data = aliases[model], parameters["data"]
        steps = [step for step in ("tagger", "parser") if parameters.get(step, "none") != "none"]
        for step in steps:
            if step not in pipeline.steps:
                raise InputError(f"The required model does not contain a {step}!")
        output, _, output_options = parameters.get("output", "conllu").partition("=")
        if output not in WRITERS:
            raise InputError(f"Unknown output format '{output}'; choose {', '.join(WRITERS)}.")
        given, options = _read(parameters)
        return cls(
            pipeline,
            data,
            given,
            option_names(options),
            steps,
            output,
            option_names(output_options),
        )

    def work(self) -> Work:
        if (given := self.given) is not None and not self.steps:
            return Work(self.pipeline.whole, [], lambda _: self._write(given))
        steps, keep = self.steps, None
        if "parser" in steps and "tagger" not in steps:
            # The parser reads tags: those of the input, or else some that are not shown.
            if self.given and all({*sentence.upos} - {MISSING} for sentence in self.given):
                keep = "tags"
            elif "tagger" in self.pipeline.steps:
                steps = ["tagger", "parser"]
        annotator = self.pipeline.part(steps, keep)
        return Work(annotator, self._records(), self._respond)

    def _records(self) -> list[Record]:
        if self.given is not None:
            return _text.sentence_records(self.given)
        if "presegmented" in self.tokenizer_options:
            return _text.presegmented_records(self.data, "data")
        return _text.paragraph_records(self.data, "data")

    def _respond(self, passages: list[Passage]) -> Response:
        parts = [[formats.unfold(own)[0] for own in formats.sentences(p, 1)] for p in passages]
        if self.given is not None:
            pairs = zip(parts, self.given, strict=True)
            return self._write([self._as_asked(new, old) for part, old in pairs for new in part])
        sentences = number(_paragraphs(parts, passages))
        if "ranges" in self.tokenizer_options:
            _add_ranges(sentences, self.data)
        if "normalized_spaces" in self.tokenizer_options:
            _drop_spaces(sentences)
        return self._write([self._as_asked(new, Sentence(new.forms)) for new in sentences])

    def _as_asked(self, new: Sentence, old: Sentence) -> Sentence:
        """The columns of a step that was not asked for stay as they came."""
        if len(new) != len(old):
            old = Sentence(new.forms)
        if "tagger" not in self.steps:
            new = replace(new, lemmas=old.lemmas, upos=old.upos, xpos=old.xpos, feats=old.feats)
        if "parser" not in self.steps:
            graph: dict[str, Any] = {"deps": old.deps, "empty_nodes": old.empty_nodes}
            new = replace(new, heads=old.heads, deprels=old.deprels, **graph)
        return new

    def _write(self, sentences: Sequence[Sentence]) -> Response:
        spaces = {*self.tokenizer_options, *self.output_options}
        if self.output == "plaintext" and self.given is None and "normalized_spaces" not in spaces:
            result = self.data  # MISC does not record how a text ends.
        else:
            result = "".join(WRITERS[self.output](sentences, self.output_options))
        answer = {"model": self.pipeline.name, "acknowledgements": ["nlpkit"], "result": result}
        return JSONResponse(answer, headers=ANY_ORIGIN)


def _read(parameters: Mapping[str, str]) -> tuple[list[Sentence] | None, str]:
    """The input's sentences, or else the options with which to tokenise it."""
    if "tokenizer" in parameters:
        return None, parameters["tokenizer"]
    name, _, options = parameters.get("input", "conllu").partition("=")
    if name == _GENERIC_TOKENIZER:
        return None, options
    if name not in READERS:
        known = ", ".join([*READERS, _GENERIC_TOKENIZER])
        raise InputError(f"Unknown input format '{name}'; choose {known}.")
    try:
        return READERS[name](parameters["data"].removeprefix("\ufeff")), ""
    except InputError as error:
        hint = "For plain text, add the parameter 'tokenizer'."
        raise InputError(f"Cannot read input data: {error}\n{hint}") from None


def _paragraphs(
    parts: Iterable[list[Sentence]], passages: Iterable[Passage]
) -> list[list[Sentence]]:
    paragraphs: list[list[Sentence]] = [[]]
    for part, passage in zip(parts, passages, strict=True):
        paragraphs[-1] += part
        if len(_text.split_lines(passage.origin.get("after", ""))) > 2:
            paragraphs.append([])
    return paragraphs


def _add_ranges(sentences: Sequence[Sentence], text: str) -> None:
    for sentence, spans in zip(sentences, _text.word_spans(text, sentences), strict=True):
        misc = []
        for token in sentence.tokens():
            ranges = [f"TokenRange={span[0]}:{span[1]}"] if (span := spans[token.start]) else []
            misc.append([*token.misc.split("|"), *ranges])
        _set_token_misc(sentence, misc)


def _drop_spaces(sentences: Iterable[Sentence]) -> None:
    exact = ("SpacesAfter=", "SpacesBefore=")
    for sentence in sentences:
        misc = (token.misc.split("|") for token in sentence.tokens())
        _set_token_misc(sentence, [[i for i in own if not i.startswith(exact)] for own in misc])


def _set_token_misc(sentence: Sentence, items: Iterable[list[str]]) -> None:
    """A multiword token has its MISC on its own row."""
    ranges = {token.start: index for index, token in enumerate(sentence.multiwords)}
    for token, own in zip(sentence.tokens(), items, strict=True):
        misc = "|".join(item for item in own if item != MISSING) or MISSING
        if token.start in ranges:
            sentence.multiwords[ranges[token.start]] = replace(token, misc=misc)
        else:
            sentence.misc[token.start] = misc
