"""One sentence's options under one method, ready to be searched with any weights."""

from collections.abc import Sequence

import numpy as np

from nlpkit_translate.ngram import NgramModel
from nlpkit_translate.statistical._features import Features
from nlpkit_translate.statistical._options import OptionFinder, Options, join
from nlpkit_translate.statistical._phrases import MAX_PHRASE
from nlpkit_translate.statistical._search import Floats, Ints, Lattice, Limits, search
from nlpkit_translate.statistical._tokens import Kind, Link, Token

LIMITS = {
    "char": Limits(window=0, beam=8, margin=8.0),
    "word": Limits(window=6, beam=16, margin=8.0),
    "phrase": Limits(window=6, beam=16, margin=8.0),
}

_FLUENCY, _ORDER, _FREQUENCY = map(Features._fields.index, ("fluency", "order", "frequency"))


class Decoder:
    """The sentence must have a word. A path is rows of span and option, in target order."""

    def __init__(
        self, tokens: Sequence[Token], method: str, finder: OptionFinder, model: NgramModel
    ) -> None:
        self._model, self._limits = model, LIMITS[method]
        spans = _spans(tokens, method, finder)
        self._options = join(list(spans.values()))
        starts, ends = (np.array(column, np.int32) for column in zip(*spans, strict=True))
        sizes = [len(part.options) for part in spans.values()]
        self._lattice = Lattice(
            first_span=np.searchsorted(starts, np.arange(len(tokens) + 1)).astype(np.int32),
            starts=starts,
            ends=ends,
            first_option=np.cumsum([0, *sizes], dtype=np.int32),
            symbols=self._options.symbols,
            walls=np.array([token.kind is Kind.MARK for token in tokens]),
        )

    def __len__(self) -> int:
        return len(self._options.options)

    def best(self, weights: Floats, noise: Floats | float = 0.0) -> Ints:
        """The best path, once `noise` is added to the score of each option."""
        features, model = self._options.features, self._model
        scores = features @ weights + noise
        estimates = scores + weights[_FLUENCY] * features[:, _FREQUENCY]
        return search(
            self._lattice,
            scores,
            estimates,
            model.automaton,
            model.start,
            weights[_FLUENCY],
            weights[_ORDER],
            self._limits,
        )

    def output(self, path: Ints) -> tuple[list[str], list[Link]]:
        words: list[str] = []
        links: list[Link] = []
        starts = self._lattice.starts[path[:, 0]].tolist()
        for start, row in zip(starts, path[:, 1].tolist(), strict=True):
            option = self._options.options[row]
            links += [(start + i, len(words) + j) for i, j in option.links]
            words += option.words
        return words, sorted(links)

    def features(self, path: Ints, words: Sequence[str]) -> Floats:
        values: Floats = self._options.features[path[:, 1]].sum(axis=0)
        starts, ends = self._lattice.starts[path[:, 0]], self._lattice.ends[path[:, 0]]
        values[_FLUENCY] = self._model.score(words)
        values[_ORDER] = -starts[0] - np.abs(starts[1:] - ends[:-1]).sum()
        return values


def _spans(
    tokens: Sequence[Token], method: str, finder: OptionFinder
) -> dict[tuple[int, int], Options]:
    if method != "phrase":
        options_of = finder.by_letters if method == "char" else finder.by_word
        return {(i, i + 1): options_of[token] for i, token in enumerate(tokens)}
    return {
        (start, end): options
        for start in range(len(tokens))
        for end in range(start + 1, min(start + MAX_PHRASE, len(tokens)) + 1)
        if (options := finder.by_phrase(tokens[start:end]))
    }
