"""The tagger: UPOS, XPOS and features, chosen together so that they always agree."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import starmap

import numpy as np

from nlpkit.passage import Passage, sentences_of
from nlpkit.sentence import MISSING, TAG_PROB, Sentence
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel, unpack_data
from nlpkit_parse._features import Tag, form_featurizer
from nlpkit_parse._labeller import Labeller
from nlpkit_parse._migrations import upgraded
from nlpkit_parse.confidence import Evidence, weigh
from nlpkit_parse.encoders import UNITS, Floats
from nlpkit_parse.shared import HeadComponent, SharedEncoder

__all__ = ["Tagger", "TaggerComponent"]


class Tagger:
    """Picks for each word one of the (UPOS, XPOS, FEATS) combinations seen in training.

    Those are its `tags`. `shared` is the encoder of a tagger that `train_joint` made.
    """

    def __init__(
        self, stored: StoredModel, *, lang: str | None = None, shared: SharedEncoder | None = None
    ) -> None:
        spelling = Spelling(**stored.settings["spelling"])
        self._labeller = Labeller(upgraded(stored, UNITS), form_featurizer(spelling), lang, shared)
        tags = unpack_data(stored.files["tags.bin"])
        self.tags: list[Tag] = [tuple(tags[index]) for index in self._labeller.label_ids]

    @property
    def labels(self) -> list[str]:
        """The XPOS tags, which are spaCy's `token.tag_`; in a model with none, the UPOS tags."""
        upos, xpos, _ = _columns(self.tags)
        return sorted({*xpos} - {MISSING} or {*upos})

    def scores(self, sentences: Sequence[Sentence]) -> Iterator[tuple[int, Floats]]:
        """The index of each non-empty sentence, in any order, with logits as (word, `tags`)."""
        return self._labeller.scores([sentence.forms for sentence in sentences])

    def set_annotations(
        self, sentences: Sequence[Sentence], scores: Iterable[tuple[int, Floats]]
    ) -> None:
        """Give each word its best tag by `scores`, which are as that method yields them."""
        for index, own in scores:
            sentence, best = sentences[index], [self.tags[i] for i in own.argmax(axis=1)]
            sentence.upos, sentence.xpos, sentence.feats = _columns(best)

    def evidence(self, sentences: Sequence[Sentence]) -> list[Evidence]:
        """How the model rates the tags that these non-empty sentences have."""
        places, found = {tag: place for place, tag in enumerate(self.tags)}, {}
        for index, scores in self.scores(sentences):
            sentence = sentences[index]
            tags = zip(sentence.upos, sentence.xpos, sentence.feats, strict=True)
            found[index] = weigh(scores, [places.get(tag, -1) for tag in tags])
        return [found[index] for index in range(len(sentences))]

    def predict(self, sentences: Sequence[Sequence[str]]) -> list[list[Tag]]:
        """The best tags of sentences that are given as their words."""
        return [list(map(self.tags.__getitem__, ids)) for ids in self._labeller.best(sentences)]

    def tag(self, sentences: Sequence[Sentence]) -> None:
        """Fill `upos`, `xpos` and `feats` in place."""
        predicted = self.predict([sentence.forms for sentence in sentences])
        for sentence, tags in zip(sentences, predicted, strict=True):
            sentence.upos, sentence.xpos, sentence.feats = _columns(tags)

    def retag(self, sentences: Sequence[Sentence], *, trust: float = 3.0) -> None:
        """Bring tags from elsewhere, such as projected ones, into line with this tagger's.

        A candidate's log-odds gain `trust` for each part that it shares with the word's old tag.
        """
        parts = [_parts(tag) for tag in self.tags]

        @cache
        def bonus(old: Tag) -> Floats:
            given = _parts(old)
            return np.array([trust * len(given & own) for own in parts], dtype=np.float32)

        def biased(index: int, scores: Floats) -> tuple[int, Floats]:
            sentence = sentences[index]
            old_tags = zip(sentence.upos, sentence.xpos, sentence.feats, strict=True)
            return index, scores + np.stack([bonus(tag) for tag in old_tags])

        self.set_annotations(sentences, starmap(biased, self.scores(sentences)))


def _parts(tag: Tag) -> set[str]:
    return {tag[0], *tag[2].split("|")} - {MISSING}


def _columns(tags: Sequence[Tag]) -> tuple[list[str], list[str], list[str]]:
    upos, xpos, feats = zip(*tags, strict=True) if tags else ((), (), ())
    return [*upos], [*xpos], [*feats]


class TaggerComponent(HeadComponent[Tagger]):
    """`nlpkit_tagger`: sets UPOS, XPOS and features."""

    kind = "tagger"
    version = 3

    def build(self, stored: StoredModel) -> Tagger:
        return Tagger(stored, lang=self.lang, shared=self.shared)

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        self.model.tag(sentences_of(passages))
        self.add_probabilities(passages)

    def evidence(self, sentences: Sequence[Sentence]) -> dict[str, list[Evidence]]:
        return {TAG_PROB: self.model.evidence(sentences)}
