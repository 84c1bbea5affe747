"""The compiled loops that match sequences of patterns against a sentence.

`table` has a row of `width` bytes for each word, with 1 in the column of each pattern that it fits.
Sequence `s` is the rows `bounds[s]` to `bounds[s + 1] - 1` of `items`.
"""

import numpy as np
from numpy.typing import NDArray

from nlpkit.jit import compiled

# The columns of `items`.
COLUMN, LEAST, MOST, SHORTEST_FIRST = range(4)

Ints = NDArray[np.int32]


@compiled
def next_fitting(
    table: bytes, width: int, items: Ints, bounds: Ints, first: int, stop: int, starts: bytearray
) -> int:
    """The first of these sequences that fits somewhere, or else `stop`.

    `starts` has a byte for each word and one more, and gets 1 at the words where it can begin.
    """
    size = len(starts) - 1
    present = np.zeros(width, np.uint8)
    for at in range(size):
        for column in range(width):
            present[column] |= table[at * width + column]
    for sequence in range(first, stop):
        # Most sequences need a pattern that no word fits.
        alive = True
        for item in range(bounds[sequence], bounds[sequence + 1]):
            alive &= items[item, LEAST] == 0 or present[items[item, COLUMN]] == 1
        if not alive:
            continue
        for at in range(size + 1):
            starts[at] = 1
        # From the last item back, `starts` marks the places from which the rest can match.
        item = bounds[sequence + 1]
        while alive and item > bounds[sequence]:
            item, alive = item - 1, False
            column, least, most = items[item, COLUMN], items[item, LEAST], items[item, MOST]
            for at in range(size + 1):
                end, fits = at, least == 0 and starts[at] == 1
                while not fits and end < min(size, at + most) and table[end * width + column]:
                    end += 1
                    fits = end - at >= least and starts[end] == 1
                starts[at] = fits
                alive |= fits
        if alive:
            return sequence
    return stop


@compiled
def find_way(
    table: bytes,
    width: int,
    items: Ints,
    bounds: Ints,
    sequence: int,
    at: int,
    skip: int,
    sizes: bytearray,
) -> bool:
    """Whether the sequence matches from word `at` in more than `skip` ways.

    If so, `sizes` gets the number of words that each item takes in the next way, by preference.
    """
    first, count = bounds[sequence], bounds[sequence + 1] - bounds[sequence]
    words, reach = len(table) // width, 1
    for item in range(first, first + count):
        reach += items[item, MOST]
    # Where an item has been tried once, trying it again finds the same endings. Without this a
    # rule with several gaps would take exponential time.
    tried = np.zeros((count, reach), np.bool_)
    untried_sizes = np.zeros(count, np.int64)
    depth, end = 0, at
    while True:
        if depth == count:
            if skip == 0:
                return True
            skip -= 1
        elif not tried[depth, end - at]:
            tried[depth, end - at] = True
            item, run = first + depth, 0
            limit = min(items[item, MOST], words - end)
            while run < limit and table[(end + run) * width + items[item, COLUMN]]:
                run += 1
            if run >= items[item, LEAST]:
                untried_sizes[depth] = run - items[item, LEAST]
                sizes[depth] = items[item, LEAST] if items[item, SHORTEST_FIRST] else run
                end += sizes[depth]
                depth += 1
                continue
        while depth and not untried_sizes[depth - 1]:
            depth -= 1
            end -= sizes[depth]
        if not depth:
            return False
        step = 1 if items[first + depth - 1, SHORTEST_FIRST] else -1
        untried_sizes[depth - 1] -= 1
        sizes[depth - 1] += step
        end += step
