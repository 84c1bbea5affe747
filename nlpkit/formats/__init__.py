"""Files to Docs and back, in any registered format."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING

from nlpkit._errors import InputError
from nlpkit._host import resolve
from nlpkit.formats._choice import Preview, find_format
from nlpkit.formats._origin import numbered_sentences
from nlpkit.formats._records import Record, assemble, check_readers, list_files, read_records
from nlpkit.formats._subwords import fold, unfold
from nlpkit.formats._text import passages as text_records
from nlpkit.hooks import FormatSpec
from nlpkit.passage import Passage
from nlpkit.progress import note
from nlpkit.sentence import Sentence

if TYPE_CHECKING:
    from spacy.tokens import Doc
    from spacy.vocab import Vocab

__all__ = [
    "Record",
    "fold",
    "read",
    "read_records",
    "render",
    "sentences",
    "text_records",
    "unfold",
    "write",
]

# A Vocab keeps every word that it has seen, so a reader that owns one starts afresh at this size.
_MAX_VOCAB = 100_000


def read(
    path: str | Path,
    format: str | None = None,
    *,
    encoding: str | None = None,
    lang: str | None = None,
    vocab: "Vocab | None" = None,
    skip_invalid: bool = False,
    text_field: str | None = None,
) -> Iterator["Doc"]:
    """Stream the Docs of a file or a folder, or of stdin if `path` is `-`.

    The format goes by extension unless it is named. A Doc of plain text is tokenised by the
    pipeline that it is given to. `lang` tells which code pages a file that is not UTF-8 may be in.
    `text_field` is the column or JSON key that holds the text.
    """
    from nlpkit.formats._docs import new_vocab, record_doc

    check_readers(list_files([path]), format, text_field, skip_invalid=skip_invalid)
    current = new_vocab(lang) if vocab is None else vocab
    skipped = 0
    for record in read_records([path], format, encoding=encoding, lang=lang, text_field=text_field):
        if record.error is None:
            if vocab is None and len(current) > _MAX_VOCAB:
                current = new_vocab(lang)
            yield record_doc(record, current)
        elif skip_invalid:
            skipped += 1
            note(f"skipped {record.error}")
        else:
            raise InputError(record.error)
    if skipped:
        note(f"{path}: skipped {skipped} invalid document{'s' * (skipped > 1)}")


def write(
    docs: "Iterable[Doc | Passage] | Doc | Passage", path: str | Path, format: str | None = None
) -> None:
    """Write Docs atomically, or to stdout if `path` is `-`.

    The format goes by extension unless it is named, and is otherwise CoNLL-U.
    """
    from spacy.tokens import Doc

    rest = iter([docs] if isinstance(docs, Doc | Passage) else docs)
    first = list(islice(rest, 1))
    lang = next((doc.lang if isinstance(doc, Passage) else doc.lang_ for doc in first), None)
    documents = Preview(chain(first, rest), lambda doc: sentences(doc, 1))
    spec = find_format(format, path, "writer", lang, documents.sentences())
    assemble(spec, _parts(spec, documents), path)


def render(passages: Iterable[Passage], format: str) -> bytes:
    """The file that `write` would make, in memory."""
    spec = find_format(format, "-", "writer")
    parts = _parts(spec, passages)
    return b"".join(resolve(spec.assembler)(parts) if spec.assembler else parts)


def _parts(spec: FormatSpec, documents: "Iterable[Doc | Passage]") -> Iterator[bytes]:
    from nlpkit.formats._docs import Writer

    writer = Writer(str(spec.writer))
    return (writer(document, number) for number, document in enumerate(documents, 1))


def sentences(doc: "Doc | Passage", number: int) -> list[Sentence]:
    """For writers: the sentences of the `number`-th text of a file, with ids unique in it."""
    if not isinstance(doc, Passage):
        from nlpkit.docs import doc_passage

        doc = doc_passage(doc)
    return numbered_sentences(doc, number)
