"""Languages that spaCy has no class for, and spaCy's tokenizer where it may not be needed."""

from typing import Any

from confection import Config
from spacy.language import Language
from spacy.tokens import Doc
from spacy.util import get_lang_class, registry

from nlpkit._pipeline.config import ANY_LANGUAGE


class AnyLanguage(Language):
    """A language with spaCy's neutral defaults. Its code is in the pipeline's meta.

    The config names this class, which an entry point registers, so that `spacy.load` finds it.
    """

    lang = ANY_LANGUAGE

    def __init__(self, *args: Any, meta: dict[str, Any] | None = None, **options: Any) -> None:
        self.lang = (meta or {}).get("lang", "xx")
        super().__init__(*args, meta=meta or {}, **options)

    @property
    def config(self) -> Config:
        config = super().config
        config["nlp"]["lang"] = ANY_LANGUAGE
        return config

    @config.setter
    def config(self, value: Config) -> None:
        self._config = value


def language_class(code: str) -> type[Language]:
    try:
        found = get_lang_class(code)
    except (ImportError, AttributeError, ValueError):
        return AnyLanguage
    return found if isinstance(found, type) and issubclass(found, Language) else AnyLanguage


def blank(lang: str) -> Language:
    """An empty pipeline, like `spacy.blank`, for any language code."""
    cls = language_class(lang)
    return cls.from_config({}, meta={"lang": cls.lang if cls is not AnyLanguage else lang})


class DeferredTokenizer:
    """Holds the place of spaCy's tokenizer, whose rules are slow to compile and often replaced."""

    def __init__(self, nlp: Language, config: dict[str, Any]) -> None:
        self._nlp = nlp
        self._config = config
        self._tokenizer: Any = None

    def build(self) -> Any:
        if self._tokenizer is None:
            self._tokenizer = registry.resolve({"create": self._config})["create"](self._nlp)
        return self._tokenizer

    def __call__(self, text: str) -> Doc:
        doc: Doc = self.build()(text)
        return doc


def _defer(name: str, options: dict[str, Any]) -> Any:
    return lambda nlp: DeferredTokenizer(nlp, {"@tokenizers": name, **options})


registry.tokenizers.register("nlpkit.Deferred.v1", func=_defer)
