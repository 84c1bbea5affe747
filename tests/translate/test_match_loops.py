"""The compiled matcher against brute force."""

from itertools import accumulate, product

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from nlpkit_translate.shallow._match_loops import find_way, next_fitting

WIDTH = 3
REPEATS = [(1, 1), (0, 1), (0, 3), (1, 3)]

sentences = st.lists(st.tuples(*[st.sampled_from([1, 1, 0])] * WIDTH), min_size=1, max_size=7)
items = st.builds(
    lambda column, repeat, shortest_first: (column, *repeat, shortest_first),
    st.integers(0, WIDTH - 1),
    st.sampled_from(REPEATS),
    st.booleans(),
)
programs = st.lists(st.lists(items, min_size=1, max_size=4), min_size=1, max_size=3)


def arguments(rows, sequences):
    flat = np.array([item for sequence in sequences for item in sequence], np.int32)
    bounds = np.array([0, *accumulate(map(len, sequences))], np.int32)
    return b"".join(map(bytes, rows)), WIDTH, flat, bounds


def all_ways(rows, sequence, at):
    """Every choice of sizes that fits, by preference."""
    choices = [range(least, most + 1)[:: 1 if lazy else -1] for _, least, most, lazy in sequence]
    for sizes in product(*choices):
        columns = [item[0] for item, size in zip(sequence, sizes, strict=True) for _ in range(size)]
        if at + len(columns) <= len(rows) and all(rows[i][c] for i, c in enumerate(columns, at)):
            yield sizes


@settings(max_examples=300)
@given(sentences, programs, st.integers(0, 1))
def test_the_next_sequence_that_fits_is_found_with_all_its_starts(rows, sequences, first):
    places = [
        [any(all_ways(rows, sequence, at)) for at in range(len(rows) + 1)] for sequence in sequences
    ]
    stop, starts = len(sequences), bytearray(len(rows) + 1)
    expected = next((number for number in range(first, stop) if any(places[number])), stop)
    assert next_fitting(*arguments(rows, sequences), first, stop, starts) == expected
    if expected < stop:
        assert list(starts) == places[expected]


@settings(max_examples=300)
@given(sentences, programs)
def test_ways_come_by_preference_and_once_for_each_span_of_the_last_item(rows, sequences):
    fixed = arguments(rows, sequences)
    for (number, sequence), at in product(enumerate(sequences), range(len(rows))):
        expected = {}
        for way in all_ways(rows, sequence, at):
            expected.setdefault((sum(way), way[-1]), way)
        found, sizes = [], bytearray(len(sequence))
        while find_way(*fixed, number, at, len(found), sizes):
            found.append(tuple(sizes))
        assert found == list(expected.values())
