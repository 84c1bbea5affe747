"""Finding every way to give a pattern's nodes to a sentence's words, by backtracking."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field

from nlpkit_corpus._search.graph import ANCHOR, COLUMNS, Graph
from nlpkit_corpus._search.values import Test

Binding = dict[str, int]
Reach = Callable[[Graph, int], Iterable[int]]


@dataclass(frozen=True)
class Constraint:
    """`holds` is asked once all of `nodes` are bound.

    Of two nodes, `forward` gives all that the second can be from the first, and `backward` the
    reverse. They spare the search from trying every word.
    """

    nodes: tuple[str, ...]
    holds: Callable[[Graph, Binding], bool]
    forward: Reach | None = None
    backward: Reach | None = None


@dataclass
class Block:
    """The content of an item. A node has clauses, each a list of alternative lists of tests."""

    nodes: dict[str, list[list[list[Test]]]] = field(default_factory=dict)
    constraints: list[Constraint] = field(default_factory=list)


@dataclass(frozen=True)
class _Step:
    """How one node is bound: from the node `origin` if there is a `reach`."""

    node: str
    origin: str
    reach: Reach | None
    distinct_from: list[str]
    constraints: list[Constraint]


class Matcher:
    """Extends bindings of the nodes `given` to all those of `block`."""

    def __init__(self, block: Block, given: Collection[str] = ()) -> None:
        self._tested = {node: clauses for node, clauses in block.nodes.items() if clauses}
        self._given = [node for node in given if node in self._tested]
        self._opening = [c for c in block.constraints if {*c.nodes} <= {*given}]
        self._steps: list[_Step] = []
        bound = list(given)
        while free := [node for node in block.nodes if node not in bound]:
            steps = [_step(node, bound, block) for node in free]
            step = max(steps, key=lambda step: (bool(step.reach), step.node in self._tested))
            self._steps.append(step)
            bound.append(step.node)

    def candidates(self, graph: Graph) -> dict[str, set[int]] | None:
        """The words that pass each tested node's tests; None if a node has none."""
        found: dict[str, set[int]] = {}
        for node, clauses in self._tested.items():
            words: Collection[int] = graph.nodes
            for alternatives in clauses:
                passing = [_passing(graph, words, tests) for tests in alternatives]
                words = found[node] = set().union(*passing)
            if not words:
                return None
        return found

    def extend(
        self, graph: Graph, candidates: dict[str, set[int]], given: Binding
    ) -> Iterator[Binding]:
        passed = all(given[node] in candidates[node] for node in self._given)
        if not passed or not _hold(self._opening, graph, given):
            return iter(())
        return self._search(graph, candidates, dict(given), 0) if self._steps else iter([given])

    def extends(self, graph: Graph, candidates: dict[str, set[int]], given: Binding) -> bool:
        return next(self.extend(graph, candidates, given), None) is not None

    def _search(
        self, graph: Graph, candidates: dict[str, set[int]], binding: Binding, depth: int
    ) -> Iterator[Binding]:
        step = self._steps[depth]
        allowed = candidates.get(step.node, graph.nodes)
        taken = [binding[node] for node in step.distinct_from]
        last = step is self._steps[-1]
        for word in step.reach(graph, binding[step.origin]) if step.reach else allowed:
            if word in allowed and word not in taken:
                binding[step.node] = word
                if step.constraints and not _hold(step.constraints, graph, binding):
                    continue
                if last:
                    yield binding.copy()
                else:
                    yield from self._search(graph, candidates, binding, depth + 1)


def _hold(constraints: list[Constraint], graph: Graph, binding: Binding) -> bool:
    return all(constraint.holds(graph, binding) for constraint in constraints)


def _passing(graph: Graph, words: Collection[int], tests: list[Test]) -> Collection[int]:
    for test in tests:
        if test.may_be_in and test.feature in ("form", "lemma"):
            text = "\t".join([ANCHOR, *getattr(graph.sentence, COLUMNS[test.feature])])
            if not test.may_be_in(text):
                return ()
        values, accepts = graph.column(test.feature), test.accepts
        words = [word for word in words if accepts[values[word]]]
        if not words:
            break
    return words


def _step(node: str, bound: list[str], block: Block) -> _Step:
    # As in Grew, two nodes take two words, unless the name of either ends in `$`.
    distinct = [other for other in bound if "$" not in other + node]
    decided = [c for c in block.constraints if node in c.nodes and {*c.nodes} <= {node, *bound}]
    for constraint in decided:
        first, last = constraint.nodes[0], constraint.nodes[-1]
        origin, reach = (first, constraint.forward) if last == node else (last, constraint.backward)
        if reach and origin != node:
            return _Step(node, origin, reach, distinct, [c for c in decided if c is not constraint])
    return _Step(node, node, None, distinct, decided)
