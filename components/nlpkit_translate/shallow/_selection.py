"""Lexical selection: rules first, then a language model over target lemmas, then the default."""

import math
from collections.abc import Sequence

from nlpkit.memo import Memo
from nlpkit.spelling import Spelling
from nlpkit_translate.ngram import NgramModel
from nlpkit_translate.shallow._draft import Draft, Option, replace_translation
from nlpkit_translate.shallow._rules import RuleSet

# How far the context counts against the lexicon's own weights.
CONTEXT_WEIGHT = 0.6


class Selection:
    """`case` has the rules by which the model's lemmas were put in lower case."""

    def __init__(self, rules: RuleSet, model: NgramModel | None, case: Spelling) -> None:
        self._rules, self._model, self._lower = rules, model, case.lower
        if model:
            self._anywhere = Memo(lambda lemmas: model.score(lemmas, start=False, end=False))

    def __call__(self, draft: Draft) -> None:
        self._rules.apply(draft)
        if self._model is None:
            return
        words = draft.words
        for word in [word for word in words if len(word.options) > 1]:
            # A rule that chooses leaves the other options without weight.
            if not all(option.weight for option in word.options) or word not in words:
                continue
            default, at = word.options[0], words.index(word)
            stop = at + len(default.targets)
            left = [self._lower(words[at - 1].lemma)] if at else []
            right = [self._lower(words[stop].lemma)] if stop < len(words) else []
            best = max(word.options, key=lambda option: self._score(option, left, right))
            if best is not default and word.lemma == default.targets[0].lemma:
                replace_translation(draft, words, word, best)
                draft.log("select", default.lemmas, [best.lemmas], "language model")

    def _score(self, option: Option, left: Sequence[str], right: Sequence[str]) -> float:
        """The option's weight, and how much likelier it is here than anywhere.

        The weight already says how common the translation is, so the model's own view of that is
        taken out.
        """
        assert self._model
        lemmas = [self._lower(target.lemma) for target in option.targets]
        here = self._model.score([*left, *lemmas, *right], start=not left, end=not right)
        return math.log(option.weight) + CONTEXT_WEIGHT * (here - self._anywhere[tuple(lemmas)])
