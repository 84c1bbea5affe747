"""Writing the source language with the target's letters, learnt from target text alone.

Each letter starts as the target letter that is romanised most like it. Then, as in solving a
substitution cipher, it is swapped for a similar sound if the texts' trigrams then agree better.
"""

import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from anyascii import anyascii
from numpy.typing import NDArray

from nlpkit.sentence import Sentence
from nlpkit.spelling import Spelling
from nlpkit_align import similarity

_MOST_LETTERS = 60
# A rarer letter comes from foreign names, and a rarer script likewise.
_LEAST_LETTER_SHARE, _LEAST_SCRIPT_SHARE = 0.0005, 0.1
# With less text than this, a swap would fit chance.
_FEWEST_WORDS = 500
# A swap must raise the likeness by this much for each unit of the letter's share of the text.
_LEAST_GAIN = 0.25
_PASSES = 3
# Letters may stand for each other if their romanisations share a group, so that none is swapped for
# one that is merely common.
_SOUNDS = (
    *("a e i o u y", "i j y", "b p f v w", "u v w", "l w", "l r", "m n ng", "d t dh th"),
    *("c g h k q x gh kh", "c s z j ch sh zh ts dz dj dzh"),
)


def script(letter: str) -> str:
    """Such as LATIN or CYRILLIC; empty for what belongs to no script, as an apostrophe does."""
    if unicodedata.category(letter) not in ("Ll", "Lu", "Lt", "Lo"):
        return ""
    return unicodedata.name(unicodedata.normalize("NFKC", letter)[0], "").partition(" ")[0]


def _sounds(letter: str) -> set[str]:
    roman = anyascii(letter).lower()
    groups = {group for group in _SOUNDS if roman in group.split()}
    return groups or {group for group in _SOUNDS if roman[:1] in group.split()}


class _Text:
    def __init__(self, words: Iterable[str], case: Spelling) -> None:
        self.words: Counter[str] = Counter()
        letters: Counter[str] = Counter()
        for form, count in Counter(words).items():
            if (word := case.fold(form)).isalpha():
                self.words[word] += count
                for letter in word:
                    letters[letter] += count
        self.shares = {letter: count / letters.total() for letter, count in letters.most_common()}
        scripts: dict[str, float] = {}
        for letter, share in self.shares.items():
            scripts[script(letter)] = scripts.get(script(letter), 0) + share
        self.scripts = {name for name, share in scripts.items() if share >= _LEAST_SCRIPT_SHARE}
        self.alphabet = [
            letter
            for letter, share in self.shares.items()
            if share >= _LEAST_LETTER_SHARE and script(letter) in self.scripts
        ][:_MOST_LETTERS]

    def trigrams(self) -> tuple[NDArray[np.int64], NDArray[np.float64]]:
        """Their letters' places in the alphabet, from 1 with 0 for a word's edge, and shares."""
        places = {letter: place for place, letter in enumerate(self.alphabet, 1)}
        counts: Counter[tuple[int, ...]] = Counter()
        for word, count in self.words.items():
            if {*word} <= places.keys():
                padded = (0, *map(places.__getitem__, word), 0)
                for start in range(len(word)):
                    counts[padded[start : start + 3]] += count
        shares = np.array([*counts.values()]) / max(counts.total(), 1)
        return np.array([*counts], np.int64).reshape(-1, 3), shares


class Respelling:
    """`changes_script` is true where the two languages are written in different scripts."""

    def __init__(
        self, source: Iterable[str], target: Iterable[str], source_lang: str, target_lang: str
    ) -> None:
        self._cases = Spelling.case_of(source_lang), Spelling.case_of(target_lang)
        self._source, self._target = _Text(source, self._cases[0]), _Text(target, self._cases[1])
        ours, theirs = self._source.scripts, self._target.scripts
        self.changes_script = bool(self._target.alphabet) and not ours & theirs
        self.letters = {letter: self._nearest(letter) for letter in self._source.alphabet}
        if self._target.alphabet and self._target.words.total() >= _FEWEST_WORDS:
            self._decipher()
        elif not self.changes_script:
            self.letters = {}

    def _nearest(self, letter: str) -> str:
        if letter in self._target.alphabet:
            return letter
        roman = anyascii(letter).lower()

        def likeness(other: str) -> tuple[bool, float]:
            spelt_alike = similarity(roman, anyascii(other).lower())
            return bool(_sounds(letter) & _sounds(other)), spelt_alike

        return max(self._target.alphabet, key=likeness, default=letter)

    def _decipher(self) -> None:
        alphabet, size = self._target.alphabet, len(self._target.alphabet) + 1
        digits = np.array([size * size, size, 1])
        grams, shares = self._target.trigrams()
        wanted = np.sqrt(np.bincount(grams @ digits, shares, size**3))
        grams, shares = self._source.trigrams()
        key = np.array([0, *(alphabet.index(letter) + 1 for letter in self.letters.values())])

        def likeness(place: int, choice: int) -> float:
            trial = key.copy()
            trial[place] = choice
            return float(np.sqrt(np.bincount(trial[grams] @ digits, shares, size**3)) @ wanted)

        for _ in range(_PASSES):
            before = key.copy()
            for place, letter in enumerate(self.letters, 1):
                alike = [n for n, new in enumerate(alphabet, 1) if _sounds(letter) & _sounds(new)]
                scores = {choice: likeness(place, choice) for choice in [key[place], *alike]}
                best = max(scores, key=scores.__getitem__)
                if scores[best] - scores[key[place]] > _LEAST_GAIN * self._source.shares[letter]:
                    key[place] = best
            if (key == before).all():
                break
        self.letters = {
            old: alphabet[new - 1] for old, new in zip(self.letters, key[1:], strict=True)
        }

    def word(self, form: str) -> str:
        """A source word in the target's letters."""
        return "".join(map(self._letter, unicodedata.normalize("NFC", form)))

    def mended(self, form: str) -> str:
        """A translated word, in which letters left in another script have become the target's."""
        scripts = {*map(script, form)} - {""}
        if len(scripts) < 2 or not scripts & self._target.scripts:
            return form
        own = self._target.scripts
        return "".join(letter if script(letter) in own else self._letter(letter) for letter in form)

    def _letter(self, letter: str) -> str:
        small = self._cases[0].lower(letter)
        if small not in self.letters and script(letter):
            at_home = script(letter) in self._target.scripts
            self.letters[small] = small if at_home else self._nearest(small)
        new = self.letters.get(small, small)
        return new if small == letter else self._cases[1].upper(new)

    def sentence(self, sentence: Sentence) -> Sentence:
        """A source sentence with its forms and lemmas in the target's letters."""
        return replace(
            sentence,
            forms=list(map(self.word, sentence.forms)),
            lemmas=list(map(self.word, sentence.lemmas)),
            multiwords=[replace(t, form=self.word(t.form)) for t in sentence.multiwords],
            comments=[],
        )
