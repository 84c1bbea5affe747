"""Each short cut gives what the long way does."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from spacy.language import Language

import nlpkit
from nlpkit.docs import Words
from nlpkit.sentence import Sentence
from nlpkit_parse import _atoms, _bilstm, lemmatizer
from nlpkit_parse._labeller import LABEL_GRAPH, Labeller
from nlpkit_parse.parser import Parser, parse_together
from nlpkit_parse.spelling import Spelling
from nlpkit_parse.tagger import form_featurizer

TEXTS = [
    "Dr. Ana Kos stiže 3. svibnja 2020. u 14:30.\n\nBez točke\n \n\nKraj (www.kos.hr)!",
    "",
    "\n\n",
    "Učenici će sutra čitati knjige u školi. " * 40,
    "Da",
]


@pytest.fixture(scope="module")
def nlp():
    return nlpkit.load("hr")


def test_texts_are_tokenised_together_as_alone(nlp):
    tokenizer = nlp.get_pipe("tokenizer").model
    together = tokenizer.tokenize_all(TEXTS)
    assert together == [tokenizer.tokenize(text) for text in TEXTS]
    assert [len(tokens.sentence_starts) for tokens in together] == [3, 0, 0, 40, 1]


def test_a_batch_run_writes_what_the_loaded_pipeline_does(nlp, cli, tmp_path):
    (tmp_path / "in.txt").write_text("\n\n".join(TEXTS), "utf-8")
    for name in ("text", "lines"):
        docs = nlp.pipe(nlpkit.read(tmp_path / "in.txt", name))
        nlpkit.write(docs, tmp_path / "out.conllu")
        written = cli("run", "hr", tmp_path / "in.txt", "--input-format", name).out
        assert written == (tmp_path / "out.conllu").read_text("utf-8")


def test_a_strangers_component_still_gets_lexeme_attributes(cli, tmp_path):
    @Language.component("lemma_is_shape")
    def lemma_is_shape(doc):
        for token in doc:
            token.lemma_ = f"{token.shape_}-{token.is_punct}"
        return doc

    (tmp_path / "my.cfg").write_text(
        '[nlp]\nextends = "hr"\npipeline = ["tokenizer", "own"]\n'
        '[components.own]\nfactory = "lemma_is_shape"\n'
    )
    written = cli("run", tmp_path / "my.cfg", stdin="Ana spava.").out
    assert "\tAna\tXxx-False\t" in written and "\t.\t.-True\t" in written


def test_int8_label_scores_are_close_to_the_float_ones(nlp):
    stored = nlp.get_pipe("tagger").stored
    files = {name: data for name, data in stored.files.items() if name != LABEL_GRAPH}
    assert files != stored.files
    featurize, words = form_featurizer(Spelling(**stored.settings["spelling"])), TEXTS[3].split()
    [(_, quick)], [(_, exact)] = (
        Labeller(model, featurize, "hr").scores([words[:7]])
        for model in (stored, replace(stored, files=files))
    )
    assert np.abs(quick - exact).max() < 0.02 * np.ptp(exact)
    assert np.array_equal(quick.argmax(axis=1), exact.argmax(axis=1))


def test_caches_that_overflow_change_nothing(nlp, monkeypatch):
    def analysis(pipeline):
        words = Words(pipeline(TEXTS[0] + " " + TEXTS[3][:80]))
        return words.forms, words.column("feats"), words.column("lemmas"), words.heads

    expected = analysis(nlp)
    monkeypatch.setattr(_bilstm, "_CACHED_TYPES", 8)
    monkeypatch.setattr(_bilstm, "_KEYS_AT_ONCE", 5)
    monkeypatch.setattr(lemmatizer, "_CACHED_WORDS", 3)
    assert analysis(nlpkit.load("hr")) == expected


def test_an_interrupted_batch_leaves_no_word_without_its_vector(nlp, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    fresh = nlpkit.load("hr")
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(_bilstm._Embedding, "_sum", interrupt)
        fresh(TEXTS[0])
    assert fresh(TEXTS[0]).to_json() == nlp(TEXTS[0]).to_json()


def test_an_ensemble_matches_its_labels_by_name(nlp):
    stored = nlp.get_pipe("parser").stored
    reversed_labels = Parser(stored, lang="hr")
    reversed_labels.labels = reversed_labels.labels[::-1]
    for name, array in reversed_labels._weights.items():
        if name.startswith(("label", "unseen")):
            reversed_labels._weights[name] = array[..., ::-1] * 2
    sentence = Sentence(["Ana", "čita", "novu", "knjigu", "."])
    nlp.get_pipe("tagger").model.tag([sentence])
    parse_together([Parser(stored, lang="hr"), reversed_labels], [sentence])
    assert sentence.deprels == ["nsubj", "root", "amod", "obj", "punct"]


def test_an_overlong_line_is_still_refused_by_name(cli):
    done = cli("run", "hr", "--input-format", "lines", stdin="Da.\n" + "riječ " * 2001)
    assert done.code == 1 and ":2: the sentence that begins 'riječ" in done.err


PIECES = [*"aZč7 .,-_:/@(«…\n\r\t\xa0\xad\u0301", "www.", "WWW.", "http://", "a@b.si"]


@settings(max_examples=500)
@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join))
def test_plain_text_is_cut_as_any_other(text):
    assert _atoms.find_atoms(text).texts == _atoms._ATOM.findall(text)


def test_each_character_is_cut_in_plain_text_as_in_any_other():
    for character in map(chr, range(0x2100)):
        text = f"a{character}{character}b 1{character}2 {character}."
        assert _atoms.find_atoms(text).texts == _atoms._ATOM.findall(text)
