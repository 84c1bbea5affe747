"""The whitespace around tokens, and how MISC records it."""

import re
from collections.abc import Sequence

from nlpkit.sentence import MISSING

# For a regex character class: whitespace, control characters and invisible marks. A token made of
# these alone is never a word.
BLANK = r"\s\x00-\x1f\x7f-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff"
is_blank = re.compile(f"[{BLANK}]+").fullmatch

_ESCAPES = {" ": r"\s", "\t": r"\t", "\n": r"\n", "\r": r"\r"}


def _escape(gap: str) -> str:
    return "".join(_ESCAPES.get(character) or f"\\u{ord(character):04X}" for character in gap)


def spacing_misc(after: str, before: str = "") -> str:
    """MISC for a token with these gaps around it."""
    items = []
    if not after:
        items.append("SpaceAfter=No")
    elif after != " ":
        items.append(f"SpacesAfter={_escape(after)}")
    if before:
        items.append(f"SpacesBefore={_escape(before)}")
    return "|".join(items) or MISSING


def spacing_column(opening: str, gaps: Sequence[str]) -> list[str]:
    """MISC for each token of a text. The end of the text counts as a space."""
    by_gap = {gap: spacing_misc(gap) for gap in {*gaps}}
    misc = [by_gap[gap] for gap in gaps]
    if gaps and not gaps[-1]:
        misc[-1] = MISSING
    if gaps and opening:
        misc[0] = spacing_misc(gaps[0] if len(gaps) > 1 else gaps[0] or " ", opening)
    return misc


def cut_multiword(written: str, forms: Sequence[str]) -> list[str]:
    """Share out the characters of a multiword token among its words, at least one each."""
    pieces, start = [], 0
    for later, form in zip(range(len(forms) - 1, 0, -1), forms, strict=False):
        end = min(start + len(form), len(written) - later)
        pieces.append(written[start:end])
        start = end
    return [*pieces, written[start:]]
