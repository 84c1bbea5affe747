"""Links for particles that the other language expresses by inflection, or not at all.

Agreement between the directions leaves articles, prepositions and auxiliaries unlinked where
their meaning sits inside another word. People link them to the translation of the word that they
introduce. Such particles are found without a word list: they are frequent, and seldom end a phrase.
"""

from collections.abc import Collection, Sequence

import numpy as np

from nlpkit_align._lattice import Side
from nlpkit_align._links import Link

MIN_SHARE, MIN_COUNT = 0.002, 20
# How often a particle may stand before punctuation, as a share of the rate for all words.
MAX_ENDING_RATE = 0.25


def find_particles(side: Side) -> list[str]:
    is_word = np.array([name.isalpha() for name in side.types])[side.tokens]
    is_mark = np.array([not any(map(str.isalnum, name)) for name in side.types])[side.tokens]
    ends_phrase = np.roll(is_mark, -1)
    ends_phrase[side.bounds[1:] - 1] = True
    seen = np.bincount(side.tokens[is_word], minlength=len(side.types))
    ending = np.bincount(side.tokens[is_word & ends_phrase], minlength=len(side.types))
    frequent = seen >= max(MIN_COUNT, MIN_SHARE * seen.sum())
    leading = ending * seen.sum() < MAX_ENDING_RATE * ending.sum() * seen
    return sorted(side.types[at] for at in np.flatnonzero(frequent & leading))


def attach_particles(
    links: list[Link], words: Sequence[Sequence[str]], particles: Sequence[Collection[str]]
) -> list[Link]:
    """Add links for the unlinked `particles` among the `words` of the two sides."""
    flipped = [(j, i) for i, j in links]
    from_source = _attach(links, words[0], particles[0])
    from_target = _attach(flipped, words[1], particles[1])
    return sorted([*links, *from_source, *((i, j) for j, i in from_target)])


def _attach(links: list[Link], words: Sequence[str], particles: Collection[str]) -> list[Link]:
    first_link = dict(sorted(links, reverse=True))
    taken = {-1, *(j for _, j in links)}
    added = []
    for head, j in first_link.items():
        at = head - 1
        if at < 0 or at in first_link or words[at] not in particles or words[head] in particles:
            continue
        # An unlinked word before the translation may be the particle's own counterpart.
        if j - 1 not in taken:
            continue
        in_step = (at - 1, j - 1) in links or at == j == 0
        # Before a run of content words, the one that the particle belongs to is in doubt.
        in_run = (
            head + 1 in first_link
            and words[head + 1].isalpha()
            and words[head + 1] not in particles
        )
        if in_step or not in_run:
            added.append((at, j))
    return added
