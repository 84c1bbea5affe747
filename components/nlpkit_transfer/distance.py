"""The normalised compression distance between languages (Nouri and Yangarber, 2014)."""

from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

import regex

from nlpkit import InputError
from nlpkit.progress import progress
from nlpkit.spelling import Spelling

__all__ = ["Word", "distances"]


class Word(NamedTuple):
    """An entry of a word list. Words of one concept and `cognate_set` have a common origin."""

    concept: str
    form: str
    cognate_set: str = ""


Entries = dict[str, dict[str, list[str]]]


def distances(
    languages: Mapping[str, Sequence[Word]], *, cognates_only: bool = False
) -> dict[str, dict[str, float]]:
    """The distance of every two languages: 0 for the same words, and about 1 for unrelated ones.

    Each concept that both have gives one pair of words, cognates if there are any. With
    `cognates_only` other pairs are left out, so that sounds count and replaced words do not.
    """
    entries = {name: _entries(languages[name]) for name in languages}
    table = {name: dict.fromkeys(languages, 0.0) for name in languages}
    couples = list(combinations(sorted(languages), 2))
    with progress("comparing", len(couples)) as advance:
        for first, second in couples:
            pairs = _pairs(entries[first], entries[second], cognates_only)
            if not pairs:
                shared = "cognate set" if cognates_only else "concept"
                raise InputError(f"'{first}' and '{second}' have no {shared} in common")
            table[first][second] = table[second][first] = _distance(pairs)
            advance()
    return table


def _entries(words: Sequence[Word]) -> Entries:
    """The symbols of a form for each concept and cognate set, whatever the order of the words."""
    entries: Entries = {}
    fold = Spelling().fold
    for word in sorted(words):
        if symbols := regex.findall(r"\X", fold(word.form)):
            entries.setdefault(word.concept, {}).setdefault(word.cognate_set, symbols)
    return entries


def _pairs(
    first: Entries, second: Entries, cognates_only: bool
) -> list[tuple[list[str], list[str]]]:
    pairs = []
    for concept in sorted(first.keys() & second.keys()):
        ours, theirs = first[concept], second[concept]
        if cognates := [(ours[key], theirs[key]) for key in ours if key and key in theirs]:
            pairs.append(cognates[0])
        elif not cognates_only:
            pairs.append((next(iter(ours.values())), next(iter(theirs.values()))))
    # The search depends on the order, which should not depend on what the concepts are called.
    return sorted(pairs)


def _distance(pairs: Sequence[tuple[list[str], list[str]]]) -> float:
    from nlpkit_transfer._correspondences import code_length

    # One language costs what it costs beside itself, so that its distance to itself is 0.
    alone = [code_length([(pair[side], pair[side]) for pair in pairs]) for side in (0, 1)]
    return max(0.0, (code_length(pairs) - min(alone)) / max(alone))
