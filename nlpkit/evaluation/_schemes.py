"""Whether two analyses follow different annotation schemes, so that their scores mean little."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence

from nlpkit import ud
from nlpkit.sentence import MISSING, Sentence

# Each column's name, UD's values for it, and the share of words with values that the other side
# never uses, past which errors do not explain it. A large tagset has many rare tags.
_COLUMNS: dict[str, tuple[str, Collection[str], float]] = {
    "deprels": ("relations", ud.RELATIONS, 0.2),
    "upos": ("UPOS tags", ud.TAGS, 0.2),
    "xpos": ("XPOS tags", (), 0.6),
    "feats": ("features", (), 0.2),
}
# Fewer words than this may all be plain errors.
_FEWEST = 10
_OUTSIDE_UD = 0.05


def scheme_differences(gold: Sequence[Sentence], system: Sequence[Sentence]) -> Iterator[str]:
    """A phrase for each column in which the two seem to draw on different sets of values."""
    for column, (name, universal, most) in _COLUMNS.items():
        left, right = _values(gold, column), _values(system, column)
        if not left or not right:
            continue
        own = _without(left, right), _without(right, left)
        sides = list(zip((left, right), own, strict=True))
        apart = all(only.total() >= max(_FEWEST, most * side.total()) for side, only in sides)
        outside = [_without(side, universal).total() / side.total() for side in (left, right)]
        one_is_ud, both_are_ud = min(outside) == 0, max(outside) <= _OUTSIDE_UD
        if (apart or one_is_ud) and not both_are_ud:
            examples = (
                f"only {who} has {', '.join(value for value, _ in only.most_common(3))}"
                for who, only in zip(("gold", "the system"), own, strict=True)
                if only
            )
            yield f"{name} ({'; '.join(examples)})"


def _values(sentences: Sequence[Sentence], column: str) -> Counter[str]:
    """Relations count without their subtypes, and features by name."""
    values = (value for sentence in sentences for value in getattr(sentence, column))
    if column == "feats":
        values = (item.partition("=")[0] for value in values for item in value.split("|"))
    elif column == "deprels":
        values = (value.partition(":")[0] for value in values)
    return Counter(value for value in values if value != MISSING)


def _without(values: Counter[str], others: Collection[str]) -> Counter[str]:
    return Counter({value: count for value, count in values.items() if value not in others})
