"""Model-written forms for the generators, where analogy with the tagged text is not enough."""

from collections.abc import Iterable

from corpora.recipes._dialogue.words import sentence_of, words_of
from corpora.recipes._inflection.declension import declined_words
from corpora.recipes._inflection.nouns import noun_forms
from corpora.recipes._inflection.verbs import principal_parts
from nlpkit.sentence import Sentence
from nlpkit_translate.shallow.lexemes import Lexemes

__all__ = ["written_forms"]


def written_forms(sentences: Iterable[Sentence], lang: str, lexemes: Lexemes) -> list[Sentence]:
    """Each form as a sentence of its own. `lexemes` gives the aspect that a lexicon asks for."""
    words = [word for sentence in sentences for word in words_of(sentence)]
    made = (*declined_words(words, lang), *noun_forms(lang), *principal_parts(lang, lexemes))
    return [sentence_of(word) for word in made]
