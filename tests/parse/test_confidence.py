import json
import re
from dataclasses import replace

import numpy as np
import pytest

import nlpkit
from nlpkit.conllu import read_sentences
from nlpkit.docs import to_sentences
from nlpkit.evaluation import predict
from nlpkit.sentence import probability
from nlpkit_parse import confidence

TEXT = "Ana čita novu knjigu. Vidio sam čovjeka na brdu s teleskopom, rekao je."
ITEMS = re.compile(r"TagProb=[01]\.\d{3}\|HeadProb=[01]\.\d{3}\|DeprelProb=[01]\.\d{3}")


@pytest.fixture(scope="module")
def nlp():
    return nlpkit.load("hr", confidence=True)


def head_probabilities(sentences):
    return np.array([probability(misc, "HeadProb") for each in sentences for misc in each.misc])


@pytest.mark.parametrize(
    ("pipeline", "text", "words"), [("hr", TEXT, 16), ("tr", "Kitabı okuyan çocuk geldi.", 5)]
)
def test_the_option_adds_three_items_a_word_and_nothing_else(cli, pipeline, text, words):
    plain, sure = (cli("run", pipeline, *more, stdin=text) for more in ((), ["--confidence"]))
    assert len(ITEMS.findall(sure.out)) == words and not sure.err
    assert ITEMS.sub("_", sure.out).replace("\t_|", "\t") == plain.out


def test_tokens_and_json_lines_have_them_as_numbers(nlp, tmp_path):
    doc = nlp(TEXT)
    nlpkit.write(doc, tmp_path / "out.jsonl")
    row = json.loads((tmp_path / "out.jsonl").read_text("utf-8"))["sentences"][0]["rows"][2]
    for name in ("tag_prob", "head_prob", "deprel_prob"):
        assert 0.8 < doc[2]._.get(name) == row[name] <= 1
    assert min(token._.head_prob for token in doc) < 0.9
    assert nlp.make_doc("Da")[0]._.head_prob is None


def test_a_later_run_drops_the_probabilities_of_what_it_predicts_afresh(cli):
    first = cli("run", "hr", "--confidence", stdin=TEXT).out
    again, kept = (
        cli("run", "hr", "--input-format", "conllu", *more, stdin=first).out
        for more in ((), ("--keep", "tags"))
    )
    assert "Prob" not in again and "TagProb" in kept and "HeadProb" not in kept


def test_a_pipeline_without_probabilities_says_so(cli):
    done = cli("run", "zu-syllables", "--confidence", stdin="Umfana")
    assert done.code == 1 and "none of its components gives probabilities" in done.err


def test_log_odds_are_those_of_the_softmax():
    logits = np.log(np.array([[0.7, 0.2, 0.1]] * 3, dtype=np.float32))
    evidence = confidence.weigh(logits, [0, 2, -1])
    found = confidence._probabilities(evidence, confidence._softmax_weights(evidence))
    assert found == pytest.approx([0.7, 0.1, 0], abs=1e-4)


def test_calibration_follows_dev_and_is_saved(nlp, tmp_path, capfd):
    own = nlpkit.load("hr", {"nlp.lang": "bs"}, confidence=True)
    dev = to_sentences(nlp(TEXT)) * 40
    assert head_probabilities(predict(own, dev)).mean() > 0.85
    assert "the parser is not calibrated for 'bs'" in capfd.readouterr().err
    # Half of this gold has other heads.
    dev[::2] = [replace(each, heads=[(h + 1) % 5 for h in each.heads]) for each in dev[::2]]
    dev[1::4] = [replace(each, heads=[None] * len(each)) for each in dev[1::4]]
    right = [
        a == b
        for x, y in zip(dev, predict(own, dev), strict=True)
        for a, b in zip(x.heads, y.heads, strict=True)
        if a is not None
    ]
    confidence.calibrate(own, dev)
    nlpkit.save(own, tmp_path / "bs")
    known = [each for each in dev if each.heads[0] is not None]
    found = head_probabilities(predict(nlpkit.load(tmp_path / "bs"), known))
    assert np.mean(right) < 0.7 and found.mean() == pytest.approx(np.mean(right), abs=0.03)
    assert "not calibrated" not in capfd.readouterr().err


def test_the_transferred_parser_knows_how_often_it_is_right(data):
    gold = list(read_sentences(data / "ud/sl-dev.conllu"))[:150]
    predicted = predict(nlpkit.load("hr-sl-transfer", confidence=True), gold)
    heads = [np.concatenate([each.heads for each in side]) for side in (gold, predicted)]
    assert head_probabilities(predicted).mean() == pytest.approx(np.equal(*heads).mean(), abs=0.03)
