"""The probability of a link, from reduced tags alone.

    P(dependent -> head) = P(link | both contexts) * P(distance | the dependent's context)

Each factor is interpolated with an estimate that has no context, with the weight n / (n + 1) on
the one that has, where n is how often that context was seen.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from hashlib import blake2b
from typing import Annotated, Any, NamedTuple, Self

import numpy as np
from annotated_types import Interval
from numpy.typing import NDArray

from nlpkit.memo import Memo
from nlpkit.settings import check_fields
from nlpkit_turkish.unlexicalised._leftward import Frame

Ints = NDArray[np.int64]
Keys = NDArray[np.uint64]
Floats = NDArray[np.float64]
# For each IG of a word: its reduced tag as a dependent, and as a head.
Word = tuple[tuple[str, str], ...]

# The papers' "very small value" for what was never seen.
FLOOR = 1e-6
# The last distance stands for several, so one candidate gets only a share of its probability.
DISTANT_SHARE = 0.5
# Keys are most of a stored model. With 46 bits, one look-up in a hundred million is a false hit.
_DROPPED_BITS = np.uint64(18)
_Context = Annotated[int, Interval(ge=0, le=5)]


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The parameters of the papers.

    `model` is 1 (words as units), 2 (IGs) or 3 (IGs, with word-final IGs as context and distance
    in words). `dl`, `dr`, `hl` and `hr` are the units of context left and right of the dependent
    and the head. Distances from `distant` on share one probability; the default is the paper's.
    """

    model: Annotated[int, Interval(ge=1, le=3)] = 3
    dl: _Context = 1
    dr: _Context = 1
    hl: _Context = 0
    hr: _Context = 0
    distant: Annotated[int, Interval(ge=1, le=100)] | None = None
    beam: Annotated[int, Interval(ge=1, le=10_000)] = 8
    leftward: bool = True

    def __post_init__(self) -> None:
        check_fields(self)

    @property
    def threshold(self) -> int:
        return self.distant or (5 if self.model == 2 else 4)


def _unit_keys(word: Word, whole: bool) -> tuple[tuple[int, int], ...]:
    units = [(word[-1][0], " ".join(head for _, head in word))] if whole else word
    return tuple((_key(dependent), _key(head)) for dependent, head in units)


_UNIT_KEYS = Memo.of_arguments(_unit_keys, 16_000)


def _key(tag: str) -> int:
    return int.from_bytes(blake2b(tag.encode(), digest_size=8).digest(), "little")


def _combine(*parts: Keys) -> Keys:
    """One key for a sequence of keys."""
    key = parts[0]
    for part in parts[1:]:
        key = (key ^ (key >> np.uint64(29))) * np.uint64(0x9E3779B97F4A7C15) + part
    return key


def _starts(sizes: Sequence[int] | Ints) -> Ints:
    return np.concatenate([[0], np.cumsum(sizes)]).astype(np.int64)


class Candidates:
    """Every pair of a word and a unit that it might attach to, in a batch of sentences."""

    def __init__(
        self, sentences: Sequence[Sequence[Word]], frames: Sequence[Frame], settings: Settings
    ) -> None:
        self._settings = settings
        words = [_UNIT_KEYS[word, settings.model == 1] for each in sentences for word in each]
        keys = np.array([unit for word in words for unit in word], dtype=np.uint64)
        self._as_dependent, self._as_head = keys.T
        self.sentence_starts = _starts([len(sentence) for sentence in sentences])
        self.unit_starts = _starts([len(word) for word in words])
        self._finals = self.unit_starts[1:] - 1
        self._sentence = np.repeat(np.arange(len(sentences)), np.diff(self.sentence_starts))
        self.word_of_unit = np.repeat(np.arange(len(words)), np.diff(self.unit_starts))

        first = self.sentence_starts[self._sentence]
        hidden = first + np.array([word for frame in frames for word in frame.hidden], np.int64)
        limit = first + np.array([word for frame in frames for word in frame.limit], np.int64)
        counts = self.unit_starts[limit + 1] - self.unit_starts[1:]
        starts = zip(self.sentence_starts.tolist(), frames, strict=False)
        counts[[start + word for start, frame in starts for word in frame.fixed]] = 0
        self.pair_starts = _starts(counts)
        self.word = np.repeat(np.arange(len(words)), counts)
        self.unit = (
            np.arange(len(self.word)) + (self.unit_starts[1:] - self.pair_starts[:-1])[self.word]
        )
        self._head_word = self.word_of_unit[self.unit]
        self.allowed = hidden[self._head_word] < self.word

    def _neighbours(self, units: Ints, step: int) -> Keys:
        """The tag of the context `step` places away: a dependent's if left, a head's if right."""
        tags = self._as_dependent if step < 0 else self._as_head
        word = self.word_of_unit[units]
        if self._settings.model == 3:
            places = word + step
            found = self._finals.take(places, mode="clip")
            inside = (places >= 0) & (places < len(self._finals))
        else:
            found = np.clip(units + step, 0, len(tags) - 1)
            inside = found == units + step
        inside &= self._sentence[self.word_of_unit[found]] == self._sentence[word]
        return np.where(inside, tags[found], np.uint64(0))

    def events(self) -> "Events":
        settings, word, unit = self._settings, self.word, self.unit
        dependent, head = self._as_dependent[self._finals], self._as_head[unit]
        left = [self._neighbours(self._finals, -step) for step in range(1, settings.dl + 1)]
        right = [self._neighbours(self._finals, step) for step in range(1, settings.dr + 1)]
        context = _combine(dependent, *left, *right)
        words_away = self._head_word - word
        if settings.model == 3:
            # Where the context is the head's own word, it shows the IG that the link lands on.
            seen = [
                np.where(words_away == step, head, tags[word]) for step, tags in enumerate(right, 1)
            ]
            link_context = _combine(_combine(dependent, *left)[word], *seen)
        else:
            link_context = context[word]
        units = np.arange(len(self._as_head))
        steps = [*range(-settings.hl, 0), *range(1, settings.hr + 1)]
        head_context = _combine(self._as_head, *(self._neighbours(units, step) for step in steps))
        distance = unit - self._finals[word] if settings.model == 2 else words_away
        distance = np.minimum(distance, settings.threshold) - 1
        return Events(
            pair=_combine(dependent[word], head),
            pair_in_context=_combine(link_context, head_context[unit]),
            context=context[word],
            distance=distance,
        )


class Events(NamedTuple):
    """What the model sees of each candidate pair. `distance` counts from 0."""

    pair: Keys
    pair_in_context: Keys
    context: Keys
    distance: Ints


class _Counts(NamedTuple):
    """How often each outcome was seen under each key. Keys are shortened and sorted."""

    keys: Keys
    counts: NDArray[np.int32]

    @classmethod
    def of(cls, keys: Keys, outcomes: NDArray[Any], size: int) -> Self:
        unique, rows = np.unique(keys >> _DROPPED_BITS, return_inverse=True)
        counts = np.bincount(rows * size + outcomes, minlength=len(unique) * size)
        return cls(unique, counts.reshape(-1, size).astype(np.int32))

    def estimate(self, keys: Keys, outcomes: Ints | int, fallback: Floats | float) -> Floats:
        """The relative frequency, interpolated with `fallback`."""
        keys = keys >> _DROPPED_BITS
        rows = np.minimum(np.searchsorted(self.keys, keys), len(self.keys) - 1)
        known = self.keys[rows] == keys
        hits, seen = self.counts[rows, outcomes] * known, self.counts[rows].sum(axis=1) * known
        estimate: Floats = (hits + fallback) / (seen + 1)
        return estimate


class LinkModel:
    """Counts of links and distances, with and without context."""

    _TABLES = ("pairs", "pairs_in_context", "distances")

    def __init__(self, arrays: Mapping[str, NDArray[Any]]) -> None:
        self.arrays = dict(arrays)
        self._pairs, self._pairs_in_context, self._distances = (
            _Counts(np.cumsum(arrays[f"{name}.steps"]), arrays[f"{name}.counts"])
            for name in self._TABLES
        )
        totals = self._distances.counts.sum(axis=0)
        self._any_distance = np.maximum(totals / totals.sum(), FLOOR)

    @classmethod
    def train(cls, events: Events, linked: NDArray[np.bool_], settings: Settings) -> Self:
        tables = (
            _Counts.of(events.pair, linked, 2),
            _Counts.of(events.pair_in_context, linked, 2),
            _Counts.of(events.context[linked], events.distance[linked], settings.threshold),
        )
        arrays: dict[str, NDArray[Any]] = {}
        for name, table in zip(cls._TABLES, tables, strict=True):
            # The steps between sorted keys are small, and so compress.
            arrays[f"{name}.steps"] = np.diff(table.keys, prepend=np.uint64(0))
            arrays[f"{name}.counts"] = table.counts
        return cls(arrays)

    def score(self, candidates: Candidates) -> Floats:
        """The log-probability of each pair."""
        events = candidates.events()
        link = self._pairs.estimate(events.pair, 1, FLOOR)
        link = self._pairs_in_context.estimate(events.pair_in_context, 1, link)
        distance = self._any_distance[events.distance]
        distance = self._distances.estimate(events.context, events.distance, distance)
        distance[events.distance == len(self._any_distance) - 1] *= DISTANT_SHARE
        return np.where(candidates.allowed, np.log(link * distance), -np.inf)
