"""Rows below the word, as plugins describe them, and the removal of gold annotation."""

from collections.abc import Collection
from dataclasses import replace

from nlpkit._host import host, resolve
from nlpkit.sentence import MISSING, PROBABILITIES, TAG_PROB, Multiword, Sentence


def fold(sentence: Sentence, annotations: Collection[str] | None = None) -> Sentence:
    """Join sub-word rows into words: all kinds, or those among `annotations`."""
    for spec in host().subwords:
        if annotations is None or spec.annotation in annotations:
            sentence = resolve(spec.fold)(sentence)
    return sentence


def unfold(sentence: Sentence) -> tuple[Sentence, list[int]]:
    """The rows to write, and the index of each one's word."""
    for spec in host().subwords:
        if (rows := resolve(spec.unfold)(sentence)) is not None:
            return rows[0], list(rows[1])
    return sentence, list(range(len(sentence)))


def without_gold(sentence: Sentence, keep: str | None) -> Sentence:
    """The words, comments and MISC of `sentence`, and its "tags" or "trees" if they are kept."""
    if keep == "trees":
        return sentence
    for spec in host().subwords:
        sentence = resolve(spec.clear)(sentence, keep == "tags")
    blank = [MISSING] * len(sentence)
    # An earlier run's probabilities are not those of the new analysis.
    stale = tuple(f"{item}=" for item in PROBABILITIES if keep != "tags" or item != TAG_PROB)
    misc = [_without(stale, misc) if "Prob=" in misc else misc for misc in sentence.misc]
    # The enhanced graph, with its empty nodes, would contradict a new tree.
    sentence = replace(sentence, heads=[], deprels=[], deps=blank, misc=misc, empty_nodes=[])
    if keep == "tags":
        return sentence
    ranges = [Multiword(t.start, t.end, t.form, t.misc) for t in sentence.multiwords]
    return replace(sentence, lemmas=[], upos=[], xpos=[], feats=[], multiwords=ranges)


def _without(items: tuple[str, ...], misc: str) -> str:
    return "|".join(item for item in misc.split("|") if not item.startswith(items)) or MISSING
