import random

import pytest

from nlpkit_align import Aligner


def invent_bitext(size, seed=0):
    """Pairs in two invented languages, with their true links.

    The target inflects its words and swaps the second and third.
    """
    names = random.Random(1)
    source_words = ["".join(names.choices("bcdfgh", k=6)) for _ in range(40)]
    stems = [
        "".join(names.choice("klmnprst") + names.choice("aiu") for _ in range(3)) for _ in range(40)
    ]
    generator = random.Random(seed)
    pairs, links = [], []
    for _ in range(size):
        concepts = generator.sample(range(40), generator.randint(4, 7))
        order = [concepts[0], concepts[2], concepts[1], *concepts[3:]]
        source = [source_words[concept] for concept in concepts]
        target = [stems[c] + generator.choice(["vo", "wo", "xe", "ye"]) for c in order]
        pairs.append((source, target))
        links.append([(i, order.index(concept)) for i, concept in enumerate(concepts)])
    return pairs, links


@pytest.fixture(scope="session")
def invent():
    return invent_bitext


@pytest.fixture(scope="session")
def bitext():
    return invent_bitext(120)


@pytest.fixture(scope="session")
def aligner(bitext):
    return Aligner.train(bitext[0])
