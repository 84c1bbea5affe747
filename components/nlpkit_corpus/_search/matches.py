"""Searching from Python."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from nlpkit.sentence import Sentence
from nlpkit_corpus._search.corpus import Entry, read_entries
from nlpkit_corpus._search.matching import Binding
from nlpkit_corpus._search.request import Request

# A sentence, and its matches.
Found = tuple[Entry, list[Binding]]


@dataclass(frozen=True)
class Match:
    """`nodes` has the ID of each node's word in `sentence`: from 1, with 0 for the anchor."""

    sentence: Sentence
    nodes: Mapping[str, int]
    metadata: Mapping[str, str]


def search(
    pattern: str,
    inputs: Iterable[str | Path] | str | Path,
    format: str | None = None,
    *,
    encoding: str | None = None,
    lang: str | None = None,
    skip_invalid: bool = False,
) -> Iterator[Match]:
    """Stream the matches of words, or of a Grew request, in annotated files or folders."""
    request = Request(pattern, lang=lang)
    paths = [inputs] if isinstance(inputs, str | Path) else inputs
    entries = read_entries(paths, format, encoding=encoding, lang=lang, skip_invalid=skip_invalid)
    return (
        Match(entry.graph.sentence, binding, entry.metadata)
        for entry, bindings in find(request, entries)
        for binding in request.in_order(bindings)
    )


def find(request: Request, entries: Iterable[Entry]) -> Iterator[Found]:
    """Every sentence that the request's `global` items admit, whether it has matches or not."""
    for entry in entries:
        if not request.metadata_tests or request.admits(entry.metadata):
            yield entry, request.matches(entry.graph)
