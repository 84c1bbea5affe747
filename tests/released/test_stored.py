"""Whatever users stored with a release opens whole."""

import json
import shutil

import pytest
import spacy

import nlpkit
from nlpkit import batch
from nlpkit.docs import to_doc, to_sentences
from nlpkit.storage import StoredModel
from nlpkit.views import get_source, output_text
from nlpkit_align import Aligner
from nlpkit_translate.statistical import METHODS, StatisticalModel

from .samples import INPUTS, OUTPUTS, STORED, TINY, TINY_PARSER, TWO_SHARDS, WITH_DOCBIN, treebank

TEXT = "Žabu gledili riba. Sova čuvi kozu."
ANALYSIS = [
    "Žabu žaba NOUN Na Case=Acc 1 obj",
    "gledi glediti VERB V Tense=Pres 1 root",
    "li li PART Q  1 discourse",
    "riba riba NOUN Nn Case=Nom 1 nsubj",
    ". . PUNCT Z  1 punct",
    "Sova sova NOUN Nn Case=Nom 6 nsubj",
    "čuvi čuviti VERB V Tense=Pres 6 root",
    "kozu koza NOUN Na Case=Acc 6 obj",
    ". . PUNCT Z  6 punct",
]


def analysis(doc):
    return [f"{t} {t.lemma_} {t.pos_} {t.tag_} {t.morph} {t.head.i} {t.dep_}" for t in doc]


def first_doc(name):
    nlpkit.load(name)  # As a user's program would, which registers the pipeline's extensions.
    return next(nlpkit.read(OUTPUTS / f"{name}.docbin", "docbin"))


@pytest.mark.parametrize("load", [nlpkit.load, spacy.load], ids=["nlpkit", "spacy"])
@pytest.mark.parametrize("name", ["parse-1", "parse-2"])
def test_a_trained_pipeline(name, load):
    doc = load(STORED / name)(TEXT)
    assert analysis(doc) == ANALYSIS
    assert [multiword.form for multiword in to_sentences(doc)[0].multiwords] == ["gledili"]


@pytest.mark.parametrize("name", ["parse-1", "parse-2"])
def test_a_trained_pipeline_is_saved_again_over_itself(name, tmp_path):
    folder = shutil.copytree(STORED / name, tmp_path / name)
    nlpkit.save(nlpkit.load(folder), folder)
    assert analysis(nlpkit.load(folder)(TEXT)) == ANALYSIS


def test_a_component_as_bytes():
    nlp = nlpkit.blank("xx")
    nlp.add_pipe("nlpkit_tagger").from_bytes((STORED / "tagger.bytes").read_bytes())
    assert [token.tag_ for token in nlp("Sova čuvi kozu .")] == ["Nn", "V", "Na", "Z"]


def test_a_config_that_extends_a_saved_pipeline():
    doc = nlpkit.load(INPUTS / "extends.cfg")("Riba gledi žabu.")
    assert [token.lemma_ for token in doc] == ["riba", "glediti", "žabica", "."]
    assert output_text(doc) == "Ri-ba gledi ža-bu."


def test_a_segmenter():
    doc = nlpkit.load(STORED / "segmenter")("Riba gledi kozu")
    assert [token._.pieces for token in doc] == [["Rib", "a"], ["gled", "i"], ["koz", "u"]]


def test_neural_models_over_inflectional_groups():
    doc = nlpkit.load(STORED / "ig-neural")("Büyük bahçeli ev satıldı.")
    assert [(ig.form, ig.pos) for ig in doc[1]._.igs] == [("bahçe", "NOUN"), ("li", "ADJ")]
    assert [token.lemma_ for token in doc] == ["büyük", "bahçe", "ev", "sat", "."]
    links = [(token.head.i, token._.head_ig, token.dep_) for token in doc[:3]]
    assert links == [(1, 0, "amod"), (2, 0, "amod"), (3, 1, "nsubj")]


def test_an_unlexicalised_parser_with_a_tagset_of_its_own(tmp_path):
    batch.run(STORED / "ig-unlexicalised", INPUTS / "igs.conllu", tmp_path / "out", keep="tags")
    assert (tmp_path / "out").read_bytes() == (INPUTS / "igs.conllu").read_bytes()


def test_a_tagset_file(cli, tmp_path):
    tagset = INPUTS / "tagset.toml"
    arguments = [INPUTS / "igs.conllu", "-o", tmp_path / "out", f"--set=tagset={tagset}"]
    assert cli("train-ig", *arguments, "--parser-only").code == 0
    parsed = cli("run", tmp_path / "out", INPUTS / "igs.conllu", "--keep", "tags").out
    assert "2\tda\tda\tPRT\tRPC\tProper=False\t1\tprt" in parsed


def test_translation_stages_with_a_users_lexicon_whose_file_is_gone():
    nlp = nlpkit.load(STORED / "translation", keep="tags")
    doc = nlp(to_doc(nlp.vocab, treebank()[:2]))
    assert doc.text == "Koze čuvja li sovo. Ribo čuvja sove."


@pytest.mark.parametrize("method", METHODS)
def test_a_statistical_translator(method):
    stored = StoredModel.from_disk(
        STORED / "statistical", kind=StatisticalModel.kind, version=StatisticalModel.version
    )
    [translation] = (
        StatisticalModel.from_stored(stored).translator(method).translate(treebank()[1:2])
    )
    assert translation.target.forms == ["Žabo", "gledja", "ribe", "."]


def test_an_aligner():
    pair = ["Riba", "gledi", "kozu"], ["Kozo", "gledja", "ribe"]
    assert Aligner.from_disk(STORED / "aligner").align([pair]) == [[(0, 0), (1, 1), (2, 0), (2, 2)]]


@pytest.mark.parametrize(
    ("name", "kind"), [(name, kind) for name in WITH_DOCBIN for kind in ("jsonl", "docbin")]
)
def test_stored_documents_keep_their_annotation(name, kind, tmp_path):
    def rows(path):
        return [line for line in path.read_text("utf-8").splitlines() if "\t" in line]

    batch.run(None, OUTPUTS / f"{name}.{kind}", tmp_path / "out.conllu", input_format=kind)
    assert rows(tmp_path / "out.conllu") == rows(OUTPUTS / f"{name}.conllu")


@pytest.mark.parametrize("name", ["fields.jsonl", "fields.spacy"])
def test_stored_documents_keep_their_fields(name, tmp_path):
    batch.run(None, STORED / name, tmp_path / "out.jsonl")
    written = json.loads((tmp_path / "out.jsonl").read_text("utf-8"))
    assert (written["id"], written["text"]) == (7, "Riba gledili žabu.")
    forms = [row["form"] for row in written["sentences"][0]["rows"]]
    assert forms == ["Riba", "gledili", "gledi", "li", "žabu", "."]


def test_a_docbin_with_links():
    [alignment] = first_doc("en-zu-align")._.alignments
    assert list(map(tuple, alignment["links"])) == [(0, 0), (1, 0), (2, 1), (3, 2), (4, 2), (5, 3)]
    assert list(alignment["target_units"][:4]) == ["U", "m", "fa", "na"]


def test_a_docbin_with_a_translation():
    doc = first_doc("hr-sl-project")
    source = get_source(doc)[0]
    assert (doc._.target_lang, source.sentence.text) == ("sl", "Djeca čitaju novu knjigu.")
    assert list(source.links) == [(n, n) for n in range(5)]


def test_a_docbin_with_inflectional_groups():
    doc = first_doc("tr")
    assert [(ig.form, ig.pos) for ig in doc[0]._.igs] == [("Oku", "VERB"), ("duğum", "ADJ")]
    assert (doc[5].head.text, doc[5]._.head_ig) == ("okuyan", 0)


def test_a_docbin_with_pieces():
    doc = first_doc("zu-morphemes")
    assert list(doc[1]._.pieces) == ["u", "fund", "a"]
    assert output_text(doc).startswith("U m fana u fund a i n cwadi.")


def test_a_journal_is_resumed(tmp_path):
    (tmp_path / "in.txt").write_text(TWO_SHARDS, "utf-8")
    shutil.copy(STORED / "journal", tmp_path / ".out.conllu.partial")
    summary = batch.run(
        STORED / "parse-2", tmp_path / "in.txt", tmp_path / "out.conllu", resume=True
    )
    batch.run(STORED / "parse-2", tmp_path / "in.txt", tmp_path / "afresh.conllu")
    assert (summary.resumed_words, summary.words) == (80, 84)
    assert (tmp_path / "out.conllu").read_bytes() == (tmp_path / "afresh.conllu").read_bytes()


def test_training_goes_on_from_checkpoints(tmp_path, capfd):
    training = pytest.importorskip("nlpkit_parse.training")
    models = training.train_pipeline(
        [training.Source(treebank())],
        options=training.PipelineOptions().updated(TINY | TINY_PARSER),
        checkpoints=shutil.copytree(STORED / "checkpoints", tmp_path / "checkpoints"),
    )
    notes = capfd.readouterr().err
    assert "tagger: resuming after epoch 2" in notes and "parser: resuming after epoch 1" in notes
    nlpkit.save(models, tmp_path / "out", lang="xx")
    assert analysis(nlpkit.load(tmp_path / "out")(TEXT)) == ANALYSIS
