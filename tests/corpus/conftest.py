import json

import pytest

from nlpkit.formats._records import read_records


@pytest.fixture
def records(tmp_path):
    """`records("a.csv", content)` writes the file, unless it has no content, and reads it."""

    def read(name, content=None, *, lang="hr", text_field=None):
        path = tmp_path / name
        if content is not None:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return list(read_records([path], None, encoding=None, lang=lang, text_field=text_field))

    return read


@pytest.fixture
def documents(records):
    """As `records`, with each one's text and metadata. None may be an error."""

    def read(*arguments, **options):
        found = records(*arguments, **options)
        assert [record.error for record in found if record.error] == []
        return [(record.text, json.loads(record.fields or "{}")) for record in found]

    return read
