"""Applies the rules of a spaCy Tokenizer to plain strings, since spaCy itself always makes a Doc.

The algorithm is the one that spaCy documents; the tests hold the two to the same tokens.
"""

import re
from collections import defaultdict
from typing import Any

from spacy.attrs import ORTH

from nlpkit.memo import Memo

# A single space after a token belongs to that token.
_CHUNK = re.compile(r"(\S+) ?|(\s+)")

Span = tuple[int, int]


def rules_of(tokenizer: Any) -> tuple[Any, ...]:
    """Changes when a user changes the tokenizer's rules."""
    matchers = ("prefix_search", "suffix_search", "infix_finditer", "token_match", "url_match")
    return tokenizer, len(tokenizer.rules or ()), *(getattr(tokenizer, name) for name in matchers)


class AffixRules:
    def __init__(self, tokenizer: Any) -> None:
        self.rules, self._tokenizer = rules_of(tokenizer), tokenizer
        self._specials: dict[str, list[str]] = {}
        # Special cases that the affixes would cut up, by their first piece.
        self._phrases: dict[str, list[list[str]]] = defaultdict(list)
        for text in tokenizer.rules or ():
            cut = tokenizer.find_prefix(text) or tokenizer.find_suffix(text)
            if cut or tokenizer.find_infix(text) or " " in text or not tokenizer.faster_heuristics:
                chunks = (found[1] or found[2] for found in _CHUNK.finditer(text))
                pieces = [piece for chunk in chunks for piece in self._cut(chunk)]
                self._phrases[pieces[0]].append(pieces)
        for text, tokens in (tokenizer.rules or {}).items():
            self._specials[text] = [token.get(ORTH) or token["ORTH"] for token in tokens]
        self._pieces = Memo(self._cut)

    def __call__(self, text: str) -> list[Span]:
        """Where the tokens lie, those of whitespace too."""
        tokens: list[str] = []
        spans: list[Span] = []
        for found in _CHUNK.finditer(text):
            pieces = self._pieces[found[1] or found[2]]
            tokens += pieces
            spans += _laid_out(pieces, found.start())
        for first, last in sorted(self._phrases_in(tokens), reverse=True):
            start, end = spans[first][0], spans[last - 1][1]
            if special := self._specials.get(text[start:end]):
                spans[first:last] = _laid_out(special, start)
        return spans

    def _phrases_in(self, tokens: list[str]) -> list[Span]:
        """Ranges of tokens. Of those that overlap the longest wins, and then the first."""
        found = {
            (first, first + len(phrase))
            for first, token in enumerate(tokens)
            for phrase in self._phrases.get(token, ())
            if tokens[first : first + len(phrase)] == phrase
        }
        kept: list[Span] = []
        covered: set[int] = set()
        for first, last in sorted(found, key=lambda span: (span[0] - span[1], span[0])):
            if first not in covered and last - 1 not in covered:
                kept.append((first, last))
            covered.update(range(first, last))
        return kept

    def _cut(self, chunk: str) -> list[str]:
        rules, specials = self._tokenizer, self._specials
        before: list[str] = []
        after: list[str] = []
        while chunk and chunk not in specials and not _matches(rules.token_match, chunk):
            start = rules.find_prefix(chunk)
            end = len(chunk) - rules.find_suffix(chunk[start:])
            if start and chunk[start:] in specials:
                end = len(chunk)
            elif end < len(chunk) and chunk[:end] in specials:
                start = 0
            if (start, end) == (0, len(chunk)):
                break
            before.append(chunk[:start])
            after.append(chunk[end:])
            chunk = chunk[start:end]
        return [piece for piece in (*before, *self._inner(chunk), *reversed(after)) if piece]

    def _inner(self, chunk: str) -> list[str]:
        rules = self._tokenizer
        if chunk in self._specials:
            return self._specials[chunk]
        if _matches(rules.token_match, chunk) or _matches(rules.url_match, chunk):
            return [chunk]
        pieces, done = [], 0
        for infix in rules.find_infix(chunk) or ():
            if infix.start():
                pieces += [chunk[done : infix.start()], infix[0]]
                done = infix.end()
        return [*pieces, chunk[done:]]


def _matches(match: Any, chunk: str) -> bool:
    return bool(match and match(chunk))


def _laid_out(pieces: list[str], start: int) -> list[Span]:
    return [(start, start := start + len(piece)) for piece in pieces]
