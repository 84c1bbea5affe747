"""Commands, and the files that they read."""

import random
import sys
from collections.abc import Iterable
from pathlib import Path

from nlpkit import InputError
from nlpkit.bench import Run
from nlpkit.conllu import read_sentences, write_sentences
from nlpkit.files import atomic_write, read_lines
from nlpkit.sentence import MISSING, Sentence

TOY_SENTENCES = 12
_CONLLU_TABS = 9
_NEW_WORD_SHARE = 0.04


def nlpkit_command(*arguments: object) -> list[object]:
    """The arguments that run `nlpkit` with this Python."""
    return [sys.executable, "-m", "nlpkit", *arguments]


def trees(run: Run, path: str | Path, lang: str | None = None) -> list[Sentence]:
    """A treebank's sentences; only the first few in a toy run."""
    sentences = list(read_sentences(path, encoding=run.encoding, lang=lang, check_cycles=True))
    if not any({*sentence.heads} - {None} for sentence in sentences):
        raise InputError(f"{path}: the file holds no tree")
    if not any({*sentence.deprels} - {MISSING} for sentence in sentences):
        raise InputError(f"{path}: the trees have no relations, so there is no LAS to measure")
    return sentences[:TOY_SENTENCES] if run.toy else sentences


def text_lines(run: Run, path: str | Path, lang: str | None = None) -> list[str]:
    """The lines of raw text that are not blank; only the first few in a toy run."""
    lines = [line for line in read_lines(path, encoding=run.encoding, lang=lang) if line.strip()]
    if not lines:
        raise InputError(f"{path}: the file holds no text")
    if any(line.startswith("1\t") and line.count("\t") == _CONLLU_TABS for line in lines[:20]):
        raise InputError(f"{path}: this is CoNLL-U; --text takes raw text, one sentence a line")
    return lines[:TOY_SENTENCES] if run.toy else lines


def with_new_words(line: str, rng: random.Random) -> str:
    """Repeated text would bring no new words, and so hide a cache or a Vocab that only grows."""
    return " ".join(
        "".join(rng.choices("abdeiklmnoprstuvz", k=4)) + token
        if rng.random() < _NEW_WORD_SHARE and token.islower()
        else token
        for token in line.split()
    )


def lines_file(path: Path, lines: Iterable[str]) -> Path:
    with atomic_write(path) as file:
        file.writelines(f"{line}\n" for line in lines)
    return path


def paragraphs_file(path: Path, sentences: list[str], size: int = 10) -> Path:
    starts = range(0, len(sentences), size)
    return lines_file(path, (" ".join(sentences[at : at + size]) + "\n" for at in starts))


def conllu_file(path: Path, sentences: Iterable[Sentence]) -> Path:
    """Write `sentences` to `path`, and return it."""
    write_sentences(sentences, path)
    return path


def count_words(conllu: Path) -> int:
    return sum(line.partition("\t")[0].isdigit() for line in read_lines(conllu))
