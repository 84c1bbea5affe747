"""Reads an lttoolbox bilingual dictionary as lexicon entries."""

import codecs
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from nlpkit import InputError
from nlpkit.files import display_name, read_bytes
from nlpkit.progress import note
from nlpkit.registry import choices
from nlpkit_translate.shallow.lexicon import BACKWARD, BOTH, FORWARD, Entry, Term, format_entry

__all__ = ["DixImport", "read_dix"]

# The words of another variant are still understood, but are never produced.
_VARIANTS = {"alt": None, "v": None, "vl": FORWARD, "vr": BACKWARD}
_WIDE = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)
# Paradigms multiply, so a few lines can describe more entries than memory holds.
MAX_PATHS = 10_000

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
_DIRECTIONS = {None: BOTH, "LR": FORWARD, "RL": BACKWARD}


class _Path(NamedTuple):
    left: str
    right: str
    direction: str


@dataclass
class DixImport:
    """The lines of a lexicon file, and counts of what had no counterpart in one."""

    lines: list[str] = field(default_factory=list)
    skipped: Counter[str] = field(default_factory=Counter)
    dropped_tags: Counter[str] = field(default_factory=Counter)


def read_dix(path: str | Path, *, variant: str | None = None) -> DixImport:
    """Expand the dictionary's paradigms. Entries of variants but `variant` are left out."""
    return _Reader(path, variant).read()


class _Reader:
    def __init__(self, path: str | Path, variant: str | None) -> None:
        self._path, self._variant = path, variant
        self._lines: dict[Element, int] = {}
        self._paradigms: dict[str, list[_Path]] = {}
        self._result = DixImport()

    def read(self) -> DixImport:
        root = self._parse()
        if root.tag != "dictionary":
            raise self._error(root, f"this is no .dix dictionary: it holds a <{root.tag}>")
        named = {v for e in root.iter("e") for name in _VARIANTS for v in e.get(name, "").split()}
        if self._variant is not None and self._variant not in named:
            note(
                f"warning: {display_name(self._path)}: no entry has the variant "
                f"'{self._variant}'; {choices(self._variant, named)}"
            )
        for paradigm in root.iterfind("pardefs/pardef"):
            paths = [path for entry in paradigm.iterfind("e") for path in self._paths(entry)]
            self._paradigms[paradigm.get("n", "")] = paths
        lines: dict[str, None] = {}
        for entry in root.iterfind("section/e"):
            for left, right, direction in self._paths(entry):
                terms = tuple(self._terms(left)), tuple(self._terms(right))
                if not terms[0] or not terms[1]:
                    # Such an entry deletes a word, which has a meaning in one direction only.
                    possible = FORWARD if terms[0] else BACKWARD
                    if not any(terms) or direction not in (BOTH, possible):
                        self._result.skipped["no word to translate"] += 1
                        continue
                    direction = possible
                lines[format_entry(Entry(*terms), direction)] = None
        self._result.lines = list(lines)
        return self._result

    def _parse(self) -> Element:
        builder, parser = TreeBuilder(), expat.ParserCreate()

        def start(tag: str, attributes: dict[str, str]) -> None:
            self._lines[builder.start(tag, attributes)] = parser.CurrentLineNumber

        parser.StartElementHandler, parser.EndElementHandler = start, builder.end
        parser.CharacterDataHandler = builder.data
        data = read_bytes(self._path)
        try:
            # An editor that saves as UTF-16 or UTF-32 leaves the old declaration in place.
            wide = next((name for mark, name in _WIDE if data.startswith(mark)), None)
            parser.Parse(data.decode(wide) if wide else data, True)
        except (expat.ExpatError, ValueError, LookupError) as error:
            raise InputError(f"{display_name(self._path)}: not valid XML: {error}") from None
        return builder.close()

    def _error(self, element: Element, cause: str) -> InputError:
        return InputError(f"{display_name(self._path)}:{self._lines[element]}: {cause}")

    def _direction(self, entry: Element) -> str | None:
        """The way in which an entry translates, or None if it is not to be used."""
        if entry.get("r") not in _DIRECTIONS:
            raise self._error(entry, f'r="{entry.get("r")}" is no direction; write LR or RL')
        if entry.get("i") == "yes":
            return None
        direction: str | None = _DIRECTIONS[entry.get("r")]
        for name, kept in _VARIANTS.items():
            if name in entry.attrib and self._variant not in entry.attrib[name].split():
                direction = _combine(direction, kept)
        if direction is None:
            self._result.skipped["another variant"] += 1
        return direction

    def _paths(self, entry: Element) -> list[_Path]:
        if (direction := self._direction(entry)) is None:
            return []
        paths = [_Path("", "", direction)]
        for part in entry:
            steps = self._steps(part)
            if len(paths) * len(steps) > MAX_PATHS:
                raise self._error(entry, f"the entry expands to more than {MAX_PATHS:,} pairs")
            paths = [
                _Path(path.left + step.left, path.right + step.right, both)
                for path in paths
                for step in steps
                if (both := _combine(path.direction, step.direction))
            ]
        return paths

    def _steps(self, part: Element) -> list[_Path]:
        if part.tag == "par":
            if (name := part.get("n", "")) not in self._paradigms:
                raise self._error(part, f"the paradigm '{name}' is not defined above this line")
            return self._paradigms[name]
        if part.tag in ("i", "ig"):
            text = _GROUP * (part.tag == "ig") + _flatten(part)
            return [_Path(text, text, BOTH)]
        if part.tag == "re":
            self._result.skipped["a regular expression"] += 1
            return []
        left, right = part.find("l"), part.find("r")
        if part.tag != "p" or left is None or right is None:
            raise self._error(part, "expected <p> with <l> and <r>, or <i>, <par> or <re>")
        return [_Path(_flatten(left), _flatten(right), BOTH)]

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
            self._result.dropped_tags.update(t for t in tags[bool(upos) :] if t not in _FEATURES)
            yield from map(Term, words[:-1])
            yield Term(words[-1], upos, tuple(sorted(features.items())))
            yield from map(Term, tail.replace(_GROUP, "").split())


def _combine(first: str | None, second: str | None) -> str | None:
    """The direction that both allow."""
    if BOTH in (first, second):
        return second if first == BOTH else first
    return first if first == second else None


def _flatten(element: Element) -> str:
    text = (element.text or "").strip("\r\n\t")
    for child in element:
        if child.tag == "s":
            text += _TAG + child.get("n", "") + _TAG
        elif child.tag == "g":
            text += _GROUP + _flatten(child)
        else:
            text += {"b": " ", "j": _JOIN}.get(child.tag, "")
        text += (child.tail or "").strip("\r\n\t")
    return text
