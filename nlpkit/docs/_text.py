"""Docs made from running text."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from spacy.attrs import SENT_START
from spacy.tokens import Doc
from spacy.vocab import Vocab

from nlpkit.docs._extras import RAW, Extras, token_key, user_data

# For a regex character class: whitespace, control characters and invisible marks. A token made of
# these alone is never a word.
BLANK = r"\s\x00-\x1f\x7f-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff"

is_blank = re.compile(f"[{BLANK}]+").fullmatch
_CHUNK = re.compile(f"[^{BLANK}]+")


def tokenized_doc(
    vocab: Vocab,
    text: str,
    spans: Iterable[tuple[int, int]],
    sentence_starts: Iterable[int] | None = None,
    multiwords: Mapping[int, Sequence[str]] | None = None,
) -> Doc:
    """A Doc whose text is `text` and whose tokens are at `spans`; the gaps become whitespace.

    `sentence_starts` and the keys of `multiwords` are indices into `spans`. A multiword token is
    cut into one Token a word, so it stays whole if it has fewer characters than words.
    """
    pieces: list[str] = []
    spaces: list[bool] = []
    positions: list[int] = []
    extras: dict[int, Extras] = {}
    done = 0
    for index, (start, end) in enumerate(spans):
        if start > done:
            pieces.append(text[done:start])
            spaces.append(False)
        positions.append(len(pieces))
        if multiwords and index in multiwords and len(multiwords[index]) <= end - start:
            forms = multiwords[index]
            extras[start] = {"multiword": {"size": len(forms)}}
            for piece, form in zip(cut_multiword(text[start:end], forms), forms, strict=True):
                if piece != form:
                    extras.setdefault(start, {})["form"] = form
                pieces.append(piece)
                spaces.append(False)
                start += len(piece)
        else:
            pieces.append(text[start:end])
            spaces.append(False)
        done = end
        if text[end : end + 1] == " ":
            spaces[-1] = True
            done += 1
    if done < len(text):
        pieces.append(text[done:])
        spaces.append(False)
    doc = Doc(vocab, words=pieces, spaces=spaces)
    user_data(doc).update((token_key(offset), value) for offset, value in extras.items())
    if sentence_starts is not None:
        set_sentence_starts(doc, [positions[index] for index in sentence_starts if index])
    return doc


def cut_multiword(written: str, forms: Sequence[str]) -> list[str]:
    """Share out the characters of a multiword token among its words, at least one each."""
    pieces, start = [], 0
    for later, form in zip(range(len(forms) - 1, 0, -1), forms, strict=False):
        end = min(start + len(form), len(written) - later)
        pieces.append(written[start:end])
        start = end
    return [*pieces, written[start:]]


def set_sentence_starts(doc: Doc, positions: Sequence[int]) -> None:
    """Start a sentence at the first token and at `positions`, and nowhere else."""
    if len(doc):
        flags: Any = np.full(len(doc), -1, dtype=np.int64)
        flags[[0, *positions]] = 1
        doc.from_array([SENT_START], flags.view(np.uint64))


def raw_doc(vocab: Vocab, text: str, *, one_sentence: bool = False) -> Doc:
    """Text cut at whitespace only, and marked for the tokenizer of whichever pipeline gets it."""
    spans = [match.span() for match in _CHUNK.finditer(text)]
    doc = tokenized_doc(vocab, text, spans, [0] if one_sentence else None)
    user_data(doc)[RAW] = "sentence" if one_sentence else "text"
    return doc


def is_raw(doc: Doc) -> bool:
    return user_data(doc).get(RAW) is not None


def is_one_sentence(doc: Doc) -> bool:
    """Whether `doc` is raw text that was given as a single sentence."""
    return bool(user_data(doc).get(RAW) == "sentence")


def retokenize(doc: Doc, make_doc: Callable[[str], Doc]) -> Doc:
    """A raw Doc as `make_doc` tokenises it, with its user data. Any other Doc is left as it is."""
    return retokenize_all([doc], lambda texts: list(map(make_doc, texts)))[0]


def retokenize_all(docs: Sequence[Doc], make_docs: Callable[[list[str]], list[Doc]]) -> list[Doc]:
    """As `retokenize`, for a tokenizer that takes many texts at once."""
    results = list(docs)
    raw = {index: doc for index, doc in enumerate(docs) if is_raw(doc)}
    made = make_docs([doc.text for doc in raw.values()]) if raw else []
    for (index, doc), result in zip(raw.items(), made, strict=True):
        if is_one_sentence(doc):
            set_sentence_starts(result, [])
        user_data(result).update(item for item in user_data(doc).items() if item[0] != RAW)
        result._context = doc._context  # for nlp.pipe(as_tuples=True)
        results[index] = result
    return results
