import json

import pytest

from nlpkit_bench._selection_curve import _words_needed


def test_words_are_interpolated_where_the_curve_first_reaches_the_score():
    curve = [(0, 79.0), (1000, 83.0), (2000, 82.0), (4000, 86.0)]
    assert [_words_needed(curve, las) for las in (78, 81, 85, 87)] == [0, 500, 3500, None]


def test_the_curve_compares_selected_with_random_sentences(cli, tmp_path):
    pytest.importorskip("torch")
    trees = tmp_path / "trees.conllu"
    lines = [f"Sosed bere {count} starih knjig v mestu." for count in range(5, 17)]
    cli("run", "sl", "--input-format", "lines", "-o", trees, stdin="\n".join(lines))
    suite = "nlpkit_bench._selection_curve:selection_curve"
    result = cli("bench", suite, "--toy", "--train", trees, "--test", trees, "-o", tmp_path / "out")
    assert result.code == 0, result.err
    [written] = (tmp_path / "out").glob("*.json")
    before, after = json.loads(written.read_text("utf-8"))["tables"][0]["rows"]
    assert before[0] == 0 and before[1] == before[2] > 50
    assert after[0] == 60 and after[3]["value"] == pytest.approx(after[2] - after[1])
