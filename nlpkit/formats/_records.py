"""Input as plain records, which are cheap to send to workers. Nothing here imports spaCy."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass, replace
from pathlib import Path

from nlpkit._errors import ConfigError, InputError
from nlpkit._host import resolve
from nlpkit.files import atomic_write, display_name, is_stream
from nlpkit.formats._choice import find_format
from nlpkit.hooks import FormatSpec
from nlpkit.metadata import follow
from nlpkit.sentence import Sentence


@dataclass(frozen=True, kw_only=True, slots=True)
class Record:
    """One document as a reader found it: `text`, `sentences`, a `docbin`, or an `error`.

    `after` is the whitespace that followed a passage of running text. `fields` is a JSON object
    to carry to the output, and `opens` names the file or document that starts here; if it is
    empty, the document gets a number. A `paragraph` starts here if that is set. `commented` says
    that `fields` only repeats the comments of these sentences or earlier ones.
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
    commented: bool = False

    @property
    def size(self) -> int:
        """Roughly its length in characters."""
        words = sum(map(len, self.sentences or ()))
        fields = 0 if self.commented else len(self.fields or "") // 8
        return 20 + len(self.text) + 6 * words + len(self.docbin or b"") + fields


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
    inputs: Iterable[str | Path],
    format: str | None,
    *,
    encoding: str | None,
    lang: str | None,
    text_field: str | None = None,
) -> Iterator[Record]:
    """The records of all the inputs. A file that cannot be read to its end ends in an error."""
    files = list_files(inputs)
    for file in files:
        try:
            spec = find_format(format, file, "reader")
            options = {"text_field": text_field} if spec.takes_text_field else {}
            path = file if file == "-" else Path(file)
            items = resolve(spec.reader)(path, encoding=encoding, lang=lang, **options)
            records = _named(items, display_name(file), several=len(files) > 1)
            yield from _with_commented_fields(records)
        except InputError as error:
            yield Record(place=display_name(file), error=str(error))


def _named(items: Iterable[Record | Sentence], name: str, *, several: bool) -> Iterator[Record]:
    """A file's records, with an id for each document that has none."""
    documents = 0
    for item in items:
        if isinstance(item, Sentence):
            item = Record(place=item.place or name, sentences=[item])
        if item.error is None and (item.opens is not None or (several and not documents)):
            documents += 1
            if not item.opens:
                of_file = f"{name}#{documents}" if documents > 1 else name
                item = replace(item, opens=of_file if several else str(documents))
        yield item


def _with_commented_fields(records: Iterable[Record]) -> Iterator[Record]:
    """CoNLL-U gives a document's metadata once, and each of its records needs it."""
    metadata: Mapping[str, str] = {}
    for record in records:
        comments = [sentence.comments for sentence in record.sentences or ()]
        if record.error is not None:
            # A sentence that is skipped may be the one that opens its document.
            comments = [record.text.split("\n")]
        for index, lines in enumerate(comments):
            metadata = follow(metadata, lines)
            if metadata and not index and record.fields is None:
                record = replace(record, fields=json.dumps(metadata), commented=True)
        yield record


def check_readers(
    files: Iterable[str], format: str | None, text_field: str | None, *, skip_invalid: bool
) -> None:
    """Refuse before any work what `read_records` would refuse later."""
    specs = []
    for file in files:
        with suppress(InputError) if skip_invalid else nullcontext():
            specs.append(find_format(format, file, "reader"))
    if text_field is not None and specs and not any(spec.takes_text_field for spec in specs):
        raise ConfigError(
            f"--text-field names a column or a JSON key, and the format '{specs[0].name}' has "
            "none; see --input-format"
        )


def assemble(spec: FormatSpec, parts: Iterable[bytes], path: str | Path) -> None:
    """Make the file `path` of the parts that the format's writer gave."""
    with atomic_write(path, binary=True) as file:
        for data in resolve(spec.assembler)(iter(parts)) if spec.assembler else parts:
            file.write(data)
    if spec.companion and not is_stream(path):
        resolve(spec.companion)(Path(path))
