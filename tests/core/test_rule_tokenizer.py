import pytest

import nlpkit
from nlpkit.docs import Words, raw_doc


@pytest.fixture(scope="module")
def nlp():
    return nlpkit.load("zu-syllables")


@pytest.mark.parametrize(
    ("text", "forms"),
    [
        ("Umfana\x07 ufunda", ["Umfana", "ufunda"]),
        ("Abantwana\x01bayadlala", ["Abantwana", "bayadlala"]),
        ("incwadi.\u200b Yebo.", ["incwadi", ".", "Yebo", "."]),
        ("Abantwana \u200bbayadlala", ["Abantwana", "bayadlala"]),
        ("\ufeff(Yebo),\x00\x9fcha\u200e!", ["(", "Yebo", ")", ",", "cha", "!"]),
        ("Aba\xadntwa\u200bna", ["Aba\xadntwa\u200bna"]),
        ("\x07", []),
    ],
)
def test_control_and_invisible_characters_are_no_part_of_words(nlp, text, forms):
    for given in (text, raw_doc(nlp.vocab, text), raw_doc(nlp.vocab, text, one_sentence=True)):
        doc = nlp(given)
        assert (doc.text, Words(doc).forms) == (text, forms)


@pytest.mark.parametrize(
    "sentences",
    [
        ["Wahamba. ", '"Yebo," kusho uMnu. Zuma.'],
        ['Wathi: "Yebo." ', "(Wahamba.) ", "“Cha!” kusho yena."],
        ["UDkt. Mkhize noNkk. Dube bafikile. ", "UMNU. ZUMA UKHONA?! ", "Yebo."],
        ["Isihloko\n\n", "Umfana\nufunda\r\nmanje\r\n \r\n", "Yebo"],
        ["Ufunda incwadi.\u200b ", "Yebo."],
        ["Kukhona imfu. ", "« Yebo. » ", "Cha."],
    ],
)
def test_sentences(nlp, sentences):
    text = "".join(sentences)
    for given in (text, raw_doc(nlp.vocab, text)):
        assert [sentence.text_with_ws for sentence in nlp(given).sents] == sentences
