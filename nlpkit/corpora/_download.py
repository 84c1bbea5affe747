"""Fetching a source into the data folder, and checking what is there."""

import hashlib
import http.client
import json
import urllib.request
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote, urlsplit

from nlpkit._errors import InputError
from nlpkit.corpora import data_folder
from nlpkit.corpora._manifest import Download, Manifest, Source
from nlpkit.files import (
    MAX_EXPANSION,
    MAX_WHOLE_FILE,
    atomic_folder,
    atomic_write,
    hash_file,
    read_text,
)
from nlpkit.progress import progress

# Written last, so that a source is there whole or not at all.
RECEIPT = "nlpkit-checksums.json"
_TIMEOUT_SECONDS = 60


def source_folder(source: Source) -> Path:
    return data_folder() / "sources" / source.name


def download(source: Source) -> Path:
    """Fetch the files of `source`, unless they are there, and return their folder."""
    target = source_folder(source)
    if (target / RECEIPT).is_file():
        return target
    if not source.downloads:
        where = f"from {source.homepage}" if source.homepage else f"from {source.credit}"
        raise InputError(f"{source.name} has no direct download; get it {where}")
    with atomic_folder(target) as folder:
        for item in source.downloads:
            file = folder / (Path(unquote(urlsplit(item.url).path)).name or "index")
            _fetch(item, file)
            if file.suffix == ".zip":
                _unpack(file, item.url)
        files = sorted(file for file in folder.rglob("*") if file.is_file())
        checksums = {file.relative_to(folder).as_posix(): hash_file(file) for file in files}
        with atomic_write(folder / RECEIPT) as receipt:
            json.dump({"format_version": 1, "files": checksums}, receipt, indent=1)
    return target


def _fetch(item: Download, file: Path) -> None:
    if urlsplit(item.url).scheme not in ("http", "https"):
        raise InputError(f"{item.url}: only http and https addresses can be downloaded")
    digest, size = hashlib.sha256(), 0
    with atomic_write(file, binary=True) as output:
        for block in _blocks(item.url, file.name):
            digest.update(block)
            size += output.write(block)
    if item.sha256 is not None and digest.hexdigest() != item.sha256:
        raise InputError(
            f"{item.url}: the {size:,} bytes have the checksum {digest.hexdigest()}, and the "
            f"manifest says {item.sha256}; nothing was kept"
        )


def _blocks(url: str, name: str) -> Iterator[bytes]:
    try:
        with urllib.request.urlopen(url, timeout=_TIMEOUT_SECONDS) as response:
            with progress(name, response.length) as advance:
                while block := response.read(1 << 16):
                    advance(len(block))
                    yield block
            if response.length:
                raise InputError(f"{url}: the download broke off; try again")
    except (OSError, http.client.HTTPException) as error:
        raise InputError(f"{url}: cannot download: {getattr(error, 'reason', error)}") from error


def _unpack(file: Path, url: str) -> None:
    try:
        with zipfile.ZipFile(file) as archive:
            size = sum(member.file_size for member in archive.infolist())
            if size > max(MAX_WHOLE_FILE, MAX_EXPANSION * file.stat().st_size):
                raise InputError(f"{url}: unpacks to over {MAX_EXPANSION} times its size")
            archive.extractall(file.parent)
    except (zipfile.BadZipFile, zlib.error) as error:
        raise InputError(f"{url}: the archive is damaged: {error}") from error
    file.unlink()


def verify(manifest: Manifest, sources: list[Source]) -> Iterator[tuple[str, str]]:
    """Each working file and download of `sources`, with "ok", "differs", "lost" or "absent"."""
    for file in manifest.files.values():
        if any(source in sources for source in file.sources):
            yield file.name, _state(data_folder() / file.name, file.sha256, "absent")
    for folder in map(source_folder, sources):
        if (folder / RECEIPT).is_file():
            try:
                checksums = dict(json.loads(read_text(folder / RECEIPT))["files"])
            except (ValueError, KeyError, TypeError) as error:
                raise InputError(f"{folder / RECEIPT}: damaged; delete its folder") from error
            for name, sha256 in checksums.items():
                yield f"sources/{folder.name}/{name}", _state(folder / name, sha256, "lost")


def _state(path: Path, sha256: str, missing: str) -> str:
    if not path.is_file():
        return missing
    return "ok" if hash_file(path) == sha256 else "differs"
