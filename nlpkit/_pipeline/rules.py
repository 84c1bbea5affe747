"""Words and sentences by rule, for a pipeline that has no trained tokenizer."""

import unicodedata
from collections.abc import Callable, Collection, Iterator

import regex
from spacy.pipeline import Sentencizer
from spacy.tokens import Doc

from nlpkit.docs import BLANK, Words, tokenized_doc

_STOPS = frozenset(Sentencizer.default_punct_chars)
_BLANK_LINE = regex.compile(r"\u2029|(?>\r\n|[\n\r\x85\u2028])\s*[\n\r\x85\u2028]")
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


def sentence_starts(words: Words, abbreviations: Collection[str]) -> Iterator[int]:
    """The words that begin a sentence: the first, and those after a stop or a blank line."""
    text, forms = words.doc.text, words.forms
    offsets = [words.doc[index].idx for index in words.indices]
    ends = [offset + len(form) for offset, form in zip(offsets, forms, strict=True)]
    ended = closed = False
    for i, form in enumerate(forms):
        gap = text[ends[i - 1] : offsets[i]] if i else ""
        if not i or _BLANK_LINE.search(gap):
            yield i
            ended = False
        elif ended and form not in _STOPS:
            if _closes(form, bool(gap), text[ends[i] : ends[i] + 1].isalnum()):
                closed = True
                continue
            # After a quoted question or cry, the sentence may go on to say who spoke.
            if not (closed and form[0].islower()):
                yield i
            ended = False
        if form in _STOPS:
            shortened = i and form == "." and not gap and _is_listed(forms[i - 1], abbreviations)
            ended, closed = not shortened, False


def _closes(form: str, spaced: bool, before_word: bool) -> bool:
    """Whether `form`, which follows a stop, is punctuation of the same sentence."""
    category = unicodedata.category(form[0])
    if category[0] != "P" or category == "Ps" or any(map(str.isalnum, form)):
        return False
    return not spaced or (category in ("Pe", "Pf") and not before_word)


def _is_listed(form: str, abbreviations: Collection[str]) -> bool:
    """One that is listed with a capital may follow a prefix."""
    return any(
        form.lower() == short.lower()
        or (short[:1].isupper() and form.endswith((short, short.upper())))
        for short in abbreviations
    )
