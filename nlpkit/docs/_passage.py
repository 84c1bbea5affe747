"""Tokenised running text without a Doc, for batch runs that need none."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, Self

from nlpkit.docs._spacing import spacing_misc
from nlpkit.sentence import MISSING, Multiword, Sentence


@dataclass(slots=True)
class Passage:
    """`opening` is the whitespace before the first word, and `gaps` has that after each word.

    In `notes`, a component leaves its work for a later one. A `translation` has the target's
    sentences, and in them each word with the whitespace after it.
    """

    opening: str
    gaps: list[str]
    sentences: list[Sentence]
    notes: dict[str, Any] = field(default_factory=dict)
    translation: list[list[str]] | None = None

    @classmethod
    def of(
        cls,
        opening: str,
        tokens: list[str],
        gaps: list[str],
        sentence_starts: Sequence[int],
        multiwords: Mapping[int, Sequence[str]],
    ) -> Self:
        """Its sentences are those of the `tokenized_doc` with the same tokens, less comments."""
        if not tokens:
            return cls(opening, [], [])
        misc = list(map({gap: spacing_misc(gap) for gap in {*gaps}}.__getitem__, gaps))
        last = len(tokens) - 1
        for token in (0, last):
            after = gaps[token] or " " * (token == last)
            misc[token] = spacing_misc(after, "" if token else opening)
        bounds = list(pairwise([*sentence_starts, len(tokens)]))
        if not multiwords:
            return cls(opening, gaps, [Sentence(tokens[a:b], misc=misc[a:b]) for a, b in bounds])

        passage = cls(opening, [], [])
        for start, end in bounds:
            forms: list[str] = []
            own: list[str] = []
            ranges = []
            for token in range(start, end):
                words = multiwords.get(token, ())
                if 0 < len(words) <= len(tokens[token]):
                    stop = len(forms) + len(words)
                    ranges.append(Multiword(len(forms), stop, tokens[token], misc[token]))
                    own += [MISSING] * len(words)
                else:
                    words = [tokens[token]]
                    own.append(misc[token])
                forms += words
                passage.gaps += [""] * (len(words) - 1) + [gaps[token]]
            passage.sentences.append(Sentence(forms, misc=own, multiwords=ranges))
        return passage
