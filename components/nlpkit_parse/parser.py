"""The graph-based dependency parser (Dozat and Manning's biaffine scorer)."""

from collections.abc import Callable, Collection, Hashable, Iterator, Sequence
from functools import partial, reduce
from itertools import chain, repeat
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from nlpkit import ConfigError, InputError
from nlpkit.passage import Passage, sentences_of
from nlpkit.sentence import MISSING, Sentence
from nlpkit.storage import StoredModel
from nlpkit_parse._encoder import Encoder, Featurizer, Floats, Inputs, Ints
from nlpkit_parse._features import ROOT_FORM, ROOT_TAG, WordFeatures, tag_features
from nlpkit_parse._languages import MultilingualComponent, choose_language
from nlpkit_parse._migrations import upgraded
from nlpkit_parse.spelling import Spelling
from nlpkit_parse.trees import best_trees

__all__ = ["Parser", "ParserComponent", "parse_together"]

WORDS, TAGS = "words", "tags"
# Distances between these edges share a bucket.
_DISTANCE_EDGES = np.array([-20, -12, -8, -5, -3, -2, -1, 0, 1, 2, 3, 4, 6, 9, 13, 21])
DISTANCE_BUCKETS = len(_DISTANCE_EDGES) + 2
_FORBIDDEN = 1e4
# The members of an ensemble must form the same batches, whatever their widths.
_BATCH_POSITIONS = 630


def distance_buckets(length: int) -> Ints:
    """The bucket of each arc as (dependent, head). Arcs from the root have the last."""
    positions = np.arange(length)
    buckets = np.searchsorted(_DISTANCE_EDGES, positions - positions[:, None], side="right")
    buckets[:, 0] = DISTANCE_BUCKETS - 1
    return buckets


def featurizers(spelling: Spelling, langs: Sequence[str], tags: str) -> dict[str, Featurizer]:
    def of_tag(key: tuple[str, str, str, bool]) -> list[str]:
        features = tag_features(key[:3], langs, from_msd=key[3])
        if tags == "pos":
            return features[:1]
        return features + [f"{features[0]}&{f}" for f in features if f.startswith("Case=")]

    return {WORDS: WordFeatures(spelling, affixes=5), TAGS: of_tag}


class _TagKeys(Collection[Hashable]):
    """The keys of a sentence's tags. Made as they are read, one tuple serves for them all."""

    def __init__(self, sentence: Sentence) -> None:
        self._sentence = sentence

    def __iter__(self) -> Iterator[Hashable]:
        sentence = self._sentence
        from_msd = repeat(all(map(MISSING.__eq__, sentence.feats)))
        tags = zip(sentence.upos, sentence.xpos, sentence.feats, from_msd, strict=False)
        return chain([(*ROOT_TAG, False)], tags)

    def __len__(self) -> int:
        return len(self._sentence) + 1

    def __contains__(self, key: object) -> bool:
        return key in iter(self)


def sentence_inputs(sentence: Sentence) -> Inputs:
    return {WORDS: [ROOT_FORM, *sentence.forms], TAGS: _TagKeys(sentence)}


def _project(batch: Floats, weights: Floats) -> Floats:
    """One product for the whole batch; numpy would make one a sentence."""
    return (batch.reshape(-1, len(weights)) @ weights).reshape(*batch.shape[:2], -1)


class _Scores(NamedTuple):
    """A batch's arcs as (sentence, dependent, head), and its label scores once heads are chosen."""

    batch: list[int]
    lengths: Ints
    arcs: Floats
    labels: Callable[[Ints], Floats]


class Parser:
    """Scores every arc and returns the best tree with one root.

    `input_lang` names the language of the input's MSDs, if the parser did not learn from it.
    """

    def __init__(
        self, stored: StoredModel, *, lang: str | None = None, input_lang: str | None = None
    ) -> None:
        stored = upgraded(stored, WORDS)
        settings = stored.settings
        self._lang = choose_language(stored, lang)
        langs = [input_lang or self._lang, *settings["langs"]]
        spelling = Spelling(**settings["spelling"])
        self._encoder = Encoder(stored, featurizers(spelling, langs, settings["tags"]))
        self._weights = self._encoder.arrays
        self._splits = np.cumsum(settings["widths"])[:-1]
        self._several_roots = bool(settings.get("several_roots"))
        self.labels: list[str] = settings["labels"]

    def parse(self, sentences: Sequence[Sentence], *, keep_heads: bool = False) -> None:
        """Fill `heads` and `deprels` in place, from forms and tags.

        With `keep_heads`, the heads and labels that a sentence already has constrain its tree.
        """
        parse_together([self], sentences, keep_heads=keep_heads)

    def _score(self, inputs: Sequence[Inputs]) -> Iterator[_Scores]:
        for batch, lengths, outputs in self._encoder(inputs, self._lang, _BATCH_POSITIONS):
            dependent, head, distance, as_dependent, as_head = np.split(outputs, self._splits, 2)
            query = _project(np.maximum(dependent, 0), self._weights["arc"])
            query += self._weights["arc_bias"]
            arcs = query @ np.maximum(head, 0).swapaxes(1, 2)
            length = outputs.shape[1]
            arcs += distance[:, np.arange(length)[:, None], distance_buckets(length)]
            yield _Scores(batch, lengths, arcs, partial(self._label_scores, as_dependent, as_head))

    def _label_scores(self, as_dependent: Floats, as_head: Floats, heads: Ints) -> Floats:
        hidden = as_head[np.arange(len(heads))[:, None], heads]
        hidden += as_dependent
        scores = _project(np.maximum(hidden, 0, out=hidden), self._weights["label"])
        # A root takes only the labels that roots had in training, and likewise other words.
        unseen = self._weights.get(f"unseen.{self._lang}", self._weights["unseen"])
        scores += (self._weights["label_bias"] - _FORBIDDEN * unseen)[(heads == 0).astype(np.intp)]
        return scores


def parse_together(
    parsers: Sequence[Parser], sentences: Sequence[Sentence], *, keep_heads: bool = False
) -> None:
    """As `Parser.parse`, by the summed scores of an ensemble. The labels are its first member's."""
    first = parsers[0]
    if any({*first.labels} - {*parser.labels} for parser in parsers):
        raise ConfigError("each parser of an ensemble must have learnt the labels of the first")
    columns = [list(map(parser.labels.index, first.labels)) for parser in parsers[1:]]
    sentences = [sentence for sentence in sentences if len(sentence)]
    inputs = [sentence_inputs(sentence) for sentence in sentences]
    for scored in zip(*(parser._score(inputs) for parser in parsers), strict=True):
        members = [sentences[index] for index in scored[0].batch]
        arcs = reduce(np.add, (scores.arcs for scores in scored))
        if keep_heads:
            for row, sentence in zip(arcs, members, strict=True):
                for word, head in enumerate(sentence.heads, 1):
                    if head is not None:
                        row[word, head] += _FORBIDDEN
        heads = best_trees(arcs, scored[0].lengths, several_roots=first._several_roots)
        label_scores = scored[0].labels(heads)
        for scores, shared in zip(scored[1:], columns, strict=True):
            label_scores += scores.labels(heads)[..., shared]
        labels = label_scores.argmax(axis=2)
        for sentence, tree, ids in zip(members, heads.tolist(), labels.tolist(), strict=True):
            words = slice(1, len(sentence) + 1)
            deprels = list(map(first.labels.__getitem__, ids[words]))
            if keep_heads:
                for word, given in enumerate(sentence.deprels):
                    if given != MISSING and sentence.heads[word] == tree[word + 1]:
                        deprels[word] = given
            sentence.heads, sentence.deprels = tree[words], deprels


class ParserComponent(MultilingualComponent[Parser]):
    kind = "parser"
    version = 2

    def build(self, stored: StoredModel) -> Parser:
        return Parser(stored, lang=self.lang, input_lang=self._pipeline_lang)

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        for passage in filter(attrgetter("sentences"), passages):
            if all({*s.upos, *s.xpos} == {MISSING} for s in passage.sentences):
                raise InputError(
                    f"the text that begins '{' '.join(passage.sentences[0].forms[:6])}' has no "
                    "tags, which the parser reads; put a tagger before it"
                )
        self.model.parse(sentences_of(passages))
