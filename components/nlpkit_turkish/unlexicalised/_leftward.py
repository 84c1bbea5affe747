"""The rules of Eryiğit, Nivre and Oflazer (2008) for the few links that go left."""

from collections.abc import Sequence
from typing import NamedTuple

from nlpkit.sentence import Sentence
from nlpkit_turkish.tagset import LeftwardRule, Tagset


class Frame(NamedTuple):
    """What is settled before the search. Words count from 0.

    `fixed` maps a word to its head, or the root to -1. Any other word `i` may attach to a word
    `h` if `hidden[h] < i < h <= limit[i]`, which keeps its link from crossing a fixed one.
    """

    fixed: dict[int, int]
    hidden: list[int]
    limit: list[int]


def frame(sentence: Sentence, tagset: Tagset, *, leftward: bool) -> Frame:
    size = len(sentence)
    rules = tagset.leftward if leftward else []
    classes = list(map(tagset.classes_of, sentence.upos, sentence.xpos, sentence.lemmas))
    end = size
    for rule in rules:
        while rule.to == "root" and end > 1 and rule.classes & classes[end - 1]:
            end -= 1
    fixed: dict[int, int] = {}
    for rule in rules:
        if rule.to != "root":
            _apply(rule, classes[:end], fixed)

    hidden, limit = [-1] * size, [end - 1] * size
    for word, head in fixed.items():
        hidden[word] = max(hidden[word], head)
        for between in range(head + 1, word):
            hidden[between] = max(hidden[between], head)
            limit[between] = min(limit[between], word)
    root = next(word for word in reversed(range(end)) if hidden[word] < 0)
    fixed[root] = -1
    fixed.update(dict.fromkeys(range(end, size), root))
    return Frame(fixed, hidden, limit)


def _apply(rule: LeftwardRule, classes: Sequence[frozenset[str]], fixed: dict[int, int]) -> None:
    """Add the rule's links, but none for a word that has one and none that would cross one."""
    start = 0
    if rule.to == "last":
        heads = (w for w in reversed(range(len(classes))) if rule.of in classes[w])
        start = next((word for word in heads if word not in fixed), len(classes))
    for word in range(start + 1, len(classes)):
        if word in fixed or rule.classes.isdisjoint(classes[word]):
            continue
        if word + 1 < len(classes) and rule.unless_before & classes[word + 1]:
            continue
        if rule.to == "previous":
            fixed[word] = word - 1
        elif not any(h < start < w < word or start < h < word < w for w, h in fixed.items()):
            fixed[word] = start
