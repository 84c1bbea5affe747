"""All that leans on spaCy's internals. CI runs this against its lowest and its newest release."""

import inspect
import pickle
import subprocess
import sys
from functools import cache

import pytest
import spacy
from hypothesis import given, settings
from hypothesis import strategies as st
from spacy.language import Language
from spacy.tokens import Doc, DocBin

import nlpkit
from nlpkit import _spacy_patches as patches
from nlpkit._pipeline.affixes import AffixRules
from nlpkit.docs import _extras, raw_doc
from nlpkit.hooks import ComponentSpec

QUICK_IMPORT = """
import sys
from nlpkit import _spacy_patches as patches
with patches.torch_hidden():
    patches.import_without_commands()
import spacy, thinc.compat
assert not thinc.compat.has_torch and "torch" not in sys.modules
assert "spacy.cli" not in sys.modules
assert spacy.info()["spacy_version"] == spacy.__version__ and spacy.cli.evaluate

import srsly
patches.remember_msgpack_hooks()
assert srsly.msgpack_encoders.get_all() is srsly.msgpack_encoders.get_all()
srsly.msgpack_encoders.register("sets", func=lambda x, chain=None: list(x) if x == {1} else x)
assert srsly.msgpack_loads(srsly.msgpack_dumps({1})) == [1]
"""


def test_spacy_imports_without_torch_and_finds_later_commands_and_hooks():
    subprocess.run([sys.executable, "-c", QUICK_IMPORT], check=True)


def test_a_factory_is_imported_only_when_it_is_used():
    found = []

    def factory(nlp, name, *, lemma: str = "x"):
        return lambda doc: [setattr(token, "lemma_", lemma) for token in doc] and doc

    spec = ComponentSpec(name="patched_factory", factory="", summary="")
    patches.register_lazy_factory(spec, lambda: found.append(1) or factory, factory)
    nlp = spacy.blank("xx")
    assert not found
    nlp.add_pipe("patched_factory", config={"lemma": "y"})
    assert nlp("a")[0].lemma_ == "y"


def test_our_pipe_knows_every_option_of_spacys():
    options = {"as_tuples", "batch_size", "disable", "component_cfg", "n_process"}
    assert inspect.signature(Language.pipe).parameters.keys() == {"self", "texts", *options}


def test_the_replaced_pipe_keeps_the_class_and_pickles():
    nlp = nlpkit.load("zu-syllables")
    copy = pickle.loads(pickle.dumps(nlp))
    assert "pipe" in vars(copy) and type(copy) is type(nlp)
    [doc] = copy.pipe(["Umfana"])
    assert doc.vocab is copy.vocab and doc[0]._.pieces == ["U", "m", "fa", "na"]


def test_a_new_doc_keeps_the_context_of_the_old():
    nlp = nlpkit.load("zu-syllables")
    [(doc, context)] = nlp.pipe([(raw_doc(nlp.vocab, "Umfana."), 7)], as_tuples=True)
    assert (len(doc), context) == (2, 7)


def test_our_keys_are_those_of_spacys_extensions():
    doc = Doc(spacy.blank("xx").vocab, words=["a", "b"])
    doc._.raw, doc._.origin, doc._.sentence_starts = "text", {"line": True}, [0]
    doc.user_data[_extras.token_key(2)] = {"deps": "0:root"}
    [doc] = (
        DocBin().from_bytes(DocBin(docs=[doc], store_user_data=True).to_bytes()).get_docs(doc.vocab)
    )
    keys = (_extras.RAW, _extras.ORIGIN, _extras.SENTENCE_STARTS)
    assert all(doc.user_data[key] for key in keys) and doc[1]._.conllu == {"deps": "0:root"}


@cache
def tokenizers(lang):
    tokenizer = nlpkit.blank(lang).tokenizer
    return tokenizer, AffixRules(tokenizer)


PIECES = [
    *" \n\t.,:;()'’\"-–/$%<3",
    *("  ", "...", "Ana", "km", "5", "1,5", "can't", "e.g.", "Mr.", ":)", ":-)", "(:", "°C"),
    *("www.a.si", "http://a.hr/b?c=1", "a@b.za", "EE. UU.", "z.B.", "dr.", "l'", "10am"),
]


@pytest.mark.parametrize("lang", ["zu", "en", "es", "sl"])
@settings(max_examples=300)
@given(text=st.lists(st.sampled_from(PIECES), max_size=9).map("".join))
def test_the_rules_cut_strings_as_spacy_cuts_docs(lang, text):
    tokenizer, rules = tokenizers(lang)
    assert [text[start:end] for start, end in rules(text)] == [t.text for t in tokenizer(text)]
