"""Floors for the bundled weights, about half a point below their dev scores."""

import pytest

import nlpkit
from nlpkit.conllu import read_sentences
from nlpkit.evaluation import figures, predict


@pytest.mark.parametrize(
    ("name", "lang", "mode", "floors"),
    [
        ("hr", "hr", {}, {"LAS": 82.8, "UFeats": 93.4, "Lemmas": 96}),
        ("sl", "sl", {}, {"LAS": 82.8, "UFeats": 94.2, "Lemmas": 97.3}),
        ("sr", "sr", {}, {"LAS": 85, "UFeats": 92.9, "Lemmas": 95.2}),
        ("hr", "hr", {"raw": True}, {"Tokens": 99.8, "Sentences": 94}),
        ("hr-sl-transfer", "sl", {"raw": True}, {"Tokens": 99.6, "Sentences": 93}),
        ("hr-sl-transfer", "sl", {}, {"LAS": 76.8}),
        ("hr-sl-transfer", "sl", {"keep": "tags"}, {"LAS": 79.4}),
        ("hr-sl-transfer", "hr", {}, {"LAS": 81.3}),
    ],
)
def test_dev_scores(data, name, lang, mode, floors):
    gold = list(read_sentences(data / "ud" / f"{lang}-dev.conllu"))
    scores = figures(gold, predict(nlpkit.load(name, keep=mode.get("keep")), gold, **mode))
    assert {key: scores[key] for key, floor in floors.items() if scores[key] < floor} == {}
