"""`nlpkit corpora`."""

from collections import Counter
from pathlib import Path
from typing import Annotated

from typer import Argument, Context, Option, Typer

from nlpkit._cli.listings import print_table
from nlpkit._errors import ConfigError, InputError
from nlpkit._host import choices
from nlpkit.corpora import _collections, _download, _prepare, data_folder
from nlpkit.corpora._manifest import Manifest, Source, read_manifest
from nlpkit.progress import note

app = Typer(add_completion=False, rich_markup_mode=None)

Names = Annotated[list[str] | None, Argument(metavar="[SOURCE]...", help="All when absent.")]
ManifestFile = Annotated[
    Path | None,
    Option("--manifest", metavar="FILE", help="A manifest in place of the bundled one."),
]
Release = Annotated[
    str | None, Option(metavar="X.Y", help="The UD release; the manifest's if absent.")
]


@app.callback(invoke_without_command=True)
def corpora(context: Context) -> None:
    """List, download and verify the public corpora. NLPKIT_DATA names their folder."""
    if context.invoked_subcommand is None:
        list_sources()


@app.command("list")
def list_sources(names: Names = None, manifest_file: ManifestFile = None) -> None:
    """List the sources, or describe the named ones and the files derived from them."""
    manifest = read_manifest(manifest_file)
    if names:
        for source in _sources(manifest, names):
            _describe(manifest, source)
        return
    rows = [("source", "corpus", "licence", "downloaded", "working files here")]
    for source in manifest.sources.values():
        files = [file.name for file in manifest.files.values() if source in file.sources]
        here = sum((data_folder() / name).is_file() for name in files)
        downloaded = (_download.source_folder(source) / _download.RECEIPT).is_file()
        state = "yes" if downloaded else "no" if source.downloads else "by hand"
        rows.append((source.name, source.title, source.licence, state, f"{here} of {len(files)}"))
    print_table(rows)
    note(f"data folder: {data_folder()}")


def _describe(manifest: Manifest, source: Source) -> None:
    rows = [
        (source.name, source.title),
        ("credit", source.credit),
        ("licence", source.licence),
        *([("", source.licence_note)] if source.licence_note else []),
        ("homepage", source.homepage or "none on record"),
        *(("download", item.url) for item in source.downloads),
    ]
    derived: dict[str, list[str]] = {}
    for file in manifest.files.values():
        if source in file.sources:
            derived.setdefault(file.derivation, []).append(file.name)
    for derivation, files in derived.items():
        rows += [("derived locally", ", ".join(files)), ("", derivation)]
    print_table(rows)


@app.command()
def download(
    names: Annotated[list[str], Argument(metavar="SOURCE...")], manifest_file: ManifestFile = None
) -> None:
    """Fetch sources as their publishers serve them, and print their folders."""
    for source in _sources(read_manifest(manifest_file), names):
        note(f"{source.title}, by {source.credit}; licence: {source.licence}")
        print(_download.download(source))


@app.command()
def ud(
    names: Annotated[list[str], Argument(metavar="TREEBANK...", help="As in Croatian-SET.")],
    release: Release = None,
    manifest_file: ManifestFile = None,
) -> None:
    """Fetch Universal Dependencies treebanks, and print their CoNLL-U files."""
    manifest = read_manifest(manifest_file)
    for name in names:
        print(*_collections.fetch_treebank(manifest, name, release), sep="\n")


@app.command()
def bitext(
    source: Annotated[str, Argument(help="A language's code, as in hr or hrv.")],
    target: Annotated[str, Argument(help="Another's.")],
    manifest_file: ManifestFile = None,
) -> None:
    """Fetch the NTREX news in two languages, and print the two line-parallel files."""
    print(*_collections.fetch_bitext(read_manifest(manifest_file), source, target), sep="\n")


@app.command()
def prepare(
    patterns: Annotated[
        list[str] | None,
        Argument(metavar="[FILE]...", help="As in 'ud/hr-*'. When absent, all that can be made."),
    ] = None,
    release: Release = None,
    manifest_file: ManifestFile = None,
) -> None:
    """Make the files that recipes read from the official releases, and print them."""
    for path in _prepare.prepare(read_manifest(manifest_file), patterns or ["*"], release):
        print(path)


@app.command()
def verify(names: Names = None, manifest_file: ManifestFile = None) -> None:
    """Check the working files and the downloads that are here against their checksums."""
    manifest = read_manifest(manifest_file)
    chosen = [source.name for source in _sources(manifest, names)] if names else []
    states = list(_download.verify(manifest, chosen))
    print_table([(state, name) for name, state in states])
    counts = Counter(state for _, state in states)
    if bad := counts["differs"] + counts["lost"]:
        raise InputError(f"{data_folder()}: {bad} of {len(states)} files differ or are lost")
    if not counts["ok"] + counts["prepared"]:
        raise InputError(f"{data_folder()}: there is nothing to verify here; set NLPKIT_DATA")


def _sources(manifest: Manifest, names: list[str] | None) -> list[Source]:
    for name in names or ():
        if name not in manifest.sources:
            raise ConfigError(f"unknown source '{name}'; {choices(name, manifest.sources)}")
    return [manifest.sources[name] for name in names or manifest.sources]
