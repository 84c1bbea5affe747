"""What a component can leave for the writers to show: as layers of a Passage, or on a Doc.

On a Doc it is all plain data in extensions, so DocBin and worker processes keep it. Pieces of
words, such as syllables, need nothing from here: the writers show every item of a word's MISC.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Self

from spacy.tokens import Doc

from nlpkit.conllu import format_sentence, parse_sentences
from nlpkit.docs._inheritance import inherit
from nlpkit.docs._layout import refit
from nlpkit.passage import Layer, Passage
from nlpkit.sentence import Sentence

__all__ = [
    "OutputText",
    "Source",
    "Sources",
    "get_source",
    "output_text",
    "set_output_text",
    "set_source",
    "take_place_of",
]

Doc.set_extension("output_text", default=None, force=True)
Doc.set_extension("source", default=None, force=True)
Doc.set_extension("target_lang", default=None, force=True)


@dataclass(frozen=True)
class Source:
    """What one sentence was translated from. Links are (source word, target word), from 0."""

    sentence: Sentence
    links: Sequence[tuple[int, int]]


@dataclass(frozen=True)
class Sources(Layer):
    """The layer of a translation into `lang`, with one of `sources` for each of its sentences."""

    sources: Sequence[Source]
    lang: str | None = None

    def to_doc(self, doc: Doc) -> None:
        set_source(doc, self.sources, lang=self.lang)

    @classmethod
    def from_doc(cls, doc: Doc) -> Self | None:
        sources = get_source(doc)
        return cls(sources, doc.user_data.get(_key("target_lang"))) if sources else None


@dataclass(frozen=True)
class OutputText(Layer):
    """The layer that has the `text` format write `text`, such as words cut into syllables."""

    text: str

    def to_doc(self, doc: Doc) -> None:
        set_output_text(doc, self.text)

    @classmethod
    def from_doc(cls, doc: Doc) -> Self | None:
        text = doc.user_data.get(_key("output_text"))
        return None if text is None else cls(text)


def set_source(doc: Doc, sources: Iterable[Source], *, lang: str | None = None) -> None:
    """Record the source of each of the sentences of `doc`, which is a translation into `lang`.

    `doc.lang_` cannot tell that language, since the Doc shares the pipeline's Vocab.
    """
    refit(doc)
    doc._.target_lang = lang
    doc._.source = [
        [format_sentence(source.sentence), [[int(i), int(j)] for i, j in source.links]]
        for source in sources
    ]


def get_source(doc: Doc | Passage) -> list[Source]:
    """One source for each sentence of a translation, and none for any other text."""
    if isinstance(doc, Passage):
        return list(layer.sources) if (layer := doc.layer(Sources)) else []
    if doc.user_data.get(_key("source")):
        refit(doc)
    return [
        Source(
            next(parse_sentences(rows.split("\n")), Sentence([])),
            [(i, j) for i, j in links],
        )
        for rows, links in doc.user_data.get(_key("source")) or ()
    ]


def take_place_of(doc: Doc, source: Doc) -> None:
    """For a component that returns a new Doc: keep the source's gaps, metadata and context."""
    inherit(doc, source, same_text=False)


def set_output_text(doc: Doc, text: str) -> None:
    """Have the `text` format write `text`, such as the Doc's words cut into syllables."""
    doc._.output_text = text


def output_text(doc: Doc | Passage) -> str:
    """What the `text` format writes for `doc`."""
    layer = doc.layer(OutputText) if isinstance(doc, Passage) else OutputText.from_doc(doc)
    return doc.text if layer is None else layer.text


def _key(name: str) -> Any:
    # Reading through `doc._` would store the default in the Doc.
    return ("._.", name, None, None)
