"""The `nlpkit_stanza` component."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, Literal, Self

from spacy.language import Language

from nlpkit import ConfigError
from nlpkit.component import ComponentTokenizer, TokenizerStep, loading_model
from nlpkit.passage import Passage, sentences_of
from nlpkit_stanza._model import StanzaModel
from nlpkit_stanza.plugin import ASSIGNS

__all__ = ["StanzaComponent"]

_COLUMNS = {
    "tokens": (),
    "tags": ("lemmas", "upos", "xpos", "feats"),
    "trees": ("heads", "deprels"),
}


class StanzaComponent(TokenizerStep):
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

    def make_passages(self, texts: Sequence[str], one_sentence: Sequence[bool]) -> list[Passage]:
        return list(map(self.model.tokenize, texts, one_sentence))

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        if "tokens" in self.layers:
            super().annotate_passages(passages)
        if columns := [name for layer in self.layers for name in _COLUMNS[layer]]:
            sentences = sentences_of(passages)
            for sentence, result in zip(sentences, self.model.annotate(sentences), strict=True):
                for name in columns:
                    setattr(sentence, name, getattr(result, name))

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        self.model.copy_to(Path(path))

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        self._folder, self._model = str(Path(path).resolve()), None
        return self

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_model": None}
