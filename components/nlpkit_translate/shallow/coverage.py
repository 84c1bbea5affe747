"""How much of a text the lexicon knows."""

from collections import Counter
from dataclasses import dataclass, field

from spacy.tokens import Doc

from nlpkit.views import get_source
from nlpkit_translate.shallow._draft import lookup_key
from nlpkit_translate.shallow._lexical import is_word

__all__ = ["Coverage"]


@dataclass
class Coverage:
    """Counts source words, leaving out numbers and punctuation. `unknown` is by `lemma/UPOS`."""

    words: int = 0
    unknown: Counter[str] = field(default_factory=Counter)

    def add(self, translation: Doc) -> None:
        for source in get_source(translation):
            self.words += sum(bool(is_word(lookup_key(form))) for form in source.sentence.forms)
        self.unknown.update(translation._.unknown_words or ())

    @property
    def percent(self) -> float:
        return 100 * (1 - self.unknown.total() / self.words) if self.words else 100.0
