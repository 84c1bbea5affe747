"""NLP pipelines for languages with rich morphology and little annotated data."""

from nlpkit._errors import ConfigError, InputError, ModelError, NlpkitError, PluginError

__all__ = ["ConfigError", "InputError", "ModelError", "NlpkitError", "PluginError"]
