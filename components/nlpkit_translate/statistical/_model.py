"""The statistical model as users meet it: trained, stored, and turned into translators."""

import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import ClassVar, Self

import numpy as np

from nlpkit import ConfigError, InputError, ModelError
from nlpkit.progress import progress
from nlpkit.registry import choices
from nlpkit.sentence import Sentence
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel
from nlpkit_translate.statistical._casing import Casing
from nlpkit_translate.statistical._decoder import LIMITS, Decoder
from nlpkit_translate.statistical._features import DEFAULT_WEIGHTS, Features
from nlpkit_translate.statistical._options import OptionFinder
from nlpkit_translate.statistical._tables import Tables
from nlpkit_translate.statistical._tokens import Link, Pair, Token
from nlpkit_translate.statistical._tuning import tune
from nlpkit_translate.translation import Translation, Translator

METHODS = ("lookup", "char", "word", "phrase")

# With fewer pairs to tune on, the default weights are kept.
MIN_DEV_PAIRS, MAX_DEV_PAIRS = 10, 300
HELD_OUT_SHARE = 0.1


class StatisticalModel:
    """The tables and weights of all four methods. Get one from `train` or `from_stored`."""

    kind: ClassVar[str] = "statistical-translator"
    version: ClassVar[int] = 1

    def __init__(self, tables: Tables, weights: Mapping[str, Features]) -> None:
        self._tables, self._weights = tables, dict(weights)

    @classmethod
    def train(
        cls,
        pairs: Iterable[Pair],
        target_text: Iterable[Sequence[str]] = (),
        *,
        dev: Iterable[Pair] = (),
        source_lang: str = "xx",
        target_lang: str = "xx",
    ) -> Self:
        """Learn from tokenised text in its original case. Pairs with an empty side are left out.

        The weights are tuned on `dev`, or else on the last tenth of the pairs, which then rejoins
        the rest. The languages' codes select their rules of case and spelling.
        """
        pairs, dev, text = _usable(pairs, "pair"), _usable(dev, "dev pair"), list(target_text)
        for number, forms in enumerate(text, 1):
            if isinstance(forms, str):
                raise InputError(f"target sentence {number}: expected a list of tokens")
        if not pairs:
            raise InputError("nothing to train on: no pair has words on both sides")
        # The target keeps its own script, so only its case rules apply.
        spellings = Spelling.of(source_lang), Spelling.case_of(target_lang)

        held_out = 0 if dev else min(int(HELD_OUT_SHARE * len(pairs)), MAX_DEV_PAIRS)
        if held_out < MIN_DEV_PAIRS:
            held_out = 0
        rest = pairs[: len(pairs) - held_out]
        dev = dev[:MAX_DEV_PAIRS] or pairs[len(rest) :]
        # A language model that had seen the references would be trusted too much.
        references = {tuple(target) for _, target in dev}
        unseen = [forms for forms in text if tuple(forms) not in references]
        with progress("Training the translators", 1 + len(LIMITS) + bool(held_out)) as advance:
            model = cls(
                Tables.train(rest, unseen, spellings), dict.fromkeys(LIMITS, DEFAULT_WEIGHTS)
            )
            advance()
            for method in LIMITS:
                if len(dev) >= MIN_DEV_PAIRS:
                    model._tune(method, dev)
                advance()
            if held_out:
                model = cls(Tables.train(pairs, text, spellings), model._weights)
                advance()
        return model

    def translator(self, method: str) -> Translator:
        """A translator by one of `METHODS`. All but `phrase` link words one to one."""
        if method not in METHODS:
            raise ConfigError(f"unknown translation method '{method}'; {choices(method, METHODS)}")
        render = self._look_up if method == "lookup" else partial(self._decode, method)
        return _Translator(self._tables.casing, render)

    def to_stored(self) -> StoredModel:
        """The tables and weights, for `StoredModel.to_disk`."""
        weights = {method: values._asdict() for method, values in self._weights.items()}
        return StoredModel(self.kind, self.version, {"weights": weights}, self._tables.to_files())

    @classmethod
    def from_stored(cls, stored: StoredModel) -> Self:
        """The model that `to_stored` gave."""
        if stored.kind != cls.kind:
            raise ModelError(f"this is a {stored.kind} model, not a {cls.kind} model")
        try:
            weights = {method: Features(**stored.settings["weights"][method]) for method in LIMITS}
            return cls(Tables.from_files(stored.files), weights)
        except KeyError as error:
            raise ModelError(f"the {cls.kind} model is damaged: it lacks {error}") from error
        except (TypeError, ValueError, zlib.error) as error:
            raise ModelError(f"the {cls.kind} model is damaged: {error}") from error

    @cached_property
    def _finder(self) -> OptionFinder:
        return OptionFinder(self._tables)

    def _decoder(self, method: str, tokens: Sequence[Token]) -> Decoder:
        return Decoder(tokens, method, self._finder, self._tables.target)

    def _tune(self, method: str, dev: Sequence[Pair]) -> None:
        casing = self._tables.casing
        decoders = [self._decoder(method, casing.read(source)) for source, _ in dev]
        references = [[casing.target.fold(form) for form in target] for _, target in dev]
        self._weights[method] = tune(decoders, references)

    def _look_up(self, tokens: list[Token]) -> tuple[list[str], list[Link]]:
        words = [self._tables.lexicon.lookup(token) for token in tokens]
        return words, [(i, i) for i in range(len(tokens))]

    def _decode(self, method: str, tokens: list[Token]) -> tuple[list[str], list[Link]]:
        decoder = self._decoder(method, tokens)
        return decoder.output(decoder.best(np.array(self._weights[method], np.float64)))


@dataclass(frozen=True)
class _Translator:
    casing: Casing
    render: Callable[[list[Token]], tuple[list[str], list[Link]]]

    def translate(self, sentences: Iterable[Sentence]) -> Iterator[Translation]:
        for sentence in sentences:
            tokens = self.casing.read(sentence.forms)
            words, links = self.render(tokens) if tokens else ([], [])
            forms = self.casing.write(sentence.forms, tokens, words, links)
            yield Translation(Sentence(forms, place=sentence.place), links)


def _usable(pairs: Iterable[Pair], what: str) -> list[Pair]:
    listed = list(pairs)
    for number, pair in enumerate(listed, 1):
        if len(pair) != 2 or any(isinstance(side, str) for side in pair):
            raise InputError(f"{what} {number}: expected two lists of tokens")
    return [pair for pair in listed if all(pair)]
