"""The bodies of the JSON routes, from which their OpenAPI description is made."""

from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from nlpkit_serve._pipelines import Task


def _whole_characters(text: str) -> str:
    try:
        text.encode()
    except UnicodeEncodeError:
        raise ValueError("it holds half of a surrogate pair, which is not text") from None
    return text


Text = Annotated[str, AfterValidator(_whole_characters)]
Links = Annotated[
    list[tuple[int, int]], Field(description="A source word and a target word, counted from 0.")
]
Offset = Annotated[
    int | None,
    Field(description="In code points of the request's text; null for CoNLL-U and translations."),
]


class _Request(BaseModel):
    model_config = ConfigDict(extra="forbid")

    pipeline: Text | None = Field(None, description="By default, the first that does this task.")


class TextRequest(_Request):
    text: Text
    input_format: Literal["text", "lines", "conllu"] = "text"


class RunRequest(TextRequest):
    output_format: Text = Field("conllu", description="One of the formats in /pipelines.")


class Pair(BaseModel):
    """Whitespace separates the words."""

    model_config = ConfigDict(extra="forbid")

    source: Text
    target: Text


class PairsRequest(_Request):
    pairs: list[Pair]


class Word(BaseModel):
    """A row of CoNLL-U. The words of a multiword token all have its `start` and `end`."""

    id: int
    form: str
    lemma: str | None
    upos: str | None
    xpos: str | None
    feats: dict[str, str]
    head: int | None
    deprel: str | None
    misc: dict[str, str]
    start: Offset
    end: Offset


class Entity(BaseModel):
    """A name, with the ids of its words."""

    label: str
    text: str
    words: list[int]
    start: Offset
    end: Offset


class Sentence(BaseModel):
    text: str
    words: list[Word]
    entities: list[Entity]


class Annotation(BaseModel):
    pipeline: str
    sentences: list[Sentence]


class TranslatedSentence(BaseModel):
    source: Sentence
    target: Sentence
    links: Links


class Translation(BaseModel):
    """There are no `sentences` from a translator that gives no word links."""

    pipeline: str
    translation: str
    sentences: list[TranslatedSentence]


class AlignedPair(BaseModel):
    """Units are what the aligner cuts the words into, such as syllables."""

    source: list[str]
    target: list[str]
    links: Links
    source_units: list[str]
    target_units: list[str]
    unit_links: Links


class Alignment(BaseModel):
    pipeline: str
    pairs: list[AlignedPair]


class PipelineEntry(BaseModel):
    name: str
    lang: str
    task: Task
    summary: str


class FormatEntry(BaseModel):
    name: str
    extension: str


class Service(BaseModel):
    pipelines: list[PipelineEntry]
    formats: list[FormatEntry]
    max_body: int
    max_queue: int


class Health(BaseModel):
    status: Literal["ok"] = "ok"
    queued: int = Field(description="Requests that wait for a pipeline or are in one.")


class Decoded(BaseModel):
    text: str


class Refusal(BaseModel):
    detail: str
