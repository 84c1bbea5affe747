"""From a relative's treebank and some target text to a pipeline for the target language."""

from collections.abc import Sequence
from copy import deepcopy
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

from nlpkit import ConfigError
from nlpkit.sentence import Sentence
from nlpkit.storage import StoredModel
from nlpkit_parse.parser import Parser, ParserComponent, parse_together
from nlpkit_parse.tagger import Tagger, TaggerComponent
from nlpkit_parse.training import ParserOptions, Source, train_parser, train_tagger
from nlpkit_transfer._materials import Materials, first_words, sentences_of
from nlpkit_transfer._result import TransferResult, share_with_head
from nlpkit_transfer._stages import Stages
from nlpkit_transfer.options import BITEXT, RESPELLING, RULE, TransferData, TransferOptions, within
from nlpkit_transfer.synthetic import drop_unlikely_arcs, project_bitext

__all__ = ["Stages", "Transfer", "TransferResult"]


class Transfer:
    """A transfer by small networks. Each stage is made when first needed, and kept in `cache`."""

    def __init__(self, data: TransferData, options: TransferOptions, cache: Path) -> None:
        self._data, self._options, self._stages = data, options, Stages(cache)
        self._lang = data.target_lang
        self._materials = Materials(data, options, self._stages)
        self._treebanks, self._tagged = self._materials.treebanks, self._materials.tagged
        if not (data.bitext or self._materials.target_words):
            raise ConfigError(
                "there is nothing to learn the target language from; give a bitext, --raw text, "
                "--tagged text, or a pretrained --encoder"
            )

    def run(self) -> TransferResult:
        """Every stage."""
        models = {"tokenizer": self.tokenizer, "tagger": self.tagger}
        if self.lemmatizer:
            models["lemmatizer"] = self.lemmatizer
        models["parser"] = self.parser
        treebanks = {method: sentences_of(sources) for method, sources in self.synthetic.items()}
        coverage = {m: share_with_head(sentences_of(s)) for m, s in self._projected.items()}
        return TransferResult(models, treebanks, coverage, self._stages.timings)

    @property
    def tokenizer(self) -> StoredModel:
        """It follows the tagged text, or else the source's conventions fitted to the target."""
        return self._materials.tokenizer

    def projected(self, method: str) -> list[Source]:
        """The synthetic treebank of one method, with the tags that projection gives."""
        if method == BITEXT:
            return [Source(self._projected_bitext(), self._lang)]
        sources = self._treebanks if method == RESPELLING else self._materials.source
        return [self._materials.translated(source, method) for source in sources]

    @cached_property
    def delexicalized(self) -> StoredModel:
        """Direct transfer: a parser of the source treebanks that reads tags alone."""
        sources, budget = self._treebanks, self._options.teacher_budget
        return self._train_parser("delexicalised parser", sources, budget, lexicalized=False)

    def _projected_bitext(self) -> list[Sentence]:
        data, options, materials = self._data, self._options, self._materials
        tagger = data.models.get("tagger") or self._train_tagger("source tagger", materials.source)
        parser = self.delexicalized

        def build() -> list[Sentence]:
            sources, targets = zip(*deepcopy(materials.bitext), strict=True)
            Tagger(tagger, lang=data.source_lang).tag(sources)
            Parser(parser, input_lang=data.source_lang).parse(sources)
            links = materials.links()
            projections = project_bitext(sources, targets, links, min_coverage=options.min_coverage)
            return [projection.partial() for projection in projections]

        langs = [data.source_lang, self._lang]
        inputs = [materials.bitext, langs, tagger, parser, options.min_coverage]
        return self._stages.treebank("bitext projection", inputs, build)

    @cached_property
    def _projected(self) -> dict[str, list[Source]]:
        methods = self._options.methods if self._data.bitext else [RESPELLING]
        return {m: self.projected(m) for m in [*methods, *[RULE] * bool(self._data.rules)]}

    @cached_property
    def tagger(self) -> StoredModel:
        """It learns from tagged target text, or else from the synthetic treebanks."""
        if "tagger" in self._data.models:
            return self._data.models["tagger"]
        if self._tagged:
            return self._train_tagger("tagger", self._materials.annotated)
        projected = [source for sources in self._projected.values() for source in sources]
        fallback = self._materials.as_target(self._materials.source)
        return self._train_tagger("tagger", projected or fallback)

    @cached_property
    def _text(self) -> list[Sentence]:
        """Real target sentences with tags: people's, or else the tagger's."""
        text = deepcopy(first_words(self._materials.text, self._options.self_training_words))
        Tagger(self.tagger, lang=self._lang).tag(text[len(self._tagged) :])
        return text

    @cached_property
    def lemmatizer(self) -> StoredModel | None:
        """None if neither the tagged text nor a treebank has lemmas."""
        return self._materials.lemmatizer(lambda: self._text)

    @cached_property
    def synthetic(self) -> dict[str, list[Source]]:
        """The synthetic treebanks, with the target tagger's tags and with their gaps parsed."""
        treebanks = deepcopy(self._projected)
        tagger, parser = Tagger(self.tagger, lang=self._lang), self._reader(self.delexicalized)
        trees = sentences_of(self._materials.source)
        for source in (source for sources in treebanks.values() for source in sources):
            tagger.retag(source.sentences)
            drop_unlikely_arcs(source.sentences, trees)
            parser.parse(source.sentences, keep_heads=True)
        return treebanks

    @cached_property
    def _transferred(self) -> list[Source]:
        synthetic = [source for sources in self.synthetic.values() for source in sources]
        return [*self._treebanks, *synthetic]

    @cached_property
    def teachers(self) -> list[StoredModel]:
        """Parsers with and without words err differently, so together they beat either kind."""
        budget, seed = self._options.teacher_budget, self._options.networks.parser.seed
        lexicalized = [
            self._train_parser(f"teacher {number}", self._transferred, budget, seed=seed + number)
            for number in range(1, self._options.teachers + 1)
        ]
        return [*lexicalized, self.delexicalized]

    def _parsed_by_teachers(self) -> list[Sentence]:
        """Real target sentences, those with people's tags first, as the ensemble parses them."""
        if not self._options.teachers or not self._text:
            return []

        def build() -> list[Sentence]:
            sentences = deepcopy(self._text)
            parse_together([self._reader(teacher) for teacher in self.teachers], sentences)
            return sentences

        return self._stages.treebank("self-training", [self._text, self.teachers], build)

    def _reader(self, parser: StoredModel) -> Parser:
        known = self._lang in parser.settings["langs"]
        return Parser(parser, lang=self._lang if known else None, input_lang=self._lang)

    @cached_property
    def parser(self) -> StoredModel:
        """The teachers' student, or where there are none a parser of the synthetic treebanks."""
        parsed = self._parsed_by_teachers()
        real = [*self._treebanks, Source(parsed, self._lang)]
        sources = real if parsed else self._transferred
        return self._train_parser(
            "parser", sources, self._options.parser_budget, self._options.student
        )

    def _train_tagger(self, name: str, sources: Sequence[Source]) -> StoredModel:
        options = within(self._options.tagger_budget, self._options.networks.tagger, sources)
        return self._stages.model(
            name,
            [sources, options],
            lambda checkpoint: train_tagger(sources, (), options, checkpoint=checkpoint),
            of=TaggerComponent,
        )

    def _train_parser(
        self,
        name: str,
        sources: Sequence[Source],
        budget: int,
        options: ParserOptions | None = None,
        **changes: Any,
    ) -> StoredModel:
        options = within(budget, options or self._options.networks.parser, sources)
        options = replace(options, **changes)
        return self._stages.model(
            name,
            [sources, options],
            lambda checkpoint: train_parser(sources, (), options, checkpoint=checkpoint),
            of=ParserComponent,
        )
