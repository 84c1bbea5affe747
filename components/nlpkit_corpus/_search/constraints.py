"""What each kind of clause asks of the nodes that it names."""

import operator
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from nlpkit.registry import choices
from nlpkit_corpus._search.graph import LABEL, LABEL_PARTS, Graph
from nlpkit_corpus._search.matching import Binding, Constraint
from nlpkit_corpus._search.scanner import Name, Scanner
from nlpkit_corpus._search.syntax import Comparison, Placement, Term
from nlpkit_corpus._search.values import Test, composed, one_of

_OPERATORS = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_EDGE_FEATURES = {"label": LABEL, **LABEL_PARTS}


@dataclass(frozen=True)
class Value:
    """What a term reads from its nodes: a number, or else a string or None."""

    nodes: tuple[str, ...]
    read: Callable[[Graph, Binding], Any]
    is_number: bool = False


@dataclass
class Scope:
    """The names that a clause may use. An edge is its head's name and its dependent's."""

    scanner: Scanner
    nodes: list[str] = field(default_factory=list)
    edges: dict[str, tuple[str, str]] = field(default_factory=dict)

    def node(self, name: Name) -> str:
        if name.text in self.edges:
            raise self.scanner.error(f"{name.text} is an edge, and a node is needed", name.at)
        if name.text not in self.nodes:
            hint = choices(name.text, self.nodes) if self.nodes else f"add {name.text} []"
            raise self.scanner.error(f"no clause declares {name.text}; {hint}", name.at)
        return name.text

    def edge(self, name: Name) -> tuple[str, str]:
        if name.text not in self.edges:
            cause = f"no edge is named {name.text}; name one as in {name.text}: X -> Y"
            raise self.scanner.error(cause, name.at)
        return self.edges[name.text]

    def value(self, term: Term) -> Value:
        name, feature = term.names[0], term.feature
        if len(term.names) == 2:
            return _distance(feature, *map(self.node, term.names))
        if name.text not in self.edges:
            return _feature(self.node(name), feature)
        if feature in ("length", "delta"):
            return _distance(feature, *self.edge(name))
        if feature not in _EDGE_FEATURES:
            cause = f"an edge has label, 1, 2, deep, length and delta, but no {feature}"
            raise self.scanner.error(cause, name.at)
        return _feature(self.edge(name)[1], _EDGE_FEATURES[feature])


def _feature(node: str, feature: str) -> Value:
    if feature == "__id__":
        return Value((node,), lambda _, at: at[node], is_number=True)

    def read(graph: Graph, at: Binding) -> str | None:
        value = graph.column(feature)[at[node]]
        return value and composed(value)

    return Value((node,), read)


def _distance(kind: str, first: str, second: str) -> Value:
    sign = abs if kind == "length" else int
    return Value((first, second), lambda _, at: sign(at[second] - at[first]), is_number=True)


def edge(head: str, dependent: str) -> Constraint:
    return Constraint(
        (head, dependent),
        lambda graph, at: graph.heads[at[dependent]] == at[head],
        forward=lambda graph, word: graph.children[word],
        backward=lambda graph, word: [] if (above := graph.heads[word]) is None else [above],
    )


def has_head(node: str) -> Constraint:
    return Constraint((node,), lambda graph, at: graph.heads[at[node]] is not None)


def has_child(node: str, tests: list[Test]) -> Constraint:
    def holds(graph: Graph, at: Binding) -> bool:
        return any(
            all(test.accepts[graph.column(test.feature)[child]] for test in tests)
            for child in graph.children[at[node]]
        )

    return Constraint((node,), holds)


def adjacent(first: str, second: str) -> Constraint:
    return Constraint(
        (first, second),
        lambda _, at: at[first] + 1 == at[second],
        forward=lambda _, word: [word + 1],
        backward=lambda _, word: [word - 1],
    )


def placement(clause: Placement, scope: Scope) -> Constraint:
    if clause.operator == "><":
        return _crossing(scope.edge(clause.left), scope.edge(clause.right))
    first, second = scope.node(clause.left), scope.node(clause.right)
    if clause.operator == "->>":
        return Constraint(
            (first, second),
            lambda graph, at: at[first] in graph.ancestors(at[second]),
            backward=Graph.ancestors,
        )
    if clause.operator in (">", ">>"):
        first, second = second, first
    if clause.operator in ("<", ">"):
        return adjacent(first, second)
    return Constraint((first, second), lambda _, at: at[first] < at[second])


def _crossing(one: tuple[str, str], other: tuple[str, str]) -> Constraint:
    def holds(_: Graph, at: Binding) -> bool:
        (a, c), (b, d) = sorted(sorted(at[node] for node in ends) for ends in (one, other))
        return a < b < c < d

    return Constraint((*one, *other), holds)


def comparison(clause: Comparison, scope: Scope) -> Constraint:
    left, compare = scope.value(clause.left), _OPERATORS[clause.operator]
    place, given = clause.left.names[0].at, clause.right
    if not left.is_number and clause.operator not in ("=", "<>"):
        raise scope.scanner.error("features are compared only with = and <>", place)
    if isinstance(given, list):
        if left.is_number:
            raise scope.scanner.error("__id__ is compared only with another __id__", place)
        accepts = one_of(clause.left.feature, given, wanted=clause.operator == "=").accepts
        return Constraint(left.nodes, lambda graph, at: accepts[left.read(graph, at)])
    right = scope.value(given) if isinstance(given, Term) else Value((), lambda *_: given, True)
    if left.is_number != right.is_number:
        raise scope.scanner.error("a feature cannot be compared with a number of words", place)

    def holds(graph: Graph, at: Binding) -> bool:
        values = left.read(graph, at), right.read(graph, at)
        return None not in values and bool(compare(*values))

    return Constraint((*left.nodes, *right.nodes), holds)
