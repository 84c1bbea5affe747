import pytest

from nlpkit import InputError
from nlpkit.msd import msd_table
from nlpkit_parse._features import tag_features


def test_positions_differ_and_features_agree():
    slovene, croatian = msd_table("sl").decode("Vmen"), msd_table("hr").decode("Vmn")
    assert croatian == {"Category": "Verb", "Type": "main", "VForm": "infinitive"}
    assert slovene == croatian | {"Aspect": "perfective"}
    assert msd_table("hr").encode(slovene) == "Vmn"
    assert msd_table("sl").encode(croatian) == "Vm-n"


def test_a_parser_sees_the_same_features_in_either_language():
    croatian = tag_features(("_", "Vmn", "_"), ["hr"], from_msd=True)
    slovene = tag_features(("_", "Vmen", "_"), ["sl", "hr"], from_msd=True)
    assert set(slovene) - set(croatian) == {"Aspect=perfective"}
    assert "VerbForm=Inf" in croatian


@pytest.mark.parametrize(("msd", "cause"), [("Kx", "begin with"), ("Ncq", "position 2 is 'q'")])
def test_a_bad_msd_names_its_fault(msd, cause):
    with pytest.raises(InputError, match=cause):
        msd_table("hr").decode(msd)


@pytest.mark.parametrize(("lang", "listing"), [("hr", "hbs"), ("sl", "sl")])
def test_every_valid_msd_decodes_and_encodes(data, lang, listing):
    table = msd_table(lang)
    for line in (data / "msd" / f"{listing}.tsv").read_text("utf-8").splitlines():
        msd, category, *pairs = line.split()
        expected = {"Category": category} | dict(pair.split("=") for pair in pairs)
        assert table.decode(msd) == expected
        assert table.encode(expected) == msd
