"""Input as plain records, which are cheap to send to workers. Nothing here imports spaCy."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from nlpkit._errors import ConfigError, InputError
from nlpkit._host import choices, host, resolve
from nlpkit.files import COMPRESSED_SUFFIXES, atomic_write, display_name
from nlpkit.hooks import FormatSpec
from nlpkit.sentence import Sentence


@dataclass(frozen=True, kw_only=True, slots=True)
class Record:
    """One document as a reader found it: `text`, `sentences`, a `docbin`, or an `error`.

    `after` is the whitespace that followed a passage of running text. `fields` is a JSON object
    to carry to the output, and `opens` names the file or document that starts here. A
    `paragraph` starts here if that is set.
    """

    place: str
    text: str = ""
    one_sentence: bool = False
    sentences: Sequence[Sentence] | None = None
    docbin: bytes | None = None
    error: str | None = None
    after: str | None = None
    fields: str | None = None
    opens: str | None = None
    paragraph: bool = False

    @property
    def size(self) -> int:
        """Roughly its length in characters."""
        words = sum(map(len, self.sentences or ()))
        return (
            20 + len(self.text) + 6 * words + len(self.docbin or b"") + len(self.fields or "") // 8
        )


def find_format(
    name: str | None, path: str | Path, role: Literal["reader", "writer"]
) -> FormatSpec:
    """The format `name`, or else the one for the extension of `path`, or else the default."""
    able = {spec.name: spec for spec in host().formats if getattr(spec, role)}
    if name is None:
        name = format_by_extension(path, role) or ("text" if role == "reader" else "conllu")
    if name not in able:
        side = "input" if role == "reader" else "output"
        raise ConfigError(f"unknown {side} format '{name}'; {choices(name, able)}")
    return host().formats[name]


def format_by_extension(path: str | Path, role: Literal["reader", "writer"]) -> str | None:
    file = Path(Path(path).name.lower())
    suffix = Path(file.stem).suffix if file.suffix in COMPRESSED_SUFFIXES else file.suffix
    names = [s.name for s in host().formats if getattr(s, role) and suffix in s.extensions]
    if len(names) > 1:
        raise ConfigError(f"{path}: could be {' or '.join(names)}; name the format")
    return names[0] if names else None


def list_files(inputs: Iterable[str | Path]) -> list[str]:
    """The inputs, with each folder replaced by its files in order of name, hidden ones apart."""
    files = []
    for path in inputs:
        if str(path) != "-" and not Path(path).exists():
            raise InputError(f"{path}: no such file or folder")
        if str(path) == "-" or not Path(path).is_dir():
            files.append(str(path))
            continue
        for file in sorted(Path(path).rglob("*")):
            if file.is_file() and not any(p.startswith(".") for p in file.relative_to(path).parts):
                files.append(str(file))
    return files


def read_records(
    inputs: Iterable[str | Path], format: str | None, *, encoding: str | None, lang: str | None
) -> Iterator[Record]:
    """The records of all the inputs. A file that cannot be read to its end ends in an error."""
    files = list_files(inputs)
    for file in files:
        reader = resolve(find_format(format, file, "reader").reader)
        opens = file if len(files) > 1 else None
        try:
            for item in reader(file if file == "-" else Path(file), encoding=encoding, lang=lang):
                if isinstance(item, Sentence):
                    item = Record(place=item.place or display_name(file), sentences=[item])
                if opens and item.error is None:
                    item, opens = replace(item, opens=item.opens or opens), None
                yield item
        except InputError as error:
            yield Record(place=display_name(file), error=str(error))


def assemble(spec: FormatSpec, parts: Iterable[bytes], path: str | Path) -> None:
    """Make the file `path` of the parts that the format's writer gave."""
    with atomic_write(path, binary=True) as file:
        for data in resolve(spec.assembler)(iter(parts)) if spec.assembler else parts:
            file.write(data)
