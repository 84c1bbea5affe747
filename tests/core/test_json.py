import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import nlpkit
from nlpkit.formats import _json, read_records

OBJECTS = [{"id": "007", "text": "Žaba\nskače.", "n": [1.5]}, {"id": 0, "text": "Da."}]
LINES = "\n".join(map(json.dumps, OBJECTS))


def read(path, content, text_field=None):
    path.write_text(content, "utf-8")
    return list(read_records([path], None, encoding=None, lang=None, text_field=text_field))


def objects(records):
    return [{**json.loads(record.fields), "text": record.text} for record in records]


@pytest.mark.parametrize(
    "content",
    [
        json.dumps(OBJECTS),
        json.dumps(OBJECTS, indent=2, ensure_ascii=False),
        json.dumps({"data": OBJECTS}),
        LINES,
        LINES.replace('"text"', '"Text"'),
    ],
)
def test_the_shapes_of_a_json_file(tmp_path, content):
    records = read(tmp_path / "a.json", content)
    assert objects(records) == OBJECTS
    assert [record.opens for record in records] == ["007", "0"]


@given(st.lists(st.fixed_dictionaries({"a": st.text(' a"\\ž😀'), "b": st.floats(-1e30, 1e30)})))
def test_values_are_the_same_wherever_the_chunks_end(items):
    scanner = _json._Scanner(iter(json.dumps(items, indent=1)), "a")
    assert scanner.take("[") and [item for _, item in scanner.items()] == items


@pytest.mark.parametrize("name", ["a.json", "a.jsonl"])
def test_text_field_names_the_key(tmp_path, name):
    content = LINES.replace('"text"', '"priča"')
    assert "--text-field" in read(tmp_path / name, content)[0].error
    assert objects(read(tmp_path / name, content, "priča")) == OBJECTS
    assert [doc.text for doc in nlpkit.read(tmp_path / name, text_field="priča")][1] == "Da."


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('["a",\n{"text": 1}]', "a.json:2: item 2: expected an object with a string"),
        ('["a",\n{"text": }]', "a.json:2: not valid JSON: Expecting value"),
        ('["a"\n"b"]', "a.json:2: not valid JSON: expected , or ]"),
        ('["a",\n', "a.json:2: not valid JSON"),
        ('["a",' + "[" * 100_000, "nests too deeply"),
    ],
    ids=range(5),
)
def test_a_defect_is_named_with_its_line(tmp_path, content, cause):
    first, second = read(tmp_path / "a.json", content)
    assert first.text == "a" and cause in second.error


def test_json_is_written_as_an_array_and_read_back(toy, cli, tmp_path):
    (tmp_path / "in.json").write_text(LINES)
    assert cli("run", toy, tmp_path / "in.json", "-o", tmp_path / "out.json").code == 0
    written = json.loads((tmp_path / "out.json").read_text("utf-8"))
    assert [(item["id"], item["text"]) for item in written] == [("007", "Žaba\nskače."), (0, "Da.")]
    assert cli("convert", tmp_path / "out.json").out == cli("run", toy, tmp_path / "in.json").out


def test_each_raw_object_is_a_document_and_annotated_ones_go_by_their_keys(tmp_path):
    raw = read(tmp_path / "a.jsonl", '{"text": "a"}\n{"text": "b"}')
    assert [record.opens for record in raw] == ["1", "2"]
    ours = {"nlpkit_format": 1, "text": "", "sentences": []}
    lines = [json.dumps({**keys, **ours}) for keys in ({"id": "a"}, {"id": "a"}, {"id": "b"}, {})]
    annotated = read(tmp_path / "a.jsonl", "\n".join(lines))
    assert [record.opens for record in annotated] == ["a", None, "b", None]
