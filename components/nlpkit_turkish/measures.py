"""The measures of Eryiğit and Oflazer. Links inside a word are never counted."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise, takewhile
from typing import NamedTuple

from nlpkit import InputError
from nlpkit.sentence import MISSING, Sentence
from nlpkit_turkish.groups import IG, groups_of, head_groups
from nlpkit_turkish.rows import fold
from nlpkit_turkish.tagset import bundled_tagsets

__all__ = ["links_by_sentence", "score"]

PUNCTUATION = ("Punc", "PUNCT")
# The classes of sentence length, in IGs, of the 2006 paper's Table 4.
_LENGTHS = ((10, "1-10"), (20, "11-20"), (30, "21-30"), (float("inf"), "31+"))
_ROOT = (-1, -1)

# Offsets into the text without its spaces, which is the same however it was tokenised.
Span = tuple[int, int]


class _Word(NamedTuple):
    span: Span
    igs: tuple[IG, ...]
    ig_spans: list[Span]
    head: Span | None
    head_ig: int
    head_ig_span: Span
    label: str


def score(gold: Sequence[Sentence], system: Sequence[Sentence]) -> dict[str, float]:
    """Percentages by name; none if `gold` has no IGs. Sentences may have IG rows or word rows.

    A gold word that the system tokenised otherwise counts as wrongly attached.
    """
    gold, system = [fold(each) for each in gold], [fold(each) for each in system]
    if not any(map(_has_igs, gold)):
        return {}
    expected, found, by_letters = _compared(gold, system)
    outcomes = _link_outcomes(expected, found, by_letters)
    scores = {name: 100 * seen[True] / seen.total() for name, seen in outcomes.items() if seen}
    if by_letters:
        scores |= _group_scores([word for words in expected for word in words], [*found.values()])
    return scores


def links_by_sentence(
    gold: Sequence[Sentence], system: Sequence[Sentence], measure: str = "IG-to-IG"
) -> list[tuple[int, int]]:
    """For each gold sentence, how many of its links are right and how many are scored."""
    expected, found, by_letters = _compared([*map(fold, gold)], [*map(fold, system)])
    outcomes = (_link_outcomes([words], found, by_letters)[measure] for words in expected)
    return [(seen[True], seen.total()) for seen in outcomes]


def _compared(
    gold: Sequence[Sentence], system: Sequence[Sentence]
) -> tuple[list[list[_Word]], dict[Span, _Word], bool]:
    """The gold words, the system's by span, and whether all their IGs have letters."""
    _check_texts(gold, system)
    expected = list(_words(gold))
    found = {word.span: word for words in _words(system) for word in words}
    every = (word for words in (*expected, found.values()) for word in words)
    return expected, found, all(ig.form for word in every for ig in word.igs)


def _has_igs(sentence: Sentence) -> bool:
    """Whether it has a derived word, or else METU-Sabancı's own parts of speech."""
    if any("IGs=" in misc for misc in sentence.misc):
        return True
    return bool(len(sentence)) and bundled_tagsets()["metu"].tags.issuperset(sentence.upos)


def _letters(form: str) -> str:
    return "".join(form.split())


def _check_texts(gold: Sequence[Sentence], system: Sequence[Sentence]) -> None:
    texts = [_letters("".join(form for s in side for form in s.forms)) for side in (gold, system)]
    if texts[0] != texts[1]:
        at = sum(takewhile(bool, map(str.__eq__, *texts)))
        raise InputError(
            f"the texts differ: the gold one goes on '{texts[0][at : at + 20]}' and the predicted "
            f"one '{texts[1][at : at + 20]}'"
        )


def _words(sentences: Sequence[Sentence]) -> Iterator[list[_Word]]:
    offset = 0
    for sentence in sentences:
        groups = groups_of(sentence)
        spans = []
        for igs in groups:
            edges = list(accumulate((len(_letters(ig.form)) for ig in igs), initial=offset))
            spans.append(list(pairwise(edges)))
            offset = edges[-1]
        whole = [(parts[0][0], parts[-1][1]) for parts in spans]
        links = zip(sentence.heads, head_groups(sentence), sentence.deprels, strict=True)
        yield [
            _Word(
                whole[index],
                groups[index],
                spans[index],
                None if head is None else whole[head - 1] if head else _ROOT,
                ig,
                spans[head - 1][ig] if head else _ROOT,
                label,
            )
            for index, (head, ig, label) in enumerate(links)
        ]


def _link_outcomes(
    expected: Sequence[Sequence[_Word]], found: dict[Span, _Word], by_letters: bool
) -> dict[str, Counter[bool]]:
    outcomes: dict[str, Counter[bool]] = {
        name + suffix: Counter()
        for suffix in ("", " with punctuation")
        for name in ("IG-to-IG", "IG-to-IG labelled", "Word-to-word", "Whole sentences")
    } | {f"IG-to-IG, {name} IGs": Counter() for _, name in _LENGTHS}
    for words in expected:
        size = sum(len(word.igs) for word in words)
        length = next(name for most, name in _LENGTHS if size <= most)
        whole: dict[str, bool] = {}
        for word in words:
            punctuation = word.igs[-1].pos in PUNCTUATION
            # Punctuation that METU-Sabancı leaves unattached, its root included, has no link.
            if word.head is None or (punctuation and word.head == _ROOT):
                continue
            guess = found.get(word.span)
            right_word = right_ig = right_label = False
            if guess is not None and guess.head == word.head:
                right_word = True
                same_letters = guess.head_ig_span == word.head_ig_span
                right_ig = same_letters if by_letters else guess.head_ig == word.head_ig
                right_label = right_ig and guess.label == word.label
            for suffix in (" with punctuation",) if punctuation else ("", " with punctuation"):
                outcomes["IG-to-IG" + suffix][right_ig] += 1
                if word.label != MISSING:
                    outcomes["IG-to-IG labelled" + suffix][right_label] += 1
                outcomes["Word-to-word" + suffix][right_word] += 1
                whole[suffix] = whole.get(suffix, True) and right_ig
            if not punctuation:
                outcomes[f"IG-to-IG, {length} IGs"][right_ig] += 1
        for suffix, right in whole.items():
            outcomes["Whole sentences" + suffix][right] += 1
    return outcomes


def _group_scores(gold: Sequence[_Word], system: Sequence[_Word]) -> dict[str, float]:
    wanted, found = (
        {span: ig for word in side for span, ig in zip(word.ig_spans, word.igs, strict=True)}
        for side in (gold, system)
    )
    pairs = [(wanted[span], found[span]) for span in wanted.keys() & found.keys()]
    right = {"IGs F1": len(pairs)}
    if any(ig.tag != MISSING for ig in wanted.values()):
        right["IGs with XPOS F1"] = sum(a.tag == b.tag for a, b in pairs)
        right["IGs with all tags F1"] = sum(
            (a.pos, a.tag, sorted(a.feats.split("|"))) == (b.pos, b.tag, sorted(b.feats.split("|")))
            for a, b in pairs
        )
    return {name: 200 * count / (len(wanted) + len(found)) for name, count in right.items()}
