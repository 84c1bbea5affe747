"""Rules for the code as a whole. Those for its layers are contracts in pyproject.toml."""

import re
import subprocess
import sys
import tomllib
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

import grimp

ROOT = Path(__file__).parent.parent
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
PACKAGES = [Path(p).name for p in PROJECT["tool"]["hatch"]["build"]["targets"]["wheel"]["packages"]]
IMPORT = re.compile(r"^from (nlpkit[\w.]*) import ([\w, ]+|\([^)]*\))", re.MULTILINE)


def import_circle(*packages):
    """Imports inside functions count, and so do those for type checking."""
    graph = grimp.build_graph(*packages, cache_dir=None)
    imports = {name: graph.find_modules_directly_imported_by(name) for name in graph.modules}
    try:
        TopologicalSorter({name: imports[name] - {name} for name in imports}).prepare()
    except CycleError as error:
        return error.args[1]
    return []


def test_imports_run_one_way(monkeypatch):
    monkeypatch.syspath_prepend(ROOT)
    monkeypatch.syspath_prepend(ROOT / "benchmarks")
    assert import_circle(*PACKAGES, "corpora", "studies") == []


def test_a_circle_through_a_late_import_is_found(tmp_path, monkeypatch):
    (tmp_path / "circular").mkdir()
    (tmp_path / "circular/__init__.py").touch()
    (tmp_path / "circular/first.py").write_text("import circular.second")
    (tmp_path / "circular/second.py").write_text("def late():\n    from circular import first")
    monkeypatch.syspath_prepend(tmp_path)
    assert set(import_circle("circular")) == {"circular.first", "circular.second"}


def test_the_contract_on_plugins_names_every_private_module_of_the_core():
    [contract] = [
        c for c in PROJECT["tool"]["importlinter"]["contracts"] if c["type"] == "forbidden"
    ]
    private = {f"nlpkit.{path.stem}" for path in ROOT.glob("nlpkit/_[a-z]*")}
    assert private - set(contract["forbidden_modules"]) == set()
    assert set(contract["source_modules"]) == set(PACKAGES) - {"nlpkit"}


def test_public_names_are_listed_and_documented_and_the_reference_is_current():
    command = [sys.executable, ROOT / "docs/make_api.py", "--check"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr


def test_the_manual_and_the_template_teach_no_name_that_is_not_for_new_code():
    rest = (ROOT / "docs/api.md").read_text("utf-8").partition("## Not for new code")[2]
    rows = [re.findall(r"`([\w.]+)`", row) for row in rest.splitlines() if row.startswith("| `")]
    discouraged = {f"{module}.{name}" for module, *names in rows for name in names}
    assert "nlpkit_parse.trees.best_trees" in discouraged

    taught = []
    for file in [ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("nlpkit/_cli/**/*.in")]:
        text = "" if file.name in ("api.md", "architecture.md") else file.read_text("utf-8")
        paths = re.findall(r"nlpkit\w*(?:\.\w+)+", text)
        for module, names in IMPORT.findall(text):
            paths += [f"{module}.{name}" for name in re.findall(r"\w+", names)]
        taught += [f"{file.name}: {path}" for path in paths if path in discouraged]
    assert taught == []


def test_no_extra_for_users_replaces_their_torch_or_names_the_other_nlpkit():
    for extra, requirements in PROJECT["project"]["optional-dependencies"].items():
        assert not any(line.startswith("nlpkit") for line in requirements), extra
        assert extra == "test" or not any("==" in line for line in requirements), extra
