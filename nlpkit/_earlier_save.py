"""Which files of a folder an earlier save wrote. No others are ever replaced or removed.

A model's `model.json` lists its files, and a pipeline's `meta.json` its components. Whatever else
a save writes is listed in RECORD, with its checksum, so that a file which the user has since
edited is the user's.
"""

import hashlib
import json
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

RECORD = ".nlpkit-files.json"
_RECORD_VERSION = 1
_MANIFEST = "model.json"
_VOCAB = ("strings.json", "vectors", "vectors.cfg", "key2row", "lookups.bin")
# What spaCy's own components and tokenizers write.
_SPACY_FILES = (
    *("cfg", "model", "moves", "trees", "patterns", "patterns.jsonl"),
    *("lookups/lookups.bin", "kb/contents", "kb/strings.json"),
)
_CARD = re.compile(
    r"# .*\n(?s:.*)\n(## Training data\n\n\| File \| Source and credit \||## Licence\n\n(?s:.*)"
    r"(The terms of the training data apply|\n## Scores\n\n\| Measure \||\n## Rebuild\n\n    ))"
)
# A later save that writes no such file leaves it be: it may be worth more than the model.
_DOCUMENTS = (".md", ".conllu")


class EarlierSave:
    """`files` are those that a save wrote in `folder`.

    In the folders `parts`, a component or a model was saved, though perhaps not with a list of its
    files. There a new save may replace the files that it writes again, and removes none.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.files, self.parts = _listed(folder)
        self.recorded = recorded = _read_record(folder)
        self.files |= {folder / name for name in _known_documents(folder) if name not in recorded}
        for name, checksum in recorded.items():
            if _is_plain(folder / name) and _checksum(folder / name) == checksum:
                self.files.add(folder / name)
        if recorded:
            self.files.add(folder / RECORD)
        self.files = set(filter(_is_plain, self.files))
        self._folders = self.parts | {parent for file in self.files for parent in file.parents}

    def __bool__(self) -> bool:
        return bool(self.files or self.parts)

    def others(self, folder: Path | None = None) -> Iterator[Path]:
        """The files, links and whole folders that no save is known to have written."""
        for entry in sorted((folder or self.folder).iterdir()):
            known = entry in self._folders or not self.parts.isdisjoint(entry.parents)
            if known and entry.is_dir() and not entry.is_symlink():
                yield from self.others(entry)
            elif entry not in self.files:
                yield entry

    def documents(self) -> list[Path]:
        """The card, and any report or treebank beside it."""
        return [
            file for file in self.files if file.parent == self.folder and file.suffix in _DOCUMENTS
        ]


def holds_model(folder: Path) -> bool:
    return any(any(folder.glob(mark)) for mark in ("config.cfg", _MANIFEST, f"*/{_MANIFEST}"))


def checksums(folder: Path, files: Iterable[Path]) -> dict[str, str]:
    """Entries for RECORD: those of `files` that nothing else lists."""
    listed = _listed(folder)[0] | {folder / RECORD}
    return {
        file.relative_to(folder).as_posix(): _checksum(file)
        for file in sorted(files)
        if file not in listed and _is_plain(file)
    }


def record_with(folder: Path, entries: dict[str, str]) -> str:
    """The text of the folder's RECORD with these entries added."""
    content = {"format_version": _RECORD_VERSION, "files": _read_record(folder) | entries}
    return json.dumps(content, indent=1) + "\n"


def _listed(folder: Path) -> tuple[set[Path], set[Path]]:
    """The files that the folder's model or pipeline accounts for, and its parts."""
    meta = _read_json(folder / "meta.json")
    if "nlpkit_format_version" not in meta:
        models = {mark.parent for mark in folder.glob(f"*/{_MANIFEST}")}
        return _model_files(folder), set(filter(_model_files, models))
    files = {folder / name for name in ("config.cfg", "meta.json", "tokenizer", "tokenizer/cfg")}
    files |= {folder / "vocab" / name for name in _VOCAB}
    parts = set()
    names = meta.get("components")
    for name in map(str, names) if isinstance(names, list) else ():
        if model := _model_files(folder / name):
            files |= model
        else:
            parts.add(folder / name)
            files |= {folder / name, folder / f"{name}.json"}
            files |= {folder / name / file for file in _SPACY_FILES}
    return files, parts


def _model_files(folder: Path) -> set[Path]:
    manifest = _read_json(folder / _MANIFEST)
    if {"kind", "format_version"} <= manifest.keys() and isinstance(manifest.get("files"), dict):
        return {folder / name for name in (_MANIFEST, *manifest["files"])}
    return set()


def _known_documents(folder: Path) -> list[str]:
    """Folders from before there was a RECORD have a card, and after a transfer two more files."""
    card = folder / "README.md"
    text = card.read_text("utf-8", "replace") if holds_model(folder) and _is_plain(card) else ""
    if not _CARD.match(text):
        return []
    return [card.name, *["synthetic.conllu", "report.md"] * ("\n    nlpkit transfer " in text)]


def _read_record(folder: Path) -> dict[str, str]:
    content = _read_json(folder / RECORD)
    files = content.get("files") if content.get("format_version") == _RECORD_VERSION else None
    if not isinstance(files, dict):
        return {}
    return {
        name: checksum
        for name, checksum in files.items()
        if (folder / name).resolve().is_relative_to(folder.resolve())
    }


def _read_json(path: Path) -> dict[str, Any]:
    try:
        content = json.loads(path.read_bytes()) if _is_plain(path) else None
    except (OSError, ValueError):
        return {}
    return content if isinstance(content, dict) else {}


def _is_plain(path: Path) -> bool:
    return path.is_file() and not path.is_symlink()


def _checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
