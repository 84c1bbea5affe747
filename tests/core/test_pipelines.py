import json
import shutil
import subprocess
import sys

import pytest
import spacy
from spacy.language import Language

import nlpkit
from nlpkit import ConfigError, ModelError
from nlpkit.cards import Card
from nlpkit.storage import StoredModel
from nlpkit.testing import check_component


def lemmas(lemma):
    return StoredModel("toy", 1, {"lemma": lemma}, {"weights": b"123"})


@pytest.fixture
def saved(toy_site, tmp_path):
    steps = {"lemmas": {"factory": "toy_lemmas", "model": lemmas("old")}}
    card = Card(
        title="Toy", summary="One lemma.", data=["ud/hr-train.conllu", tmp_path / "my.conllu"]
    )
    nlpkit.save(steps, tmp_path / "saved", lang="zu", card=card)
    return tmp_path / "saved"


def test_a_config_gives_a_real_pipeline(toy):
    nlp = nlpkit.load(toy)
    assert isinstance(nlp, Language)
    assert [(t.pos_, t.head.i) for t in nlp("Ana spava")] == [("PROPN", 0), ("NOUN", 0)]


def test_raw_docs_are_tokenised_without_a_trained_tokenizer(toy, tmp_path):
    (tmp_path / "a.txt").write_text("Ana spava, zar ne? Da.")
    (doc,) = nlpkit.load(toy).pipe(nlpkit.read(tmp_path / "a.txt"))
    assert [len(sentence) for sentence in doc.sents] == [6, 2]


def test_components_work_in_plain_spacy(toy_site):
    nlp = spacy.blank("en")
    nlp.add_pipe("toy_tagger", config={"other": "X"})
    assert nlp("a")[0].pos_ == "X"


def test_spacy_components_work_in_our_configs(toy):
    nlp = nlpkit.load(toy, {"tagger.factory": "sentencizer", "nlp.pipeline": ["tagger"]})
    assert len(list(nlp("One. Two.").sents)) == 2


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ({"nlp.pipeline": ["parser", "tagger"]}, "'parser' requires token.pos.*move 'tagger'"),
        ({"nlp.pipeline": ["parser"]}, "toy_tagger.*--keep tags"),
        ({"nlp.pipeline": ["tager"]}, "did you mean 'tagger'"),
        ({"tagger.othr": "X"}, "components.tagger: unknown setting 'othr'.*other, titles"),
        ({"tagger.titles": "no"}, "titles = 'no': should be a valid boolean"),
        ({"components.tagger.factory": "toy_tager"}, "did you mean 'toy_tagger'"),
        ({"taggr.other": "X"}, "no component 'taggr'.*parser, tagger"),
        ({"nlp.language": "hr"}, "unknown key nlp.language"),
        ({"nlp.lang": None}, "nlp.lang must be"),
    ],
)
def test_faults_show_at_load_with_the_choices(toy, overrides, message):
    with pytest.raises(ConfigError, match=message):
        nlpkit.load(toy, overrides)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", r"\[nlp\] is missing"),
        ("[nlp]\nlang\n", "line 2"),
        ("[nlp]\na=1\na=2\n", "line 3"),
        ("[nlp]\n[component]\n", "did you mean 'components'"),
        ('[nlp]\nextends="my.cfg"\n', "extends itself"),
        ('[nlp]\nextends="toy.cfg"\n[components.taggr]\nother="X"', "not in nlp.pipeline"),
    ],
)
def test_broken_config_files(toy, text, message):
    (toy.parent / "my.cfg").write_text(text)
    with pytest.raises(ConfigError, match=message):
        nlpkit.load(toy.parent / "my.cfg")


def test_a_config_extends_another_and_paths_follow_their_file(toy, tmp_path):
    lemmas("mine").to_disk(tmp_path / "my $5" / "model")
    (tmp_path / "my $5" / "my.cfg").write_text(
        '[nlp]\r\nextends = "../toy.cfg"\r\npipeline = ["tagger", "lemmas", "parser"]\r\n'
        '[components.tagger]\r\nother = "X"\r\n'
        '[components.lemmas]\r\nfactory = "toy_lemmas"\r\nmodel = "model"\r\n',
        encoding="utf-16",
    )
    nlp = nlpkit.load(tmp_path / "my $5" / "my.cfg")
    assert [(t.pos_, t.lemma_, t.dep_) for t in nlp("a")] == [("X", "mine", "x")]
    nlp.to_disk(tmp_path / "saved")
    shutil.rmtree(tmp_path / "my $5")
    assert nlpkit.load(tmp_path / "saved")("a")[0].lemma_ == "mine"


def test_a_config_in_its_code_page_with_comments(toy):
    text = toy.read_text().replace('"toy_tagger"', '"toy_tagger"  # naš\nother = "Ž #1" # "x"')
    toy.write_bytes(text.encode("iso-8859-2"))
    assert nlpkit.load(toy).get_pipe("tagger").other == "Ž #1"


def test_a_missing_model_shows_at_load(toy):
    with pytest.raises(ModelError, match="no toy model here"):
        nlpkit.load(toy, {"parser.factory": "toy_lemmas", "parser.model": "nowhere"})


def test_a_saved_pipeline_has_its_language_and_card(saved, tmp_path):
    doc = nlpkit.load(saved)("a")
    assert (doc.lang_, doc[0].lemma_) == ("zu", "old")
    card = (saved / "README.md").read_text("utf-8")
    assert "Agić, Ljubešić" in card and "CC BY-SA 4.0" in card
    assert "my.conllu" in card and str(tmp_path) not in card


def test_spacy_alone_loads_a_saved_pipeline(saved, processes):
    script = (
        "import spacy, sys; doc = spacy.load(sys.argv[1])('a'); print(doc.lang_, doc[0].lemma_)"
    )
    output = subprocess.check_output([sys.executable, "-c", script, saved], env=processes.env)
    assert output.split() == [b"zu", b"old"]


def test_an_override_beats_the_saved_model(saved, tmp_path):
    lemmas("new").to_disk(tmp_path / "new")
    assert nlpkit.load(saved, {"lemmas.model": tmp_path / "new"})("a")[0].lemma_ == "new"


@pytest.mark.parametrize(
    "name", ["config.cfg", "meta.json", "tokenizer", "vocab/strings.json", "lemmas/weights"]
)
def test_a_damaged_folder_says_so(saved, name):
    (saved / name).write_bytes(b"\x93 damaged")
    with pytest.raises(ModelError, match="damaged"):
        nlpkit.load(saved)
    (saved / name).unlink()
    with pytest.raises(ModelError, match="damaged"):
        nlpkit.load(saved)


def test_a_newer_folder_says_so(saved):
    meta = json.loads((saved / "meta.json").read_text())
    (saved / "meta.json").write_text(json.dumps({**meta, "nlpkit_format_version": 2}))
    with pytest.raises(ModelError, match=r"format version 2.*upgrade"):
        nlpkit.load(saved)


def test_a_folder_cannot_name_a_package_to_import(saved):
    config = saved / "config.cfg"
    config.write_text(config.read_text().replace('factory = "toy_lemmas"', 'source = "other"'))
    with pytest.raises(ModelError, match="source"):
        nlpkit.load(saved)


def test_the_published_checks_pass_good_components_and_catch_bad_ones(toy):
    texts = ["Ana spava.", "Da li?"]
    nlp = nlpkit.load(toy)
    for name in nlp.pipe_names:
        check_component(nlp, name, texts)
    tagger = nlp.get_pipe("tagger")
    tagger.assigns = ()
    with pytest.raises(AssertionError, match=r"changes token\.pos and does not declare"):
        check_component(nlp, "tagger", texts)
    tagger.assigns = ("token.pos", "token.lemma")
    with pytest.raises(AssertionError, match=r"declares token\.lemma"):
        check_component(nlp, "tagger", texts)
    del tagger.assigns
    tagger.other = "X"
    with pytest.raises(AssertionError, match=r"after nlpkit\.load"):
        check_component(nlp, "tagger", texts)
    annotate = tagger.annotate
    tagger.annotate = lambda docs: annotate(docs[:1])
    with pytest.raises(AssertionError, match="in a batch"):
        check_component(nlp, "tagger", texts)
