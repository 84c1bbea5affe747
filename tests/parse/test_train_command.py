import os
from dataclasses import replace
from itertools import chain

import pytest

import nlpkit
from nlpkit.conllu import write_sentences
from nlpkit.sentence import Sentence
from nlpkit.settings import default_threads
from nlpkit.storage import unpack_data
from nlpkit_parse._job import Reader


@pytest.fixture
def quick(small):
    return ["--threads", 1, *(f"--set={key}={value}" for key, value in small.items())]


def test_a_treebank_in_and_a_pipeline_out(cli, toy_file, quick, tmp_path):
    config, model = tmp_path / "train.cfg", tmp_path / "model"
    config.write_text('[parser]\nlexicalized = false\ntags = "pos"\n')
    result = cli("train", toy_file, "-o", model, "--dev", toy_file, "--config", config, *quick)
    assert result.code == 0, result.err
    assert "LAS, dev words" in result.out
    settings = nlpkit.load(model).get_pipe("parser").stored.settings
    assert (settings["lexicalized"], settings["tags"]) == (False, "pos")
    assert "calibration" in settings
    card = (model / "README.md").read_text()
    assert "--set parser.lexicalized=false" in card
    assert str(tmp_path) not in card
    assert not (tmp_path / "model.checkpoint").exists()


def test_raw_text_in_any_encoding_gives_its_words_vectors(cli, toy_file, quick, tmp_path):
    def train(name, content):
        (text := tmp_path / f"{name}.txt").write_bytes(content)
        result = cli("train", toy_file, "--text", text, "-o", tmp_path / name, *quick)
        assert result.code == 0, result.err
        return [component.stored for _, component in nlpkit.load(tmp_path / name).pipeline]

    text = "Puža gledi čaplju.\nČaplja čuvi pužu.\n"
    _, tagger, _, parser = models = train("clean", text.encode())
    for model in (tagger, parser):
        assert "\tčaplju\n" in chain(*unpack_data(model.files["features.bin"]).values())
    assert "--text clean.txt" in (tmp_path / "clean" / "README.md").read_text()
    assert train("windows", text.replace("\n", "\r\n").encode("utf-16")) == models


def test_raw_text_without_words_is_refused(cli, toy_file, tmp_path):
    (tmp_path / "blank.txt").write_text(" \n\n")
    result = cli("train", toy_file, "--text", tmp_path / "blank.txt", "-o", tmp_path / "model")
    assert result.code == 1
    assert "blank.txt: there is no text in it" in result.err


def test_raw_text_may_not_hold_the_model_or_lie_among_checkpoints(cli, toy_file, tmp_path):
    assert (
        "lies in the input" in cli("train", toy_file, "--text", tmp_path, "-o", tmp_path / "m").err
    )
    text = tmp_path / "m.checkpoint" / "news.txt"
    assert "move the input" in cli("train", toy_file, "--text", text, "-o", tmp_path / "m").err


def test_a_foreign_scheme_without_lemmas_is_written_back(cli, toy_treebank, quick, tmp_path):
    foreign = [
        replace(
            s,
            lemmas=[],
            upos=[tag[0] for tag in s.xpos],
            feats=["sg|fem" if tag[0] == "N" else "_" for tag in s.xpos],
            deprels=["Pred" if head == 0 else "Atr" for head in s.heads],
        )
        for s in toy_treebank
    ]
    write_sentences(foreign, tmp_path / "x.conll")
    assert "no lemmatizer" in cli("train", tmp_path / "x.conll", "-o", tmp_path / "m", *quick).err
    assert (
        cli("run", tmp_path / "m", tmp_path / "x.conll").out == (tmp_path / "x.conll").read_text()
    )


def test_a_cycle_is_refused_with_its_line(cli, toy_treebank, tmp_path):
    write_sentences([replace(toy_treebank[1], heads=[3, 0, 1, 2])], tmp_path / "bad.conllu")
    result = cli("train", tmp_path / "bad.conllu", "-o", tmp_path / "model")
    assert result.code == 1
    assert "bad.conllu:1" in result.err
    assert "cycle" in result.err


def test_other_peoples_files_and_an_interrupted_run_are_not_overwritten(cli, toy_file, tmp_path):
    assert "would replace the input" in cli("train", toy_file, "-o", tmp_path).err
    (tmp_path / "model.checkpoint").mkdir()
    (tmp_path / "model.checkpoint" / "tagger.npz").write_bytes(b"state")
    assert "--resume" in cli("train", toy_file, "-o", tmp_path / "model").err


def test_training_keeps_to_the_cores_that_it_is_allowed(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda pid: {3, 5}, raising=False)
    monkeypatch.delenv("OMP_NUM_THREADS", raising=False)
    assert default_threads() == 2
    monkeypatch.setenv("OMP_NUM_THREADS", "1")
    assert default_threads() == 1


def test_rows_below_the_word_get_one_warning(tmp_path, capsys):
    rows = Sentence(
        ["bahçe", "li", "ev"],
        upos=["NOUN", "ADJ", "NOUN"],
        heads=[2, 3, 0],
        deprels=["ig", "amod", "root"],
        misc=["SpaceAfter=No", "_", "_"],
    )
    write_sentences([rows, rows], tmp_path / "groups.conllu")
    assert Reader("xx", None, False).treebank(tmp_path / "groups.conllu") == [rows, rows]
    [warning] = capsys.readouterr().err.splitlines()
    assert "groups.conllu:1: the rows here are parts of words" in warning


def test_conllu_plus_is_read_by_its_columns(tmp_path):
    (path := tmp_path / "plus.conllup").write_text(
        "# global.columns = ID UPOS FORM DEPREL HEAD MY:TAG\n1\tNOUN\tSova\troot\t0\tx\n\n"
    )
    [sentence] = Reader("xx", None, False).treebank(path)
    assert (sentence.forms, sentence.upos, sentence.heads) == (["Sova"], ["NOUN"], [0])


def test_a_file_in_the_place_of_the_checkpoints_is_refused(cli, toy_file, tmp_path):
    (tmp_path / "model.checkpoint").write_text("mine")
    assert "not a folder" in cli("train", toy_file, "-o", tmp_path / "model").err
