from dataclasses import replace

import pytest
import spacy

import nlpkit
from nlpkit import ConfigError
from nlpkit.conllu import write_sentences
from nlpkit.evaluation import predict
from nlpkit.sentence import Sentence
from nlpkit_parse.training import Source, retrain, with_silver

BRISK = {"learning_rate": 0.01, "epochs": 25, "dropout": 0.0}


@pytest.fixture(scope="module")
def start(toy_models, tmp_path_factory):
    nlpkit.save(toy_models, folder := tmp_path_factory.mktemp("start"), lang="xx")
    return folder


def ending_in(sentence, **last):
    return replace(sentence, **{k: [*getattr(sentence, k)[:-1], v] for k, v in last.items()})


def analysis(nlp, sentence):
    return replace(predict(nlp, [sentence])[0], comments=[])


def test_new_words_tags_labels_and_lemmas_are_added(start, toy_treebank):
    new = {"forms": "hej", "lemmas": "ej", "upos": "INTJ", "xpos": "I", "deprels": "cry"}
    changed = [ending_in(sentence, **new) for sentence in toy_treebank[1:5]]
    nlp = nlpkit.load(start)
    further = retrain(nlp, [Source(changed + toy_treebank[5:8], "yy")], settings=BRISK)
    assert (further.lang, nlp.lang) == ("yy", "xx")
    assert analysis(further, changed[0]) == changed[0]
    assert analysis(further, toy_treebank[-1]) == toy_treebank[-1]
    assert "cry" not in nlp.get_pipe("parser").labels


def test_a_partly_corrected_tree_without_tags_counts(start, toy_treebank):
    partial = [
        Sentence(s.forms, heads=[None, 0, 2, 3], deprels=["_", "_", "_", "end"])
        for s in toy_treebank[1:5]
    ]
    further = retrain(
        nlpkit.load(start),
        [Source(partial)],
        settings=BRISK,
    )
    found = analysis(further, toy_treebank[6])
    assert (found.heads[-1], found.deprels[-1], found.xpos) == (3, "end", toy_treebank[6].xpos)


def test_features_without_an_xpos_are_added(start, toy_treebank):
    changed = [replace(ending_in(s, feats="End=Yes"), xpos=[]) for s in toy_treebank[1:5]]
    further = retrain(nlpkit.load(start), [Source(changed)], settings=BRISK)
    assert analysis(further, changed[0]).feats == changed[0].feats


def test_the_command_goes_on_from_a_bundled_pipeline(cli, toy_treebank, tmp_path):
    write_sentences(toy_treebank[:3], gold := tmp_path / "gold.conllu")
    write_sentences(toy_treebank * 2, silver := tmp_path / "parsed.conllu")
    arguments = ["--init", "hr", "--silver", silver, "--threads", 1, "--set=epochs=1"]
    result = cli("train", gold, "-o", tmp_path / "m", *arguments)
    assert (result.code, result.out) == (0, ""), result.err
    card = (tmp_path / "m" / "README.md").read_text()
    assert "--silver parsed.conllu --init hr" in card
    assert "Scores" not in card
    doc = spacy.load(tmp_path / "m")("Ana čita knjigu.")
    assert [(token.lemma_, token.dep_) for token in doc][1:3] == [
        ("čitati", "root"),
        ("knjiga", "obj"),
    ]


def test_gold_outweighs_silver_and_replaces_its_copies_there(toy_treebank):
    gold, dev = Source(toy_treebank[:2]), Source(toy_treebank[2:4])
    *copies, silver = with_silver([gold], [Source(toy_treebank)], [dev])
    assert copies == [gold] * 11
    assert silver == Source(toy_treebank[4:], mark="silver")
    assert with_silver([gold], []) == [gold]


def test_what_cannot_be_done_is_refused(cli, start, toy_file, toy_treebank, tmp_path):
    def error(*arguments):
        return cli("train", toy_file, "-o", tmp_path / "m", *arguments).err

    assert "both as gold and as --silver" in error("--silver", toy_file)
    assert "leave out --encoder" in error("--init", start, "--encoder", "any")
    assert "would replace the input" in cli("train", toy_file, "--init", start, "-o", start).err
    with pytest.raises(ConfigError, match="no `nlpkit_tagger`"):
        retrain(spacy.blank("xx"), [Source(toy_treebank)])
