"""Making the working files that recipes read from what the publishers serve."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from itertools import islice
from pathlib import Path

from nlpkit._errors import ConfigError, InputError
from nlpkit._host import choices
from nlpkit.conllu import format_sentence, parse_sentences
from nlpkit.corpora import data_folder
from nlpkit.corpora._collections import fetch_translation, fetch_treebank
from nlpkit.corpora._download import RECEIPT, download, prepared_checksums, write_receipt
from nlpkit.corpora._manifest import Manifest, Preparation
from nlpkit.files import atomic_write, hash_file, read_lines
from nlpkit.progress import note
from nlpkit.sentence import Sentence

_COLUMNS = 10


def prepare(manifest: Manifest, patterns: Sequence[str], release: str | None) -> Iterator[Path]:
    """Make each working file whose name fits a pattern. One that is there already is kept."""
    wanted = set()
    for pattern in patterns:
        names = [name for name in manifest.prepared if fnmatchcase(name, pattern)]
        if not names:
            others = choices(pattern, manifest.prepared)
            raise ConfigError(f"'{pattern}' is no file that can be prepared; {others}")
        wanted |= {*names}
    for name, how in reversed(manifest.prepared.items()):
        if name in wanted:
            wanted |= {*how.without}
    for name, how in manifest.prepared.items():
        path = data_folder() / name
        if name in wanted and path.exists():
            note(f"{path} is there already, and is kept")
        elif name in wanted:
            originals = _originals(manifest, how, release)
            with atomic_write(path) as file:
                if not sum(map(file.write, _content(how, originals))):
                    raise InputError(f"{originals[0]}: holds nothing for {name}")
            write_receipt(data_folder() / RECEIPT, prepared_checksums() | {name: hash_file(path)})
            yield path


def _originals(manifest: Manifest, how: Preparation, release: str | None) -> list[Path]:
    if how.ntrex:
        return [fetch_translation(manifest, how.ntrex)]
    if how.ud:
        files = fetch_treebank(manifest, how.ud, release)
    else:
        files = sorted(download(manifest.sources[how.source]).rglob("*"))
    originals = []
    for pattern in how.files:
        found = [path for path in files if fnmatchcase(path.name, pattern)]
        if not found:
            raise InputError(f"the download of {how.ud or how.source} has no file {pattern}")
        originals += found
    return originals


def _content(how: Preparation, originals: Sequence[Path]) -> Iterator[str]:
    if how.take == "lines":
        first, last = how.lines or (1, None)
        lines = (f"{line}\n" for path in originals for line in read_lines(path))
        yield from islice(lines, first - 1, last)
        return
    held_out = {_letters(s) for name in how.without for s in _sentences(data_folder() / name)}
    for path in originals:
        for index, sentence in enumerate(_sentences(path)):
            if not how.of_ten[0] <= index % 10 + 1 <= how.of_ten[1]:
                continue
            if _letters(sentence) in held_out:
                continue
            if how.take == "tags":
                sentence = replace(sentence, heads=[], deprels=[], deps=[], empty_nodes=[])
            yield f"{sentence.text}\n" if how.take == "text" else format_sentence(sentence)


def _letters(sentence: Sentence) -> str:
    return "".join(sentence.text.split())


def _sentences(path: Path) -> Iterator[Sentence]:
    """Without the columns that a CoNLL-U Plus file adds after the usual ten."""
    lines = (line for line in read_lines(path) if not line.startswith("# global.columns"))
    rows = ("\t".join(line.split("\t")[:_COLUMNS]) for line in lines)
    return parse_sentences(rows, str(path))
