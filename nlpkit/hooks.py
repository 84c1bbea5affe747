"""What a plugin can register.

A plugin is a module named in the `nlpkit` entry-point group. Its hooks return small descriptions
that point at code as `"module:name"`, so that nothing heavy is imported before it is used.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

import pluggy

__all__ = [
    "CommandSpec",
    "ComponentSpec",
    "FormatSpec",
    "LanguageSpec",
    "PipelineSpec",
    "SuiteSpec",
    "hookimpl",
]

hookimpl = pluggy.HookimplMarker("nlpkit")
_hookspec = pluggy.HookspecMarker("nlpkit")


@dataclass(frozen=True, kw_only=True)
class ComponentSpec:
    """A spaCy factory. `factory` is called as `(nlp, name, **settings)`.

    Annotations have spaCy's names: `token.pos`, `token.head`, `doc._.links`. The settings named in
    `paths` hold a path or a list of paths, which a config gives relative to its own folder.
    """

    name: str
    factory: str
    summary: str
    requires: tuple[str, ...] = ()
    assigns: tuple[str, ...] = ()
    paths: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class PipelineSpec:
    """A `.cfg` file that `nlpkit.load` finds by name."""

    name: str
    config: Path
    summary: str


@dataclass(frozen=True, kw_only=True)
class FormatSpec:
    """A file format, with a reader, a writer or both."""

    name: str
    summary: str
    extensions: tuple[str, ...] = ()
    reader: str | None = None
    writer: str | None = None


@dataclass(frozen=True, kw_only=True)
class CommandSpec:
    """A subcommand of `nlpkit`. `function` is a typer command function or a `typer.Typer`."""

    name: str
    function: str
    summary: str


@dataclass(frozen=True, kw_only=True)
class SuiteSpec:
    """A benchmark suite."""

    name: str
    function: str
    summary: str


@dataclass(frozen=True, kw_only=True)
class LanguageSpec:
    """Facts about how a language is written, which keep language names out of method plugins.

    `encodings` are its legacy code pages and `letters` the lower-case letters outside ASCII that
    tell them apart. Models read text through `transliteration`, and lower-case it with the
    exceptions in `lowercase`. `msd_table` describes its MULTEXT-East tags.
    """

    name: str
    encodings: tuple[str, ...] = ()
    letters: str = ""
    transliteration: Mapping[str, str] = field(default_factory=dict)
    lowercase: Mapping[str, str] = field(default_factory=dict)
    msd_table: Path | None = None


@_hookspec
def register_components() -> Iterable[ComponentSpec]:
    """Return the plugin's pipeline components."""
    return ()


@_hookspec
def register_pipelines() -> Iterable[PipelineSpec]:
    """Return the plugin's ready-made pipelines."""
    return ()


@_hookspec
def register_formats() -> Iterable[FormatSpec]:
    """Return the plugin's file formats."""
    return ()


@_hookspec
def register_commands() -> Iterable[CommandSpec]:
    """Return the plugin's subcommands."""
    return ()


@_hookspec
def register_suites() -> Iterable[SuiteSpec]:
    """Return the plugin's benchmark suites."""
    return ()


@_hookspec
def register_languages() -> Iterable[LanguageSpec]:
    """Return the languages that the plugin describes."""
    return ()
