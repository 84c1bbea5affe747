"""Carries tags and trees across word links, after Hwa et al. (2005).

Every source word gets one node in the target tree:

- one to one: the target word;
- one to many: a dummy, with the target words beneath it;
- many to one: the target word belongs to the source word nearest the root, and also takes the
  dependents of the others;
- many to many: both of these;
- unaligned: a dummy.

An unaligned target word hangs on a neighbour. A dummy is removed by promoting one of its children.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from nlpkit import InputError
from nlpkit.sentence import MISSING, Sentence, find_cycle

__all__ = ["DUMMY", "Projection", "project"]

DUMMY = "DUMMY"
_UNSPECIFIED = "dep"


@dataclass(frozen=True)
class Projection:
    """A whole target tree. `sure` is true of the words whose arc was copied and not guessed."""

    sentence: Sentence
    sure: list[bool]

    @property
    def coverage(self) -> float:
        """The share of the words whose arc is sure."""
        return sum(self.sure) / max(len(self.sure), 1)

    def partial(self) -> Sentence:
        """The sentence without its guessed arcs, which a parser should not learn."""
        arcs = list(zip(self.sentence.heads, self.sentence.deprels, self.sure, strict=True))
        return replace(
            self.sentence,
            heads=[head if sure else None for head, _, sure in arcs],
            deprels=[deprel if sure else MISSING for _, deprel, sure in arcs],
        )


@dataclass(eq=False)
class _Node:
    """A target word, or a dummy if `word` is None. `source` is the word whose tags it takes."""

    word: int | None
    source: int | None = None
    head: "_Node | None" = None
    deprel: str = MISSING
    sure: bool = False
    members: "list[_Node]" = field(default_factory=list)


def project(
    source: Sentence,
    target: Sentence,
    links: Iterable[tuple[int, int]],
    *,
    keep_dummies: bool = False,
    labels: Mapping[str, str] | None = None,
) -> Projection:
    """Project `source` onto `target` over (source word, target word) links, counted from 0.

    Tags that the target has already are kept. A word with no counterpart gets the label that
    `labels` gives for its UPOS, or else `dep`. Dummies that are kept end the sentence.
    """
    links = sorted(set(links))
    _check(source, target, links)
    if not len(target):
        return Projection(replace(target), [])
    words = [_Node(word) for word in range(len(target))]
    dummies = _copy_arcs(source, links, words)
    for dummy in dummies:
        if dummy.members:
            # The member most like the source word stands for it.
            dummy.members.sort(
                key=lambda node: _likeness(source, target, dummy, node), reverse=True
            )
            dummy.members[0].source = dummy.source
    if not keep_dummies:
        for dummy in reversed(dummies):
            dummies.pop()
            _remove(dummy, words + dummies)
    nodes = words + dummies
    _attach_strays(nodes, source)
    return Projection(_sentence(source, target, nodes, labels or {}), [n.sure for n in nodes])


def _check(source: Sentence, target: Sentence, links: list[tuple[int, int]]) -> None:
    place = source.place or f"the sentence '{' '.join(source.forms[:6])}'"
    if cycle := find_cycle(source.heads):
        raise InputError(f"{place}: words {cycle} form a cycle, which cannot be projected")
    for i, j in links:
        if not (0 <= i < len(source) and 0 <= j < len(target)):
            raise InputError(
                f"{place}: the link {i}-{j} is outside a pair of {len(source)} and "
                f"{len(target)} words"
            )


def _top_down(heads: list[int | None]) -> list[int]:
    children = defaultdict(list)
    for word, head in enumerate(heads):
        children[head or 0].append(word)
    order = sorted(children[0], key=lambda word: heads[word] is None)
    for word in order:
        order += children[word + 1]
    return order


def _copy_arcs(source: Sentence, links: list[tuple[int, int]], words: list[_Node]) -> list[_Node]:
    """Give each source word its node and arc. Returns the dummies, heads before dependents."""
    linked = defaultdict(list)
    for i, j in links:
        linked[i].append(words[j])
    node_of: dict[int, _Node] = {}
    owner: dict[_Node, _Node] = {}
    dummies = []
    for word in _top_down(source.heads):
        free = [node for node in linked[word] if node not in owner]
        if linked[word] and not free:
            node_of[word] = owner[linked[word][0]]
            continue
        node = node_of[word] = free[0] if len(free) == 1 else _Node(None, members=free)
        owner.update(dict.fromkeys(free, node))
        if node.word is None:
            dummies.append(node)
            for member in free:
                member.head = node
        head = source.heads[word]
        node.source, node.sure = word, head is not None
        node.head = node_of[head - 1] if head else None
        node.deprel = source.deprels[word]
    return dummies


def _likeness(source: Sentence, target: Sentence, dummy: _Node, member: _Node) -> tuple[bool, int]:
    assert dummy.source is not None and member.word is not None
    same_pos = target.upos[member.word] == source.upos[dummy.source] != MISSING
    return same_pos, len(target.forms[member.word])


def _remove(dummy: _Node, nodes: list[_Node]) -> None:
    """Put a child in the dummy's place: its first member, or else the one with most dependents."""
    children = [node for node in nodes if node.head is dummy]
    if not children:
        return
    if dummy.members:
        heir = dummy.members[0]
    else:
        heir = max(children, key=lambda child: sum(node.head is child for node in nodes))
        for child in children:
            child.sure = False
    for child in children:
        child.head = heir
    heir.head, heir.deprel = dummy.head, dummy.deprel
    heir.sure = dummy.sure and bool(dummy.members)


def _attach_strays(nodes: list[_Node], source: Sentence) -> None:
    """Hang each word that no arc has reached on the next word that one has, or else the last."""
    placed = [node for node in nodes if node.source is not None or node.head is not None]
    tops = [node for node in placed if node.head is None]
    roots = [n for n in tops if n.sure] or (tops or nodes)[:1]
    if not roots[0].sure and 0 in source.heads:
        roots[0].deprel = source.deprels[source.heads.index(0)]
    for node in tops:
        if node not in roots:
            node.head, node.deprel = roots[0], MISSING
    anchors = {*placed, *roots}
    real = [node for node in nodes if node in anchors and node.word is not None]
    anchor = (real or roots)[-1]
    for node in reversed(nodes):
        if node not in anchors:
            node.head = anchor
        elif node.word is not None:
            anchor = node


def _sentence(
    source: Sentence, target: Sentence, nodes: list[_Node], labels: Mapping[str, str]
) -> Sentence:
    def column(name: str, dummy: str = MISSING) -> list[str]:
        return [*getattr(target, name), *[dummy] * (len(nodes) - len(target))]

    upos, xpos, feats = column("upos"), column("xpos"), column("feats")
    for at, node in enumerate(nodes):
        if node.source is not None and upos[at] == xpos[at] == MISSING:
            word = node.source
            upos[at], xpos[at], feats[at] = source.upos[word], source.xpos[word], source.feats[word]
    number = {node: at for at, node in enumerate(nodes, 1)}
    return replace(
        target,
        forms=column("forms", DUMMY),
        lemmas=column("lemmas"),
        upos=upos,
        xpos=xpos,
        feats=feats,
        heads=[number[node.head] if node.head else 0 for node in nodes],
        deprels=[
            labels.get(tag, _UNSPECIFIED) if node.deprel == MISSING else node.deprel
            for node, tag in zip(nodes, upos, strict=True)
        ],
        deps=[MISSING] * len(nodes),
        misc=column("misc"),
    )
