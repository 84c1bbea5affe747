"""A cache of stage results, each under a digest of all that it was made from."""

import hashlib
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import Field, dataclass, fields, is_dataclass
from pathlib import Path
from typing import ClassVar, Protocol

from nlpkit.conllu import format_sentence, read_sentences, write_sentences
from nlpkit.files import atomic_folder
from nlpkit.progress import note
from nlpkit.sentence import Sentence
from nlpkit.storage import StoredModel

# Part of every digest, so that a release with other stages does not take up these results.
FORMAT_VERSION = 1


class _Stored(Protocol):
    kind: ClassVar[str]
    version: ClassVar[int]


@dataclass(frozen=True)
class Timing:
    """How long a stage took, and whether its result was in the cache."""

    stage: str
    seconds: float
    cached: bool


def _counts(value: object, field: Field[object]) -> bool:
    """A setting that is left out of the repr counts only once changed, so that caches stay good."""
    default = field.default_factory() if callable(field.default_factory) else field.default
    return field.repr or getattr(value, field.name) != default


def _serialize(value: object) -> Iterator[bytes]:
    if isinstance(value, Sentence):
        yield format_sentence(value).encode()
    elif isinstance(value, StoredModel):
        yield value.to_bytes()
    elif isinstance(value, list | tuple):
        yield b"["
        for item in value:
            yield from _serialize(item)
        yield b"]"
    elif is_dataclass(value):
        yield from _serialize([getattr(value, f.name) for f in fields(value) if _counts(value, f)])
    else:
        yield f"{value!r},".encode()


class Stages:
    """Results in `folder`, each under its name and a digest of its `inputs`.

    The inputs may be sentences, models, dataclasses, lists of these, and anything with a true repr.
    """

    def __init__(self, folder: Path, timings: list[Timing] | None = None) -> None:
        self._folder = folder
        self.timings = [] if timings is None else timings

    def model(
        self, name: str, inputs: object, build: Callable[[Path], StoredModel], *, of: type[_Stored]
    ) -> StoredModel:
        """`build` is given the path of its checkpoint, from which an interrupted run goes on."""
        return self.models(name, inputs, lambda path: {"": build(path)}, of={"": of})[""]

    def models(
        self,
        name: str,
        inputs: object,
        build: Callable[[Path], Mapping[str, StoredModel]],
        *,
        of: Mapping[str, type[_Stored]],
    ) -> dict[str, StoredModel]:
        """The same as `model`, for several that are trained together."""
        path = self._path(name, inputs)
        with self._stage(name, path) as cached:
            if not cached:
                checkpoint = path.with_name(f"{path.name}.npz")
                models = build(checkpoint)
                with atomic_folder(path) as folder:
                    for part in of:
                        models[part].to_disk(folder / part)
                checkpoint.unlink(missing_ok=True)
                del models
            return {
                part: StoredModel.from_disk(path / part, kind=stored.kind, version=stored.version)
                for part, stored in of.items()
            }

    def treebank(
        self, name: str, inputs: object, build: Callable[[], Sequence[Sentence]]
    ) -> list[Sentence]:
        """The sentences that `build` gives, as they read back from CoNLL-U."""
        path = self._path(name, inputs).with_suffix(".conllu")
        with self._stage(name, path) as cached:
            if not cached:
                write_sentences(build(), path)
            return list(read_sentences(path, encoding="utf-8"))

    def _path(self, name: str, inputs: object) -> Path:
        digest = hashlib.sha256()
        for piece in _serialize([FORMAT_VERSION, inputs]):
            digest.update(piece)
        return self._folder / f"{name.replace(' ', '-')}-{digest.hexdigest()[:16]}"

    @contextmanager
    def _stage(self, name: str, path: Path) -> Iterator[bool]:
        cached, start = path.exists(), time.monotonic()
        note(f"stage: {name}{' (cached)' * cached}")
        yield cached
        self.timings.append(Timing(name, time.monotonic() - start, cached))
