"""No command writes over a file that it reads."""

import sys
from pathlib import Path

import pytest

import nlpkit
from nlpkit import InputError, batch
from nlpkit.files import check_output

FILES = {
    "in.txt": "a ||| b\n",
    "gold.conllu": "1\tAna" + "\t_" * 8 + "\n\n",
    "lemmas.tsv": "Ani\tAna\n",
    "my.lex": "kuća > dom\n",
    "my.cfg": '[nlp]\nextends = "hr-sl-mt"\n[components.lexicon]\nuser_lexicons = ["my.lex"]\n',
    "child.cfg": '[nlp]\nextends = "my.cfg"\n',
    "model/model.json": "{}",
    "model/config.cfg": "[tagger]\n",
    "model/README.md": "Ana spava.\n",
    "model/tagger/model.json": "{}",
    "model/tagger/mine.conllu": "1\tAna" + "\t_" * 8 + "\n\n",
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("model/tagger").mkdir(parents=True)
    for name, text in FILES.items():
        Path(name).write_text(text, encoding="utf-8")


@pytest.mark.parametrize(
    "command",
    [
        "run hr in.txt --set lemmatizer.lexicon=lemmas.tsv -o lemmas.tsv",
        "run hr in.txt --set parser.model=model -o model/model.json",
        "run my.cfg in.txt -o my.cfg",
        "run child.cfg in.txt -o my.cfg",
        "run child.cfg in.txt --rejects my.lex",
        "translate my.cfg in.txt -o my.lex",
        "translate my.cfg in.txt -o my.cfg",
        "evaluate my.cfg gold.conllu --html my.lex",
        "align in.txt --pipeline my.cfg -o my.cfg",
        "align in.txt --target-units my.cfg --lexicon my.lex",
        "align in.txt --model model --html model/model.json",
        "align-sentences in.txt in.txt --model model -o model/model.json",
        "train gold.conllu --config model/config.cfg -o model",
        "train gold.conllu --text model/README.md -o model",
        "train model/tagger/mine.conllu -o model",
        "train-ig model/tagger/mine.conllu -o model",
        "transfer model/tagger/mine.conllu in.txt --source-lang hr --target-lang sl -o model",
    ],
)
def test_what_a_command_reads_is_kept(cli, command):
    result = cli(*command.split())
    assert result.code != 0
    assert "the output would replace" in result.err
    assert {name: Path(name).read_text(encoding="utf-8") for name in FILES} == FILES


def test_a_saved_pipeline_is_kept_but_not_what_lies_beside_it():
    nlpkit.save(nlpkit.load("zu-syllables"), "saved")
    with pytest.raises(InputError, match="would replace"):
        batch.run("saved", "in.txt", "saved/config.cfg")
    Path("saved/out.txt").write_text("old")
    batch.run("saved", "in.txt", "saved/out.txt")
    assert Path("saved/out.txt").read_text().startswith("a ")


def test_a_file_given_as_stdin_is_kept(monkeypatch):
    with Path("in.txt").open() as file:
        monkeypatch.setattr(sys, "stdin", file)
        with pytest.raises(InputError, match="the input stdin"):
            check_output("in.txt", ["-"])
