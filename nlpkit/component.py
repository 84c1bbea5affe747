"""Base classes that give a component spaCy's calling and saving conventions."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence, Sized
from contextlib import contextmanager
from itertools import chain
from pathlib import Path
from typing import Any, ClassVar, Generic, Self, TypeVar

from spacy.language import Language
from spacy.tokens import Doc

from nlpkit._errors import ConfigError, InputError, ModelError, NlpkitError, PluginError
from nlpkit.storage import StoredModel

__all__ = ["Component", "ComponentTokenizer", "ModelComponent", "in_batches", "loading_model"]

# Enough to fill a network's batches with sentences of like length, and little enough to stream.
BATCH_TOKENS = 20_000
_CHARS_A_TOKEN = 6

Model = TypeVar("Model")
Item = TypeVar("Item", bound=Sized)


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
    items: Iterable[Item], size: int, length: int = BATCH_TOKENS
) -> Iterator[list[Item]]:
    """Lists that end at `size` items, or once the items' lengths add up to `length`."""
    batch: list[Item] = []
    filled = 0
    for item in items:
        batch.append(item)
        filled += len(item)
        if len(batch) >= size or filled >= length:
            yield batch
            batch, filled = [], 0
    if batch:
        yield batch


class Component(ABC):
    """A pipeline step that annotates a batch of Docs in place."""

    def __init__(self, nlp: Language, name: str) -> None:
        self.name = name

    @abstractmethod
    def annotate(self, docs: Sequence[Doc]) -> None:
        """Annotate `docs`, of which any may be empty."""

    def prepare(self) -> None:  # noqa: B027 (optional for subclasses)
        """Load what the component needs. `nlpkit.load` calls it, so that faults show at load."""

    def __call__(self, doc: Doc) -> Doc:
        self.annotate([doc])
        return doc

    def pipe(self, docs: Iterable[Doc], *, batch_size: int = 1000) -> Iterator[Doc]:
        for batch in in_batches(docs, batch_size):
            self.annotate(batch)
            yield from batch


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
        if self._stored is None:
            if self._folder is None:
                raise ModelError(
                    f"component '{self.name}' has no model: set `model` to a {self.kind} folder"
                )
            self._stored = self.read(Path(self._folder))
        return self._stored

    @property
    def model(self) -> Model:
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
        batches = in_batches(texts, batch_size, _CHARS_A_TOKEN * BATCH_TOKENS)
        return chain.from_iterable(map(self._component.make_docs, batches))

    def to_disk(self, path: Path, **_: object) -> None:
        pass

    def from_disk(self, path: Path, **_: object) -> Self:
        return self

    def to_bytes(self, **_: object) -> bytes:
        return b""

    def from_bytes(self, data: bytes, **_: object) -> Self:
        return self
