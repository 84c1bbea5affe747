"""A tree of languages from their distances, by neighbour joining (Saitou and Nei, 1987)."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import combinations

# A language is known by its name, and a fork by a number.
Node = str | int
Edges = dict[Node, dict[Node, float]]


@dataclass(frozen=True)
class Branch:
    """A language, or a fork with no name. `length` is that of the edge above it."""

    name: str
    length: float
    children: tuple["Branch", ...]

    @property
    def languages(self) -> list[str]:
        return [name for child in self.children for name in child.languages] or [self.name]

    def newick(self) -> str:
        return f"({','.join(child._subtree() for child in self.children)});"

    def _subtree(self) -> str:
        plain = re.fullmatch(r"[A-Za-z0-9.-]+", self.name)
        name = self.name if plain else "'" + self.name.replace("'", "''") + "'"
        return f"{self.newick()[:-1] if self.children else name}:{self.length:.4f}"

    def drawing(self) -> Iterator[str]:
        if not self.children:
            yield f" {self.name}"
        for index, child in enumerate(self.children):
            opening, rest = ("└─", "  ") if index else ("┬─", "│ ")
            for number, line in enumerate(child.drawing()):
                yield (rest if number else opening) + line


def family_tree(distances: Mapping[str, Mapping[str, float]]) -> Branch:
    """The tree of two or more languages, rooted halfway between the two that lie furthest apart."""
    edges = _join_neighbours(distances)
    paths = (path for name in sorted(distances) for path in _paths(edges, [name], 0.0))
    length, path = max(paths, key=lambda found: found[0])
    left, step = length / 2, 0
    while step < len(path) - 2 and left > edges[path[step]][path[step + 1]]:
        left -= edges[path[step]][path[step + 1]]
        step += 1
    near, far = path[step : step + 2]
    halves = _branch(edges, near, far, left), _branch(edges, far, near, edges[near][far] - left)
    return _fork(0.0, list(halves))


def _join_neighbours(distances: Mapping[str, Mapping[str, float]]) -> Edges:
    names = sorted(distances)
    between: Edges = {a: {b: distances[a][b] for b in names if b != a} for a in names}
    edges: Edges = defaultdict(dict)
    for fork in range(len(names) - 2):
        apart = {node: sum(row.values()) / (len(between) - 2) for node, row in between.items()}
        a, b = min(
            combinations(between, 2),
            key=lambda two: between[two[0]][two[1]] - apart[two[0]] - apart[two[1]],
        )
        from_a, from_b = between.pop(a), between.pop(b)
        for node, other in ((a, b), (b, a)):
            length = max(0.0, (from_a[b] + apart[node] - apart[other]) / 2)
            edges[node][fork] = edges[fork][node] = length
        joined = {node: (from_a[node] + from_b[node] - from_a[b]) / 2 for node in between}
        for node, row in between.items():
            del row[a], row[b]
            row[fork] = joined[node]
        between[fork] = joined
    a, b = between
    edges[a][b] = edges[b][a] = max(0.0, between[a][b])
    return edges


def _paths(edges: Edges, path: list[Node], length: float) -> Iterator[tuple[float, list[Node]]]:
    """Every way on from `path` to a language, with its whole length."""
    for node, step in edges[path[-1]].items():
        if isinstance(node, str) and node not in path:
            yield length + step, [*path, node]
        elif node not in path:
            yield from _paths(edges, [*path, node], length + step)


def _branch(edges: Edges, node: Node, parent: Node, length: float) -> Branch:
    if isinstance(node, str):
        return Branch(node, length, ())
    below = [(child, step) for child, step in edges[node].items() if child != parent]
    return _fork(length, [_branch(edges, child, node, step) for child, step in below])


def _fork(length: float, children: list[Branch]) -> Branch:
    children.sort(key=lambda child: (len(child.languages), child.languages))
    return Branch("", length, tuple(children))
