"""Builds the lemmatiser's tables. This takes counting alone, and no torch."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache
from typing import Any

from nlpkit.sentence import MISSING
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel, pack_data, unpack_data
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


def _words(table: dict[str, Any]) -> set[str]:
    return {word for words, _ in table["groups"].values() for word in words}


def _merged(old: dict[str, Any], new: dict[str, Any]) -> dict[str, Any]:
    """Where both know a word, the new table decides."""
    rules: dict[tuple[Any, ...], int] = {}
    groups: dict[str, dict[str, int]] = defaultdict(dict)
    lemmas: dict[str, dict[str, str]] = defaultdict(dict)
    for table in (old, new):
        ids = [rules.setdefault(tuple(rule), len(rules)) for rule in table["rules"]]
        for group, (words, own) in table["groups"].items():
            groups[group].update(zip(words, map(ids.__getitem__, own), strict=True))
        for pos, known in table["lemmas"].items():
            lemmas[pos].update(known)
    tables = {name: (sorted(of), [of[word] for word in sorted(of)]) for name, of in groups.items()}
    return {"rules": [list(rule) for rule in rules], "groups": tables, "lemmas": dict(lemmas)}


def train_lemmatizer(train: Sequence[Source], *, start: StoredModel | None = None) -> StoredModel:
    """A dictionary of the words that have lemmas, and rules by analogy for the rest.

    They are added to those of `start`. A language that is new to it builds on the nearest there.
    """
    langs = languages(train, start)
    spelling = Spelling.of(*langs)
    files = dict(start.files) if start else {}
    old = {lang: unpack_data(files[f"{lang}.bin"]) for lang in languages([], start)}
    for lang in languages(train):
        table = _table([source for source in train if source.lang == lang], spelling)
        if old:
            shared = {other: len(_words(table) & _words(old[other])) for other in old}
            table = _merged(old[lang if lang in old else max(old, key=shared.__getitem__)], table)
        files[f"{lang}.bin"] = pack_data(table)
    settings = {"langs": langs, "spelling": spelling.settings}
    return StoredModel(LemmatizerComponent.kind, LemmatizerComponent.version, settings, files)
