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
    fluency=0.6,
    order=1.2,
    forward=0.6,
    backward=0.2,
    lexical_forward=0.2,
    lexical_backward=0.2,
    frequency=-0.15,
    likeness=1.5,
    endings=0.2,
    words=1.5,
    seen_once=-0.3,
    unattested=-0.5,
    new_names=-2.0,
    dropped=-1.0,
    inserted=-0.3,
)
