"""From a relative's treebank and a bitext to a pipeline for the target language."""

from collections.abc import Iterable, Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from nlpkit import InputError
from nlpkit.sentence import MAX_SENTENCE_WORDS, MISSING, Sentence
from nlpkit.storage import StoredModel
from nlpkit_align import align
from nlpkit_parse.parser import Parser, ParserComponent, parse_together
from nlpkit_parse.tagger import Tagger, TaggerComponent
from nlpkit_parse.tokenizer import Tokenizer, TokenizerComponent
from nlpkit_parse.training import (
    ParserOptions,
    Source,
    train_lemmatizer,
    train_parser,
    train_tagger,
    train_tokenizer,
)
from nlpkit_transfer._stages import Stages, Timing
from nlpkit_transfer.options import BITEXT, RULE, TransferData, TransferOptions, within
from nlpkit_transfer.synthetic import drop_unlikely_arcs, project_bitext, translate_treebank
from nlpkit_translate.statistical import StatisticalModel
from nlpkit_translate.translation import Translator

__all__ = ["Transfer", "TransferResult"]

# The mark of made-up target sentences, which teach a model without being imitated.
_TRANSLATED = "translated"


@dataclass(frozen=True)
class TransferResult:
    """`models` are as `nlpkit.save` takes them. `treebanks` are the synthetic ones, by method."""

    models: dict[str, StoredModel]
    treebanks: dict[str, list[Sentence]]
    coverage: dict[str, float]
    timings: list[Timing]


def _share_with_head(sources: Sequence[Source]) -> float:
    heads = [head for source in sources for s in source.sentences for head in s.heads]
    return 1 - heads.count(None) / len(heads) if heads else 0.0


class Transfer:
    """The stages of one transfer. Each is computed when first needed, and cached in `cache`."""

    def __init__(self, data: TransferData, options: TransferOptions, cache: Path) -> None:
        self._data, self._options, self._stages = data, options, Stages(cache)
        self._lang = data.target_lang
        self._treebanks = [*data.source, *data.related]
        # Only these columns of the target's annotation go any further.
        self._tagged = [
            replace(s, heads=[], deprels=[], deps=[], empty_nodes=[])
            for s in data.tagged
            if len(s) <= MAX_SENTENCE_WORDS
        ]
        if self._tagged and not any({*s.upos, *s.xpos} - {MISSING} for s in self._tagged):
            raise InputError(f"{self._tagged[0].place}: the tagged text has no UPOS or XPOS")
        if not any({*s.heads} - {None} for source in data.source for s in source.sentences):
            raise InputError("the source treebank has no trees to transfer")

    def run(self) -> TransferResult:
        models = {"tokenizer": self.tokenizer, "tagger": self.tagger}
        if self.lemmatizer:
            models["lemmatizer"] = self.lemmatizer
        models["parser"] = self.parser
        treebanks = {
            method: [sentence for source in sources for sentence in source.sentences]
            for method, sources in self.synthetic.items()
        }
        coverage = {
            method: _share_with_head(sources) for method, sources in self._projected.items()
        }
        return TransferResult(models, treebanks, coverage, self._stages.timings)

    @cached_property
    def _annotated(self) -> list[Source]:
        """All that people have tagged, in either language."""
        target = [Source(self._tagged, self._lang)] if self._tagged else []
        return [*self._treebanks, *target]

    @cached_property
    def tokenizer(self) -> StoredModel:
        """Without tagged text, the target is taken to be tokenised as the source is."""
        if "tokenizer" in self._data.models:
            return self._data.models["tokenizer"]
        sources, options = self._annotated, self._options.networks.tokenizer
        if not self._tagged:
            sources = self._as_target(sources)
        return self._stages.model(
            "tokenizer",
            [sources, options],
            lambda checkpoint: train_tokenizer(sources, (), options, checkpoint=checkpoint),
            of=TokenizerComponent,
        )

    def _tokenize(self, lines: Iterable[str], lang: str) -> list[Sentence]:
        known = lang in self.tokenizer.settings["langs"]
        tokenizer = Tokenizer(self.tokenizer, lang=lang if known else None)
        return [tokenizer.sentence(line) for line in lines]

    @cached_property
    def _bitext(self) -> tuple[list[Sentence], list[Sentence]]:
        lines = self._data.bitext
        sources = self._tokenize((source for source, _ in lines), self._data.source_lang)
        targets = self._tokenize((target for _, target in lines), self._lang)
        pairs = zip(sources, targets, strict=True)
        kept = [pair for pair in pairs if all(0 < len(s) <= MAX_SENTENCE_WORDS for s in pair)]
        if not kept:
            raise InputError("the bitext has no pair with text on both sides")
        return [source for source, _ in kept], [target for _, target in kept]

    @cached_property
    def _pairs(self) -> list[tuple[list[str], list[str]]]:
        return [(source.forms, target.forms) for source, target in zip(*self._bitext, strict=True)]

    @cached_property
    def _raw(self) -> list[Sentence]:
        """Raw target sentences that the tagged text does not hold already."""
        known = {"".join(sentence.forms) for sentence in self._tagged}
        sentences = self._tokenize(self._data.raw, self._lang)
        usable = (s for s in sentences if 0 < len(s) <= MAX_SENTENCE_WORDS)
        return [sentence for sentence in usable if "".join(sentence.forms) not in known]

    @cached_property
    def _statistical(self) -> StatisticalModel:
        text = [sentence.forms for sentence in (*self._tagged, *self._raw)]
        source_lang = self._data.source_lang
        stored = self._stages.model(
            "translation model",
            [self._pairs, text, source_lang, self._lang],
            lambda _: StatisticalModel.train(
                self._pairs, text, source_lang=source_lang, target_lang=self._lang
            ).to_stored(),
            of=StatisticalModel,
        )
        return StatisticalModel.from_stored(stored)

    def projected(self, method: str) -> list[Source]:
        """The synthetic treebank of one method, with the tags that projection gives."""
        if method == BITEXT:
            return [Source(self._projected_bitext(), self._lang)]
        treebanks = []
        for source in self._data.source:
            marks = f"{_TRANSLATED} {source.mark}".strip()
            treebanks.append(Source(self._translated(source, method), self._lang, marks))
        return treebanks

    def _translated(self, source: Source, method: str) -> list[Sentence]:
        def build(translator: Translator) -> list[Sentence]:
            return [p.partial() for p in translate_treebank(source.sentences, translator)]

        if method == RULE and self._data.rules:
            # Rule files change without notice, and translating by them is quick: no cache.
            return build(self._data.rules)
        text = [self._pairs, self._tagged, self._data.raw, self.tokenizer]
        return self._stages.treebank(
            f"{method} translation",
            [source, text],
            lambda: build(self._statistical.translator(method)),
        )

    @cached_property
    def delexicalized(self) -> StoredModel:
        """Direct transfer: a parser of the source treebanks that reads tags alone."""
        sources, budget = self._treebanks, self._options.teacher_budget
        return self._train_parser("delexicalised parser", sources, budget, lexicalized=False)

    def _projected_bitext(self) -> list[Sentence]:
        data, options = self._data, self._options
        tagger = data.models.get("tagger") or self._train_tagger("source tagger", data.source)
        parser = self.delexicalized

        def build() -> list[Sentence]:
            sources, targets = deepcopy(self._bitext)
            Tagger(tagger, lang=data.source_lang).tag(sources)
            Parser(parser, input_lang=data.source_lang).parse(sources)
            links = align(self._pairs)
            projections = project_bitext(sources, targets, links, min_coverage=options.min_coverage)
            return [projection.partial() for projection in projections]

        inputs = [self._bitext, tagger, parser, options.min_coverage]
        return self._stages.treebank("bitext projection", inputs, build)

    @cached_property
    def _projected(self) -> dict[str, list[Source]]:
        methods = [*self._options.methods, *[RULE] * bool(self._data.rules)]
        return {method: self.projected(method) for method in methods}

    @cached_property
    def tagger(self) -> StoredModel:
        if "tagger" in self._data.models:
            return self._data.models["tagger"]
        if self._tagged:
            return self._train_tagger("tagger", self._annotated)
        projected = [source for sources in self._projected.values() for source in sources]
        return self._train_tagger("tagger", projected or self._as_target(self._data.source))

    def _as_target(self, sources: Sequence[Source]) -> list[Source]:
        return [replace(source, lang=self._lang) for source in sources]

    @cached_property
    def lemmatizer(self) -> StoredModel | None:
        """Lemmas are not projected, so only tagged text that has them gives a lemmatizer."""
        if "lemmatizer" in self._data.models:
            return self._data.models["lemmatizer"]
        if not any({*sentence.lemmas} - {MISSING} for sentence in self._tagged):
            return None
        return train_lemmatizer([Source(self._tagged, self._lang)])

    @cached_property
    def synthetic(self) -> dict[str, list[Source]]:
        """The synthetic treebanks, with the target tagger's tags and with their gaps parsed."""
        treebanks = deepcopy(self._projected)
        tagger, parser = Tagger(self.tagger, lang=self._lang), self._reader(self.delexicalized)
        trees = [sentence for source in self._data.source for sentence in source.sentences]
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
        text, words = [], 0
        for sentence in (*self._tagged, *self._bitext[1], *self._raw):
            words += len(sentence)
            if words > self._options.self_training_words:
                break
            text.append(sentence)
        if not text or not self._options.teachers:
            return []

        def build() -> list[Sentence]:
            sentences = deepcopy(text)
            Tagger(self.tagger, lang=self._lang).tag(sentences[len(self._tagged) :])
            parse_together([self._reader(teacher) for teacher in self.teachers], sentences)
            return sentences

        return self._stages.treebank("self-training", [text, self.tagger, self.teachers], build)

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
