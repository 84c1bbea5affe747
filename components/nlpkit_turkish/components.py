"""The pipeline components. A token stays a word throughout, and carries its IGs."""

from collections.abc import Callable, Sequence
from functools import partial

from spacy.tokens import Doc

from nlpkit.component import ModelComponent
from nlpkit.docs import Words
from nlpkit.sentence import Sentence
from nlpkit.storage import StoredModel
from nlpkit_parse.lemmatizer import LemmatizerComponent
from nlpkit_parse.parser import ParserComponent
from nlpkit_parse.segmenter import Segmenter
from nlpkit_parse.tagger import TaggerComponent
from nlpkit_turkish import neural
from nlpkit_turkish.docs import read_sentences, write_groups, write_links, write_tags
from nlpkit_turkish.groups import IG, groups_of, notes_of, set_groups
from nlpkit_turkish.unlexicalised import UnlexicalisedParser


def _apply(
    docs: Sequence[Doc],
    annotate: Callable[[Sequence[Sentence]], None],
    write: Callable[[Words, Sequence[Sentence]], None],
    *,
    tags: bool = True,
) -> None:
    views = [Words(doc) for doc in docs]
    by_doc = [read_sentences(words, tags=tags) for words in views]
    annotate([sentence for sentences in by_doc for sentence in sentences])
    for words, sentences in zip(views, by_doc, strict=True):
        write(words, sentences)


class IGSegmenter(ModelComponent[Segmenter]):
    """Cuts words into IGs. A sentence that came as IG rows, letters and all, keeps its cuts."""

    kind = Segmenter.kind
    version = Segmenter.version

    def build(self, stored: StoredModel) -> Segmenter:
        return Segmenter(stored)

    def annotate(self, docs: Sequence[Doc]) -> None:
        _apply(docs, self._cut, write_groups, tags=False)

    def _cut(self, sentences: Sequence[Sentence]) -> None:
        uncut = [sentence for sentence in sentences if not _is_cut(sentence)]
        pieces = iter(self.model.segment([form for sentence in uncut for form in sentence.forms]))
        for sentence in uncut:
            for index in range(len(sentence)):
                set_groups(sentence, index, [IG(piece) for piece in next(pieces)])


def _is_cut(sentence: Sentence) -> bool:
    given = [note.stems for note in notes_of(sentence) if note.stems is not None]
    return bool(given) and all(stem.form for stems in given for stem in stems)


class IGTagger(TaggerComponent):
    kind = "ig-tagger"

    def annotate(self, docs: Sequence[Doc]) -> None:
        _apply(docs, partial(neural.tag, self.model), write_tags, tags=False)


class IGLemmatizer(LemmatizerComponent):
    """A word's lemma is the root of its first IG."""

    def annotate(self, docs: Sequence[Doc]) -> None:
        for words in map(Words, docs):
            lemmas = []
            for sentence in read_sentences(words):
                rows = lemmatizer_rows(sentence)
                self.model.lemmatize([rows])
                lemmas += rows.lemmas
            words.set(lemmas=lemmas)


def lemmatizer_rows(sentence: Sentence) -> Sentence:
    """The first IG of each word."""
    firsts = [igs[0] for igs in groups_of(sentence)]
    return Sentence(
        [ig.form or form for ig, form in zip(firsts, sentence.forms, strict=True)],
        sentence.lemmas,
        [ig.pos for ig in firsts],
        [ig.tag for ig in firsts],
        [ig.feats for ig in firsts],
    )


class UnlexicalisedParserComponent(ModelComponent[UnlexicalisedParser]):
    kind = UnlexicalisedParser.kind
    version = UnlexicalisedParser.version

    def build(self, stored: StoredModel) -> UnlexicalisedParser:
        return UnlexicalisedParser.from_stored(stored)

    def annotate(self, docs: Sequence[Doc]) -> None:
        _apply(docs, self.model.parse, write_links)


class NeuralParserComponent(ModelComponent[neural.NeuralParser]):
    kind = neural.NeuralParser.kind
    version = ParserComponent.version

    def build(self, stored: StoredModel) -> neural.NeuralParser:
        return neural.NeuralParser(stored)

    def annotate(self, docs: Sequence[Doc]) -> None:
        _apply(docs, self.model.parse, write_links)
