"""Treebanks in the target language, made from the source treebank or from a bitext."""

from collections import Counter
from collections.abc import Iterable, Sequence

from nlpkit.progress import progress
from nlpkit.sentence import MAX_SENTENCE_WORDS, MISSING, Sentence
from nlpkit_transfer.projection import Projection, project
from nlpkit_translate.translation import Translator

__all__ = ["drop_unlikely_arcs", "project_bitext", "translate_treebank"]

_LEAST_SHARE = 0.01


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


def drop_unlikely_arcs(sentences: Iterable[Sentence], treebank: Sequence[Sentence]) -> None:
    """Remove, in place, each arc whose label the source `treebank` rarely gives its part of speech.

    Translation changes parts of speech: a pronoun that is a subject may become a conjunction.
    """
    pairs = Counter(pair for s in treebank for pair in zip(s.upos, s.deprels, strict=True))
    totals = Counter(upos for sentence in treebank for upos in sentence.upos)
    for sentence in sentences:
        for word, (upos, deprel) in enumerate(zip(sentence.upos, sentence.deprels, strict=True)):
            if pairs[upos, deprel] < _LEAST_SHARE * totals[upos]:
                sentence.heads[word], sentence.deprels[word] = None, MISSING
