"""The aligner as users meet it: trained, applied, saved and loaded."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple, Self

import numpy as np

from nlpkit import ConfigError, InputError, ModelError
from nlpkit.files import atomic_folder
from nlpkit.progress import note
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel, pack_arrays, pack_data, unpack_arrays, unpack_data
from nlpkit_align._arrays import Ints
from nlpkit_align._counts import UNIT, WHOLE, Counts
from nlpkit_align._decoding import chain_links, unit_links
from nlpkit_align._links import METHODS, POSTERIOR, Link, check_choice, check_request
from nlpkit_align._model import Corpus, Parameters, corpus_sizes, train
from nlpkit_align._options import AlignOptions, Splitter
from nlpkit_align._particles import attach_particles
from nlpkit_align._text import Text, prepare
from nlpkit_align._units import check_stored_units, lasting_name, splitter

Pair = tuple[Sequence[str], Sequence[str]]

# Version 2 added the languages and their rules of case.
KIND, VERSION = "aligner", 2
# Time grows with the cube of the length: a pair of this size takes about a second to train on.
MAX_UNITS = 500
# New pairs are laid out this many at a time, and scored in smaller batches still.
CHUNK_PAIRS, BATCH_PAIRS = 20_000, 32
_UNITS = ("source_units", "target_units")


class LexiconEntry(NamedTuple):
    """Two lower-cased words, their expected number of links, and the two conditionals."""

    source: str
    target: str
    links: float
    target_given_source: float
    source_given_target: float


class Alignment(NamedTuple):
    """One pair's links between words, its units, and the links between those."""

    links: list[Link]
    source_units: list[str]
    target_units: list[str]
    unit_links: list[Link]


class Aligner:
    """A trained word aligner. Get one from `train` or `from_disk`."""

    def __init__(
        self, options: AlignOptions, parameters: Parameters, cutter: "_Cutter | None" = None
    ) -> None:
        self.options = options
        self._parameters = parameters
        self._sizes = corpus_sizes(parameters.counts)
        self._particles = [set(words) for words in parameters.particles]
        self._cutter = cutter or _Cutter(options)

    @classmethod
    def train(cls, pairs: Iterable[Pair], options: AlignOptions | None = None) -> Self:
        """Learn from pairs of token lists. Pairs with an empty or over-long side are left out."""
        options = options or AlignOptions()
        cutter = _Cutter(options)
        source, target = cutter.texts(_checked(pairs))
        usable = _usable(source, target)
        if not len(usable):
            raise InputError(
                f"nothing to train on: no pair has 1 to {MAX_UNITS} units on both sides"
            )
        order = np.random.default_rng(options.seed).permutation(usable)
        corpus = Corpus(source.select(order), target.select(order), options)
        return cls(options, train(corpus), cutter)

    def align(
        self, pairs: Iterable[Pair], *, method: str = POSTERIOR, level: str = "word"
    ) -> list[list[Link]]:
        """The sorted (source, target) links of each pair, counted from 0.

        Positions are those of the given words, or with `level="unit"` those of `units(pairs)`.
        A pair with an empty or over-long side gets no links, and is counted on stderr.
        """
        check_request(method, level)
        return self._align(_checked(pairs), method, [level])[0]

    def align_levels(self, pairs: Iterable[Pair], *, method: str = POSTERIOR) -> list[Alignment]:
        """What `align` gives at both levels, from one pass of the model, and the `units`."""
        check_choice("method", method, METHODS)
        pairs = _checked(pairs)
        by_words, by_units = self._align(pairs, method, ["word", "unit"])
        return [
            Alignment(links, *units, links_of_units)
            for links, units, links_of_units in zip(
                by_words, self.units(pairs), by_units, strict=True
            )
        ]

    def _align(
        self, pairs: Sequence[Pair], method: str, levels: Sequence[str]
    ) -> list[list[list[Link]]]:
        """The pairs' links at each of the levels, from one pass of the model."""
        links: list[list[list[Link]]] = [[[] for _ in pairs] for _ in levels]
        aligned = 0
        for start in range(0, len(pairs), CHUNK_PAIRS):
            source, target = self._cutter.texts(pairs[start : start + CHUNK_PAIRS])
            usable = _usable(source, target)
            found = self._links(source.select(usable), target.select(usable), method, levels)
            for index, by_level in zip(usable, found, strict=True):
                for level_links, pair_links in zip(links, by_level, strict=True):
                    level_links[start + index] = pair_links
            aligned += len(usable)
        _report_skipped(pairs, aligned)
        return links

    def units(self, pairs: Iterable[Pair]) -> list[tuple[list[str], list[str]]]:
        """Each pair as the units that unit-level links count."""
        source, target = self._cutter.texts(_checked(pairs))
        indices = range(len(source.written.lengths))
        return [(source.written.sentence(at), target.written.sentence(at)) for at in indices]

    def lexicon(self, min_count: float = 0.5) -> list[LexiconEntry]:
        """Translations with at least `min_count` expected links, by source and then best first.

        A flat model over sub-word units lists its units; every other model lists words.
        """
        counts = next(counts for counts in self._parameters.counts if counts.cut == WHOLE)
        links, columns = counts.arrays["links"], counts.arrays["columns"]
        rows = np.repeat(np.arange(len(counts.source)), np.diff(counts.arrays["rows"]))
        kept = links >= min_count * UNIT
        links, rows, columns = links[kept], rows[kept], columns[kept]
        entries = map(
            LexiconEntry,
            [counts.source[row] for row in rows],
            [counts.target[column] for column in columns],
            (links / UNIT).tolist(),
            (links / counts.arrays["source"][1, rows]).tolist(),
            (links / counts.arrays["target"][1, columns]).tolist(),
        )
        return sorted(entries, key=lambda entry: (entry.source, -entry.links, entry.target))

    def to_disk(self, folder: str | Path) -> None:
        """Save the aligner in a new folder, or in the place of an earlier one."""
        with atomic_folder(folder) as draft:
            self.to_stored().to_disk(draft)

    @classmethod
    def from_disk(
        cls,
        folder: str | Path,
        *,
        source_units: str | Splitter | None = None,
        target_units: str | Splitter | None = None,
        trust: bool = False,
    ) -> Self:
        """Load a saved aligner. Units that were a function must be given again.

        Units from a pipeline that could run code raise ModelError, unless `trust` is set.
        """
        stored = StoredModel.from_disk(folder, kind=KIND, version=VERSION)
        given = zip(_UNITS, (source_units, target_units), strict=True)
        return cls._restore(stored, str(folder), {k: units for k, units in given if units}, trust)

    def to_stored(self) -> StoredModel:
        """The aligner as the model of an `nlpkit_aligner` component."""
        settings: dict[str, Any] = dict(vars(self.options))
        settings |= {name: lasting_name(settings[name]) for name in _UNITS}
        settings["cases"] = [case.settings for case in self._cutter.cases]
        counts = self._parameters.counts
        files = {f"counts-{n}.npz": pack_arrays(view.arrays) for n, view in enumerate(counts)}
        files["names.bin"] = pack_data([view.names() for view in counts])
        files["particles.bin"] = pack_data(self._parameters.particles)
        files["jumps.npz"] = pack_arrays({"jumps": self._parameters.jumps})
        return StoredModel(KIND, VERSION, settings, files)

    @classmethod
    def from_stored(cls, stored: StoredModel, place: str = KIND, *, trust: bool = False) -> Self:
        """The aligner that `to_stored` gave, as `from_disk` does. Messages call it `place`."""
        return cls._restore(stored, place, {}, trust)

    @classmethod
    def _restore(cls, stored: StoredModel, place: str, given: dict[str, Any], trust: bool) -> Self:
        settings = stored.settings | given
        try:
            for name in _UNITS:
                if not trust and name not in given:
                    check_stored_units(settings[name])
                if settings[name] is None:
                    raise ModelError(
                        f"{place}: its {name} were a Python function, which is not saved; "
                        f"pass it to Aligner.from_disk as {name}"
                    )
            cases = [Spelling(**case) for case in settings.pop("cases", ())]
            options = AlignOptions(**settings)
            counts = [
                Counts.unpack(names, unpack_arrays(stored.files[f"counts-{n}.npz"]))
                for n, names in enumerate(unpack_data(stored.files["names.bin"]))
            ]
            jumps = unpack_arrays(stored.files["jumps.npz"])["jumps"]
            particles = unpack_data(stored.files["particles.bin"])
        except (ConfigError, KeyError, TypeError, ValueError) as error:
            raise ModelError(f"{place}: the model is damaged: {error}") from error
        return cls(options, Parameters(counts, jumps, particles), _Cutter(options, cases, trust))

    def _links(
        self, source: Text, target: Text, method: str, levels: Sequence[str]
    ) -> Iterator[list[list[Link]]]:
        corpus = Corpus(source, target, self.options)
        tables, jumps = corpus.tables(self._parameters), self._parameters.jumps
        for start in range(0, corpus.size, BATCH_PAIRS):
            end = min(start + BATCH_PAIRS, corpus.size)
            evidence = corpus.evidence(tables, self._sizes, jumps, start, end)
            found = chain_links(evidence, method, self.options.hmm_iterations > 0)
            for pair, links in enumerate(found):
                if method == POSTERIOR and any(self._particles):
                    words = [text.chain.sentence(start + pair) for text in (source, target)]
                    links = attach_particles(links, words, self._particles)
                yield [
                    unit_links(evidence, pair, links)
                    if level == "unit"
                    else _word_links(source.words(start + pair), target.words(start + pair), links)
                    for level in levels
                ]


def align(
    pairs: Iterable[Pair],
    options: AlignOptions | None = None,
    *,
    method: str = POSTERIOR,
    level: str = "word",
) -> list[list[Link]]:
    """Train an aligner on `pairs` and give their links."""
    check_request(method, level)
    pairs = _checked(pairs)
    options = options or AlignOptions()
    if not trainable(pairs, options):
        _report_skipped(pairs, 0)
        return [[] for _ in pairs]
    return Aligner.train(pairs, options).align(pairs, method=method, level=level)


def trainable(pairs: Sequence[Pair], options: AlignOptions) -> bool:
    """Whether any of the pairs can be aligned."""
    cutter = _Cutter(options)
    chunks = (pairs[start : start + BATCH_PAIRS] for start in range(0, len(pairs), BATCH_PAIRS))
    return any(len(_usable(*cutter.texts(chunk))) for chunk in chunks)


class _Cutter:
    def __init__(
        self, options: AlignOptions, cases: Sequence[Spelling] = (), trust: bool = False
    ) -> None:
        self._options = options
        self.cases = cases or [*map(Spelling.case_of, (options.source_lang, options.target_lang))]
        self._source = splitter(options.source_units, trust=trust)
        self._target = splitter(options.target_units, trust=trust)

    def texts(self, pairs: Sequence[Pair]) -> tuple[Text, Text]:
        return (
            prepare([pair[0] for pair in pairs], self._source, self.cases[0], self._options),
            prepare([pair[1] for pair in pairs], self._target, self.cases[1], self._options),
        )


def _word_links(rows: list[int], columns: list[int], links: Iterable[Link]) -> list[Link]:
    owners = {(rows[i], columns[j]) for i, j in links}
    return sorted(link for link in owners if -1 not in link)


def _checked(pairs: Iterable[Pair]) -> list[Pair]:
    listed = list(pairs)
    for number, pair in enumerate(listed, 1):
        if len(pair) != 2 or isinstance(pair[0], str) or isinstance(pair[1], str):
            raise InputError(f"pair {number}: expected two lists of tokens, such as `text.split()`")
    return listed


def _usable(source: Text, target: Text) -> Ints:
    lengths = np.array([source.units.lengths, target.units.lengths])
    return np.flatnonzero((lengths.min(axis=0) > 0) & (lengths.max(axis=0) <= MAX_UNITS))


def _report_skipped(pairs: Sequence[Pair], aligned: int) -> None:
    if aligned < len(pairs):
        empty = sum(not (len(source) and len(target)) for source, target in pairs)
        note(
            f"{len(pairs) - aligned} of {len(pairs)} pairs left without links: {empty} with an "
            f"empty side, {len(pairs) - aligned - empty} longer than {MAX_UNITS} units"
        )
