"""Transfer through a pretrained encoder: a teacher, adapted to the target, and its student."""

import random
import shutil
from collections import Counter
from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from nlpkit import ConfigError, registry
from nlpkit.corpora import cache_folder
from nlpkit.files import hash_file
from nlpkit.progress import progress
from nlpkit.sentence import MISSING, Sentence
from nlpkit.storage import StoredModel
from nlpkit_parse.encoders import PRETRAINED, EncoderData
from nlpkit_parse.parser import Parser, ParserComponent
from nlpkit_parse.shared import SharedEncoder
from nlpkit_parse.tagger import Tagger, TaggerComponent
from nlpkit_parse.training import Source, train_joint, train_student
from nlpkit_pretrained import subwords_a_word
from nlpkit_transfer._materials import Materials, first_words, sentences_of
from nlpkit_transfer._result import Familiarity, TransferResult, share_with_head
from nlpkit_transfer._stages import Stages
from nlpkit_transfer.options import BITEXT, RESPELLING, RULE, TransferData, TransferOptions, within
from nlpkit_transfer.projection import project

__all__ = ["EncoderTransfer", "label"]

Models = dict[str, StoredModel]

_ORDER = ("tokenizer", "encoder", "tagger", "lemmatizer", "parser")
_TEACHER = {"encoder": SharedEncoder, "tagger": TaggerComponent, "parser": ParserComponent}
# Of the words that adaptation reads, so many are source trees, lest the teacher forget them.
_SOURCE_SHARE = 0.2
_ADAPTATION_RATE = 0.5
# Where there is no student, the teacher tags this much text for the lemmatizer alone.
_LEMMA_WORDS = 60_000
_COMMON_WORDS, _SAMPLE_WORDS = 100, 20_000
_SENTENCES_AT_ONCE = 100


class EncoderTransfer:
    """A transfer with the options of `TransferOptions.with_encoder`.

    Each stage is computed when first needed, and kept in `cache`. The source teacher, which serves
    every target, is kept in `teachers`: by default a folder in the user's cache.
    """

    def __init__(
        self,
        data: TransferData,
        options: TransferOptions,
        cache: Path,
        teachers: Path | None = None,
    ) -> None:
        if options.networks.joint is None:
            raise ConfigError("these options name no encoder; use TransferOptions.with_encoder")
        self._data, self._options, self._joint = data, options, options.networks.joint
        self._lang = data.target_lang
        self._stages = Stages(cache)
        self._shared = Stages(teachers or cache_folder() / "teachers", self._stages.timings)
        self._materials = Materials(data, options, self._stages)

    def run(self) -> TransferResult:
        """Every stage. With raw text the result is the student, and without any the teacher."""
        models = self.teacher | {"tokenizer": self._materials.tokenizer}
        if self._distils:
            models = self.student | {"tokenizer": models["tokenizer"]}
        if self.lemmatizer:
            models["lemmatizer"] = self.lemmatizer
        treebanks = {method: sentences_of(sources) for method, sources in self._synthetic.items()}
        coverage = {method: share_with_head(trees) for method, trees in treebanks.items()}
        if self._distils:
            treebanks["teacher"] = self._labelled
        ordered = {name: models[name] for name in _ORDER if name in models}
        return TransferResult(ordered, treebanks, coverage, self._stages.timings, self._familiarity)

    @cached_property
    def _distils(self) -> bool:
        return self._options.distil and any(map(str.strip, self._data.raw))

    @cached_property
    def _treebanks(self) -> list[Source]:
        """A source language's transliteration would garble the target, so such a one is renamed."""
        return [
            replace(source, lang=f"{source.lang}-as-written")
            if registry.language(source.lang).transliteration
            else source
            for source in self._materials.treebanks
        ]

    @cached_property
    def source_teacher(self) -> Models:
        """The encoder, tagger and parser that have seen the treebanks alone."""
        if self._data.teacher:
            return {name: self._data.teacher[name] for name in _TEACHER}
        sources, options = self._treebanks, self._joint
        local = sorted(path for path in Path(options.encoder).glob("[!.]*") if path.is_file())
        return self._shared.models(
            "source teacher",
            [sources, options, list(map(hash_file, local))],
            lambda checkpoint: train_joint(sources, (), options, checkpoint=checkpoint),
            of=_TEACHER,
        )

    @cached_property
    def _familiarity(self) -> Familiarity | None:
        encoder, words = self.source_teacher["encoder"], self._materials.target_words
        if not words or EncoderData.from_files(encoder.files).name != PRETRAINED:
            return None
        trees = first_words(sentences_of(self._materials.source), _SAMPLE_WORDS)
        counts = Counter(word for word in words if word == self._materials.case.lower(word))
        common = [word for word, count in counts.most_common(_COMMON_WORDS) if count > 1]
        return Familiarity(
            source=subwords_a_word(encoder, (form for tree in trees for form in tree.forms)),
            target=subwords_a_word(encoder, words[:_SAMPLE_WORDS]),
            common=subwords_a_word(encoder, common) if len(common) == _COMMON_WORDS else None,
        )

    @cached_property
    def _methods(self) -> list[str]:
        methods = [*self._options.methods] if self._data.bitext else []
        if not self._data.bitext and self._familiarity and self._familiarity.known is False:
            methods = [RESPELLING]
        return methods + [RULE] * bool(self._data.rules)

    @cached_property
    def _share(self) -> int:
        """The words of each method, and of tagged text, in adaptation."""
        parts = len(self._methods) + bool(self._materials.tagged)
        return round(self._options.adaptation_budget * (1 - _SOURCE_SHARE) / max(parts, 1))

    def _sample(self, sources: Sequence[Source], words: float, purpose: str) -> list[Source]:
        share = min(1, words / max(sum(map(len, sentences_of(sources))), 1))
        rng = random.Random(f"{self._joint.seed} {purpose}")
        return [
            replace(s, sentences=rng.sample(s.sentences, round(share * len(s.sentences))))
            for s in sources
        ]

    @cached_property
    def _synthetic(self) -> dict[str, list[Source]]:
        made = {}
        for method in self._methods if self._share else ():
            if method == BITEXT:
                made[method] = [Source(self._agreed_bitext(), self._lang)]
            else:
                sources = self._sample(self._materials.source, self._share, method)
                made[method] = [self._materials.translated(source, method) for source in sources]
        return made

    def _agreed_bitext(self) -> list[Sentence]:
        """The best-linked target sentences, with what the teacher and projection both say."""
        materials, teacher = self._materials, self.source_teacher

        def build() -> list[Sentence]:
            linked = zip(deepcopy(materials.bitext), materials.links(), strict=True)
            ranked = sorted(linked, key=lambda item: -_share_linked(*item))
            best = ranked[: len(first_words((pair[1] for pair, _ in ranked), self._share))]
            parsed = deepcopy([target for (_, target), _ in best])
            label(teacher, [*(source for (source, _), _ in best), *parsed], self._treebanks[0].lang)
            return [
                _agreed(own, project(source, target, links).partial())
                for own, ((source, target), links) in zip(parsed, best, strict=True)
            ]

        langs = [self._data.source_lang, self._lang]
        inputs = [materials.bitext, langs, _identity(teacher), self._share]
        return self._stages.treebank("bitext projection", inputs, build)

    @cached_property
    def teacher(self) -> Models:
        """The source teacher, trained further on whatever could be made in the target language."""
        start, budget = self.source_teacher, self._options.adaptation_budget
        sources = [source for sources in self._synthetic.values() for source in sources]
        if tagged := self._materials.tagged:
            # The target's tags are then to be people's, and not the source treebank's.
            sources = [replace(s, sentences=list(map(_untagged, s.sentences))) for s in sources]
            sources += self._sample([Source(tagged, self._lang)], self._share, "tagged")
        if not sentences_of(sources):
            return start
        sources += self._sample(self._treebanks, _SOURCE_SHARE * budget, "source")
        rate = _ADAPTATION_RATE * self._joint.learning_rate
        options = replace(self._joint, words=budget, learning_rate=rate)
        return self._stages.models(
            "adapted teacher",
            [sources, options, _identity(start)],
            lambda checkpoint: train_joint(
                sources, (), options, checkpoint=checkpoint, start=start
            ),
            of=_TEACHER,
        )

    @cached_property
    def _labelled(self) -> list[Sentence]:
        """Real target sentences as the teacher analyses them. People's tags stay."""
        words = self._options.self_training_words if self._distils else _LEMMA_WORDS
        text, teacher = first_words(self._materials.text, words), self.teacher

        def build() -> list[Sentence]:
            sentences = deepcopy(text)
            label(teacher, sentences, self._lang)
            for sentence, given in zip(sentences, self._materials.tagged, strict=False):
                sentence.upos, sentence.xpos, sentence.feats = given.upos, given.xpos, given.feats
            return sentences

        inputs = [text, self._lang, _identity(teacher)]
        return self._stages.treebank("labelling", inputs, build) if text else []

    @cached_property
    def lemmatizer(self) -> StoredModel | None:
        """None if neither the tagged text nor a treebank has lemmas."""
        return self._materials.lemmatizer(lambda: self._labelled)

    @cached_property
    def student(self) -> Models:
        """A small tagger and parser that learn from the teacher's sentences and the treebanks."""
        if not self._labelled:
            raise ConfigError("there is no target text to distil on; see self_training_words")
        labelled, trees = [Source(self._labelled, self._lang)], self._materials.in_target_script
        read, own, networks = [*labelled, *trees], self._options, self._options.networks
        options = replace(
            networks,
            tagger=within(own.tagger_budget, networks.tagger, read),
            parser=within(own.parser_budget, own.student or networks.parser, read),
            joint=None,
        )

        def build(checkpoint: Path) -> Models:
            folder = checkpoint.with_suffix(".checkpoints")
            models = train_student(labelled, trees, (), options, checkpoints=folder)
            shutil.rmtree(folder, ignore_errors=True)
            return models

        kinds = {name: _TEACHER[name] for name in ("tagger", "parser")}
        return self._stages.models("student", [read, options], build, of=kinds)


def _identity(teacher: Models) -> list[object]:
    """What stands for a teacher in a digest, without the bulk of its encoder."""
    return [teacher["encoder"].settings["id"], teacher["tagger"], teacher["parser"]]


def label(models: Mapping[str, StoredModel], sentences: Sequence[Sentence], lang: str) -> None:
    """Tag and parse in place by a teacher or a student, as `lang` if it has learnt that."""
    shared = SharedEncoder(models["encoder"]) if "encoder" in models else None
    known = lang if lang in models["tagger"].settings["langs"] else None
    tagger = Tagger(models["tagger"], lang=known, shared=shared)
    parser = Parser(models["parser"], lang=known, shared=shared)
    with progress("labelling", len(sentences)) as advance:
        for start in range(0, len(sentences), _SENTENCES_AT_ONCE):
            part = sentences[start : start + _SENTENCES_AT_ONCE]
            tagger.tag(part)
            parser.parse(part)
            advance(len(part))


def _share_linked(pair: tuple[Sentence, Sentence], links: Sequence[tuple[int, int]]) -> float:
    """The share of the longer side's words that are linked one to one."""
    left, right = Counter(i for i, _ in links), Counter(j for _, j in links)
    return sum(left[i] == right[j] == 1 for i, j in links) / max(map(len, pair))


def _agreed(own: Sentence, projected: Sentence) -> Sentence:
    """`own` without the tags and arcs that differ in `projected`."""
    for word in range(len(own)):
        if own.upos[word] != projected.upos[word]:
            own.upos[word] = own.xpos[word] = own.feats[word] = MISSING
        if own.heads[word] != projected.heads[word]:
            own.heads[word], own.deprels[word] = None, MISSING
        elif own.deprels[word] != projected.deprels[word]:
            own.deprels[word] = MISSING
    return own


def _untagged(sentence: Sentence) -> Sentence:
    return replace(sentence, upos=[], xpos=[], feats=[])
