"""Records through a loaded pipeline."""

from collections.abc import Collection, Sequence

from spacy.language import Language

from nlpkit._errors import InputError
from nlpkit._pipeline.loading import annotations, replaced_by_input
from nlpkit._pipeline.runner import Document, Runner
from nlpkit.formats._docs import input_passage, mark_origin
from nlpkit.formats._records import Record


class Annotator:
    """`keep` is as for `nlpkit.load`, and the other arguments as for `Runner`."""

    def __init__(
        self,
        nlp: Language,
        keep: str | None,
        disable: Collection[str] = (),
        *,
        gives_docs: bool = False,
    ) -> None:
        self._vocab, self._keep, self._subwords = nlp.vocab, keep, annotations(nlp)
        self.runner = Runner(nlp, [*disable, *replaced_by_input(nlp, keep)], gives_docs=gives_docs)

    def __call__(self, records: Sequence[Record]) -> Sequence[Document]:
        for record in records:
            if record.error is not None:
                raise InputError(record.error)
        texts = list(filter(self._is_text, records))
        cut = iter(self.runner.tokenize([r.text for r in texts], [r.one_sentence for r in texts]))
        documents = [
            next(cut)
            if self._is_text(record)
            else input_passage(record, self._vocab, self._subwords, self._keep)
            for record in records
        ]
        # Before, for components that read the metadata; after, for those that make new Docs.
        return _marked(self.runner(_marked(documents, records)), records)

    def _is_text(self, record: Record) -> bool:
        return record.sentences is None and record.docbin is None and self._keep is None


def _marked(documents: Sequence[Document], records: Sequence[Record]) -> Sequence[Document]:
    for document, record in zip(documents, records, strict=True):
        mark_origin(document, record)
    return documents
