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
    "LearnerSpec",
    "MeasureSpec",
    "PipelineSpec",
    "SubwordSpec",
    "SuiteSpec",
    "hookimpl",
]

hookimpl = pluggy.HookimplMarker("nlpkit")
"""The decorator for a plugin's `register_*` functions, which each return a list of specs."""

_hookspec = pluggy.HookspecMarker("nlpkit")


@dataclass(frozen=True, kw_only=True)
class ComponentSpec:
    """A spaCy factory. `factory` is called as `(nlp, name, **settings)`.

    Annotations have spaCy's names: `token.pos`, `token.head`, `doc._.links`. The settings named in
    `paths` hold a path or a list of paths, which a config gives relative to its own folder.
    A component that has no PyTorch model inside thinc can set `needs_torch` to False. A command
    whose components all do so starts spaCy without torch; they may still import it for themselves.
    Set `needs_trust` if its settings or saved files can run code, as a command line or a pickle
    can. A saved folder that has such a component opens only if the user trusts it.
    `reads_lexemes` is accepted and has no effect: a run that needs no Doc makes no lexeme.
    """

    name: str
    factory: str
    summary: str
    requires: tuple[str, ...] = ()
    assigns: tuple[str, ...] = ()
    paths: tuple[str, ...] = ()
    reads_lexemes: bool = True
    needs_torch: bool = True
    needs_trust: bool = False


@dataclass(frozen=True, kw_only=True)
class PipelineSpec:
    """A `.cfg` file that `nlpkit.load` finds by name."""

    name: str
    config: Path
    summary: str


@dataclass(frozen=True, kw_only=True)
class FormatSpec:
    """A file format, with a reader, a writer or both.

    `reader(path, *, encoding, lang)` yields Sentences or `nlpkit.formats.Record`s.
    `writer(doc, number)` returns one Doc's part of the output, as text or bytes; Docs are numbered
    from 1. The parts are joined end to end, unless `assembler(parts)` yields the file's bytes.
    With `writes_passages` the writer is given a `nlpkit.docs.Passage`, and no Doc is made for it.

    `companion(path)` writes any files that go beside a finished output file. With
    `takes_text_field` the reader is also given `text_field`, the user's name for the text, or None.

    Where formats share an extension, `sniffer(head)` says whether a file that begins with the
    ASCII text `head` is in this one, and `suits(lang, sentences)` whether to write this one, given
    the language or None, and the first annotated sentences. A `fallback` gives way to any other
    reader or writer that has its name or extension.
    """

    name: str
    summary: str
    extensions: tuple[str, ...] = ()
    reader: str | None = None
    writer: str | None = None
    assembler: str | None = None
    writes_passages: bool = False
    companion: str | None = None
    takes_text_field: bool = False
    sniffer: str | None = None
    suits: str | None = None
    fallback: bool = False


@dataclass(frozen=True, kw_only=True)
class CommandSpec:
    """A subcommand of `nlpkit`. `function` is a typer command function or a `typer.Typer`."""

    name: str
    function: str
    summary: str


@dataclass(frozen=True, kw_only=True)
class SuiteSpec:
    """A suite for `nlpkit bench`. `function(run, **settings)` reports to a `nlpkit.bench.Run`."""

    name: str
    function: str
    summary: str


@dataclass(frozen=True, kw_only=True)
class MeasureSpec:
    """Further figures for `nlpkit evaluate`.

    `function(gold, system)` takes two lists of Sentences, whose tokens may differ, and returns
    percentages by name. It returns none for data that it does not apply to.
    """

    name: str
    function: str
    summary: str


@dataclass(frozen=True, kw_only=True)
class LearnerSpec:
    """A model that `nlpkit evaluate --folds` can cross-validate.

    `function(train, **settings)` learns from a list of Sentences. It returns a function from
    Sentences, which have their tags but no tree, to parsed ones.
    """

    name: str
    function: str
    summary: str


@dataclass(frozen=True, kw_only=True)
class SubwordSpec:
    """Units below the word, which files give a row each and a Doc keeps in its words' MISC.

    `fold(sentence)` joins the rows into words, and returns the same object if there are none.
    `unfold(sentence)` returns the rows with the index of each one's word, or None.
    `clear(sentence, keep_tags)` returns a folded sentence without what a pipeline is to predict.
    A pipeline whose components neither assign nor require `annotation` sees the rows as words.
    """

    name: str
    annotation: str
    fold: str
    unfold: str
    clear: str


@dataclass(frozen=True, kw_only=True)
class LanguageSpec:
    """Facts about how a language is written, which keep language names out of method plugins.

    `encodings` are its legacy code pages and `letters` the lower-case letters outside ASCII that
    tell them apart. Models read text through `transliteration`, and lower-case it with the
    exceptions in `lowercase`. `msd_table` describes its MULTEXT-East tags. Where sentences are
    split by rule, a full stop after one of `abbreviations` ends none. They are written without
    the stop, and one with a capital may follow a prefix.
    """

    name: str
    encodings: tuple[str, ...] = ()
    letters: str = ""
    transliteration: Mapping[str, str] = field(default_factory=dict)
    lowercase: Mapping[str, str] = field(default_factory=dict)
    msd_table: Path | None = None
    abbreviations: tuple[str, ...] = ()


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


@_hookspec
def register_measures() -> Iterable[MeasureSpec]:
    """Return the plugin's evaluation measures."""
    return ()


@_hookspec
def register_learners() -> Iterable[LearnerSpec]:
    """Return the plugin's models for cross-validation."""
    return ()


@_hookspec
def register_subwords() -> Iterable[SubwordSpec]:
    """Return the plugin's kinds of sub-word rows."""
    return ()
