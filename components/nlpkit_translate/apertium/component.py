"""An installed Apertium pair as a pipeline component."""

from collections.abc import Iterable, Iterator
from itertools import islice

from spacy.language import Language
from spacy.tokens import Doc
from spacy.util import minibatch

from nlpkit.docs import raw_doc
from nlpkit.views import take_place_of
from nlpkit_translate.apertium.process import ApertiumProcess

__all__ = ["Apertium"]


class Apertium:
    """Returns the translation as a new, untokenised Doc. Apertium gives no tags or word links."""

    def __init__(
        self,
        nlp: Language,
        name: str,
        *,
        pair: str,
        folder: str | None = None,
        timeout: float = 30.0,
        mark_unknown: bool = False,
    ) -> None:
        self.name = name
        self._process = ApertiumProcess(
            pair, folder=folder, timeout=timeout, mark_unknown=mark_unknown
        )

    def prepare(self) -> None:
        self._process.check()

    def __call__(self, doc: Doc) -> Doc:
        return next(self.pipe([doc]))

    def pipe(self, docs: Iterable[Doc], *, batch_size: int = 200) -> Iterator[Doc]:
        for batch in minibatch(docs, batch_size):
            translations = self._process.translate([doc.text for doc in batch])
            for doc, text in zip(batch, translations, strict=True):
                single = doc.has_annotation("SENT_START") and not list(islice(doc.sents, 1, 2))
                result = raw_doc(doc.vocab, text, one_sentence=single and bool(text.strip()))
                take_place_of(result, doc)
                yield result
