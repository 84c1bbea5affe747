import json

import pytest

import nlpkit
from nlpkit import batch
from nlpkit.batch import _job, _run
from nlpkit.conllu import parse_sentences, read_sentences


def parsed(result):
    assert result.code == 0, result.err
    return list(parse_sentences(result.out.split("\n")))


@pytest.fixture
def small_shards(monkeypatch):
    monkeypatch.setattr(_run, "SHARD_CHARS", 60)


@pytest.mark.parametrize("suffix", [".conllu", ".jsonl", ".spacy"])
def test_no_gold_column_leaks(toy, treebank, cli, suffix):
    source = treebank.with_name("copy" + suffix)
    nlpkit.write(nlpkit.read(treebank), source)
    gold = next(read_sentences(treebank))
    first, _ = parsed(cli("run", toy, source, "--set", 'nlp.pipeline=["tagger"]'))
    assert (first.forms, first.comments, first.misc) == (gold.forms, gold.comments, gold.misc)
    assert first.upos == ["PROPN"] + ["NOUN"] * 5
    assert {*first.lemmas, *first.xpos, *first.feats, *first.deprels, *first.deps} == {"_"}
    assert first.heads == [None] * 6 and not first.empty_nodes
    assert [(token.form, {*token.columns}) for token in first.multiwords] == [("nećeš", {"_"})]


def test_kept_tags_feed_the_parser(toy, treebank, cli):
    gold = next(read_sentences(treebank))
    first, _ = parsed(cli("run", toy, treebank, "--keep", "tags"))
    assert (first.lemmas, first.upos, first.feats) == (gold.lemmas, gold.upos, gold.feats)
    assert (first.heads, first.deprels) == (list(range(6)), [tag.lower() for tag in gold.upos])
    assert cli("run", toy, treebank, "--keep", "trees").out == treebank.read_text("utf-8")
    assert "no tags to keep" in cli("run", toy, "--keep", "tags", stdin="a").err


def test_folders_are_read_in_order_with_unique_ids(toy, cli, tmp_path):
    for name in ("b.txt", "a/c.txt", ".hidden"):
        (tmp_path / "in" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "in" / name).write_text(name[0])
    sentences = parsed(cli("run", toy, tmp_path / "in"))
    assert [(s.forms, s.comment("sent_id")) for s in sentences] == [(["a"], "1.1"), (["b"], "2.1")]
    assert sentences[1].comment("newdoc id").endswith("b.txt")


def test_the_pipelines_language_decides_the_code_page(toy, cli):
    assert parsed(cli("run", toy, stdin="žaba".encode("iso-8859-2")))[0].forms == ["žaba"]


def test_the_input_is_never_replaced(toy, treebank, cli):
    before = treebank.read_bytes()
    for command in (["run", toy], ["convert"]):
        assert "would replace the input" in cli(*command, treebank, "-o", treebank).err
    assert treebank.read_bytes() == before


def test_a_bad_document_is_reported_with_its_place(toy, cli, tmp_path):
    result = cli("run", toy, "-o", tmp_path / "out", stdin="a\n\nb BOOM\n\nc")
    assert result.code == 1
    assert "stdin:3: the pipeline raised ZeroDivisionError: cannot tag BOOM" in result.err
    assert list(tmp_path.iterdir()) == [toy]


def test_bad_documents_are_set_aside_and_lines_stay_parallel(toy, cli, tmp_path):
    lines = ["a", "BOOM", "w " * 2001, "b"]
    options = ["--input-format", "lines", "--output-format", "text", "--rejects", tmp_path / "bad"]
    result = cli("run", toy, *options, stdin="\n".join(lines))
    assert (result.code, result.out) == (0, "a\n\n\nb\n")
    assert "skipped 2 invalid" in result.err
    rejects = [json.loads(line) for line in (tmp_path / "bad").read_text().splitlines()]
    assert [(r["place"], r["text"]) for r in rejects] == [
        ("stdin:2", lines[1]),
        ("stdin:3", lines[2]),
    ]
    assert "limit is 2000" in rejects[1]["error"]


def test_an_unreadable_file_can_be_skipped(toy, cli, tmp_path):
    (tmp_path / "a.txt").write_bytes(b"%PDF-1.4")
    (tmp_path / "b.txt").write_text("b")
    files = (tmp_path / "a.txt", tmp_path / "b.txt")
    assert "PDF" in cli("run", toy, *files).err
    assert [s.forms for s in parsed(cli("run", toy, *files, "--skip-invalid"))] == [["b"]]


def test_raw_text_past_the_sentence_limit_is_split(toy, cli):
    assert [len(s) for s in parsed(cli("run", toy, stdin="w " * 2500))] == [2000, 500]


@pytest.fixture
def broken_run(toy, cli, tmp_path, small_shards):
    """The arguments of a run that has stopped at a bad document, half-way."""
    (tmp_path / "in.txt").write_text("Ana spava.\n\n" * 9 + "BOOM\n\n" + "Kraj.\n\n" * 9)
    arguments = ["run", toy, tmp_path / "in.txt", "-o", tmp_path / "out.conllu.gz"]
    assert "--resume goes on" in cli(*arguments).err
    assert not arguments[-1].exists()
    return arguments


@pytest.mark.parametrize("torn", [0, 5])
def test_resuming_gives_the_bytes_of_an_unbroken_run(broken_run, cli, tmp_path, torn):
    (journal,) = tmp_path.glob(".*.partial")
    journal.write_bytes(journal.read_bytes()[: -torn or None])
    assert "done before resuming" in cli(*broken_run, "--resume", "--skip-invalid").err
    resumed = broken_run[-1].read_bytes()
    assert not list(tmp_path.glob(".*"))
    assert cli(*broken_run, "--skip-invalid").code == 0
    assert broken_run[-1].read_bytes() == resumed


def test_resuming_refuses_any_change(broken_run, cli):
    assert "the pipeline has changed" in cli(*broken_run, "--resume", "--set", "tagger.other=X").err
    assert "an option has changed" in cli(*broken_run, "--resume", "--input-format", "lines").err
    broken_run[2].write_text(broken_run[2].read_text() + "more")
    assert "the input has changed" in cli(*broken_run, "--resume").err


def test_resuming_checks_stdin_as_it_is_read(toy, cli, tmp_path, small_shards):
    arguments = ["run", toy, "-o", tmp_path / "out", "--resume"]
    cli(*arguments, stdin="a\n\n" * 9 + "BOOM")
    assert "the input has changed" in cli(*arguments, stdin="b\n\n" * 9).err
    assert "done before resuming" in cli(*arguments, stdin="a\n\n" * 9 + "mended").err


def test_new_words_are_freed_once_the_vocab_is_large(toy, tmp_path, monkeypatch, small_shards):
    (tmp_path / "in.txt").write_text("\n\n".join(f"Word{n} common" for n in range(300)))
    batch.run(toy, tmp_path / "in.txt", tmp_path / "plain")
    nlp = nlpkit.load(toy)
    monkeypatch.setattr(_job, "_MAX_VOCAB", len(nlp.vocab) + 10)
    assert batch.run(nlp, tmp_path / "in.txt", tmp_path / "freed").words == 600
    assert "Word0" in nlp.vocab.strings and "Word200" not in nlp.vocab.strings
    assert (tmp_path / "freed").read_bytes() == (tmp_path / "plain").read_bytes()


@pytest.mark.parametrize(
    ("arguments", "code", "message"),
    [
        (["rnu"], 1, "did you mean 'run'"),
        (["run"], 2, "Missing argument"),
        (["run", "no-such"], 1, "is no pipeline"),
        (["convert", "no-such.txt"], 1, "no such file"),
        (["convert", "--output-format", "pdf"], 1, "docbin"),
    ],
)
def test_mistakes_get_a_message_and_an_exit_code(cli, arguments, code, message):
    result = cli(*arguments)
    assert result.code == code and message in result.err


def test_an_input_in_the_place_of_the_pipeline_is_pointed_out(cli, tmp_path):
    (tmp_path / "in.txt").write_text("\nDobar dan.\n")
    done = cli("run", tmp_path / "in.txt")
    assert done.code == 1 and "in.txt:2: " in done.err and "name a pipeline before it" in done.err
