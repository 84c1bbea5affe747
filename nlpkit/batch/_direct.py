"""A short cut from text to CoNLL-U: the components work on Sentences, and fill in no Doc.

Carrying every column into a Doc and out again between components is an eighth of a parse.
"""

from collections.abc import Callable, Sequence

from spacy.language import Language

from nlpkit.component import ComponentTokenizer
from nlpkit.formats import Record
from nlpkit.formats._docs import input_docs, mark_origin, numbered_sentences
from nlpkit.sentence import MAX_SENTENCE_WORDS, Sentence

Step = Callable[[Sequence[Sentence]], None]


def direct_steps(nlp: Language) -> list[Step]:
    """The steps after a trained tokenizer, if all of them can work on Sentences; or else none."""
    if not nlp.pipeline or not isinstance(nlp.tokenizer, ComponentTokenizer):
        return []
    first, *others = (component for _, component in nlp.pipeline)
    # A subclass may annotate otherwise than the method that it inherits.
    own = all("annotate_sentences" in vars(type(component)) for component in others)
    if not own or "make_docs" not in vars(type(first)):
        return []
    return [getattr(component, "annotate_sentences") for component in others]  # noqa: B009


def annotate_directly(
    nlp: Language, steps: Sequence[Step], records: Sequence[Record], start: int
) -> list[list[Sentence]] | None:
    """Each record's sentences, or None if some record needs the usual way or its error message."""
    if any(r.sentences is not None or r.docbin is not None or r.error for r in records):
        return None
    by_record = []
    docs = input_docs(records, nlp, (), None)
    for number, (doc, record) in enumerate(zip(docs, records, strict=True), start):
        mark_origin(doc, record)
        by_record.append(numbered_sentences(doc, number))
    sentences = [sentence for own in by_record for sentence in own]
    if any(len(sentence) > MAX_SENTENCE_WORDS for sentence in sentences):
        return None
    for step in steps:
        step(sentences)
    return by_record
