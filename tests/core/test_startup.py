"""Commands import spaCy without the parts that their pipeline does not need."""

import subprocess
import sys
from importlib.util import find_spec

import pytest

needs_torch = pytest.mark.skipif(not find_spec("torch"), reason="needs the extra 'train'")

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


@needs_torch
@pytest.mark.parametrize(
    "option", [("--pipeline", "en-zu-align"), ("--target-units", "zu-syllables")]
)
def test_align_starts_our_pipelines_without_torch(option):
    assert not thinc_has_torch("align", "-", *option)


@needs_torch
def test_a_saved_aligner_starts_its_pipeline_without_torch(tmp_path):
    thinc_has_torch("align", "-", "--target-units", "zu-syllables", "--save", tmp_path / "saved")
    assert not thinc_has_torch("align", "-", "--model", tmp_path / "saved")


@needs_torch
@pytest.mark.parametrize("command", ["run", "translate"])
def test_a_foreign_component_finds_torch_in_thinc(command, tmp_path):
    (tmp_path / "foreign.cfg").write_text(FOREIGN)
    assert thinc_has_torch(command, tmp_path / "foreign.cfg")


@pytest.mark.parametrize(
    "use",
    [
        "assert spacy.info()['spacy_version'] == spacy.__version__",
        "assert callable(spacy.cli.download) and spacy.cli.info.__module__ == 'spacy.cli.info'",
        "from spacy.cli.info import info_model",
    ],
)
def test_the_command_line_of_spacy_waits_for_its_first_use(use):
    lines = [
        "import sys, nlpkit.startup",
        "nlpkit.startup.import_spacy()",
        "import spacy",
        "nlpkit.load('zu-syllables')('Sawubona.')",
        "assert not hasattr(spacy, 'clip') and 'spacy.cli' not in sys.modules",
        use,
    ]
    subprocess.run([sys.executable, "-c", "\n".join(lines)], check=True)


@pytest.mark.parametrize("enabled", [True, False])
def test_a_batch_run_leaves_the_collector_on_or_off_as_it_was(tmp_path, enabled):
    (tmp_path / "in.txt").write_text("Sawubona.")
    lines = [
        "import gc, nlpkit.batch, nlpkit.startup",
        "nlpkit.startup.import_spacy()",
        "" if enabled else "gc.disable()",
        "nlpkit.batch.run('zu-syllables', 'in.txt', 'out.conllu')",
        f"assert gc.isenabled() is {enabled}",
    ]
    subprocess.run([sys.executable, "-c", "\n".join(lines)], check=True, cwd=tmp_path)


@needs_torch
def test_a_plugin_that_declares_nothing_can_wrap_torch_in_thinc(processes, toy):
    toy.write_text(toy.read_text().replace("toy_tagger", "toy_torch_tagger"))
    process = processes.start("run", toy, stdin=subprocess.PIPE)
    output, errors = process.communicate("Ana")
    assert "\tAna\t_\tPROPN\t" in output, errors


def test_a_program_that_froze_its_objects_is_not_taken_for_ours(tmp_path):
    (tmp_path / "in.txt").write_text("Ana spava.")
    lines = [
        "import gc, sys, nlpkit.batch",
        "sys.modules['torch'] = None",
        "gc.freeze()",
        "threshold, frozen = gc.get_threshold(), gc.get_freeze_count()",
        "nlpkit.batch.run('hr', 'in.txt', 'out.conllu')",
        "assert gc.get_threshold() == threshold and gc.get_freeze_count() <= frozen",
    ]
    subprocess.run([sys.executable, "-c", "\n".join(lines)], check=True, cwd=tmp_path)
