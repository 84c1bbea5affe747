"""Shallow-transfer translation: a lexicon, rules and a generator, with word links kept."""

from nlpkit_translate.shallow._features import with_features
from nlpkit_translate.shallow.components import RuleTranslator
from nlpkit_translate.shallow.coverage import Coverage
from nlpkit_translate.shallow.induction import LinkedPair, induce_lexicon, vocabulary
from nlpkit_translate.shallow.lexicon import Entry, Term, format_entry, parse_lexicon
from nlpkit_translate.shallow.training import generator_model, lexicon_model, selector_model

__all__ = [
    "Coverage",
    "Entry",
    "LinkedPair",
    "RuleTranslator",
    "Term",
    "format_entry",
    "generator_model",
    "induce_lexicon",
    "lexicon_model",
    "parse_lexicon",
    "selector_model",
    "vocabulary",
    "with_features",
]
