import json
import sys

import numpy as np
import pytest

from nlpkit import NlpkitError
from nlpkit.bench import Interval, difference, in_alternation, measure

SUITE = """
from nlpkit.bench import Interval

def suite(run, *, test: str | None = None, times: int = 1):
    row = run.table("Scores", "System", "Score", "Gap", digits=1)
    row("a|b <i>", times * 1234.56, Interval(1.0, -0.25, 2.0))
    row(test, 7)
    run.plot("curve", "Costs in $^$", {"a": [(0, 1), (10, 2)], "none": []}, x="Trees", y="LAS")
    if run.wants("rival"):
        run.not_run("rival", "not installed")
"""


@pytest.fixture
def own_suite(tmp_path, monkeypatch):
    (tmp_path / "own_suite.py").write_text(SUITE)
    monkeypatch.syspath_prepend(tmp_path)
    return "own_suite:suite"


def test_a_suite_gives_json_markdown_and_a_plot(cli, own_suite, tmp_path):
    done = cli("bench", own_suite, "-o", tmp_path, "--test", "t.txt", "--set=times=2", "--seed=5")
    assert done.code == 0, done.err
    data = json.loads((tmp_path / "own_suite.suite.json").read_text("utf-8"))
    assert data["format_version"] == 1
    assert data["tables"][0]["rows"] == [
        ["a|b <i>", 2469.12, {"value": 1.0, "low": -0.25, "high": 2.0}],
        ["t.txt", 7, None],
    ]
    assert data["options"] == {"seed": 5, "repeats": 3, "toy": False, "times": 2, "test": "t.txt"}
    assert data["not_run"] == {"rival": "not installed"}
    assert data["versions"]["numpy"] == np.__version__ and data["hardware"]["cores"] >= 1
    page = (tmp_path / "own_suite.suite.md").read_text("utf-8")
    line = r"| a\|b \<i> | 2,469.1 | +1.0 (-0.2 to +2.0) |"
    assert line in page and line in done.out
    assert "| rival | not run: not installed |" in page and "(own_suite.suite-curve.png)" in page
    assert (tmp_path / "own_suite.suite-curve.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["parsin"], "did you mean 'parsing'"),
        (["turkish", "--train", "x"], "takes no --train"),
        (["scaling", "--set", "word=1"], "did you mean 'words'"),
        (["scaling", "--set", "words=many"], "words = 'many'"),
        (["parsing", "--train", "x"], "for your own data give --test"),
        (["parsing", "--pipeline", "hr", "--test", "absent.conllu"], "absent.conllu"),
        (["translation", "--pipeline", "hr-sl-mt"], "--test"),
        (["alignment", "--peers", "eflomall", "--test", "x"], "did you mean 'eflomal'"),
    ],
)
def test_a_wrong_request_is_explained(cli, tmp_path, arguments, message):
    done = cli("bench", *arguments, "-o", tmp_path)
    assert done.code == 1 and message in done.err


def test_the_interval_is_that_of_a_paired_mean():
    rng = np.random.default_rng(0)
    first = rng.integers(5, 15, 400)
    gaps = rng.integers(-2, 4, 400)
    found = difference([(n, 20) for n in first + gaps], [(n, 20) for n in first])
    error = 1.96 * 5 * gaps.std() / 20
    assert found.value == pytest.approx(5 * gaps.mean())
    assert (found.low, found.high) == pytest.approx(
        (found.value - error, found.value + error), abs=0.15 * error
    )
    assert found.leader("first", "second") == "first"
    assert difference([(1, 2), (2, 2)], [(1, 2), (2, 2)]) == Interval(0, 0, 0)
    assert Interval(-1, -2, -0.5).leader("first", "second") == "second"
    assert Interval(1, -1, 3).leader("first", "second") == "neither"


def test_commands_take_turns(tmp_path):
    def append(letter):
        return [sys.executable, "-c", f"open({str(tmp_path / 'log')!r}, 'a').write({letter!r})"]

    assert list(in_alternation({"a": append("a"), "b": append("b")}, 3)) == ["a", "b"]
    assert (tmp_path / "log").read_text() == "ababab"


def test_memory_is_the_commands_own_and_not_ours():
    ballast = b"x" * 300_000_000
    small, large = (measure([sys.executable, "-c", f"b'x' * {n}"]) for n in (1, len(ballast)))
    assert small.megabytes < 100 and large.megabytes > 280


def test_a_failed_command_is_not_a_timing():
    with pytest.raises(NlpkitError, match="out of cheese"):
        measure([sys.executable, "-c", "raise SystemExit('out of ' + 'cheese')"])
