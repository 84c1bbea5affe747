import pytest

from nlpkit.storage import StoredModel, pack_data, unpack_data
from nlpkit_parse._atoms import AtomFeatures
from nlpkit_parse._migrations import upgraded
from nlpkit_parse.spelling import Spelling
from nlpkit_parse.tagger import form_featurizer


@pytest.mark.parametrize(
    ("featurizer", "key", "in_format_1"),
    [
        (
            form_featurizer,
            "Kuhar",
            "=kuhar #Xx %5 >r <k >ar <ku >har <kuh >uhar <kuha ~uha",
        ),
        (form_featurizer, "", "root"),
        (form_featurizer, "<=>", "=<=> #Sm %3 >> << >=> <<="),
        (AtomFeatures, "na ", "=na #x %2 >a <n space space#x"),
    ],
)
def test_features_of_format_1_become_those_that_the_word_has_now(featurizer, key, in_format_1):
    old = {"units": in_format_1.split(), "source": ["<other>"]}
    stored = upgraded(StoredModel("tagger", 1, files={"features.bin": pack_data(old)}), "units")
    features = unpack_data(stored.files["features.bin"])
    assert sorted(features["units"]) == sorted(featurizer(Spelling())(key))
    assert features["source"] == ["<other>"]
    assert upgraded(stored, "units") == stored
