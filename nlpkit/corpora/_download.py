"""Fetching a source into the data folder, and checking what is there."""

import hashlib
import http.client
import json
import tempfile
import urllib.error
import urllib.request
import zipfile
import zlib
from collections.abc import Collection, Iterator, Mapping
from http import HTTPStatus
from pathlib import Path
from typing import Any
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


class NotFound(InputError):
    """The server has nothing at the address."""


def source_folder(source: Source) -> Path:
    return data_folder() / "sources" / source.name


def download(source: Source) -> Path:
    """Fetch the files of `source`, unless they are there, and return their folder."""
    target = source_folder(source)
    if not (target / RECEIPT).is_file():
        _fetch_all(source, target)
    elif read_receipt(target / RECEIPT).get("edition", 1) < source.edition:
        with tempfile.TemporaryDirectory(dir=target.parent) as scratch:
            fresh = Path(scratch) / source.name
            _fetch_all(source, fresh)
            # File by file, since the user may keep files of their own beside them.
            for name in [*read_receipt(fresh / RECEIPT)["files"], RECEIPT]:
                (target / name).parent.mkdir(parents=True, exist_ok=True)
                (fresh / name).replace(target / name)
    return target


def _fetch_all(source: Source, target: Path) -> None:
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
        write_receipt(folder / RECEIPT, checksums, edition=source.edition)


def read_receipt(path: Path) -> dict[str, Any]:
    try:
        receipt = dict(json.loads(read_text(path)))
        return receipt | {"files": dict(receipt["files"])}
    except (ValueError, KeyError, TypeError) as error:
        raise InputError(f"{path}: damaged; delete it and the files that it lists") from error


def write_receipt(path: Path, checksums: Mapping[str, str], **more: object) -> None:
    with atomic_write(path) as file:
        json.dump({"format_version": 1, **more, "files": checksums}, file, indent=1)


def prepared_checksums() -> dict[str, str]:
    """Those of the working files that were made here from downloads."""
    path = data_folder() / RECEIPT
    return dict(read_receipt(path)["files"]) if path.is_file() else {}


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
        absent = isinstance(error, urllib.error.HTTPError) and error.code == HTTPStatus.NOT_FOUND
        kind = NotFound if absent else InputError
        raise kind(f"{url}: cannot download: {getattr(error, 'reason', error)}") from error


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


def verify(manifest: Manifest, names: Collection[str] = ()) -> Iterator[tuple[str, str]]:
    """The working files and downloads of the named sources, or of all, each with its state.

    That is "ok", "differs", "lost" or "absent"; or "prepared" for a file as `prepare` made it.
    """
    prepared = prepared_checksums()
    for file in manifest.files.values():
        if not names or any(source.name in names for source in file.sources):
            path = data_folder() / file.name
            state = _state(path, file.sha256, "absent")
            as_made = state == "differs" and hash_file(path) == prepared.get(file.name)
            yield file.name, "prepared" if as_made else state
    for receipt in sorted(data_folder().glob(f"sources/[!.]*/{RECEIPT}")):
        folder = receipt.parent
        if not names or folder.name in names:
            for name, sha256 in read_receipt(receipt)["files"].items():
                yield f"sources/{folder.name}/{name}", _state(folder / name, sha256, "lost")


def _state(path: Path, sha256: str, missing: str) -> str:
    if not path.is_file():
        return missing
    return "ok" if hash_file(path) == sha256 else "differs"
