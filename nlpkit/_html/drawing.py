"""Trees and links as SVG, beside tables that have one word a row.

A sentence runs down the page, so a long one needs no sideways scrolling and each word has a whole
line for its description. A word's node is indented by its depth in the tree.
"""

from collections.abc import Collection, Iterable, Sequence

ROW = 24
_INDENT = 15
_MAX_WIDTH = 300
_LINKS_WIDTH = 90


def _y(row: int) -> int:
    """The middle of a row, below the table's heading."""
    return ROW * row + ROW * 3 // 2


def _depths(heads: Sequence[int | None]) -> list[int]:
    depths: dict[int, int] = {}
    for word in range(len(heads)):
        path: dict[int, None] = {}
        while word >= 0 and word not in depths and word not in path:
            path[word] = None
            word = (heads[word] or 0) - 1
        for depth, above in enumerate(reversed(path), depths.get(word, -1) + 1):
            depths[above] = depth
    return [depths[word] for word in range(len(heads))]


def tree(
    heads: Sequence[int | None],
    *,
    mirror: bool = False,
    wrong: Collection[int] = (),
    doubtful: Collection[int] = (),
) -> str:
    """The tree of `heads`, to stand left of its words, or right of them with `mirror`.

    The arcs to the words in `wrong` are red, and those to the words in `doubtful` dashed too.
    """
    if all(head is None for head in heads):
        return ""
    depths = _depths(heads)
    indent = min(_INDENT, _MAX_WIDTH / max(1, *depths))
    x = [round(8 + depth * indent) for depth in depths]
    width = max(x) + 12
    paths = dict.fromkeys(("leaders", "edges", "wrong", "doubtful", "nodes", "root"), "")
    for word, head in enumerate(heads):
        y = _y(word)
        if head:
            left, bend = x[head - 1], 7 if head > word else -7
            edge = f"M{left} {_y(head - 1)}V{y + bend}q0 {-bend} 7 {-bend}H{x[word]}"
            paths["wrong" if word in wrong else "doubtful" if word in doubtful else "edges"] += edge
        if head is not None:
            paths["nodes" if head else "root"] += f"M{x[word]} {y}h0"
            paths["leaders"] += f"M{x[word]} {y}H{width}"
    body = "".join(_path(name, path) for name, path in paths.items() if path)
    if mirror:
        body = f'<g transform="matrix(-1 0 0 1 {width} 0)">{body}</g>'
    return _svg(body, width, len(heads))


def _path(name: str, path: str) -> str:
    if name == "doubtful":
        return f'<path class="wrong doubtful" stroke-dasharray="3 5" d="{path}"/>'
    return f'<path class="{name}" d="{path}"/>'


def links(pairs: Iterable[tuple[int, int]], rows: int) -> str:
    """Curves from rows of the table on the left to rows of the one on the right."""
    half = _LINKS_WIDTH // 2
    path = "".join(
        f"M2 {_y(i)}C{half} {_y(i)} {half} {_y(j)} {_LINKS_WIDTH - 2} {_y(j)}" for i, j in pairs
    )
    return _svg(f'<path class="links" d="{path}"/>', _LINKS_WIDTH, rows)


def _svg(body: str, width: int, rows: int) -> str:
    return f'<svg width="{width}" height="{ROW * (rows + 1)}" aria-hidden="true">{body}</svg>'
