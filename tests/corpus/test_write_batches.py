"""A document that spans shards, in a run with workers and in one that is resumed."""

import pytest

from nlpkit import InputError, batch
from nlpkit.batch import _run

EXTENSIONS = ["vert", "xml", "conllup", "csv", "xlsx", "parquet"]
WORD = "1\tda\tda\tPART\t_\t_\t0\troot\t_\tNER=O\n\n"
CORPUS = "".join(f"# newdoc id = {n}\n# meta::key{n} = 0{n}\n{WORD * 5}" for n in range(4))


@pytest.fixture
def corpus(tmp_path, monkeypatch):
    monkeypatch.setattr(_run, "SHARD_CHARS", 70)
    (tmp_path / "in.conllu").write_text(CORPUS)
    return tmp_path / "in.conllu"


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_a_resumed_run_gives_the_same_bytes(extension, corpus, monkeypatch):
    whole, resumed = (corpus.with_name(f"{name}.{extension}") for name in ("whole", "resumed"))
    batch.run(None, corpus, whole)
    add = _run.Journal.add

    def fail_midway(journal, result):
        if journal.shards == 3:
            raise InputError("the disk is full")
        add(journal, result)

    with monkeypatch.context() as patch, pytest.raises(InputError, match="disk"):
        patch.setattr(_run.Journal, "add", fail_midway)
        batch.run(None, corpus, resumed)
    assert 0 < batch.run(None, corpus, resumed, resume=True).resumed_words < 20
    assert resumed.read_bytes() == whole.read_bytes()


def test_workers_give_the_same_bytes(corpus):
    alone, shared = corpus.with_name("alone.xml"), corpus.with_name("shared.xml")
    batch.run(None, corpus, alone)
    batch.run(None, corpus, shared, workers=2)
    assert shared.read_bytes() == alone.read_bytes()
    assert shared.read_text("utf-8").count("<TEI>") == 4
