"""The data that the parsing and speed suites share."""

from dataclasses import dataclass
from pathlib import Path
from typing import Self

import nlpkit
from nlpkit import ConfigError
from nlpkit.bench import Run
from nlpkit.corpora import find
from nlpkit.sentence import Sentence
from nlpkit_bench._commands import trees


@dataclass(frozen=True)
class Treebank:
    """Peers learn from `train` and stop by `dev`. With no `train`, none is run."""

    lang: str
    train: list[Sentence]
    dev: list[Sentence]
    test: list[Sentence]

    @classmethod
    def public(cls, run: Run, lang: str) -> Self:
        parts = (trees(run, find(f"ud/{lang}-{part}.conllu")) for part in ("train", "dev", "test"))
        return cls(lang, *parts)

    @classmethod
    def given(
        cls, run: Run, pipeline: str | None, train: str | None, dev: str | None, test: str | None
    ) -> Self:
        """The user's files, or without any the public treebank of the pipeline's language."""
        lang = nlpkit.load(pipeline).lang or "xx" if pipeline else None
        if not (train or dev or test):
            return cls.public(run, lang or "hr")
        if test and bool(train) != bool(dev):
            raise ConfigError(
                f"--{'dev' if train else 'train'} is missing: the peers need both --train and --dev"
            )
        if not test or not (train or pipeline):
            raise ConfigError(
                "for your own data give --test, and with it --pipeline, or --train and --dev for "
                "the peers to learn from, or all of these"
            )
        parts = [trees(run, Path(path), lang) if path else [] for path in (train, dev, test)]
        return cls(lang or "xx", *parts)
