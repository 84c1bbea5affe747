"""Files to Docs and back, in any registered format."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from nlpkit._errors import InputError
from nlpkit._host import resolve
from nlpkit.formats._records import Record, assemble, find_format, read_records
from nlpkit.progress import note
from nlpkit.sentence import Sentence

if TYPE_CHECKING:
    from spacy.tokens import Doc
    from spacy.vocab import Vocab

__all__ = ["Record", "read", "sentences", "write"]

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
) -> Iterator["Doc"]:
    """Stream the Docs of a file or a folder, or of stdin if `path` is `-`.

    The format goes by extension unless it is named. A Doc of plain text is tokenised by the
    pipeline that it is given to. `lang` tells which code pages a file that is not UTF-8 may be in.
    """
    from nlpkit.formats._docs import new_vocab, record_doc

    current = new_vocab(lang) if vocab is None else vocab
    skipped = 0
    for record in read_records([path], format, encoding=encoding, lang=lang):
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


def write(docs: "Iterable[Doc] | Doc", path: str | Path, format: str | None = None) -> None:
    """Write Docs atomically, or to stdout if `path` is `-`.

    The format goes by extension unless it is named, and is otherwise CoNLL-U.
    """
    from spacy.tokens import Doc

    spec = find_format(format, path, "writer")
    writer = resolve(spec.writer)
    parts = (writer(doc, n) for n, doc in enumerate([docs] if isinstance(docs, Doc) else docs, 1))
    assemble(spec, (part.encode() if isinstance(part, str) else part for part in parts), path)


def sentences(doc: "Doc", number: int) -> list[Sentence]:
    """For writers: the sentences of the `number`-th Doc of a file, with ids unique in it."""
    from nlpkit.formats._docs import numbered_sentences

    return numbered_sentences(doc, number)
