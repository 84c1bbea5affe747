"""The edit that turns a word into its lemma."""

from difflib import SequenceMatcher
from typing import NamedTuple

from nlpkit.sentence import MISSING
from nlpkit_parse._features import Tag


class LemmaRule(NamedTuple):
    """Both ends of a lower-case word are replaced. `keeps_case` is for lemmas with capitals."""

    old_prefix: str
    new_prefix: str
    old_suffix: str
    new_suffix: str
    keeps_case: bool


def learn_rule(word: str, lemma: str, *, keeps_case: bool) -> LemmaRule:
    start, lemma_start, size = SequenceMatcher(None, word, lemma, False).find_longest_match()
    if size < 3 and (start or lemma_start):
        # So short a match inside the word is chance: keep the common beginning instead.
        start = lemma_start = size = 0
        while word[size : size + 1] and word[size : size + 1] == lemma[size : size + 1]:
            size += 1
    old_suffix, new_suffix = word[start + size :], lemma[lemma_start + size :]
    return LemmaRule(word[:start], lemma[:lemma_start], old_suffix, new_suffix, keeps_case)


def apply_rule(rule: LemmaRule, word: str) -> str:
    """The lemma, or the empty string if the rule does not fit the word."""
    old_prefix, new_prefix, old_suffix, new_suffix, _ = rule
    if not word.endswith(old_suffix):
        return ""
    stem = word.removesuffix(old_suffix)
    if not old_prefix:
        return new_prefix + stem + new_suffix
    return new_prefix + stem[len(old_prefix) :] + new_suffix if stem.startswith(old_prefix) else ""


def tag_groups(tag: Tag) -> tuple[str, str]:
    """The names under which words are grouped: by full tag, and by part of speech."""
    upos, xpos, feats = tag
    pos = xpos[:1] if upos == MISSING else upos
    return f"{pos} {xpos if feats == MISSING else feats}", pos
