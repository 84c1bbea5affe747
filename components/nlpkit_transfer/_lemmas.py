"""A lemmatizer for a language in which nobody has written a lemma.

The source treebank tells which tags a dictionary form has, and offers a guess at each lemma. The
target text tells which words exist, and which endings alternate on many stems.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from nlpkit.sentence import MISSING, Sentence
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel
from nlpkit_parse.lemmatizer import Lemmatizer
from nlpkit_parse.training import Source, train_lemmatizer

_SHORTEST_STEM, _LONGEST_OLD_ENDING, _LONGEST_NEW_ENDING = 3, 8, 3
# An alternation counts once this many stems show it.
_FEWEST_STEMS = 3
# Words with a tag are dictionary forms if this share of them are so in the source.
_USUALLY = 0.8

Tag = tuple[str, str]


class _Word(NamedTuple):
    form: str
    upos: str
    xpos: str
    feats: str

    @property
    def tag(self) -> Tag:
        return self.upos, self.xpos if self.feats == MISSING else self.feats


def _words(sentence: Sentence) -> Iterator[_Word]:
    return map(_Word, sentence.forms, sentence.upos, sentence.xpos, sentence.feats)


def has_lemmas(sentences: Sequence[Sentence]) -> bool:
    return any({*sentence.lemmas} - {MISSING} for sentence in sentences)


def induce_lemmatizer(
    source: Sequence[Sentence], text: Sequence[Sentence], lang: str
) -> StoredModel:
    """`source` has lemmas and is in the target's letters. `text` is tagged target text."""
    case, source = Spelling.case_of(lang), list(map(_with_plain_symbols, source))
    guesser = Lemmatizer(train_lemmatizer([Source(source, lang)]))
    plain_tags = _dictionary_tags(source, case)
    words = (word for sentence in text for word in _words(sentence) if word.form.isalpha())
    written = {word._replace(form=case.fold(word.form)): word.form for word in words}
    attested = {(word.form, word.upos) for word in written}
    alternations = _Alternations(written, plain_tags)

    def lemma_of(word: _Word, form: str) -> str:
        [guess] = guesser.predict([form], [word[1:]])
        folded, plain = case.fold(guess), word.tag in plain_tags
        if (folded, word.upos) in attested and (plain or folded != word.form):
            return guess
        if plain:
            return word.form if guess == folded else form
        lemma = alternations.dictionary_form(word)
        return lemma if guess == folded else case.capitalise(lemma)

    found = [
        Sentence([form], [lemma], [word.upos], [word.xpos], [word.feats])
        for word, form in written.items()
        if (lemma := lemma_of(word, form))
    ]
    return train_lemmatizer([Source(found, lang), Source(source, lang, "related")])


def _with_plain_symbols(sentence: Sentence) -> Sentence:
    """What has no letter is its own lemma, whatever the treebank writes for it."""
    pairs = zip(sentence.forms, sentence.lemmas, strict=True)
    lemmas = [lemma if any(map(str.isalpha, form)) else form for form, lemma in pairs]
    return replace(sentence, lemmas=lemmas)


def _dictionary_tags(source: Sequence[Sentence], case: Spelling) -> set[Tag]:
    same = defaultdict(list)
    for word, lemma in {pair for s in source for pair in zip(_words(s), s.lemmas, strict=True)}:
        if lemma != MISSING:
            same[word.tag].append(case.fold(word.form) == case.fold(lemma))
    return {tag for tag, flags in same.items() if sum(flags) >= _USUALLY * len(flags)}


class _Alternations:
    """The changes of ending that lead from the text's words to its dictionary forms."""

    def __init__(self, words: Collection[_Word], plain_tags: Collection[Tag]) -> None:
        self._endings: dict[tuple[str, str], set[str]] = defaultdict(set)
        for word in words:
            if word.tag in plain_tags:
                for stem, ending in _cuts(word.form, _LONGEST_NEW_ENDING):
                    self._endings[stem, word.upos].add(ending)
        self._stems = Counter((w.tag, old, new) for w in words for _, old, new in self._of(w))

    def _of(self, word: _Word) -> Iterator[tuple[str, str, str]]:
        for stem, old in _cuts(word.form, _LONGEST_OLD_ENDING):
            for new in self._endings.get((stem, word.upos), ()):
                if old[:1] != new[:1]:
                    yield stem, old, new

    def dictionary_form(self, word: _Word) -> str:
        """By the change that most stems with the word's tag show; empty if too few do."""
        changes = self._of(word)
        options = ((self._stems[word.tag, old, new], stem + new) for stem, old, new in changes)
        stems, lemma = max(options, default=(0, ""))
        return lemma if stems >= _FEWEST_STEMS else ""


def _cuts(word: str, longest_ending: int) -> Iterator[tuple[str, str]]:
    for at in range(max(_SHORTEST_STEM, len(word) - longest_ending), len(word) + 1):
        yield word[:at], word[at:]
