"""Languages that spaCy has no class for, and tokenisation where no model does it."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any

from confection import Config
from spacy.language import Language
from spacy.tokens import Doc
from spacy.util import get_lang_class, registry

from nlpkit._pipeline.config import ANY_LANGUAGE
from nlpkit._pipeline.rules import part_blanks, sentence_starts
from nlpkit.docs import Words, is_raw, retokenize
from nlpkit.docs._text import set_sentence_starts
from nlpkit.registry import language
from nlpkit.sentence import MAX_SENTENCE_WORDS

_ANNOTATIONS = ("DEP", "TAG", "POS", "LEMMA", "MORPH", "ENT_IOB")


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


class RuleTokenizer:
    """Gives raw Docs to the pipeline's own tokenizer, and splits sentences at punctuation."""

    def __init__(self, nlp: Language, name: str, *, sentences: bool = True) -> None:
        self._nlp = nlp
        self._sentences = sentences
        self._abbreviations = language(nlp.lang or "xx").abbreviations

    def __call__(self, doc: Doc) -> Doc:
        tokenize = self._nlp.tokenizer
        if is_raw(doc):
            doc = retokenize(doc, lambda text: part_blanks(tokenize(text), tokenize))
        elif _only_tokenized(doc):
            doc = part_blanks(doc, tokenize)
        if self._sentences and len(doc) and not _has_sentences(doc):
            words = Words(doc)
            bounds = pairwise([*sentence_starts(words, self._abbreviations), len(words)])
            starts = (range(start, end, MAX_SENTENCE_WORDS) for start, end in bounds)
            set_sentence_starts(doc, [words.indices[i] for each in starts for i in each if i])
        return doc

    def pipe(self, docs: Iterable[Doc], *, batch_size: int = 1000) -> Iterator[Doc]:
        return map(self, docs)


def _only_tokenized(doc: Doc) -> bool:
    """Any other Doc keeps its words. To spaCy, a single token always has its sentence marked."""
    given = doc.has_annotation("SENT_START") if len(doc) > 1 else bool(doc.user_data)
    return not given and not any(map(doc.has_annotation, _ANNOTATIONS))


def _has_sentences(doc: Doc) -> bool:
    return doc.has_annotation("SENT_START") or doc.has_annotation("DEP")
