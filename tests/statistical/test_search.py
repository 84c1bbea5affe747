import itertools
import random

import numpy as np
import pytest

from nlpkit_translate.ngram import NgramModel
from nlpkit_translate.statistical._search import Lattice, Limits, search

MODEL = NgramModel.train(["abca", "bad", "cabd", "ddab", "acb", "b"], order=3)
MODEL_WEIGHT, JUMP_COST = 1.3, 0.15


class Problem:
    """Random options: (start, end, target letters, score)."""

    def __init__(self, seed, longest, most_words=5):
        draw = random.Random(seed)
        self.length = draw.randint(1, most_words)
        self.walls = [draw.random() < 0.15 for _ in range(self.length)]
        self.spans = [
            (start, end)
            for start in range(self.length)
            for end in range(start + 1, min(start + longest, self.length) + 1)
            if end == start + 1 or draw.random() < 0.6
        ]
        self.options = [
            (*span, draw.choices("abcdx", k=draw.randint(1, longest)), draw.uniform(-2, 1))
            for span in self.spans
            for _ in range(2)
        ]

    def search(self, limits):
        starts, ends = (np.array(column, np.int32) for column in zip(*self.spans, strict=True))
        symbols = [[*MODEL.encode(words), -1, -1][:3] for _, _, words, _ in self.options]
        lattice = Lattice(
            np.searchsorted(starts, np.arange(self.length + 1)).astype(np.int32),
            starts,
            ends,
            np.arange(0, len(self.options) + 1, 2, dtype=np.int32),
            np.array(symbols, np.int32),
            np.array(self.walls),
        )
        scores = np.array([option[3] for option in self.options])
        path = search(
            lattice, scores, scores, MODEL.automaton, MODEL.start, MODEL_WEIGHT, JUMP_COST, limits
        )
        return [self.options[row] for row in path[:, 1]]

    def derivations(self, window, covered=frozenset()):
        if len(covered) == self.length:
            yield []
        for option in self.options:
            if self.allows(option, covered, window):
                for rest in self.derivations(window, covered | set(range(*option[:2]))):
                    yield [option, *rest]

    def allows(self, option, covered, window):
        start, end = option[:2]
        if covered & set(range(start, end)):
            return False
        gap = min(set(range(self.length)) - covered)
        return start == gap or (end <= gap + window and not any(self.walls[gap:end]))

    def is_valid(self, path, window):
        covered = set()
        for option in path:
            if not self.allows(option, covered, window):
                return False
            covered |= set(range(*option[:2]))
        return len(covered) == self.length


def score(path):
    jumps = path[0][0] + sum(abs(b[0] - a[1]) for a, b in itertools.pairwise(path))
    fluency = MODEL.score([word for option in path for word in option[2]])
    return sum(option[3] for option in path) + MODEL_WEIGHT * fluency - JUMP_COST * jumps


@pytest.mark.parametrize("window", [0, 2, 3, 6])
@pytest.mark.parametrize("longest", [1, 3])
def test_an_unpruned_search_equals_brute_force(longest, window):
    reordered = 0
    for seed in range(25):
        problem = Problem(seed, longest)
        path = problem.search(Limits(window, 2000, np.inf))
        assert problem.is_valid(path, window)
        assert score(path) == pytest.approx(max(map(score, problem.derivations(window))), abs=1e-4)
        reordered += path != sorted(path)
    assert reordered or window < 3


@pytest.mark.parametrize("beam, margin", [(1, 0.0), (2, 1.0), (16, 8.0)])
def test_pruning_never_loses_the_sentence(beam, margin):
    for seed in range(30):
        problem = Problem(seed, 3, most_words=150)
        assert problem.is_valid(problem.search(Limits(6, beam, margin)), 6)
