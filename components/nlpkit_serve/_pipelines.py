"""The pipelines that were named at the start, and what each can be asked for."""

from bisect import bisect_left
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from spacy.language import Language
from spacy.tokens import Doc

import nlpkit
import nlpkit_align
from nlpkit import ConfigError, InputError, batch, registry
from nlpkit.files import display_name
from nlpkit.formats import Record
from nlpkit.passage import Layer, Passage
from nlpkit.progress import note
from nlpkit.views import OutputText, Sources

Task = Literal["annotate", "translate", "align"]

# A Vocab keeps every word of every Doc. Past this size, a batch's new words are freed after it.
_MAX_VOCAB = 60_000
_STEP_ANNOTATIONS = {
    "tagger": {"token.lemma", "token.pos", "token.tag", "token.morph"},
    "parser": {"token.head", "token.dep"},
}
# It gives no source and links, so its annotations do not show that it translates.
_APERTIUM = "nlpkit_apertium"
_RULES = "nlpkit_rule_tokenizer"


@dataclass(frozen=True)
class Annotator:
    """A pipeline, or a part of it. Requests with equal annotators can share a batch.

    Of what components leave on Docs, it keeps the columns, the names and `layers`.
    """

    nlp: Language
    layers: tuple[type[Layer], ...] = ()
    disabled: tuple[str, ...] = ()
    keep: str | None = None

    def __call__(self, records: Sequence[Record]) -> list[Passage]:
        with self.nlp.memory_zone() if len(self.nlp.vocab) > _MAX_VOCAB else nullcontext():
            passages = batch.annotate(self.nlp, records, disable=self.disabled, keep=self.keep)
            return [_without_doc(passage, self.layers) for passage in passages]


def _without_doc(passage: Passage, layers: Iterable[type[Layer]]) -> Passage:
    """A Doc must not outlive its memory zone, so what is wanted of it is copied out."""
    if passage.doc is None:
        return passage
    own = Passage(passage.opening, passage.gaps, passage.sentences, lang=passage.lang)
    own.raw, own.verbatim, own.origin = passage.raw, passage.verbatim, passage.origin
    for layer in map(passage.layer, layers):
        if layer is not None:
            own.set_layer(layer)
    if passage.doc.ents and passage.doc.text == passage.text:
        own.set_misc("NER", _name_tags(passage.doc, [start for start, _ in passage.spans()]))
    return own


def _name_tags(doc: Doc, word_starts: Sequence[int]) -> list[str | None]:
    tags: list[str | None] = [None] * len(word_starts)
    for name in doc.ents:
        first, end = (bisect_left(word_starts, at) for at in (name.start_char, name.end_char))
        for word in range(first, end):
            tags[word] = f"{'B' if word == first else 'I'}-{name.label_.replace('|', '/')}"
    return tags


class Pipeline:
    def __init__(self, source: str, nlp: Language) -> None:
        self.name, self.summary = _describe(source)
        self._nlp = nlp
        self.lang = str(nlp.meta["lang"])
        self.task: Task = "annotate"
        # UDPipe's steps annotate the text that was sent, so they end where another task begins.
        own: list[str] = []
        for name in nlp.pipe_names:
            if (task := _task(nlp, name)) != "annotate":
                self.task = task
            if self.task == "annotate":
                own.append(name)
        self._steps = _steps(nlp, own)
        links = nlpkit_align.Alignments if self.task == "align" else Sources
        self.whole = Annotator(nlp, (links, OutputText))

    @property
    def steps(self) -> list[str]:
        """Which of UDPipe's tokenizer, tagger and parser it has."""
        return list(self._steps)

    def part(self, steps: Collection[str], keep: str | None = None) -> Annotator:
        wanted = {name for step in ("tokenizer", *steps) for name in self._steps[step]}
        disabled = tuple(name for name in self._nlp.pipe_names if name not in wanted)
        return Annotator(self._nlp, disabled=disabled, keep=keep)

    def warm(self) -> None:
        """Have whatever is compiled or read on first use done before anyone waits for it."""
        text = "Abc def ||| Abc def" if self.task == "align" else "Abc def, ghi."
        with suppress(InputError):
            self.whole([Record(place="warm-up", text=text)])


class Pipelines:
    """A request's name is only ever looked up here, so it can reach no file and no setting."""

    def __init__(
        self, sources: Sequence[str], *, trust: bool = False, confidence: bool = False
    ) -> None:
        named: dict[str, str] = {}
        for source in dict.fromkeys(sources):
            if (other := named.setdefault(name := _describe(source)[0], source)) != source:
                raise ConfigError(
                    f"{other} and {source} would both be served as '{name}'; rename one"
                )
        self._by_name = {
            name: Pipeline(source, _load(source, trust, confidence))
            for name, source in named.items()
        }
        for pipeline in self:
            pipeline.warm()

    def __iter__(self) -> Iterator[Pipeline]:
        return iter(self._by_name.values())

    def get(self, name: str) -> Pipeline | None:
        return self._by_name.get(name)


def _load(source: str, trust: bool, confidence: bool) -> Language:
    try:
        return nlpkit.load(source, trust=trust, confidence=confidence)
    except ConfigError as error:
        if not confidence:
            raise
        nlp = nlpkit.load(source, trust=trust)
        note(f"{error}; serving it without them")
        return nlp


def _describe(source: str) -> tuple[str, str]:
    """The name that clients know it by, which never shows where it lies, and its summary."""
    with suppress(ConfigError):
        return source, registry.pipeline(source).summary
    path = Path(source).expanduser()
    name = path.resolve().name if path.name in ("", "..") else path.name
    return display_name(name.removesuffix(".cfg")), ""


def _assigns(nlp: Language, name: str) -> set[str]:
    return set(getattr(nlp.get_pipe(name), "assigns", nlp.get_pipe_meta(name).assigns))


def _task(nlp: Language, name: str) -> Task:
    assigns = _assigns(nlp, name)
    if "doc._.alignments" in assigns:
        return "align"
    if assigns & {"doc._.drafts", "doc._.source"} or nlp.get_pipe_meta(name).factory == _APERTIUM:
        return "translate"
    return "annotate"


def _steps(nlp: Language, names: Sequence[str]) -> dict[str, list[str]]:
    """The components of each of UDPipe's steps.

    One that neither tokenises, tags nor parses goes with the next step, which may need it, or
    else with the last.
    """
    steps: dict[str, list[str]] = {"tokenizer": []}
    others, current = [], ["tokenizer"]
    for name in names:
        assigns = _assigns(nlp, name)
        found = [step for step, annotations in _STEP_ANNOTATIONS.items() if assigns & annotations]
        splits = "token.is_sent_start" in assigns or nlp.get_pipe_meta(name).factory == _RULES
        if splits and not found:
            steps["tokenizer"].append(name)
            continue
        others.append(name)
        if found:
            for step in (current := found):
                steps.setdefault(step, []).extend(others)
            others = []
    steps[current[-1]] += others
    return steps
