"""Tagset tables: how tags are reduced by role, and which words link leftward."""

import tomllib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, Self

from nlpkit import ConfigError, InputError
from nlpkit.files import read_text
from nlpkit.sentence import MISSING, Sentence
from nlpkit_turkish.groups import place_of

__all__ = ["Tagset", "bundled_tagsets", "check_tags", "find_tagset"]

FORMAT_VERSION = 1
BUNDLED = Path(__file__).parent / "tagsets"
_TARGETS = ("previous", "last", "root")


@dataclass(frozen=True)
class Reduction:
    """What is kept of an IG of the class `word_class`, or of any class if that is None."""

    word_class: str | None
    dependent: tuple[str, ...]
    head: tuple[str, ...]


@dataclass(frozen=True)
class LeftwardRule:
    """`classes` attach to the `previous` word, the `last` word `of` a class or the `root`."""

    classes: frozenset[str]
    to: str
    of: str | None
    unless_before: frozenset[str]


class Tagset:
    """One table. `text` is its TOML source, which a trained parser carries with it."""

    def __init__(self, text: str, place: str) -> None:
        self.text, self._place = text, place
        try:
            self._read(tomllib.loads(text))
        except tomllib.TOMLDecodeError as error:
            raise ConfigError(f"{place}: not valid TOML: {error}") from None
        self.reduce = lru_cache(maxsize=1 << 14)(self._reduce)
        self.classes_of = lru_cache(maxsize=1 << 16)(self._classes_of)
        self._classes_by_tag = lru_cache(maxsize=1 << 10)(self._match_tag)

    def __reduce__(self) -> tuple[type[Self], tuple[str, str]]:
        return type(self), (self.text, self._place)

    def _read(self, table: dict[str, Any]) -> None:
        keys = ("format_version", "tags", "minor_tags", "features", "classes", "reduce", "leftward")
        self._check("the table", table, keys)
        if table.get("format_version") != FORMAT_VERSION:
            raise ConfigError(f"{self._place}: format_version must be {FORMAT_VERSION}")
        self.minor_tags = frozenset(self._strings(table, "minor_tags"))
        self.tags = self.minor_tags.union(self._strings(table, "tags"))
        features = self._section(table, "features", dict)
        self._features = {name: self._strings(features, name) for name in features}
        classes = self._section(table, "classes", dict)
        self._classes: dict[str, dict[str, tuple[str, ...]]] = {}
        for name in classes:
            tests = self._section(classes, name, dict)
            self._check(f"the class '{name}'", tests, ("pos", "tag", "lemma"))
            self._classes[name] = {column: self._strings(tests, column) for column in tests}
        self._reductions = [self._reduction(rule) for rule in self._rules(table, "reduce")]
        if not self._reductions or self._reductions[-1].word_class is not None:
            raise ConfigError(f"{self._place}: the last [[reduce]] must be one without a class")
        self.leftward = [self._leftward(rule) for rule in self._rules(table, "leftward")]

    def _reduction(self, rule: dict[str, Any]) -> Reduction:
        self._check("[[reduce]]", rule, ("class", "dependent", "head"))
        dependent, head = self._strings(rule, "dependent"), self._strings(rule, "head")
        self._check("[[reduce]]", (*dependent, *head), ("pos", "tag", *self._features))
        if "class" in rule:
            unlexical = [name for name, tests in self._classes.items() if "lemma" not in tests]
            self._check("the class of [[reduce]]", [rule["class"]], unlexical)
        return Reduction(rule.get("class"), dependent, head)

    def _leftward(self, rule: dict[str, Any]) -> LeftwardRule:
        self._check("[[leftward]]", rule, ("classes", "to", "of", "unless_before"))
        self._check("`to` of [[leftward]]", [rule.get("to")], _TARGETS)
        classes, unless = self._strings(rule, "classes"), self._strings(rule, "unless_before")
        named = [*classes, *unless, *([rule.get("of")] if rule["to"] == "last" else [])]
        self._check("the classes of [[leftward]]", named, list(self._classes))
        return LeftwardRule(frozenset(classes), rule["to"], rule.get("of"), frozenset(unless))

    def _check(self, where: str, names: Iterable[Any], valid: Sequence[str]) -> None:
        for name in names:
            if name not in valid:
                raise ConfigError(
                    f"{self._place}: {name!r} is unknown in {where}; choose from {', '.join(valid)}"
                )

    def _section(self, table: Mapping[str, Any], key: str, kind: type) -> Any:
        value = table.get(key, kind())
        if not isinstance(value, kind):
            wanted = "table" if kind is dict else "list"
            raise ConfigError(f"{self._place}: `{key}` must be a {wanted}")
        return value

    def _rules(self, table: Mapping[str, Any], key: str) -> list[dict[str, Any]]:
        return [self._section({key: rule}, key, dict) for rule in self._section(table, key, list)]

    def _strings(self, table: Mapping[str, Any], key: str) -> tuple[str, ...]:
        values = self._section(table, key, list)
        if not all(isinstance(value, str) for value in values):
            raise ConfigError(f"{self._place}: `{key}` must be a list of strings")
        return tuple(values)

    def _match_tag(self, pos: str, tag: str) -> tuple[str, ...]:
        return tuple(
            name
            for name, tests in self._classes.items()
            if _matches(pos, tests.get("pos")) and _matches(tag, tests.get("tag"))
        )

    def _classes_of(self, pos: str, tag: str, lemma: str) -> frozenset[str]:
        """The classes of a word, from the tags of its last IG and from its root."""
        names = self._classes_by_tag(pos, tag)
        return frozenset(n for n in names if _matches(lemma, self._classes[n].get("lemma")))

    def _reduce(self, pos: str, tag: str, feats: str) -> tuple[str, str]:
        """An IG's tag as a dependent and as a head."""
        classes = (*self._classes_by_tag(pos, tag), None)
        rule = next(rule for rule in self._reductions if rule.word_class in classes)
        values = {"pos": [pos], "tag": [tag]}
        for name, patterns in self._features.items():
            values[name] = [item for item in feats.split("|") if _matches(item, patterns)]
        dependent, head = (
            "+".join(dict.fromkeys(value for name in names for value in values[name])) or tag
            for names in (rule.dependent, rule.head)
        )
        return dependent, head


def check_tags(sentences: Iterable[Sentence], known: frozenset[str]) -> None:
    """Refuse a sentence that is untagged or in another tagset: its parse would be arbitrary."""
    for sentence in sentences:
        if len(sentence) and known.isdisjoint(sentence.xpos):
            found = sentence.xpos[0]
            cause = "has no XPOS tags" if found == MISSING else f"has XPOS tags such as '{found}'"
            examples = ", ".join(sorted(known, key=lambda tag: (not tag.isalpha(), tag))[:5])
            raise InputError(
                f"{place_of(sentence)} {cause}, and the parser knows {examples} and the like; "
                "let a pipeline tag the text, or train a parser on this tagset"
            )


def _matches(value: str, patterns: Sequence[str] | None) -> bool:
    return patterns is None or any(fnmatchcase(value, pattern) for pattern in patterns)


@cache
def bundled_tagsets() -> dict[str, Tagset]:
    """The tables that come with nlpkit, by name."""
    paths = sorted(BUNDLED.glob("*.toml"))
    return {path.stem: Tagset(read_text(path), path.name) for path in paths}


def find_tagset(name: str | None, sentences: Sequence[Sentence]) -> Tagset:
    """The bundled table or the file `name`; by default, the bundled one that fits `sentences`."""
    bundled = bundled_tagsets()
    if name in bundled:
        return bundled[name]
    choices = f"choose from {', '.join(bundled)}, or give the path of a table"
    if name is not None:
        if not Path(name).is_file():
            raise ConfigError(f"there is no tagset '{name}'; {choices}")
        return Tagset(read_text(name), name)
    tags = [tag for sentence in sentences for tag in sentence.xpos]
    for tagset in bundled.values():
        if sum(tag in tagset.tags for tag in tags) > 0.9 * len(tags):
            return tagset
    raise ConfigError(f"the treebank's XPOS tags are of no known tagset; set `tagset`: {choices}")
