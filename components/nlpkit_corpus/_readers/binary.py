"""Binary files that are read out of order: Parquet, and the ZIP archives of Office documents."""

import io
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO
from zipfile import BadZipFile, ZipFile

from nlpkit import InputError
from nlpkit.files import MAX_EXPANSION, display_name, read_bytes

# Beyond this many bytes, a file may unpack to only MAX_EXPANSION times its size.
FREE_UNPACKED_BYTES = 50_000_000
_SIGNATURES = (b"PK\x03\x04", b"PAR1")
_OLE = b"\xd0\xcf\x11\xe0"
_BLOCK_BYTES = 1 << 16


@contextmanager
def seekable(path: str | Path) -> Iterator[IO[bytes] | None]:
    """The file, or None if it is empty. A pipe or a compressed file is read whole."""
    try:
        if str(path) != "-" and Path(path).is_file():
            with Path(path).open("rb") as file:
                if file.peek(4).startswith(_SIGNATURES):
                    yield file
                    return
    except OSError as error:
        raise InputError(f"{display_name(path)}: cannot read: {error.strerror or error}") from None
    data = read_bytes(path)
    yield io.BytesIO(data) if data.strip() else None


def check_expansion(unpacked: int, packed: int, name: str) -> None:
    if unpacked > max(FREE_UNPACKED_BYTES, MAX_EXPANSION * packed):
        raise InputError(
            f"{name}: unpacks to {unpacked // 10**6:,} MB, over {MAX_EXPANSION} times its size, "
            "which is past the limit"
        )


@contextmanager
def office_archive(file: IO[bytes], name: str, kind: str) -> Iterator[ZipFile]:
    """The archive, if it is safe to unpack. `kind` says what it should be."""
    if file.read(len(_OLE)) == _OLE:
        raise InputError(f"{name}: has a password, or is in the old Office format; save it anew")
    size = file.seek(0, io.SEEK_END)
    try:
        with ZipFile(file) as archive:
            # zipfile gives no more of a member than the size that is listed.
            check_expansion(sum(member.file_size for member in archive.infolist()), size, name)
            for member in archive.infolist():
                if member.flag_bits & 1:
                    raise InputError(f"{name}: has a password; save it without one")
                if member.filename.endswith((".xml", ".rels")):
                    head = next(blocks(archive, member.filename), b"").replace(b"\0", b"")
                    if re.search(rb"<!(DOCTYPE|ENTITY)", head):
                        raise InputError(
                            f"{name}: {member.filename} has a DTD or entities, which are not read"
                        )
            yield archive
    except (BadZipFile, zlib.error, EOFError, NotImplementedError) as error:
        raise InputError(f"{name}: not {kind}, or a damaged one: {error}") from None


def blocks(archive: ZipFile, member: str) -> Iterator[bytes]:
    with archive.open(member) as file:
        while block := file.read(_BLOCK_BYTES):
            yield block
