"""A tiny made-up language: a subject in -a, an object in -u, and either order."""

import itertools

import pytest

from nlpkit.conllu import write_sentences
from nlpkit.sentence import Multiword, Sentence

NOUNS = ["rib", "žab", "sov", "koz", "krav", "mačk"]
VERBS = ["gled", "čuv", "prat"]


def make_sentence(subject, verb, thing, inverted=False, clitic=False):
    nouns = [
        (subject + "a", subject + "a", "NOUN", "Ncfsn", "Case=Nom", 2, "nsubj"),
        (thing + "u", thing + "a", "NOUN", "Ncfsa", "Case=Acc", 2, "obj"),
    ][:: -1 if inverted else 1]
    rows = [nouns[0], (verb + "i", verb + "iti", "VERB", "Vmr3s", "Tense=Pres", 0, "root")]
    rows += [("li", "li", "PART", "Qq", "_", 2, "discourse")] * clitic
    rows += [nouns[1], (".", ".", "PUNCT", "Z", "_", 2, "punct")]
    sentence = Sentence(*map(list, zip(*rows, strict=True)))
    sentence.forms[0] = sentence.forms[0].capitalize()
    sentence.misc[-2] = "SpaceAfter=No"
    if clitic:
        sentence.multiwords = [Multiword(1, 3, verb + "ili")]
    return sentence


@pytest.fixture(scope="session")
def toy_treebank():
    triples = itertools.product(NOUNS, VERBS, NOUNS[:4])
    return [make_sentence(*triple, n % 2 == 0, n % 5 == 0) for n, triple in enumerate(triples)]


@pytest.fixture(scope="session")
def small():
    return {"epochs": 2, "min_steps": 60, "batch_size": 100, "hidden": 16, "layers": 1, "width": 16}


@pytest.fixture(scope="session")
def toy_models(toy_treebank, small):
    training = pytest.importorskip("nlpkit_parse.training")
    options = training.PipelineOptions().updated(small | {"learning_rate": 0.02, "min_steps": 120})
    return training.train_pipeline([training.Source(toy_treebank)], options=options)


@pytest.fixture
def toy_file(toy_treebank, tmp_path):
    write_sentences(toy_treebank, tmp_path / "toy.conllu")
    return tmp_path / "toy.conllu"
