"""What every kind of transfer makes of its input: tokens, translations and lemmas."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice

import regex

from nlpkit import InputError
from nlpkit.formats import fold
from nlpkit.progress import note
from nlpkit.sentence import MAX_SENTENCE_WORDS, MISSING, Sentence, space_after
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel
from nlpkit_align import AlignOptions, align
from nlpkit_parse.tokenizer import Tokenizer, TokenizerComponent
from nlpkit_parse.training import Source, train_lemmatizer, train_tokenizer
from nlpkit_transfer._lemmas import has_lemmas, induce_lemmatizer
from nlpkit_transfer._respelling import Respelling
from nlpkit_transfer._stages import Stages
from nlpkit_transfer._tokens import fitted, is_one_sentence, sentence_lines, with_multiwords
from nlpkit_transfer.options import RESPELLING, RULE, TransferData, TransferOptions
from nlpkit_transfer.synthetic import translate_treebank
from nlpkit_translate.statistical import StatisticalModel
from nlpkit_translate.translation import Translator

# The mark of made-up target sentences, which teach a model without being imitated.
_TRANSLATED = "translated"
# Most words of target text and of treebanks for the final tokenizer, and of each for respelling.
_TEXT_WORDS, _TREE_WORDS, _RESPELLING_WORDS = 40_000, 120_000, 200_000


def first_words(sentences: Iterable[Sentence], limit: int) -> list[Sentence]:
    """The first sentences, as many as have `limit` words in all."""
    taken = []
    for sentence in sentences:
        if (limit := limit - len(sentence)) < 0:
            break
        taken.append(sentence)
    return taken


def sentences_of(sources: Iterable[Source]) -> list[Sentence]:
    return [sentence for source in sources for sentence in source.sentences]


def as_words(sentence: Sentence) -> Sentence:
    """Rows that stand for parts of words are joined, since translation and raw text have words."""
    words = fold(sentence)
    if words is sentence:
        return sentence
    misc = [MISSING if space_after(item) else "SpaceAfter=No" for item in words.misc]
    return replace(words, misc=misc)


class Materials:
    """Each is made when first needed."""

    def __init__(self, data: TransferData, options: TransferOptions, stages: Stages) -> None:
        self._data, self._options, self._stages = data, options, stages
        self.lang, self.case = data.target_lang, Spelling.case_of(data.target_lang)
        self.source, related = (
            [replace(source, sentences=list(map(as_words, source.sentences))) for source in sources]
            for sources in (data.source, data.related)
        )
        self.treebanks = [*self.source, *related]
        # Only these columns of the target's annotation go any further.
        self.tagged = [
            as_words(replace(s, heads=[], deprels=[], deps=[], empty_nodes=[]))
            for s in data.tagged
            if len(s) <= MAX_SENTENCE_WORDS
        ]
        self._respellings: dict[str, Respelling] = {}
        if self.tagged and not any({*s.upos, *s.xpos} - {MISSING} for s in self.tagged):
            raise InputError(f"{self.tagged[0].place}: the tagged text has no UPOS or XPOS")
        if not any({*sentence.heads} - {None} for sentence in sentences_of(self.source)):
            raise InputError("the source treebank has no trees to transfer")

    @cached_property
    def annotated(self) -> list[Source]:
        """All that people have tagged, in either language."""
        return [*self.treebanks, *([Source(self.tagged, self.lang)] if self.tagged else [])]

    def as_target(self, sources: Sequence[Source]) -> list[Source]:
        return [replace(source, lang=self.lang) for source in sources]

    @cached_property
    def target_words(self) -> list[str]:
        """A sample of the target's words, which needs no tokenizer."""
        lines = (
            *(s.text for s in self.tagged),
            *(b for _, b in self._data.bitext),
            *self._data.raw,
        )
        words = (word for line in lines for word in regex.findall(r"[\p{L}\p{M}]+", line))
        return list(islice(words, _RESPELLING_WORDS))

    def _respelling(self, lang: str) -> Respelling:
        if lang not in self._respellings:
            own = sentences_of(source for source in self.treebanks if source.lang == lang)
            forms = (form for s in first_words(own, _RESPELLING_WORDS) for form in s.forms)
            self._respellings[lang] = Respelling(forms, self.target_words, lang, self.lang)
        return self._respellings[lang]

    def _respelt(self, source: Source) -> list[Sentence]:
        return list(map(self._respelling(source.lang).sentence, source.sentences))

    @cached_property
    def in_target_script(self) -> list[Source]:
        """The treebanks, respelt if they are in another script than the target."""
        return [
            replace(source, sentences=self._respelt(source))
            if self._respelling(source.lang).changes_script
            else source
            for source in self.treebanks
        ]

    @cached_property
    def _first_tokenizer(self) -> StoredModel:
        """It has learnt from what people annotated, and cuts the input."""
        if "tokenizer" in self._data.models:
            return self._data.models["tokenizer"]
        if self.tagged:
            return self._train_tokenizer("tokenizer", self.annotated)
        respelt = [source for source in self.in_target_script if source not in self.treebanks]
        return self._train_tokenizer("tokenizer", self.as_target([*self.treebanks, *respelt]))

    @cached_property
    def tokenizer(self) -> StoredModel:
        """Without tagged text, it learns from the treebanks and the target text as it was cut."""
        lines = [] if self.tagged else list(filter(is_one_sentence, self.text))
        if not (text := _spread(lines, _TEXT_WORDS)):
            return self._first_tokenizer
        shared = {self.case.lower(token.form) for sentence in text for token in sentence.multiwords}
        trees = _spread(sentences_of(self.in_target_script), _TREE_WORDS)
        parts = [with_multiwords(sentence, shared, self.case) for sentence in trees], text
        return self._train_tokenizer("target tokenizer", [Source(p, self.lang) for p in parts])

    def _train_tokenizer(self, name: str, sources: Sequence[Source]) -> StoredModel:
        options = self._options.networks.tokenizer
        return self._stages.model(
            name,
            [sources, options],
            lambda checkpoint: train_tokenizer(sources, (), options, checkpoint=checkpoint),
            of=TokenizerComponent,
        )

    def _cutter(self, lang: str) -> Tokenizer:
        known = lang in self._first_tokenizer.settings["langs"]
        return Tokenizer(self._first_tokenizer, lang=lang if known else None)

    def _target_sentences(self, lines: Iterable[str]) -> list[Sentence]:
        sentences = list(map(self._cutter(self.lang).sentence, lines))
        if self.tagged:
            return sentences
        return fitted(sentences, sentences_of(self.in_target_script), self.case)

    @cached_property
    def bitext(self) -> list[tuple[Sentence, Sentence]]:
        if not (lines := self._data.bitext):
            return []
        sources = map(self._cutter(self._data.source_lang).sentence, (line for line, _ in lines))
        pairs = zip(sources, self._target_sentences(line for _, line in lines), strict=True)
        kept = [pair for pair in pairs if all(0 < len(s) <= MAX_SENTENCE_WORDS for s in pair)]
        if not kept:
            raise InputError("the bitext has no pair with text on both sides")
        return kept

    @cached_property
    def _pairs(self) -> list[tuple[list[str], list[str]]]:
        return [(source.forms, target.forms) for source, target in self.bitext]

    def links(self) -> list[list[tuple[int, int]]]:
        """The word links of each pair of the bitext."""
        options = AlignOptions(source_lang=self._data.source_lang, target_lang=self.lang)
        return [list(links) for links in align(self._pairs, options)]

    @cached_property
    def _raw(self) -> list[Sentence]:
        """Raw target sentences that the tagged text does not hold already."""
        if not self._data.raw:
            return []
        known = {"".join(sentence.forms) for sentence in self.tagged}
        sentences = self._target_sentences(sentence_lines(self._data.raw, self._cutter(self.lang)))
        usable = (s for s in sentences if 0 < len(s) <= MAX_SENTENCE_WORDS)
        return [sentence for sentence in usable if "".join(sentence.forms) not in known]

    @cached_property
    def text(self) -> list[Sentence]:
        """All real target sentences, those with people's tags first."""
        return [*self.tagged, *(target for _, target in self.bitext), *self._raw]

    @cached_property
    def _statistical(self) -> StatisticalModel:
        text = [sentence.forms for sentence in (*self.tagged, *self._raw)]
        source_lang = self._data.source_lang
        stored = self._stages.model(
            "translation model",
            [self._pairs, text, source_lang, self.lang],
            lambda _: StatisticalModel.train(
                self._pairs, text, source_lang=source_lang, target_lang=self.lang
            ).to_stored(),
            of=StatisticalModel,
        )
        return StatisticalModel.from_stored(stored)

    def translated(self, source: Source, method: str) -> Source:
        """A treebank in the target language, with the tags and arcs that projection gives."""

        def build(translator: Translator) -> list[Sentence]:
            return [p.partial() for p in translate_treebank(source.sentences, translator)]

        if method == RESPELLING:
            sentences = [replace(sentence, lemmas=[]) for sentence in self._respelt(source)]
        elif method == RULE and self._data.rules:
            # Rule files change without notice, and translating by them is quick: no cache.
            sentences = build(self._data.rules)
        else:
            sentences = self._stages.treebank(
                f"{method} translation",
                [source, [self._pairs, self.tagged, self._data.raw, self._first_tokenizer]],
                lambda: build(self._statistical.translator(method)),
            )
        mended = self._respelling(source.lang).mended
        sentences = [replace(s, forms=list(map(mended, s.forms))) for s in sentences]
        return Source(sentences, self.lang, f"{_TRANSLATED} {source.mark}".strip())

    def lemmatizer(self, tagged_text: Callable[[], Sequence[Sentence]]) -> StoredModel | None:
        """From people's lemmas in the target language, or else from a treebank's and this text."""
        if "lemmatizer" in self._data.models:
            return self._data.models["lemmatizer"]
        if has_lemmas(self.tagged):
            return train_lemmatizer([Source(self.tagged, self.lang)])
        sources = [source for source in self.treebanks if has_lemmas(source.sentences)]
        if not sources:
            note("neither language has lemmas to learn from, so the pipeline gets no lemmatizer")
            return None
        own = [s for each in sources if each.lang == sources[0].lang for s in self._respelt(each)]
        return induce_lemmatizer(own, tagged_text(), self.lang)


def _spread(sentences: Sequence[Sentence], words: int) -> list[Sentence]:
    """Sentences from all through the text, with about so many words or fewer."""
    return list(sentences[:: 1 + sum(map(len, sentences)) // words])
