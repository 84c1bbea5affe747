"""The smallest stretches of text that the tokenizer joins into tokens."""

from collections.abc import Sequence

import regex

from nlpkit.docs import BLANK
from nlpkit_parse._encoder import Featurizer
from nlpkit_parse._features import word_featurizer
from nlpkit_parse.spelling import INVISIBLE, Spelling

# Scripts written without spaces, where any character may end a word.
_UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}"
_LETTER = rf"[\p{{L}}--[{_UNSPACED}]]"
_IN_ADDRESS = rf"""[^{BLANK}<>"«»„“”()\[\]]"""
_ADDRESS = (
    rf"(?i:https?://|ftp://|www\.)(?:{_IN_ADDRESS}|\({_IN_ADDRESS}{{1,99}}\)){{1,2000}}(?<![.,;:!?'’…])"
    r"|(?<![\w.+-])[\w.+-]{1,64}+@[\w-]{1,63}(?:\.[\w-]{1,63}){1,8}"
)
_ATOM = regex.compile(
    # The first branch changes nothing: it spares most words the search for an address.
    r"[a-zA-Z\u0100-\u024f]++(?=[ ,])"
    rf"|{_ADDRESS}"
    rf"|{_LETTER}(?:[{_LETTER}\p{{M}}]++|[{INVISIBLE}]++(?={_LETTER}))*+"
    rf"|\p{{N}}++(?:[{INVISIBLE}]++\p{{N}}++)*+"
    rf"|(?![{BLANK}])\X",
    regex.V1,
)
_is_address = regex.compile(_ADDRESS, regex.V1).fullmatch
_is_emoji = regex.compile(r"[\p{Extended_Pictographic}\p{Regional_Indicator}]").match
_only_invisible = regex.compile(f"[{INVISIBLE}]+").fullmatch


def find_atoms(text: str) -> tuple[list[tuple[int, int]], list[str]]:
    """Spans of addresses, runs of letters, runs of digits and other characters; and their keys.

    An atom's key is its text, with one space if any whitespace follows it.
    """
    spans = [match.span() for match in _ATOM.finditer(text)]
    keys = []
    for (start, end), (following, _) in zip(spans, [*spans[1:], (-1, -1)], strict=False):
        if following == end:
            keys.append(text[start:end])
        elif text[end : end + 1] == " ":
            keys.append(text[start : end + 1])
        elif following > 0 and _only_invisible(text, end, following):
            keys.append(text[start:end])
        else:
            keys.append(text[start:end] + " ")
    return spans, keys


def is_whole_token(key: str) -> bool:
    """Addresses and emoji are tokens of their own, though treebanks have too few to teach it."""
    atom = key.rstrip(" ")
    return not atom.isalnum() and bool(_is_address(atom) or _is_emoji(atom))


def atom_featurizer(spelling: Spelling) -> Featurizer:
    of_word = word_featurizer(spelling, affixes=3)

    def features(key: str) -> Sequence[str]:
        atom = key.removesuffix(" ")
        own = of_word(atom)
        spacing = "space" if atom != key else "joined"
        return (*own, spacing, spacing + own[0])

    return features
