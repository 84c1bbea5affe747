"""Reads rule files. docs/translation-rules.md describes the language."""

import re
from collections.abc import Callable, Iterable

from nlpkit import ConfigError
from nlpkit.memo import Memo
from nlpkit.registry import choices
from nlpkit.sentence import MISSING
from nlpkit_translate.shallow import _actions
from nlpkit_translate.shallow._actions import EDGE, Reference, Settings
from nlpkit_translate.shallow._conditions import (
    CASELESS,
    FIELDS,
    SOURCE,
    TARGET_FIELDS,
    Condition,
    Conditions,
    Pattern,
    case_of,
)
from nlpkit_translate.shallow._draft import Languages, lookup_key
from nlpkit_translate.shallow._features import MARK, MARKED
from nlpkit_translate.shallow._lines import (
    QUOTED,
    Fault,
    TextFile,
    check_feature,
    check_upos,
    faults_at,
    numbered_lines,
    unquote,
)
from nlpkit_translate.shallow._rules import MAX_REPEAT, Comparison, Item, Relative, Rule, RuleSet

STAGES = ("select", "transfer", "spell")

_NAME = r"([^\W\d][\w-]*)"
_BRACKETS = rf"""\[((?:{QUOTED}|\[\w+\]|[^][\"'])*)\]"""
_ITEM = re.compile(rf"(?:{_NAME}:)?{_BRACKETS}([?*+]\??)?(?:\s+|$)")
_TERM = re.compile(rf"""(?:{QUOTED}|[^\s"'])+""")
_VALUE = re.compile(rf"""{QUOTED}|[^|]+""")
_TEST = re.compile(r"([\w.\[\]]+)(!?)([=~])(.+)")
_REPEATS = {"": (1, 1), "?": (0, 1), "*": (0, MAX_REPEAT), "+": (1, MAX_REPEAT)}

# Each statement's grammar, and how a message shows it.
_STATEMENTS = {
    "feature": (r"(\S+)", "NAME"),
    "define": (rf"{_NAME}\s+(.+)", "NAME [CONDITIONS] or [CONDITIONS] ..."),
    "disable": (_NAME, "RULE"),
    **dict.fromkeys(STAGES, (rf"{_NAME}(?:\s+before\s+{_NAME})?", "NAME, or NAME before RULE")),
    "match": ("(.+)", "NAME:[CONDITIONS] ..."),
    "unless": ("(.+)", "[CONDITIONS] ..."),
    "with": (
        rf"{_NAME}:{_BRACKETS}\s+(head|child)\s+of\s+{_NAME}",
        "NAME:[CONDITIONS] head|child of NAME",
    ),
    "where": (r"([^\s!=]+)\s*(!?)=\s*(\S+)", "NAME.ATTRIBUTE = NAME.ATTRIBUTE"),
    "set": (rf"{_NAME}\s+(.+)", "NAME ATTRIBUTE=VALUE ..."),
    "copy": (rf"(.+?)\s+from\s+{_NAME}\s+to\s+{_NAME}", "FEATURE ... from NAME to NAME"),
    "delete": (rf"{_NAME}(?:\s+into\s+{_NAME})?", "NAME, or NAME into NAME"),
    "insert": (
        rf"(?:{_NAME}:)?{_BRACKETS}\s+(before|after)\s+{_NAME}(?:\s+for\s+{_NAME})?",
        "[UPOS lemma=LEMMA ...] before|after NAME, and optionally: for NAME",
    ),
    "move": (rf"{_NAME}\s+(before|after)\s+{_NAME}", "NAME before|after NAME"),
    "respell": (
        rf"{_NAME}\.(form|lemma)\s+({QUOTED})\s+as\s+({QUOTED})",
        'NAME.form "REGEX" as "TEXT"',
    ),
    "choose": (rf"{_NAME}\s+(.+)", "NAME LEMMA"),
}
_DECLARATIONS = ("feature", "define", "disable")


def read_rules(files: Iterable[TextFile], stage: str, languages: Languages) -> RuleSet:
    """The rules of `stage`. Those of a later file run later, or replace a rule of their name."""
    return _RULE_SETS[tuple(files), languages][stage]


def _rule_sets(files: Iterable[TextFile], languages: Languages) -> dict[str, RuleSet]:
    reader = _Reader(Conditions(languages.cases()))
    for file in files:
        reader.read(file)
    rules = {stage: [rule for rule in reader.rules if rule.stage == stage] for stage in STAGES}
    sets: dict[str, RuleSet] = {}
    # Most words reach `transfer` as `select` saw them, so one signature serves both.
    for stages in (("select", "transfer"), ("spell",)):
        patterns = [each for stage in stages for rule in rules[stage] for each in rule.patterns]
        signer = reader.conditions.signer(patterns)
        sets |= {stage: RuleSet(rules[stage], signer) for stage in stages}
    return sets


# The stages of a pipeline usually name the same files, which are then read once.
_RULE_SETS = Memo.of_arguments(_rule_sets, 2)


def _regex(quoted: str) -> re.Pattern[str]:
    try:
        return re.compile(unquote(quoted))
    except re.error as error:
        raise Fault(f"{quoted} is no regular expression: {error}") from None


def _terms(text: str) -> list[str]:
    if _TERM.sub("", text).strip():
        raise Fault(f"a quotation mark is left open in {text}")
    return _TERM.findall(text)


class _Reader:
    """A method for each statement, called with the groups of its grammar."""

    def __init__(self, conditions: Conditions) -> None:
        self.conditions = conditions
        self.rules: list[Rule] = []
        self._classes: dict[str, int] = {}
        self._declared: set[str] = set()
        self._names: set[str] = set()
        self._in_file: list[Rule] = []
        self._open: Rule | None = None

    def read(self, file: TextFile) -> None:
        self._in_file, self._open = [], None
        for place, line in numbered_lines(file):
            with faults_at(place):
                self._statement(place, line)
        for rule in self._in_file:
            if not rule.actions:
                raise ConfigError(f"{rule.place}: the rule '{rule.name}' has no action")

    def _statement(self, place: str, line: str) -> None:
        keyword = line.split()[0]
        if keyword not in _STATEMENTS:
            raise Fault(f"'{keyword}' is no statement; {choices(keyword, _STATEMENTS)}")
        grammar, usage = _STATEMENTS[keyword]
        parts = re.fullmatch(grammar, line.removeprefix(keyword).strip())
        if not parts:
            raise Fault(f"cannot read this line; write: {keyword} {usage}")
        if keyword in STAGES:
            self._begin(keyword, place, *parts.groups())
            return
        if keyword in _DECLARATIONS:
            self._open = None
        elif bool(self._rule.items) == (keyword == "match"):
            raise Fault("a rule has one `match` line, and that comes first")
        handler: Callable[..., None] = getattr(self, f"_{keyword}")
        handler(*parts.groups())

    @property
    def _rule(self) -> Rule:
        if self._open is None:
            raise Fault(f"this line is outside a rule, which begins with {' or '.join(STAGES)}")
        return self._open

    def _begin(self, stage: str, place: str, name: str, before: str | None) -> None:
        if any(rule.name == name for rule in self._in_file):
            raise Fault(f"this file already has a rule '{name}'")
        at = len(self.rules)
        if any(rule.name == name for rule in self.rules):
            at = self._index(name)
            del self.rules[at]
        self._open, self._names = Rule(stage, name, place), set()
        self._in_file.append(self._open)
        self.rules.insert(self._index(before) if before else at, self._open)

    def _index(self, name: str) -> int:
        names = [rule.name for rule in self.rules]
        if name not in names:
            raise Fault(f"there is no rule '{name}'; {choices(name, names)}")
        return names.index(name)

    def _feature(self, name: str) -> None:
        self._declared.add(name)

    def _disable(self, name: str) -> None:
        del self.rules[self._index(name)]

    def _define(self, name: str, text: str) -> None:
        if not name[0].islower():
            raise Fault(f"a class's name begins in lower case, unlike '{name}'")
        items = self._items(re.sub(r"\]\s+or\s+\[", "] [", text))
        if any(item.name or item.least != 1 or item.most != 1 for item in items):
            raise Fault("a class describes one word, without a name or a repeat")
        self._classes[name] = self.conditions.class_bit([item.pattern for item in items])

    def _match(self, text: str) -> None:
        self._rule.items = self._items(text)
        if not self._rule.items[0].least:
            raise Fault("the first word of a match cannot be optional; [EDGE] starts a sentence")
        for item in self._rule.items:
            self._bind(item.name)

    def _unless(self, text: str) -> None:
        self._rule.exceptions.append(self._items(text))

    def _with(self, name: str, conditions: str, relation: str, of: str) -> None:
        relative = Relative(name, self._pattern(conditions), relation, self._bound(of))
        self._rule.relatives.append(relative)
        self._bind(name)

    def _where(self, left: str, negated: str, right: str) -> None:
        comparison = Comparison(self._reference(left), self._reference(right), not negated)
        self._rule.comparisons.append(comparison)

    def _set(self, name: str, text: str) -> None:
        self._rule.actions.append(_actions.Set(self._bound(name), self._settings(text)))

    def _copy(self, features: str, origin: str, name: str) -> None:
        self._set(name, " ".join(f"{feature}={origin}.{feature}" for feature in features.split()))

    def _delete(self, name: str, heir: str | None) -> None:
        self._rule.actions.append(_actions.Delete(self._bound(name), heir and self._bound(heir)))

    def _insert(self, name: str | None, text: str, side: str, at: str, origin: str | None) -> None:
        settings = self._settings(text)
        if not {"lemma", "upos"} <= dict(settings.values).keys():
            raise Fault("a new word needs a part of speech and a lemma: [ADV lemma=LEMMA]")
        origin = origin and self._bound(origin)
        action = _actions.Insert(name or "", settings, side, self._bound(at), origin)
        self._rule.actions.append(action)
        self._bind(name or "")

    def _move(self, name: str, side: str, anchor: str) -> None:
        self._rule.actions.append(_actions.Move(self._bound(name), side, self._bound(anchor)))

    def _respell(self, name: str, field: str, pattern: str, replacement: str) -> None:
        regex = _regex(pattern)
        try:
            regex.sub(unquote(replacement), "")
        except (re.error, IndexError) as error:
            raise Fault(f"{replacement} is no valid replacement: {error}") from None
        action = _actions.Respell(self._bound(name), field, regex, unquote(replacement))
        self._rule.actions.append(action)

    def _choose(self, name: str, lemmas: str) -> None:
        if self._rule.stage != "select":
            raise Fault("only a `select` rule can choose; use `set NAME lemma=LEMMA`")
        lemmas, case = " ".join(lemmas.split()), self.conditions.cases.target
        self._rule.actions.append(_actions.Choose(self._bound(name), lemmas, case))

    def _bind(self, name: str) -> None:
        if name in self._names or f"{name}." == SOURCE:
            raise Fault(f"the name '{name}' is taken")
        if name:
            self._names.add(name)

    def _bound(self, name: str) -> str:
        if name not in self._names:
            raise Fault(f"no word is named '{name}'; {choices(name, self._names)}")
        return name

    def _items(self, text: str) -> list[Item]:
        items = []
        while text:
            if not (found := _ITEM.match(text)):
                raise Fault(f"expected a word such as name:[NOUN Case=Gen] at: {text}")
            name, conditions, repeat = found.groups("")
            pattern = self._pattern(conditions)
            items.append(Item(name, pattern, *_REPEATS[repeat[:1]], len(repeat) == 2))
            text = text[found.end() :]
        return items

    def _pattern(self, text: str) -> Pattern:
        care = need = 0
        for term in _terms(text):
            bit, negated = self._term(term)
            if care & bit and bool(need & bit) == negated:
                raise Fault(f"[{text}] can never match")
            care |= bit
            need |= 0 if negated else bit
        return Pattern(care, need)

    def _term(self, term: str) -> tuple[int, bool]:
        if test := _TEST.fullmatch(term):
            attribute, negated, operator, value = test.groups()
            condition = self._condition(self._attribute(attribute), operator, value)
            return self.conditions.bit(condition), bool(negated)
        name = term.removeprefix("!")
        if name.startswith(MARK):
            condition = Condition(name, frozenset([MARKED]))
        elif name.isupper():
            condition = Condition("upos", frozenset(check_upos(u, EDGE) for u in name.split("|")))
        elif name in self._classes:
            return self._classes[name], name != term
        else:
            raise Fault(f"'{name}' is no condition or class; {choices(name, self._classes)}")
        return self.conditions.bit(condition), name != term

    def _condition(self, attribute: str, operator: str, value: str) -> Condition:
        if operator == "~":
            return Condition(attribute, regex=_regex(value))
        if value.startswith(SOURCE):
            if attribute in FIELDS or self._attribute(value) in FIELDS:
                raise Fault("only features can be compared within a word; use `where`")
            return Condition(attribute, other=value)
        values = [unquote(one) for one in _VALUE.findall(value)]
        if attribute in CASELESS:
            values = [lookup_key(one, case_of(attribute, self.conditions.cases)) for one in values]
        return Condition(attribute, frozenset(values))

    def _attribute(self, attribute: str) -> str:
        name = attribute.removeprefix(SOURCE)
        if name[:1].isupper() or name in self._declared:
            check_feature(name, self._declared)
        elif attribute not in FIELDS:
            raise Fault(f"'{attribute}' is no feature or field; {choices(attribute, FIELDS)}")
        return attribute

    def _reference(self, text: str) -> Reference:
        name, _, attribute = text.partition(".")
        return Reference(self._bound(name), self._attribute(attribute))

    def _settings(self, text: str) -> Settings:
        settings: list[tuple[str, str | Reference]] = []
        for term in _terms(text):
            attribute, _, value = term.partition("=")
            if term.removeprefix("!").startswith(MARK):
                settings.append((term.removeprefix("!"), MISSING if term[0] == "!" else MARKED))
            elif term.isupper() and not value:
                settings.append(("upos", check_upos(term)))
            elif not unquote(value) or "|" in value or attribute.endswith("!"):
                raise Fault(f"'{term}' does not give one value; write ATTRIBUTE=VALUE")
            elif self._attribute(attribute).startswith(SOURCE):
                raise Fault(
                    f"a rule can set features and {', '.join(TARGET_FIELDS)}, not the source"
                )
            elif "." in value and value == unquote(value):
                settings.append((attribute, self._reference(value)))
            else:
                settings.append((attribute, unquote(value)))
        return Settings(settings)
