"""A short cut from text to CoNLL-U or to translated text: the components work on Passages.

Making Docs, and carrying every column into and out of them, would be a fifth of the work.
"""

from collections.abc import Sequence
from typing import Any, Self

from spacy.language import Language

from nlpkit.component import ComponentTokenizer
from nlpkit.conllu import format_sentence
from nlpkit.docs import Passage
from nlpkit.formats import Record
from nlpkit.formats._docs import number_sentences, record_origin
from nlpkit.formats._text import with_ending
from nlpkit.sentence import MAX_SENTENCE_WORDS

CONLLU_WRITER = "nlpkit.formats._conllu:write_conllu"
TEXT_WRITER = "nlpkit.formats._text:write_text"
_ANNOTATE, _TRANSLATE = "annotate_passages", "translate_passages"


def _has(component: object, name: str) -> bool:
    # A subclass may annotate otherwise than the method that it inherits.
    return name in vars(type(component))


class DirectRoute:
    def __init__(self, tokenizer: Any, steps: Sequence[Any]) -> None:
        self._tokenizer, self._steps = tokenizer, steps

    @classmethod
    def find(cls, nlp: Language, writer: str) -> Self | None:
        """The route, if every component can work on Passages and they hold all that is written."""
        if not nlp.pipeline or not isinstance(nlp.tokenizer, ComponentTokenizer):
            return None
        components: list[Any] = [component for _, component in nlp.pipeline]
        first, *others = components
        steps = [component.annotate_passages for component in others if _has(component, _ANNOTATE)]
        if writer == TEXT_WRITER and others and _has(others[-1], _TRANSLATE):
            steps.append(others[-1].translate_passages)
        elif writer != CONLLU_WRITER:
            return None
        able = _has(first, "make_passages") and len(steps) == len(others)
        return cls(first, steps) if able else None

    def annotate(self, records: Sequence[Record]) -> list[Passage] | None:
        """None if some record needs the usual way, or its error message."""
        if any(r.sentences is not None or r.docbin is not None or r.error for r in records):
            return None
        passages: list[Passage] = self._tokenizer.make_passages(
            [record.text for record in records], [record.one_sentence for record in records]
        )
        if any(len(s.forms) > MAX_SENTENCE_WORDS for own in passages for s in own.sentences):
            return None
        for step in self._steps:
            step(passages)
        return passages


def write_passage(passage: Passage, record: Record, number: int) -> tuple[str, list[int]]:
    """The output, and the length of each of its sentences."""
    origin = record_origin(record)
    if (target := passage.translation) is not None:
        text = passage.opening + "".join(map("".join, target))
        return with_ending(text, origin), list(map(len, target))
    number_sentences(passage.sentences, origin, number)
    return "".join(map(format_sentence, passage.sentences)), list(map(len, passage.sentences))
