"""`nlpkit corpora`."""

from collections import Counter
from pathlib import Path
from typing import Annotated

from typer import Argument, Context, Option, Typer

from nlpkit._cli.listings import print_table
from nlpkit._errors import ConfigError, InputError
from nlpkit._host import choices
from nlpkit.corpora import _download, data_folder
from nlpkit.corpora._manifest import Manifest, Source, read_manifest
from nlpkit.progress import note

app = Typer(add_completion=False, rich_markup_mode=None)

Names = Annotated[list[str] | None, Argument(metavar="[SOURCE]...", help="All when absent.")]
ManifestFile = Annotated[
    Path | None,
    Option("--manifest", metavar="FILE", help="A manifest in place of the bundled one."),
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
def verify(names: Names = None, manifest_file: ManifestFile = None) -> None:
    """Check the working files and the downloads that are here against their checksums."""
    manifest = read_manifest(manifest_file)
    states = list(_download.verify(manifest, _sources(manifest, names)))
    print_table([(state, name) for name, state in states])
    counts = Counter(state for _, state in states)
    if bad := counts["differs"] + counts["lost"]:
        raise InputError(f"{data_folder()}: {bad} of {len(states)} files differ or are lost")
    if not counts["ok"]:
        raise InputError(f"{data_folder()}: there is nothing to verify here; set NLPKIT_DATA")


def _sources(manifest: Manifest, names: list[str] | None) -> list[Source]:
    for name in names or ():
        if name not in manifest.sources:
            raise ConfigError(f"unknown source '{name}'; {choices(name, manifest.sources)}")
    return [manifest.sources[name] for name in names or manifest.sources]
