"""The `nlpkit_stanza` component."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, Literal, Self

from spacy.language import Language
from spacy.tokens import Doc

from nlpkit import ConfigError
from nlpkit.component import Component, ComponentTokenizer, loading_model
from nlpkit.docs import Words, retokenize, to_sentences
from nlpkit_stanza._model import StanzaModel
from nlpkit_stanza.plugin import ASSIGNS

__all__ = ["StanzaComponent"]


class StanzaComponent(Component):
    """Takes `layers` from the Stanza models in the folder `model`, and leaves the rest to others.

    `lang` is Stanza's code for the language, where it is not the pipeline's.
    """

    def __init__(
        self,
        nlp: Language,
        name: str,
        *,
        model: str | None = None,
        lang: str | None = None,
        package: str = "default",
        layers: Sequence[Literal["tokens", "tags", "trees"]] = ("tokens", "tags", "trees"),
    ) -> None:
        super().__init__(nlp, name)
        if not layers:
            raise ConfigError(
                f"components.{name}: layers is empty; choose from {', '.join(ASSIGNS)}"
            )
        self.vocab = nlp.vocab
        self.layers = tuple(layers)
        self.assigns = [annotation for layer in layers for annotation in ASSIGNS[layer]]
        self.requires = ASSIGNS["tags"] if "trees" in layers and "tags" not in layers else ()
        self._folder, self._lang, self._package = model, lang or str(nlp.lang), package
        self._model: StanzaModel | None = None
        if "tokens" in layers:
            nlp.tokenizer = ComponentTokenizer(self)

    @property
    def model(self) -> StanzaModel:
        if self._model is None:
            with loading_model():
                if self._folder is None:
                    raise ConfigError(f"components.{self.name}: set `model` to Stanza's folder")
                folder = Path(self._folder)
                self._model = StanzaModel(folder, self._lang, self._package, self.layers)
        return self._model

    def prepare(self) -> None:
        _ = self.model

    def make_doc(self, text: str) -> Doc:
        return self.model.tokenize(self.vocab, text)

    def __call__(self, doc: Doc) -> Doc:
        return super().__call__(self._tokenized(doc))

    def pipe(self, docs: Iterable[Doc], *, batch_size: int = 1000) -> Iterator[Doc]:
        return super().pipe(map(self._tokenized, docs), batch_size=batch_size)

    def _tokenized(self, doc: Doc) -> Doc:
        return retokenize(doc, self.make_doc) if "tokens" in self.layers else doc

    def annotate(self, docs: Sequence[Doc]) -> None:
        if self.layers == ("tokens",):
            return
        views = [Words(doc) for doc in docs]
        for words in views:
            words.check_lengths()
        results = iter(self.model.annotate([s for doc in docs for s in to_sentences(doc)]))
        for words in views:
            sentences = [next(results) for _ in words.bounds]
            columns = {
                name: [value for sentence in sentences for value in getattr(sentence, name)]
                for name in ("lemmas", "upos", "xpos", "feats", "heads", "deprels")
            }
            heads, deprels = columns.pop("heads"), columns.pop("deprels")
            if "tags" in self.layers:
                words.set(**columns)
            if "trees" in self.layers:
                words.set_tree(heads, deprels)

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        self.model.copy_to(Path(path))

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        self._folder, self._model = str(Path(path).resolve()), None
        return self

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_model": None}
