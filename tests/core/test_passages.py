from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st
from spacy.vocab import Vocab

from nlpkit.docs import Passage, to_sentences, tokenized_doc

GAPS = st.sampled_from(["", " ", "  ", "\n", " \t", "\xa0", "\u200b"])
TOKENS = st.tuples(
    st.sampled_from(["a", "del", "1 000", "."]),
    GAPS,
    st.booleans(),
    st.sampled_from([None, None, ["de", "el"], ["d", "e", "l"]]),
)


@given(GAPS, st.lists(TOKENS, max_size=7))
def test_a_passage_has_the_sentences_of_the_doc_with_its_tokens(opening, rows):
    text, spans = opening, []
    for token, gap, _, _ in rows:
        spans.append((len(text), len(text) + len(token)))
        text += token + gap
    starts = [index for index, row in enumerate(rows) if row[2] or not index]
    multiwords = {index: row[3] for index, row in enumerate(rows) if row[3]}
    tokens, gaps = [row[0] for row in rows], [row[1] for row in rows]

    passage = Passage.of(opening, tokens, gaps, starts, multiwords)
    doc = tokenized_doc(Vocab(), text, spans, starts, multiwords)
    assert passage.sentences == [replace(s, comments=[]) for s in to_sentences(doc)]
    assert len(passage.gaps) == sum(map(len, passage.sentences))
    assert "".join(passage.gaps) == "".join(gaps)
