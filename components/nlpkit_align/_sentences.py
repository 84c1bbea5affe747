"""Sentence alignment: by length and shared spellings, then with a lexicon learnt from that."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from anyascii import anyascii

from nlpkit import ConfigError, InputError
from nlpkit.progress import note
from nlpkit_align._aligner import Aligner, LexiconEntry, trainable
from nlpkit_align._arrays import Floats, Ints, bounds_of
from nlpkit_align._beads import FIRST_PRIORS, SHAPES, Lengths, Lexicon, search, word_scores
from nlpkit_align._lattice import Side
from nlpkit_align._options import AlignOptions
from nlpkit_align._text import fold, tokenize

# How many beads the first priors are worth once some have been found.
PRIOR_STRENGTH = 20
ROUNDS = 3
STEM_LETTERS = 5
# Only pairs this sure teach the lexicon, and an entry needs more than one of them: an entry from
# a single pair would only confirm that pair.
SURE, MIN_LINKS, MAX_TRAINING_PAIRS = 0.9, 1.5, 10_000
FIRST_BAND, MAX_NODES = 100, 10_000_000
# A path is taken to be lost where under a quarter of this many beads in a row are sure pairs.
STRETCH = 100


class SentencePair(NamedTuple):
    """The indices of sentences that translate each other, and the probability that they do."""

    source: tuple[int, ...]
    target: tuple[int, ...]
    confidence: float


def align_sentences(
    source: Sequence[str],
    target: Sequence[str],
    *,
    threshold: float = 0.5,
    aligner: Aligner | None = None,
) -> list[SentencePair]:
    """Pair the sentences of a document and its translation, which must be in the same order.

    Blank and untranslated sentences are left out, as are pairs with a confidence below `threshold`.
    The lexicon is that of `aligner`, or else is learnt from the documents.
    """
    if not 0 <= threshold <= 1:
        raise ConfigError(f"the threshold is a probability from 0 to 1, not {threshold}")
    if isinstance(source, str) or isinstance(target, str):
        raise InputError("expected two lists of sentences, such as `text.splitlines()`")
    left, right = _Document(source, aligner, 0), _Document(target, aligner, 1)
    if not left.indices or not right.indices:
        return []
    entries = aligner.lexicon() if aligner else []
    ratio, priors = float(right.letters.mean() / left.letters.mean()), FIRST_PRIORS
    width = FIRST_BAND + abs(len(left.indices) - len(right.indices))
    for remaining in reversed(range(ROUNDS)):
        lexicon = _lexicon(left.stems, right.stems, entries, 0 if aligner else MIN_LINKS)
        path, confidence, width = _best_path(left, right, lexicon, ratio, priors, width)
        counts = np.bincount(path[:, 2], minlength=len(SHAPES)) + PRIOR_STRENGTH * FIRST_PRIORS
        priors = counts / counts.sum()
        sure = path[(path[:, 2] == 0) & (confidence > SURE), :2] - 1
        if remaining and len(sure):
            ratio = float(right.letters[sure[:, 1]].sum() / left.letters[sure[:, 0]].sum())
            sample = sure[:: len(sure) // MAX_TRAINING_PAIRS + 1]
            pairs = [(left.stems.sentence(i), right.stems.sentence(j)) for i, j in sample]
            if not aligner and trainable(pairs, AlignOptions()):
                entries = Aligner.train(pairs).lexicon()
    found = []
    for (i, j, shape), probability in zip(path.tolist(), confidence.tolist(), strict=True):
        down, across = SHAPES[shape]
        if down and across and probability >= threshold:
            sides = tuple(left.indices[i - down : i]), tuple(right.indices[j - across : j])
            found.append(SentencePair(*sides, min(probability, 1.0)))
    return found[::-1]


class _Document:
    """The sentences that are not blank: their indices, lengths and stems."""

    def __init__(self, sentences: Sequence[str], aligner: Aligner | None, side: int) -> None:
        self.indices = [index for index, text in enumerate(sentences) if fold(text).strip()]
        words = [sentences[index].split() for index in self.indices]
        self.letters = np.array([len(fold(" ".join(sentence))) for sentence in words], np.float64)
        if aligner and not aligner.options.two_level:
            pairs = [([], sentence) if side else (sentence, []) for sentence in words]
            words = [pair[side] for pair in aligner.units(pairs)]
        written = Side.encode(words)
        self.stems = written.split([tokenize(word) for word in written.types])[0].rename(_stem)


def _stem(word: str) -> str:
    return (anyascii(fold(word)).lower() or word)[:STEM_LETTERS]


def _lexicon(
    source: Side, target: Side, entries: Iterable[LexiconEntry], min_links: float
) -> Lexicon:
    source_ids, target_ids = (
        {stem: index for index, stem in enumerate(side.types)} for side in (source, target)
    )
    links: dict[tuple[str, str], float] = defaultdict(float)
    for entry in entries:
        links[_stem(entry.source), _stem(entry.target)] += entry.links
    # Names, numbers and punctuation translate as themselves.
    for stem in source_ids.keys() & target_ids.keys():
        if len(stem) > 3 or not stem.isalpha():
            links[stem, stem] += MIN_LINKS
    kept = sorted(
        (source_ids[left], target_ids[right], count)
        for (left, right), count in links.items()
        if count >= min_links and left in source_ids and right in target_ids
    )
    table = np.array(kept, np.float64).reshape(-1, 3)
    rows, columns, counts = table[:, 0].astype(np.int64), table[:, 1].astype(np.int64), table[:, 2]
    frequency = np.bincount(target.tokens, minlength=len(target_ids)) / len(target.tokens)
    return Lexicon(
        bounds_of(np.bincount(rows, minlength=len(source_ids))),
        columns,
        counts / np.bincount(rows, counts)[rows] / frequency[columns],
        np.bincount(columns, minlength=len(target_ids)),
    )


def _best_path(
    left: _Document, right: _Document, lexicon: Lexicon, ratio: float, priors: Floats, width: int
) -> tuple[Ints, Floats, int]:
    """Search a band, and widen it while the path is lost or at its edge. Also give its width."""
    rows, columns = len(left.indices) + 1, len(right.indices) + 1
    logs = np.log(right.letters)
    totals = (np.append(0.0, np.cumsum(side.letters)) for side in (left, right))
    lengths = Lengths(next(totals), next(totals), ratio, logs.mean(), max(logs.std(), 0.4))
    # The band's rows must overlap, or no path would cross it.
    widest = min(columns, max(MAX_NODES // rows, FIRST_BAND, 2 * columns // (rows - 1) + 4))
    while True:
        width = min(width, widest)
        centres = np.arange(rows) * (columns - 1) // (rows - 1)
        first = np.clip(centres - width // 2, 0, columns - width)
        stems = left.stems.tokens, left.stems.bounds, right.stems.tokens, right.stems.bounds
        words = word_scores(*stems, lexicon, first, width)
        path, confidence = search(lengths, words, first, width, np.log(priors))
        starts, margin = first[path[:, 0]], width // 10
        low = (path[:, 1] - starts < margin) & (starts > 0)
        high = (starts + width - path[:, 1] <= margin) & (starts + width < columns)
        sure = (path[:, 2] == 0) & (confidence > SURE)
        lost = np.convolve(sure, np.ones(STRETCH), "valid").min() < min(STRETCH, len(sure)) / 4
        if width == columns or not (lost or (low | high).any()):
            return path, confidence, width
        if width == widest:
            note(f"some stretches found no match within {width // 2} sentences; align them apart")
            return path, confidence, width
        width *= 3
