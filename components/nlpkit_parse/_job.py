"""What `train` and `distil` do around the training itself: read, check, save and score."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import nlpkit
from nlpkit import ConfigError, InputError, formats, registry
from nlpkit.conllu import read_sentences
from nlpkit.files import check_folder
from nlpkit.formats import Record
from nlpkit.hooks import LanguageSpec
from nlpkit.progress import note
from nlpkit.sentence import Sentence

if TYPE_CHECKING:
    from spacy.language import Language

    from nlpkit.storage import StoredModel

_REPORTED = ("UPOS", "XPOS", "UFeats", "Lemmas", "UAS", "LAS")
_CHECKPOINT = re.compile(r"(tokenizer|tagger|parser|joint)\.npz|labelled-[0-9a-f]{16}\.conllu")


def language_in_name(path: Path) -> str:
    """`sr` for `sr_set-ud-train.conllu`, if a plugin describes that language; else `xx`."""
    code = re.split(r"[-_.]", path.name)[0]
    if registry.language(code) == LanguageSpec(name=code):
        return "xx"
    note(f"taking the language to be '{code}'; give --lang if it is not")
    return code


@dataclass(frozen=True)
class Reader:
    """Reads the input files as the command's options say."""

    lang: str
    encoding: str | None
    skip_invalid: bool

    def treebank(self, path: Path) -> list[Sentence]:
        sentences = list(read_sentences(path, check_cycles=True, **vars(self)))
        if not sentences:
            raise InputError(f"{path}: the file holds no sentence")
        if split := next((s for s in sentences if len(formats.fold(s)) < len(s)), None):
            note(
                f"warning: {split.place}: the rows here are parts of words, such as inflectional "
                "groups. The pipeline will take such rows, but will not find them in text. For "
                "that, convert the file to one row a word, or use the command that its language "
                "has for such treebanks"
            )
        return sentences

    def paragraphs(self, path: Path) -> list[str]:
        docs = formats.read(path, **vars(self))
        if not (paragraphs := [doc.text for doc in docs if doc.text.strip()]):
            raise InputError(f"{path}: there is no text in it")
        return paragraphs

    def records(self, path: Path, format: str | None, text_field: str | None) -> list[Record]:
        """Unlike `paragraphs`, these keep the sentences and words that the file gives."""
        records = []
        for record in formats.read_records(
            [path], format, encoding=self.encoding, lang=self.lang, text_field=text_field
        ):
            if record.error is None:
                records.append(record)
            elif self.skip_invalid:
                note(f"skipped {record.error}")
            else:
                raise InputError(record.error)
        if not any(r.text.strip() or r.sentences or r.docbin for r in records):
            raise InputError(f"{path}: there is no text in it")
        return records

    def arguments(self) -> list[object]:
        encoding = ["--encoding", self.encoding] if self.encoding else []
        return ["--lang", self.lang, *encoding, *["--skip-invalid"] * self.skip_invalid]


class Output:
    """The pipeline's folder and that of its checkpoints. Making one checks both."""

    def __init__(self, folder: Path, inputs: Sequence[Path], resume: bool) -> None:
        self.folder, resolved = folder, folder.resolve()
        check_folder(folder, inputs)
        self.checkpoints = resolved.with_name(f"{resolved.name}.checkpoint")
        for path in inputs:
            if resolved.is_relative_to(path.resolve()):
                raise InputError(f"{folder}: the output lies in the input {path}; name another")
            if path.resolve().is_relative_to(self.checkpoints):
                raise InputError(f"{path}: this folder is for checkpoints; move the input")
        if self.checkpoints.exists() and not self.checkpoints.is_dir():
            raise InputError(f"{self.checkpoints}: checkpoints go here, but it is not a folder")
        if self._checkpoint_files() and not resume:
            raise ConfigError(
                f"{self.checkpoints}: a run was interrupted; give --resume, or delete this"
            )

    def _checkpoint_files(self) -> list[Path]:
        return [path for path in self.checkpoints.glob("*") if _CHECKPOINT.fullmatch(path.name)]

    def save(self, models: "Mapping[str, StoredModel] | Language", lang: str) -> None:
        nlpkit.save(models, self.folder, lang=lang)
        for path in self._checkpoint_files():
            path.unlink()
        with suppress(OSError):
            self.checkpoints.rmdir()

    def describe(self, dev: Sequence[Sentence], **card: Any) -> None:
        """Calibrate and score the saved pipeline on `dev`, write its card and print the scores."""
        from nlpkit.cards import Card
        from nlpkit.evaluation import figures, predict
        from nlpkit_parse.confidence import calibrate

        scores = {}
        if dev:
            nlp = nlpkit.load(self.folder, trust=True)
            calibrate(nlp, dev)
            nlpkit.save(nlp, self.folder)
            raw = figures(dev, predict(nlp, dev, raw=True))
            scores = {
                f"{name} F1, dev text": raw[name] for name in ("Tokens", "Sentences", "Words")
            }
            given = figures(dev, predict(nlp, dev))
            scores |= {f"{name}, dev words": given[name] for name in _REPORTED if name in given}
        Card(title=self.folder.resolve().name, scores=scores, **card).write(self.folder)
        for name, value in scores.items():
            print(f"{name:24}{value:6.2f}")
        note(f"saved to {self.folder}")


def flagged(flag: str, values: Iterable[object]) -> list[object]:
    """The words of a command line that give `flag` each of the values that are there."""
    return [word for value in values if value for word in (flag, value)]
