"""The lemmatiser: a dictionary for words it has seen, and analogy for the rest."""

import unicodedata
from collections.abc import Callable, Container, Iterable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from spacy.language import Language
from spacy.parts_of_speech import IDS

from nlpkit import InputError
from nlpkit.cells import split_rows, unguard
from nlpkit.files import read_lines
from nlpkit.memo import Memo
from nlpkit.passage import Passage
from nlpkit.sentence import MISSING, Sentence
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel, pack_data, unpack_data
from nlpkit_parse._analogies import WordList
from nlpkit_parse._features import Tag
from nlpkit_parse._languages import ANY, MultilingualComponent, choose_language
from nlpkit_parse._lemma_rules import LemmaRule, apply_rule, tag_groups

__all__ = ["Lemmatizer", "LemmatizerComponent"]

# Form, lemma, and a UPOS or the beginning of an XPOS; the empty tag fits any word.
Entry = tuple[str, str, str]

_LEXICON_FILE = "user-lexicon.bin"
# Less X, which is also a word.
_UPOS = IDS.keys() - {"", "X"}
# A sentence's shortest words tell its language, and are the ones already cached.
_LANGUAGE_SAMPLE = 11
# How much likelier a guess is when it gives a lemma that training has seen.
_KNOWN_LEMMA_ODDS = 25.0
_CACHED_WORDS = 90_000


_script_of = Memo(lambda letter: unicodedata.name(letter, "").partition(" ")[0])


def _scripts(text: str) -> set[str]:
    return {_script_of[letter] for letter in text if letter.isalpha()}


def _by_tag_and_form(for_tag: Callable[[Tag], Callable[[str], Any]]) -> Memo[Any]:
    by_tag = Memo(for_tag)
    return Memo.of_arguments(lambda tag, form: by_tag[tag](form), _CACHED_WORDS)


class _Table:
    """One language's words and their rules, by tag."""

    def __init__(self, data: dict[str, Any], spelling: Spelling) -> None:
        self._spelling = spelling
        self._rules = [LemmaRule(*rule) for rule in data["rules"]]
        self._rule_scripts = [_scripts(rule.new_prefix + rule.new_suffix) for rule in self._rules]
        self._groups = {name: WordList(*group) for name, group in data["groups"].items()}
        self._spellings: dict[str, dict[str, str]] = data["lemmas"]
        self.lemmas = _by_tag_and_form(self._for_tag)

    def _for_tag(self, tag: Tag) -> Callable[[str], str]:
        names = tag_groups(tag)
        groups = [self._groups[name] for name in names if name in self._groups]
        return partial(self._lemma, groups, self._spellings.get(names[-1], {}))

    def words_with(self, tag: Tag) -> Container[str]:
        """Spelt backwards."""
        group = self._groups.get(tag_groups(tag)[0])
        return group.rule_of if group else ()

    def _lemma(self, groups: list[WordList], known: dict[str, str], form: str) -> str:
        """`groups` are the words with its tag, then with its part of speech, which has `known`."""
        clean = self._spelling.clean(form)
        word = self._spelling.lower(clean)
        backwards = word[::-1]
        for group in groups:
            if (rule_id := group.rule_of.get(backwards)) is not None:
                rule = self._rules[rule_id]
                return self._cased(apply_rule(rule, word) or word, rule, clean, known)

        if not any(map(str.isalpha, word)):
            return clean
        scripts = _scripts(word)
        odds: dict[str, float] = {}
        best_rule: dict[str, LemmaRule] = {}
        for group, weight in zip(groups, (1.0, 0.05), strict=False):
            for rule_id, share in group.analogies(backwards):
                rule = self._rules[rule_id]
                # A guess must not give a word an ending in another script.
                if (lemma := apply_rule(rule, word)) and self._rule_scripts[rule_id] <= scripts:
                    likelihood = weight * share * (_KNOWN_LEMMA_ODDS if lemma in known else 1)
                    odds[lemma] = odds.get(lemma, 0.0) + likelihood
                    best_rule.setdefault(lemma, rule)
            if not known.keys().isdisjoint(odds):
                break
        if not odds:
            return clean
        lemma = max(odds, key=odds.__getitem__)
        return self._cased(lemma, best_rule[lemma], clean, known)

    def _cased(self, lemma: str, rule: LemmaRule, form: str, known: dict[str, str]) -> str:
        if not rule.keeps_case:
            return lemma
        if spelt := known.get(lemma):
            return spelt
        if len(form) != len(word := self._spelling.lower(form)):
            return lemma
        stem = form[len(rule.old_prefix) : len(word) - len(rule.old_suffix)]
        cased = rule.new_prefix + stem + rule.new_suffix
        return self._spelling.upper(cased) if form.isupper() and len(form) > 1 else cased


class Lemmatizer:
    """A user's entries come before all that was learnt, and later ones before earlier ones."""

    def __init__(self, stored: StoredModel, *, lang: str | None = None) -> None:
        self._spelling = Spelling(**stored.settings["spelling"])
        lang = choose_language(stored, lang)
        self._tables = [
            _Table(unpack_data(stored.files[f"{name}.bin"]), self._spelling)
            for name in (stored.settings["langs"] if lang == ANY else [lang])
        ]
        self._votes = _by_tag_and_form(self._voter)
        self._lexicon: dict[str, list[tuple[str, str]]] = {}
        for form, lemma, tag in _stored_lexicon(stored):
            self._lexicon.setdefault(self._spelling.fold(form), []).insert(0, (tag, lemma))

    def _voter(self, tag: Tag) -> Callable[[str], int]:
        """A word's vote has a byte for each language, which is 1 if that language knows it."""
        lists = [table.words_with(tag) for table in self._tables]

        def vote(form: str) -> int:
            backwards = self._spelling.fold(form)[::-1]
            knowing = [form.isalpha() and backwards in words for words in lists]
            return int.from_bytes(knowing)

        return vote

    def _table_for(self, forms: Sequence[str], tags: Sequence[Tag]) -> _Table:
        sample = sorted(range(len(forms)), key=list(map(len, forms)).__getitem__)[:_LANGUAGE_SAMPLE]
        votes = self._votes.each([(tags[word], forms[word]) for word in sample])
        counts = sum(votes).to_bytes(len(self._tables))
        return self._tables[counts.index(max(counts))]

    def predict(self, forms: Sequence[str], tags: Sequence[Tag]) -> list[str]:
        """The lemmas of one sentence. Of several languages, the one that knows most words wins."""
        table = self._table_for(forms, tags) if len(self._tables) > 1 else self._tables[0]
        lemmas = table.lemmas.each(zip(tags, forms, strict=True))
        if self._lexicon:
            for word, (form, (upos, xpos, _)) in enumerate(zip(forms, tags, strict=True)):
                for tag, lemma in self._lexicon.get(self._spelling.fold(form), ()):
                    if tag.upper() == upos or xpos.startswith(tag):
                        lemmas[word] = lemma
                        break
        return lemmas

    def lemmatize(self, sentences: Iterable[Sentence]) -> None:
        """Fill `lemmas` in place, from forms and tags."""
        for sentence in sentences:
            tags = list(zip(sentence.upos, sentence.xpos, sentence.feats, strict=True))
            sentence.lemmas = self.predict(sentence.forms, tags)


def _stored_lexicon(stored: StoredModel) -> list[Entry]:
    return list(unpack_data(stored.files[_LEXICON_FILE])) if _LEXICON_FILE in stored.files else []


def _cell(text: str) -> str:
    """A column's value, composed. No entry has quotes of its own, so each cell is judged alone."""
    _, [value] = next(split_rows([text.strip()]))
    return unicodedata.normalize("NFC", unguard(value))


def _tag_comes_early(form: str, lemma: str, tag: str) -> bool:
    # An acronym may be spelt like a tag, but then its forms begin like it.
    alike = form[:2].lower() == lemma[:2].lower()
    return not alike and not _UPOS.isdisjoint((form, lemma)) and tag.upper() not in _UPOS


def _read_lexicon(path: str, lang: str) -> list[Entry]:
    entries = []
    for number, line in enumerate(read_lines(path, lang=lang), 1):
        if not line.strip() or (line.startswith("#") and not line.startswith("#\t")):
            continue
        columns = [_cell(column) for column in line.rstrip().split("\t")]
        if len(columns) not in (2, 3) or not all(columns):
            raise InputError(
                f"{path}:{number}: expected a form, a lemma and an optional tag, separated by "
                f"tabs; found {line[:60]!r}"
            )
        form, lemma, tag = [*columns, MISSING][:3]
        if tag != MISSING and _tag_comes_early(form, lemma, tag):
            raise InputError(
                f"{path}:{number}: the tag goes last, after the form and the lemma; "
                f"found {line[:60]!r}"
            )
        entries.append((form, lemma, "" if tag == MISSING else tag))
    return entries


class LemmatizerComponent(MultilingualComponent[Lemmatizer]):
    """Lemmas from forms and tags. The entries of the file `lexicon` come before the model's."""

    kind = "lemmatizer"
    version = 1

    def __init__(
        self,
        nlp: Language,
        name: str,
        *,
        model: str | None = None,
        lang: str | None = None,
        lexicon: str | None = None,
    ) -> None:
        super().__init__(nlp, name, model=model, lang=lang)
        self._lexicon = lexicon

    def read(self, folder: Path) -> StoredModel:
        """The user's lexicon becomes part of the model, and so of a saved pipeline."""
        stored = super().read(folder)
        if self._lexicon is None:
            return stored
        entries = _stored_lexicon(stored) + _read_lexicon(self._lexicon, self._pipeline_lang)
        return replace(stored, files={**stored.files, _LEXICON_FILE: pack_data(entries)})

    def build(self, stored: StoredModel) -> Lemmatizer:
        return Lemmatizer(stored, lang=self.lang)

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        self.model.lemmatize([sentence for passage in passages for sentence in passage.sentences])
