"""Builds the lemmatiser's tables. This takes counting alone, and no torch."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache
from typing import Any

from nlpkit.sentence import MISSING
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel, pack_data
from nlpkit_parse._lemma_rules import LemmaRule, learn_rule, tag_groups
from nlpkit_parse.lemmatizer import LemmatizerComponent
from nlpkit_parse.training.options import Source, languages

__all__ = ["train_lemmatizer"]

# An occurrence in an unmarked source outweighs this many in a marked one.
_UNMARKED_WEIGHT = 4


def _table(sources: Sequence[Source], spelling: Spelling) -> dict[str, Any]:
    votes: dict[str, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
    capitals: dict[str, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
    for source in sources:
        weight = 1 if source.mark else _UNMARKED_WEIGHT
        for s in source.sentences:
            tags = zip(s.upos, s.xpos, s.feats, strict=True)
            for form, written, tag in zip(s.forms, s.lemmas, tags, strict=True):
                if written == MISSING:
                    continue
                lemma, groups = spelling.clean(written), tag_groups(tag)
                for group in groups:
                    votes[group][spelling.fold(form)][lemma] += weight
                folded = spelling.lower(lemma)
                capitals[groups[-1]][folded][lemma] += weight * (lemma != folded)

    rules: dict[LemmaRule, int] = {}

    @cache
    def rule_id(word: str, lemma: str) -> int:
        folded = spelling.lower(lemma)
        return rules.setdefault(learn_rule(word, folded, keeps_case=folded != lemma), len(rules))

    tables = {}
    for group, words in votes.items():
        backwards = sorted(word[::-1] for word in words)
        ids = [rule_id(b[::-1], words[b[::-1]].most_common(1)[0][0]) for b in backwards]
        tables[group] = (backwards, ids)
    # Every known lemma in lower case, with its usual capitals if it ever has any.
    lemmas = {
        pos: {
            folded: spelt.most_common(1)[0][0] if spelt.total() else ""
            for folded, spelt in sorted(known.items())
        }
        for pos, known in capitals.items()
    }
    return {"rules": [list(rule) for rule in rules], "groups": tables, "lemmas": lemmas}


def train_lemmatizer(train: Sequence[Source]) -> StoredModel:
    """A dictionary of the words that have lemmas, and rules by analogy for the rest."""
    langs = languages(train)
    spelling = Spelling.of(*langs)
    files = {
        f"{lang}.bin": pack_data(_table([s for s in train if s.lang == lang], spelling))
        for lang in langs
    }
    settings = {"langs": langs, "spelling": spelling.settings}
    return StoredModel(LemmatizerComponent.kind, LemmatizerComponent.version, settings, files)
