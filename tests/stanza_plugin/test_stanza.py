"""The Stanza component, on real models that Stanza's own trainers fit to a few sentences."""

import json
import shutil
from dataclasses import replace
from importlib import import_module

import pytest
import spacy

import nlpkit
from nlpkit.conllu import write_sentences
from nlpkit.docs import to_doc, to_sentences
from nlpkit.sentence import Multiword, Sentence
from nlpkit.testing import check_component

stanza = pytest.importorskip("stanza", reason="needs the extra 'stanza'")

NOUNS = ["gato", "perro", "lobo", "toro"]


def sentence(subject, source):
    return Sentence(
        forms=[subject, "sale", "de", "el", source, "."],
        lemmas=[subject, "salir", "de", "el", source, "."],
        upos=["NOUN", "VERB", "ADP", "DET", "NOUN", "PUNCT"],
        xpos=["n", "v", "s", "d", "n", "f"],
        feats=["Number=Sing", "Person=3", "_", "_", "Number=Sing", "_"],
        heads=[2, 0, 5, 5, 2, 2],
        deprels=["nsubj", "root", "case", "det", "obl", "punct"],
        misc=["_"] * 4 + ["SpaceAfter=No", "_"],
        multiwords=[Multiword(2, 4, "del")],
    )


@pytest.fixture(scope="module")
def models(tmp_path_factory):
    work, folder = tmp_path_factory.mktemp("work"), tmp_path_factory.mktemp("stanza")
    sentences = [sentence(one, other) for one in NOUNS for other in NOUNS]
    for number, item in enumerate(sentences):
        item.comments = [f"# sent_id = {number}", f"# text = {item.text}"]
    trees, text, labels, ranges = (work / name for name in ("a.conllu", "a.txt", "labels", "mwt"))
    write_sentences(sentences, trees)
    text.write_text(" ".join(item.text for item in sentences) + "\n\n")
    prepare = import_module("stanza.utils.datasets.prepare_tokenizer_data")
    prepare.main(list(map(str, [text, trees, "-o", labels, "-m", ranges])))

    def train(trainer, processor, *options, **values):
        values |= {"save_dir": folder / "es" / processor, "save_name": "default.pt"}
        (folder / "es" / processor).mkdir(parents=True)
        named = [str(part) for key, value in values.items() for part in (f"--{key}", value)]
        import_module(f"stanza.models.{trainer}").main(
            ["--shorthand", "es_tiny", "--cpu", *options, *named]
        )

    train(
        *("tokenizer", "tokenize"),
        **{"lang": "es", "txt_file": text, "dev_txt_file": text, "mwt_json_file": ranges},
        **{"label_file": labels, "dev_label_file": labels, "dev_conll_gold": trees},
        **{"conll_file": work / "out", "steps": 60, "eval_steps": 60, "lr0": 0.02},
        **{"hidden_dim": 16, "emb_dim": 16, "batch_size": 8, "max_seqlen": 60, "dropout": 0},
    )
    files = {"train_file": trees, "eval_file": trees, "output_file": work / "out"}
    train("mwt_expander", "mwt", "--dict_only", gold_file=trees, lang="es", **files)
    train("lemmatizer", "lemma", "--dict_only", **files)
    small = {"lang": "es", "hidden_dim": 16, "num_layers": 1, "deep_biaff_hidden_dim": 16}
    small |= {"max_steps": 40, "eval_interval": 40, "lr": 0.03, "dropout": 0, "word_dropout": 0}
    small |= {"word_cutoff": 1, "augment_nopunct": 0}
    train("tagger", "pos", "--no_pretrain", "--no_char", "--no_second_optim", **small, **files)
    train(
        "parser",
        "depparse",
        "--no_pretrain",
        "--no_char",
        "--no_second_optim",
        "--no_checkpoint",
        **small,
        **files,
    )
    return folder


@pytest.fixture(scope="module")
def downloaded(models, tmp_path_factory):
    """The same models, described as `stanza.download` describes them."""
    folder = shutil.copytree(models, tmp_path_factory.mktemp("downloaded"), dirs_exist_ok=True)
    names = ("tokenize", "mwt", "pos", "lemma", "depparse")
    described = {name: {"default": {}} for name in names}
    described["packages"] = {"default": dict.fromkeys(names, "default")}
    (folder / "resources.json").write_text(json.dumps({"es": described}))
    return folder


@pytest.fixture(scope="module")
def expected(downloaded):
    """The right words and tags, under the tree that Stanza itself gives them."""
    pipeline = stanza.Pipeline("es", dir=str(downloaded), download_method=None, use_gpu=False)

    def analysis(subject, source):
        gold = sentence(subject, source)
        words = pipeline(gold.text).sentences[0].words
        return replace(gold, heads=[w.head for w in words], deprels=[w.deprel for w in words])

    return analysis


@pytest.fixture
def config(models, tmp_path):
    path = tmp_path / "stanza.cfg"
    path.write_text(
        '[nlp]\nlang = "es"\npipeline = ["stanza"]\n'
        f'[components.stanza]\nfactory = "nlpkit_stanza"\nmodel = {json.dumps(str(models))}\n'
    )
    return path


def bare(doc):
    sentences = to_sentences(doc)
    for item in sentences:
        item.comments = []
    return sentences


def test_tokens_tags_and_trees_from_raw_text(config, expected):
    text = "gato sale del toro. lobo sale del perro."
    nlp = nlpkit.load(config)
    assert nlp(text).text == text
    assert bare(nlp(text)) == [expected("gato", "toro"), expected("lobo", "perro")]
    check_component(nlp, "stanza", [text, "toro\tsale del gato."])


def test_trees_over_tags_from_elsewhere(config, expected):
    with pytest.raises(nlpkit.ConfigError, match="requires token"):
        nlpkit.load(config, {"stanza.layers": ["trees"]})
    nlp = nlpkit.load(config, {"stanza.layers": ["trees"]}, keep="tags")
    gold = expected("toro", "lobo")
    tagged = sentence("toro", "lobo")
    tagged.heads, tagged.deprels = [None] * 6, ["_"] * 6
    assert bare(nlp(to_doc(nlp.vocab, [tagged]))) == [gold]


def test_tags_that_cannot_be_kept_draw_a_warning(config, capsys):
    nlpkit.load(config, {"stanza.layers": ["trees"]}, keep="tags")
    assert "warning" not in capsys.readouterr().err
    nlpkit.load(config, keep="tags")
    assert "replaces the input's token.lemma, token.morph" in capsys.readouterr().err


def test_tags_over_our_tokens(config):
    doc = nlpkit.load(config, {"stanza.layers": ["tags"]})("gato sale de el toro.")
    assert [token.pos_ for token in doc] == sentence("gato", "toro").upos
    assert not doc.has_annotation("DEP")


def test_a_downloaded_layout_is_saved_with_the_pipeline(config, downloaded, expected, tmp_path):
    folder = shutil.copytree(downloaded, tmp_path / "downloaded")
    nlpkit.load(config, {"stanza.model": folder}).to_disk(tmp_path / "saved")
    shutil.rmtree(folder)
    assert bare(nlpkit.load(tmp_path / "saved", trust=True)("gato sale del toro.")) == [
        expected("gato", "toro")
    ]


@pytest.mark.parametrize(
    ("settings", "error"), [({"model": "gone"}, nlpkit.ModelError), ({}, nlpkit.ConfigError)]
)
def test_spacy_can_probe_a_component_that_has_no_models_yet(settings, error):
    component = spacy.blank("es").add_pipe("nlpkit_stanza", config=settings)
    assert not hasattr(component, "model")
    with pytest.raises(error, match="folder"):
        component.prepare()


def test_a_missing_model_is_an_error_and_no_download(config, tmp_path):
    with pytest.raises(nlpkit.ModelError, match=r"default\.pt: Stanza's tokenize model is missing"):
        nlpkit.load(config, {"stanza.model": tmp_path})
