from dataclasses import replace

import pytest
import spacy

import nlpkit
from nlpkit import InputError
from nlpkit.docs import to_sentences
from nlpkit_parse.parser import ParserComponent
from nlpkit_parse.training import STUDENT, distil, label_text


@pytest.fixture(scope="module")
def teacher(toy_models, tmp_path_factory):
    nlpkit.save(toy_models, folder := tmp_path_factory.mktemp("teacher"), lang="xx")
    return folder


def test_the_student_learns_from_raw_text_alone(cli, teacher, toy_treebank, small, tmp_path):
    (text := tmp_path / "text.txt").write_text(
        "\n".join(s.text for s in toy_treebank[8:]), "utf-16"
    )
    (own := tmp_path / "m.checkpoint" / "notes.txt").parent.mkdir()
    own.write_text("mine")
    settings = small | {"learning_rate": 0.02, "min_steps": 80}
    options = ["--threads", 1, *(f"--set={key}={value}" for key, value in settings.items())]
    result = cli("distil", teacher, "--text", text, "-o", tmp_path / "m", *options)
    assert result.code == 0, result.err
    doc = nlpkit.load(tmp_path / "m")(" ".join(s.text for s in toy_treebank[:8]))
    assert [replace(s, comments=[]) for s in to_sentences(doc)] == toy_treebank[:8]
    assert "model-labelled" in (tmp_path / "m" / "README.md").read_text()
    assert list(own.parent.iterdir()) == [own]


def test_a_spacy_pipeline_can_teach(small):
    teacher = spacy.blank("xx")
    teacher.add_pipe("sentencizer")
    ruler = teacher.add_pipe("attribute_ruler")
    ruler.add([[{"IS_ALPHA": True}]], {"POS": "NOUN", "LEMMA": "word"})
    ruler.add([[{"IS_PUNCT": True}]], {"POS": "PUNCT"})
    text = [f"{a} {b}." for a in ("Red", "Old", "Tall") for b in ("hat", "cat", "tree")]
    models = distil(teacher, text, options=STUDENT.updated(small | {"min_steps": 0}))
    assert list(models) == ["tokenizer", "tagger", "lemmatizer"]


def test_known_and_repeated_sentences_are_left_out(teacher, toy_treebank):
    text = [s.text for s in toy_treebank[:3]] * 2
    labelled = label_text(nlpkit.load(teacher), text, known=toy_treebank[:1])
    assert [s.forms for s in labelled] == [s.forms for s in toy_treebank[1:3]]


def test_an_interrupted_run_keeps_its_labels(teacher, toy_treebank, tmp_path, monkeypatch):
    nlp, text = nlpkit.load(teacher), [s.text for s in toy_treebank[:3]]
    first = label_text(nlp, text, checkpoints=tmp_path)
    monkeypatch.setattr(ParserComponent, "annotate_passages", lambda *_: 1 / 0)
    assert label_text(nlp, text, checkpoints=tmp_path) == first
    with pytest.raises(ZeroDivisionError):
        label_text(nlp, text[1:], checkpoints=tmp_path)


def test_a_teacher_without_tags_is_refused():
    with pytest.raises(InputError, match="nothing to teach"):
        distil(spacy.blank("xx"), ["Some text."])


def test_the_teacher_is_not_saved_over(cli, teacher, toy_file):
    assert (
        "would replace the input" in cli("distil", teacher, "--text", toy_file, "-o", teacher).err
    )
