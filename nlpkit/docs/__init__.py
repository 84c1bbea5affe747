"""Words, sentences and treebank columns on a spaCy Doc."""

from nlpkit._spacing import BLANK, is_blank
from nlpkit.docs._from_doc import doc_passage, to_sentences
from nlpkit.docs._text import (
    is_one_sentence,
    is_raw,
    raw_doc,
    retokenize,
    retokenize_all,
    tokenized_doc,
)
from nlpkit.docs._to_doc import passage_doc, to_doc
from nlpkit.docs._words import Words
from nlpkit.passage import Passage

__all__ = [
    "BLANK",
    "Passage",
    "Words",
    "doc_passage",
    "is_blank",
    "is_one_sentence",
    "is_raw",
    "passage_doc",
    "raw_doc",
    "retokenize",
    "retokenize_all",
    "to_doc",
    "to_sentences",
    "tokenized_doc",
]
