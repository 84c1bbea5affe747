"""Turns target lemmas into text: forms, spelling across words, capitals and spacing."""

from itertools import pairwise

from nlpkit.sentence import MISSING, Sentence
from nlpkit_translate._capitals import recase
from nlpkit_translate.shallow._draft import Draft, Languages, Word
from nlpkit_translate.shallow._rules import RuleSet
from nlpkit_translate.shallow.generator import Generator
from nlpkit_translate.translation import Translation

UNKNOWN_MARK = "*"


class Generation:
    def __init__(
        self,
        generator: Generator,
        rules: RuleSet,
        languages: Languages,
        *,
        mark_unknown: bool,
    ) -> None:
        self._generator, self._rules, self._mark_unknown = generator, rules, mark_unknown
        self._cases = languages.cases()

    def __call__(self, draft: Draft) -> None:
        self._inflect(draft, draft.words)
        self._rules.apply(draft)
        # A spelling rule added these, or changed their lemmas.
        if formless := [word for word in draft.words if not word.form]:
            self._inflect(draft, formless)
        lemmas = [word.lemma for word in draft.analyses]
        recase(draft.words, draft.source.forms, lemmas, self._cases)
        if draft.verbatim:
            _restore_verbatim(draft)
        if self._mark_unknown:
            for word in draft.words:
                if word.unknown:
                    word.form = UNKNOWN_MARK + word.form
        if draft.trace is not None:
            draft.trace.append(f"{'target':<9} {to_translation(draft).target.text}")

    def _inflect(self, draft: Draft, words: list[Word]) -> None:
        for word in words:
            if word.form:
                _, word.feats, word.xpos = self._generator.tag(word.lemma, word.upos, word.feats)
                continue
            form, feats, xpos = self._generator.generate(word.lemma, word.upos, word.feats)
            # A bare lemma would pass for a translation. The source word keeps its ending.
            written = form or word.source.form or word.lemma
            if draft.trace is not None:
                draft.log("generate", str(word), [written], "" if form else "no form, so copied")
            word.form, word.feats, word.xpos = written, feats, xpos
            if form is None:
                word.unknown = True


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
