"""A sentence on its way through the stages."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple, Self

from nlpkit.docs import BLANK
from nlpkit.sentence import MISSING, Sentence, space_after
from nlpkit.spelling import Spelling
from nlpkit_translate._capitals import Cases
from nlpkit_translate.shallow._verbatim import Stretch, find_stretches

_INVISIBLE = re.compile(f"(?! )[{BLANK}]")
_GLUED = {(False, False): "no", (False, True): "right", (True, False): "left", (True, True): "both"}
_ANY_LANGUAGE = Spelling()


class Languages(NamedTuple):
    """The codes of a pipeline's two languages, where they are known."""

    source: str | None = None
    target: str | None = None

    def cases(self) -> Cases:
        return Cases(Spelling.case_of(self.source), Spelling.case_of(self.target))


def lookup_key(text: str, case: Spelling = _ANY_LANGUAGE) -> str:
    """How lexicons and rules see a form or lemma: composed, in lower case, nothing invisible."""
    if not (text.isalpha() or (text.isascii() and text.isprintable())):
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    return case.lower(text)


class Analysis(NamedTuple):
    """A source word. `glued` is the side on which it touches a neighbour."""

    form: str = ""
    lemma: str = ""
    upos: str = ""
    xpos: str = ""
    feats: str = MISSING
    deprel: str = ""
    glued: str = "no"


class Target(NamedTuple):
    """A target word as the lexicon gives it.

    `form` is empty unless it is fixed. `links` count from the first source word of the entry.
    """

    lemma: str
    upos: str
    feats: str
    form: str
    links: tuple[int, ...]


class Option(NamedTuple):
    """One translation of a run of source words. `origin` is an entry's place, or a fallback."""

    targets: tuple[Target, ...]
    weight: float
    origin: str

    @property
    def lemmas(self) -> str:
        return " ".join(target.lemma for target in self.targets)


UNKNOWN_ORIGINS = COGNATE, COPY = "cognate", "copy"


@dataclass(slots=True, eq=False)
class Word:
    """A target word. It translates the source words `start` to `end - 1`; both are -1 if none.

    The first word of a translation holds the `options` that selection may choose from.
    Words that the lexicon made from equal analyses share `signatures`, until a rule touches them.
    """

    source: Analysis
    lemma: str
    upos: str
    feats: str = MISSING
    form: str = ""
    links: Sequence[int] = ()
    start: int = -1
    end: int = -1
    unknown: bool = False
    options: Sequence[Option] = ()
    signatures: dict[int, bytes] | None = None
    xpos: str = MISSING

    @property
    def copied(self) -> bool:
        return self.form == self.source.form

    def __str__(self) -> str:
        features = "" if self.feats == MISSING else f"[{self.feats.replace('|', ',')}]"
        form = f" '{self.form}'" if self.form and self.form != self.lemma else ""
        return f"{self.lemma}/{self.upos}{features}{form}"


@dataclass(slots=True)
class Draft:
    """`gaps` holds the whitespace after each source word. `trace` is None unless it is wanted.

    Each of the `verbatim` stretches is a single word to the rules, so that none can break it up.
    """

    source: Sentence
    analyses: list[Analysis]
    gaps: list[str]
    words: list[Word] = field(default_factory=list)
    trace: list[str] | None = None
    verbatim: Sequence[Stretch] = ()

    @classmethod
    def of(
        cls,
        source: Sentence,
        gaps: list[str] | None = None,
        verbatim: Sequence[Stretch] | None = None,
        *,
        trace: bool = False,
    ) -> Self:
        if gaps is None:
            gaps = [" "] * len(source)
            for token in source.tokens():
                gaps[token.end - 1] = " " if space_after(token.misc) else ""
        touching = [False, *(not gap for gap in gaps[:-1]), False]
        glued = [_GLUED[sides] for sides in pairwise(touching)]
        lemmas = source.lemmas
        if MISSING in lemmas:
            pairs = zip(source.forms, lemmas, strict=True)
            lemmas = [form if lemma == MISSING else lemma for form, lemma in pairs]
        columns = (source.forms, lemmas, source.upos, source.xpos, source.feats, source.deprels)
        analyses = list(map(Analysis, *columns, glued))
        if verbatim is None:
            verbatim = find_stretches(source.forms, gaps, source.upos)
        return cls(source, analyses, gaps, trace=[] if trace else None, verbatim=verbatim)

    def as_typed(self, start: int, end: int, *, markup: bool) -> Word:
        """A word for these source words. Rules see markup as punctuation, and a noun as one."""
        source = self.analyses[start]
        upos, feats = "PUNCT" if markup else "X", MISSING
        if not markup and source.upos in ("NOUN", "PROPN"):
            upos, feats = source.upos, source.feats
        # Rules about the source must not take the label `a` for the conjunction.
        source = Analysis(source.form, source.form, upos, "", feats, source.deprel, source.glued)
        return Word(source, source.form, upos, feats, source.form, [start], start, end)

    def expand(self, option: Option, start: int, end: int, options: Sequence[Option]) -> list[Word]:
        """The words that `option` makes of the source words `start` to `end - 1`."""
        words = []
        unknown = option.origin in UNKNOWN_ORIGINS
        for lemma, upos, feats, form, offsets in option.targets:
            links = [start + offset for offset in offsets]
            source = self.analyses[links[0]]
            words.append(
                Word(source, lemma, upos, feats, form, links, start, end, unknown, options)
            )
            options = ()
        return words

    def log(self, stage: str, before: str, after: Sequence[object], why: str = "") -> None:
        if self.trace is not None:
            result = " ".join(map(str, after)) or "(nothing)"
            reason = f"  ({why})" if why else ""
            self.trace.append(f"{stage:<9} {before} -> {result}{reason}")


def replace_translation(draft: Draft, words: list[Word], first: Word, option: Option) -> None:
    """Put `option` in the place of the translation that begins with `first`."""
    at = words.index(first)
    stop = at + 1
    while stop < len(words) and words[stop].start == first.start:
        stop += 1
    words[at:stop] = draft.expand(option, first.start, first.end, first.options)
