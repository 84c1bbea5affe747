import json
import random

import pytest

from nlpkit.bench import difference
from nlpkit.conllu import write_sentences
from nlpkit.evaluation import compare, figures
from nlpkit.sentence import Sentence


def chain(wrong=0):
    """Five words, of which the last `wrong` have a wrong head."""
    heads = [0, 1, 2, 3, 4][: 5 - wrong] + [1] * wrong
    return Sentence([*"abcde"], upos=["X"] * 5, heads=heads, deprels=["root", *["dep"] * 4])


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    errors = {
        "gold": [0] * 40,
        "good": [1] + [0] * 39,
        "near": [0] * 38 + [1, 1],
        "bad": [1, 2] * 20,
    }
    for name, wrong in errors.items():
        write_sentences(map(chain, wrong), f"{name}.conllu")


def test_the_interval_is_that_of_the_benchmarks_over_the_same_sentences():
    rng = random.Random(0)
    first, second = ([rng.randint(0, most) for _ in range(60)] for most in (2, 3))
    found = compare([chain()] * 60, list(map(chain, first)), list(map(chain, second)))["UAS"]
    assert found == difference(*([(5 - n, 5) for n in wrong] for wrong in (first, second)))
    assert found.value == pytest.approx((sum(second) - sum(first)) / 3)
    assert found.low < found.value < found.high


def test_systems_may_cut_words_and_sentences_their_own_way():
    gold = [chain()] * 4
    joined = [Sentence([*"abcd", "ea", *"bcde"], heads=[0, *range(1, 9)]), chain(1), chain()]
    found, own = compare(gold, gold, joined), figures(gold, joined)
    assert found.keys() == own.keys() and "Lemmas" not in found
    assert {name: 100 - gap.value for name, gap in found.items()} == pytest.approx(own)
    assert found["Sentences"].low == 0 and found["Sentences"].high > 50


def test_the_command_names_a_winner_only_if_the_interval_excludes_zero(cli, files):
    def las(*systems):
        result = cli("evaluate", *(f"{name}.conllu" for name in (*systems, "gold")), "--json")
        return json.loads(result.out)["LAS"]

    clear = las("good", "bad")
    assert (clear["first"], clear["second"], clear["difference"]) == (99.5, 70, 29.5)
    assert 25 < clear["low"] < 29.5 < clear["high"] < 34 and clear["better"] == "first"
    assert las("bad", "good")["better"] == "second"
    assert las("good", "near")["better"] == "neither"
    table = cli("evaluate", "good.conllu", "bad.conllu", "gold.conllu").out.splitlines()
    assert table[0].split() == ["measure", *clear]
    assert ["LAS", "99.50", "70.00", "29.50"] in [line.split()[:4] for line in table]


def test_a_pipeline_ties_with_its_own_output_and_gold_may_be_piped(cli, tmp_path):
    cli("run", "hr", "-o", tmp_path / "hr.conllu", stdin="Ana čita knjigu. Pas laje.")
    gold = (tmp_path / "hr.conllu").read_text("utf-8").replace("nsubj", "obj")
    result = cli("evaluate", "hr", tmp_path / "hr.conllu", "-", "--json", stdin=gold)
    las = json.loads(result.out)["LAS"]
    assert las["first"] == las["second"] < 100 and las["low"] == las["high"] == 0
    assert "only 2 gold sentences" in result.err


def test_wrong_comparisons_are_refused(cli, files):
    write_sentences([Sentence(["other"])], "other.conllu")
    both = ["good.conllu", "bad.conllu", "gold.conllu"]
    assert "for one system" in cli("evaluate", *both, "--html", "page.html").err
    assert "for a pipeline" in cli("evaluate", *both, "--raw").err
    assert cli("evaluate", "near.conllu", *both).code == 2
    differing = cli("evaluate", "good.conllu", "other.conllu", "gold.conllu")
    assert "other.conllu: the two texts differ" in differing.err
