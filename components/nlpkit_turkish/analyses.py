"""Morphological analyses as strings: `ev+Noun+A3sg+Pnon+Nom^DB+Adj+With`."""

import re
from collections.abc import Sequence

from nlpkit import InputError
from nlpkit.sentence import MISSING
from nlpkit_turkish.groups import IG
from nlpkit_turkish.tagset import bundled_tagsets

__all__ = ["format_analysis", "parse_analysis"]

# The 2006 paper writes `+^DB+`, and analysers write `^DB+`.
_BOUNDARY = re.compile(r"\+?\^DB\+")
# A root may itself hold a plus, as `C++` and `+` do.
_ROOT = re.compile(r"(.+?)\+(?=[A-Z_][^+]*(?:\+[^+]+)*$)")
_TAG = re.compile(r'[^"|]+').fullmatch


def parse_analysis(analysis: str, form: str | None = None) -> tuple[IG, ...]:
    """The IGs of an analysis. The last takes `form`, the word, since the others' are not given."""
    return parse_groups(_BOUNDARY.split(analysis), form or MISSING, analysis)


def parse_groups(groups: Sequence[str], form: str, source: str) -> tuple[IG, ...]:
    """IGs from the tags of each, joined by `+`. The first starts with the root."""
    root = _ROOT.match(groups[0])
    tag_lists = (
        [group.split("+") for group in (groups[0][root.end() :], *groups[1:])] if root else []
    )
    if (
        not root
        or not all(_TAG(tag) for tags in tag_lists for tag in tags)
        or re.search(r"[\t\n]", source)
    ):
        raise InputError(f"'{source}' is not an analysis: a root and tags, joined by +")
    igs = []
    for index, (pos, *tags) in enumerate(tag_lists):
        minor = tags and any(tags[0] in each.minor_tags for each in bundled_tagsets().values())
        # Tagsets with upper-case parts of speech give every IG a fine tag.
        tag = tags.pop(0) if minor or (tags and pos.isupper() and "=" not in tags[0]) else pos
        igs.append(
            IG(
                form if index == len(tag_lists) - 1 else "",
                MISSING if index else root[1],
                pos,
                tag,
                "|".join(tags) or MISSING,
            )
        )
    return tuple(igs)


def format_analysis(igs: Sequence[IG]) -> str:
    """The analysis of a word, with `^DB` between its IGs."""
    return "^DB+".join(format_groups(igs))


def format_groups(igs: Sequence[IG]) -> list[str]:
    groups = []
    for index, ig in enumerate(igs):
        tags = [ig.lemma, ig.pos] if index == 0 else [ig.pos]
        if ig.tag not in (ig.pos, MISSING):
            tags.append(ig.tag)
        if ig.feats != MISSING:
            tags += ig.feats.split("|")
        groups.append("+".join(tags))
    return groups
