import json
import re
from unittest import mock

import pytest
from hypothesis import given
from hypothesis import strategies as st

import nlpkit
from nlpkit.conllu import parse_sentences
from nlpkit.formats import _text


def rebuild(conllu):
    def gap(misc, key, default):
        found = re.search(rf"{key}=([^|]+)", misc)
        return found[1].replace(r"\s", " ").encode().decode("unicode_escape") if found else default

    tokens = [t for sentence in parse_sentences(conllu.split("\n")) for t in sentence.tokens()]
    return "".join(
        gap(t.misc, "SpacesBefore", "")
        + t.form
        + gap(t.misc, "SpacesAfter", "" if "SpaceAfter=No" in t.misc else " ")
        for t in tokens
    )[:-1]


@pytest.mark.parametrize("name", ["a.conllu", "a.conllu.gz", "a.jsonl", "a.jsonl.xz", "a.spacy"])
def test_annotation_survives_each_format(treebank, tmp_path, name):
    nlpkit.write(nlpkit.read(treebank), tmp_path / name)
    nlpkit.write(nlpkit.read(tmp_path / name), tmp_path / "back.conllu")
    assert (tmp_path / "back.conllu").read_bytes() == treebank.read_bytes()


def test_a_blank_line_ends_a_paragraph_and_a_line_break_does_not(tmp_path):
    (tmp_path / "a.txt").write_text("One two\nthree.\n \n\nFour.\n")
    assert [doc.text for doc in nlpkit.read(tmp_path / "a.txt")] == ["One two\nthree.", "Four."]


def test_the_text_can_be_rebuilt_from_misc(toy, cli):
    text = "\n A\tb \u2028 c.  D\ne \x07\n\n\nF g. \n\n h"
    assert rebuild(cli("run", toy, stdin=text).out) == text
    assert cli("run", toy, "--output-format", "text", stdin=text).out == text + "\n"


@given(st.text("ab. \n", max_size=120), st.integers(1, 30))
def test_passages_are_bounded_lossless_and_blind_to_chunking(text, size):
    with mock.patch.object(_text, "MAX_PASSAGE_CHARS", 25):
        whole = list(_text.passages([text], "f"))
        chunks = [text[start : start + size] for start in range(0, len(text), size)]
        assert list(_text.passages(chunks, "f")) == whole
    assert all(len(record.text) <= 25 for record in whole)
    if not re.search(r"\s{25}", text):
        assert "".join(record.text + (record.after or "") for record in whole) == text.rstrip()


def test_a_long_paragraph_is_cut_at_the_end_of_a_sentence():
    records = list(_text.passages(["See dr. Who on 3. May in the morning. " * 4000], "f"))
    assert len(records) > 1
    assert all(record.text.endswith("morning.") for record in records)


def test_lines_stay_sentences_and_keep_their_count(toy, cli):
    text = "One. Two.\n\n  \nThree\n"
    output = cli("run", toy, "--input-format", "lines", stdin=text).out
    sentences = list(parse_sentences(output.split("\n")))
    assert [(s.comment("sent_id"), s.heads.count(0)) for s in sentences] == [("1", 1), ("4", 1)]
    assert (
        cli("run", toy, "--input-format", "lines", "--output-format", "text", stdin=text).out
        == text
    )


def test_jsonl_keeps_the_users_keys(toy, cli):
    given = {"id": 7, "text": "Ana\u2028spava", "source": {"a": [1]}, "sentences": 3}
    formats = ("--input-format", "jsonl", "--output-format", "jsonl")
    (line,) = cli("run", toy, *formats, stdin=json.dumps(given)).out.splitlines()
    values = json.loads(line)
    assert [values[key] for key in ("id", "text", "source", "input_sentences")] == [*given.values()]
    rows = values["sentences"][0]["rows"]
    assert [(row["id"], row["form"], row["head"]) for row in rows] == [
        (1, "Ana", 0),
        (2, "spava", 1),
    ]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('{"text": ', "not one JSON object"),
        ('{"body": "a"}', "found the keys body"),
        ('{"text": "\\ud800"}', "surrogate"),
        ('{"text": "a", "nlpkit_format": 2}', "upgrade nlpkit"),
        ('{"text": "a", "nlpkit_format": 1, "sentences": [3]}', "must be a list of objects"),
    ],
)
def test_bad_jsonl_is_named_by_line(tmp_path, line, cause):
    (tmp_path / "a.jsonl").write_text('{"text": "a"}\n' + line)
    with pytest.raises(nlpkit.InputError, match=f"a.jsonl:2: .*{cause}"):
        list(nlpkit.read(tmp_path / "a.jsonl"))
    assert len(list(nlpkit.read(tmp_path / "a.jsonl", skip_invalid=True))) == 1


def test_a_damaged_docbin_says_so(tmp_path):
    (tmp_path / "a.spacy").write_text("text")
    with pytest.raises(nlpkit.InputError, match="not a DocBin"):
        list(nlpkit.read(tmp_path / "a.spacy"))


@pytest.mark.parametrize("name", ["text", "lines", "conllu", "jsonl", "docbin"])
@pytest.mark.parametrize("content", ["", " \n\t\n"])
def test_empty_input_gives_empty_output(toy, cli, name, content):
    result = cli("run", toy, "--input-format", name, stdin=content)
    assert (result.code, result.out) == (0, "")


def test_html_keeps_markup_as_text(toy, cli, tmp_path):
    bad = "<script>\"'&"
    path = tmp_path / "a.conllu"
    path.write_text(f"# sent_id = {bad}\n1" + f"\t{bad}" * 5 + f"\t0\t{bad}\t_\t{bad}={bad}\n")
    cli("evaluate", toy, path, "--html", tmp_path / "errors.html")
    pages = [
        cli("convert", path, "--output-format", "html").out,
        (tmp_path / "errors.html").read_text("utf-8"),
    ]
    for page in pages:
        assert "<script" not in page
        assert page.count("&lt;script&gt;&quot;&#x27;&amp;") >= 7


def test_html_decodes_msds_and_draws_each_arc(treebank, cli):
    page = cli("convert", treebank, "--lang", "hr", "--output-format", "html").out
    assert "Gender=<b>feminine</b>" in page
    assert re.search(r'class="edges" d="([^"]*)"', page)[1].count("M") == 5


def test_a_translation_is_written_with_its_source(toy, cli):
    toy.write_text('[nlp]\nlang="xx"\npipeline=["r"]\n[components.r]\nfactory="toy_reverser"')

    def written(name):
        return cli("run", toy, "--output-format", name, stdin="a b c\n\nd e\n").out

    assert written("text") == "c b a\n\ne d\n"
    first = json.loads(written("jsonl").splitlines()[0])["sentences"][0]
    assert [row["form"] for row in first["source"]["rows"]] == ["a", "b", "c"]
    assert first["links"] == [[0, 2], [1, 1], [2, 0]]
    assert re.search(r'class="links" d="([^"]*)"', written("html"))[1].count("M") == 3


def test_convert_keeps_even_cycles_and_forests(cli):
    text = "".join(
        "".join(f"{n}\tw\t_\t_\t_\t_\t{head}\tx\t_\t_\n" for n, head in enumerate(heads, 1)) + "\n"
        for heads in ("21", "00", "0_1", "032")
    )
    assert cli("convert", "--input-format", "conllu", stdin=text).out == text
    assert (
        cli("convert", "--input-format", "conllu", "--output-format", "html", stdin=text).code == 0
    )
