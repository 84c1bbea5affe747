"""The aligner as a pipeline component."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any, Self

from spacy.tokens import Doc

import nlpkit
from nlpkit import ConfigError, InputError
from nlpkit.component import ModelStep
from nlpkit.passage import Layer, Passage
from nlpkit.storage import StoredModel
from nlpkit.views import OutputText
from nlpkit_align._aligner import KIND, VERSION, Aligner, Alignment
from nlpkit_align._bitext import split_pair
from nlpkit_align._links import Link, format_links

Doc.set_extension("alignments", default=None, force=True)


@dataclass(frozen=True)
class Alignments(Layer):
    """The layer that has a dict for each line. On a Doc, they are `doc._.alignments`."""

    lines: list[dict[str, Any]]

    def to_doc(self, doc: Doc) -> None:
        doc._.alignments = self.lines

    @classmethod
    def from_doc(cls, doc: Doc) -> Self | None:
        return None if doc._.alignments is None else cls(doc._.alignments)


def _record(pair: tuple[list[str], list[str]], alignment: Alignment) -> dict[str, Any]:
    return {
        "source": pair[0],
        "target": pair[1],
        "links": [list(link) for link in alignment.links],
        "source_units": alignment.source_units,
        "target_units": alignment.target_units,
        "unit_links": [list(link) for link in alignment.unit_links],
    }


class AlignerComponent(ModelStep[Aligner]):
    """Aligns each line of a text, which is `source ||| target` or two tab-separated columns.

    `doc._.alignments` gets a dict for each line, with the `source` and `target` words and their
    `links`, and the same for units. The `text` format writes the links of the words, and the
    others show each source word's in MISC.
    """

    kind = KIND
    version = VERSION

    def build(self, stored: StoredModel) -> Aligner:
        return Aligner.from_stored(stored, f"component '{self.name}'")

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        texts = [passage.text for passage in passages]
        by_passage = [text.strip("\r\n").split("\n") if text.strip() else [] for text in texts]
        pairs = [self._pair(line) for lines in by_passage for line in lines]
        aligned = zip(pairs, self.model.align_levels(pairs), strict=True)
        for passage, lines in zip(passages, by_passage, strict=True):
            own = list(islice(aligned, len(lines)))
            links = [alignment.links for _, alignment in own]
            passage.set_layer(Alignments([_record(*each) for each in own]))
            passage.set_layer(OutputText("\n".join(map(format_links, links))))
            _show_links(passage, lines, links)

    def _pair(self, line: str) -> tuple[list[str], list[str]]:
        try:
            source, target = split_pair(line, f"component '{self.name}': the line {line[:40]!r}")
        except InputError as error:
            # Running text loses a tab at a paragraph's end, and its places are paragraphs.
            raise InputError(f"{error}; read a file of pairs with --input-format lines") from None
        return source.split(), target.split()


def _show_links(passage: Passage, lines: Sequence[str], links: Sequence[Sequence[Link]]) -> None:
    """Put `Links=0-0,0-1` on the first token of each source word that has any."""
    text, ends = passage.text, [end - 1 for _, end in passage.spans()]
    own: dict[int, list[str]] = {}
    offset = len(text) - len(text.lstrip("\r\n"))
    for line, line_links in zip(lines, links, strict=True):
        starts = [offset + word.start() for word in re.finditer(r"\S+", line)]
        for i, j in line_links:
            own.setdefault(bisect_left(ends, starts[i]), []).append(f"{i}-{j}")
        offset += len(line) + 1
    passage.set_misc("Links", [",".join(own.get(word, ())) or None for word in range(len(ends))])


def pipeline_aligner(pipeline: str | Path, *, trust: bool = False) -> Aligner:
    for _, component in nlpkit.load(pipeline, trust=trust).pipeline:
        if isinstance(component, AlignerComponent):
            return component.model
    raise ConfigError(f"the pipeline {pipeline} has no aligner (the factory nlpkit_aligner)")
