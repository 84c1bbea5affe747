"""Words, sentences and treebank columns on a spaCy Doc."""

from nlpkit.docs._convert import to_doc, to_sentences
from nlpkit.docs._passage import Passage
from nlpkit.docs._text import (
    BLANK,
    is_blank,
    is_one_sentence,
    is_raw,
    raw_doc,
    retokenize,
    retokenize_all,
    tokenized_doc,
)
from nlpkit.docs._words import Words

__all__ = [
    "BLANK",
    "Passage",
    "Words",
    "is_blank",
    "is_one_sentence",
    "is_raw",
    "raw_doc",
    "retokenize",
    "retokenize_all",
    "to_doc",
    "to_sentences",
    "tokenized_doc",
]
