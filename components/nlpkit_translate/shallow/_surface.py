"""Turns target lemmas into text: forms, spelling across words, capitals and spacing."""

from itertools import compress, count, pairwise
from operator import attrgetter, not_

from nlpkit.sentence import MISSING, Sentence
from nlpkit_translate.shallow._draft import Draft, Word
from nlpkit_translate.shallow._rules import RuleSet
from nlpkit_translate.shallow.generator import Generator
from nlpkit_translate.translation import Translation

UNKNOWN_MARK = "*"

_request = attrgetter("lemma", "upos", "feats", "form")


class Generation:
    def __init__(self, generator: Generator, rules: RuleSet, *, mark_unknown: bool) -> None:
        self._generator, self._rules, self._mark_unknown = generator, rules, mark_unknown

    def __call__(self, draft: Draft) -> None:
        self._inflect(draft, draft.words)
        self._rules.apply(draft)
        # A spelling rule added these, or changed their lemmas.
        if formless := [word for word in draft.words if not word.form]:
            self._inflect(draft, formless)
        _restore_capitals(draft)
        if draft.verbatim:
            _restore_verbatim(draft)
        for word in draft.words if self._mark_unknown else ():
            word.form = UNKNOWN_MARK * word.unknown + word.form
        if draft.trace is not None:
            draft.trace.append(f"{'target':<9} {to_translation(draft).target.text}")

    def _inflect(self, draft: Draft, words: list[Word]) -> None:
        tracing = draft.trace is not None
        answers = self._generator._answer(map(_request, words))
        for word, (form, feats, xpos) in zip(words, answers, strict=True):
            if not word.form:
                asked = str(word) if tracing else ""
                # A bare lemma would pass for a translation. The source word keeps its ending.
                word.form = form or word.source.form or word.lemma
                if form is None:
                    word.unknown = True
                if tracing:
                    draft.log("generate", asked, [word.form], "" if form else "no form, so copied")
            word.feats, word.xpos = feats, xpos


def _restore_verbatim(draft: Draft) -> None:
    """Put the source's own words in the place of the one that stood for each stretch."""
    stretches = {stretch.start: stretch for stretch in draft.verbatim}
    words = []
    for word in draft.words:
        if (stretch := stretches.get(word.start)) is None:
            words.append(word)
            continue
        start, end, markup = stretch
        typed = [draft.as_typed(i, i + 1, markup=markup) for i in range(start, end)]
        typed[0].links, typed[0].xpos = word.links, word.xpos
        if markup and end < len(draft.gaps) and not draft.gaps[end - 1] and len(typed) > 1:
            # Like an opening bracket, it touches whichever word comes to follow it.
            typed[-1].source = typed[-1].source._replace(glued="right")
        words += typed
    draft.words = words


def _restore_capitals(draft: Draft) -> None:
    """A capital that opens a sentence or a quotation stays in place; others go with the word."""
    forms = draft.source.forms
    not_lower = list(compress(count(), map(not_, map(str.islower, forms))))
    shouted = _shouted(draft, {i for i in not_lower if forms[i].isupper()})
    all_shouted = bool(shouted) and len(not_lower) == len(forms)
    capitalised: set[int] = set()
    openings: set[int] = set()
    for i in not_lower:
        if forms[i][:1].isupper():
            if i == 0 or not forms[i - 1][-1:].isalnum():
                # A comma before a name opens nothing.
                if i == 0 or draft.analyses[i].lemma[:1].islower():
                    openings.add(i)
            elif draft.analyses[i].lemma[:1].islower():
                capitalised.add(i)
    first = next((i for i, form in enumerate(forms) if form[:1].isalnum()), 0)
    if forms[first:] and forms[first][:1].isupper():
        openings.add(first)

    opens = 0 in openings
    special = shouted | capitalised | openings
    for word in draft.words:
        link = word.links[0] if word.links else -1
        if not (opens or all_shouted or link in special):
            opens = word.end in openings
            continue
        copied = word.form == word.source.form
        if all_shouted or link in shouted:
            word.form = word.form if copied else word.form.upper()
        elif word.form[:1].isalpha() and (opens or link in capitalised):
            if not copied or word.form.islower():
                word.form = word.form[0].title() + word.form[1:]
            capitalised.discard(link)
        elif copied and link in openings and word.lemma.islower() and word.form.istitle():
            word.form = word.form.lower()
        opens = word.end in openings or (opens and not word.form[:1].isalnum())


def _shouted(draft: Draft, upper: set[int]) -> set[int]:
    """The source words in capitals that are not acronyms, or that stand in a run of capitals."""
    forms = draft.source.forms
    shouted = {i for i in upper if len(forms[i]) > 1 and not draft.analyses[i].lemma.isupper()}
    for step in (1, -1) if shouted else ():
        for i in sorted(upper)[::step]:
            if i - step in shouted:
                shouted.add(i)
    return shouted


def target_gaps(draft: Draft) -> list[str]:
    """The whitespace after each target word: the source's, wherever neighbours stayed together."""
    gaps = []
    for left, right in pairwise(draft.words):
        if left.end == right.start > 0:
            gaps.append(draft.gaps[right.start - 1])
        else:
            closes = right.upos == "PUNCT" and (
                right.start < 0 or right.source.glued in ("left", "both")
            )
            opens = left.upos == "PUNCT" and left.source.glued == "right"
            gaps.append("" if closes or opens else " ")
    return gaps + draft.gaps[-1:] if draft.words else []


def links(draft: Draft) -> list[tuple[int, int]]:
    return sorted([(i, j) for j, word in enumerate(draft.words) for i in word.links])


def to_translation(draft: Draft) -> Translation:
    words = draft.words
    target = Sentence(
        forms=[word.form for word in words],
        lemmas=[word.lemma for word in words],
        upos=[word.upos for word in words],
        xpos=[word.xpos for word in words],
        feats=[word.feats for word in words],
        misc=[MISSING if gap else "SpaceAfter=No" for gap in target_gaps(draft)],
        place=draft.source.place,
    )
    return Translation(target, links(draft))
