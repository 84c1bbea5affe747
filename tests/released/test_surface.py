"""A program written against the last release keeps working."""

import json
import sys
from typing import Annotated

import pytest
import typer

from . import surface

RELEASED = json.loads(surface.SNAPSHOT.read_text("utf-8"))
# Differences on which no program can fail, each with its reason.
HARMLESS = {
    # It inherits `pipe` now, and a result never depends on the batch.
    "nlpkit_translate.apertium.component:Apertium: pipe: the default of batch_size was 200 and is "
    "1000",
}


def test_released_python_names_still_take_the_same_calls():
    found = surface.python_breaks(RELEASED["python"], *surface.packages())
    assert [fault for fault in found if fault not in HARMLESS] == []


def test_released_commands_flags_settings_and_registered_names_remain():
    assert surface.breaks(RELEASED["registered"], surface.describe_registered()) == []


BEFORE = """
def cut(text, size=1, *, lang="hr"): ...
class Base:
    def run(self, docs): ...
class Tool(Base):
    def __init__(self, name):
        self.name = name
"""


@pytest.fixture
def breaks_after(tmp_path, monkeypatch):
    """The breaks of a package whose modules become the given ones."""

    def install(version, modules):
        for name in [name for name in sys.modules if name.partition(".")[0] == "toy_release"]:
            monkeypatch.delitem(sys.modules, name)
        (tmp_path / version / "toy_release").mkdir(parents=True)
        for name, text in {"__init__": "", **modules}.items():
            (tmp_path / version / "toy_release" / f"{name}.py").write_text(text)
        monkeypatch.syspath_prepend(tmp_path / version)
        surface.sources.cache_clear()

    def compare(**modules):
        install("before", {"tools": BEFORE})
        released = surface.describe_python("toy_release")
        install("after", modules)
        return surface.python_breaks(released, "toy_release")

    return compare


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("def cut", "def split", "cut is gone"),
        ("size=1", "length=1", "cut: size is gone"),
        ("size=1", "size", "cut: size is now required"),
        ("size=1", "size=2", "cut: the default of size was 1 and is 2"),
        ("size=1, *", "*, size=1", "cut: size is no longer in position 2"),
        ("*, lang", "*, mode, lang", "cut: mode is new and required"),
        ("Tool(Base)", "Tool", "Tool: run is gone"),
        ("self, docs", "self, passages", "Tool: run: docs is gone"),
        ("self.name", "self._name", "Tool: name is gone"),
    ],
)
def test_a_break_is_found(breaks_after, old, new, fault):
    assert f"toy_release.tools:{fault}" in breaks_after(tools=BEFORE.replace(old, new))


def test_a_lost_module_is_found(breaks_after):
    assert "toy_release.tools is gone" in breaks_after(_tools=BEFORE)


def test_moved_renamed_and_extended_names_are_no_break(breaks_after):
    moved = BEFORE.replace("def cut", "def split").replace("*, lang", "*, mode=None, lang")
    aliases = "from toy_release._moved import Base, Tool, split\ncut = split\n__all__ = []"
    assert breaks_after(_moved=moved, tools=aliases) == []


def test_a_lost_flag_is_found():
    def before(path: str, output: Annotated[str, typer.Option("--output", "-o")] = "-"): ...
    def after(file: str, output: str = "-", quiet: bool = False): ...

    def describe(function):
        app = typer.Typer(add_completion=False)
        app.command()(function)
        return dict(surface.describe_command("run", typer.main.get_command(app)))

    assert surface.breaks(describe(before), describe(after)) == ["run: -o VALUE is gone"]
