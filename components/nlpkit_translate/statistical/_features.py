"""The features of the log-linear model."""

from typing import NamedTuple


class Features(NamedTuple):
    """The values of one option or one translation; also the weights that go with them."""

    # The language model's log probability, and minus the number of source words jumped over.
    # These two depend on the neighbours, so they are 0 for an option.
    fluency: float = 0.0
    order: float = 0.0
    # Log probabilities of the target given the source and the reverse, whole and word by word.
    forward: float = 0.0
    backward: float = 0.0
    lexical_forward: float = 0.0
    lexical_backward: float = 0.0
    # The language model's log probability out of context. A negative weight stops a frequent word
    # from beating a rare one by its frequency alone.
    frequency: float = 0.0
    # Summed over links: the likeness of the spellings, and the log fit of the endings.
    likeness: float = 0.0
    endings: float = 0.0
    # The absolute log ratio of the two sides' numbers of letters.
    stretch: float = 0.0
    # Probabilities that an unseen translation is a cognate, or a form of a known translation.
    cognate: float = 0.0
    analogue: float = 0.0
    # Counts of words and phrases.
    words: float = 0.0
    phrases: float = 0.0
    guessed: float = 0.0
    seen_once: float = 0.0
    unattested: float = 0.0
    new_names: float = 0.0
    dropped: float = 0.0
    inserted: float = 0.0


# Tuning starts here and is drawn back here, and a bitext too small to tune on keeps these.
DEFAULT_WEIGHTS = Features(
    fluency=1.15,
    order=2.0,
    forward=1.1,
    backward=0.4,
    lexical_forward=0.4,
    lexical_backward=0.1,
    frequency=-0.3,
    likeness=1.3,
    endings=0.5,
    stretch=-0.8,
    analogue=0.4,
    words=1.5,
    guessed=0.3,
    seen_once=-1.0,
    unattested=-1.3,
    new_names=-2.2,
    dropped=-1.2,
    inserted=-0.5,
)
