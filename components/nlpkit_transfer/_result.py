"""What a transfer gives."""

from collections.abc import Sequence
from dataclasses import dataclass

from nlpkit.sentence import Sentence
from nlpkit.storage import StoredModel
from nlpkit_transfer._stages import Timing

# With XLM-R, the commonest words of 13 languages that it learnt took 1.05 to 1.15 subwords each,
# and those of 4 that it did not learn took 1.38 to 2.31.
_MOST_SUBWORDS_IF_KNOWN = 1.25


@dataclass(frozen=True)
class Familiarity:
    """The encoder's subwords a word: of the source, of the target, and of its commonest words.

    Long words take many subwords in any language, so it is the commonest that tell. `common` is
    None where the text is too short to have any.
    """

    source: float
    target: float
    common: float | None

    @property
    def known(self) -> bool | None:
        return None if self.common is None else self.common <= _MOST_SUBWORDS_IF_KNOWN


@dataclass(frozen=True)
class TransferResult:
    """`models` are as `nlpkit.save` takes them. `treebanks` are the synthetic ones, by method.

    `coverage` is the share of each one's words that got an arc by projection.
    """

    models: dict[str, StoredModel]
    treebanks: dict[str, list[Sentence]]
    coverage: dict[str, float]
    timings: list[Timing]
    familiarity: Familiarity | None = None


def share_with_head(sentences: Sequence[Sentence]) -> float:
    heads = [head for sentence in sentences for head in sentence.heads]
    return 1 - heads.count(None) / len(heads) if heads else 0.0
