"""The tagger: UPOS, XPOS and features, chosen together so that they always agree."""

from collections.abc import Sequence
from functools import partial

from spacy.tokens import Doc

from nlpkit.docs import Words
from nlpkit.sentence import Sentence
from nlpkit.storage import StoredModel, unpack_data
from nlpkit_parse._encoder import Featurizer
from nlpkit_parse._features import Tag, word_features
from nlpkit_parse._labeller import Labeller
from nlpkit_parse._languages import MultilingualComponent
from nlpkit_parse.spelling import Spelling

__all__ = ["Tagger", "TaggerComponent"]


def form_featurizer(spelling: Spelling) -> Featurizer:
    return partial(word_features, spelling=spelling, affixes=5, ngrams=(3, 4))


class Tagger:
    """Picks for each word one of the (UPOS, XPOS, FEATS) combinations seen in training."""

    def __init__(self, stored: StoredModel, *, lang: str | None = None) -> None:
        spelling = Spelling(**stored.settings["spelling"])
        self._labeller = Labeller(stored, form_featurizer(spelling), lang)
        tags = unpack_data(stored.files["tags.bin"])
        self._tags: list[Tag] = [tuple(tags[index]) for index in self._labeller.label_ids]

    def predict(self, sentences: Sequence[Sequence[str]]) -> list[list[Tag]]:
        tagged: list[list[Tag]] = [[] for _ in sentences]
        for index, scores in self._labeller.scores(sentences):
            tagged[index] = [self._tags[best] for best in scores.argmax(axis=1).tolist()]
        return tagged

    def tag(self, sentences: Sequence[Sentence]) -> None:
        """Fill `upos`, `xpos` and `feats` in place."""
        predicted = self.predict([sentence.forms for sentence in sentences])
        for sentence, tags in zip(sentences, predicted, strict=True):
            sentence.upos, sentence.xpos, sentence.feats = _columns(tags)


def _columns(tags: Sequence[Tag]) -> tuple[list[str], list[str], list[str]]:
    return [tag[0] for tag in tags], [tag[1] for tag in tags], [tag[2] for tag in tags]


class TaggerComponent(MultilingualComponent[Tagger]):
    kind = "tagger"
    version = 1

    def build(self, stored: StoredModel) -> Tagger:
        return Tagger(stored, lang=self.lang)

    def annotate(self, docs: Sequence[Doc]) -> None:
        views = [Words(doc) for doc in docs]
        for words in views:
            words.check_lengths()
        sentences = [forms for words in views for forms in words.by_sentence(words.forms)]
        predicted = iter(self.model.predict(sentences))
        for words in views:
            upos, xpos, feats = _columns([tag for _ in words.bounds for tag in next(predicted)])
            words.set(upos=upos, xpos=xpos, feats=feats)
