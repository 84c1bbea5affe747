import json
import shutil
from importlib.metadata import version
from pathlib import Path

import pytest
import spacy
from packaging.requirements import Requirement
from spacy.cli.package import get_meta

import nlpkit


def packaged_requirements(folder):
    """What `spacy package` gives to setup.py."""
    meta = get_meta(folder, json.loads((folder / "meta.json").read_text("utf-8")))
    return [Requirement(line) for line in meta["requirements"]]


@pytest.mark.parametrize("saved_by", ["nlpkit", "spacy", "the last release"])
def test_spacy_package_requires_our_nlpkit_and_not_the_one_on_pypi(saved_by, tmp_path):
    folder = tmp_path / "saved"
    if saved_by == "nlpkit":
        nlpkit.save(nlpkit.load("zu-syllables"), folder)
    elif saved_by == "spacy":
        nlp = spacy.blank("xx")
        nlp.add_pipe("nlpkit_syllabifier")
        nlp.to_disk(folder)
    else:
        shutil.copytree(Path(__file__).parents[1] / "released/stored/parse-2", folder)
    [requirement] = packaged_requirements(folder)
    assert requirement.name == "nlpkit" and version("nlpkit") in requirement.specifier
    assert not any(f"0.{minor}" in requirement.specifier for minor in range(2, 36))


def test_a_plugins_package_is_required_too(toy, toy_site, monkeypatch):
    monkeypatch.syspath_prepend(toy_site)
    nlp = spacy.blank("xx")
    nlp.meta["requirements"] = ["nlpkit @ git+https://example.org/nlpkit"]
    nlp.add_pipe("toy_tagger")
    assert nlp.meta["requirements"] == [
        "nlpkit @ git+https://example.org/nlpkit",
        "toy>=1.0,<1.1.0",
    ]
