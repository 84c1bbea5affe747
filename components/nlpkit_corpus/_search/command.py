"""`nlpkit search`."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from nlpkit import ConfigError, options
from nlpkit.files import atomic_write, check_output, read_text
from nlpkit.progress import note
from nlpkit.registry import choices, resolve
from nlpkit_corpus._search.concordance import as_conllu, as_lines, match_table
from nlpkit_corpus._search.corpus import read_entries
from nlpkit_corpus._search.counts import Key, count_table, parse_key
from nlpkit_corpus._search.graph import COLUMNS
from nlpkit_corpus._search.matches import Found, find
from nlpkit_corpus._search.page import as_page
from nlpkit_corpus._search.request import Request
from nlpkit_corpus._writers.table import Table

_TABLES = {
    "tsv": "nlpkit_corpus._writers.delimited:as_tsv",
    "csv": "nlpkit_corpus._writers.delimited:as_csv",
    "xlsx": "nlpkit_corpus._writers.xlsx:as_xlsx",
    "parquet": "nlpkit_corpus._writers.parquet:as_parquet",
}
_FORMATS = ("concordance", "conllu", "html", *_TABLES)
_EXTENSIONS = {"conll": "conllu", "htm": "html", "txt": None, "": None}


def search(
    pattern: Annotated[
        str, Argument(help="Words in a row, a request in Grew's syntax, or a .req file of one.")
    ],
    inputs: Annotated[
        list[str] | None,
        Argument(metavar="[INPUT]...", help="Annotated files or folders; stdin when absent."),
    ] = None,
    output: options.Output = "-",
    by: Annotated[
        list[str] | None,
        Option(metavar="KEY", help="Count by X.lemma, e.label, S#V#O, a metadata field, ..."),
    ] = None,
    count: Annotated[bool, Option("--count", help="Count the matches.")] = False,
    limit: Annotated[int | None, Option(metavar="N", min=1, help="Stop after N matches.")] = None,
    width: Annotated[
        int, Option(metavar="N", min=0, max=10_000, help="Characters to each side of a match.")
    ] = 40,
    input_format: Annotated[
        str | None, Option(metavar="NAME", help="By extension; stdin is conllu.")
    ] = None,
    output_format: Annotated[
        str | None, Option(metavar="NAME", help=f"{', '.join(_FORMATS)}; by extension.")
    ] = None,
    encoding: options.Encoding = None,
    lang: Annotated[
        str | None, Option(metavar="CODE", help="The language, for its code pages and capitals.")
    ] = None,
    skip_invalid: options.SkipInvalid = False,
) -> None:
    """Find words and tree patterns in annotated files.

    For example: nlpkit search 'pattern { V -[obj]-> O }' corpus.conllu --by V.lemma
    """
    paths, counting = inputs or ["-"], count or bool(by)
    stored = pattern.endswith(".req") and len(pattern.splitlines()) == 1
    check_output(output, [*paths, *[pattern] * stored])
    text, source = (read_text(pattern, lang=lang), pattern) if stored else (pattern, "pattern")
    request = Request(text, source, lang)
    keys = [parse_key(key, request.scope) for key in dict.fromkeys(by or ())]
    name = _format(output_format, output, counting)
    if counting and limit:
        raise ConfigError("--limit would cut the counts short; leave it out")

    entries = read_entries(
        paths, input_format, encoding=encoding, lang=lang, skip_invalid=skip_invalid
    )
    found = find(request, entries)
    if not counting:
        found = ((entry, request.in_order(bindings)) for entry, bindings in found)
    found = _limited(found, limit, request)
    if name in _TABLES:
        chunks = _table(resolve(_TABLES[name]), found, keys if counting else None)
    elif name == "html":
        chunks = as_page(found, text)
    else:
        chunks = as_conllu(found) if name == "conllu" else as_lines(found, width)
    with atomic_write(output, binary=True) as file:
        file.writelines(chunks)


def _format(name: str | None, output: str, counting: bool) -> str:
    if name is None:
        file = Path(output.lower())
        suffix = (Path(file.stem) if file.suffix in (".gz", ".xz", ".bz2") else file).suffix[1:]
        name = _EXTENSIONS.get(suffix, suffix) or ("tsv" if counting else "concordance")
    valid = _TABLES if counting else _FORMATS
    if name not in valid:
        what = "counts" if counting else "matches"
        raise ConfigError(f"{what} cannot be written as '{name}'; {choices(name, valid)}")
    return name


def _table(
    encode: Callable[[Table], Iterator[bytes]], found: Iterable[Found], keys: list[Key] | None
) -> Iterator[bytes]:
    if keys is not None:
        yield from encode(count_table(found, keys))
        return
    with match_table(found) as table:
        yield from encode(table)


def _limited(found: Iterable[Found], limit: int | None, request: Request) -> Iterator[Found]:
    """The first `limit` matches. If there is none at all, a note says so."""
    matches = 0
    for entry, bindings in found:
        yield entry, bindings[: limit - matches] if limit else bindings
        matches += len(bindings)
        if limit and matches >= limit:
            return
    if not matches:
        # FEATS and MISC have their names in capitals, so any other was meant as a column.
        odd = sorted(
            f for f in request.features - {*COLUMNS} if f.islower() or f.lower() in COLUMNS
        )
        note("no match" + (f"; '{odd[0]}' is no column; {choices(odd[0], COLUMNS)}" if odd else ""))
