"""A sentence as plain columns: what treebanks hold and what models learn from."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

__all__ = [
    "DEPREL_PROB",
    "HEAD_PROB",
    "MAX_SENTENCE_WORDS",
    "MISSING",
    "TAG_PROB",
    "EmptyNode",
    "Multiword",
    "Sentence",
    "find_cycle",
    "probability",
    "space_after",
]

MISSING = "_"

# The MISC items that hold probabilities, and their names on a Token and in JSON lines.
TAG_PROB, HEAD_PROB, DEPREL_PROB = "TagProb", "HeadProb", "DeprelProb"
PROBABILITIES = {TAG_PROB: "tag_prob", HEAD_PROB: "head_prob", DEPREL_PROB: "deprel_prob"}
# Arc scores grow with the square of the length; at this length they take 16 MB.
MAX_SENTENCE_WORDS = 2000


@dataclass(frozen=True, slots=True)
class Multiword:
    """One written token that stands for the words `start` to `end - 1`, counted from 0.

    `columns` are the seven between FORM and MISC.
    """

    start: int
    end: int
    form: str
    misc: str = MISSING
    columns: tuple[str, ...] = (MISSING,) * 7


@dataclass(frozen=True, slots=True)
class EmptyNode:
    """A row of the enhanced graph, with all ten columns, that follows the first `after` words."""

    after: int
    columns: tuple[str, ...]


@dataclass(slots=True)
class Sentence:
    """The columns of CoNLL-U, one item a word. A column that is not given is filled as missing.

    Heads count from 1, with 0 for the root and None where unknown. Comments keep their `#`.
    `place` says where the sentence came from, for messages.
    """

    forms: list[str]
    lemmas: list[str] = field(default_factory=list)
    upos: list[str] = field(default_factory=list)
    xpos: list[str] = field(default_factory=list)
    feats: list[str] = field(default_factory=list)
    heads: list[int | None] = field(default_factory=list)
    deprels: list[str] = field(default_factory=list)
    deps: list[str] = field(default_factory=list)
    misc: list[str] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    multiwords: list[Multiword] = field(default_factory=list)
    empty_nodes: list[EmptyNode] = field(default_factory=list)
    place: str = field(default="", compare=False)

    def __post_init__(self) -> None:
        blank = [MISSING] * len(self.forms)
        self.lemmas = self.lemmas or blank.copy()
        self.upos = self.upos or blank.copy()
        self.xpos = self.xpos or blank.copy()
        self.feats = self.feats or blank.copy()
        self.deprels = self.deprels or blank.copy()
        self.deps = self.deps or blank.copy()
        self.misc = self.misc or blank
        if not self.heads:
            self.heads = [None] * len(self.forms)

    def __len__(self) -> int:
        return len(self.forms)

    def copy(self) -> "Sentence":
        """A copy whose columns can be changed without changing these."""
        columns: list[Any] = [self.forms, self.lemmas, self.upos, self.xpos, self.feats, self.heads]
        columns += [self.deprels, self.deps, self.misc]
        columns += [self.comments, self.multiwords, self.empty_nodes]
        columns = [list(column) for column in columns]
        columns.append(self.place)
        return Sentence(*columns)

    def comment(self, key: str) -> str | None:
        """The value of the comment `# key = value`, if there is one."""
        for line in self.comments:
            name, equals, value = line[1:].partition("=")
            if equals and name.strip() == key:
                return value.strip()
        return None

    def tokens(self) -> list[Multiword]:
        """The tokens as written: the multiword tokens, and a range of one for every other word."""
        ranges = {multiword.start: multiword for multiword in self.multiwords}
        tokens, start = [], 0
        while start < len(self):
            token = ranges.get(start) or Multiword(
                start, start + 1, self.forms[start], self.misc[start]
            )
            tokens.append(token)
            start = token.end
        return tokens

    @property
    def text(self) -> str:
        """The tokens, spaced as MISC says."""
        written = zip(self.forms, self.misc, strict=True)
        tokens = [(t.form, t.misc) for t in self.tokens()] if self.multiwords else written
        spaced = [f"{form} " if m == MISSING or space_after(m) else form for form, m in tokens]
        return "".join(spaced).removesuffix(" ")


def space_after(misc: str) -> bool:
    """Whether a token with this MISC is followed by a space."""
    return "SpaceAfter=No" not in misc.split("|")


def probability(misc: str, name: str) -> float | None:
    """The value of a MISC item such as `HeadProb`, if it is there and a number from 0 to 1."""
    for item in misc.split("|"):
        if item.startswith(f"{name}="):
            with suppress(ValueError):
                if 0 <= (value := float(item[len(name) + 1 :])) <= 1:
                    return value
    return None


def find_cycle(heads: Sequence[int | None]) -> list[int]:
    """The words, counted from 1, of a cycle among `heads`; empty if there is none."""
    reached_from = [0] * (len(heads) + 1)
    for start in range(1, len(heads) + 1):
        path = []
        word: int | None = start
        while word and not reached_from[word]:
            reached_from[word] = start
            path.append(word)
            word = heads[word - 1]
        if word and reached_from[word] == start:
            return path[path.index(word) :]
    return []
