"""What a rule does to the words it matched. A name stands for a list of words, maybe empty."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from nlpkit.sentence import MISSING
from nlpkit.spelling import Spelling
from nlpkit_translate.shallow import _features
from nlpkit_translate.shallow._conditions import TARGET_FIELDS, value_of
from nlpkit_translate.shallow._draft import (
    Analysis,
    Draft,
    Word,
    lookup_key,
    replace_translation,
)

# The part of speech of the two empty words that stand at the ends of a sentence.
EDGE = "EDGE"

# New values for a word's fields, and changes to its features.
Values = tuple[dict[str, str], _features.Changes]


@dataclass(slots=True)
class Match:
    """`words` is the whole sentence, edges included. Actions list the words `changed` in place."""

    draft: Draft
    words: list[Word]
    named: dict[str, list[Word]]
    changed: list[Word]

    def real(self, name: str) -> list[Word]:
        return [word for word in self.named[name] if word.upos != EDGE and word in self.words]

    def place(self, words: list[Word], side: str, anchor: str) -> None:
        """Put `words` before or after the anchor, unless that has no words."""
        anchors = [word for word in self.named[anchor] if word in self.words and word not in words]
        if anchors:
            self.words[:] = [word for word in self.words if word not in words]
            places = [self.words.index(word) for word in anchors]
            at = min(places) if side == "before" else max(places) + 1
            at = min(max(at, 1), len(self.words) - 1)
            self.words[at:at] = words


class Reference(NamedTuple):
    """`name.attribute`: a value of the first word with that name."""

    name: str
    attribute: str

    def read(self, match: Match) -> str:
        words = match.named[self.name]
        return value_of(words[0], self.attribute) if words else MISSING


class Settings:
    """New values for fields and features. One copied from a word that lacks it changes nothing."""

    def __init__(self, values: Sequence[tuple[str, str | Reference]]) -> None:
        self.values = values
        given = [(attribute, value) for attribute, value in values if isinstance(value, str)]
        self.constant = _sorted_out(given) if len(given) == len(values) else None

    def assign(self, words: list[Word], match: Match) -> None:
        values = self.constant or _sorted_out(self._read(match))
        for word in words:
            assign(word, values)

    def _read(self, match: Match) -> Iterator[tuple[str, str]]:
        for attribute, given in self.values:
            if isinstance(given, str):
                yield attribute, given
            elif (value := given.read(match)) != MISSING:
                yield attribute, value


def assign(word: Word, values: Values) -> None:
    fields, changes = values
    if fields:
        if "lemma" in fields:
            word.lemma, word.form, word.unknown = fields["lemma"], "", False
        word.upos = fields.get("upos", word.upos)
        word.form = fields.get("form", word.form)
    word.feats = _features.updated[word.feats, changes]


def _sorted_out(values: Iterable[tuple[str, str]]) -> Values:
    fields, changes = {}, []
    for attribute, value in values:
        if attribute not in TARGET_FIELDS:
            changes.append((attribute, value))
        elif value != MISSING:
            fields[attribute] = value
    return fields, tuple(changes)


class Action(Protocol):
    def run(self, match: Match) -> None: ...


@dataclass(frozen=True)
class Set:
    name: str
    settings: Settings

    def run(self, match: Match) -> None:
        if words := match.real(self.name):
            self.settings.assign(words, match)
            match.changed += words


@dataclass(frozen=True)
class Delete:
    """The links of a deleted word pass to `heir`, if there is one."""

    name: str
    heir: str | None

    def run(self, match: Match) -> None:
        for word in match.real(self.name):
            match.words.remove(word)
            for heir in match.real(self.heir)[:1] if self.heir else ():
                heir.links = [*heir.links, *(i for i in word.links if i not in heir.links)]


@dataclass(frozen=True)
class Insert:
    """The new word is linked to the source words of `origin`, if there is one."""

    name: str
    settings: Settings
    side: str
    anchor: str
    origin: str | None

    def run(self, match: Match) -> None:
        origins = match.real(self.origin) if self.origin else []
        word = Word(Analysis(), "", "", links=sorted({i for w in origins for i in w.links}))
        self.settings.assign([word], match)
        match.named[self.name] = [word]
        match.place([word], self.side, self.anchor)


@dataclass(frozen=True)
class Move:
    name: str
    side: str
    anchor: str

    def run(self, match: Match) -> None:
        match.place(match.real(self.name), self.side, self.anchor)


@dataclass(frozen=True)
class Respell:
    name: str
    field: str
    regex: re.Pattern[str]
    replacement: str

    def run(self, match: Match) -> None:
        for word in match.real(self.name):
            old = getattr(word, self.field)
            if (new := self.regex.sub(self.replacement, old) or old) != old:
                setattr(word, self.field, new)
                match.changed.append(word)


@dataclass(frozen=True)
class Choose:
    """Take the option with these lemmas, if the lexicon has it. The model then leaves it be.

    A later rule may still choose another.
    """

    name: str
    lemmas: str
    case: Spelling

    def run(self, match: Match) -> None:
        for word in match.real(self.name):
            for option in word.options:
                if lookup_key(option.lemmas, self.case) == lookup_key(self.lemmas, self.case):
                    word.options = [o._replace(weight=float(o is option)) for o in word.options]
                    at = match.words.index(word)
                    replace_translation(match.draft, match.words, word, option)
                    match.named[self.name] = match.words[at : at + len(option.targets)]
                    break
