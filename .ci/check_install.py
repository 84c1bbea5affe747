"""Check an installed nlpkit from outside the checkout: it must do its jobs without torch."""

import subprocess
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

import nlpkit
from nlpkit.conllu import parse_sentences

TEXT = "Vlada načrtuje odprtje informativne pisarne."


def command(*arguments: str) -> str:
    program = Path(sys.executable).with_name("nlpkit")
    return subprocess.check_output([program, *arguments], input=TEXT, encoding="utf-8")


assert find_spec("torch") is None, "torch came with the plain install"
assert Path(nlpkit.__file__).is_relative_to(sys.prefix), "nlpkit was imported from a checkout"

(sentence,) = parse_sentences(command("run", "hr-sl-transfer").split("\n"))
assert sentence.text == TEXT and sentence.heads[:3] == [2, 0, 2], sentence

for line in command("pipelines").splitlines():
    name = line.split()[0]
    text = f"{TEXT} ||| {TEXT}" if name.endswith("-align") else TEXT
    assert len(nlpkit.load(name)(text)), name

for line in command("--help").partition("Commands:\n")[2].partition("\n\n")[0].splitlines():
    assert "Usage:" in command(line.split()[0], "--help"), line

# These read data files from the package.
assert "<svg" in command("run", "hr-sl-transfer", "--output-format", "html")
assert "ud-hr-set" in command("corpora")
with tempfile.TemporaryDirectory() as folder:
    command("new-plugin", "my-plugin", "-o", folder)
    assert Path(folder, "pyproject.toml").is_file()
