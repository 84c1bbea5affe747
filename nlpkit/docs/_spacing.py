"""The whitespace around tokens, as MISC records it."""

from nlpkit.sentence import MISSING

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
