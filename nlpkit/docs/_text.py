"""Docs and running text: making them of it, and cutting it afresh."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from spacy.tokens import Doc
from spacy.vocab import Vocab

from nlpkit.docs._extras import RAW, user_data
from nlpkit.docs._inheritance import inherit
from nlpkit.docs._to_doc import passage_doc
from nlpkit.docs._words import set_sentence_starts
from nlpkit.passage import Passage


def tokenized_doc(
    vocab: Vocab,
    text: str,
    spans: Iterable[tuple[int, int]],
    sentence_starts: Iterable[int] | None = None,
    multiwords: Mapping[int, Sequence[str]] | None = None,
) -> Doc:
    """A Doc whose text is `text` and whose tokens are at `spans`; the gaps become whitespace.

    `sentence_starts` and the keys of `multiwords` are indices into `spans`. A multiword token is
    cut into one Token a word, so it stays whole if it has fewer characters than words.
    """
    starts = sorted({0, *(sentence_starts or ())})
    passage = Passage.from_spans(text, list(spans), starts, multiwords)
    return passage_doc(passage, vocab, sentences=sentence_starts is not None)


def raw_doc(vocab: Vocab, text: str, *, one_sentence: bool = False) -> Doc:
    """Text cut at whitespace only, and marked for the tokenizer of whichever pipeline gets it."""
    return passage_doc(Passage.from_text(text, one_sentence=one_sentence), vocab)


def is_raw(doc: Doc) -> bool:
    """Whether `doc` awaits a tokenizer."""
    return user_data(doc).get(RAW) is not None


def is_one_sentence(doc: Doc) -> bool:
    """Whether `doc` is raw text that was given as a single sentence."""
    return bool(user_data(doc).get(RAW) == "sentence")


def retokenize(doc: Doc, make_doc: Callable[[str], Doc]) -> Doc:
    """A raw Doc as `make_doc` tokenises it, with its user data. Any other Doc is left as it is."""
    return retokenize_all([doc], lambda texts: list(map(make_doc, texts)))[0]


def retokenize_all(docs: Sequence[Doc], make_docs: Callable[[list[str]], list[Doc]]) -> list[Doc]:
    """As `retokenize`, for a tokenizer that takes many texts at once."""
    results = list(docs)
    raw = {index: doc for index, doc in enumerate(docs) if is_raw(doc)}
    made = make_docs([doc.text for doc in raw.values()]) if raw else []
    for (index, doc), result in zip(raw.items(), made, strict=True):
        if is_one_sentence(doc):
            set_sentence_starts(result, [])
        inherit(result, doc, same_text=True)
        results[index] = result
    return results
