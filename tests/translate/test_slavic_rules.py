"""Each bundled rule, on words other than those of its example. Tags are given, not predicted."""

import re
from functools import cache
from pathlib import Path

import pytest

import nlpkit
import nlpkit_slavic.translation
from nlpkit.docs import to_doc

RULES = Path(nlpkit_slavic.translation.__file__).parent / "rules"
CASES = [
    pytest.param(path.stem, *[*row, ""][:4], id=f"{path.stem}:{row[0]}")
    for path in sorted((Path(__file__).parent / "cases").glob("*.tsv"))
    for row in (line.split("\t") for line in path.read_text("utf-8").splitlines()[1:])
]


@cache
def load(name):
    return nlpkit.load(name, {"lexicon.trace": True}, keep="tags")


@pytest.mark.parametrize(("pipeline", "rule", "expected", "source", "entry"), CASES)
def test_rule(words, tmp_path, pipeline, rule, expected, source, entry):
    nlp = load(pipeline)
    if entry:  # It gives the rule something to correct, where the default is right already.
        (tmp_path / "my.lex").write_text(entry, encoding="utf-8")
        settings = {"lexicon.trace": True, "lexicon.user_lexicons": str(tmp_path / "my.lex")}
        nlp = nlpkit.load(pipeline, settings, keep="tags")
    doc = nlp(to_doc(nlp.vocab, [words(source)]))
    assert doc.text == expected
    assert any(f"({rule}, " in line for line in doc._.trace)


@pytest.mark.parametrize(
    ("files", "pipelines"),
    [
        (["hr-sl", "agreement", "sl-spelling"], ["hr-sl-mt"]),
        (["sl-hr", "hr-spelling", "bs-sr-spelling", "sr-spelling"], ["sl-hr-mt", "sl-sr-mt"]),
    ],
)
def test_every_rule_has_a_case(files, pipelines):
    text = "".join((RULES / f"{name}.rules").read_text("utf-8") for name in files)
    names = set(re.findall(r"^(?:select|transfer|spell) (\S+)", text, re.MULTILINE))
    assert len(names) > 40
    assert names - {case.values[1] for case in CASES if case.values[0] in pipelines} == set()
