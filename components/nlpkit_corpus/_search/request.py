"""A pattern, or plain words, made ready to be matched against sentences."""

import re
from collections.abc import Mapping
from itertools import islice, pairwise

from nlpkit import InputError
from nlpkit.registry import language
from nlpkit_corpus._search import constraints
from nlpkit_corpus._search.constraints import Scope
from nlpkit_corpus._search.graph import Graph
from nlpkit_corpus._search.matching import Binding, Block, Matcher
from nlpkit_corpus._search.scanner import Name, Scanner
from nlpkit_corpus._search.syntax import (
    Clause,
    Comparison,
    EdgeClause,
    NodeClause,
    Placement,
    Projectivity,
    parse_items,
)
from nlpkit_corpus._search.values import Test, in_any_case

# The matcher recurses once for each node.
MAX_NODES = 100
# A sentence's matches are held in memory, to be sorted.
MAX_SENTENCE_MATCHES = 1_000_000
_SYNTAX = re.compile(r"[\[\]{}]|->|\s<<?\s")


class Request:
    """`source` is what errors call the text. `lang` has the case rules for plain words."""

    def __init__(self, text: str, source: str = "pattern", lang: str | None = None) -> None:
        scanner = Scanner(text, source)
        if not text.strip():
            raise scanner.error("the pattern is empty")
        items = parse_items(scanner) if _SYNTAX.search(text) else _words(text, lang)
        self.text = text
        self.scope = Scope(scanner)
        matching = [c for keyword, clauses in items if keyword == "pattern" for c in clauses]
        pattern = _block(matching, self.scope)
        self._pattern = Matcher(pattern)
        self._filters: list[tuple[Matcher, bool]] = []
        for keyword, clauses in items:
            if keyword in ("with", "without"):
                scope = Scope(scanner, list(self.scope.nodes), dict(self.scope.edges))
                matcher = Matcher(_block(clauses, scope), self.scope.nodes)
                self._filters.append((matcher, keyword == "with"))
        every = [clause for _, clauses in items for clause in clauses]
        self.metadata_tests = [clause for clause in every if isinstance(clause, Test)]
        self._shapes = [clause.wanted for clause in every if isinstance(clause, Projectivity)]
        nodes = (clause for clause in every if isinstance(clause, NodeClause))
        self.features = {t.feature for node in nodes for tests in node.alternatives for t in tests}

    def admits(self, metadata: Mapping[str, str]) -> bool:
        """Whether a sentence with this metadata is to be searched."""
        return all(test.accepts[metadata.get(test.feature)] for test in self.metadata_tests)

    def matches(self, graph: Graph) -> list[Binding]:
        """The matches in one sentence, in no particular order."""
        candidates = self._pattern.candidates(graph)
        if candidates is None or any(graph.is_projective() != shape for shape in self._shapes):
            return []
        found = list(islice(self._pattern.extend(graph, candidates, {}), MAX_SENTENCE_MATCHES + 1))
        if len(found) > MAX_SENTENCE_MATCHES:
            raise InputError(
                f"{graph.sentence.place}: the pattern matches this sentence in over "
                f"{MAX_SENTENCE_MATCHES:,} ways; tie its nodes to each other"
            )
        for matcher, wanted in self._filters:
            words = matcher.candidates(graph) if found else None
            found = [
                binding
                for binding in found
                if (words is not None and matcher.extends(graph, words, binding)) == wanted
            ]
        return found

    def in_order(self, bindings: list[Binding]) -> list[Binding]:
        """By their words from left to right."""
        nodes = self.scope.nodes
        return sorted(bindings, key=lambda at: (sorted(at.values()), [at[node] for node in nodes]))


def _words(text: str, lang: str | None) -> list[tuple[str, list[Clause]]]:
    """Words in a row, W1, W2 and so on, each a form or a lemma in any case."""
    exceptions = language(lang).lowercase if lang else {}

    def lower(word: str) -> str:
        for capital, small in exceptions.items():
            word = word.replace(capital, small)
        # Python lower-cases a dotted capital I to two characters.
        return word.lower().replace("i\u0307", "i")

    words = {Name(f"W{n}", w.start()): w[0] for n, w in enumerate(re.finditer(r"\S+", text), 1)}
    clauses: list[Clause] = [
        NodeClause(name, [[in_any_case(column, word, lower)] for column in ("form", "lemma")])
        for name, word in words.items()
    ]
    return [("pattern", [*clauses, *(Placement(a, "<", b) for a, b in pairwise(words))])]


def _block(clauses: list[Clause], scope: Scope) -> Block:
    """The nodes and edges that the clauses declare are added to `scope`."""
    block = Block()

    def declare(name: Name, alternatives: list[list[Test]]) -> str:
        if name.text not in scope.nodes:
            scope.nodes.append(name.text)
        if len(scope.nodes) > MAX_NODES:
            raise scope.scanner.error(f"a pattern may have at most {MAX_NODES} nodes", name.at)
        block.nodes.setdefault(scope.node(name), []).extend([alternatives] * all(alternatives))
        return name.text

    for clause in clauses:
        if isinstance(clause, NodeClause):
            declare(clause.name, clause.alternatives)
        elif isinstance(clause, EdgeClause):
            head = declare(clause.head, [[]]) if clause.head else ""
            dependent = declare(clause.dependent, [clause.tests]) if clause.dependent else ""
            if not head:
                block.constraints.append(constraints.has_head(dependent))
            elif not dependent:
                block.constraints.append(constraints.has_child(head, clause.tests))
            else:
                block.constraints.append(constraints.edge(head, dependent))
            if name := clause.name:
                if name.text in scope.edges or name.text in scope.nodes:
                    raise scope.scanner.error(f"the name {name.text} is already in use", name.at)
                scope.edges[name.text] = (head, dependent)
    for clause in clauses:
        if isinstance(clause, Placement):
            block.constraints.append(constraints.placement(clause, scope))
        elif isinstance(clause, Comparison):
            block.constraints.append(constraints.comparison(clause, scope))
    return block
