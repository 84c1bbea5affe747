"""A sentence as Grew sees it: the words from 1 on, and at 0 an anchor that heads the root."""

import re
from functools import cached_property

from nlpkit.memo import Memo
from nlpkit.sentence import MISSING, Sentence

ANCHOR = "__0__"
LABEL = "deprel"
# A label is `1:2@deep`. A tree's edge is known by its dependent, which has these as features.
LABEL_PARTS = {"1": "deprel.1", "2": "deprel.2", "deep": "deprel.deep"}
COLUMNS = {"form": "forms", "lemma": "lemmas", "upos": "upos", "xpos": "xpos", LABEL: "deprels"}

_LABEL = re.compile(r"([^:@]*)(?::([^@]*))?(?:@(.*))?", re.DOTALL)


def _items(column: str) -> dict[str, str]:
    """FEATS or MISC by name, with `Number[psor]` as `Number__psor`."""
    pairs = (item.partition("=") for item in column.split("|") if item != MISSING)
    return {name.replace("[", "__").removesuffix("]"): value for name, _, value in pairs}


def _label_parts(label: str) -> dict[str, str | None]:
    parts = _LABEL.fullmatch(label) if label != MISSING else None
    return dict(zip(LABEL_PARTS.values(), parts.groups(), strict=True)) if parts else {}


_ITEMS = Memo(_items, size=20_000)
_PARTS = Memo(_label_parts)


class Graph:
    """Columns and children are worked out when a pattern first asks for them."""

    def __init__(self, sentence: Sentence) -> None:
        self.sentence = sentence
        self.nodes = range(len(sentence) + 1)
        self.heads = [None, *sentence.heads]
        self._columns: dict[str, list[str | None]] = {}

    def column(self, feature: str) -> list[str | None]:
        """Each node's value, or None where it has none."""
        if feature not in self._columns:
            anchor = ANCHOR if feature == "form" else None
            self._columns[feature] = [anchor, *self._values(feature)]
        return self._columns[feature]

    def _values(self, feature: str) -> list[str] | list[str | None]:
        sentence = self.sentence
        if feature == "form":
            return sentence.forms
        if feature in COLUMNS:
            values = getattr(sentence, COLUMNS[feature])
            return [None if value == MISSING else value for value in values]
        if feature in LABEL_PARTS.values():
            return [_PARTS[label].get(feature) for label in sentence.deprels]
        return [
            _ITEMS[feats].get(feature) or _ITEMS[misc].get(feature)
            for feats, misc in zip(sentence.feats, sentence.misc, strict=True)
        ]

    @cached_property
    def children(self) -> list[list[int]]:
        children: list[list[int]] = [[] for _ in self.nodes]
        for node, head in enumerate(self.heads):
            if head is not None:
                children[head].append(node)
        return children

    def ancestors(self, node: int) -> list[int]:
        """The nodes above, nearest first. Heads that form a cycle are followed once."""
        found: dict[int, None] = {}
        while (head := self.heads[node]) is not None and head not in found:
            found[node := head] = None
        return list(found)

    def is_projective(self) -> bool:
        edges = [(head, node) for node, head in enumerate(self.heads) if head is not None]
        ends: list[int] = []
        for start, end in sorted(map(sorted, edges), key=lambda span: (span[0], -span[1])):
            while ends and ends[-1] <= start:
                ends.pop()
            if ends and ends[-1] < end:
                return False
            ends.append(end)
        return True
