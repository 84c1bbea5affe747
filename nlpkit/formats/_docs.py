"""Records as Passages or Docs, and either kind as a writer needs it."""

from collections.abc import Collection

from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab, create_vocab

from nlpkit._errors import ConfigError
from nlpkit._host import host, resolve
from nlpkit._pipeline.language import AnyLanguage, language_class
from nlpkit._pipeline.rules import has_sentences
from nlpkit._pipeline.runner import Document, as_passage
from nlpkit.docs import passage_doc
from nlpkit.docs._extras import ORIGIN, user_data
from nlpkit.docs._words import set_sentence_starts
from nlpkit.formats._origin import record_origin
from nlpkit.formats._records import Record
from nlpkit.formats._subwords import fold, without_gold
from nlpkit.passage import Passage


def new_vocab(lang: str | None) -> Vocab:
    cls = language_class(lang) if lang else AnyLanguage
    vocab: Vocab = create_vocab(lang or "xx", cls.Defaults)
    return vocab


def record_document(
    record: Record, vocab: Vocab, subwords: Collection[str] | None = None
) -> Document:
    """Only a record that holds a Doc gives one. `subwords` are the kinds of rows to fold."""
    document: Document
    if record.docbin is not None:
        document = next(DocBin(store_user_data=True).from_bytes(record.docbin).get_docs(vocab))
    else:
        if record.sentences is not None:
            document = Passage.from_sentences(fold(each, subwords) for each in record.sentences)
        else:
            document = Passage.from_text(record.text, one_sentence=record.one_sentence)
        document.lang = vocab.lang
    mark_origin(document, record)
    return document


def record_doc(record: Record, vocab: Vocab) -> Doc:
    document = record_document(record, vocab)
    return document if isinstance(document, Doc) else passage_doc(document, vocab)


def input_passage(
    record: Record, vocab: Vocab, subwords: Collection[str], keep: str | None
) -> Passage:
    """The Passage for a pipeline, whose columns hold nothing of the record's but what is kept."""
    passage = as_passage(record_document(record, vocab, subwords))
    if passage.raw and keep is not None:
        raise ConfigError(f"{record.place}: plain text has no {keep} to keep; give CoNLL-U")
    if passage.doc is not None and not passage.raw and not has_sentences(passage.doc):
        set_sentence_starts(passage.doc, [])
    passage.sentences = [without_gold(sentence, keep) for sentence in passage.sentences]
    return passage


def mark_origin(document: Document, record: Record) -> None:
    if marks := record_origin(record):
        if isinstance(document, Passage):
            document.origin = {**marks, **document.origin}
        else:
            user_data(document)[ORIGIN] = {**marks, **(user_data(document).get(ORIGIN) or {})}


class Writer:
    """A format's writer, for Passages and Docs alike."""

    def __init__(self, reference: str, vocab: Vocab | None = None) -> None:
        self._write, self._vocab = resolve(reference), vocab
        self.takes_passages = any(
            s.writer == reference and s.writes_passages for _, s in host().formats.claims()
        )

    def __call__(self, document: Document, number: int) -> bytes:
        if self.takes_passages:
            document = as_passage(document)
        elif isinstance(document, Passage):
            if self._vocab is None:
                self._vocab = new_vocab(document.lang)
            document = passage_doc(document, self._vocab)
        part = self._write(document, number)
        return part.encode() if isinstance(part, str) else bytes(part)
