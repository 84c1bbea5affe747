"""The subset of Grew's request syntax that docs/search.md states, parsed into clauses."""

import re
from dataclasses import dataclass

import regex

from nlpkit_corpus._search.graph import LABEL, LABEL_PARTS
from nlpkit_corpus._search.scanner import Name, Scanner
from nlpkit_corpus._search.values import Choice, Test, composed, defined, from_str_syntax, one_of

KEYWORD = r"(?:pattern|without|with|global)\b"
_FEATURE = r"\w+(?:[:-]\w+)*"
_STRING = r'"((?:[^"\\\n]|\\.)*)"'
_TERM = r"(?:length|delta)\s*\(|[^\W\d]\w*\$?\.\w"
_COMPARISON = r"<>|<=|>=|=|<|>"


@dataclass(frozen=True)
class Term:
    """`X.feature` or `e.feature` with one name; `length(X,Y)` or `delta(X,Y)` with two."""

    names: tuple[Name, ...]
    feature: str


@dataclass(frozen=True)
class NodeClause:
    """The node passes all the tests of one of the `alternatives`."""

    name: Name
    alternatives: list[list[Test]]


@dataclass(frozen=True)
class EdgeClause:
    """An end that is None was given as `*`. The `tests` are of the label."""

    name: Name | None
    head: Name | None
    tests: list[Test]
    dependent: Name | None


@dataclass(frozen=True)
class Placement:
    """`X < Y`, `X ->> Y`, `e1 >< e2` and the like."""

    left: Name
    operator: str
    right: Name


@dataclass(frozen=True)
class Comparison:
    left: Term
    operator: str
    right: Term | int | list[Choice]


@dataclass(frozen=True)
class Projectivity:
    wanted: bool


# A Test on its own is of metadata.
Clause = NodeClause | EdgeClause | Placement | Comparison | Projectivity | Test


def parse_items(scanner: Scanner) -> list[tuple[str, list[Clause]]]:
    """Each item's keyword and clauses. Clauses with no keyword are those of a `pattern`."""
    if not scanner.sees(KEYWORD) and not scanner.sees(r"\w+\s*\{"):
        return [("pattern", _clauses(scanner, "pattern", r"\Z"))]
    items = []
    while not scanner.ended:
        keyword = scanner.need(KEYWORD, "pattern, with, without or global")[0]
        scanner.need(r"\{", "'{'")
        items.append((keyword, _clauses(scanner, keyword, r"\}")))
    return items


def _clauses(scanner: Scanner, keyword: str, closing: str) -> list[Clause]:
    clauses = []
    while not scanner.take(closing):
        if scanner.ended:
            raise scanner.expected("'}'")
        clauses.append(_global_clause(scanner) if keyword == "global" else _clause(scanner))
        if not (scanner.take(";") or scanner.on_new_line or scanner.sees(closing)):
            raise scanner.expected("';'" if closing == r"\Z" else "';' or '}'")
    return clauses


def _global_clause(scanner: Scanner) -> Clause:
    if shape := scanner.take(r"is_(not_)?projective\b"):
        return Projectivity(wanted=not shape[1])
    if scanner.sees(r"is_(not_)?(tree|forest|cyclic)\b"):
        raise scanner.error("of Grew's shapes, only is_projective and its negation are supported")
    absent = scanner.take("!")
    if scanner.sees('"'):
        field = _string(scanner)
    else:
        field = scanner.need(rf"(?:meta\.)?({_FEATURE})", "a metadata field")[1]
    return defined(field, False) if absent else _condition(scanner, field)


def _clause(scanner: Scanner) -> Clause:
    if scanner.take(r"\*"):
        return EdgeClause(None, None, _arrow(scanner), scanner.name())
    if scanner.sees(_TERM):
        return _comparison(scanner)
    first = scanner.name()
    if scanner.sees(r"\["):
        alternatives = [_features(scanner)]
        while scanner.take(r"\|"):
            alternatives.append(_features(scanner))
        return NodeClause(first, alternatives)
    if scanner.take(":"):
        return EdgeClause(first, scanner.name(), _arrow(scanner), scanner.name())
    if scanner.sees("<>"):
        raise scanner.error("of Grew's positions of edges, only >< is supported")
    if operator := scanner.take(r"->>|><|<<|>>|<|>"):
        return Placement(first, operator[0], scanner.name())
    if not scanner.sees("-"):
        raise scanner.expected(f"'[', '.', an arrow, '<' or '<<' after {first.text}")
    tests = _arrow(scanner)
    return EdgeClause(None, first, tests, None if scanner.take(r"\*") else scanner.name())


def _features(scanner: Scanner) -> list[Test]:
    scanner.need(r"\[", "'['")
    tests = []
    while not scanner.take(r"\]"):
        absent = scanner.take("!")
        feature = scanner.need(_FEATURE, "a feature's name or ']'")[0]
        if layer := scanner.sees(r"\[(\w+)\]"):
            raise scanner.error(f"write a layered feature as {feature}__{layer[1]}")
        tests.append(defined(feature, False) if absent else _condition(scanner, feature))
        if not scanner.sees(r"\]"):
            scanner.need(",", "',' or ']'")
    return tests


def _condition(scanner: Scanner, feature: str) -> Test:
    operator = scanner.take("=|<>")
    if scanner.sees("!="):
        raise scanner.error("write <> for 'is not'")
    if operator is None or (operator[0] == "=" and scanner.take(r"\*")):
        return defined(feature)
    return one_of(feature, _choices(scanner), wanted=operator[0] == "=")


def _arrow(scanner: Scanner) -> list[Test]:
    if scanner.take("->"):
        return []
    scanner.need(r"-\[", "'->' or '-['")
    if scanner.sees(r"!|\w+\s*(=|<>)"):
        tests = [_label_part(scanner)]
        while scanner.take(","):
            tests.append(_label_part(scanner))
    else:
        wanted = not scanner.take(r"\^")
        tests = [one_of(LABEL, _choices(scanner), wanted)]
    scanner.need(r"\]->", "']->'")
    return tests


def _label_part(scanner: Scanner) -> Test:
    absent = scanner.take("!")
    part = scanner.need(rf"(?:{'|'.join(LABEL_PARTS)})\b", "a label's part: 1, 2 or deep")[0]
    if not absent and not scanner.sees("=|<>"):
        raise scanner.expected("'=' or '<>'")
    feature = LABEL_PARTS[part]
    return defined(feature, False) if absent else _condition(scanner, feature)


def _comparison(scanner: Scanner) -> Comparison:
    left = parse_term(scanner)
    operator = scanner.need(_COMPARISON, "'=', '<>' or another comparison")[0]
    if scanner.sees(_TERM):
        return Comparison(left, operator, parse_term(scanner))
    if left.feature in ("length", "delta"):
        return Comparison(left, operator, int(scanner.need(r"-?[0-9]{1,9}\b", "a number")[0]))
    return Comparison(left, operator, _choices(scanner))


def parse_term(scanner: Scanner) -> Term:
    if function := scanner.take(r"(length|delta)\s*\("):
        first = scanner.name()
        scanner.need(",", "','")
        second = scanner.name()
        scanner.need(r"\)", "')'")
        return Term((first, second), function[1])
    name = scanner.name()
    scanner.need(r"\.", "'.'")
    return Term((name,), scanner.need(_FEATURE, "a feature's name")[0])


def _choices(scanner: Scanner) -> list[Choice]:
    choices = [_choice(scanner)]
    while scanner.take(r"\|"):
        choices.append(_choice(scanner))
    return choices


def _choice(scanner: Scanner) -> Choice:
    at = scanner.at
    try:
        if scanner.take('re(?=")'):
            return regex.compile(from_str_syntax(composed(_quoted(scanner))))
        if scanner.sees("/"):
            if not (found := scanner.take(r"/((?:[^/\\\n]|\\.)*)/(i?)")):
                raise scanner.error("no '/' closes this regular expression")
            return regex.compile(composed(found[1]), regex.IGNORECASE if found[2] else 0)
    except regex.error as error:
        raise scanner.error(f"a faulty regular expression: {error.msg}", at) from None
    if scanner.sees('"'):
        return _string(scanner)
    return composed(scanner.need(r"[\w\u0300-\u036f]+(?:[:@-]\w+)*", 'a value, bare or in ""')[0])


def _quoted(scanner: Scanner) -> str:
    if found := scanner.take(_STRING):
        return found[1]
    raise scanner.error("no '\"' closes this string")


def _string(scanner: Scanner) -> str:
    return composed(re.sub(r'\\(["\\])', r"\1", _quoted(scanner)))
