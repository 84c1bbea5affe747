"""Runs a pipeline over Passages, with one conversion at each border between steps and others."""

from collections.abc import Collection, Sequence
from itertools import groupby, takewhile
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc

from nlpkit._errors import PluginError
from nlpkit._pipeline.rules import RuleTokenizer
from nlpkit.component import (
    ComponentTokenizer,
    Step,
    TokenizerStep,
)
from nlpkit.docs import Words, doc_passage, passage_doc, raw_doc
from nlpkit.docs._words import set_sentence_starts
from nlpkit.passage import Passage

Document = Passage | Doc

_DOC_METHODS = ("annotate", "__call__", "pipe", "make_doc", "make_docs")


def is_step(component: object) -> bool:
    """A subclass that changes how a step treats Docs is given Docs, so that its change counts."""
    if not isinstance(component, Step):
        return False
    base = TokenizerStep if isinstance(component, TokenizerStep) else Step
    return all(
        getattr(getattr(component, name), "__func__", None) is getattr(base, name)
        for name in _DOC_METHODS
        if hasattr(base, name)
    )


def as_passage(document: Document) -> Passage:
    return document if isinstance(document, Passage) else doc_passage(document)


def sentence_lengths(document: Document) -> list[int]:
    if isinstance(document, Passage):
        return list(map(len, document.sentences))
    return [end - start for start, end in Words(document).bounds]


class Runner:
    """The components of `nlp`, but for `disable`. `gives_docs` says that Docs will be needed."""

    def __init__(self, nlp: Language, disable: Collection[str] = (), *, gives_docs: bool) -> None:
        self._nlp = nlp
        self._components: dict[str, Any] = {n: c for n, c in nlp.pipeline if n not in disable}
        self._steps = {name for name, each in self._components.items() if is_step(each)}
        self.makes_docs = gives_docs or len(self._steps) < len(self._components)
        for name, component in self._components.items():
            if self.makes_docs and isinstance(component, RuleTokenizer):
                self._steps.discard(name)
        self._tokenizer = self._find_tokenizer()

    def _find_tokenizer(self) -> TokenizerStep | None:
        """The step that stands for `nlp.make_doc`, unless a user has put something else there."""
        nlp, first = self._nlp, next(iter(self._components.values()), None)
        if getattr(nlp.make_doc, "__func__", None) is not Language.make_doc:
            return None
        if isinstance(nlp.tokenizer, ComponentTokenizer):
            own = nlp.tokenizer._component
            return own if isinstance(own, TokenizerStep) and is_step(own) else None
        return first if isinstance(first, RuleTokenizer) and not self.makes_docs else None

    def tokenize(self, texts: Sequence[str], one_sentence: Sequence[bool]) -> Sequence[Document]:
        nlp = self._nlp
        if self._tokenizer is not None:
            passages = self._tokenizer.make_passages(texts, one_sentence) if texts else []
            for passage in passages:
                passage.lang = nlp.vocab.lang
            return passages
        if not isinstance(nlp.tokenizer, ComponentTokenizer):
            return [
                raw_doc(nlp.vocab, text, one_sentence=True) if whole else nlp.make_doc(text)
                for text, whole in zip(texts, one_sentence, strict=True)
            ]
        usual = getattr(nlp.make_doc, "__func__", None) is Language.make_doc
        docs = list(nlp.tokenizer.pipe(texts) if usual else map(nlp.make_doc, texts))
        for doc, whole in zip(docs, one_sentence, strict=True):
            if whole:
                set_sentence_starts(doc, [])
        return docs

    def __call__(self, documents: Sequence[Document]) -> Sequence[Document]:
        for are_steps, names in groupby(self._components, self._steps.__contains__):
            run = self.run_steps if are_steps else self._run_others
            documents = run(list(names), documents)
        return documents

    def as_doc(self, document: Document) -> Doc:
        return document if isinstance(document, Doc) else passage_doc(document, self._nlp.vocab)

    def run_steps(self, names: list[str], documents: Sequence[Document]) -> Sequence[Document]:
        passages = list(map(as_passage, documents))
        for name in names:
            self._components[name].annotate_passages(passages)
        return passages

    def _run_others(self, names: list[str], documents: Sequence[Document]) -> Sequence[Document]:
        others = [name for name in self._nlp.pipe_names if name not in names]
        docs = list(self._nlp.pipe(map(self.as_doc, documents), disable=others))
        if len(docs) != len(documents):
            raise PluginError(f"the pipeline gave {len(docs)} Docs for {len(documents)}")
        return docs

    def leading_steps(self) -> dict[str, Step]:
        names = takewhile(self._steps.__contains__, self._components)
        return {name: self._components[name] for name in names}
