"""No figure is given for what gold does not hold, and none in silence across schemes."""

import json
from dataclasses import replace

import pytest

from nlpkit.conllu import write_sentences
from nlpkit.evaluation import cross_validate, figures, score
from nlpkit.sentence import Multiword, Sentence

FULL = Sentence(
    ["Ana", "spava", "."],
    ["Ana", "spavati", "."],
    ["PROPN", "VERB", "PUNCT"],
    ["Np", "Vm", "Z"],
    ["Case=Nom", "Person=3", "_"],
    [2, 0, 2],
    ["nsubj", "root", "punct"],
)


@pytest.fixture
def evaluate(cli, tmp_path):
    def run(gold, system):
        write_sentences(gold, tmp_path / "gold.conllu")
        write_sentences(system, tmp_path / "system.conllu")
        return cli("evaluate", tmp_path / "system.conllu", tmp_path / "gold.conllu", "--json")

    return run


@pytest.mark.parametrize(
    ("gap", "left_out"),
    [
        ({"lemmas": []}, "Lemmas BLEX"),
        ({"upos": []}, "UPOS AllTags MLAS"),
        ({"xpos": []}, "XPOS AllTags"),
        ({"feats": []}, "UFeats Feats AllTags MLAS"),
        ({"feats": ["A3sg", "_", "_"]}, "UFeats AllTags MLAS"),
        ({"deprels": []}, "LAS FullLAS CLAS MLAS BLEX"),
        ({"heads": [], "deprels": []}, "UAS LAS FullLAS CLAS MLAS BLEX"),
    ],
)
def test_a_measure_with_no_gold_is_left_out(evaluate, gap, left_out):
    gold = [replace(FULL, **gap)]
    expected = score([FULL], [FULL]).keys() - set(left_out.split())
    assert json.loads(evaluate(gold, gold).out).keys() == expected
    assert figures(gold, [FULL]).keys() == expected


def test_sentences_with_no_lemmas_do_not_count_as_right():
    gold = [FULL, replace(FULL, lemmas=[])]
    system = [replace(FULL, lemmas=["Ana", "x", "x"])] * 2
    assert figures(gold, system)["Lemmas"] == pytest.approx(100 / 3)


def test_folds_leave_out_what_has_no_gold():
    gold = [replace(FULL, lemmas=[], deprels=[], upos=["Noun", "Verb", "Punc"]) for _ in range(2)]
    for fold in cross_validate("ig-next-first", gold, 2):
        assert {"UAS", "IG-to-IG"} <= fold.keys()
        assert not {"Lemmas", "LAS", "IG-to-IG labelled"} & fold.keys()


@pytest.mark.parametrize(
    ("other", "copies", "said"),
    [
        ({"deprels": ["Sb", "Pred", "AuxK"]}, 1, "only the system has Sb, Pred, AuxK"),
        ({"upos": ["N", "V", "Z"]}, 1, "UPOS tags"),
        ({"xpos": ["NNP", "VBZ", "."]}, 5, "XPOS tags"),
        ({"feats": ["Nom", "A3sg", "_"]}, 5, "features"),
        ({"deprels": ["obj", "root", "dep"], "xpos": ["Nc", "Vm", "Z"]}, 20, None),
        ({"deprels": [], "heads": [], "xpos": []}, 20, None),
    ],
)
def test_another_scheme_draws_a_warning_and_errors_do_not(evaluate, other, copies, said):
    result = evaluate([FULL] * copies, [replace(FULL, **other)] * copies)
    assert said in result.err if said else result.err == ""


def test_the_words_of_a_token_pair_by_the_case_rules_of_the_language():
    gold, system = (
        [Sentence([first, "tı"], multiwords=[Multiword(0, 2, "Işıktı")])]
        for first in ("Işık", "ışık")
    )
    assert score(gold, system)["Words"].correct == 1
    assert figures(gold, system, lang="tr")["Words"] == 100
