"""Stored models: versioned, checksummed, and free of code."""

import hashlib
import io
import json
import zlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self

import numpy as np
import srsly
from numpy.typing import NDArray

from nlpkit._errors import ModelError
from nlpkit.files import before_read

__all__ = ["StoredModel", "pack_arrays", "pack_data", "unpack_arrays", "unpack_data"]

MANIFEST = "model.json"


@dataclass(frozen=True)
class StoredModel:
    """The files of one model. On disk they are a folder, listed in its `model.json`."""

    kind: str
    version: int
    settings: dict[str, Any] = field(default_factory=dict)
    files: dict[str, bytes] = field(default_factory=dict, repr=False)

    def to_disk(self, folder: str | Path) -> None:
        """Write the files and their `model.json` into `folder`."""
        folder = Path(folder)
        folder.mkdir(parents=True, exist_ok=True)
        for name, content in self._contents().items():
            (folder / name).write_bytes(content)

    def to_bytes(self) -> bytes:
        """The same files in one msgpack map."""
        return bytes(srsly.msgpack_dumps(self._contents()))

    @classmethod
    def from_disk(cls, folder: str | Path, *, kind: str, version: int) -> Self:
        """Read a model of this `kind` whose format is `version` or older."""
        before_read.get()(folder)
        if not Path(folder, MANIFEST).is_file():
            raise ModelError(f"{folder}: no {kind} model here: {MANIFEST} is missing")
        return cls._read(lambda name: Path(folder, name).read_bytes(), str(folder), kind, version)

    @classmethod
    def from_bytes(cls, data: bytes, *, kind: str, version: int) -> Self:
        """Read what `to_bytes` gave, with the checks of `from_disk`."""
        return cls._read(lambda name: srsly.msgpack_loads(data)[name], "bytes", kind, version)

    def _contents(self) -> dict[str, bytes]:
        manifest = {
            "kind": self.kind,
            "format_version": self.version,
            "settings": self.settings,
            "files": {name: hashlib.sha256(data).hexdigest() for name, data in self.files.items()},
        }
        text = json.dumps(manifest, ensure_ascii=False, indent=1) + "\n"
        return {**self.files, MANIFEST: text.encode()}

    @classmethod
    def _read(cls, read: Callable[[str], bytes], place: str, kind: str, version: int) -> Self:
        try:
            manifest = json.loads(read(MANIFEST))
            if manifest["kind"] != kind:
                raise ModelError(f"{place}: this is a {manifest['kind']} model, not a {kind} model")
            if manifest["format_version"] > version:
                raise ModelError(
                    f"{place}: the model has format version {manifest['format_version']} and this "
                    f"release reads up to {version}; upgrade nlpkit"
                )
            files = {}
            for name, checksum in manifest["files"].items():
                if Path(name).name != name:
                    raise ValueError(f"{name} is outside the model's folder")
                files[name] = read(name)
                if hashlib.sha256(files[name]).hexdigest() != checksum:
                    raise ValueError(f"{name} does not match its checksum")
            return cls(kind, manifest["format_version"], dict(manifest["settings"]), files)
        except KeyError as error:
            raise ModelError(f"{place}: the model is damaged: it lacks {error}") from error
        except (OSError, ValueError, TypeError, AttributeError) as error:
            raise ModelError(f"{place}: the model is damaged: {error}") from error


def pack_arrays(arrays: Mapping[str, NDArray[Any]]) -> bytes:
    """Arrays as the bytes of an `.npz` file."""
    buffer = io.BytesIO()
    np.savez_compressed(buffer, allow_pickle=False, **arrays)
    return buffer.getvalue()


def unpack_arrays(data: bytes) -> dict[str, NDArray[Any]]:
    """What `pack_arrays` was given. Pickled objects are refused."""
    with np.load(io.BytesIO(data), allow_pickle=False) as arrays:
        return dict(arrays)


def pack_data(data: Any) -> bytes:
    """Lists, dicts, strings and numbers as compressed msgpack."""
    return zlib.compress(srsly.msgpack_dumps(data), 9)


def unpack_data(data: bytes) -> Any:
    """What `pack_data` was given, with lists for tuples."""
    return srsly.msgpack_loads(zlib.decompress(data))
