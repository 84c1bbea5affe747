"""Bilingual entries and their text format, which docs/translation-rules.md describes."""

import math
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from nlpkit import ConfigError
from nlpkit.cells import split_rows
from nlpkit_translate.shallow._features import MARK, MARKED, Changes
from nlpkit_translate.shallow._lines import (
    QUOTED,
    Fault,
    TextFile,
    check_feature,
    check_upos,
    numbered_lines,
    unquote,
)

__all__ = ["Entry", "Term", "format_entry", "parse_lexicon"]

BOTH, FORWARD, BACKWARD, NOTHING = "=", ">", "<", "-"
# Without weights, each further translation of a word is taken to be this much less likely.
RANK_DECAY = 0.3

_PLAIN = r"""[^\s/\[\]"'#=<>(),][^\s/\[\]"=<>(),]*"""
_TOKEN = re.compile(
    rf"""\s*(?:([=<>,])|\(([^)]*)\)|({QUOTED}|{_PLAIN})(?:/(\w+))?"""
    rf"""(?:\[((?:{QUOTED}|\[\w+\]|[^][])*)\])?|(\S))"""
)
# Nearly all induced entries are of this kind, which is read in a third of the time.
_WORD_TO_WORD = re.compile(rf"(?!-/)({_PLAIN})/(\w+) > (?!-/)({_PLAIN})/(\w+)(?: \(([^)]+)\))?")
_SECTION = re.compile(r"\[(\w+)\]")
_DIRECTIVE = re.compile(r"(languages|feature)\s+([^=<>]+)")


class Term(NamedTuple):
    """One word of an entry. Its features and form are conditions on the source side and settings
    on the target side. An empty `upos` is any in the source, and the source's in the target."""

    lemma: str
    upos: str = ""
    features: Changes = ()
    form: str = ""


class Entry(NamedTuple):
    """A translation in one direction. An entry without a weight is ranked by its place."""

    source: tuple[Term, ...]
    target: tuple[Term, ...]
    weight: float | None = None
    place: str = ""


def format_entry(entry: Entry, direction: str = FORWARD) -> str:
    """The entry as a line of a lexicon file."""
    return f"{format_side(entry.source)} {direction} {format_side(entry.target, entry.weight)}"


def format_side(terms: Iterable[Term], weight: float | None = None) -> str:
    """One side of an entry, with its weight as a translation of the other."""
    words = " ".join(map(_format_term, terms)) or NOTHING
    return words if weight is None else f"{words} ({weight:.2g})"


def _quote(text: str) -> str:
    if re.fullmatch(_PLAIN, text) and text != NOTHING and "'" not in text:
        return text
    return f"'{text}'" if '"' in text else f'"{text}"'


def _format_term(term: Term) -> str:
    items = [name if name[0] == MARK else f"{name}={value}" for name, value in term.features]
    if term.form:
        items.append(f"form={_quote(term.form)}")
    features = f"[{','.join(items)}]" if items else ""
    upos = f"/{term.upos}" if term.upos else ""
    return _quote(term.lemma) + upos + features


def parse_lexicon(text: str, *, name: str = "lexicon", source: str = "") -> Iterator[Entry]:
    """The entries that translate from the language `source`.

    That is from left to right, unless a `languages` line puts `source` on the right.
    """
    section, reverse = "", False
    declared: set[str] = set()
    for place, line in numbered_lines(TextFile(name, text)):
        # No lemma is empty, so these are a spreadsheet's doubled quotes.
        if '""' in line:
            line = " ".join(next(split_rows([line]))[1]).strip() or line
        try:
            if not reverse and (simple := _WORD_TO_WORD.fullmatch(line)):
                lemma, upos, new_lemma, new_upos, weight = simple.groups()
                sides = (Term(lemma, check_upos(upos)),), (Term(new_lemma, check_upos(new_upos)),)
                yield Entry(*sides, _weight(weight) if weight else None, place)
            elif line[0] == "[" and (header := _SECTION.fullmatch(line)):
                section = "" if header[1] == "ANY" else check_upos(header[1], "ANY")
            elif not (directive := _DIRECTIVE.fullmatch(line)):
                yield from _entries(line, place, section, reverse, declared)
            elif directive[1] == "feature":
                declared.update(directive[2].split())
            else:
                reverse = _is_reversed(directive[2].split(), source)
        except Fault as fault:
            raise ConfigError(f"{place}: {fault}") from None


def _is_reversed(languages: list[str], source: str) -> bool:
    if len(languages) != 2:
        raise Fault("write two language codes: languages LEFT RIGHT")
    if source and source not in languages:
        raise Fault(f"this lexicon is for {' and '.join(languages)}, and the source is {source}")
    return source == languages[1] != languages[0]


class _Phrase(NamedTuple):
    terms: tuple[Term, ...]
    weight: float | None


def _entries(
    line: str, place: str, section: str, reverse: bool, declared: set[str]
) -> Iterator[Entry]:
    left, direction, right = _sides(line, section, declared)
    if direction == (FORWARD if reverse else BACKWARD):
        return
    sources, targets = (right, left) if reverse else (left, right)
    for source in sources:
        if not source.terms:
            raise Fault(f"'{NOTHING}' cannot be translated; point the entry at it with > or <")
        for target in targets:
            terms = source.terms
            if len(terms) == len(target.terms) == 1 and not terms[0].upos:
                terms = (terms[0]._replace(upos=target.terms[0].upos),)
            yield Entry(terms, target.terms, target.weight, place)


def _sides(line: str, section: str, declared: set[str]) -> tuple[list[_Phrase], str, list[_Phrase]]:
    sides: list[list[_Phrase]] = [[]]
    terms: list[Term] = []
    direction, weight, nothing = "", None, False
    for sign, number, lemma, upos, features, stray in _TOKEN.findall(line + " ,"):
        if stray:
            raise Fault(f"cannot read '{stray}' here; put a lemma that contains it in quotes")
        if lemma == NOTHING:
            nothing = True
        elif lemma:
            terms.append(_term(lemma, upos, features, declared))
        elif not sign:
            weight = _weight(number)
        elif not terms and not nothing:
            raise Fault(f"a word is missing; write {NOTHING} for no translation")
        else:
            if section and len(terms) == 1 and not terms[0].upos:
                terms[0] = terms[0]._replace(upos=section)
            sides[-1].append(_Phrase(tuple(terms), weight))
            terms, weight, nothing = [], None, False
            if sign != ",":
                direction = sign
                sides.append([])
    if len(sides) != 2:
        raise Fault(f"an entry has one of {BOTH} {FORWARD} {BACKWARD}, as in: word/NOUN > word")
    return sides[0], direction, sides[1]


def _weight(text: str) -> float:
    try:
        if 0 < (weight := float(text)) < math.inf:
            return weight
    except ValueError:
        pass
    raise Fault(f"({text}) is no weight; write a number above zero, such as (0.5)")


def _term(lemma: str, upos: str, features: str, declared: set[str]) -> Term:
    if lemma[0] in "\"'" and not (lemma := unquote(lemma)):
        raise Fault("a lemma cannot be empty")
    if upos:
        check_upos(upos)
    if not features:
        return Term(lemma, upos)
    pairs, form = [], ""
    for item in re.findall(rf"(?:{QUOTED}|[^\s,|])+", features):
        name, _, value = item.partition("=")
        if name.startswith(MARK):
            pairs.append((name, MARKED))
        elif not value:
            raise Fault(f"'{item}' has no value; write it as in [Case=Gen,Number=Plur]")
        elif name == "form":
            form = unquote(value)
        else:
            pairs.append((check_feature(name, declared), value))
    return Term(lemma, upos, tuple(pairs), form)
