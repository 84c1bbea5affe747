"""Steps work on Passages, and a Doc is made only for what needs one."""

from contextlib import contextmanager
from functools import cache
from unittest import mock

import pytest
import spacy
from spacy.language import Language
from spacy.tokens import Doc, DocBin, Span, SpanGroup
from spacy.tokens._dict_proxies import SpanGroups
from spacy.training import Example

import nlpkit
from nlpkit import InputError, batch
from nlpkit._host import host
from nlpkit.component import Step
from nlpkit.conllu import parse_sentences
from nlpkit.docs import raw_doc
from nlpkit.formats import Record, render
from nlpkit.passage import Passage
from nlpkit.views import OutputText
from nlpkit_parse.tagger import TaggerComponent

TEXT = "Ana čita  knjigu.\tPas spava."
BUNDLED = [
    spec.name for spec in host().pipelines if "nlpkit " in host().pipelines.package(spec.name)
]
loaded = cache(nlpkit.load)


@Language.factory("test_shouter")
class Shouter(Step):
    """A stranger's step."""

    def annotate_passages(self, passages):
        for passage in passages:
            if "BOOM" in passage.text:
                raise ZeroDivisionError
            for sentence in passage.sentences:
                sentence.lemmas = [form.upper() for form in sentence.forms]
                sentence.comments.append("# loud = yes")
            passage.set_misc("Size", [str(len(word)) for word in passage.written])
            passage.set_layer(OutputText(passage.text.upper()))


@Language.component("test_on_docs")
def on_docs(doc):
    return doc


@contextmanager
def counted_docs():
    """Every Doc makes one of these."""
    with mock.patch.object(
        SpanGroups, "__init__", autospec=True, side_effect=SpanGroups.__init__
    ) as made:
        yield made


def run(nlp, tmp_path, text=TEXT, format="conllu", source="in.txt"):
    (tmp_path / source).write_text(text, "utf-8")
    with counted_docs() as made:
        batch.run(nlp, tmp_path / source, tmp_path / "out", output_format=format)
    return (tmp_path / "out").read_bytes(), made.call_count


@contextmanager
def extended(name, *factories):
    nlp = loaded(name)
    names = [f"added{number}" for number in range(len(factories))]
    for factory, own in zip(factories, names, strict=True):
        nlp.add_pipe(factory, own)
    yield nlp
    for own in names:
        nlp.remove_pipe(own)


@pytest.mark.parametrize("name", BUNDLED)
def test_no_pipeline_makes_a_doc_from_text_to_conllu(name, tmp_path):
    nlp = loaded(name) if name in ("hr", "hr-sl-mt", "zu-syllables") else nlpkit.load(name)
    written, docs = run(nlp, tmp_path, "Ana čita. ||| Umfana ufunda.")
    assert written.count(b"\t") > 40 and docs == 0


@pytest.mark.parametrize("name", ["hr", "zu-syllables"])
@pytest.mark.parametrize("format", ["conllu", "jsonl", "text", "lines", "html"])
def test_a_strangers_step_makes_no_doc_and_gives_what_it_does_on_one(name, format, tmp_path):
    with extended(name, "test_shouter") as nlp:
        direct, docs = run(nlp, tmp_path, format=format)
    with extended(name, "test_on_docs", "test_shouter", "test_on_docs") as nlp:
        through_docs, needed = run(nlp, tmp_path, format=format)
    assert direct == through_docs and (docs, needed) == (0, 1)
    assert format in ("lines", "html") or b"KNJIGU" in direct


def test_a_steps_comments_and_items_join_the_usual_ones(tmp_path):
    with extended("hr", "test_shouter") as nlp:
        first, _ = parse_sentences(run(nlp, tmp_path)[0].decode().split("\n"))
    assert first.comments == ["# sent_id = 1.1", "# text = Ana čita knjigu.", "# loud = yes"]
    assert first.misc[1:3] == [r"Size=4|SpacesAfter=\s\s", "Size=6|SpaceAfter=No"]


def test_conllu_needs_no_doc_either(tmp_path):
    parsed, _ = run(loaded("hr"), tmp_path)
    assert run(loaded("hr"), tmp_path, parsed.decode(), source="in.conllu") == (parsed, 0)


class Unchanged(TaggerComponent):
    pass


class Marking(TaggerComponent):
    def annotate(self, docs):
        super().annotate(docs)
        for doc in docs:
            doc[0].tag_ += "!"


@pytest.mark.parametrize(
    ("kind", "tag", "docs"), [(Unchanged, b"\tNpfsn\t", 0), (Marking, b"\tNpfsn!\t", 1)]
)
def test_a_subclass_gets_docs_only_if_it_asks_for_them(kind, tag, docs, tmp_path, monkeypatch):
    monkeypatch.setattr(loaded("hr").get_pipe("tagger"), "__class__", kind)
    written, made = run(loaded("hr"), tmp_path)
    assert tag in written and made == docs


@pytest.mark.parametrize("way", [nlpkit.load, spacy.load])
def test_pipe_makes_one_doc_a_text_however_it_was_loaded(way, tmp_path):
    nlpkit.save(loaded("hr"), tmp_path / "hr")
    nlp = way(tmp_path / "hr")
    with mock.patch("nlpkit.docs._from_doc._read") as read_back:
        docs = list(nlp.pipe([TEXT, "Da."]))
    assert [doc.to_json() for doc in docs] == [nlp(text).to_json() for text in (TEXT, "Da.")]
    assert not read_back.called
    assert "Ncfsa" in nlp.pipe_labels["tagger"] and "nsubj" in nlp.pipe_labels["parser"]


def annotated(doc):
    doc.ents, doc.cats = [Span(doc, 0, 1, "PER", kb_id="Q1")], {"news": 0.75}
    doc.spans["sc"] = SpanGroup(doc, name="sc", attrs={"by": "me"}, spans=[Span(doc, 0, 2, "X")])
    doc.user_data["year"] = 2020
    return doc


@pytest.mark.parametrize("name", ["hr", "tr", "zu-syllables"])
@pytest.mark.parametrize("raw", [False, True])
def test_a_docbin_keeps_all_that_it_held(name, raw, cli, tmp_path):
    nlp, text = spacy.blank("xx"), "Ana čita \n knjigu.  "
    doc = annotated(raw_doc(nlp.vocab, text) if raw else nlp(text))
    DocBin(docs=[doc], store_user_data=True).to_disk(tmp_path / "in.spacy")
    assert cli("run", name, tmp_path / "in.spacy", "-o", tmp_path / "out.spacy").code == 0
    [doc] = DocBin().from_disk(tmp_path / "out.spacy").get_docs(nlp.vocab)
    assert (doc.text, doc.cats, doc.user_data["year"]) == (text, {"news": 0.75}, 2020)
    assert [(ent.text, ent.label_, ent.kb_id_) for ent in doc.ents] == [("Ana", "PER", "Q1")]
    assert [span.text for span in doc.spans["sc"]] == ["Ana čita"]
    assert doc.spans["sc"].attrs == {"by": "me"} and "." in [token.text for token in doc]
    assert doc[0].dep_ or doc[0]._.pieces


def test_a_docbins_old_tags_and_tree_do_not_outlive_a_run(cli, tmp_path):
    nlpkit.write(loaded("hr")(TEXT), tmp_path / "in.spacy")
    for format, output in (("docbin", "out.spacy"), ("conllu", "out.conllu")):
        cli("run", "zu-syllables", tmp_path / "in.spacy", "-o", tmp_path / output)
        docs = list(nlpkit.read(tmp_path / output, format))
        assert not any(doc.has_annotation(name) for doc in docs for name in ("DEP", "TAG"))
        assert render(docs, "lines") == "Ana čita knjigu.\nPas spava.\n".encode()


def test_spacys_root_is_written_as_uds_and_a_treebanks_own_stays(cli, tmp_path):
    doc = Doc(spacy.blank("xx").vocab, ["Dogs", "bark"], heads=[1, 1], deps=["nsubj", "ROOT"])
    assert b"\t0\troot\t" in render([doc], "conllu")
    rows = "1\tHunde\t_\t_\t_\t_\t2\tsubj\t_\t_\n2\tgør\t_\t_\t_\t_\t0\tROOT\t_\t_\n\n"
    cli("convert", "--input-format", "conllu", "-o", tmp_path / "own.spacy", stdin=rows)
    assert cli("convert", tmp_path / "own.spacy").out == rows


def stored_and_read(doc):
    [copy] = (
        DocBin().from_bytes(DocBin(docs=[doc], store_user_data=True).to_bytes()).get_docs(doc.vocab)
    )
    return copy


@pytest.mark.parametrize("copy", [Doc.copy, stored_and_read])
def test_drafts_travel_with_a_copy_of_the_doc(copy):
    nlp = loaded("hr-sl-mt")
    earlier, later = nlp.pipe_names[:4], nlp.pipe_names[4:]
    doc = nlp(TEXT, disable=later)
    copied = copy(doc)
    doc._.drafts[0].words[0].form = "Eva"
    assert nlp(copied, disable=earlier).text == nlp(TEXT).text == "Ana bere  knjigo.\tPes spi."
    assert nlp(doc, disable=earlier).text.startswith("Eva bere")


def test_the_released_call_on_passages_still_gives_a_translation():
    nlp = loaded("hr-sl-mt")
    [passage] = batch.annotate(nlp, [Record(place="", text="Pas spava.")], disable=["generator"])
    nlp.get_pipe("generator").translate_passages([passage])
    assert (passage.text, passage.translation) == ("Pas spava.", [["Pes ", "spi", "."]])


@pytest.mark.parametrize("factories", [["test_shouter"], ["test_on_docs", "test_shouter"]])
def test_an_error_handler_gets_the_text_at_fault_and_the_rest_go_on(factories):
    seen, texts = [], [("Da.", 1), ("BOOM", 2), ("Ne.", 3)]
    with extended("hr", *factories) as nlp:
        with pytest.raises(ZeroDivisionError):
            list(nlp.pipe(texts, as_tuples=True))
        nlp.set_error_handler(lambda name, _, docs, error: seen.append((docs[0].text, type(error))))
        done = [(doc[0].lemma_, number) for doc, number in nlp.pipe(texts, as_tuples=True)]
        nlp.set_error_handler(spacy.util.raise_error)
    assert done == [("DA", 1), ("NE", 3)] and seen == [("BOOM", ZeroDivisionError)]


def test_evaluate_gives_spacys_measures():
    nlp = loaded("hr")
    gold = nlp("Ana čita novu knjigu.")
    gold[2].tag_ = gold[2].lemma_ = gold[2].dep_ = "other"
    scores = nlp.evaluate([Example(nlp.make_doc(gold.text), gold)])
    wanted = {"token_acc": 1, "sents_f": 1, "tag_acc": 0.8, "pos_acc": 1, "morph_acc": 1}
    wanted |= {"lemma_acc": 0.8, "dep_uas": 1, "dep_las": 0.75}
    assert {name: scores[name] for name in wanted} == pytest.approx(wanted)


def test_values_must_match_the_words():
    with pytest.raises(ValueError, match="Size: 1 values for 2 words"):
        Passage.from_text("a b").set_misc("Size", ["1"])


def test_a_record_with_an_error_is_refused():
    with pytest.raises(InputError, match="broken"):
        batch.annotate(loaded("hr"), [Record(place="here", error="here: broken")])
