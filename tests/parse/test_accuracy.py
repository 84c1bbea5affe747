"""Floors for the bundled weights, about half a point below their dev scores."""

import pytest

import nlpkit
from nlpkit.conllu import read_sentences
from nlpkit.evaluation import figures, predict


@pytest.mark.parametrize(
    ("name", "lang", "mode", "floors"),
    [
        ("hr", "hr", {}, {"LAS": 84, "UFeats": 93.7, "Lemmas": 96.3}),
        ("sl", "sl", {}, {"LAS": 83.8, "UFeats": 94.4, "Lemmas": 97.5}),
        ("sr", "sr", {}, {"LAS": 86, "UFeats": 93, "Lemmas": 95.5}),
        ("hr", "hr", {"raw": True}, {"Tokens": 99.8, "Sentences": 94}),
        ("hr-sl-transfer", "sl", {"raw": True}, {"Tokens": 99.6, "Sentences": 93}),
        ("hr-sl-transfer", "sl", {}, {"LAS": 76.5}),
        ("hr-sl-transfer", "sl", {"keep": "tags"}, {"LAS": 79.3}),
        ("hr-sl-transfer", "hr", {}, {"LAS": 81.9}),
    ],
)
def test_dev_scores(data, name, lang, mode, floors):
    gold = list(read_sentences(data / "ud" / f"{lang}-dev.conllu"))
    scores = figures(gold, predict(nlpkit.load(name, keep=mode.get("keep")), gold, **mode))
    assert {key: scores[key] for key, floor in floors.items() if scores[key] < floor} == {}
