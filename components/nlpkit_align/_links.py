"""Links between positions: their symmetrisation, their scores and the Pharaoh format."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from nlpkit import ConfigError, InputError
from nlpkit.files import display_name, read_lines
from nlpkit.registry import choices

Link = tuple[int, int]

SYMMETRIZATIONS = (
    "src2tgt",
    "tgt2src",
    "intersect",
    "union",
    "grow",
    "grow-diag",
    "grow-diag-final",
    "grow-diag-final-and",
)
POSTERIOR = "posterior"
METHODS = (POSTERIOR, *SYMMETRIZATIONS)
LEVELS = ("word", "unit")
# Steps in (source, target), in the order in which Moses tries them.
_BESIDE = ((0, -1), (-1, 0), (0, 1), (1, 0))
_DIAGONAL = ((-1, -1), (1, -1), (-1, 1), (1, 1))
_PHARAOH = re.compile(r"([0-9]{1,9})([-?p])([0-9]{1,9})")


def check_choice(what: str, value: str, valid: Sequence[str]) -> None:
    if value not in valid:
        raise ConfigError(f"unknown {what} '{value}'; {choices(value, valid)}")


def check_request(method: str, level: str) -> None:
    check_choice("method", method, METHODS)
    check_choice("level", level, LEVELS)


def symmetrize(src2tgt: Iterable[Link], tgt2src: Iterable[Link], method: str) -> list[Link]:
    """Combine two directions as Moses does. Both are given as (source, target).

    In `src2tgt` a source position has at most one link, and in `tgt2src` a target position.
    """
    check_choice("symmetrisation", method, SYMMETRIZATIONS)
    by_source, by_target = set(src2tgt), set(tgt2src)
    if method.startswith("grow"):
        return sorted(_grow(by_source, by_target, method))
    plain = {
        "src2tgt": by_source,
        "tgt2src": by_target,
        "intersect": by_source & by_target,
        "union": by_source | by_target,
    }
    return sorted(plain[method])


def _grow(by_source: set[Link], by_target: set[Link], method: str) -> set[Link]:
    links, union = by_source & by_target, by_source | by_target
    sources, targets = {i for i, _ in links}, {j for _, j in links}

    def add_if_free(link: Link, needed: int) -> None:
        if (link[0] not in sources) + (link[1] not in targets) >= needed:
            links.add(link)
            sources.add(link[0])
            targets.add(link[1])

    # The result depends on the order of visits, which in Moses is by target and then by source.
    ordered = sorted(union, key=lambda link: link[::-1])
    steps = _BESIDE + _DIAGONAL if "diag" in method else _BESIDE
    size = 0
    while size < len(links):
        size = len(links)
        for i, j in ordered:
            if (i, j) in links:
                for down, across in steps:
                    if (i + down, j + across) in union:
                        add_if_free((i + down, j + across), 1)
    if "final" in method:
        for direction in (by_target, by_source):
            for link in ordered:
                if link in direction:
                    add_if_free(link, 2 if method.endswith("-and") else 1)
    return links


@dataclass(frozen=True)
class GoldLinks:
    """The reference links of one pair. A sure link is possible too, listed there or not."""

    sure: Collection[Link]
    possible: Collection[Link] = ()

    def check(self, source_length: int, target_length: int, place: str) -> None:
        """Refuse links that cannot belong to a pair with so many tokens."""
        for i, j in sorted({*self.sure, *self.possible}):
            if i >= source_length or j >= target_length:
                raise InputError(
                    f"{place}: the link {i}-{j} is outside a pair of {source_length} and "
                    f"{target_length} tokens; links are source-target and count from 0"
                )


@dataclass(frozen=True)
class LinkScores:
    """Percentages over a corpus. Precision is against possible links and recall against sure."""

    precision: float
    recall: float
    f1: float
    aer: float


def score_links(links: Sequence[Iterable[Link]], gold: Sequence[GoldLinks]) -> LinkScores:
    """Score predicted links, with the alignment error rate of Och and Ney."""
    if len(links) != len(gold):
        raise InputError(f"there are links for {len(links)} pairs and gold links for {len(gold)}")
    predicted = sure = sure_found = possible_found = 0
    for pair_links, reference in zip(links, gold, strict=True):
        found, wanted = set(pair_links), set(reference.sure)
        predicted += len(found)
        sure += len(wanted)
        sure_found += len(found & wanted)
        possible_found += len(found & wanted.union(reference.possible))
    precision = 100 * possible_found / predicted if predicted else 0.0
    recall = 100 * sure_found / sure if sure else 0.0
    f1 = 2 * precision * recall / (precision + recall) if precision + recall else 0.0
    agreement = (sure_found + possible_found) / (predicted + sure) if predicted + sure else 1.0
    return LinkScores(precision, recall, f1, 100 * (1 - agreement))


def format_links(links: Iterable[Link]) -> str:
    """One line of the Pharaoh format: `0-0 1-2`."""
    return " ".join(f"{i}-{j}" for i, j in links)


def parse_links(line: str, place: str = "links") -> GoldLinks:
    """Read one Pharaoh line, in which `1-2` is sure and `1?2` or `1p2` is possible."""
    sure: set[Link] = set()
    possible: set[Link] = set()
    for item in line.split():
        match = _PHARAOH.fullmatch(item)
        if not match:
            raise InputError(
                f"{place}: '{item}' is not a link; write 1-2, or 1?2 for a possible one"
            )
        (sure if match[2] == "-" else possible).add((int(match[1]), int(match[3])))
    return GoldLinks(sure, possible)


def read_links(path: str | Path, *, encoding: str | None = None) -> list[GoldLinks]:
    """Read a file of Pharaoh lines, one a sentence pair."""
    lines = enumerate(read_lines(path, encoding=encoding), 1)
    return [parse_links(line, f"{display_name(path)}:{number}") for number, line in lines]
