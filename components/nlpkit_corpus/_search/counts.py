"""Matches counted by the values of their words and of their metadata."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from nlpkit.progress import note
from nlpkit.registry import choices
from nlpkit_corpus._search.constraints import Scope
from nlpkit_corpus._search.corpus import Entry
from nlpkit_corpus._search.matches import Found
from nlpkit_corpus._search.matching import Binding
from nlpkit_corpus._search.scanner import Scanner
from nlpkit_corpus._search.syntax import parse_term
from nlpkit_corpus._writers.table import Table


@dataclass(frozen=True)
class Key:
    """What to group by. `field` is set if that is metadata, which a whole sentence shares."""

    name: str
    read: Callable[[Entry, Binding], str | int | None]
    kind: type = str
    field: str | None = None


def parse_key(text: str, scope: Scope) -> Key:
    """`X.lemma`, `e.label`, `length(X,Y)`, `S#V#O`, or else a metadata field."""
    scanner = Scanner(text, "--by")
    scope = replace(scope, scanner=scanner)
    if scanner.sees(r"\w+\$?\s*#"):
        nodes = [scope.node(scanner.name())]
        while scanner.take("#"):
            nodes.append(scope.node(scanner.name()))
        key = Key(text, lambda _, at: " << ".join(sorted(nodes, key=at.__getitem__)))
    elif scanner.sees(r"(length|delta)\s*\(|(?!meta\.)[^\W\d]\w*\$?\.\w"):
        value = scope.value(parse_term(scanner))
        kind = int if value.is_number else str
        key = Key(text, lambda entry, at: value.read(entry.graph, at), kind)
    else:
        field = text.removeprefix("meta.")
        return Key(text, lambda entry, _: entry.metadata.get(field), field=field)
    if not scanner.ended:
        raise scanner.expected("the end (give --by once for each key)")
    return key


def count_table(found: Iterable[Found], keys: Sequence[Key]) -> Table:
    """The commonest first. A rate is of the words searched that have the row's metadata."""
    shared = [index for index, key in enumerate(keys) if key.field is not None]
    counts: Counter[tuple[str | int | None, ...]] = Counter({} if keys else {(): 0})
    words: Counter[tuple[str | int | None, ...]] = Counter()
    fields: set[str] = set()
    for entry, bindings in found:
        words[tuple(keys[index].read(entry, {}) for index in shared)] += len(entry.graph.sentence)
        if bindings:
            by_key = [[key.read(entry, binding) for binding in bindings] for key in keys]
            counts.update(zip(*by_key, strict=True) if keys else [()] * len(bindings))
        if shared:
            fields.update(entry.metadata)
    if len(shared) == len(keys):
        # A part of the corpus with no match is a result too.
        counts.update(dict.fromkeys(words, 0))
    for field in (key.field for key in keys if fields and key.field not in (None, *fields)):
        note(f"no sentence has the metadata '{field}'; {choices(str(field), fields)}")

    rows = []
    for values, count in sorted(counts.items(), key=lambda row: (-row[1], _order(row[0]))):
        size = words[tuple(values[index] for index in shared)]
        rows.append((*values, count, round(1e6 * count / size, 1) if size else None))
    columns = {_heading(key.name): key.kind for key in keys} | {"count": int, "per_million": float}
    return Table(columns, [list(zip(*rows, strict=True))] if rows else [])


def _heading(name: str) -> str:
    return f"meta.{name}" if name in ("count", "per_million") else name


def _order(values: tuple[str | int | None, ...]) -> list[tuple[bool, str | int]]:
    return [(value is None, 0 if value is None else value) for value in values]
