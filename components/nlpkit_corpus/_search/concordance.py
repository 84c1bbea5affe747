"""Matches in their context: as lines, as a table, and as CoNLL-U."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import AbstractContextManager
from dataclasses import replace

from nlpkit import metadata as meta
from nlpkit.conllu import format_sentence
from nlpkit.sentence import MISSING, space_after
from nlpkit_corpus._search.matches import Found
from nlpkit_corpus._writers.table import Batch, Table, with_metadata

_COLUMNS = dict.fromkeys(("doc_id", "sent_id", "left", "match", "right"), str)
# A terminal would obey these.
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")


def _contexts(found: Found) -> Iterator[tuple[str, str, str]]:
    """For each match: the text before it, from its first word to its last, and after it."""
    entry, bindings = found
    tokens = entry.graph.sentence.tokens()
    spaced = [token.form + " " * space_after(token.misc) for token in tokens]
    owners = [index for index, token in enumerate(tokens) for _ in range(token.start, token.end)]
    for binding in bindings:
        marked = {owners[word - 1] for word in binding.values() if word}
        start, end = min(marked, default=0), max(marked, default=-1) + 1
        middle = [
            f"[{tokens[index].form}]{spaced[index][len(tokens[index].form) :]}"
            if index in marked
            else spaced[index]
            for index in range(start, end)
        ]
        yield "".join(spaced[:start]), "".join(middle), "".join(spaced[end:]).rstrip()


def as_lines(found: Iterable[Found], width: int) -> Iterator[bytes]:
    """The sentence's id, a tab, and the match with `width` characters to either side."""
    for entry, bindings in found:
        if bindings:
            name = _CONTROL.sub(" ", entry.name)
            texts = (
                f"{left[max(0, len(left) - width) :]:>{width}}{match}{right[:width]}".rstrip()
                for left, match, right in _contexts((entry, bindings))
            )
            lines = "".join(f"{name}\t{_CONTROL.sub(' ', text)}\n" for text in texts)
            yield lines.encode(errors="backslashreplace")


def match_table(found: Iterable[Found]) -> AbstractContextManager[Table]:
    def batches() -> Iterator[tuple[Batch, Mapping[str, str]]]:
        for entry, bindings in found:
            if bindings:
                place = (entry.document.get("id"), entry.name)
                rows = [(*place, *map(str.strip, texts)) for texts in _contexts((entry, bindings))]
                yield list(zip(*rows, strict=True)), entry.document

    return with_metadata(_COLUMNS, batches())


def node_names(found: Found) -> dict[int, list[str]]:
    """The nodes that each word is, in any of the sentence's matches."""
    names: dict[int, dict[str, None]] = {}
    for binding in found[1]:
        for node, word in binding.items():
            names.setdefault(word, {})[node] = None
    return {word: sorted(nodes) for word, nodes in names.items() if word}


def as_conllu(found: Iterable[Found]) -> Iterator[bytes]:
    """Each sentence that has a match, with `Mark` in MISC, under its document's metadata."""
    document: Mapping[str, str] = {}
    for entry, bindings in found:
        if not bindings:
            continue
        sentence, names = entry.graph.sentence, node_names((entry, bindings))
        comments = [line for line in sentence.comments if not meta.is_document_comment(line)]
        if entry.document is not document and (entry.document or document):
            comments[:0] = meta.as_comments(document := entry.document)
        misc = [_marked(old, names.get(word, [])) for word, old in enumerate(sentence.misc, 1)]
        text = format_sentence(replace(sentence, comments=comments, misc=misc))
        yield text.encode(errors="backslashreplace")


def _marked(misc: str, nodes: list[str]) -> str:
    items = [item for item in misc.split("|") if item != MISSING and not item.startswith("Mark=")]
    return "|".join(items + [f"Mark={','.join(nodes)}"] * bool(nodes)) or MISSING
