"""The settings of an aligner."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from nlpkit import ConfigError
from nlpkit.settings import Count, Positive, check_fields

Splitter = Callable[[Sequence[str]], Sequence[Sequence[str]]]

WORDS, PREFIX = "words", "prefix:"


def names_pipeline(units: str) -> bool:
    return units != WORDS and not units.startswith(PREFIX)


@dataclass(frozen=True, kw_only=True)
class AlignOptions:
    """How an aligner is trained. The defaults are meant for any pair of languages.

    Units are `words`, `prefix:N`, a pipeline that cuts words into pieces, or a function from a list
    of words to the pieces of each. They are aligned as if they were words, or inside their words
    if `two_level` is set. `tokenize` cuts punctuation off the given words first. A rare word backs
    off to its `prefixes` and its last `suffix` letters; `spelling` favours words that look alike.
    `particles` links leftover articles and the like along with the word that they introduce.
    With no HMM iterations the model is IBM 1. The seed orders the pairs for training. The
    languages' codes select their rules of case, which a trained aligner keeps.
    """

    source_units: str | Splitter = WORDS
    target_units: str | Splitter = WORDS
    two_level: bool = False
    tokenize: bool = False
    prefixes: tuple[Positive, ...] = (3, 5)
    suffix: Count = 2
    spelling: bool = True
    particles: bool = True
    ibm1_iterations: Count = 1
    hmm_iterations: Count = 3
    seed: Count = 0
    source_lang: str | None = None
    target_lang: str | None = None

    def __post_init__(self) -> None:
        check_fields(self)
        if self.ibm1_iterations + self.hmm_iterations == 0:
            raise ConfigError("ibm1_iterations and hmm_iterations are both 0: nothing is learnt")
        if self.two_level and self.source_units == self.target_units == WORDS:
            raise ConfigError("the two-level model needs source or target units other than words")
