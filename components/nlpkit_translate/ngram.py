"""An n-gram language model with modified Kneser-Ney smoothing, over words, lemmas or letters.

The model is compiled into an automaton whose states are the histories seen in training. A decoder
carries one integer per hypothesis, and hypotheses with equal states can be merged.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from nlpkit import ConfigError
from nlpkit.jit import compiled
from nlpkit.storage import pack_arrays, pack_data, unpack_arrays, unpack_data

__all__ = ["END", "UNKNOWN", "Automaton", "NgramModel", "advance"]

UNKNOWN, END, _START = 0, 1, 2
_RESERVED = 3

_Gram = tuple[int, ...]
# A NamedTuple's fields. numba takes several µs to check the type of a NamedTuple itself.
Arrays = tuple[NDArray[Any], ...]


class Automaton(NamedTuple):
    """State `s` owns the arcs `first[s]` to `first[s + 1] - 1`, sorted by symbol.

    State 0 is the empty history and has an arc for every symbol.
    """

    first: NDArray[np.int32]
    symbols: NDArray[np.int32]
    scores: NDArray[np.float32]
    targets: NDArray[np.int32]
    backoff_scores: NDArray[np.float32]
    backoff_states: NDArray[np.int32]


@compiled
def advance(automaton: Automaton, state: int, symbol: int) -> tuple[float, int]:
    """The natural log probability of `symbol` in `state`, and the state after it."""
    score = 0.0
    while state:
        low, high = automaton.first[state], automaton.first[state + 1]
        while low < high:
            middle = (low + high) // 2
            if automaton.symbols[middle] == symbol:
                return score + automaton.scores[middle], automaton.targets[middle]
            if automaton.symbols[middle] < symbol:
                low = middle + 1
            else:
                high = middle
        score += automaton.backoff_scores[state]
        state = automaton.backoff_states[state]
    return score + automaton.scores[symbol], automaton.targets[symbol]


@compiled
def _score_symbols(arrays: Arrays, state: int, symbols: NDArray[np.int32]) -> float:
    automaton, total = Automaton(*arrays), 0.0
    for symbol in symbols:
        score, state = advance(automaton, state, symbol)
        total += score
    return total


class NgramModel:
    """Scores sequences of strings. Compiled decoders use `automaton`, `start` and `encode`."""

    def __init__(self, vocabulary: Sequence[str], automaton: Automaton) -> None:
        self.vocabulary = list(vocabulary)
        self.automaton = automaton
        self._arrays = tuple(automaton)
        self.start = int(automaton.targets[_START])
        self._symbols = {token: i for i, token in enumerate(vocabulary, _RESERVED)}

    @classmethod
    def train(
        cls, sequences: Iterable[Sequence[str]], *, order: int = 3, min_count: int = 1
    ) -> Self:
        """Learn from `sequences`. Tokens rarer than `min_count` stand for the unknown token."""
        if order < 1:
            raise ConfigError(f"an n-gram model's order is 1 or more, not {order}")
        sequences = list(sequences)
        frequency = Counter(token for sequence in sequences for token in sequence)
        vocabulary = [token for token, count in frequency.most_common() if count >= min_count]
        symbols = {token: i for i, token in enumerate(vocabulary, _RESERVED)}
        rows = ([_START, *(symbols.get(t, UNKNOWN) for t in row), END] for row in sequences)
        size = len(vocabulary) + _RESERVED
        return cls(vocabulary, _compile(*_estimate(_adjusted_counts(rows, order), size)))

    def __contains__(self, token: str) -> bool:
        return token in self._symbols

    def encode(self, tokens: Iterable[str]) -> list[int]:
        return [self._symbols.get(token, UNKNOWN) for token in tokens]

    def score(self, tokens: Iterable[str], *, start: bool = True, end: bool = True) -> float:
        """The natural log probability of `tokens`, which may `start` and `end` a sequence."""
        symbols = self.encode(tokens)
        if end:
            symbols.append(END)
        return _score_symbols(self._arrays, self.start if start else 0, np.array(symbols, np.int32))

    def to_files(self, name: str) -> dict[str, bytes]:
        """The model as files for a `StoredModel`, with names that begin with `name`."""
        return {
            f"{name}.vocabulary": pack_data(self.vocabulary),
            f"{name}.npz": pack_arrays(self.automaton._asdict()),
        }

    @classmethod
    def from_files(cls, files: Mapping[str, bytes], name: str) -> Self:
        arrays = unpack_arrays(files[f"{name}.npz"])
        automaton = Automaton(*(arrays[field] for field in Automaton._fields))
        return cls(unpack_data(files[f"{name}.vocabulary"]), automaton)


def _adjusted_counts(rows: Iterable[list[int]], order: int) -> list[Counter[_Gram]]:
    """Counts by length. Below the top order they count left contexts, where there can be any."""
    counts: list[Counter[_Gram]] = [Counter() for _ in range(order)]
    for row in rows:
        for end in range(2, len(row) + 1):
            gram = tuple(row[max(0, end - order) : end])
            counts[len(gram) - 1][gram] += 1
    for length in range(order - 1, 0, -1):
        counts[length - 1].update(gram[1:] for gram in counts[length])
    return counts


def _discounts(counts: Counter[_Gram]) -> list[float]:
    """Chen and Goodman's discounts for counts of 0, 1, 2 and more; fixed ones for sparse data."""
    n = Counter(counts.values())
    if all(n[count] for count in (1, 2, 3, 4)):
        ratio = n[1] / (n[1] + 2 * n[2])
        discounts = [k - (k + 1) * ratio * n[k + 1] / n[k] for k in (1, 2, 3)]
        if min(discounts) > 0:
            return [0.0, *discounts]
    return [0.0, 0.5, 1.0, 1.5]


def _estimate(
    counts: list[Counter[_Gram]], size: int
) -> tuple[dict[_Gram, float], dict[_Gram, float]]:
    """The interpolated probability of each n-gram, and the mass that each history passes down."""
    probabilities: dict[_Gram, float] = {}
    spare: dict[_Gram, float] = {(): 1.0}
    uniform = 1 / (size - 1)
    for level in counts:
        discounts = _discounts(level)
        totals: Counter[_Gram] = Counter()
        taken: defaultdict[_Gram, float] = defaultdict(float)
        for gram, count in level.items():
            totals[gram[:-1]] += count
            taken[gram[:-1]] += discounts[min(count, 3)]
        spare.update((history, taken[history] / total) for history, total in totals.items())
        for gram, count in level.items():
            lower = probabilities[gram[1:]] if len(gram) > 1 else uniform
            own = (count - discounts[min(count, 3)]) / totals[gram[:-1]]
            probabilities[gram] = own + spare[gram[:-1]] * lower
    for symbol in range(size):
        probabilities.setdefault((symbol,), spare[()] * uniform)
    return probabilities, spare


def _compile(probabilities: dict[_Gram, float], spare: dict[_Gram, float]) -> Automaton:
    states = {history: state for state, history in enumerate(sorted(spare))}

    def longest_state(gram: _Gram) -> int:
        while gram not in states:
            gram = gram[1:]
        return states[gram]

    def logs(values: Iterable[float]) -> NDArray[np.float32]:
        # Half precision halves the stored model and moves no probability by as much as 1%.
        return np.array([math.log(value) for value in values], np.float16).astype(np.float32)

    grams = sorted(probabilities, key=lambda gram: (states[gram[:-1]], gram[-1]))
    owners = [states[gram[:-1]] for gram in grams]
    return Automaton(
        first=np.searchsorted(owners, np.arange(len(states) + 1)).astype(np.int32),
        symbols=np.array([gram[-1] for gram in grams], np.int32),
        scores=logs(probabilities[gram] for gram in grams),
        targets=np.array([longest_state(gram) for gram in grams], np.int32),
        backoff_scores=logs(spare[history] for history in states),
        backoff_states=np.array([longest_state(history[1:]) for history in states], np.int32),
    )
