"""The probability that a tag, a head or a relation is right, calibrated on dev sentences.

A network's softmax is too sure of itself. So a logistic regression maps the log-odds of each
choice, at two temperatures, to how often such choices were right.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import islice

import numpy as np
from numpy.typing import NDArray
from spacy.language import Language

from nlpkit import ModelError
from nlpkit.component import Model, ModelStep
from nlpkit.evaluation import predict
from nlpkit.passage import Passage, sentences_of
from nlpkit.progress import note
from nlpkit.sentence import DEPREL_PROB, HEAD_PROB, MISSING, TAG_PROB, Sentence
from nlpkit_parse.encoders import Floats

__all__ = ["Confident", "Evidence", "calibrate", "weigh"]

# For each word of a sentence, what `weigh` gives, and any further columns.
Evidence = NDArray[np.float64]

_SETTING, _FORMAT_VERSION = "calibration", 1
_TEMPERATURES = (1.0, 3.0)
_MOST_LOG_ODDS = 12.0
_PRIOR_STRENGTH = 5.0
_FITTING_STEPS = 300
_COLUMNS = {TAG_PROB: ("upos", "xpos", "feats"), HEAD_PROB: ("heads",), DEPREL_PROB: ("deprels",)}


def weigh(logits: Floats, chosen: Sequence[int]) -> Evidence:
    """From (word, candidate): each chosen candidate's log-odds at each temperature, and a 1.

    A word whose choice is -1 has one that the model does not know.
    """
    words, evidence = np.arange(len(logits)), np.ones((len(logits), len(_TEMPERATURES) + 1))
    rivals = logits.astype(np.float64) - logits[words, chosen][:, None]
    rivals[words, chosen] = -np.inf
    for column, temperature in enumerate(_TEMPERATURES):
        odds_against = np.exp(np.minimum(rivals / temperature, 2 * _MOST_LOG_ODDS)).sum(axis=1)
        evidence[:, column] = -np.log(odds_against + 1e-30)
    evidence[np.less(chosen, 0), :-1] = -_MOST_LOG_ODDS
    return evidence.clip(-_MOST_LOG_ODDS, _MOST_LOG_ODDS)


def _probabilities(evidence: Evidence, weights: Evidence) -> Evidence:
    return 0.5 + 0.5 * np.tanh(evidence @ weights / 2)


def _softmax_weights(evidence: Evidence) -> Evidence:
    """Those that give the network's own probability. With few dev words, a fit stays near them."""
    return np.eye(1, evidence.shape[1]).ravel()


def _fit(evidence: Evidence, right: NDArray[np.bool_]) -> list[float]:
    """Steps on a fixed bound of the curvature, which unlike Newton's cannot overshoot."""
    prior, weights = _softmax_weights(evidence), _softmax_weights(evidence)
    step = np.linalg.inv(evidence.T @ evidence / 4 + _PRIOR_STRENGTH * np.eye(len(prior)))
    for _ in range(_FITTING_STEPS):
        errors = right - _probabilities(evidence, weights)
        weights += step @ (evidence.T @ errors - _PRIOR_STRENGTH * (weights - prior))
    return [round(weight, 4) for weight in weights.tolist()]


class Confident(ModelStep[Model], ABC):
    """A step that can give probabilities. Its model keeps a calibration for each language."""

    _confidence = False
    _pipeline_lang = "xx"
    _warned = False

    def set_confidence(self, nlp: Language, confidence: bool) -> None:
        """For `__init__`: whether `add_probabilities` is to do anything."""
        self._confidence, self._pipeline_lang = confidence, nlp.lang or "xx"

    @abstractmethod
    def evidence(self, sentences: Sequence[Sentence]) -> Mapping[str, Sequence[Evidence]]:
        """By MISC item, for each sentence: how the model rates the annotation that it has."""

    def add_probabilities(self, passages: Sequence[Passage]) -> None:
        """Put them in MISC, if the step was asked to. This runs the network a second time."""
        if not self._confidence or not (sentences := sentences_of(passages)):
            return
        fitted = self._calibrations().get(self._pipeline_lang, {})
        if not fitted and not self._warned:
            self._warned = True
            note(
                f"warning: the {self.kind} is not calibrated for '{self._pipeline_lang}', so its "
                "probabilities are too high"
            )
        for item, evidence in self.evidence(sentences).items():
            words = np.vstack(evidence)
            found = _probabilities(words, np.array(fitted.get(item, _softmax_weights(words))))
            values = (f"{probability:.3f}" for probability in found.tolist())
            for passage in passages:
                passage.set_misc(item, list(islice(values, len(passage.gaps))))

    def _calibrations(self) -> dict[str, dict[str, list[float]]]:
        stored = self.stored.settings.get(_SETTING, {"version": _FORMAT_VERSION, "langs": {}})
        if stored["version"] > _FORMAT_VERSION:
            raise ModelError(
                f"the {self.kind}'s calibration is from a newer release; upgrade nlpkit"
            )
        return dict(stored["langs"])

    def _calibrate(self, predicted: Sequence[Sentence], gold: Sequence[Sentence]) -> None:
        fitted = {}
        for item, evidence in self.evidence(predicted).items():
            verdicts = [
                _verdict(item, own, true, word)
                for own, true in zip(predicted, gold, strict=True)
                for word in range(len(true))
            ]
            if known := [place for place, verdict in enumerate(verdicts) if verdict is not None]:
                right = np.array([verdicts[place] for place in known])
                fitted[item] = _fit(np.vstack(evidence)[known], right)
        if fitted:
            langs = self._calibrations() | {self._pipeline_lang: fitted}
            settings = self.stored.settings | {
                _SETTING: {"version": _FORMAT_VERSION, "langs": langs}
            }
            self._stored = replace(self.stored, settings=settings)


def _verdict(item: str, predicted: Sentence, gold: Sentence, word: int) -> bool | None:
    """Whether the word has what gold has, in the columns that gold fills. None if it fills none."""
    pairs = [(getattr(gold, c)[word], getattr(predicted, c)[word]) for c in _COLUMNS[item]]
    given = [true == own for true, own in pairs if true not in (MISSING, None)]
    return all(given) if given else None


def calibrate(nlp: Language, dev: Sequence[Sentence]) -> None:
    """Fit the probabilities of the pipeline's tagger and parser to `dev`; then save the pipeline.

    `dev` is gold in the pipeline's language, which training did not see. No analysis changes.
    """
    gold = [sentence for sentence in dev if len(sentence)]
    predicted = predict(nlp, gold)
    for _, component in nlp.pipeline if gold else ():
        if isinstance(component, Confident):
            component._calibrate(predicted, gold)
