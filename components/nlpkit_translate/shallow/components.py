"""The four stages of shallow transfer as components, and the same stages over Sentences."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import copy
from dataclasses import replace
from itertools import islice
from operator import add
from pathlib import Path
from typing import ClassVar

from spacy.language import Language

from nlpkit import ConfigError
from nlpkit.component import ModelStep
from nlpkit.files import read_text
from nlpkit.passage import Passage
from nlpkit.sentence import Sentence
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel, pack_data, unpack_data
from nlpkit_translate.cognates import CognateModel
from nlpkit_translate.ngram import NgramModel
from nlpkit_translate.shallow._documents import (
    Drafts,
    drafts_of,
    new_drafts,
    target_passage,
)
from nlpkit_translate.shallow._draft import Draft, Languages
from nlpkit_translate.shallow._lexical import INDUCED, LexicalTransfer
from nlpkit_translate.shallow._lines import TextFile
from nlpkit_translate.shallow._rule_syntax import read_rules
from nlpkit_translate.shallow._rules import RuleSet
from nlpkit_translate.shallow._selection import Selection
from nlpkit_translate.shallow._surface import Generation, to_translation
from nlpkit_translate.shallow.generator import Generator
from nlpkit_translate.shallow.lexemes import Lexemes
from nlpkit_translate.shallow.lexicon import parse_lexicon
from nlpkit_translate.translation import Translation

__all__ = ["GeneratorStage", "LexiconStage", "RuleTranslator", "SelectorStage", "StructureStage"]

_TEXTS = "texts"

Paths = str | list[str] | None
Revision = Callable[[Draft], None]


class _Stage(ModelStep[Revision]):
    """A stage has a model, text files or both. Once saved, it carries a copy of the files."""

    version: ClassVar[int] = 1
    needs_model: ClassVar[bool] = False
    # Batches of Docs gain nothing here, and drafts that die young spare the garbage collector.
    batch_tokens = 0

    def __init__(self, nlp: Language, name: str, model: str | None, *files: Paths) -> None:
        super().__init__(nlp, name, model=model)
        self._lang = nlp.lang or ""
        self._languages = Languages(nlp.lang)
        groups = ([paths] if isinstance(paths, str) else paths or [] for paths in files)
        self._paths = [str(path) for group in groups for path in group]

    @property
    def stored(self) -> StoredModel:
        if self._stored is None and self._folder is None and not self.needs_model:
            self._stored = StoredModel(self.kind, self.version)
        stored = super().stored
        saved = unpack_data(stored.files[_TEXTS]) if _TEXTS in stored.files else None
        if saved is None or list(saved) != self._paths:
            texts = {
                path: saved[path] if saved and path in saved else read_text(path, lang=self._lang)
                for path in self._paths
            }
            stored = self._stored = replace(
                stored, files={**stored.files, _TEXTS: pack_data(texts)}
            )
        return stored

    def _texts(self, stored: StoredModel) -> list[TextFile]:
        texts = unpack_data(stored.files[_TEXTS])
        names = [Path(path).name for path in texts]
        return [
            TextFile(name if names.count(name) == 1 else path, text)
            for name, (path, text) in zip(names, texts.items(), strict=True)
        ]

    def _rules(self, stored: StoredModel, stage: str) -> RuleSet:
        return read_rules(self._texts(stored), stage, self._languages)

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        revise = self.model
        for passage in passages:
            for draft in drafts_of(passage, self.name):
                revise(draft)


class LexiconStage(_Stage):
    """Lexical transfer. `user_lexicons` hide `lexicons`, which hide the model's induced entries."""

    kind = "transfer lexicon"

    def __init__(
        self,
        nlp: Language,
        name: str,
        *,
        model: str | None = None,
        lexicons: Paths = None,
        user_lexicons: Paths = None,
        cognates: bool = True,
        trace: bool = False,
    ) -> None:
        super().__init__(nlp, name, model, lexicons, user_lexicons)
        self._use_cognates, self._trace = cognates, trace

    def build(self, stored: StoredModel) -> Revision:
        files, lexemes, cognates = self._texts(stored), Lexemes({}, {}), None
        if INDUCED in stored.files:
            files.insert(0, TextFile(INDUCED, stored.files[INDUCED].decode()))
            lexemes = Lexemes.from_data(unpack_data(stored.files["lexemes"]))
            if self._use_cognates:
                cognates = CognateModel.from_files(stored.files, "cognates")
        layers = (parse_lexicon(text, name=name, source=self._lang) for name, text in files)
        return LexicalTransfer(layers, lexemes, cognates, self._languages)

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        for passage in passages:
            passage.set_layer(Drafts(new_drafts(passage, trace=self._trace)))
        super().annotate_passages(passages)


class SelectorStage(_Stage):
    """Lexical selection by `select` rules and, if there is a model, by the target's lemmas."""

    kind = "lexical selector"

    def __init__(
        self,
        nlp: Language,
        name: str,
        *,
        model: str | None = None,
        rules: Paths = None,
        user_rules: Paths = None,
    ) -> None:
        super().__init__(nlp, name, model, rules, user_rules)

    def build(self, stored: StoredModel) -> Revision:
        trained = stored.files.keys() != {_TEXTS}
        model = NgramModel.from_files(stored.files, "lemmas") if trained else None
        case = Spelling(**stored.settings.get("case", {}))
        return Selection(self._rules(stored, "select"), model, case)


class StructureStage(_Stage):
    """Structural transfer by `transfer` rules."""

    kind = "structural transfer"

    def __init__(
        self, nlp: Language, name: str, *, rules: Paths = None, user_rules: Paths = None
    ) -> None:
        super().__init__(nlp, name, None, rules, user_rules)

    def build(self, stored: StoredModel) -> Revision:
        return self._rules(stored, "transfer").apply


class GeneratorStage(_Stage):
    """Generation, `spell` rules and capitals. The translation takes the place of the text."""

    kind = "morphological generator"
    needs_model = True

    def __init__(
        self,
        nlp: Language,
        name: str,
        *,
        model: str | None = None,
        rules: Paths = None,
        user_rules: Paths = None,
        lang: str | None = None,
        mark_unknown: bool = False,
    ) -> None:
        super().__init__(nlp, name, model, rules, user_rules)
        self._mark_unknown = mark_unknown
        self._languages = Languages(nlp.lang, lang)
        # Only the generator is told the target language, and it is made last.
        for _, stage in nlp.components:
            if isinstance(stage, _Stage) and stage._languages.target is None:
                stage._languages = self._languages
                if Spelling.case_of(lang).settings != Spelling().settings:
                    stage._model = None  # spaCy's probing may have built it without these rules.

    def build(self, stored: StoredModel) -> Revision:
        generator = Generator(unpack_data(stored.files["paradigms"]))
        rules = self._rules(stored, "spell")
        return Generation(generator, rules, self._languages, mark_unknown=self._mark_unknown)

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        super().annotate_passages(passages)
        for passage in passages:
            drafts = drafts_of(passage, self.name)
            passage.become(target_passage(passage, drafts, self._languages.target))

    def translate_passages(self, passages: Sequence[Passage]) -> None:
        """Not for new code: leaves each Passage in the source language, with a `translation`."""
        for passage in passages:
            self.annotate_passages([target := copy(passage)])
            spaced = iter(map(add, target.written, target.gaps))
            passage.translation = [list(islice(spaced, len(each))) for each in target.sentences]


class RuleTranslator:
    """Runs a pipeline's transfer stages over Sentences that have their lemmas and tags already.

    `RuleTranslator(nlpkit.load(NAME, keep="tags"))` loads no tagger.
    """

    def __init__(self, nlp: Language) -> None:
        self._stages = [stage for _, stage in nlp.pipeline if isinstance(stage, _Stage)]
        kinds = [type(stage) for stage in self._stages]
        if kinds[:1] != [LexiconStage] or kinds[-1] is not GeneratorStage:
            raise ConfigError(
                "a rule translator needs a pipeline whose transfer stages begin with "
                "nlpkit_lexicon and end with nlpkit_generator"
            )

    def translate(self, sentences: Iterable[Sentence]) -> Iterator[Translation]:
        """One translation for each sentence, in order."""
        for sentence in sentences:
            draft = Draft.of(sentence)
            for stage in self._stages:
                stage.model(draft)
            yield to_translation(draft)
