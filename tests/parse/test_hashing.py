import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nlpkit_parse import segmenter
from nlpkit_parse._atoms import AtomFeatures, find_atoms
from nlpkit_parse._hashing import PADDING, FeatureIndex, hash_strings
from nlpkit_parse.spelling import Spelling
from nlpkit_parse.tagger import form_featurizer

SPELLING = Spelling({"љ": "lj", "Љ": "Lj"}, {"I": "ı"})
WORDS = st.text("aAčIİљЉ7 .\t\xad\u0301\0😀", max_size=30)


def nonempty(hashes):
    return sorted(filter(None, hashes.tolist()))


@given(st.lists(WORDS, min_size=1, max_size=6))
def test_a_words_hashes_are_those_of_its_features(forms):
    features = form_featurizer(SPELLING)
    for form, hashes in zip(forms, features.hashes(forms).T, strict=True):
        assert nonempty(hashes) == nonempty(hash_strings(features(form)))


def test_plain_words_have_the_features_that_they_would_have_if_cleaned():
    features = form_featurizer(Spelling({"ß": "ss"}, {"q": "k"}))
    for letter in filter(str.isalpha, map(chr, range(0x300))):
        for word in (letter, f"a{letter}", letter * 24, letter * 25):
            assert features(word) == features(f"{word}\xad")


@given(WORDS)
def test_an_atoms_hashes_are_those_of_its_features(text):
    features, keys = AtomFeatures(SPELLING), find_atoms(f"a{text}").keys
    for key, hashes in zip(keys, features.hashes(keys).T, strict=True):
        assert nonempty(hashes) == nonempty(hash_strings(features(key)))


@pytest.mark.parametrize("size", [0, 1, 12_000])
def test_the_index_finds_every_feature_and_nothing_else(size):
    features = ["", "\0", "\0\0", *map(str, range(size))][:size]
    index = FeatureIndex(features)
    assert index.rows(hash_strings(features)).tolist() == list(range(1, size + 1))
    others = hash_strings([f"x{number}" for number in range(5000)])
    assert not index.rows(np.append(others, PADDING)).any()


@given(st.lists(st.text("aİı“|\u0301", min_size=2, max_size=7), min_size=1, max_size=4))
def test_a_windows_hashes_are_those_of_its_features(words):
    spelling = Spelling.of("tr")
    keys = [key for word in words for key in segmenter.windows(list(word), spelling)]
    for key, hashes in zip(keys, segmenter._WindowFeatures().hashes(keys).T, strict=True):
        assert sorted(filter(None, hashes)) == sorted(hash_strings(segmenter.window_features(key)))
