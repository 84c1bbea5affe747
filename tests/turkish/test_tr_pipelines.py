import json
import unicodedata
from pathlib import Path

import pytest

import nlpkit
import nlpkit_turkish
from nlpkit.conllu import parse_sentences, read_sentences
from nlpkit.docs import to_sentences
from nlpkit.evaluation import figures, predict
from nlpkit.sentence import find_cycle
from nlpkit.testing import check_component
from nlpkit_turkish.rows import to_rows
from nlpkit_turkish.treebank import read_treebank

TEXTS = ["Büyük bahçeli ev dün satıldı. Çocuk da geldi.", "Okuduğum\tkitabı  masaya bıraktım.\n"]


@pytest.fixture(scope="module")
def pipelines():
    return {name: nlpkit.load(name) for name in ("tr", "tr-ig")}


@pytest.fixture(params=["tr", "tr-ig"])
def nlp(request, pipelines):
    return pipelines[request.param]


def analysis(doc):
    return [([ig[1:] for ig in t._.igs], t.head.i, t._.head_ig, t.dep_) for t in doc]


def test_raw_text_gets_igs_and_links_to_them(nlp):
    doc = nlp("Okuduğum kitabı masaya bıraktım.")
    assert [(ig.form, ig.pos) for ig in doc[0]._.igs] == [("Oku", "VERB"), ("duğum", "ADJ")]
    assert [token.lemma_ for token in doc] == ["oku", "kitap", "masa", "bırak", "."]
    assert [token.head.i for token in doc] == [1, 3, 3, 3, 3]
    doc = nlp("Kitabı okuyan çocuk geldi.")
    assert (doc[0].head.text, doc[0]._.head_ig, doc[0].dep_) == ("okuyan", 0, "dobj")


@pytest.mark.parametrize(
    ("name", "component"),
    [
        ("tr", "segmenter"),
        ("tr", "tagger"),
        ("tr", "lemmatizer"),
        ("tr", "parser"),
        ("tr-ig", "parser"),
    ],
)
def test_components_keep_the_conventions(pipelines, name, component):
    check_component(pipelines[name], component, TEXTS)


@pytest.mark.parametrize(
    "retype",
    [
        lambda text: text.replace("'", "’"),
        lambda text: unicodedata.normalize("NFD", text),
        lambda text: text.replace("rü", "r\xadü"),
    ],
)
def test_the_way_of_typing_does_not_matter(nlp, retype):
    text = "İstanbul'daki köprüleri Işık'la gördüğümü söyledim."
    doc = nlp(retype(text))
    assert doc.text == retype(text)
    assert all("".join(ig.form for ig in token._.igs) == token.text for token in doc)
    assert analysis(doc) == analysis(nlp(text))


def test_case_follows_turkish_rules(pipelines):
    doc = pipelines["tr"]("IŞIK İÇİN İZMİR'E GELDİ.")
    assert [token.lemma_ for token in doc] == ["ışık", "için", "izmir", "gel", "."]


@pytest.mark.parametrize("quotes", ['""', "“”"])
def test_usual_quotation_marks_are_punctuation(pipelines, quotes):
    doc = pipelines["tr"](f"Bana {quotes[0]}yarın gel{quotes[1]} dedi.")
    assert [token.text for token in doc if token.pos_ == "PUNCT"] == [*quotes, "."]


@pytest.mark.parametrize(
    "text",
    [
        "Prof. Dr. Ayşe Kaya 3. sınıfta ders verdi.",
        "Elma, armut vb. meyveleri örn. pazardan aldık.",
        "Doç. Dr. Can Demir 19. yy. eserlerini inceledi.",
    ],
)
def test_abbreviations_and_ordinals_end_no_sentence(pipelines, text):
    assert [sentence.text for sentence in pipelines["tr"](f"{text} Hava soğuktu.").sents] == [
        text,
        "Hava soğuktu.",
    ]


def test_a_long_sentence_gets_one_tree(cli):
    for name in ("tr", "tr-ig"):
        result = cli(
            "run", name, "--input-format", "lines", stdin="bahçeli evde oturan adam " * 250
        )
        (rows,) = parse_sentences(result.out.splitlines())
        assert rows.heads.count(0) == 1
        assert not find_cycle(rows.heads)


def test_inner_links_are_fixed_and_never_predicted(nlp):
    for words in to_sentences(nlp(" ".join(TEXTS))):
        rows, word_of = to_rows(words)
        inner = [row for row in range(len(rows) - 1) if word_of[row] == word_of[row + 1]]
        assert [row for row, label in enumerate(rows.deprels) if label == "ig"] == inner
        assert all(rows.heads[row] == row + 2 for row in inner)


@pytest.mark.parametrize("keep", [(), ("--keep", "tags")])
def test_given_rows_stay_the_rows(cli, samples, keep):
    gold = list(read_sentences(samples / "ig-rows.conllu"))
    result = cli("run", "tr-ig", samples / "ig-rows.conllu", *keep)
    parsed = list(parse_sentences(result.out.splitlines()))
    assert [(s.forms, s.comments, s.misc) for s in parsed] == [
        (s.forms, s.comments, s.misc) for s in gold
    ]
    assert not keep or [s.feats for s in parsed] == [s.feats for s in gold]


@pytest.mark.parametrize("name", ["tr", "tr-ig"])
def test_metu_words_are_analysed_afresh_and_its_tags_refused(cli, samples, name):
    assert "\tig\t" in cli("run", name, samples / "treebank.xml").out
    refused = cli("run", name, samples / "treebank.xml", "--keep", "tags")
    assert refused.code != 0
    assert "train a parser on this tagset" in refused.err


@pytest.mark.parametrize(
    "options",
    [
        ("--set", "hr=1"),
        ("--parser", "neural", "--set", "words=none", "--set", "hidden=30", "--set", "layers=1"),
        ("--parser", "neural", "--set", "hidden=30", "--set", "layers=1"),
    ],
)
def test_a_parser_is_trained_on_tagged_input(cli, samples, tmp_path, options):
    if "neural" in options:
        pytest.importorskip("torch")
        options += ("--set", "tag_noise=0", "--set", "min_steps=80")
    gold = samples / "treebank.xml"
    trained = cli("train-ig", gold, "-o", tmp_path / "model", *options)
    assert trained.code == 0, trained.err
    scores = json.loads(cli("evaluate", tmp_path / "model", gold, "--keep", "tags", "--json").out)
    assert scores["IG-to-IG"]["score"] == 100


def test_a_whole_pipeline_is_trained(cli, samples, tmp_path):
    pytest.importorskip("torch")
    small = ("--set", "hidden=30", "--set", "layers=1", "--set", "min_steps=80")
    trained = cli("train-ig", samples / "ig-rows.conllu", "-o", tmp_path / "model", *small)
    assert trained.code == 0, trained.err
    doc = nlpkit.load(tmp_path / "model")("Büyük bahçeli ev satıldı.")
    assert [(ig.form, ig.tag) for ig in doc[1]._.igs] == [("bahçe", "NN"), ("li", "JJ")]


@pytest.mark.parametrize(("name", "words", "igs"), [("tr", 83, 80), ("tr-ig", 75, 72)])
def test_accuracy_from_raw_text(data, pipelines, name, words, igs):
    gold = read_treebank(data / "turkish/twt-dev.conllu")
    scores = figures(gold, predict(pipelines[name], gold, raw=True))
    assert scores["IGs F1"] > 95
    assert scores["Word-to-word"] > words
    assert scores["IG-to-IG"] > igs


def test_the_weights_are_small():
    files = (Path(nlpkit_turkish.__file__).parent / "weights").rglob("*")
    assert sum(file.stat().st_size for file in files if file.is_file()) < 9_000_000
