"""The bundled pipelines write what the last release wrote."""

import pytest

import nlpkit
from nlpkit import batch

from .samples import INPUTS, LANGUAGE_OF, OUTPUTS, formats


@pytest.mark.parametrize("name", LANGUAGE_OF)
def test_a_pipeline_writes_the_released_bytes_in_each_text_format(name, tmp_path):
    nlp = nlpkit.load(name)
    for kind in formats(name):
        batch.run(nlp, INPUTS / f"{LANGUAGE_OF[name]}.txt", tmp_path / kind, output_format=kind)
        written, released = (
            (tmp_path / kind).read_bytes(),
            (OUTPUTS / f"{name}.{kind}").read_bytes(),
        )
        assert written.decode() == released.decode(), kind
