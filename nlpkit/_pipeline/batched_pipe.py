"""Lets `nlp.pipe` give a trained tokenizer many texts at once.

spaCy tokenises each string on its own and has no hook for more. On single sentences, a network
then takes several times as long.
"""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import groupby, tee
from typing import Any

from spacy.language import Language

from nlpkit.component import ComponentTokenizer


def tokenize_in_batches(nlp: Language) -> None:
    """The method is replaced on the instance, which so keeps its language's class and pickles."""
    if isinstance(nlp.tokenizer, ComponentTokenizer):
        vars(nlp)["pipe"] = partial(_pipe, nlp)


def _pipe(nlp: Language, texts: Iterable[Any], **options: Any) -> Iterator[Any]:
    # Worker processes tokenise for themselves.
    if options.get("n_process", 1) == 1 and _tokenizes_as_loaded(nlp):
        size = options.get("batch_size") or nlp.batch_size
        if options.get("as_tuples"):
            first, second = tee(texts)
            docs = _tokenized(nlp, (text for text, _ in first), size)
            texts = zip(docs, (context for _, context in second), strict=True)
        else:
            texts = _tokenized(nlp, texts, size)
    return type(nlp).pipe(nlp, texts, **options)


def _tokenizes_as_loaded(nlp: Language) -> bool:
    """A user may have replaced the tokenizer, or `make_doc`, since."""
    usual = getattr(nlp.make_doc, "__func__", None) is Language.make_doc
    return usual and isinstance(nlp.tokenizer, ComponentTokenizer)


def _tokenized(nlp: Language, texts: Iterable[Any], batch_size: int) -> Iterator[Any]:
    """Docs pass as they are, and so does whatever spaCy will refuse."""
    tokenizer: Any = nlp.tokenizer
    for plain, run in groupby(texts, lambda t: isinstance(t, str) and len(t) <= nlp.max_length):
        if plain:
            yield from tokenizer.pipe(run, batch_size)
        else:
            yield from run
