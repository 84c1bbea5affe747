from hypothesis import given
from hypothesis import strategies as st
from spacy.vocab import Vocab

from nlpkit.docs import Words, doc_passage, passage_doc
from nlpkit.passage import Passage

GAPS = st.sampled_from(["", " ", "  ", "\n", " \t", "\xa0", "\u200b"])
TOKENS = st.tuples(
    st.sampled_from(["a", "del", "1 000", "."]),
    GAPS,
    st.booleans(),
    st.sampled_from([None, None, ["de", "el"], ["d", "e", "l"]]),
)


@st.composite
def passages(draw):
    opening, rows = draw(GAPS), draw(st.lists(TOKENS, max_size=7))
    starts = [index for index, row in enumerate(rows) if row[2] or not index]
    multiwords = {index: row[3] for index, row in enumerate(rows) if row[3]}
    tokens, gaps = [row[0] for row in rows], [row[1] for row in rows]
    text = opening + "".join(token + gap for token, gap in zip(tokens, gaps, strict=True))
    return text, Passage.of(opening, tokens, gaps, starts, multiwords)


def content(passage):
    return passage.opening, passage.gaps, passage.sentences


@given(passages())
def test_a_passage_and_its_doc_have_the_same_text_words_and_offsets(given):
    text, passage = given
    doc = passage_doc(passage, Vocab())
    assert passage.text == doc.text == text
    assert content(doc_passage(doc)) == content(passage)
    tokens = [doc[index] for index in Words(doc).indices]
    assert passage.spans() == [(token.idx, token.idx + len(token)) for token in tokens]


@given(
    passages(),
    st.lists(st.tuples(st.sampled_from("AB"), st.randoms(use_true_random=False)), max_size=4),
)
def test_misc_is_the_same_whether_it_is_set_on_passages_or_on_docs(given, changes):
    _, passage = given
    direct, converted = passage_doc(passage, Vocab()), passage_doc(passage, Vocab())
    for name, random in changes:
        values = [random.choice([None, "1", "2"]) for _ in passage.gaps]
        passage.set_misc(name, values)
        Words(direct).set_misc(name, values)
        read = doc_passage(converted)
        read.set_misc(name, values)
        assert passage_doc(read, converted.vocab) is converted
    assert content(doc_passage(direct)) == content(doc_passage(converted)) == content(passage)
