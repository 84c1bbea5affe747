"""Builds the stored models of the transfer stages. None of them reads a head or a relation."""

from collections.abc import Iterable

from nlpkit.sentence import Sentence
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel, pack_data
from nlpkit_translate.cognates import CognateModel
from nlpkit_translate.ngram import NgramModel
from nlpkit_translate.shallow._lexical import INDUCED
from nlpkit_translate.shallow.components import GeneratorStage, LexiconStage, SelectorStage
from nlpkit_translate.shallow.generator import Generator
from nlpkit_translate.shallow.lexemes import Lexemes
from nlpkit_translate.shallow.lexicon import Entry, format_entry

__all__ = ["generator_model", "lexicon_model", "selector_model"]


def lexicon_model(
    entries: Iterable[Entry], cognates: CognateModel, target: Iterable[Sentence]
) -> StoredModel:
    """For `nlpkit_lexicon`. Tagged `target` text gives the genders and other lexical features."""
    files = {
        INDUCED: "".join(format_entry(entry) + "\n" for entry in entries).encode(),
        "lexemes": pack_data(Lexemes.train(target).to_data()),
        **cognates.to_files("cognates"),
    }
    return StoredModel(LexiconStage.kind, LexiconStage.version, files=files)


def selector_model(target: Iterable[Sentence], *, lang: str | None = None) -> StoredModel:
    """For `nlpkit_selector`: a bigram model of the lemmas of `target` text, which is in `lang`."""
    case = Spelling.case_of(lang)
    rows = ([case.lower(lemma) for lemma in sentence.lemmas] for sentence in target)
    files = NgramModel.train(rows, order=2, min_count=3).to_files("lemmas")
    return StoredModel(SelectorStage.kind, SelectorStage.version, {"case": case.settings}, files)


def generator_model(
    target: Iterable[Sentence], words: Iterable[str] = (), *, lang: str | None = None
) -> StoredModel:
    """For `nlpkit_generator`, from tagged `target` text in `lang` and further attested `words`."""
    files = {"paradigms": pack_data(Generator.train(target, words, lang=lang).to_data())}
    return StoredModel(GeneratorStage.kind, GeneratorStage.version, files=files)
