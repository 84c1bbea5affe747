"""Records to Docs, and Docs to sentences that are ready to be written."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import count
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab, create_vocab

from nlpkit._errors import ConfigError
from nlpkit._pipeline.language import AnyLanguage, language_class
from nlpkit.component import ComponentTokenizer
from nlpkit.docs import is_raw, raw_doc, to_doc, to_sentences
from nlpkit.docs._convert import new_comments
from nlpkit.docs._extras import user_data
from nlpkit.docs._spacing import spacing_misc
from nlpkit.docs._text import set_sentence_starts
from nlpkit.formats._records import Record
from nlpkit.formats._subwords import fold, without_gold
from nlpkit.sentence import MISSING, Sentence

# How the Doc lay in its file: the parts of its Record that are not content.
Doc.set_extension("origin", default=None, force=True)
_ORIGIN = ("._.", "origin", None, None)


def new_vocab(lang: str | None) -> Vocab:
    cls = language_class(lang) if lang else AnyLanguage
    vocab: Vocab = create_vocab(lang or "xx", cls.Defaults)
    return vocab


def record_doc(record: Record, vocab: Vocab) -> Doc:
    if record.docbin is not None:
        doc = next(DocBin(store_user_data=True).from_bytes(record.docbin).get_docs(vocab))
    elif record.sentences is not None:
        doc = to_doc(vocab, map(fold, record.sentences))
    else:
        doc = raw_doc(vocab, record.text, one_sentence=record.one_sentence)
    mark_origin(doc, record)
    return doc


def input_docs(
    records: Sequence[Record], nlp: Language, subwords: Collection[str], keep: str | None
) -> list[Doc]:
    """As `input_doc`. A trained tokenizer gets the texts together, and no raw Docs are made."""
    tokenizer = nlp.tokenizer
    plain = all(record.sentences is None and record.docbin is None for record in records)
    if keep is not None or not plain or not isinstance(tokenizer, ComponentTokenizer):
        return [input_doc(record, nlp, subwords, keep) for record in records]
    docs = list(tokenizer.pipe(record.text for record in records))
    for doc, record in zip(docs, records, strict=True):
        if record.one_sentence:
            set_sentence_starts(doc, [])
            mark_origin(doc, record)
    return docs


def input_doc(record: Record, nlp: Language, subwords: Collection[str], keep: str | None) -> Doc:
    """The Doc for a pipeline, which holds no annotation of the record's but what is kept."""
    if record.sentences is not None:
        folded = (fold(sentence, subwords) for sentence in record.sentences)
        return to_doc(nlp.vocab, [without_gold(sentence, keep) for sentence in folded])
    if record.docbin is None and not record.one_sentence and keep is None:
        # The same as a raw Doc would become, without the cost of making that first.
        return nlp.tokenizer(record.text)
    doc = record_doc(record, nlp.vocab)
    if not is_raw(doc):
        return _clear_doc(doc, keep)
    if keep is not None:
        raise ConfigError(f"{record.place}: plain text has no {keep} to keep; give CoNLL-U")
    return doc


def _clear_doc(doc: Doc, keep: str | None) -> Doc:
    """A Doc from a DocBin, rebuilt from its sentences. Those that have no id get one later."""
    sentences = [without_gold(sentence, keep) for sentence in to_sentences(doc)]
    named = all(sentence.comment("sent_id") is not None for sentence in sentences)
    cleared = to_doc(doc.vocab, sentences, verbatim=named)
    if origin(doc):
        user_data(cleared)[_ORIGIN] = origin(doc)
    return cleared


def record_origin(record: Record) -> dict[str, Any]:
    values = {"after": record.after, "fields": record.fields, "opens": record.opens}
    marks: dict[str, Any] = {key: value for key, value in values.items() if value is not None}
    if record.one_sentence:
        marks["line"] = True
    return marks


def mark_origin(doc: Doc, record: Record) -> None:
    if marks := record_origin(record):
        user_data(doc)[_ORIGIN] = {**marks, **origin(doc)}


def origin(doc: Doc) -> dict[str, Any]:
    return user_data(doc).get(_ORIGIN) or {}


def _ids(marks: dict[str, Any], number: int) -> Iterator[str]:
    """`number.1`, `number.2` and so on, so that a worker can give them on its own."""
    yield str(number) if marks.get("line") else f"{number}.1"
    yield from (f"{number}.{index}" for index in count(2))


def numbered_sentences(doc: Doc, number: int) -> list[Sentence]:
    marks = origin(doc)
    ids = _ids(marks, number)
    sentences = to_sentences(doc, ids=ids)
    _note_origin(sentences, marks, verbatim=next(ids) == next(_ids(marks, number)))
    return sentences


def number_sentences(sentences: list[Sentence], marks: dict[str, Any], number: int) -> None:
    """Make of a Passage's sentences what `numbered_sentences` makes of a Doc."""
    for sentence, name in zip(sentences, _ids(marks, number), strict=False):
        sentence.comments = new_comments(sentence, name)
    _note_origin(sentences, marks, verbatim=False)


def _note_origin(sentences: list[Sentence], marks: dict[str, Any], *, verbatim: bool) -> None:
    if not sentences:
        return
    if marks.get("opens") and not verbatim:
        sentences[0].comments.insert(0, f"# newdoc id = {' '.join(marks['opens'].split())}")
    if marks.get("after") not in (None, " "):
        _record_gap(sentences[-1], marks["after"])


def _record_gap(sentence: Sentence, gap: str) -> None:
    """Add to the last token's MISC the whitespace that lay between its Doc and the next."""
    ranged = sentence.multiwords and sentence.multiwords[-1].end == len(sentence)
    misc = sentence.multiwords[-1].misc if ranged else sentence.misc[-1]
    items = [item for item in misc.split("|") if item != MISSING]
    own = [item for item in items if item.startswith("SpacesAfter=")]
    if not own:
        items.insert(0, spacing_misc(gap))
    elif gap:
        items[items.index(own[0])] += spacing_misc(gap).removeprefix("SpacesAfter=")
    if ranged:
        sentence.multiwords[-1] = replace(sentence.multiwords[-1], misc="|".join(items))
    else:
        sentence.misc[-1] = "|".join(items)
