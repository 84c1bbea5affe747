import random
from collections import Counter

import pytest

from nlpkit_translate.shallow._rhymes import ENDING_WEIGHT, MAX_ENDING, NEIGHBOURS, Rhymes


def shares(weights):
    return {value: weight / sum(weights.values()) for value, weight in weights.items()}


@pytest.mark.parametrize("size", [0, 1, 5, 200])
def test_votes_are_those_of_the_nearest_endings(size):
    rng = random.Random(size)

    def word():
        return "".join(rng.choices("ab", k=rng.randint(1, 9)))

    backwards = sorted(word() for _ in range(size))
    rhymes = Rhymes(backwards, lambda index: backwards[index][:3])
    for asked in (word() for _ in range(100)):
        before = [known for known in backwards if known < asked][-NEIGHBOURS:]
        after = [known for known in backwards if known >= asked][:NEIGHBOURS]
        expected = Counter()
        for known in before + after:
            shared = max(
                n for n in range(MAX_ENDING + 1) if known[:n] == asked[:n] and n <= len(known)
            )
            expected[known[:3]] += ENDING_WEIGHT**shared
        assert shares(rhymes.votes(asked[::-1])) == pytest.approx(shares(expected))


@pytest.mark.parametrize(("word", "shared"), [("x", 0), ("sing", 3), ("bring", 3), ("fang", 2)])
def test_closeness_is_the_weight_of_the_longest_shared_ending(word, shared):
    rhymes = Rhymes(sorted(known[::-1] for known in ("ring", "song", "cat")), str)
    assert rhymes.closeness(word, 3) == ENDING_WEIGHT**shared
