"""Base classes that give a component spaCy's calling and saving conventions."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import chain
from pathlib import Path
from typing import Any, ClassVar, Generic, Self, TypeVar

from spacy.language import Language
from spacy.scorer import Scorer
from spacy.tokens import Doc
from spacy.training import Example
from spacy.util import raise_error, registry

from nlpkit._errors import ConfigError, InputError, ModelError, NlpkitError, PluginError
from nlpkit.docs import doc_passage, passage_doc, retokenize_all
from nlpkit.passage import Passage
from nlpkit.storage import StoredModel

__all__ = [
    "Component",
    "ComponentTokenizer",
    "ModelComponent",
    "ModelStep",
    "Step",
    "TokenizerStep",
    "in_batches",
    "loading_model",
]

# Enough to fill a network's batches with sentences of like length, and little enough to stream.
BATCH_TOKENS = 20_000
CHARS_A_TOKEN = 6

Model = TypeVar("Model")
Item = TypeVar("Item")
ErrorHandler = Callable[[str, Any, list[Doc], Exception], Any]

# spaCy's own scorers, so that the figures compare with those of its components.
_SCORERS = {
    "token.is_sent_start": "spacy.senter_scorer.v1",
    "token.tag": "spacy.tagger_scorer.v1",
    "token.pos": "spacy.morphologizer_scorer.v1",
    "token.lemma": "spacy.lemmatizer_scorer.v1",
    "token.head": "spacy.parser_scorer.v1",
}


class _NoModelError(ModelError, AttributeError): ...


class _NoModelInputError(InputError, AttributeError): ...


class _NoModelConfigError(ConfigError, AttributeError): ...


class _NoModelPluginError(PluginError, AttributeError): ...


_AS_MISSING: dict[type, type[Exception]] = {
    ModelError: _NoModelError,
    InputError: _NoModelInputError,
    ConfigError: _NoModelConfigError,
    PluginError: _NoModelPluginError,
}


@contextmanager
def loading_model() -> Iterator[None]:
    """For a `model` property that loads files: our errors in it are AttributeErrors as well.

    spaCy may probe a new component with `hasattr(component, "model")`, before it has given it the
    saved data. A fault in the files that the settings name must count as "no" there.
    """
    try:
        yield
    except NlpkitError as error:
        if type(error) in _AS_MISSING:
            raise _AS_MISSING[type(error)](*error.args) from error
        raise


def in_batches(
    items: Iterable[Item],
    size: int,
    length: int = BATCH_TOKENS,
    *,
    measure: Callable[[Any], int] = len,
) -> Iterator[list[Item]]:
    """Lists that end at `size` items, or once the items' lengths add up to `length`."""
    batch: list[Item] = []
    filled = 0
    for item in items:
        batch.append(item)
        filled += measure(item)
        if len(batch) >= size or filled >= length:
            yield batch
            batch, filled = [], 0
    if batch:
        yield batch


class _Batch(list[Doc]):
    """Docs of our own listing, among which a step may put new ones."""


class Component(ABC):
    """A component that annotates a batch of Docs in place. A `Step` is quicker."""

    # `pipe` ends a batch at this many tokens.
    batch_tokens: ClassVar[int] = BATCH_TOKENS
    _error_handler: ErrorHandler = staticmethod(raise_error)

    def __init__(self, nlp: Language, name: str) -> None:
        self.name = name
        self._error_handler = getattr(nlp, "default_error_handler", raise_error)

    @abstractmethod
    def annotate(self, docs: Sequence[Doc]) -> None:
        """Annotate `docs`, of which any may be empty."""

    def prepare(self) -> None:  # noqa: B027 (optional for subclasses)
        """Load what the component needs. `nlpkit.load` calls it, so that faults show at load."""

    def __call__(self, doc: Doc) -> Doc:
        return self._process([doc])[0]

    def pipe(self, docs: Iterable[Doc], *, batch_size: int = 1000) -> Iterator[Doc]:
        """Under an error handler, a batch that fails is tried again Doc by Doc."""
        for batch in in_batches(docs, batch_size, self.batch_tokens):
            yield from self._handled(batch)

    def _process(self, docs: Sequence[Doc]) -> list[Doc]:
        batch = _Batch(docs)
        self.annotate(batch)
        return batch

    def _handled(self, docs: list[Doc]) -> list[Doc]:
        try:
            return self._process(docs)
        except Exception as error:
            if self._error_handler is raise_error:
                raise
            if len(docs) == 1:
                self._error_handler(self.name, self, docs, error)
                return []
        return [done for doc in docs for done in self._handled([doc])]

    def set_error_handler(self, error_handler: ErrorHandler) -> None:
        """As in spaCy. If the handler returns, `pipe` goes on without the Doc at fault."""
        self._error_handler = error_handler

    def get_error_handler(self) -> ErrorHandler:
        """As in spaCy."""
        return self._error_handler

    def score(self, examples: Iterable[Example], **options: Any) -> dict[str, Any]:
        """For `nlp.evaluate`: spaCy's measures of what the component assigns."""
        assigns, examples = getattr(self, "assigns", ()), list(examples)
        scores: dict[str, Any] = {}
        for annotation, scorer in _SCORERS.items():
            if annotation in assigns and "doc._.source" not in assigns:
                scores |= registry.scorers.get(scorer)()(examples, **options)
        return scores


class Step(Component):
    """A component that works on Passages. Steps that follow each other share them, with no Doc."""

    @abstractmethod
    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        """Annotate `passages` in place. Any of them may have no sentence."""

    def annotate(self, docs: Sequence[Doc]) -> None:
        """Convert, annotate and write back. A subclass that overrides this is given Docs."""
        passages = list(map(doc_passage, docs))
        self.annotate_passages(passages)
        results = [passage_doc(own, doc.vocab) for own, doc in zip(passages, docs, strict=True)]
        if isinstance(docs, _Batch):
            docs[:] = results


class TokenizerStep(Step):
    """A step that cuts text. To cut strings too, set `nlp.tokenizer = ComponentTokenizer(self)`."""

    def __init__(self, nlp: Language, name: str, **settings: Any) -> None:
        super().__init__(nlp, name, **settings)
        self.vocab = nlp.vocab

    @abstractmethod
    def make_passages(self, texts: Sequence[str], one_sentence: Sequence[bool]) -> list[Passage]:
        """A Passage of each text. Those that are marked in `one_sentence` are not split."""

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        """Cut those that are raw."""
        if raw := [passage for passage in passages if passage.raw]:
            made = self.make_passages([p.text for p in raw], [p.raw == "sentence" for p in raw])
            for passage, cut in zip(raw, made, strict=True):
                passage.become(cut)

    def make_doc(self, text: str) -> Doc:
        """The Doc of a string."""
        return self.make_docs([text])[0]

    def make_docs(self, texts: Sequence[str]) -> list[Doc]:
        """The Docs of several strings."""
        passages = self.make_passages(texts, [False] * len(texts))
        return [passage_doc(passage, self.vocab) for passage in passages]

    def _process(self, docs: Sequence[Doc]) -> list[Doc]:
        if type(self).annotate_passages is TokenizerStep.annotate_passages:
            return retokenize_all(docs, self.make_docs)  # Most Docs then need no converting.
        return super()._process(docs)


class ModelComponent(Component, Generic[Model]):
    """A component that runs a stored model, from the folder `model` or from a saved pipeline.

    The folder is read on first use, so that a saved pipeline opens where the folder is gone.
    """

    kind: ClassVar[str]
    version: ClassVar[int]

    def __init__(self, nlp: Language, name: str, *, model: str | None = None) -> None:
        super().__init__(nlp, name)
        self._folder = model
        self._stored: StoredModel | None = None
        self._model: Model | None = None

    @abstractmethod
    def build(self, stored: StoredModel) -> Model:
        """Turn the stored files into the object that does the work."""

    def read(self, folder: Path) -> StoredModel:
        """Read the folder that `model` names. Override this to add a user's files to it."""
        return StoredModel.from_disk(folder, kind=self.kind, version=self.version)

    @property
    def stored(self) -> StoredModel:
        """The model's files, which are read on first use."""
        if self._stored is None:
            if self._folder is None:
                raise ModelError(
                    f"component '{self.name}' has no model: set `model` to a {self.kind} folder"
                )
            self._stored = self.read(Path(self._folder))
        return self._stored

    @property
    def model(self) -> Model:
        """What `build` made of `stored`."""
        if self._model is None:
            try:
                with loading_model():
                    self._model = self.build(self.stored)
            except KeyError as error:
                raise _NoModelError(
                    f"component '{self.name}': the model is damaged: it lacks {error}"
                ) from error
        return self._model

    def prepare(self) -> None:
        _ = self.model

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        self.stored.to_disk(Path(path))

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        return self._use(StoredModel.from_disk(Path(path), kind=self.kind, version=self.version))

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return self.stored.to_bytes()

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> Self:
        return self._use(StoredModel.from_bytes(data, kind=self.kind, version=self.version))

    def _use(self, stored: StoredModel) -> Self:
        self._stored, self._model = stored, None
        return self

    def __getstate__(self) -> dict[str, Any]:
        # An inference session cannot cross to a worker process; the worker builds its own.
        return {**self.__dict__, "_model": None}


class ModelStep(ModelComponent[Model], Step):
    """A `Step` with a stored model, which is saved and loaded as a `ModelComponent`'s is."""

    @property
    def labels(self) -> tuple[str, ...]:
        """The `labels` of the model, if it has any."""
        # spaCy asks before it has read a saved pipeline's data.
        return () if self._stored is None else tuple(getattr(self.model, "labels", ()))


class ComponentTokenizer:
    """What spaCy expects of `nlp.tokenizer`, for a component that has `vocab` and `make_doc(text)`.

    The component saves and loads the model. If it has `make_docs(texts)`, that serves batches.
    """

    def __init__(self, component: Any) -> None:
        self._component = component
        self.vocab = component.vocab

    def __call__(self, text: str) -> Doc:
        doc: Doc = self._component.make_doc(text)
        return doc

    def pipe(self, texts: Iterable[str], batch_size: int = 1000) -> Iterator[Doc]:
        if not hasattr(self._component, "make_docs"):
            return map(self, texts)
        batches = in_batches(texts, batch_size, CHARS_A_TOKEN * BATCH_TOKENS)
        return chain.from_iterable(map(self._component.make_docs, batches))

    def score(self, examples: Iterable[Example], **options: Any) -> dict[str, Any]:
        """For `nlp.evaluate`."""
        return Scorer.score_tokenization(examples)

    def to_disk(self, path: Path, **_: object) -> None:
        pass

    def from_disk(self, path: Path, **_: object) -> Self:
        return self

    def to_bytes(self, **_: object) -> bytes:
        return b""

    def from_bytes(self, data: bytes, **_: object) -> Self:
        return self
