"""Matches rules against a sentence and applies them, each in turn, from left to right."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate, chain, compress
from typing import NamedTuple

import numpy as np

from nlpkit_translate.shallow._actions import EDGE, Action, Match, Reference, Set, Values, assign
from nlpkit_translate.shallow._conditions import Pattern, Signer
from nlpkit_translate.shallow._draft import Analysis, Draft, Word
from nlpkit_translate.shallow._match_loops import find_way, next_fitting

# Shallow rules have no business further away, and the bound keeps matching linear in the length.
MAX_REPEAT = 15

_NO_SOURCE = Analysis()


class Item(NamedTuple):
    """A run of `least` to `most` words that all match."""

    name: str
    pattern: Pattern
    least: int
    most: int
    shortest_first: bool


class Relative(NamedTuple):
    """The head or the children, in the source tree, of the word named `of`."""

    name: str
    pattern: Pattern
    relation: str
    of: str


class Comparison(NamedTuple):
    left: Reference
    right: Reference
    equal: bool


@dataclass
class Rule:
    stage: str
    name: str
    place: str
    items: list[Item] = field(default_factory=list)
    exceptions: list[list[Item]] = field(default_factory=list)
    relatives: list[Relative] = field(default_factory=list)
    comparisons: list[Comparison] = field(default_factory=list)
    actions: list[Action] = field(default_factory=list)

    @property
    def patterns(self) -> list[Pattern]:
        patterns = [item.pattern for item in chain(self.items, *self.exceptions)]
        return patterns + [relative.pattern for relative in self.relatives]

    @property
    def word_values(self) -> Values | None:
        """What the rule sets, if all it does is to give constant values to a word on its own."""
        if self.exceptions or self.relatives or self.comparisons:
            return None
        match self.items, self.actions:
            case [Item(least=1, most=1)], [Set(settings=settings)]:
                return settings.constant
        return None


class RuleSet:
    """The rules of one stage.

    Compiled loops match the words' signatures, so Python runs only where a rule's items fit.
    """

    def __init__(self, rules: Sequence[Rule], signer: Signer) -> None:
        self._rules, self._signer, self._columns = rules, signer, signer.columns
        self._word_values = [rule.word_values for rule in rules]
        self._edge: dict[int, bytes] = {}
        # Sequence n is the `match` of rule n, and the `unless` lines come after all those.
        sequences = [rule.items for rule in rules]
        self._exceptions = []
        for rule in rules:
            self._exceptions.append(range(len(sequences), len(sequences) + len(rule.exceptions)))
            sequences += rule.exceptions
        items = [
            (self._columns[item.pattern], item.least, item.most, item.shortest_first)
            for item in chain(*sequences)
        ]
        self._items = np.array(items, np.int32)
        self._bounds = np.fromiter(accumulate(map(len, sequences), initial=0), np.int32)
        self._longest = max(map(len, sequences), default=0)

    def apply(self, draft: Draft) -> None:
        if not self._rules:
            return
        first = Word(_NO_SOURCE, "", EDGE, signatures=self._edge)
        words = [first, *draft.words, Word(_NO_SOURCE, "", EDGE, signatures=self._edge)]
        signatures = self._signer.sign_all(words)
        width, number, stop = len(self._columns), 0, len(self._rules)
        while True:
            table, starts = b"".join(signatures), bytearray(len(words) + 1)
            number = next_fitting(table, width, self._items, self._bounds, number, stop, starts)
            if number == stop:
                break
            if (values := self._word_values[number]) and draft.trace is None:
                # Such rules are half of all that apply, and need no search.
                for at in compress(range(1, len(words) - 1), starts[1:]):
                    word = words[at]
                    assign(word, values)
                    word.signatures = None
                    signatures[at] = self._signer.sign(word)
            else:
                for start in list(compress(words, starts)):
                    if match := self._find(number, draft, words, signatures, start):
                        self._run(self._rules[number], match, signatures)
            number += 1
        draft.words = words[1:-1]

    def _find(
        self, number: int, draft: Draft, words: list[Word], signatures: list[bytes], start: Word
    ) -> Match | None:
        try:
            at = words.index(start)
        except ValueError:  # The rule deleted it at an earlier place.
            return None
        table, width, sizes = b"".join(signatures), len(self._columns), bytearray(self._longest)
        for exception in self._exceptions[number]:
            if find_way(table, width, self._items, self._bounds, exception, at, 0, sizes):
                return None
        rule, skip = self._rules[number], 0
        while find_way(table, width, self._items, self._bounds, number, at, skip, sizes):
            named, end = {}, at
            for index, item in enumerate(rule.items):
                if item.name:
                    named[item.name] = words[end : end + sizes[index]]
                end += sizes[index]
            match = Match(draft, words, named, [])
            if not (rule.relatives or rule.comparisons) or self._holds(rule, match, signatures):
                return match
            skip += 1
        return None

    def _holds(self, rule: Rule, match: Match, signatures: list[bytes]) -> bool:
        for relative in rule.relatives:
            column = self._columns[relative.pattern]
            fitting = list(compress(match.words, [signature[column] for signature in signatures]))
            if not _bind(relative, match, fitting):
                return False
        for left, right, equal in rule.comparisons:
            if (left.read(match) == right.read(match)) != equal:
                return False
        return True

    def _run(self, rule: Rule, match: Match, signatures: list[bytes]) -> None:
        """Apply the actions and bring `signatures` up to date."""
        words, sign = match.words, self._signer.sign
        before = words.copy()
        if match.draft.trace is None:
            for action in rule.actions:
                action.run(match)
        else:
            _run_and_log(rule, match)
        if words != before:
            known = dict(zip(before, signatures, strict=True)).get
            signatures[:] = [known(word) or sign(word) for word in words]
        for word in match.changed:
            word.signatures = None
            if word in words:
                signatures[words.index(word)] = sign(word)


def _run_and_log(rule: Rule, match: Match) -> None:
    before = list(map(str, match.words[1:-1]))
    for action in rule.actions:
        action.run(match)
    after = list(map(str, match.words[1:-1]))
    if before != after:
        for end in (0, -1):
            while before and after and before[end] == after[end]:
                del before[end], after[end]
        why = f"{rule.name}, {rule.place}"
        match.draft.log(rule.stage, " ".join(before) or "(nothing)", after, why)


def _bind(relative: Relative, match: Match, fitting: list[Word]) -> bool:
    heads = match.draft.source.heads
    own = {word.links[0] for word in match.named[relative.of] if word.links}
    if relative.relation == "head":
        wanted = {(heads[i] or 0) - 1 for i in own}
    else:
        wanted = {i for i, head in enumerate(heads) if head and head - 1 in own}
    found = [word for word in fitting if word.links and word.links[0] in wanted]
    match.named[relative.name] = found
    return bool(found)
