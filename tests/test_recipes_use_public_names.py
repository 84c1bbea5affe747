"""Whatever a recipe or a study does, a user's own script can do."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
SCRIPTS = sorted([*ROOT.glob("corpora/recipes/**/*.py"), *ROOT.glob("benchmarks/studies/*.py")])


def source_of(module):
    stems = [ROOT / home / module.replace(".", "/") for home in ("", "components", "benchmarks")]
    paths = [path for stem in stems for path in (stem.with_suffix(".py"), stem / "__init__.py")]
    return next(filter(Path.is_file, paths), None)


def is_public(name):
    if any(part.startswith("_") for part in name.split(".")):
        return False
    if source_of(name):
        return True
    module, _, member = name.rpartition(".")
    return any(
        member in ast.literal_eval(node.value)
        for node in ast.parse(source_of(module).read_bytes()).body
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__"
    )


def imported(script):
    for node in ast.walk(ast.parse(script.read_bytes())):
        if isinstance(node, ast.Import | ast.ImportFrom):
            prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            yield from (prefix + alias.name for alias in node.names)


@pytest.mark.parametrize(
    ("name", "public"),
    [
        ("nlpkit.files", True),
        ("nlpkit_align.Aligner", True),
        ("nlpkit_align._aligner.Aligner", False),
        ("nlpkit_translate.cognates.EM_ROUNDS", False),
    ],
)
def test_a_public_name_is_in_the_all_of_a_public_module(name, public):
    assert is_public(name) == public


def test_recipes_and_studies_import_only_public_names():
    ours = {(s.name, name) for s in SCRIPTS for name in imported(s) if name.startswith("nlpkit")}
    assert ours
    assert sorted(use for use in ours if not is_public(use[1])) == []
