"""What stands out on a page, as MISC gives it: names, and arcs that the parser doubts."""

import re
from html import escape

from nlpkit.sentence import DEPREL_PROB, HEAD_PROB, Sentence, probability, space_after

DOUBTFUL_BELOW = 0.8

_NAME = re.compile(r"(?:^|\|)NER=([BI])-([^|]+)")


def doubtful_words(sentence: Sentence) -> set[int]:
    """The words, counted from 0, whose head or relation has a low probability."""
    return {
        word
        for word, misc in enumerate(sentence.misc)
        if "Prob=" in misc
        for name in (HEAD_PROB, DEPREL_PROB)
        if (value := probability(misc, name)) is not None and value < DOUBTFUL_BELOW
    }


def text_with_names(sentence: Sentence) -> str:
    """The sentence's text as HTML, with each name marked and followed by its label."""
    if not any("NER=" in misc for misc in sentence.misc):
        return escape(sentence.text)
    html, label, gap = "", "", ""
    for token in sentence.tokens():
        tag = _NAME.search("|".join(sentence.misc[token.start : token.end]))
        place, own = tag.groups() if tag else ("B", "")
        if place == "B" or own != label:
            gap = _end_of(label) + gap + "<mark>" * bool(own)
        html += gap + escape(token.form)
        label, gap = own, " " * space_after(token.misc)
    return html + _end_of(label)


def _end_of(label: str) -> str:
    return f" <small>{escape(label)}</small></mark>" if label else ""
