import json


def test_some_pairs_at_toy_size(data, cli, tiny_encoder, tmp_path):
    settings = [f"--set=encoder={tiny_encoder}", "--set=pairs=nn-fo,hr-mk", "--set=split=dev"]
    done = cli("bench", "transfer", "--toy", "-o", tmp_path, *settings)
    assert done.code == 0, done.err
    found = json.loads((tmp_path / "transfer.json").read_text("utf-8"))
    [table] = found["tables"]
    [row] = [dict(zip(table["columns"], row, strict=True)) for row in table["rows"]]
    assert (row["Pair"], row["Target data"]) == ("nn-fo", "bitext")
    for system in ("Direct ", "Unadapted ", ""):
        assert 0 <= row[f"{system}LAS"] <= row[f"{system}UAS"] < 100
    assert "mk-dev.conllu: no such corpus file" in found["not_run"]["hr-mk"]


def test_an_unknown_pair_lists_the_others(cli, tmp_path):
    assert "hr-sl" in cli("bench", "transfer", "-o", tmp_path, "--set", "pairs=hr-si").err
