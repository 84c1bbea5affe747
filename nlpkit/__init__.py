"""NLP pipelines for languages with rich morphology and little annotated data."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from nlpkit._errors import ConfigError, InputError, ModelError, NlpkitError, PluginError

if TYPE_CHECKING:
    from nlpkit._pipeline.language import blank
    from nlpkit._pipeline.loading import load
    from nlpkit._pipeline.saving import save
    from nlpkit.formats import read, write

__all__ = [
    "ConfigError",
    "InputError",
    "ModelError",
    "NlpkitError",
    "PluginError",
    "blank",
    "load",
    "read",
    "save",
    "write",
]

# These import spaCy, which `nlpkit --help` and the plugins' registration must not wait for.
_LAZY = {
    "blank": "nlpkit._pipeline.language",
    "load": "nlpkit._pipeline.loading",
    "save": "nlpkit._pipeline.saving",
    "read": "nlpkit.formats",
    "write": "nlpkit.formats",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _LAZY:
            raise AttributeError(f"module 'nlpkit' has no attribute '{name}'")
        return getattr(import_module(_LAZY[name]), name)

    def __dir__() -> list[str]:
        return __all__
