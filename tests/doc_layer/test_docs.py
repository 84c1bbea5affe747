import itertools
import re

import pytest
import spacy
from hypothesis import given, settings
from hypothesis import strategies as st
from spacy.tokens import DocBin
from spacy.vocab import Vocab

from nlpkit import InputError
from nlpkit.docs import Words, is_raw, raw_doc, retokenize, to_doc, to_sentences, tokenized_doc
from nlpkit.sentence import MAX_SENTENCE_WORDS, EmptyNode, Multiword, Sentence

FORMS = st.sampled_from(["a", "kuća", "10 000", "_", "\u00a0", "#", "ROOT", "c\u030c"])
MISC = st.sampled_from(["_", "SpaceAfter=No", "bare", "A=b|SpaceAfter=No", r"SpacesAfter=\n"])
FEATS = st.sampled_from(
    ["_", "Case=Nom", "Number=Sing|NumType=Ord", "b=1|A=2", "A3sg|Pnon", "P=1|P=2", "POS=noun"]
)


@st.composite
def sentences(draw):
    size = draw(st.integers(1, 6))

    def column(values):
        return draw(st.lists(values, min_size=size, max_size=size))

    heads = column(st.none() | st.integers(0, size))
    sentence = Sentence(
        column(FORMS),
        column(FORMS),
        column(st.sampled_from(["_", "NOUN", "PRT", "N"])),
        column(st.sampled_from(["_", "Ncfsn"])),
        column(FEATS),
        heads,
        column(st.sampled_from(["_", "root", "Pred", "nmod:poss"])),
        column(st.sampled_from(["_", "0:root"])),
        column(MISC),
        draw(st.lists(st.sampled_from(["#", "# sent_id = 1", "#bare"]), max_size=2)),
    )
    if size > 1 and draw(st.booleans()):
        start = draw(st.integers(0, size - 2))
        end = draw(st.integers(start + 2, size))
        sentence.multiwords = [Multiword(start, end, draw(FORMS), draw(MISC))]
    if draw(st.booleans()):
        sentence.empty_nodes = [EmptyNode(size, (f"{size}.1", "x", *"________"))]
    return sentence


@settings(derandomize=True, max_examples=200, deadline=None, database=None)
@given(st.lists(sentences(), max_size=3))
def test_sentences_survive_a_doc_and_a_docbin(original):
    doc = to_doc(Vocab(), original)
    assert to_sentences(doc) == original
    stored = DocBin(docs=[doc], store_user_data=True).to_bytes()
    [loaded] = DocBin(store_user_data=True).from_bytes(stored).get_docs(Vocab())
    assert to_sentences(loaded) == original


def unescape(gap):
    named = {"s": " ", "t": "\t", "n": "\n", "r": "\r"}
    return re.sub(r"\\(u....|.)", lambda m: named.get(m[1]) or chr(int(m[1][1:], 16)), gap)


@settings(derandomize=True, max_examples=200, deadline=None, database=None)
@given(st.text("ab \t\n\u2028\x00\u00a0\u200b", max_size=12))
def test_misc_rebuilds_the_text(text):
    text += "z\n"
    doc = raw_doc(Vocab(), text)
    assert doc.text == text
    [sentence] = to_sentences(doc)
    rebuilt = ""
    for form, misc in zip(sentence.forms, sentence.misc, strict=True):
        assert form.isalpha()
        items = dict(item.split("=") for item in misc.split("|") if item != "_")
        rebuilt += unescape(items.get("SpacesBefore", "")) + form
        rebuilt += unescape(items.get("SpacesAfter", " "))
    assert rebuilt == text


def test_whitespace_is_hidden_and_stays_inside_its_sentence():
    doc = tokenized_doc(Vocab(), "\na\tb\n\nc", [(1, 2), (3, 4), (6, 7)], [0, 2])
    words = Words(doc)
    words.set(upos=["NOUN", "VERB", "X"], feats=["Case=Nom", "_", "_"])
    words.set_tree([2, 0, 0], ["nsubj", "root", "root"])
    assert words.forms == ["a", "b", "c"]
    assert [sent.text for sent in doc.sents] == ["\na\tb\n\n", "c"]
    assert [token.pos_ for token in doc] == ["SPACE", "NOUN", "SPACE", "VERB", "SPACE", "X"]
    assert doc[1].head == doc[3]
    second = to_sentences(doc, ids=itertools.count(7))[1]
    assert second.comments == ["# sent_id = 8", "# text = c"]


def test_a_multiword_token_keeps_the_text():
    doc = tokenized_doc(Vocab(), "del mar", [(0, 3), (4, 7)], [0], {0: ["de", "el"]})
    [sentence] = to_sentences(doc)
    assert doc.text == sentence.text == "del mar"
    assert sentence.forms == ["de", "el", "mar"]
    assert sentence.multiwords == [Multiword(0, 2, "del")]


def test_an_edit_through_spacy_wins_over_the_stored_column():
    doc = to_doc(Vocab(), [Sentence(["a"], upos=["PRT"], feats=["A3sg|Pnon"])])
    doc[0].pos_ = "PART"
    doc[0].set_morph("Case=Nom")
    [sentence] = to_sentences(doc)
    assert (sentence.upos, sentence.feats) == (["PART"], ["Case=Nom"])


def test_retokenize_keeps_user_data_and_a_given_sentence():
    nlp = spacy.blank("xx")
    nlp.add_pipe("sentencizer")
    raw = raw_doc(Vocab(), "Da. Ne!", one_sentence=True)
    raw.user_data["id"] = 4
    doc = retokenize(raw, nlp)
    assert [s.forms for s in to_sentences(doc)] == [["Da", ".", "Ne", "!"]]
    assert doc.user_data["id"] == 4
    assert not is_raw(doc)


def test_an_overlong_sentence_is_refused_by_name():
    sentence = Sentence(["a"] * (MAX_SENTENCE_WORDS + 1), comments=["# sent_id = long-1"])
    with pytest.raises(InputError, match=r"long-1.*2001 words"):
        Words(to_doc(Vocab(), [sentence])).check_lengths()


def test_misc_items_are_set_and_removed_beside_the_others():
    sentence = Sentence(["a", "b", "c"], misc=["N=old|bare", "SpaceAfter=No", "N=old"])
    doc = to_doc(Vocab(), [sentence])
    assert Words(doc).misc("N") == ["old", None, "old"]
    Words(doc).set_misc("N", ["1", "2", None])
    assert Words(doc).misc("N") == ["1", "2", None]
    assert to_sentences(doc)[0].misc == ["N=1|bare", "N=2|SpaceAfter=No", "_"]


def test_a_new_tree_drops_the_enhanced_graph():
    node = EmptyNode(1, ("1.1", "je", "_", "_", "_", "_", "_", "_", "0:root", "_"))
    gold = Sentence(["a", "b"], heads=[0, 1], deprels=["root", "obj"], deps=["0:root", "1.1:obj"])
    gold.empty_nodes, gold.comments, gold.misc = [node], ["# sent_id = 1"], ["Gloss=x", "_"]
    doc = to_doc(Vocab(), [gold])
    assert to_sentences(doc)[0].deps == gold.deps
    Words(doc).set_tree([2, 0], ["nsubj", "root"])
    [parsed] = to_sentences(doc)
    assert (parsed.heads, parsed.deps, parsed.empty_nodes) == ([2, 0], ["_", "_"], [])
    assert (parsed.comments, parsed.misc) == (gold.comments, gold.misc)
