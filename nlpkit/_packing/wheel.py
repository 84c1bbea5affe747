"""The wheel format. The same files always give the same bytes."""

import hashlib
import shutil
from base64 import urlsafe_b64encode
from collections.abc import Iterable, Mapping
from csv import writer
from io import BytesIO, StringIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from nlpkit.files import atomic_write

_TAG = "py3-none-any"
_WHEEL = f"Wheel-Version: 1.0\nGenerator: nlpkit\nRoot-Is-Purelib: true\nTag: {_TAG}\n"
_READABLE_FILE = 0o100644 << 16


def metadata(fields: Iterable[tuple[str, str]], description: str) -> str:
    """The METADATA file. Each value is kept to one line, so that none can add a field."""
    lines = (f"{key}: {' '.join(value.split())}\n" for key, value in fields)
    return "".join(["Metadata-Version: 2.4\n", *lines, "\n", description])


def write_wheel(
    folder: Path, stem: str, files: Mapping[str, str | Path], info: Mapping[str, str]
) -> Path:
    """`stem` is NAME-VERSION. A file is its text or a Path to copy; `info` go in .dist-info."""
    path, record = folder / f"{stem}-{_TAG}.whl", StringIO()
    own = {f"{stem}.dist-info/{name}": text for name, text in {**info, "WHEEL": _WHEEL}.items()}
    rows = writer(record, lineterminator="\n")
    with atomic_write(path, binary=True) as file, ZipFile(file, "w") as archive:
        for name, content in {**files, **own}.items():
            rows.writerow([name, *_add(archive, name, content)])
        rows.writerow([f"{stem}.dist-info/RECORD", "", ""])
        _add(archive, f"{stem}.dist-info/RECORD", record.getvalue())
    return path


def _add(archive: ZipFile, name: str, content: str | Path) -> tuple[str, int]:
    """The file's hash and size, as RECORD gives them."""
    entry = ZipInfo(name)
    entry.compress_type, entry.external_attr = ZIP_DEFLATED, _READABLE_FILE
    with content.open("rb") if isinstance(content, Path) else BytesIO(content.encode()) as source:
        digest = hashlib.file_digest(source, "sha256").digest()
        entry.file_size = source.seek(0, 2)
        source.seek(0)
        with archive.open(entry, "w") as target:
            shutil.copyfileobj(source, target)
    return "sha256=" + urlsafe_b64encode(digest).decode().rstrip("="), entry.file_size
