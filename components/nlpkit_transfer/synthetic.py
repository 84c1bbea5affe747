"""Treebanks in the target language, made from the source treebank or from a bitext."""

from collections.abc import Iterable, Sequence

from nlpkit.progress import progress
from nlpkit.sentence import MAX_SENTENCE_WORDS, Sentence
from nlpkit_transfer.projection import Projection, project
from nlpkit_translate.translation import Translator

__all__ = ["project_bitext", "translate_treebank"]


def translate_treebank(treebank: Sequence[Sentence], translator: Translator) -> list[Projection]:
    """Translate each sentence and project its annotation onto the translation."""
    projections = []
    with progress("translating", len(treebank)) as advance:
        for source, translated in zip(treebank, translator.translate(treebank), strict=True):
            if 0 < len(translated.target) <= MAX_SENTENCE_WORDS:
                projections.append(project(source, translated.target, translated.links))
            advance()
    return projections


def project_bitext(
    parsed: Sequence[Sentence],
    targets: Sequence[Sentence],
    links: Iterable[Iterable[tuple[int, int]]],
    *,
    min_coverage: float,
) -> list[Projection]:
    """The classical route: real target sentences of which enough words get an arc from `parsed`."""
    projections = (project(*triple) for triple in zip(parsed, targets, links, strict=True))
    return [p for p in projections if len(p.sentence) and p.coverage >= min_coverage]
