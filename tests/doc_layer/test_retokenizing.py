"""What is left of a Doc's annotation after spaCy has merged or split its tokens."""

from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab

import nlpkit
from nlpkit.conllu import read_sentences
from nlpkit.docs import to_doc, to_sentences
from nlpkit.sentence import EmptyNode, Multiword, Sentence
from nlpkit.views import Source, get_source, set_source


def merge(doc, start, end):
    with doc.retokenize() as retokenizer:
        retokenizer.merge(doc[start:end])


def split(doc, index, at):
    token = doc[index]
    with doc.retokenize() as retokenizer:
        retokenizer.split(token, [token.text[:at], token.text[at:]], [(token, 1), doc[index + 1]])


def gold():
    return Sentence(
        ["vamos", "de", "el", "mar"],
        heads=[0, 4, 4, 1],
        deprels=["root", "case", "det", "obl"],
        deps=["0:root", "4:case", "4:det", "1:obl"],
        misc=["Gloss=go", "_", "_", "Gloss=sea"],
        comments=["# sent_id = a"],
        multiwords=[Multiword(1, 3, "del")],
        empty_nodes=[EmptyNode(4, ("4.1", "x", *"______", "1:conj", "_"))],
    )


def test_a_merge_drops_only_what_no_longer_fits():
    stored = DocBin(docs=[to_doc(Vocab(), [gold(), gold()])], store_user_data=True).to_bytes()
    [doc] = DocBin(store_user_data=True).from_bytes(stored).get_docs(Vocab())
    merge(doc, 0, 2)
    first, second = to_sentences(doc)
    assert (first.forms, first.comments) == (["vamos de", "l", "mar"], ["# sent_id = a"])
    assert first.misc == ["SpaceAfter=No", "_", "Gloss=sea"]
    assert (first.deps, first.empty_nodes, first.multiwords) == (["_"] * 3, [], [])
    assert second == gold()


def test_cutting_and_joining_docs_is_no_change_of_words():
    doc = to_doc(Vocab(), [gold()])
    joined = Doc.from_docs([doc, doc.copy()])
    assert [sentence.deps for sentence in to_sentences(joined)] == [gold().deps] * 2
    assert to_sentences(joined[:4].as_doc(copy_user_data=True))[0].deps == gold().deps


def test_links_follow_the_words():
    sentence = Sentence(["aa", "bb", "cc"])
    doc = to_doc(Vocab(), [sentence, sentence])
    set_source(doc, [Source(sentence, [(0, 0), (1, 1), (2, 2)])] * 2)
    split(doc, 3, 1)
    merge(doc, 0, 2)
    assert [source.links for source in get_source(doc)] == [
        [(0, 0), (1, 0), (2, 1)],
        [(0, 0), (0, 1), (1, 2), (2, 3)],
    ]


def test_a_merged_word_has_no_syllables():
    doc = nlpkit.load("zu-syllables")("Umfana ufunda manje")
    merge(doc, 0, 2)
    assert [token._.pieces for token in doc] == [None, ["ma", "nje"]]
    assert to_sentences(doc)[0].misc == ["_", "Syllables=ma+nje"]


def test_a_split_word_is_one_inflectional_group(tmp_path):
    doc = nlpkit.load("tr")("Okuldaki çocuk geldi.")
    assert len(doc[0]._.igs) > 1
    split(doc, 0, 2)
    assert [ig.form for ig in doc[0]._.igs] == ["Ok"]
    nlpkit.write(doc, tmp_path / "out.conllu")
    assert next(read_sentences(tmp_path / "out.conllu")).forms[:2] == ["Ok", "uldaki"]
