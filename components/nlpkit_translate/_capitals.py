"""Carries a source sentence's capitals over to its translation, whatever the method."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol

from nlpkit.spelling import Spelling


class Cases(NamedTuple):
    """The two languages' rules of case."""

    source: Spelling
    target: Spelling


class TargetWord(Protocol):
    """A word of the translation, spelt as it would be in the middle of a sentence.

    `links` are its source words, the main one first. It is `copied` from that word, or else
    translates the source up to the word `end`. Only the capitals of its `lemma` are read.
    """

    form: str
    lemma: str
    links: Sequence[int]
    end: int

    @property
    def copied(self) -> bool: ...


def recase(
    words: Iterable[TargetWord], forms: Sequence[str], lemmas: Sequence[str], cases: Cases
) -> None:
    """Give `words` the capitals that the source's `forms` have and their `lemmas` lack.

    A capital that opens a sentence or a quotation stays in its place; others go with their word.
    """
    marked = [i for i, form in enumerate(forms) if not form.islower()]
    shouted = _shouted(forms, lemmas, [i for i in marked if forms[i].isupper()])
    all_shouted = bool(shouted) and len(marked) == len(forms)
    openings, carried = _initials(forms, lemmas, [i for i in marked if forms[i][:1].isupper()])
    special = shouted | carried | openings
    opens = 0 in openings
    for word in words:
        link = word.links[0] if word.links else -1
        if opens or all_shouted or link in special:
            form, copied = word.form, word.copied
            case = cases.source if copied else cases.target
            if all_shouted or link in shouted:
                word.form = form if copied else case.upper(form)
            elif form[:1].isalpha() and (opens or link in carried):
                if not copied or form.islower():
                    word.form = case.capitalise(form)
                carried.discard(link)
            elif copied and link in openings and word.lemma.islower() and form.istitle():
                word.form = case.lower(form)
        opens = word.end in openings or (opens and not word.form[:1].isalnum())


def _initials(
    forms: Sequence[str], lemmas: Sequence[str], capitalised: Sequence[int]
) -> tuple[set[int], set[int]]:
    """The words whose capital opens something, and those that have one for another reason."""
    openings: set[int] = set()
    carried: set[int] = set()
    for i in capitalised:
        # A name has its capital anywhere.
        if i and lemmas[i][:1].islower():
            (carried if forms[i - 1][-1:].isalnum() else openings).add(i)
    for i, form in enumerate(forms):
        if form[:1].isalnum():
            # A script without capitals opens a sentence with any letter.
            if form[0].isalpha() and not form[0].islower():
                openings.add(i)
            break
    return openings, carried


def _shouted(forms: Sequence[str], lemmas: Sequence[str], upper: Sequence[int]) -> set[int]:
    """The words in capitals that are not acronyms, or that stand in a run of capitals."""
    shouted = {i for i in upper if len(forms[i]) > 1 and not lemmas[i].isupper()}
    for i in upper:
        if i - 1 in shouted:
            shouted.add(i)
    for i in reversed(upper):
        if i + 1 in shouted:
            shouted.add(i)
    return shouted
