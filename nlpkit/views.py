"""What a component can leave on a Doc for the writers to show.

It is all plain data in extensions, so DocBin and worker processes keep it. Pieces of words, such
as syllables, need nothing from here: the writers show every item of a word's MISC.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from spacy.tokens import Doc

from nlpkit.conllu import format_sentence, parse_sentences
from nlpkit.docs._layout import refit
from nlpkit.sentence import Sentence

__all__ = ["Source", "get_source", "output_text", "set_output_text", "set_source", "take_place_of"]

Doc.set_extension("output_text", default=None, force=True)
Doc.set_extension("source", default=None, force=True)
Doc.set_extension("target_lang", default=None, force=True)


@dataclass(frozen=True)
class Source:
    """What one sentence was translated from. Links are (source word, target word), from 0."""

    sentence: Sentence
    links: Sequence[tuple[int, int]]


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


def get_source(doc: Doc) -> list[Source]:
    """One source for each sentence of a translation, and none for any other Doc."""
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
    """For a component that returns a new Doc: keep the source's gaps, JSON fields and context."""
    if origin := source.user_data.get(_key("origin")):
        doc.user_data[_key("origin")] = origin
    doc._context = source._context  # for nlp.pipe(as_tuples=True)


def set_output_text(doc: Doc, text: str) -> None:
    """Have the `text` format write `text`, such as the Doc's words cut into syllables."""
    doc._.output_text = text


def output_text(doc: Doc) -> str:
    """What the `text` format writes for `doc`."""
    text: str | None = doc.user_data.get(_key("output_text"))
    return doc.text if text is None else text


def _key(name: str) -> Any:
    # Reading through `doc._` would store the default in the Doc.
    return ("._.", name, None, None)
