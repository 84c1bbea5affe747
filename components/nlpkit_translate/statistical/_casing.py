"""Models see lower case. This module reads the source's capitals and writes the target's."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

from nlpkit.spelling import Spelling
from nlpkit_translate._capitals import Cases, recase
from nlpkit_translate.statistical._tokens import (
    Kind,
    Link,
    Pair,
    Token,
    is_comma,
    kind_of,
    main_script,
    script,
)


@dataclass(slots=True)
class _Word:
    form: str
    lemma: str
    links: Sequence[int] = ()
    end: int = -1
    copied: bool = False


@dataclass(frozen=True)
class Casing:
    """What the training text shows about capitals, away from the starts of sentences.

    The two `forms` hold the words that are usually written with capitals. `common` source words are
    usually not, and `lowered` target words stay small even when their source is capitalised.
    `marks_names` is false if most capitals vanish in translation, as those of German nouns do.
    """

    source_spelling: dict[str, Any]
    target_spelling: dict[str, Any]
    source_forms: dict[str, str]
    target_forms: dict[str, str]
    common: set[str]
    lowered: set[str]
    marks_names: bool
    target_script: str

    @classmethod
    def train(
        cls,
        pairs: Sequence[Pair],
        links: Sequence[Sequence[Link]],
        target_text: Iterable[Sequence[str]],
        spellings: tuple[Spelling, Spelling],
    ) -> Self:
        source, target = spellings
        source_forms = _usual_forms((pair[0] for pair in pairs), source)
        target_forms = _usual_forms(target_text, target)
        kept: Counter[str] = Counter()
        lost: Counter[str] = Counter()
        for (left, right), pair_links in zip(pairs, links, strict=True):
            openings = _openings(left)
            for i, j in pair_links:
                if left[i][:1].isupper() and i not in openings:
                    (kept if right[j][:1].isupper() else lost)[target.fold(right[j])] += 1
        return cls(
            source.settings,
            target.settings,
            source_forms={word: form for word, form in source_forms.items() if word != form},
            target_forms={word: form for word, form in target_forms.items() if word != form},
            common={word for word, form in source_forms.items() if word == form},
            lowered=set(lost - kept),
            marks_names=kept.total() >= lost.total(),
            target_script=main_script({form for _, right in pairs for form in right}),
        )

    @cached_property
    def source(self) -> Spelling:
        return Spelling(**self.source_spelling)

    @cached_property
    def target(self) -> Spelling:
        return Spelling(**self.target_spelling)

    def read(self, forms: Sequence[str]) -> list[Token]:
        openings, shouted = _openings(forms), _shouted(forms)
        tokens = []
        for i, form in enumerate(forms):
            word = self.source.fold(form)
            kind = kind_of[word]
            if kind is Kind.WORD and form[:1].isupper() and word not in self.common:
                if i in shouted:
                    named = word in self.source_forms
                elif i in openings:
                    more_capitals = any(map(str.isupper, form[1:])) or (
                        i + 1 < len(forms) and forms[i + 1][:1].isupper()
                    )
                    named = word in self.source_forms or (
                        more_capitals and word in self.target_forms
                    )
                else:
                    named = True
                kind = Kind.NAME if named and self.marks_names else Kind.OPENER
            tokens.append(Token(word, kind))
        return tokens

    def write(
        self, forms: Sequence[str], tokens: Sequence[Token], words: Sequence[str], links: list[Link]
    ) -> list[str]:
        """The target `words` as they are written, given the source's `forms` and `tokens`."""
        openings, shouted = _openings(forms), _shouted(forms)
        origins = {j: i for i, j in reversed(links)}
        origins |= {j: i for i, j in links if tokens[i].word == words[j]}
        # These owe their capitals to their place or to shouting, and so do not pass on as names.
        common = shouted | {i for i in openings if tokens[i].kind is not Kind.NAME}
        target = []
        for j, word in enumerate(words):
            form = self.target_forms.get(word, word)
            if (i := origins.get(j)) is None:
                target.append(_Word(form, form))
                continue
            keeps_capitals = word not in self.lowered
            copied = keeps_capitals and tokens[i].word == word
            if copied:
                form = self._copy(forms[i])
            elif keeps_capitals and self.marks_names and forms[i][:1].isupper() and i not in common:
                form = self.target.capitalise(form)
            target.append(_Word(form, word if word in self.common else form, [i], i + 1, copied))
        usual = [tokens[i].word if i in common else form for i, form in enumerate(forms)]
        recase(target, forms, usual, Cases(self.source, self.target))
        return [word.form for word in target]

    def _copy(self, form: str) -> str:
        """The form as it was typed, unless it has a standard spelling in the target's script."""
        clean = self.source.clean(form)
        return clean if script(form) != script(clean) == self.target_script else form


def _openings(forms: Sequence[str]) -> set[int]:
    """The positions where any word may be capitalised: the first, and those after most marks."""
    return {
        i
        for i in range(len(forms))
        if i == 0 or (kind_of[forms[i - 1]] is Kind.MARK and not is_comma(forms[i - 1]))
    }


def _shouted(forms: Sequence[str]) -> set[int]:
    """The words in a run of capitals. One such word among others is taken for an acronym."""
    words = [i for i, form in enumerate(forms) if kind_of[form] is Kind.WORD]
    upper = {i for i in words if forms[i].isupper()}
    if len(upper) == len(words):
        return upper if sum(len(forms[i]) for i in upper) > 1 else set()
    runs = [i for i in upper if i + 1 in upper and min(len(forms[i]), len(forms[i + 1])) > 1]
    return {i + step for i in runs for step in (0, 1)}


def _usual_forms(sentences: Iterable[Sequence[str]], spelling: Spelling) -> dict[str, str]:
    counts: Counter[str] = Counter()
    for forms in sentences:
        skipped = _openings(forms) | _shouted(forms)
        counts.update(form for i, form in enumerate(forms) if i not in skipped)
    usual: dict[str, str] = {}
    for form in sorted(counts, key=lambda form: (-counts[form], not form.islower())):
        usual.setdefault(spelling.fold(form), spelling.clean(form))
    return usual
