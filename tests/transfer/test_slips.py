import io
import random

import pytest
from udtools import Validator

import nlpkit
from nlpkit import ud
from nlpkit.conllu import format_sentence, write_sentences
from nlpkit.sentence import EmptyNode, Multiword, Sentence
from nlpkit_transfer.slips import broken_rules, disagreements


def sentence(**changes):
    """A sound sentence, with changes such as `heads={2: 1}` by word from 1."""
    own = Sentence(
        ["Ana", "je", "čitala", "novu", "knjigu", "."],
        upos=["PROPN", "AUX", "VERB", "ADJ", "NOUN", "PUNCT"],
        heads=[3, 3, 0, 5, 3, 3],
        deprels=["nsubj", "aux", "root", "amod", "obj", "punct"],
        comments=["# sent_id = s1", "# text = Ana je čitala novu knjigu ."],
    )
    for column, values in changes.items():
        for word, value in values.items():
            getattr(own, column)[word - 1] = value
    return own


def found(slips):
    return [(slip.word + 1, slip.kind) for slip in slips]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, []),
        ({"heads": {1: None, 3: None}, "deprels": {1: "_", 2: "_"}, "upos": {6: "_"}}, []),
        ({"heads": {5: 4}}, [(4, "cycle")]),
        ({"heads": {5: 0}, "deprels": {5: "root"}}, [(5, "root"), (6, "punctuation")]),
        ({"deprels": {3: "dep", 5: "root"}}, [(3, "root"), (5, "root")]),
        ({"upos": {1: "NAME"}, "deprels": {5: "dobj"}}, [(1, "label"), (5, "label")]),
        ({"feats": {1: "case=nom"}}, [(1, "features")]),
        ({"feats": {1: "Case=Acc|Case=Nom"}}, [(1, "features")]),
        ({"feats": {1: "Number=Sing|Case=Nom", 5: "Number=Sing|NumType=Card"}}, [(1, "features")]),
        ({"deprels": {4: "conj"}}, [(4, "direction")]),
        ({"upos": {2: "VERB"}, "deprels": {6: "dep"}}, [(2, "tag-relation"), (6, "tag-relation")]),
        ({"upos": {2: "VERB"}, "feats": {2: "ExtPos=AUX"}}, []),
        ({"heads": {1: 2}}, [(1, "leaf")]),
        ({"deprels": {5: "nsubj:pass"}}, [(5, "arguments")]),
        ({"deprels": {1: "nsubj:outer", 5: "nsubj"}}, []),
        ({"heads": {6: 4}}, [(6, "punctuation")]),
        ({"forms": {4: "staru"}}, [(4, "text")]),
        ({"forms": {3: "c\u030citala"}}, []),
    ],
)
def test_each_rule_names_its_word(changes, expected):
    assert found(broken_rules([sentence(**changes)])) == expected


def test_whatever_breaks_a_rule_of_ours_fails_the_official_validator(tmp_path):
    rng, flagged = random.Random(0), 0
    relations = sorted(ud.RELATIONS - {"orphan"})  # The validator crashes on an orphan root.
    choices = {"upos": sorted(ud.TAGS), "deprels": relations, "heads": range(7)}
    validator = Validator(lang="ud", level=3, output=io.StringIO())
    for _ in range(200):
        changes = {
            c: {rng.randint(1, 6): rng.choice(choices[c])} for c in rng.sample([*choices], 2)
        }
        if found(broken_rules([own := sentence(**changes)])):
            flagged += 1
            (tmp_path / "one.conllu").write_text(format_sentence(own), "utf-8")
            assert not validator.validate_files([str(tmp_path / "one.conllu")]).passed(), changes
    assert flagged > 100
    write_sentences([sentence()], tmp_path / "one.conllu")
    assert validator.validate_files([str(tmp_path / "one.conllu")]).passed()


def test_a_model_disputes_only_what_is_given_and_what_it_is_sure_of():
    nlp = nlpkit.load("hr", confidence=True)
    wrong = sentence(heads={4: 1}, deprels={2: "cop"}, feats={5: "Case=Dat|Mine=Yes"})
    partial = sentence(heads={4: None}, deprels={2: "aux:pass", 4: "_"}, upos={1: "_"})
    slips = list(disagreements(nlp, [sentence(), wrong, partial], threshold=0.7))
    assert found(slips) == [(2, "model-relation"), (4, "model-head"), (5, "model-tag")]
    assert "the head is 1 'Ana', and the model's is 5 'knjigu'" in slips[1].cause
    assert "Case is Dat, and the model's is Acc" in slips[2].cause
    assert found(disagreements(nlp, [wrong], threshold=1.01)) == []


def test_the_command_gives_the_line_of_each_row_and_goes_on_past_a_defect(cli, tmp_path):
    path, second = tmp_path / "a.conllu", sentence(deprels={5: "dobj"})
    second.multiwords = [Multiword(3, 5, "novu knjigu")]
    second.empty_nodes = [EmptyNode(1, ("1.1", *"_" * 9)), EmptyNode(5, ("5.1", *"_" * 9))]
    text = format_sentence(sentence()) + "1\tbad\n\n" + format_sentence(second)
    path.write_text(text, "utf-16")
    result = cli("slips", path)
    assert text.splitlines()[19].startswith("5\tknjigu")
    assert result.code == 0 and result.out.splitlines() == [
        f"{path}:10: expected 10 tab-separated columns, found 2",
        f"{path}:14: id: word 1 'Ana' of s1: the sentence at {path}:1 has the same sent_id",
        f"{path}:20: label: word 5 'knjigu' of s1: UD has no relation dobj",
    ]
    assert cli("slips", path, "--strict").code == 1
    write_sentences([second], path)
    for arguments in (["--not-ud"], ["--ignore", "label"]):
        assert cli("slips", path, "--strict", *arguments).code == 0
    assert "did you mean 'label'" in cli("slips", path, "--ignore", "labels").err
    assert "model-relation" in cli("slips", path, "--pipeline", "hr", "--threshold", 0.5).out
