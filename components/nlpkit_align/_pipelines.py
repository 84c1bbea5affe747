"""The aligner as a pipeline component, and other pipelines as its source of units."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from pathlib import Path
from typing import cast

from spacy.tokens import Doc

import nlpkit
from nlpkit import ConfigError, InputError
from nlpkit.component import ModelComponent
from nlpkit.docs import Words
from nlpkit.storage import StoredModel
from nlpkit.views import set_output_text
from nlpkit_align._aligner import KIND, VERSION, Aligner
from nlpkit_align._bitext import split_pair
from nlpkit_align._links import POSTERIOR, Link, format_links
from nlpkit_align._options import Splitter

Doc.set_extension("alignments", default=None, force=True)


class AlignerComponent(ModelComponent[Aligner]):
    """Aligns each line of a Doc, which is `source ||| target` or two tab-separated columns.

    `doc._.alignments` gets a dict for each line, with the `source` and `target` words and their
    `links`, and the same for units. The `text` format writes the links of the words, and the
    others show each source word's in MISC.
    """

    kind = KIND
    version = VERSION

    def build(self, stored: StoredModel) -> Aligner:
        return Aligner.from_stored(stored, f"component '{self.name}'")

    def annotate(self, docs: Sequence[Doc]) -> None:
        lines = [doc.text.strip("\r\n").split("\n") if doc.text.strip() else [] for doc in docs]
        pairs = [self._pair(line) for doc_lines in lines for line in doc_lines]
        words, units = self.model._align(pairs, POSTERIOR, ["word", "unit"])
        records = [
            {
                "source": pair[0],
                "target": pair[1],
                "links": [list(link) for link in word_links],
                "source_units": pieces[0],
                "target_units": pieces[1],
                "unit_links": [list(link) for link in unit_links],
            }
            for pair, word_links, pieces, unit_links in zip(
                pairs, words, self.model.units(pairs), units, strict=True
            )
        ]
        start = 0
        for doc, doc_lines in zip(docs, lines, strict=True):
            end = start + len(doc_lines)
            doc._.alignments = records[start:end]
            set_output_text(doc, "\n".join(map(format_links, words[start:end])))
            _show_links(doc, doc_lines, words[start:end])
            start = end

    def _pair(self, line: str) -> tuple[list[str], list[str]]:
        try:
            source, target = split_pair(line, f"component '{self.name}': the line {line[:40]!r}")
        except InputError as error:
            # Running text loses a tab at a paragraph's end, and its places are paragraphs.
            raise InputError(f"{error}; read a file of pairs with --input-format lines") from None
        return source.split(), target.split()


def _show_links(doc: Doc, lines: Sequence[str], links: Sequence[Sequence[Link]]) -> None:
    """Put `Links=0-0,0-1` on the first token of each source word that has any."""
    view, text = Words(doc), doc.text
    ends = [doc[index].idx + len(doc[index]) - 1 for index in view.indices]
    own: dict[int, list[str]] = {}
    offset = len(text) - len(text.lstrip("\r\n"))
    for line, line_links in zip(lines, links, strict=True):
        starts = [offset + word.start() for word in re.finditer(r"\S+", line)]
        for i, j in line_links:
            own.setdefault(bisect_left(ends, starts[i]), []).append(f"{i}-{j}")
        offset += len(line) + 1
    view.set_misc("Links", [",".join(own.get(word, ())) or None for word in range(len(view))])


def pipeline_aligner(pipeline: str | Path) -> Aligner:
    for _, component in nlpkit.load(pipeline).pipeline:
        if isinstance(component, AlignerComponent):
            return component.model
    raise ConfigError(f"the pipeline {pipeline} has no aligner (the factory nlpkit_aligner)")


def pipeline_splitter(pipeline: str) -> Splitter:
    """The `segment` method of the pipeline's last component that has one."""
    try:
        components = nlpkit.load(pipeline).pipeline
    except ConfigError as error:
        raise ConfigError(f"units are words, prefix:N or a pipeline: {error}") from error
    for _, component in reversed(components):
        for owner in (component, getattr(component, "model", None)):
            if segment := getattr(owner, "segment", None):
                return cast(Splitter, segment)
    raise ConfigError(
        f"the pipeline {pipeline} gives no units: it has no component that cuts words"
    )
