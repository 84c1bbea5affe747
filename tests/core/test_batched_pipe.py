import pickle
from itertools import count, islice
from unittest import mock

import pytest
from spacy.tokens import Doc

import nlpkit
from nlpkit_parse.tokenizer import Tokenizer

TEXTS = ["Danes dežuje. Jutri ne bo.", "", "  Pes laja,\tmačka spi. ", "Dr. Novak ima 3,5 evra."]


@pytest.fixture(scope="module")
def nlp():
    return nlpkit.load("hr-sl-transfer")


@pytest.fixture
def batches():
    """The number of texts in each call of the tokenizer."""
    sizes, tokenize = [], Tokenizer.passages

    def counted(self, texts, whole):
        sizes.append(len(texts))
        return tokenize(self, texts, whole)

    with mock.patch.object(Tokenizer, "passages", counted):
        yield sizes


def analysis(doc):
    return [(t.text_with_ws, t.is_sent_start, t.lemma_, t.tag_, t.head.i) for t in doc]


@pytest.mark.parametrize(("size", "expected"), [(None, [4]), (3, [3, 1])])
def test_strings_are_tokenised_together_and_as_they_are_alone(nlp, batches, size, expected):
    docs = list(nlp.pipe(TEXTS, batch_size=size))
    assert batches == expected
    assert list(map(analysis, docs)) == [analysis(nlp(text)) for text in TEXTS]


def test_contexts_stay_with_their_texts(nlp, batches):
    pairs = nlp.pipe(zip(TEXTS, count()), as_tuples=True)
    assert [(doc.text, number) for doc, number in pairs] == list(zip(TEXTS, count()))
    assert batches == [4]


def test_docs_among_strings_keep_their_place_and_words(nlp):
    given = Doc(nlp.vocab, words=["Pes laja", "."])
    docs = nlp.pipe(["Pes laja.", given, "Ne."])
    assert [[t.text for t in doc] for doc in docs] == [
        ["Pes", "laja", "."],
        ["Pes laja", "."],
        ["Ne", "."],
    ]


def test_an_endless_stream_is_read_a_batch_at_a_time(nlp):
    docs = nlp.pipe(map(str, count()), batch_size=2)
    assert [doc.text for doc in islice(docs, 3)] == ["0", "1", "2"]


@pytest.mark.parametrize(("text", "code"), [("Predolgo besedilo.", "E088"), (None, "E1041")])
def test_spacy_still_refuses_what_it_would(nlp, monkeypatch, text, code):
    monkeypatch.setattr(nlp, "max_length", 10)
    with pytest.raises(ValueError, match=code):
        list(nlp.pipe(["Da.", text]))


@pytest.mark.parametrize("name", ["tokenizer", "make_doc"])
def test_a_users_own_tokenisation_is_respected(nlp, name):
    with mock.patch.object(nlp, name, lambda text: Doc(nlp.vocab, words=text.split("+"))):
        assert [t.text for t in next(nlp.pipe(["Pes+laja."]))] == ["Pes", "laja."]


def test_worker_processes_do_the_tokenising(nlp, batches):
    assert [doc.text for doc in nlp.pipe(TEXTS, n_process=2)] == TEXTS
    assert batches == []


def test_a_pickled_pipeline_runs_its_own_components(nlp, batches):
    copy = pickle.loads(pickle.dumps(nlp))
    assert all(doc.vocab is copy.vocab for doc in copy.pipe(TEXTS))
    assert batches == [4]
