"""The manifest of public sources and of the working files derived from them."""

import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from nlpkit._errors import ConfigError
from nlpkit.files import read_text

BUNDLED = Path(__file__).with_name("manifest.toml")
FORMAT_VERSION = 1


@dataclass(frozen=True)
class Download:
    url: str
    sha256: str | None = None


@dataclass(frozen=True, kw_only=True)
class Source:
    """A published corpus. Bundled weights learn only from those that are `open`.

    A copy that was downloaded under an earlier `edition` is fetched again.
    """

    name: str
    title: str
    credit: str
    licence: str
    licence_note: str = ""
    edition: int = 1
    open: bool = False
    homepage: str = ""
    downloads: tuple[Download, ...] = ()


@dataclass(frozen=True)
class WorkingFile:
    """A file under the data folder, made from `sources` as `derivation` says."""

    name: str
    sha256: str
    sources: tuple[Source, ...]
    derivation: str
    licence_note: str = ""

    @property
    def licence_notes(self) -> list[str]:
        """What the card of a model that learns from this file must say."""
        notes = [self.licence_note, *(source.licence_note for source in self.sources)]
        return [note for note in notes if note]


@dataclass(frozen=True)
class Treebanks:
    """Where UD is served. `url` has the fields `name` and `release`; `release` is the default."""

    url: str
    release: str


@dataclass(frozen=True)
class Translations:
    """Where NTREX is served. `url` has the fields `side` and `language`."""

    url: str
    original: str
    languages: Sequence[str]


@dataclass(frozen=True, kw_only=True)
class Preparation:
    """How to make a working file from a UD treebank, an NTREX language or a source's `files`.

    `take` is "lines", or from CoNLL-U "trees", "tags" or "text". `lines` is the first and last line
    to keep, and `of_ten` the first and last of every ten sentences. Sentences that are in the
    working files `without` are left out.
    """

    ud: str = ""
    ntrex: str = ""
    source: str = ""
    files: Sequence[str] = ()
    take: str = "lines"
    lines: tuple[int, int] | None = None
    of_ten: tuple[int, int] = (1, 10)
    without: Sequence[str] = ()

    def __post_init__(self) -> None:
        if sum(map(bool, (self.ud, self.ntrex, self.source))) != 1:
            raise ValueError("a prepared file needs one of `ud`, `ntrex` and `source`")
        if self.take not in ("lines", "trees", "tags", "text"):
            raise ValueError(f"take: expected lines, trees, tags or text, got '{self.take}'")


@dataclass(frozen=True)
class Manifest:
    sources: dict[str, Source]
    files: dict[str, WorkingFile]
    prepared: dict[str, Preparation]
    ud: Treebanks | None
    ntrex: Translations | None


def read_manifest(path: Path | None = None) -> Manifest:
    path = path or BUNDLED
    try:
        values = tomllib.loads(read_text(path))
        if values.get("format_version", FORMAT_VERSION) > FORMAT_VERSION:
            raise ValueError("it has a newer format version; upgrade nlpkit")
        sources = {}
        for name, source in values.get("sources", {}).items():
            if Path(name).name != name or name == "..":
                raise ValueError(f"the source '{name}' has a name that cannot be a folder's")
            downloads = tuple(Download(**item) for item in source.pop("downloads", ()))
            sources[name] = Source(name=name, downloads=downloads, **source)
        files = {
            name: WorkingFile(
                name,
                sha256,
                tuple(sources[s] for s in item["sources"]),
                item["derivation"],
                item.get("licence_note", ""),
            )
            for item in values.get("sets", ())
            for name, sha256 in item["files"].items()
        }
        prepared = {name: Preparation(**how) for name, how in values.get("prepared", {}).items()}
        for name, how in prepared.items():
            if Path(name).is_absolute() or ".." in Path(name).parts:
                raise ValueError(f"the prepared file '{name}' lies outside the data folder")
            if how.source and how.source not in sources:
                raise KeyError(how.source)
            earlier = list(prepared)[: list(prepared).index(name)]
            if not {*how.without} <= {*earlier}:
                raise ValueError(f"'{name}' may be without only files that are listed before it")
        ud = Treebanks(**values["ud"]) if "ud" in values else None
        ntrex = Translations(**values["ntrex"]) if "ntrex" in values else None
    except KeyError as error:
        raise ConfigError(f"{path}: not a valid manifest: it lacks {error}") from error
    except (ValueError, TypeError, AttributeError) as error:
        raise ConfigError(f"{path}: not a valid manifest: {error}") from error
    return Manifest(sources, files, prepared, ud, ntrex)
