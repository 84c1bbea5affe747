import json

from nlpkit.formats import read_records
from nlpkit_bench._format_samples import SAMPLES

TEXTS = ['Žaba kaže "kre", pa skače.', "Čaplja & roda čekaju; 1 < 2."]


def test_every_sample_holds_the_same_paragraphs(tmp_path):
    for suffix, write in SAMPLES.items():
        write(TEXTS, tmp_path / f"a.{suffix}")
        records = read_records([tmp_path / f"a.{suffix}"], None, encoding=None, lang=None)
        assert [record.text for record in records] == TEXTS, suffix


def test_the_suite_at_toy_size(cli, tmp_path):
    (tmp_path / "a.txt").write_text("\n".join(TEXTS), "utf-8")
    options = ("--toy", "-o", tmp_path, "--text", tmp_path / "a.txt", "--set", "only=tsv")
    done = cli("bench", "formats", *options)
    assert done.code == 0, done.err
    against, growth = json.loads((tmp_path / "formats.json").read_text("utf-8"))["tables"]
    assert [row[0] for row in against["rows"]][1:] == [
        "tsv to conllu",
        "txt to tsv",
        "tsv, annotated, to conllu",
    ]
    assert [row[0] for row in growth["rows"]] == ["read tsv", "write tsv", "read tsv, annotated"]
    assert all(row[3] > 0.5 for row in growth["rows"])
