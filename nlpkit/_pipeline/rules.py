"""Words and sentences by rule, for a pipeline that has no trained tokenizer."""

from collections.abc import Callable

import regex
from spacy.tokens import Doc

from nlpkit.docs import BLANK, tokenized_doc

_UNSEEN = rf"[[{BLANK}]--\s]"
_INVISIBLE = rf"[{_UNSEEN}--\p{{Cc}}]"
# Invisible marks belong to a word that goes on after them, and a joiner to its emoji.
_KEPT_OR_GAP = regex.compile(
    rf"(?<=[\p{{L}}\p{{M}}\p{{N}}]){_INVISIBLE}++(?=[\p{{L}}\p{{M}}\p{{N}}])"
    rf"|(?<=[\p{{Extended_Pictographic}}\p{{Emoji_Modifier}}\ufe0f])\u200d(?=\p{{So}})"
    rf"|(?P<gap>{_INVISIBLE}++|{_UNSEEN})",
    regex.V1,
)


def part_blanks(doc: Doc, tokenize: Callable[[str], Doc]) -> Doc:
    """`doc` with control characters and stray invisible marks between its words, not in them."""
    text = doc.text
    spaced = _KEPT_OR_GAP.sub(lambda found: " " * len(found[0]) if found["gap"] else found[0], text)
    if spaced == text:
        return doc
    spans = []
    for token in doc:
        start, end = token.idx, token.idx + len(token)
        if spaced[start:end] != token.text:
            parts = (part for part in tokenize(spaced[start:end]) if not part.is_space)
            spans += [(start + part.idx, start + part.idx + len(part)) for part in parts]
        elif not token.is_space:
            spans.append((start, end))
    result = tokenized_doc(doc.vocab, text, spans)
    result.user_data.update(doc.user_data)
    result._context = doc._context  # for nlp.pipe(as_tuples=True)
    return result
