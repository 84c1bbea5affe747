import io
import json
import random
from dataclasses import replace

import pytest
from udtools import udeval

from nlpkit import InputError
from nlpkit._host import Catalogue, host
from nlpkit.conllu import format_sentence, write_sentences
from nlpkit.evaluation import score
from nlpkit.hooks import LearnerSpec, MeasureSpec
from nlpkit.sentence import Multiword, Sentence


def analysis(text, rng):
    """Random sentences, tokens, multiword tokens, tags and trees over `text`."""
    sentences = []
    while text:
        forms, ranges = [], []
        for _ in range(rng.randint(2, 6)):
            size = rng.choice([1, 1, 1, 2, 3])
            token, text = text[:size], text[size:]
            if len(token) > 1 and rng.random() < 0.7:
                ranges.append(Multiword(len(forms), len(forms) + len(token), token))
                forms += [rng.choice([letter, letter.upper(), "x"]) for letter in token]
            elif token:
                forms.append(token)

        def column(*values, forms=forms):
            return rng.choices(values, k=len(forms))

        sentences.append(
            Sentence(
                forms,
                column("a", "_", "b"),
                column("NOUN", "NOUN", "VERB"),
                column("N", "V"),
                column("Case=Nom", "Case=Nom|Own=Yes", "_"),
                [rng.randint(max(1, word - 1), word) if word else 0 for word in range(len(forms))],
                column("obj", "obj:x", "case", "Atr"),
                multiwords=ranges,
            )
        )
    return sentences


def test_figures_equal_the_official_scorers():
    rng, right = random.Random(0), dict.fromkeys(["MLAS", "BLEX", "LAS", "Sentences"], 0)
    for _ in range(400):
        text = "".join(rng.choices("ab", k=25))
        both = analysis(text, rng), analysis(text, rng)
        files = (io.StringIO("".join(map(format_sentence, side))) for side in both)
        official = udeval.evaluate(*(udeval.load_conllu(file, "", {}) for file in files))
        for name, ours in score(*both).items():
            if name not in ("Feats", "FullLAS"):
                theirs = official[name]
                counts = (theirs.correct, theirs.gold_total, theirs.system_total)
                assert (ours.correct, ours.gold, ours.system) == counts, name
                assert ours.f1 == pytest.approx(100 * theirs.f1)
                right[name] = right.get(name, 0) + ours.correct
    assert all(right.values())


def test_other_schemes_and_partial_trees():
    gold = Sentence(
        [*"abcd"], feats=["Own=1"] * 4, heads=[0, 1, None, 1], deprels=["P", "A:x", "_", "B"]
    )
    system = replace(
        gold, feats=["Own=2"] * 4, heads=[None, 1, 1, 1], deprels=["P", "A:y", "B", "B"]
    )
    scores = score([gold], [system])
    assert (scores["UFeats"].f1, scores["Feats"].f1) == (100, 0)
    assert [(scores[name].correct, scores[name].gold) for name in ("LAS", "FullLAS")] == [
        (2, 3),
        (1, 3),
    ]


def test_different_texts_are_refused_with_the_place():
    with pytest.raises(InputError, match=r"gold has 'b' \(g:1\) where the prediction has 'c'"):
        score([Sentence(["a", "b"], place="g:1")], [Sentence(["a", "c"])])


@pytest.mark.parametrize(("options", "upos"), [([], 0), (["--keep", "tags"], 100)])
def test_a_pipeline_scores_as_its_output_does(toy, treebank, cli, tmp_path, options, upos):
    direct = json.loads(cli("evaluate", toy, treebank, "--json", *options).out)
    cli("run", toy, treebank, "-o", tmp_path / "out.conllu", *options)
    assert json.loads(cli("evaluate", tmp_path / "out.conllu", treebank, "--json").out) == direct
    assert direct["UPOS"]["f1"] == upos
    assert direct["UAS"]["f1"] == pytest.approx(100 / 7)


def test_raw_text_is_tokenised_afresh(toy, treebank, cli):
    scores = json.loads(cli("evaluate", toy, treebank, "--raw", "--json").out)
    assert scores["Tokens"]["recall"] == pytest.approx(100 * 5 / 6)


def test_the_page_counts_errors(toy, treebank, cli, tmp_path):
    cli("evaluate", toy, treebank, "--html", tmp_path / "page.html")
    assert 'href="#s1">PUNCT → NOUN</a><td>2' in (tmp_path / "page.html").read_text("utf-8")


def learn(train, label: str = "dep"):
    seen = {sentence.forms[0] for sentence in train}

    def parse(sentences):
        assert all(s.heads == [None] and s.forms[0] not in seen for s in sentences)
        return [replace(sentence, heads=[0], deprels=[label]) for sentence in sentences]

    return parse


def test_plugins_add_measures_and_learners(cli, tmp_path, monkeypatch):
    functions = {"learn": learn, "count": lambda gold, system: {"Count": len(system)}}
    monkeypatch.setattr("nlpkit.evaluation._predict.resolve", functions.get)
    for kind, cls, name in [("learners", LearnerSpec, "learn"), ("measures", MeasureSpec, "count")]:
        monkeypatch.setattr(host(), kind, Catalogue(kind, cls))
        getattr(host(), kind).add("test", cls(name=name, function=name, summary=""))
    gold = [Sentence([str(n)], heads=[0], deprels=[label]) for n, label in enumerate("aaab")]
    write_sentences(gold, tmp_path / "gold")
    result = cli("evaluate", "learn", tmp_path / "gold", "--folds", 2, "--set", "label=a", "--json")
    scores = json.loads(result.out)
    assert scores["LAS"] == {"mean": 75, "standard_error": pytest.approx(25), "folds": [100, 50]}
    assert scores["Count"]["mean"] == 2
