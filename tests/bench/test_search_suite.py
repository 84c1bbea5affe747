import json


def test_the_search_suite_times_each_search_on_a_users_treebank(cli, tmp_path):
    treebank = tmp_path / "own.conllu"
    treebank.write_text("1\tPada\tpadati\tVERB\t_\t_\t0\troot\t_\t_\n\n", "utf-8")
    done = cli("bench", "search", "--toy", "-o", tmp_path, f"--set=treebank={treebank}")
    assert done.code == 0, done.err
    [table] = json.loads((tmp_path / "search.json").read_text("utf-8"))["tables"]
    assert table["title"] == "Searches of 200 words"
    assert len(table["rows"]) == 4
    # A few of the words are made new, and so are not found.
    assert 150 < table["rows"][0][1] < 200
