"""The sentences of annotated files in any format, each with its metadata."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from nlpkit import InputError
from nlpkit import metadata as meta
from nlpkit.formats import Record, read_records
from nlpkit.progress import note
from nlpkit.sentence import Sentence
from nlpkit_corpus._search.graph import Graph


@dataclass
class Entry:
    """A sentence in its corpus. All the sentences of one document share its `document` object."""

    graph: Graph
    document: Mapping[str, str]
    record: Record

    @property
    def name(self) -> str:
        sentence = self.graph.sentence
        return sentence.comment("sent_id") or sentence.place or self.record.place

    @cached_property
    def metadata(self) -> dict[str, str]:
        """The document's fields, with its id also as `doc_id`, and the sentence's own comments."""
        fields = dict(self.document)
        if "id" in fields:
            fields.setdefault("doc_id", fields["id"])
        for line in self.graph.sentence.comments:
            key, equals, value = line[1:].partition("=")
            if equals and not meta.is_document_comment(line):
                fields[key.strip()] = value.strip()
        if "text" not in fields:
            fields["text"] = self.graph.sentence.text
        return fields


def read_entries(
    inputs: Iterable[str | Path],
    format: str | None = None,
    *,
    encoding: str | None = None,
    lang: str | None = None,
    skip_invalid: bool = False,
) -> Iterator[Entry]:
    document: Mapping[str, str] = {}
    skipped = 0
    for path in inputs:
        piped = "conllu" if str(path) == "-" else None
        document = {}
        for record in read_records([path], format or piped, encoding=encoding, lang=lang):
            if record.error is not None:
                if not skip_invalid:
                    raise InputError(f"{record.error} (--skip-invalid goes on past it)")
                skipped += 1
                note(f"skipped {record.error}")
                continue
            if record.docbin is not None:
                record = _unpacked(record, record.docbin)
            if record.sentences is None and record.text.strip():
                raise InputError(
                    f"{record.place}: this is text without words or tags; annotate it with "
                    "`nlpkit run` first"
                )
            for index, sentence in enumerate(record.sentences or ()):
                if index:
                    document = meta.follow(document, sentence.comments)
                else:
                    document = _document(document, record, sentence)
                yield Entry(Graph(sentence), document, record)
    if skipped:
        note(f"skipped {skipped} invalid document{'s' * (skipped > 1)}")


def _document(earlier: Mapping[str, str], record: Record, first: Sentence) -> Mapping[str, str]:
    """The metadata at a record's first sentence: `earlier` itself, if that document goes on."""
    given = meta.as_text(record.fields)
    if record.opens is None and given.items() <= earlier.items() and not meta.opens_document(first):
        return earlier
    named = {"id": record.opens} if record.opens else {}
    return {**named, **meta.follow({}, first.comments), **given}


def _unpacked(record: Record, docbin: bytes) -> Record:
    from spacy.tokens import DocBin
    from spacy.vocab import Vocab

    from nlpkit.docs import doc_passage

    [doc] = DocBin(store_user_data=True).from_bytes(docbin).get_docs(Vocab())
    passage = doc_passage(doc)
    return replace(
        record,
        text=passage.text,
        sentences=None if passage.raw else passage.commented(),
        fields=passage.origin.get("fields", record.fields),
        opens=passage.origin.get("opens", record.opens),
    )
