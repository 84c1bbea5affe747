"""What the installed plugins have registered. A wrong name is an error that lists the others."""

from pathlib import Path

from nlpkit._host import choices, host, resolve
from nlpkit.hooks import ComponentSpec, LanguageSpec, PipelineSpec, SuiteSpec

__all__ = [
    "choices",
    "component",
    "language",
    "languages",
    "pipeline",
    "pipeline_files",
    "resolve",
    "suites",
]


def component(name: str) -> ComponentSpec:
    return host().components[name]


def pipeline(name: str) -> PipelineSpec:
    return host().pipelines[name]


def pipeline_files(source: str | Path) -> list[Path]:
    """The files and folders behind a name, .cfg or saved folder, for `files.check_output`."""
    from nlpkit._pipeline.config import make_plan

    return make_plan(source).sources


def language(code: str) -> LanguageSpec:
    """How the language is written. One that no plugin describes gets a blank description."""
    return host().languages[code] if code in host().languages else LanguageSpec(name=code)


def languages() -> list[LanguageSpec]:
    return [language(spec.name) for spec in host().languages]


def suites() -> list[SuiteSpec]:
    return [host().suites[spec.name] for spec in host().suites]
