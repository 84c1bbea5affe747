"""Rules for the code as a whole. Those for its layers are contracts in pyproject.toml."""

import tomllib
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

import grimp

ROOT = Path(__file__).parent.parent
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
PACKAGES = [Path(p).name for p in PROJECT["tool"]["hatch"]["build"]["targets"]["wheel"]["packages"]]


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
