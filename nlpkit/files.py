"""The one way to open a file. Text reads the same however it was saved, and output is atomic.

The path `-` stands for stdin or stdout.
"""

import bz2
import gzip
import hashlib
import io
import lzma
import os
import re
import secrets
import shutil
import sys
import zlib
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import IO, Any, Literal, overload

from nlpkit._decoding import Undecodable, decode
from nlpkit._earlier_save import RECORD, EarlierSave, checksums, holds_model, record_with
from nlpkit._errors import InputError

__all__ = [
    "MAX_EXPANSION",
    "MAX_LINE_CHARS",
    "MAX_WHOLE_FILE",
    "atomic_folder",
    "atomic_write",
    "check_folder",
    "check_output",
    "display_name",
    "hash_file",
    "read_bytes",
    "read_chunks",
    "read_lines",
    "read_text",
    "record_files",
]

MAX_LINE_CHARS = 64_000_000
# For a file that is held in memory at once. Streams have no limit.
MAX_WHOLE_FILE = 256_000_000
# Beyond MAX_WHOLE_FILE bytes, how many times its own size an archive may unpack to.
MAX_EXPANSION = 200

COMPRESSED_SUFFIXES = (".gz", ".xz", ".bz2")
_CHUNK_BYTES = 1 << 16
# Called with a path and a number of bytes as they are read from it, for a progress bar.
on_read: ContextVar[Callable[[str | Path, int], None]] = ContextVar("on_read")
# Called with a path before it is opened, and may refuse it.
before_read: ContextVar[Callable[[str | Path], None]] = ContextVar(
    "before_read", default=lambda path: None
)


def display_name(path: str | Path) -> str:
    """What messages and outputs call the input `path`. Bytes that are not UTF-8 are escaped."""
    return "stdin" if str(path) == "-" else os.fsencode(path).decode(errors="backslashreplace")


def read_lines(
    path: str | Path, *, encoding: str | None = None, lang: str | None = None
) -> Iterator[str]:
    """Stream the lines, without their ends. Only LF, CRLF and CR end a line."""
    pieces: list[str] = []
    length, number = 0, 1
    for chunk in read_chunks(path, encoding=encoding, lang=lang):
        first, *others = chunk.split("\n")
        pieces.append(first)
        length += len(first)
        if length > MAX_LINE_CHARS:
            raise InputError(
                f"{display_name(path)}:{number}: the line is longer than the limit of "
                f"{MAX_LINE_CHARS:,} characters"
            )
        if others:
            line, pieces = "".join(pieces), [others.pop()]
            length, number = len(pieces[0]), number + 1 + len(others)
            yield line
            yield from others
    if length:
        yield "".join(pieces)


def read_text(path: str | Path, *, encoding: str | None = None, lang: str | None = None) -> str:
    """The whole text, with LF for every line end."""
    return "".join(_bounded(read_chunks(path, encoding=encoding, lang=lang), path))


def read_bytes(path: str | Path) -> bytes:
    """The whole of a binary file, unpacked if it is compressed."""
    return b"".join(_bounded(read_blocks(path), path))


def read_chunks(
    path: str | Path, *, encoding: str | None = None, lang: str | None = None
) -> Iterator[str]:
    """Stream the text in pieces of bounded size, with LF for every line end.

    Compression, a byte-order mark and UTF-16 are seen from the bytes. A file that is not UTF-8 is
    read as `encoding`, or else in the code page of `lang` under which its words make sense.
    """
    name = display_name(path)
    newlines = io.IncrementalNewlineDecoder(None, translate=True)
    line = 0
    try:
        pieces = decode(read_blocks(path), name, encoding, lang)
        line = 1
        for piece in pieces:
            if text := newlines.decode(piece):
                line += text.count("\n")
                yield text
    except Undecodable as error:
        line += newlines.decode("", final=True).count("\n")
        raise InputError(f"{name}:{line}: {error}" if line else f"{name}: {error}") from None
    if text := newlines.decode("", final=True):
        yield text


def _bounded(pieces: Iterable[Any], path: str | Path) -> Iterator[Any]:
    size = 0
    for piece in pieces:
        size += len(piece)
        if size > MAX_WHOLE_FILE:
            raise InputError(
                f"{display_name(path)}: larger than the limit of {MAX_WHOLE_FILE // 10**6} MB "
                "for a file that is read whole"
            )
        yield piece


class _Source(io.RawIOBase):
    """A file or pipe whose first bytes can be looked at, and that counts what is read."""

    def __init__(self, stream: Any) -> None:
        self._stream = stream
        self.head = b""
        while len(self.head) < 10 and b"\n" not in self.head and (more := self._next(_CHUNK_BYTES)):
            self.head += more
        self.count = 0

    def _next(self, size: int) -> bytes:
        # read1 returns what a pipe holds now, and does not wait for a full block.
        return bytes(self._stream.read1(size))

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data, self.head = self.head[: len(buffer)], self.head[len(buffer) :]
        data = data or self._next(len(buffer))
        buffer[: len(data)] = data
        self.count += len(data)
        return len(data)


def read_blocks(path: str | Path) -> Iterator[bytes]:
    """Stream the bytes, unpacked if they are compressed."""
    before_read.get()(path)
    name = display_name(path)
    try:
        with ExitStack() as stack:
            file = (
                sys.stdin.buffer if str(path) == "-" else stack.enter_context(Path(path).open("rb"))
            )
            source = _Source(file)
            stream: Any = source
            if source.head.startswith(b"\x1f\x8b"):
                stream = gzip.GzipFile(fileobj=io.BufferedReader(source))
            elif source.head.startswith(b"\xfd7zXZ"):
                stream = stack.enter_context(lzma.LZMAFile(io.BufferedReader(source)))
            elif re.match(rb"BZh\d(1AY&SY|\x17rE8P)", source.head):
                stream = bz2.BZ2File(io.BufferedReader(source))
            size = reported = 0
            while block := stream.read(_CHUNK_BYTES):
                size += len(block)
                if report := on_read.get(None):
                    report(path, source.count - reported)
                    reported = source.count
                if size > max(MAX_WHOLE_FILE, MAX_EXPANSION * source.count):
                    raise InputError(
                        f"{name}: unpacks to over {MAX_EXPANSION} times its size, which is past "
                        "the limit; if that is right, unpack it first"
                    )
                yield block
    except (OSError, EOFError, lzma.LZMAError, zlib.error) as error:
        cause = getattr(error, "strerror", None) or f"the archive is damaged ({error})"
        raise InputError(f"{name}: cannot read: {cause}") from error


def hash_file(path: Path) -> str:
    """The SHA-256 of the file as it lies on disk."""
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError as error:
        raise InputError(f"{path}: cannot read: {error.strerror}") from error


def is_stream(path: str | Path) -> bool:
    """Whether `path` is a device or a pipe, which can be neither read twice nor replaced."""
    if str(path) == "-" or str(path).startswith(("/dev/std", "/dev/fd/")):
        return True
    return Path(path).exists() and not Path(path).is_file()


def check_output(output: str | Path | None, inputs: Iterable[str | Path]) -> None:
    """Refuse an output that would replace one of `inputs`, under any name or link.

    A folder among them, such as a model, stands for the files in it.
    """
    if output is None or str(output) == "-" or not Path(output).is_file():
        return
    for path in inputs:
        if _holds(path, Path(output)):
            what = "a file of" if Path(path).is_dir() else "the input"
            raise InputError(
                f"{output}: the output would replace {what} {display_name(path)}; name another"
            )


def _holds(path: str | Path, file: Path) -> bool:
    if str(path) == "-":
        try:
            return os.path.samestat(os.fstat(sys.stdin.fileno()), file.stat())
        except (OSError, ValueError):
            return False
    if Path(path).is_dir():
        return file.resolve().is_relative_to(Path(path).resolve())
    return Path(path).exists() and file.samefile(path)


@overload
@contextmanager
def atomic_write(path: str | Path, binary: Literal[False] = False) -> Iterator[IO[str]]: ...
@overload
@contextmanager
def atomic_write(path: str | Path, binary: Literal[True]) -> Iterator[IO[bytes]]: ...
@contextmanager
def atomic_write(path: str | Path, binary: bool = False) -> Iterator[IO[Any]]:
    """Open a file that takes the name `path` only once the block has ended without error.

    Text is UTF-8 with LF line ends. A name in `.gz`, `.xz` or `.bz2` is compressed.
    """
    with writing(path), ExitStack() as stack:
        stream: Any = stack.enter_context(_destination(path))
        suffix = Path(path).suffix.lower()
        if suffix == ".gz":
            # No name and no time in the header, so that equal runs give equal bytes.
            stream = stack.enter_context(gzip.GzipFile("", "wb", 6, stream, mtime=0))
        elif suffix == ".xz":
            stream = stack.enter_context(lzma.LZMAFile(stream, "wb"))
        elif suffix == ".bz2":
            stream = stack.enter_context(bz2.BZ2File(stream, "wb"))
        if not binary:
            stream = io.TextIOWrapper(stream, encoding="utf-8", newline="\n", write_through=True)
            stack.callback(stream.detach)
        yield stream


@contextmanager
def writing(path: str | Path) -> Iterator[None]:
    """Turn a failure of the disk into an error that names `path`."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        name = "stdout" if str(path) == "-" else path
        raise InputError(f"{name}: cannot write: {error.strerror or error}") from error


@contextmanager
def _destination(path: str | Path) -> Iterator[IO[bytes]]:
    if str(path) == "-":
        sys.stdout.flush()
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
    elif is_stream(path):
        with Path(path).open("ab") as stream:
            yield stream
    else:
        target = Path(path).resolve()
        temporary = _beside(target)
        try:
            with temporary.open("xb") as stream:
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            if target.exists():
                shutil.copymode(target, temporary)
            temporary.replace(target)
        finally:
            temporary.unlink(missing_ok=True)


def _beside(target: Path) -> Path:
    target.parent.mkdir(parents=True, exist_ok=True)
    return target.with_name(f".{target.name[:100]}.{secrets.token_hex(4)}.tmp")


@contextmanager
def atomic_folder(path: str | Path) -> Iterator[Path]:
    """Give an empty folder that takes the name `path` once the block has ended without error.

    Only the files of an earlier save at `path` are replaced or removed. Others beside them are
    kept, and one that is in the way is an error. A folder that holds files but no model is refused
    before the block starts.
    """
    target = Path(path).resolve()
    with writing(path):
        _earlier_save(path)
        temporary = _beside(target)
        temporary.mkdir()
        try:
            yield temporary
            _record(temporary, checksums(temporary, temporary.rglob("*")))
            if (earlier := _earlier_save(path)) is None:
                temporary.rename(target)
            else:
                _swap(temporary, earlier, path)
        finally:
            shutil.rmtree(temporary, ignore_errors=True)


def check_folder(path: str | Path, inputs: Collection[str | Path] = ()) -> None:
    """Refuse an output folder before the work that is to fill it.

    It must be new, empty or an earlier save, and hold none of `inputs`. Hidden files, such as
    git's, do not count, and are kept.
    """
    target = Path(path).resolve()
    for given in inputs:
        if Path(given).exists() and Path(given).resolve().is_relative_to(target):
            raise InputError(f"{path}: the output would replace the input {given}; name another")
    for name in ("config.cfg", "meta.json", "README.md"):
        check_output(Path(path) / name, inputs)
    with writing(path):
        earlier = _earlier_save(path)
        others = [] if earlier is None else list(earlier.others())
        if visible := [entry for entry in others if not entry.name.startswith(".")]:
            raise _in_the_way(path, visible)
        above = next(folder for folder in target.parents if folder.exists())
        if not above.is_dir() or not os.access(above, os.W_OK):
            raise InputError(f"{path}: cannot write: {above} is not a folder that can be written")


def record_files(folder: str | Path, *names: str) -> None:
    """Note files that were added to a saved model, so that the next save may replace them."""
    with writing(folder):
        _record(Path(folder), checksums(Path(folder), (Path(folder, name) for name in names)))


def _record(folder: Path, entries: dict[str, str]) -> None:
    if entries and holds_model(folder):
        with atomic_write(folder / RECORD) as file:
            file.write(record_with(folder, entries))


def _earlier_save(path: str | Path) -> EarlierSave | None:
    """None if there is nothing at `path`; an error if what is there cannot be saved over."""
    target = Path(path).resolve()
    if not target.exists():
        return None
    if target == Path.cwd():
        raise InputError(f"{path}: this is the working folder; name a new or empty one")
    if target.is_dir() and ((earlier := EarlierSave(target)) or not any(target.glob("[!.]*"))):
        return earlier
    raise InputError(
        f"{path}: exists and holds no model that nlpkit saved; name a new or empty folder"
    )


def _in_the_way(path: str | Path, entries: list[Path]) -> InputError:
    names = [display_name(entry.relative_to(Path(path).resolve())) for entry in entries]
    listed = ", ".join(names[:3]) + f" and {len(names) - 3} more" * (len(names) > 3)
    return InputError(
        f"{path}: holds {listed}, which nlpkit did not save there or which has changed since; "
        "move that away, or name another folder"
    )


def _swap(new: Path, earlier: EarlierSave, path: str | Path) -> None:
    target = earlier.folder

    def taken(entry: Path) -> bool:
        name = entry.relative_to(target)
        return os.path.lexists(new / name) or any((new / up).is_file() for up in name.parents)

    def written_again(entry: Path) -> bool:
        in_part = not earlier.parts.isdisjoint(entry.parents)
        return in_part and (new / entry.relative_to(target)).is_file()

    others = [entry for entry in earlier.others() if not written_again(entry)]
    if clashes := list(filter(taken, others)):
        raise _in_the_way(path, clashes)
    documents = [file for file in earlier.documents() if not taken(file)]
    kept = [entry.relative_to(target) for entry in (*others, *documents)]
    old = target.rename(_beside(target))
    try:
        new.rename(target)
    except BaseException:
        old.rename(target)
        raise
    for name in kept:
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        (old / name).rename(target / name)
    # A file that the user has edited keeps its old checksum, and so stays the user's.
    entries = {name: value for name, value in earlier.recorded.items() if Path(name) in kept}
    _record(target, checksums(target, documents) | entries)
    shutil.rmtree(old)
