"""An installed Apertium pair as a pipeline component."""

from collections.abc import Sequence

from spacy.language import Language

from nlpkit.component import Step
from nlpkit.passage import Passage
from nlpkit_translate.apertium.process import ApertiumProcess

__all__ = ["Apertium"]


class Apertium(Step):
    """Replaces the text by its translation, untokenised. Apertium gives no tags or word links."""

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
        super().__init__(nlp, name)
        self._apertium = ApertiumProcess(
            pair, folder=folder, timeout=timeout, mark_unknown=mark_unknown
        )

    def prepare(self) -> None:
        self._apertium.check()

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        translations = self._apertium.translate([passage.text for passage in passages])
        for passage, text in zip(passages, translations, strict=True):
            single = passage.raw != "text" and len(passage.sentences) == 1 and bool(text.strip())
            passage.become(Passage.from_text(text, one_sentence=single))
