"""The pipeline components. A token stays a word throughout, and carries its IGs."""

from collections.abc import Sequence

from spacy.language import Language

import nlpkit_turkish.docs  # noqa: F401 (registers the extensions)
from nlpkit.component import ModelStep
from nlpkit.passage import Passage, sentences_of
from nlpkit.sentence import MISSING, TAG_PROB, Sentence
from nlpkit.storage import StoredModel
from nlpkit_parse.confidence import Confident, Evidence
from nlpkit_parse.lemmatizer import LemmatizerComponent
from nlpkit_parse.parser import ParserComponent
from nlpkit_parse.segmenter import Segmenter
from nlpkit_parse.tagger import TaggerComponent
from nlpkit_turkish import neural
from nlpkit_turkish.groups import Notes, Stem, misc_items, notes_of
from nlpkit_turkish.unlexicalised import UnlexicalisedParser

__all__ = [
    "IGLemmatizer",
    "IGSegmenter",
    "IGTagger",
    "NeuralParserComponent",
    "UnlexicalisedParserComponent",
    "lemmatizer_rows",
]


def _put_groups_first(passages: Sequence[Passage]) -> None:
    """The models leave their items at the end of MISC, and a pipeline's items open it."""
    for passage in passages:
        items = [misc_items(misc) for misc in passage.column("misc")]
        passage.set_misc("IGs", [groups for groups, _ in items])
        passage.set_misc("HeadIG", [head for _, head in items])


class IGSegmenter(ModelStep[Segmenter]):
    """Cuts words into IGs. A sentence that came as IG rows, letters and all, keeps its cuts."""

    kind = Segmenter.kind
    version = Segmenter.version

    def build(self, stored: StoredModel) -> Segmenter:
        return Segmenter(stored)

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        uncut = [sentence for sentence in sentences_of(passages) if not _is_cut(sentence)]
        segmented = iter(self.model.segment([form for each in uncut for form in each.forms]))
        for sentence in uncut:
            for word, (notes, pieces) in enumerate(
                zip(notes_of(sentence), segmented, strict=False)
            ):
                if len(pieces) > 1 or notes.stems:
                    stems = tuple(Stem(form, MISSING, MISSING, MISSING) for form in pieces[:-1])
                    sentence.misc[word] = Notes(stems or None, notes.head_ig, notes.rest).to_misc()
        _put_groups_first(passages)


def _is_cut(sentence: Sentence) -> bool:
    given = [note.stems for note in notes_of(sentence) if note.stems is not None]
    return bool(given) and all(stem.form for stems in given for stem in stems)


class IGTagger(TaggerComponent):
    """Tags every IG in the context of its sentence."""

    kind = "ig-tagger"

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        neural.tag(self.model, sentences_of(passages))
        _put_groups_first(passages)
        self.add_probabilities(passages)

    def evidence(self, sentences: Sequence[Sentence]) -> dict[str, list[Evidence]]:
        by_group = self.model.evidence(list(map(neural.tagger_rows, sentences)))
        return {TAG_PROB: neural.of_last_groups(by_group, sentences)}


class IGLemmatizer(LemmatizerComponent):
    """A word's lemma is the root of its first IG."""

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        for sentence in sentences_of(passages):
            rows = lemmatizer_rows(sentence)
            self.model.lemmatize([rows])
            sentence.lemmas = rows.lemmas


def lemmatizer_rows(sentence: Sentence) -> Sentence:
    """The first IG of each word."""
    rows = Sentence(sentence.forms, sentence.lemmas, sentence.upos, sentence.xpos, sentence.feats)
    rows = rows.copy()
    for word, notes in enumerate(notes_of(sentence)):
        if notes.stems:
            first = notes.stems[0]
            rows.forms[word] = first.form or rows.forms[word]
            rows.upos[word], rows.xpos[word], rows.feats[word] = first.pos, first.tag, first.feats
    return rows


class UnlexicalisedParserComponent(ModelStep[UnlexicalisedParser]):
    """Links each word to an IG of its head, from reduced tags alone."""

    kind = UnlexicalisedParser.kind
    version = UnlexicalisedParser.version

    def build(self, stored: StoredModel) -> UnlexicalisedParser:
        return UnlexicalisedParser.from_stored(stored)

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        self.model.parse(sentences_of(passages))
        _put_groups_first(passages)


class NeuralParserComponent(Confident[neural.NeuralParser]):
    """Links each word to an IG of its head, with the biaffine parser."""

    kind = neural.NeuralParser.kind
    version = ParserComponent.version

    def __init__(
        self, nlp: Language, name: str, *, model: str | None = None, confidence: bool = False
    ) -> None:
        super().__init__(nlp, name, model=model)
        self.set_confidence(nlp, confidence)

    def build(self, stored: StoredModel) -> neural.NeuralParser:
        return neural.NeuralParser(stored)

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        self.model.parse(sentences_of(passages))
        _put_groups_first(passages)
        self.add_probabilities(passages)

    def evidence(self, sentences: Sequence[Sentence]) -> dict[str, list[Evidence]]:
        return self.model.evidence(sentences)
