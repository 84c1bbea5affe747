"""The files that describe a vertical file to NoSketch Engine and to the Corpus Workbench."""

import re
import shlex
from collections.abc import Iterator
from pathlib import Path

from anyascii import anyascii

from nlpkit.files import atomic_write, read_lines
from nlpkit.progress import note
from nlpkit_corpus._writers.vertical import ATTRIBUTES

_FIRST_LINE = "# Written by nlpkit, and replaced with the vertical file while this line is here.\n"
_UNPACKERS = {".gz": "gzip", ".xz": "xz", ".bz2": "bzip2"}
_LISTS = ("feats", "misc")

Structures = dict[str, list[str]]


def write_registries(path: Path) -> None:
    """Write `PATH.noske` and `PATH.cwb` for the finished vertical file `path`."""
    keys: dict[str, None] = {}
    for line in read_lines(path, encoding="utf-8"):
        if line.startswith("<doc "):
            keys |= dict.fromkeys(re.findall(r' (\w+)="[^"]*"', line))
    structures = {"doc": list(keys), "p": [], "s": ["id"], "mwt": ["form"]}
    name = "_".join(re.findall(r"[a-z0-9]+", anyascii(path.name.partition(".")[0]).lower()))
    name = name if name[:1].isalpha() else f"corpus{name}"
    for suffix, describe in {".noske": _for_nosketch, ".cwb": _for_cwb}.items():
        target = path.with_name(path.name + suffix)
        if target.exists() and not _is_ours(target):
            note(f"{target}: left as it is, since nlpkit did not write it")
            continue
        text = "".join(f"{line}\n" for line in describe(path.resolve(), name, structures))
        with atomic_write(target, binary=True) as file:
            file.write((_FIRST_LINE + text).encode(errors="surrogateescape"))


def _is_ours(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(len(_FIRST_LINE)) == _FIRST_LINE.encode()


def _string(value: object) -> str:
    return '"' + re.sub(r'["\\]', r"\\\g<0>", str(value)) + '"'


def _for_nosketch(path: Path, name: str, structures: Structures) -> Iterator[str]:
    unpacker = _UNPACKERS.get(path.suffix.lower())
    source = f"| {unpacker} -dc {shlex.quote(str(path))}" if unpacker else path
    yield f"NAME {_string(name)}"
    yield f"PATH {_string(f'{path}.noske-index/')}"
    yield f"VERTICAL {_string(source)}"
    yield from ('ENCODING "UTF-8"', 'DOCSTRUCTURE "doc"', "")
    for attribute in ATTRIBUTES:
        settings = ' {\n    MULTIVALUE "yes"\n    MULTISEP "|"\n}' * (attribute in _LISTS)
        yield f'ATTRIBUTE "{attribute}"{settings}'
    for structure, keys in structures.items():
        attributes = "".join(f'    ATTRIBUTE "{key}"\n' for key in keys)
        yield f'STRUCTURE "{structure}"' + (f" {{\n{attributes}}}" if keys else "")
    yield 'STRUCTURE "g" {\n    DISPLAYTAG 0\n    DISPLAYBEGIN "_EMPTY_"\n}'


def _for_cwb(path: Path, name: str, structures: Structures) -> Iterator[str]:
    home = f"{path}.cwb-index"
    command = ["cwb-encode", "-xsB", "-c", "utf8", "-d", home, "-f", str(path)]
    for attribute in ATTRIBUTES[1:]:
        command += ["-P", attribute]
    for structure, keys in structures.items():
        command += ["-S", "+".join([f"{structure}:0", *keys])]
    yield f"# Copy this file into CWB's registry folder under the name {name}, and run:"
    for words in (["mkdir", "-p", home], [*command, "-0", "g"], ["cwb-makeall", name.upper()]):
        yield f"#   {shlex.join(words)}"
    yield from (f"NAME {_string(name)}", f"ID {name}", f"HOME {_string(home)}")
    yield '##:: charset = "utf8"'
    yield from (f"ATTRIBUTE {attribute}" for attribute in ATTRIBUTES)
    for structure, keys in structures.items():
        yield f"STRUCTURE {structure}"
        yield from (f"STRUCTURE {structure}_{key}" for key in keys)
