"""Reads an lttoolbox bilingual dictionary as lexicon entries."""

import math
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element

from nlpkit.progress import note
from nlpkit.registry import choices
from nlpkit_translate.apertium._ranking import Pair, Rank, Ranks, ranked_lines
from nlpkit_translate.apertium._xml import XmlFile
from nlpkit_translate.shallow.lexicon import BACKWARD, BOTH, FORWARD, Term

__all__ = ["DixImport", "read_dix"]

# The words of another variant are still understood, but are never produced.
_VARIANTS = {"alt": None, "v": None, "vl": FORWARD, "vr": BACKWARD}
# Paradigms multiply, so a few lines can describe more entries than memory holds.
MAX_PATHS, MAX_SYMBOLS = 10_000, 1_000

_PARTS_OF_SPEECH = {
    "NOUN": "n",
    "PROPN": "np",
    "VERB": "vblex vbmod v",
    "AUX": "vbser vbhaver vaux vbdo",
    "ADJ": "adj",
    "ADV": "adv preadv cnjadv",
    "ADP": "pr post",
    "PRON": "prn rel",
    "DET": "det predet",
    "NUM": "num",
    "CCONJ": "cnjcoo",
    "SCONJ": "cnjsub",
    "PART": "part",
    "INTJ": "ij",
    "PUNCT": "sent cm lpar rpar guio apos",
}
_UPOS = {tag: upos for upos, tags in _PARTS_OF_SPEECH.items() for tag in tags.split()}
_VALUES = {
    "Gender": {"m": "Masc", "ma": "Masc", "mi": "Masc", "f": "Fem", "nt": "Neut", "ut": "Com"},
    "Number": {"sg": "Sing", "du": "Dual", "pl": "Plur"},
    "Case": {tag: tag.title() for tag in ("nom", "gen", "dat", "acc", "voc", "loc", "ins", "abl")},
    "Degree": {"pst": "Pos", "comp": "Cmp", "sup": "Sup"},
    "Person": {"p1": "1", "p2": "2", "p3": "3"},
    "Tense": {"pres": "Pres", "pri": "Pres", "past": "Past", "fut": "Fut", "fti": "Fut"},
    "VerbForm": {"inf": "Inf", "pp": "Part", "lp": "Part"},
    "Polarity": {"neg": "Neg"},
}
_FEATURES = {tag: (name, value) for name, tags in _VALUES.items() for tag, value in tags.items()}

# While paths are joined, a side is one string with these control characters, which XML forbids.
_TAG, _GROUP, _JOIN = "\x01", "\x02", "\x03"
_MARKS = {"b": " ", "j": _JOIN, "a": "", "m": ""}
# These match any tag, any letter and the end of a word.
_WILDCARDS = ("t", "w", "d")
_DIRECTIONS = {"": BOTH, "LR": FORWARD, "RL": BACKWARD}


class _Path(NamedTuple):
    left: str
    right: str
    direction: str
    cost: float = 0.0
    # The number of each pair of symbols, and how many of them have nothing on one side.
    symbol_pairs: tuple[int, ...] = ()
    only_left: int = 0
    only_right: int = 0

    def then(self, step: "_Path", direction: str) -> "_Path":
        return _Path(
            self.left + step.left,
            self.right + step.right,
            direction,
            self.cost + step.cost,
            self.symbol_pairs + step.symbol_pairs,
            self.only_left + step.only_left,
            self.only_right + step.only_right,
        )

    def ranks(self) -> Ranks:
        return Ranks(
            forward=Rank(self.cost, self.only_right, self.symbol_pairs),
            backward=Rank(self.cost, self.only_left, self.symbol_pairs),
        )


@dataclass
class DixImport:
    """The lines of a lexicon file, and counts of what had no counterpart in one."""

    lines: list[str] = field(default_factory=list)
    skipped: Counter[str] = field(default_factory=Counter)
    dropped_tags: Counter[str] = field(default_factory=Counter)


def read_dix(path: str | Path, *, variant: str | None = None) -> DixImport:
    """Expand the dictionary's paradigms, and keep what `lt-comp` would for `variant`."""
    return _Reader(path, variant).read()


class _Reader:
    def __init__(self, path: str | Path, variant: str | None) -> None:
        self._file, self._variant = XmlFile(path), variant
        self._paradigms: dict[str, list[_Path]] = {}
        self._symbol_pairs: dict[tuple[str, str], int] = {}
        self._pairs: dict[Pair, Ranks] = {}
        self._result = DixImport()

    def read(self) -> DixImport:
        file, root = self._file, self._file.root
        if root.tag != "dictionary":
            raise file.error(root, f"this is no .dix dictionary: it holds a <{root.tag}>")
        named = {v for e in root.iter("e") for name in _VARIANTS for v in e.get(name, "").split()}
        if self._variant is not None and self._variant not in named:
            note(
                f"warning: {file.name}: no entry has the variant "
                f"'{self._variant}'; {choices(self._variant, named)}"
            )
        file.children(root, "alphabet", "sdefs", "pardefs", "section")
        for paradigms in root.iterfind("pardefs"):
            for paradigm in file.children(paradigms, "pardef"):
                paths = [path for e in file.children(paradigm, "e") for path in self._paths(e)]
                self._paradigms.setdefault(paradigm.get("n", ""), []).extend(paths)
        for section in root.iterfind("section"):
            for entry in file.children(section, "e"):
                for path in self._paths(entry):
                    self._add(path)
        self._result.lines = ranked_lines(self._pairs)
        return self._result

    def _add(self, path: _Path) -> None:
        left, right = tuple(self._terms(path.left)), tuple(self._terms(path.right))
        direction = path.direction
        if not left or not right:
            # Such an entry deletes a word, which has a meaning in one direction only.
            direction = FORWARD if left else BACKWARD
            if not (left or right) or path.direction not in (BOTH, direction):
                self._result.skipped["no word to translate"] += 1
                return
        # Paths that differ only in tags which we drop become one pair, with the better ranks.
        pair, ranks = Pair(left, direction, right), path.ranks()
        self._pairs[pair] = Ranks(*map(min, ranks, self._pairs.get(pair, ranks)))

    def _direction(self, entry: Element) -> str | None:
        """The way in which an entry translates, or None if it is not to be used."""
        if (restriction := entry.get("r", "")) not in _DIRECTIONS:
            raise self._file.error(entry, f'r="{restriction}" is no direction; write LR or RL')
        if entry.get("i") == "yes":
            return None
        direction: str | None = _DIRECTIONS[restriction]
        for name, kept in _VARIANTS.items():
            variants = entry.get(name, "").split()
            # With no variant chosen, lt-comp keeps every `v`.
            if variants and self._variant not in variants and (self._variant or name != "v"):
                direction = _combine(direction, kept)
        if direction is None:
            self._result.skipped["another variant"] += 1
        return direction

    def _cost(self, entry: Element) -> float:
        with suppress(ValueError):
            if math.isfinite(cost := float(entry.get("w") or 0)):
                return cost
        raise self._file.error(entry, f'w="{entry.get("w")}" is no weight; write a number, as 0.5')

    def _paths(self, entry: Element) -> list[_Path]:
        if (direction := self._direction(entry)) is None:
            return []
        paths, cost = [_Path("", "", direction)], self._cost(entry)
        for part in entry:
            steps = self._steps(part, cost)
            if len(paths) * len(steps) > MAX_PATHS:
                raise self._file.error(entry, f"the entry expands to more than {MAX_PATHS:,} pairs")
            paths = [
                path.then(step, both)
                for path in paths
                for step in steps
                if (both := _combine(path.direction, step.direction))
            ]
            if any(len(path.symbol_pairs) > MAX_SYMBOLS for path in paths):
                raise self._file.error(entry, f"the entry expands to over {MAX_SYMBOLS:,} letters")
        return paths

    def _steps(self, part: Element, cost: float) -> list[_Path]:
        """As in lttoolbox, the entry's `cost` counts for each part that is no paradigm."""
        if part.tag == "par":
            if (name := part.get("n", "")) not in self._paradigms:
                raise self._file.error(
                    part, f"the paradigm '{name}' is not defined above this line"
                )
            return self._paradigms[name]
        if part.tag == "re" or any(inner.tag in _WILDCARDS for inner in part.iter()):
            self._result.skipped["a regular expression"] += 1
            return []
        if part.tag in ("i", "ig"):
            left = right = (
                [_GROUP, *self._symbols(part)] if part.tag == "ig" else self._symbols(part)
            )
        elif part.tag == "p" and [side.tag for side in part] == ["l", "r"]:
            left, right = map(self._symbols, part)
        else:
            raise self._file.error(part, "expected <p> with <l> and <r>, or <i>, <par> or <re>")
        known = self._symbol_pairs
        numbers = [
            known.setdefault(pair, len(known)) for pair in zip_longest(left, right, fillvalue="")
        ]
        spare = len(numbers) - len(right), len(numbers) - len(left)
        return [_Path("".join(left), "".join(right), BOTH, cost, tuple(numbers), *spare)]

    def _symbols(self, element: Element) -> list[str]:
        symbols = list((element.text or "").strip("\r\n\t"))
        for child in self._file.children(element, "s", "g", *_MARKS):
            if child.tag == "s":
                symbols.append(_TAG + child.get("n", "") + _TAG)
            elif child.tag == "g":
                symbols += [_GROUP, *self._symbols(child)]
            else:
                symbols += _MARKS[child.tag]
            symbols += (child.tail or "").strip("\r\n\t")
        return symbols

    def _terms(self, side: str) -> Iterator[Term]:
        """The tags go to the word that inflects: the last one before any invariable group."""
        for unit in side.split(_JOIN):
            pieces = unit.split(_TAG)
            tags = pieces[1::2]
            head, _, tail = "".join(pieces[::2]).partition(_GROUP)
            if not (words := head.split()):
                continue
            upos = _UPOS.get(tags[0], "") if tags else ""
            features = dict(_FEATURES[tag] for tag in tags if tag in _FEATURES)
            others = tags[1:] if upos else tags
            self._result.dropped_tags.update(t for t in others if t not in _FEATURES)
            yield from map(Term, words[:-1])
            yield Term(words[-1], upos, tuple(sorted(features.items())))
            yield from map(Term, tail.replace(_GROUP, "").split())


def _combine(first: str | None, second: str | None) -> str | None:
    """The direction that both allow."""
    if BOTH in (first, second):
        return second if first == BOTH else first
    return first if first == second else None
