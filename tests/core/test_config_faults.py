"""A config reads as it was meant, or the message gives the true cause."""

import pytest

import nlpkit
from nlpkit import ConfigError, PluginError
from nlpkit._host import host
from nlpkit.hooks import PipelineSpec
from nlpkit.settings import read_settings

LEMMAS = '[nlp]\nlang = "xx"\npipeline = ["a"]\n[components.a]\nfactory = "toy_lemmas"\n'


def test_a_saved_config_stands_for_its_folder(tmp_path):
    segmenter = nlpkit.load("zu-morphemes").get_pipe("segmenter").stored
    nlpkit.save({"segmenter": segmenter}, tmp_path / "zu", lang="zu")
    assert nlpkit.load(tmp_path / "zu/config.cfg").get_pipe("segmenter").stored == segmenter


@pytest.mark.parametrize("space", ["\xa0", "\u202f", " \u200b"])
def test_pasted_spaces_are_spaces_except_in_quotes(toy, tmp_path, space):
    text = toy.read_text().replace('"toy_tagger"', '"toy_tagger" # ours').replace(" ", space)
    toy.write_text(text.replace("[components.parser]", f'other = "A{space}B"\n[components.parser]'))
    assert nlpkit.load(toy).get_pipe("tagger").other == f"A{space}B"
    (tmp_path / "train.cfg").write_text("[a]\nb = [1, 2] # two\n".replace(" ", space))
    assert read_settings(tmp_path / "train.cfg", []) == {"a.b": [1, 2]}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (LEMMAS + r'model = "models\new"', r"'models\\new'; a backslash in quotes"),
        (LEMMAS + r'model = "C:\models\parser"', "a backslash in quotes"),
        (LEMMAS + 'model = "models\xa0"', r"U\+00A0 \(no-break space\)"),
        (LEMMAS + "model = “models”", "straight double quotes"),
        (LEMMAS.replace("toy_lemmas", "toy_lemmas\xa0"), "no-break space"),
        ('[nlp]\nextends = "my\\tagger.cfg"', "a backslash in quotes"),
        ('[nlp]\nextends = "hr\xa0"', "no-break space"),
        ('[nlp]\nextends = "hr"\nbatch_size = "10"', "with no quotes"),
        ('[nlp]\nextends = "hr"\ndisabled = "parser"', "must be a list"),
    ],
)
def test_what_cannot_be_seen_is_named(toy, text, cause):
    toy.write_text(text)
    with pytest.raises(ConfigError, match=cause) as error:
        nlpkit.load(toy)
    assert "\n" not in str(error.value)


def test_a_registered_pipeline_whose_file_was_not_shipped(tmp_path, monkeypatch):
    spec = PipelineSpec(name="sk", config=tmp_path / "sk.cfg", summary="")
    monkeypatch.setitem(host().pipelines._claims, "sk", [("nlpkit-sk 1.0", spec)])
    with pytest.raises(PluginError, match=r"of nlpkit-sk 1\.0 .*sk\.cfg is missing"):
        nlpkit.load("sk")
