"""What the installed plugins have registered. A wrong name is an error that lists the others."""

from pathlib import Path

from nlpkit._host import choices, host, resolve
from nlpkit.hooks import ComponentSpec, FormatSpec, LanguageSpec, PipelineSpec, SuiteSpec

__all__ = [
    "check_untrusted",
    "choices",
    "component",
    "formats",
    "language",
    "languages",
    "pipeline",
    "pipeline_files",
    "resolve",
    "suites",
]


def component(name: str) -> ComponentSpec:
    """The spec of the component whose factory has this name."""
    return host().components[name]


def pipeline(name: str) -> PipelineSpec:
    """The spec of the ready-made pipeline of this name."""
    return host().pipelines[name]


def pipeline_files(source: str | Path) -> list[Path]:
    """The files and folders behind a name, .cfg or saved folder, for `files.check_output`."""
    from nlpkit._pipeline.config import outline

    return outline(source).sources


def check_untrusted(source: str | Path) -> None:
    """Raise ModelError if this pipeline, which a saved model names, could run code."""
    from nlpkit._pipeline.config import TRUST, make_plan

    make_plan(source, {TRUST: False})


def formats() -> list[FormatSpec]:
    """The installed file formats, in order of name. A reader and a writer may share a name."""
    return [spec for _, spec in host().formats.claims()]


def language(code: str) -> LanguageSpec:
    """How the language is written. One that no plugin describes gets a blank description."""
    return host().languages[code] if code in host().languages else LanguageSpec(name=code)


def languages() -> list[LanguageSpec]:
    """The languages that plugins describe, in order of code."""
    return [language(spec.name) for spec in host().languages]


def suites() -> list[SuiteSpec]:
    """The benchmark suites, in order of name."""
    return [host().suites[spec.name] for spec in host().suites]
