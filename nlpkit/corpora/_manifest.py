"""The manifest of public sources and of the working files derived from them."""

import tomllib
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
    """A published corpus. Bundled weights learn only from those that are `open`."""

    name: str
    title: str
    credit: str
    licence: str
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


@dataclass(frozen=True)
class Manifest:
    sources: dict[str, Source]
    files: dict[str, WorkingFile]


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
                name, sha256, tuple(sources[s] for s in item["sources"]), item["derivation"]
            )
            for item in values.get("sets", ())
            for name, sha256 in item["files"].items()
        }
    except KeyError as error:
        raise ConfigError(f"{path}: not a valid manifest: it lacks {error}") from error
    except (ValueError, TypeError, AttributeError) as error:
        raise ConfigError(f"{path}: not a valid manifest: {error}") from error
    return Manifest(sources, files)
