"""How well the probabilities tell right choices from wrong ones."""

import numpy as np

import nlpkit
from nlpkit.bench import Run
from nlpkit.conllu import read_sentences
from nlpkit.corpora import find
from nlpkit.evaluation import predict
from nlpkit.formats import fold
from nlpkit.sentence import DEPREL_PROB, HEAD_PROB, TAG_PROB, probability

__all__ = ["probabilities"]

_TESTS = {
    "hr-sl-transfer": "ud/sl-test.conllu",
    "hr": "ud/hr-test.conllu",
    "sl": "ud/sl-test.conllu",
    "sr": "ud/sr-test.conllu",
    "tr": "turkish/twt-test.conllu",
}
_COLUMNS = {TAG_PROB: ("upos", "xpos", "feats"), HEAD_PROB: ("heads",), DEPREL_PROB: ("deprels",)}


def probabilities(run: Run) -> None:
    """AUROC is the chance that a right choice has a higher probability than a wrong one."""
    row = run.table("Probabilities", "Pipeline", "Item", "Right", "Mean", "AUROC", digits=1)
    for pipeline, test in _TESTS.items():
        gold = list(map(fold, read_sentences(find(test))))[: 12 if run.toy else None]
        predicted = predict(nlpkit.load(pipeline, confidence=True), gold)
        for item, columns in _COLUMNS.items():
            given = np.array([probability(misc, item) for own in predicted for misc in own.misc])
            right = np.array(
                [
                    all(getattr(own, name)[word] == getattr(true, name)[word] for name in columns)
                    for own, true in zip(predicted, gold, strict=True)
                    for word in range(len(true))
                ]
            )
            wrong = np.sort(given[~right])
            below = wrong.searchsorted(given[right]) + wrong.searchsorted(given[right], "right")
            auroc = below.mean() / 2 / len(wrong)
            row(pipeline, item, *(100 * float(x) for x in (right.mean(), given.mean(), auroc)))
