"""A document's metadata as text, and as the CoNLL-U comments that carry it.

    # newdoc id = a1
    # meta::author = Ana Kos
    # newpar

The key `id` names the document. A key or value that a comment cannot hold is a JSON string there.
"""

import json
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import lru_cache
from types import MappingProxyType

from nlpkit.sentence import Sentence

__all__ = [
    "as_comments",
    "as_text",
    "ends_paragraph",
    "follow",
    "is_document_comment",
    "opens_document",
    "opens_paragraph",
]

_NEWDOC = re.compile(r"#\s*newdoc(?:\s|$)")
_NEWPAR = re.compile(r"#\s*newpar(?:\s|$)")
_FIELD = re.compile(r"#\s*(?:newdoc\s|meta::|meta\s)([^=]+)=(.*)", re.DOTALL)
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")
_BLANK_LINE = re.compile(r"SpacesAfter=[^|]*\\n[^|]*\\n")


@lru_cache(maxsize=64)
def as_text(fields: str | None) -> Mapping[str, str]:
    """The `fields` of a Record or an origin, each value as text. A null is no value."""
    values = json.loads(fields or "{}").items()
    return MappingProxyType(
        {
            key: value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
            for key, value in values
            if value is not None
        }
    )


def as_comments(metadata: Mapping[str, str]) -> list[str]:
    """The comments that open a document with this metadata."""
    lines = [f"# newdoc id = {_quoted(metadata['id'])}" if metadata.get("id") else "# newdoc"]
    for key, value in metadata.items():
        if key != "id":
            name = _json_string(key).replace("=", r"\u003d") if _is_odd(key) else _quoted(key)
            lines.append(f"# meta::{name} = {_quoted(value)}".rstrip())
    return lines


def follow(metadata: Mapping[str, str], comments: Iterable[str]) -> Mapping[str, str]:
    """The metadata of a sentence with these comments, where `metadata` was that of the one before.

    It is the same object if the comments change nothing.
    """
    relevant = [line for line in comments if "newdoc" in line or "meta" in line]
    if not relevant:
        return metadata
    fields = filter(None, map(_FIELD.match, relevant))
    found = {_unquoted(field[1].strip()): _unquoted(field[2].strip()) for field in fields}
    if any(map(_NEWDOC.match, relevant)):
        return found
    return {**metadata, **found} if found else metadata


def is_document_comment(line: str) -> bool:
    """Whether the comment opens a document or holds its metadata."""
    return bool(_NEWDOC.match(line) or _FIELD.match(line))


def opens_document(sentence: Sentence) -> bool:
    """Whether the sentence has a `# newdoc` comment."""
    return any(map(_NEWDOC.match, sentence.comments))


def opens_paragraph(sentence: Sentence) -> bool:
    """Whether the sentence has a `# newpar` comment."""
    return any(map(_NEWPAR.match, sentence.comments))


def ends_paragraph(sentence: Sentence) -> bool:
    """Whether MISC records a blank line after the sentence."""
    ranged = sentence.multiwords and sentence.multiwords[-1].end == len(sentence)
    return bool(_BLANK_LINE.search(sentence.multiwords[-1].misc if ranged else sentence.misc[-1]))


def _is_odd(key: str) -> bool:
    return not key or "=" in key


def _needs_quotes(text: str) -> bool:
    return text != text.strip() or bool(_CONTROL.search(text)) or _unquoted(text) != text


def _quoted(text: str) -> str:
    return _json_string(text) if _needs_quotes(text) else text


def _json_string(text: str) -> str:
    literal = json.dumps(text, ensure_ascii=False)
    return _CONTROL.sub(lambda match: f"\\u{ord(match[0]):04x}", literal)


def _unquoted(text: str) -> str:
    """A title that was typed in quotes keeps them: only those that were needed are taken off."""
    if text.startswith('"'):
        with suppress(ValueError):
            inside: str = json.loads(text)
            inside.encode()  # Half of a surrogate pair is not text.
            if _needs_quotes(inside) or (_is_odd(inside) and "=" not in text):
                return inside
    return text
