"""Matches rules against a sentence and applies them, each in turn, from left to right."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce
from itertools import chain, filterfalse
from operator import or_
from typing import NamedTuple

from nlpkit.memo import Memo
from nlpkit_translate.shallow._actions import EDGE, Action, Match, Reference
from nlpkit_translate.shallow._conditions import Conditions, Pattern
from nlpkit_translate.shallow._draft import Analysis, Draft, Word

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
    def needs(self) -> int:
        """The bits that some word or other must have for the rule to match."""
        patterns = [item.pattern for item in self.items if item.least]
        patterns += [relative.pattern for relative in self.relatives]
        return reduce(or_, (pattern.need for pattern in patterns), 0)

    @property
    def tests(self) -> int:
        patterns = [item.pattern for items in (self.items, *self.exceptions) for item in items]
        patterns += [relative.pattern for relative in self.relatives]
        return reduce(or_, (pattern.care for pattern in patterns), 0)


class RuleSet:
    """The rules of one stage.

    Each word gets a row of digits, one for each pattern in a `match`. A column of the sentence's
    rows, read as a binary number, is the set of places where that pattern fits, and a few shifts
    find every place where a whole rule does. Only there does the slower search run.
    """

    def __init__(self, rules: Sequence[Rule], conditions: Conditions) -> None:
        self._sign = conditions.signer(reduce(or_, (rule.tests for rule in rules), 0))
        patterns = list(dict.fromkeys(item.pattern for rule in rules for item in rule.items))
        self._width = len(patterns)
        self._edge: dict[int, int] = {}
        self._rows: Memo[str] = Memo(
            lambda signature: "".join(["01"[signature & care == need] for care, need in patterns])
        )
        self._rules = [
            (rule, rule.needs, [(patterns.index(i.pattern), i.least, i.most) for i in rule.items])
            for rule in rules
        ]

    def apply(self, draft: Draft) -> None:
        if not self._rules:
            return
        first, last = (Word(_NO_SOURCE, "", EDGE, signatures=self._edge) for _ in range(2))
        words = [first, *draft.words, last]
        signatures = self._sign(words)
        present, table = reduce(or_, signatures), ""
        for rule, needs, columns in self._rules:
            if present & needs != needs:
                continue
            table = table or "".join(map(self._rows.__getitem__, reversed(signatures)))
            if not (places := self._starts(table, columns)):
                continue
            starts = []
            while places and (at := (places & -places).bit_length() - 1) < len(words):
                starts.append(words[at])
                places &= places - 1
            for start in starts:
                if start in words and (match := _find(rule, draft, words, signatures, start)):
                    present |= self._run(rule, match, signatures)
                    table = ""
        draft.words = words[1:-1]

    def _starts(self, table: str, columns: list[tuple[int, int, int]]) -> int:
        """Bit i is set if the items can match from word i. They are followed from the last."""
        rest = -1
        for column, least, most in reversed(columns):
            fits = int(table[column :: self._width], 2)
            starts = 0 if least else rest
            for _ in range(most):
                rest = fits & rest >> 1
                if starts | rest == starts:
                    break
                starts |= rest
            if not (rest := starts):
                break
        return rest

    def _run(self, rule: Rule, match: Match, signatures: list[int]) -> int:
        """Apply the actions and bring `signatures` up to date. Returns the changed words' bits."""
        words = match.words
        before = words.copy()
        _run_actions(rule, match)
        changed = list(chain.from_iterable(match.named.values()))
        for word in changed:
            word.signatures = None
        if words == before:
            new = self._sign(changed)
            for word, signature in zip(changed, new, strict=True):
                if word in words:
                    signatures[words.index(word)] = signature
        else:
            known = dict(zip(before, signatures, strict=True))
            changed += filterfalse(known.__contains__, words)
            known.update(zip(changed, new := self._sign(changed), strict=True))
            signatures[:] = map(known.__getitem__, words)
        return reduce(or_, new, 0)


def _run_actions(rule: Rule, match: Match) -> None:
    if match.draft.trace is None:
        for action in rule.actions:
            action.run(match)
        return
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


def _find(
    rule: Rule, draft: Draft, words: list[Word], signatures: list[int], start: Word
) -> Match | None:
    at = words.index(start)
    for ends in _runs(rule.items, signatures, at):
        if rule.exceptions and any(
            next(_runs(items, signatures, at), None) for items in rule.exceptions
        ):
            return None
        runs = zip(rule.items, (at, *ends), ends, strict=False)
        match = Match(draft, words, {item.name: words[i:j] for item, i, j in runs if item.name})
        if not rule.relatives and not rule.comparisons:
            return match
        if all(_bind(relative, match, signatures) for relative in rule.relatives) and all(
            (left.read(match) == right.read(match)) == equal
            for left, right, equal in rule.comparisons
        ):
            return match
    return None


def _runs(items: list[Item], signatures: list[int], at: int) -> Iterator[tuple[int, ...]]:
    """Each way to match `items` from `at`, in order of preference, as the end of every item."""
    pending: list[tuple[int, ...]] = [()]
    # Where an item has been tried once, trying it again finds the same endings. Without this a
    # rule with several gaps would take exponential time.
    tried = set()
    while pending:
        ends = pending.pop()
        if len(ends) == len(items):
            yield ends
            continue
        start = stop = ends[-1] if ends else at
        if (len(ends), start) in tried:
            continue
        tried.add((len(ends), start))
        _, (care, need), least, most, shortest_first = items[len(ends)]
        limit = min(start + most, len(signatures))
        while stop < limit and signatures[stop] & care == need:
            stop += 1
        if stop - start >= least:
            stops = range(start + least, stop + 1)
            pending += [(*ends, end) for end in (reversed(stops) if shortest_first else stops)]


def _bind(relative: Relative, match: Match, signatures: list[int]) -> bool:
    heads = match.draft.source.heads
    own = {word.links[0] for word in match.named[relative.of] if word.links}
    if relative.relation == "head":
        wanted = {(heads[i] or 0) - 1 for i in own}
    else:
        wanted = {i for i, head in enumerate(heads) if head and head - 1 in own}
    care, need = relative.pattern
    found = match.named[relative.name] = [
        word
        for word, signature in zip(match.words, signatures, strict=True)
        if signature & care == need and word.links and word.links[0] in wanted
    ]
    return bool(found)
