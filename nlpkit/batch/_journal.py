"""The finished shards of a run, kept beside its output so that the run can be resumed.

The file is a series of frames: a length, a CRC and a compressed payload. The first frame
describes the run, and each other one holds a shard's result. A torn last frame is dropped.
"""

import glob
import json
import struct
import sys
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from nlpkit._errors import InputError
from nlpkit.batch._job import Result
from nlpkit.files import writing
from nlpkit.progress import note

FORMAT_VERSION = 1
_FRAME = struct.Struct("<QI")


class Journal:
    """`identity` holds, under a name fit for a message, all that the output depends on."""

    def __init__(self, output: Path, identity: dict[str, Any], *, resume: bool) -> None:
        self.output = output
        self.path = output.with_name(f".{output.name[:200]}.partial")
        self.shards = 0
        header = json.loads(json.dumps({"the journal's format": FORMAT_VERSION, **identity}))
        with writing(output):
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self._file = self.path.open("a+b", buffering=0)
            try:
                self._lock()
                self._start(header, resume)
            except BaseException:
                self._file.close()
                raise

    def _lock(self) -> None:
        if sys.platform != "win32":
            import fcntl

            try:
                fcntl.flock(self._file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise InputError(f"{self.output}: another run is writing this output") from None
            except OSError:
                pass  # Some network file systems have no locks.

    def _start(self, header: dict[str, Any], resume: bool) -> None:
        frames = self._frames()
        first = next(frames, None)
        # A run that was killed while it wrote the output left its temporary file.
        for stale in self.output.parent.glob(f".{glob.escape(self.output.name)}.????????.tmp"):
            stale.unlink()
        if first is None or not resume:
            if first is not None:
                note(f"{self.output}: discarding an unfinished run, which --resume would continue")
            elif resume:
                note(f"{self.output}: nothing to resume; starting from the beginning")
            self._file.truncate(0)
            self._append(json.dumps(header).encode())
            return
        earlier = json.loads(zlib.decompress(first))
        for what in (what for what in header if earlier.get(what) != header[what]):
            raise self.changed(what)
        end = self._file.tell()
        for _ in frames:
            end = self._file.tell()
            self.shards += 1
        self._file.truncate(end)

    def changed(self, what: str) -> InputError:
        return InputError(
            f"{self.output}: cannot resume, because {what} has changed since the run began; "
            "restore it, or run without --resume"
        )

    def add(self, result: Result) -> None:
        values = {**vars(result), "parts": [len(part) for part in result.parts]}
        with writing(self.output):
            self._append(b"".join([json.dumps(values).encode(), b"\n", *result.parts]))
        self.shards += 1

    def results(self) -> Iterator[Result]:
        frames = self._frames()
        next(frames)
        for frame in frames:
            line, _, data = zlib.decompress(frame).partition(b"\n")
            values, start = json.loads(line), 0
            parts = [data[start : (start := start + size)] for size in values["parts"]]
            yield Result(**{**values, "parts": parts})

    def close(self, *, keep: bool) -> None:
        self._file.close()
        if not keep:
            self.path.unlink(missing_ok=True)

    def _append(self, payload: bytes) -> None:
        packed = zlib.compress(payload, 1)
        frame = memoryview(_FRAME.pack(len(packed), zlib.crc32(packed)) + packed)
        while frame:
            frame = frame[self._file.write(frame) :]

    def _frames(self) -> Iterator[bytes]:
        remaining = self._file.seek(0, 2)
        self._file.seek(0)
        while remaining >= _FRAME.size:
            length, checksum = _FRAME.unpack(self._file.read(_FRAME.size))
            remaining -= _FRAME.size + length
            if not length or remaining < 0:
                return
            payload = self._file.read(length)
            if zlib.crc32(payload) != checksum:
                return
            yield payload
