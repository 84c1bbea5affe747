from hypothesis import example, given
from hypothesis import strategies as st

from nlpkit.metadata import as_comments, as_text, follow

AWKWARD = st.text(alphabet='a č"=\\n#\n\t\u2028:', max_size=6)


@given(st.dictionaries(AWKWARD, AWKWARD, max_size=4), AWKWARD.filter(bool))
@example({"title": '"Yes"', "a=b": '"a=b"', "": '""', '"a\\u003db"': '"a\\nb"'}, " 007 ")
def test_any_metadata_comes_back_from_its_comments(fields, name):
    metadata = {"id": name, **fields}
    lines = "\n".join(as_comments(metadata)).splitlines()
    assert follow({"earlier": "document"}, lines) == metadata


def test_ordinary_values_are_written_as_typed():
    fields = '{"code": "007", "id": "a1", "year": 2020, "tags": ["č"], "t": "\\"Da\\"", "x": null}'
    assert as_comments(as_text(fields)) == [
        "# newdoc id = a1",
        "# meta::code = 007",
        "# meta::year = 2020",
        '# meta::tags = ["č"]',
        '# meta::t = "Da"',
    ]


def test_metadata_lasts_until_the_next_document():
    first = follow({}, ["# newdoc id = a", "# newdoc genre = news", "# meta author = Ana"])
    assert first == {"id": "a", "genre": "news", "author": "Ana"}
    assert follow(first, ["# text = newdoc meta = 1", "# metaphor = yes"]) is first
    assert follow(first, ["# meta::author = Iva"]) == {**first, "author": "Iva"}
    assert follow(first, ["# newdoc"]) == {}
