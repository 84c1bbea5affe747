"""A saved folder is data: it runs nothing, and reads nothing outside itself, unless trusted."""

import json
import os
import shutil
from pathlib import Path

import numpy as np
import pytest
import spacy
from confection import Config
from spacy.language import Language

import nlpkit
from nlpkit import ConfigError, ModelError, files, registry, storage
from nlpkit._host import host
from nlpkit._pipeline.factories import register
from nlpkit.component import Component
from nlpkit.hooks import ComponentSpec
from nlpkit.storage import StoredModel

CALLED = []
REFUSED = "may hold only data; if it is your own, give --trust"


def spy(*arguments):
    CALLED.append(True)
    return lambda nlp: nlp


for kind in ("callbacks", "misc", "architectures", "tokenizers"):
    getattr(spacy.registry, kind).register("stranger.spy.v1", func=lambda: spy())


@Language.factory("stranger_factory")
def make_stranger(nlp, name, command: str = "", times: int = 1):
    return spy()


class WordList(Component):
    """Opens its file by itself, and saves nothing."""

    def __init__(self, nlp, name, *, words=None, more=None):
        super().__init__(nlp, name)
        self.words = Path(words or more).read_text()

    def annotate(self, docs):
        pass


@pytest.fixture(scope="module", autouse=True)
def word_list():
    spec = ComponentSpec(
        name="toy_words", factory=f"{__name__}:WordList", summary="", paths=("words",)
    )
    host().components.add("toy 1.0", spec)
    register(spec)
    yield
    del host().components._claims[spec.name]


@pytest.fixture
def saved(toy_site, tmp_path, monkeypatch):
    """Its config keeps the absolute path of the model that it was made from."""
    monkeypatch.chdir(tmp_path)
    CALLED.clear()
    StoredModel("toy", 1, {"lemma": "saved"}).to_disk("original")
    Path("secret.txt").write_text("kuća > dom\n")
    nlp = nlpkit.blank("xx")
    nlp.add_pipe("toy_lemmas", "lemmas", config={"model": str(tmp_path / "original")})
    nlpkit.save(nlp, "saved")
    return tmp_path / "saved"


def edit(folder, changes):
    config = Config().from_disk(folder / "config.cfg", interpolate=False)
    for key, value in changes.items():
        *sections, name = key.split(".")
        place = config
        for section in sections:
            place = place.setdefault(section, {})
        place[name] = value
    config["nlp"]["pipeline"] = list(config["components"])
    config.to_disk(folder / "config.cfg", interpolate=False)


def reference(kind, name="stranger.spy.v1", **settings):
    return {f"@{kind}": name, **settings}


@pytest.mark.parametrize(
    "changes",
    [
        {"nlp.before_creation": reference("callbacks")},
        {"nlp.after_creation": reference("misc")},
        {"nlp.after_pipeline_creation": reference("callbacks", "spacy.copy_from_base_model.v1")},
        {"initialize.before_init": reference("callbacks")},
        {"nlp.tokenizer": reference("tokenizers")},
        {"nlp.tokenizer": reference("tokenizers", "spacy.ko.KoreanTokenizer", mecab_args="-d x")},
        {"nlp.tokenizer": {"@tokenizers": "nlpkit.Deferred.v1", "name": "stranger.spy.v1"}},
        {"nlp.vectors": reference("misc")},
        {"nlp.trust": True},
        {"components.lemmas.model": reference("readers", "srsly.read_json.v1", path="secret.txt")},
        {"components.lemmas.model": [reference("misc")]},
        {"components.lemmas.model": "${training.x}", "training.x": reference("readers", "spacy.X")},
        {"components.x": {"factory": "tagger", "model": reference("architectures")}},
        {"components.x": {"factory": "stranger_factory", "command": "ls"}},
        {"components.x": {"factory": "nlpkit_apertium", "pair": "a-b", "folder": "saved"}},
        {"components.x": {"factory": "nlpkit_stanza"}},
        {"components.x": {"source": "some_package"}},
        {"components.x": {"factory": "toy_words", "words": "secret.txt"}},
        {"components.x": {"factory": "toy_words", "more": "./secret.txt"}},
        {"components.x": {"factory": "nlpkit_lexicon", "lexicons": ["saved/../secret.txt"]}},
    ],
    ids=str,
)
def test_what_could_run_code_or_read_elsewhere_is_refused(saved, changes):
    edit(saved, changes)
    Path("child.cfg").write_text('[nlp]\nextends = "saved"\n')
    for source in (saved, saved / "config.cfg", "child.cfg"):
        with pytest.raises(ModelError, match=REFUSED):
            nlpkit.load(source)
    assert not CALLED


def test_a_reference_cannot_hide_until_the_config_is_parsed_again(saved):
    text = (saved / "config.cfg").read_text()
    text = text.replace("after_creation = null", "after_creation = $${vars.x}")
    (saved / "config.cfg").write_text(f'{text}\n[vars]\n[vars.x]\n@loggers = "spacy.Logger.v1"\n')
    with pytest.raises(ModelError, match="hides variables"):
        nlpkit.load(saved)


def test_a_component_cannot_be_named_by_a_path(saved, tmp_path):
    text = (saved / "config.cfg").read_text()
    name = str(tmp_path / "original")
    text = text.replace('"lemmas"', json.dumps(name)).replace(".lemmas]", f".{name}]")
    (saved / "config.cfg").write_text(text)
    with pytest.raises(ModelError, match="named like a path"):
        nlpkit.load(saved)
    nlp = nlpkit.blank("xx")
    nlp.add_pipe("sentencizer", name=str(tmp_path / "outside"))
    with pytest.raises(ConfigError, match="cannot be saved under that name"):
        nlpkit.save(nlp, "other")
    assert not list(tmp_path.glob("outside*"))


@pytest.mark.parametrize("name", ["lemmas", "lemmas/model.json", "vocab/strings.json", "meta.json"])
def test_a_link_may_not_lead_outside(saved, tmp_path, name):
    (saved / name).rename(saved / "inside")
    (saved / name).symlink_to(saved / "inside")
    assert nlpkit.load(saved)("a")[0].lemma_ == "saved"
    (saved / "inside").rename(tmp_path / "outside")
    (saved / "inside").symlink_to(tmp_path / "outside")
    with pytest.raises(ModelError, match="link that leads outside"):
        nlpkit.load(saved)
    assert nlpkit.load(saved, trust=True)("a")[0].lemma_ == "saved"


def test_a_pipe_is_not_waited_for(saved):
    (saved / "vocab/strings.json").unlink()
    os.mkfifo(saved / "vocab/strings.json")
    with pytest.raises(ModelError, match="a pipe"):
        nlpkit.load(saved)


class Unpickled:
    def __reduce__(self):
        return spy, ()


def test_vectors_are_never_unpickled(saved):
    with (saved / "vocab/vectors").open("wb") as file:
        np.save(file, np.array([Unpickled()]), allow_pickle=True)
    with pytest.raises(ModelError, match="pickle"):
        nlpkit.load(saved)
    assert not CALLED


def test_old_paths_are_never_read_again(saved, monkeypatch):
    read, original = [], Path.read_bytes
    monkeypatch.setattr(Path, "read_bytes", lambda path: read.append(path) or original(path))
    assert nlpkit.load(saved)("a")[0].lemma_ == "saved"
    assert saved / "lemmas/model.json" in read
    assert not [path for path in read if "original" in path.parts]
    assert nlpkit.load(saved, {"lemmas.model": "original"})("a")[0].lemma_ == "saved"
    assert files.read_text("original/model.json")


@pytest.mark.parametrize("disabled", [[], ["x"]])
def test_saved_data_does_not_excuse_a_path(saved, tmp_path, disabled):
    texts = {"texts": storage.pack_data({})}
    StoredModel("transfer lexicon", 1, files=texts).to_disk(saved / "x")
    for settings in (
        {"factory": "nlpkit_lexicon", "lexicons": [str(tmp_path / "secret.txt")]},
        {"factory": "toy_words", "words": "secret.txt"},
        {"factory": "toy_words", "more": "./secret.txt"},
    ):
        edit(saved, {"components.x": settings, "nlp.disabled": disabled})
        with pytest.raises(ModelError, match=r"secret\.txt, outside itself"):
            nlpkit.load(saved, {"nlp.pipeline": ["x"]}, keep="tags")


def test_a_folder_of_ones_own_can_be_trusted(saved, cli, treebank):
    edit(saved, {"components.x": {"factory": "toy_words", "words": "secret.txt"}})
    assert nlpkit.load(saved, trust=True).get_pipe("x").words == "kuća > dom\n"
    Path("child.cfg").write_text('[nlp]\nextends = "saved"\ntrust = true\n')
    assert "x" in nlpkit.load("child.cfg").pipe_names
    assert REFUSED in cli("evaluate", saved, treebank).err
    assert cli("evaluate", saved, treebank, "--trust").code == 0


def test_trust_reaches_the_workers(tmp_path, cli):
    nlpkit.save(nlpkit.load("zu-syllables"), tmp_path / "zu")
    shutil.move(tmp_path / "zu/vocab", tmp_path / "vocab")
    (tmp_path / "zu/vocab").symlink_to(tmp_path / "vocab")
    (tmp_path / "in.txt").write_text("Sawubona.")
    command = ("run", tmp_path / "zu", tmp_path / "in.txt", "--workers", "2")
    assert REFUSED in cli(*command).err
    assert "Sawubona" in cli(*command, "--trust").out


def test_a_config_that_a_model_names_may_run_no_code(saved):
    Path("units.cfg").write_text('[nlp]\nextends = "zu-morphemes"\n')
    registry.check_untrusted("units.cfg")
    Path("units.cfg").write_text(
        '[nlp]\nlang = "xx"\ntrust = true\npipeline = ["a"]\n'
        '[components.a]\nfactory = "nlpkit_apertium"\npair = "a-b"\n'
    )
    with pytest.raises(ModelError, match="can run code"):
        registry.check_untrusted("units.cfg")


def test_spacys_components_and_a_programs_own_still_open(saved):
    nlp = nlpkit.load(saved)
    nlp.add_pipe("tagger").add_label("N")
    nlp.add_pipe("spancat").add_label("S")
    nlp.add_pipe("sentencizer")
    ruler = nlp.add_pipe("entity_ruler")
    nlp.add_pipe("stranger_factory", config={"times": 2})
    nlp.initialize()
    ruler.add_patterns([{"label": "PER", "pattern": "Ana"}])
    nlpkit.save(nlp, "whole")
    files.check_folder("whole")
    assert nlpkit.load("whole")("Ana spava.").ents[0].label_ == "PER"
