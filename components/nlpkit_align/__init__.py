"""Word, sub-word and sentence alignment for small bitexts."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from nlpkit_align._bitext import read_bitext, read_bitext_lines
from nlpkit_align._links import (
    SYMMETRIZATIONS,
    GoldLinks,
    LinkScores,
    format_links,
    parse_links,
    read_links,
    score_links,
    symmetrize,
)
from nlpkit_align._reports import write_grids, write_lexicon

if TYPE_CHECKING:
    from nlpkit_align._aligner import Aligner, Alignment, LexiconEntry, align
    from nlpkit_align._options import AlignOptions
    from nlpkit_align._pipelines import Alignments
    from nlpkit_align._sentences import SentencePair, align_sentences
    from nlpkit_align._spelling import similarity

__all__ = [
    "SYMMETRIZATIONS",
    "AlignOptions",
    "Aligner",
    "Alignment",
    "Alignments",
    "GoldLinks",
    "LexiconEntry",
    "LinkScores",
    "SentencePair",
    "align",
    "align_sentences",
    "format_links",
    "parse_links",
    "read_bitext",
    "read_bitext_lines",
    "read_links",
    "score_links",
    "similarity",
    "symmetrize",
    "write_grids",
    "write_lexicon",
]

# These need numba, typer or spaCy, which plugin registration must not wait for.
_LATE = {
    "AlignOptions": "_options",
    "Aligner": "_aligner",
    "Alignment": "_aligner",
    "Alignments": "_pipelines",
    "LexiconEntry": "_aligner",
    "align": "_aligner",
    "SentencePair": "_sentences",
    "align_sentences": "_sentences",
    "similarity": "_spelling",
}


def __getattr__(name: str) -> Any:
    if name not in _LATE:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_LATE[name]}"), name)
