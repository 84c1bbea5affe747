"""The tagger: UPOS, XPOS and features, chosen together so that they always agree."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from nlpkit.passage import Passage, sentences_of
from nlpkit.sentence import MISSING, Sentence
from nlpkit.storage import StoredModel, unpack_data
from nlpkit_parse._encoder import Featurizer, Floats
from nlpkit_parse._features import Tag, WordFeatures
from nlpkit_parse._labeller import UNITS, Labeller
from nlpkit_parse._languages import MultilingualComponent
from nlpkit_parse._migrations import upgraded
from nlpkit_parse.spelling import Spelling

__all__ = ["Tagger", "TaggerComponent"]


def form_featurizer(spelling: Spelling) -> Featurizer:
    return WordFeatures(spelling, affixes=5, ngrams=(3, 4))


class Tagger:
    """Picks for each word one of the (UPOS, XPOS, FEATS) combinations seen in training."""

    def __init__(self, stored: StoredModel, *, lang: str | None = None) -> None:
        spelling = Spelling(**stored.settings["spelling"])
        self._labeller = Labeller(upgraded(stored, UNITS), form_featurizer(spelling), lang)
        tags = unpack_data(stored.files["tags.bin"])
        self._tags: list[Tag] = [tuple(tags[index]) for index in self._labeller.label_ids]

    def predict(self, sentences: Sequence[Sequence[str]]) -> list[list[Tag]]:
        return [list(map(self._tags.__getitem__, ids)) for ids in self._labeller.best(sentences)]

    def tag(self, sentences: Sequence[Sentence]) -> None:
        """Fill `upos`, `xpos` and `feats` in place."""
        predicted = self.predict([sentence.forms for sentence in sentences])
        for sentence, tags in zip(sentences, predicted, strict=True):
            sentence.upos, sentence.xpos, sentence.feats = _columns(tags)

    def retag(self, sentences: Sequence[Sentence], *, trust: float = 3.0) -> None:
        """Bring tags from elsewhere, such as projected ones, into line with this tagger's.

        A candidate's log-odds gain `trust` for each part that it shares with the word's old tag.
        """
        parts = [_parts(tag) for tag in self._tags]

        @cache
        def bonus(old: Tag) -> Floats:
            given = _parts(old)
            return np.array([trust * len(given & own) for own in parts], dtype=np.float32)

        for index, scores in self._labeller.scores([sentence.forms for sentence in sentences]):
            sentence = sentences[index]
            old_tags = zip(sentence.upos, sentence.xpos, sentence.feats, strict=True)
            best = (scores + np.stack([bonus(tag) for tag in old_tags])).argmax(axis=1)
            sentence.upos, sentence.xpos, sentence.feats = _columns([self._tags[i] for i in best])


def _parts(tag: Tag) -> set[str]:
    return {tag[0], *tag[2].split("|")} - {MISSING}


def _columns(tags: Sequence[Tag]) -> tuple[list[str], list[str], list[str]]:
    upos, xpos, feats = zip(*tags, strict=True) if tags else ((), (), ())
    return [*upos], [*xpos], [*feats]


class TaggerComponent(MultilingualComponent[Tagger]):
    kind = "tagger"
    version = 2

    def build(self, stored: StoredModel) -> Tagger:
        return Tagger(stored, lang=self.lang)

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        self.model.tag(sentences_of(passages))
