"""Metadata from each reader to each writer, and onto the Doc."""

import json

import lxml.html
import pytest
from spacy.tokens import DocBin

import nlpkit
from nlpkit import batch

FIELDS = {"author": "Ana <Kos> & sin", "box": "007"}
TEXT = "Pada kiša. Pas laje."
WORDS = "1\tPada" + "\t_" * 8 + "\n2\tkiša" + "\t_" * 8 + "\n\n"
COMMENTED = "# newdoc id = a\n# meta::author = Ana <Kos> & sin\n# meta::box = 007\n"
# Each has a document with FIELDS, in more than one record where it can, and then one without.
INPUTS = {
    "jsonl": json.dumps({**FIELDS, "text": TEXT}) + '\n{"text": "Kraj"}\n',
    "csv": f"author,box,text\nAna <Kos> & sin,007,{TEXT}\n,,Kraj\n",
    "conllu": f"{COMMENTED}{WORDS}{WORDS}# newdoc\n1\tKraj" + "\t_" * 8 + "\n\n",
    "vert": '<doc author="Ana &lt;Kos&gt; &amp; sin" box="007">\n<p>\n<s>\nPada\n</s>\n</p>\n'
    "<p>\n<s>\nkiša\n</s>\n</p>\n</doc>\n<doc>\n<s>\nKraj\n</s>\n</doc>\n",
}
OUTPUTS = ["conllu", "jsonl", "spacy", "conllup", "vert", "xml", "csv", "xlsx", "parquet"]


@pytest.fixture(scope="module")
def hr():
    return nlpkit.load("hr")


@pytest.fixture(params=INPUTS)
def source(request, tmp_path):
    path = tmp_path / f"in.{request.param}"
    path.write_text(INPUTS[request.param], "utf-8")
    return path


def assert_has_fields(docs):
    *first, last = ({key: doc._.document_metadata.get(key) for key in FIELDS} for doc in docs)
    assert first and all(fields == FIELDS for fields in first)
    assert not any(last.values())


@pytest.mark.parametrize("extension", OUTPUTS)
def test_metadata_reaches_every_format_and_no_other_document(source, extension, hr):
    output = source.with_name(f"out.{extension}")
    batch.run(hr, source, output)
    assert_has_fields(nlpkit.read(output))
    # Once more, to see that no border is doubled or lost.
    batch.run(None, output, again := source.with_name("again.conllu"))
    assert_has_fields(nlpkit.read(again))
    assert again.read_text("utf-8").count("# newdoc") == 2


def test_metadata_stays_on_a_doc_through_a_pipeline(source, hr):
    assert_has_fields(hr.pipe(nlpkit.read(source, vocab=hr.vocab)))


def test_the_page_shows_metadata_once_and_as_text(source, hr):
    batch.run(hr, source, page := source.with_name("out.html"))
    heading = lxml.html.fromstring(page.read_bytes()).xpath("//header")[0].text_content()
    assert heading.endswith("author: Ana <Kos> & sin · box: 007")
    assert page.read_text("utf-8").count("007") == 1


def test_blank_lines_open_paragraphs_in_a_document_but_not_in_plain_text(hr, tmp_path):
    def borders(name, text):
        (tmp_path / name).write_text(text, "utf-8")
        batch.run(hr, tmp_path / name, tmp_path / "out.conllu")
        lines = (tmp_path / "out.conllu").read_text("utf-8").splitlines()
        return [line[2:] for line in lines if line.startswith(("# new", "# sent_id"))]

    text = f"{TEXT}\n\nKraj."
    assert borders("in.jsonl", json.dumps({"id": 7, "text": text})) == [
        *("newdoc id = 7", "newpar", "sent_id = 1.1", "sent_id = 1.2", "newpar", "sent_id = 1.3")
    ]
    assert borders("in.txt", text) == ["sent_id = 1.1", "sent_id = 1.2", "sent_id = 2.1"]


def test_metadata_from_comments_is_not_written_twice(tmp_path):
    (source := tmp_path / "in.conllu").write_text(INPUTS["conllu"], "utf-8")
    for name in ("out.conllu", "out.jsonl", "out.spacy"):
        batch.run(None, source, tmp_path / name)
    assert (tmp_path / "out.conllu").read_bytes() == source.read_bytes()
    assert (tmp_path / "out.jsonl").read_text("utf-8").count("007") == 1
    stored = DocBin(store_user_data=True).from_disk(tmp_path / "out.spacy")
    assert b"".join(stored.user_data).count(b"007") == 1


def test_metadata_can_be_set_on_docs(hr, tmp_path):
    (tmp_path / "in.conllu").write_text(INPUTS["conllu"], "utf-8")
    docs = [*nlpkit.read(tmp_path / "in.conllu"), hr("Pas laje.")]
    with pytest.raises(TypeError):
        docs[0]._.document_metadata["genre"] = "news"
    for doc in docs:
        own = {key: value for key, value in doc._.document_metadata.items() if key != "box"}
        doc._.document_metadata = {**own, "year": 2020}
    nlpkit.write(docs, tmp_path / "out.conllu")
    assert [dict(doc._.document_metadata) for doc in nlpkit.read(tmp_path / "out.conllu")] == [
        *[{"id": "a", "author": FIELDS["author"], "year": "2020"}] * 2,
        *[{"year": "2020"}] * 2,
    ]
    assert (tmp_path / "out.conllu").read_text("utf-8").count("# newdoc") == 3


def test_docs_picked_from_a_document_keep_its_metadata_in_a_docbin(tmp_path):
    (tmp_path / "in.vert").write_text(INPUTS["vert"], "utf-8")
    nlpkit.write(list(nlpkit.read(tmp_path / "in.vert"))[1:], tmp_path / "part.spacy")
    batch.run(None, tmp_path / "part.spacy", tmp_path / "out.conllu")
    assert_has_fields(nlpkit.read(tmp_path / "out.conllu"))
