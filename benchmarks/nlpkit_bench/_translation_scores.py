"""sacrebleu's chrF and BLEU with their defaults, and WER over BLEU's tokens."""

import unicodedata
from collections.abc import Sequence
from importlib.util import find_spec

from nlpkit import PluginError
from nlpkit.bench import Interval, difference

if not find_spec("sacrebleu"):
    raise PluginError("scoring translations needs sacrebleu, which comes with the extra 'bench'")

from sacrebleu.metrics.bleu import BLEU
from sacrebleu.metrics.chrf import CHRF

MEASURES = ("chrF", "BLEU", "WER")


def word_errors(output: Sequence[str], reference: Sequence[str]) -> int:
    """The Levenshtein distance in words."""
    row = list(range(len(reference) + 1))
    for i, word in enumerate(output, 1):
        above, row = row, [i]
        for j, wanted in enumerate(reference):
            row.append(min(above[j] + (word != wanted), above[j + 1] + 1, row[j] + 1))
    return row[-1]


def _composed(lines: Sequence[str]) -> list[str]:
    return [unicodedata.normalize("NFC", line) for line in lines]


def translation_scores(
    outputs: Sequence[str], references: Sequence[str]
) -> tuple[float, float, float]:
    """The `MEASURES` of `outputs`, as percentages."""
    bleu, outputs, references = BLEU(), _composed(outputs), _composed(references)
    ours, theirs = ([bleu.tokenizer(x).split() for x in side] for side in (outputs, references))
    return (
        CHRF().corpus_score(outputs, [references]).score,
        bleu.corpus_score(outputs, [references]).score,
        100 * sum(map(word_errors, ours, theirs)) / sum(map(len, theirs)),
    )


def chrf_difference(
    first: Sequence[str], second: Sequence[str], references: Sequence[str], seed: int
) -> Interval:
    # These two methods are what sacrebleu's own significance tests call.
    chrf, wanted = CHRF(), [_composed(references)]
    counts = (chrf._extract_corpus_statistics(_composed(side), wanted) for side in (first, second))

    def statistic(sums: list[float]) -> float:
        return float(chrf._compute_score_from_stats([round(count) for count in sums]).score)

    return difference(next(counts), next(counts), statistic, seed=seed)
