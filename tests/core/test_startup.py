"""Commands hide torch from thinc, unless a pipeline has a component that may need it there."""

import subprocess
import sys
from importlib.util import find_spec

import pytest

pytestmark = pytest.mark.skipif(not find_spec("torch"), reason="needs the extra 'train'")

SCRIPT = """
import sys
from nlpkit._cli import run_command
assert run_command(sys.argv[1:]) == 0
print(sys.modules["thinc.compat"].has_torch)
"""
FOREIGN = """
[nlp]
lang = "hr"
pipeline = ["sentencizer"]

[components.sentencizer]
factory = "sentencizer"
"""


def thinc_has_torch(*arguments):
    printed = subprocess.check_output(
        [sys.executable, "-c", SCRIPT, *map(str, arguments)],
        input="The child reads. ||| Ingane iyafunda.\n",
        text=True,
    )
    return {"True": True, "False": False}[printed.split()[-1]]


@pytest.mark.parametrize(
    "option", [("--pipeline", "en-zu-align"), ("--target-units", "zu-syllables")]
)
def test_align_starts_our_pipelines_without_torch(option):
    assert not thinc_has_torch("align", "-", *option)


@pytest.mark.parametrize("command", ["run", "translate"])
def test_a_foreign_component_finds_torch_in_thinc(command, tmp_path):
    (tmp_path / "foreign.cfg").write_text(FOREIGN)
    assert thinc_has_torch(command, tmp_path / "foreign.cfg")
