"""The parsers to compare, each trained once for the same data, settings and version."""

import hashlib
import json
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib import import_module
from importlib.metadata import PackageNotFoundError, version
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from nlpkit import ConfigError, NlpkitError
from nlpkit.bench import Run, measure
from nlpkit.conllu import read_sentences
from nlpkit.files import atomic_write, hash_file, read_text
from nlpkit.progress import note
from nlpkit.registry import choices
from nlpkit.sentence import Multiword, Sentence
from nlpkit_bench._commands import conllu_file, lines_file, nlpkit_command
from nlpkit_bench._treebank import Treebank

__all__: list[str] = []

SAME_FILES = "nlpkit train"
# Each peer's name for --peers, its name in tables, its package and the extra that brings it.
_PEERS = {
    "nlpkit": (SAME_FILES, "nlpkit", "train"),
    "spacy": ("spaCy", "spacy", ""),
    "udpipe": ("UDPipe", "ufal.udpipe", "peers"),
    "stanza": ("Stanza", "stanza", "stanza"),
}
FORMAT_VERSION = 1
_RECORD = "trained.json"


@dataclass(frozen=True)
class System:
    """`model` is a pipeline for `nlpkit run`, or else the folder of the peer in `module`."""

    name: str
    model: str | Path
    module: str | None = None
    training_minutes: float | None = None

    def command(self, source: Path, target: Path) -> list[object]:
        """From running text, or from the words of a `.conllu` file, to CoNLL-U."""
        if self.module is None:
            return nlpkit_command("run", self.model, source, "-o", target)
        return _peer_command(self.module, "annotate", self.model, source, target)

    def predict(self, run: Run, gold: Sequence[Sentence], *, raw: bool = False) -> list[Sentence]:
        """The system sees the gold words alone, or their text joined by spaces."""
        if raw:
            source = lines_file(run.scratch / "test.txt", [" ".join(s.text for s in gold)])
        else:
            source = conllu_file(run.scratch / "test.conllu", map(_bare, gold))
        measure(self.command(source, run.scratch / "predicted.conllu"))
        return list(read_sentences(run.scratch / "predicted.conllu"))


def _bare(sentence: Sentence) -> Sentence:
    ranges = [Multiword(t.start, t.end, t.form, t.misc) for t in sentence.multiwords]
    return Sentence(sentence.forms, misc=sentence.misc, multiwords=ranges)


def _peer_command(*arguments: object) -> list[object]:
    return [sys.executable, "-m", "nlpkit_bench.peers", *arguments]


def trained_peers(run: Run, treebank: Treebank, overrides: dict[str, Any]) -> Iterator[System]:
    """Those that are installed and wanted. `overrides` holds settings by peer."""
    run.check_peers(*_PEERS)
    for key in overrides.keys() - _PEERS.keys():
        raise ConfigError(f"peer_settings: unknown peer '{key}'; {choices(key, _PEERS)}")
    for key, (name, package, extra) in _PEERS.items():
        if not treebank.train:
            run.not_run(key, "no --train file to learn from")
        elif run.wants(key):
            try:
                installed = version(package)
                if key == "nlpkit" and not find_spec("torch"):
                    raise PackageNotFoundError
            except PackageNotFoundError:
                run.not_run(key, f"not installed; it comes with the extra '{extra}'")
                continue
            run.versions[package] = installed
            try:
                yield _trained(run, treebank, key, name, installed, overrides.get(key, {}))
            except NlpkitError as error:
                run.not_run(key, str(error))


def _trained(
    run: Run, treebank: Treebank, key: str, name: str, installed: str, overrides: dict[str, Any]
) -> System:
    module = f"{key}_peer"
    peer = import_module(f"nlpkit_bench.peers.{module}")
    seed = {peer.SEED: peer.DEFAULT_SEED + run.seed} if hasattr(peer, "SEED") else {}
    settings = peer.SETTINGS | (peer.TOY if run.toy else {}) | seed | overrides
    run.peer_settings[key] = settings
    files = [
        conllu_file(run.scratch / f"{part}.conllu", getattr(treebank, part))
        for part in ("train", "dev")
    ]
    made_from = [FORMAT_VERSION, installed, treebank.lang, settings, *map(hash_file, files)]
    digest = hashlib.sha256(json.dumps(made_from, sort_keys=True).encode()).hexdigest()
    folder = run.cache / f"{key}-{treebank.lang}-{digest[:16]}"
    if not (folder / _RECORD).exists():
        # The time that an interrupted run took is not known, so neither is the sum.
        resumed = folder.exists()
        folder.mkdir(parents=True, exist_ok=True)
        note(f"training {name}; its progress is in {folder / 'training.log'}")
        command = _peer_command(
            module, "train", folder, *files, treebank.lang, json.dumps(settings)
        )
        used = measure(command, log=folder / "training.log")
        with atomic_write(folder / _RECORD) as file:
            seconds = None if resumed else used.cpu_seconds
            json.dump({"cpu_seconds": seconds, "settings": settings}, file)
    seconds = json.loads(read_text(folder / _RECORD))["cpu_seconds"]
    minutes = None if seconds is None else seconds / 60
    if hasattr(peer, "PIPELINE"):
        return System(name, folder / peer.PIPELINE, None, minutes)
    return System(name, folder, module, minutes)
