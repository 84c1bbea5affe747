"""Between one row a word and one row an inflectional group, without loss either way.

The Turkish Web Treebank gives each IG its own letters and joins it to the next with `ig`. CoNLL-X
gives all but the last the form `_` and joins them with `DERIV`.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import accumulate

from nlpkit.sentence import MISSING, EmptyNode, Sentence, space_after
from nlpkit_turkish.groups import Notes, Stem, groups_of, head_groups, notes_of, set_links

__all__ = ["clear", "fold", "to_rows", "unfold"]

INNER_LABEL = "ig"
DERIV_LABEL = "DERIV"
JOINED = "SpaceAfter=No"
# Every row of the Turkish Web Treebank has this feature, which shows that rows are IGs even in a
# sentence that has no derived word.
_ROW_FEATURES = ("Proper=False", "Proper=True")
_BEFORE = "SpacesBefore="
_NODE = re.compile(r"(?:^|(?<=\|))\d+")


def fold(rows: Sentence) -> Sentence:
    """Join IG rows into words. A sentence that has no such rows is returned as it is."""
    if not rows.forms or any("IGs=" in misc for misc in rows.misc):
        return rows
    marked = rows.feats[0].endswith(_ROW_FEATURES)
    if not (marked or INNER_LABEL in rows.deprels or DERIV_LABEL in rows.deprels):
        return rows
    ends = [row + 1 for row in range(len(rows)) if not _continues(rows, row)]
    if len(ends) == len(rows):
        if not marked:
            return rows
        return replace(rows, misc=[Notes((), None, rows.misc[0]).to_misc(), *rows.misc[1:]])
    return join_rows(rows, ends) or rows


def _continues(rows: Sentence, row: int) -> bool:
    """Whether the next row is a further IG of the same word."""
    if row + 1 == len(rows):
        return False
    if rows.heads[row] is None and rows.deprels[row] == MISSING:
        return rows.feats[row + 1].startswith("Derivation=") and not space_after(rows.misc[row])
    return rows.deprels[row] in (INNER_LABEL, DERIV_LABEL) and rows.heads[row] == row + 2


def join_rows(rows: Sentence, ends: Sequence[int]) -> Sentence | None:
    """The words that end after the rows `ends`; None if the annotation reaches inside a word."""
    spans = list(zip([0, *ends], ends, strict=False))
    lasts = [end - 1 for end in ends]
    stems = [tuple(_stem(rows, row) for row in range(start, end - 1)) for start, end in spans]
    words = Sentence(
        forms=[
            "".join(stem.form for stem in inner) + rows.forms[last]
            for inner, last in zip(stems, lasts, strict=True)
        ],
        lemmas=[rows.lemmas[start] for start, _ in spans],
        upos=[rows.upos[last] for last in lasts],
        xpos=[rows.xpos[last] for last in lasts],
        feats=[rows.feats[last] for last in lasts],
        deprels=[rows.deprels[last] for last in lasts],
        deps=[rows.deps[last] for last in lasts],
        misc=[
            Notes(inner or None, None, rows.misc[last]).to_misc()
            for inner, last in zip(stems, lasts, strict=True)
        ],
        comments=rows.comments,
        place=rows.place,
    )
    targets: dict[int | None, tuple[int | None, int]] = {None: (None, 0), 0: (0, 0)}
    for word, (start, end) in enumerate(spans, 1):
        targets.update({row + 1: (word, row - start) for row in range(start, end)})
    links = [targets[rows.heads[last]] for last in lasts]
    if any(head == word for word, (head, _) in enumerate(links, 1)):
        return None
    set_links(words, [head for head, _ in links], [ig for _, ig in links])
    if any(rows.deps[row] != MISSING for start, end in spans for row in range(start, end - 1)):
        return None
    try:
        _renumber(rows, words, {end: word for word, end in enumerate([0, *ends])})
    except KeyError:
        return None
    return words


def _stem(rows: Sentence, row: int) -> Stem:
    label, lemma, misc = rows.deprels[row], rows.lemmas[row + 1], rows.misc[row]
    form = "" if label == DERIV_LABEL and rows.forms[row] == MISSING else rows.forms[row]
    usual_label, usual_misc = _usual(form)
    return Stem(
        form,
        rows.upos[row],
        rows.xpos[row],
        rows.feats[row],
        label="" if label == usual_label else label,
        next_lemma="" if lemma == MISSING else lemma,
        misc="" if misc == usual_misc else misc,
    )


def _usual(form: str) -> tuple[str, str]:
    """The label and MISC of an inner row with this form."""
    return (INNER_LABEL, JOINED) if form else (DERIV_LABEL, MISSING)


def _renumber(source: Sentence, target: Sentence, numbers: Mapping[int, int]) -> None:
    """Carry over what refers to rows by number: ranges, empty nodes and the enhanced graph."""

    def renumbered(column: str) -> str:
        return _NODE.sub(lambda node: str(numbers[int(node[0])]), column)

    target.deps = [deps if deps == MISSING else renumbered(deps) for deps in target.deps]
    target.multiwords = [
        replace(token, start=numbers[token.start], end=numbers[token.end])
        for token in source.multiwords
    ]
    target.empty_nodes = [
        EmptyNode(
            numbers[node.after],
            tuple(
                renumbered(text) if at in (0, 8) else text for at, text in enumerate(node.columns)
            ),
        )
        for node in source.empty_nodes
    ]


def unfold(words: Sentence) -> tuple[Sentence, list[int]] | None:
    """One row an IG, and the word of each row; None if the sentence says nothing of IGs."""
    if not any("IGs=" in misc for misc in words.misc):
        return None
    return to_rows(words)


def to_rows(words: Sentence) -> tuple[Sentence, list[int]]:
    """One row an IG, and the word of each row, both for sentences with IGs and without."""
    groups, notes, head_igs = groups_of(words), notes_of(words), head_groups(words)
    starts = [0, *accumulate(map(len, groups))]
    rows = Sentence([], comments=words.comments, place=words.place)
    word_of_row = []
    for word, (igs, note, head) in enumerate(zip(groups, notes, words.heads, strict=True)):
        for ig in igs:
            rows.forms.append(ig.form or MISSING)
            rows.lemmas.append(ig.lemma)
            rows.upos.append(ig.pos)
            rows.xpos.append(ig.tag)
            rows.feats.append(ig.feats)
            rows.deps.append(MISSING)
            word_of_row.append(word)
        for stem in note.stems or ():
            label, misc = _usual(stem.form)
            # Rows that came without a tree get their inner links once the word has a head.
            if stem.label and (stem.label != MISSING or head is None):
                label = stem.label
            rows.heads.append(None if label == MISSING else len(rows.heads) + 2)
            rows.deprels.append(label)
            rows.misc.append(stem.misc or misc)
        rows.heads.append(head and starts[head - 1] + head_igs[word] + 1)
        rows.deprels.append(words.deprels[word])
        rows.misc.append(note.rest)
        rows.deps[-1] = words.deps[word]
        if note.stems and _BEFORE in note.rest:
            _move_leading_space(rows.misc, starts[word])
    _renumber(words, rows, dict(enumerate(starts)))
    return rows, word_of_row


def _move_leading_space(misc: list[str], first: int) -> None:
    """What precedes a word is recorded on its first row, and not with the rest on its last."""
    items = misc[-1].split("|")
    before = [item for item in items if item.startswith(_BEFORE)]
    misc[first] = "|".join([misc[first], *before]).removeprefix(f"{MISSING}|")
    misc[-1] = "|".join(item for item in items if item not in before) or MISSING


def clear(words: Sentence, keep_tags: bool) -> Sentence:
    """A copy whose MISC says nothing that a pipeline is to predict.

    Cuts stay where their letters are known: they were rows, and a pipeline keeps the rows.
    """
    misc = []
    for note in notes_of(words):
        stems = note.stems
        if stems and not keep_tags:
            blank = (Stem(stem.form, MISSING, MISSING, MISSING, misc=stem.misc) for stem in stems)
            stems = tuple(blank) if all(stem.form for stem in stems) else None
        misc.append(Notes(stems, None, note.rest).to_misc())
    return replace(words, misc=misc)
