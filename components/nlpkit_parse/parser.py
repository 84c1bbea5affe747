"""The graph-based dependency parser (Dozat and Manning's biaffine scorer)."""

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, repeat
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from nlpkit import ConfigError, InputError
from nlpkit.passage import Passage, sentences_of
from nlpkit.sentence import DEPREL_PROB, HEAD_PROB, MISSING, Sentence
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel
from nlpkit_parse._features import ROOT_TAG, WordFeatures, tag_features
from nlpkit_parse._languages import choose_language
from nlpkit_parse._migrations import upgraded
from nlpkit_parse.confidence import Evidence, weigh
from nlpkit_parse.encoders import (
    ROOT_FORM,
    TAGS,
    WORDS,
    EncoderData,
    Featurizer,
    Floats,
    Inputs,
    Ints,
)
from nlpkit_parse.shared import HeadComponent, SharedEncoder, encoder_of
from nlpkit_parse.trees import best_trees

__all__ = ["Parser", "ParserComponent", "TreeScores", "parse_together"]

# Distances between these edges share a bucket.
_DISTANCE_EDGES = np.array([-20, -12, -8, -5, -3, -2, -1, 0, 1, 2, 3, 4, 6, 9, 13, 21])
DISTANCE_BUCKETS = len(_DISTANCE_EDGES) + 2
_FORBIDDEN = 1e4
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


class TreeScores(NamedTuple):
    """The logits of a batch of sentences, whose places in the input are `indices`.

    Position 0 is the root, and counts towards `lengths`; scores past a length mean nothing. `arcs`
    is (sentence, dependent, head). Given heads as (sentence, dependent), `labels` returns
    (sentence, dependent, label).
    """

    indices: list[int]
    lengths: Ints
    arcs: Floats
    labels: Callable[[Ints], Floats]


class Parser:
    """Scores every arc and returns the best tree with one root.

    `input_lang` names the language of the input's MSDs, if the parser did not learn from it.
    `shared` is the encoder of a parser that `train_joint` made, which reads no tags.
    """

    def __init__(
        self,
        stored: StoredModel,
        *,
        lang: str | None = None,
        input_lang: str | None = None,
        shared: SharedEncoder | None = None,
    ) -> None:
        stored = upgraded(stored, WORDS)
        settings = stored.settings
        self._lang = choose_language(stored, lang)
        langs = [input_lang or self._lang, *settings["langs"]]
        spelling = Spelling(**settings["spelling"])
        data = EncoderData.from_files(stored.files)
        reads = featurizers(spelling, langs, settings["tags"])
        self._encoder = encoder_of(stored, data, reads, shared)
        self._weights = data.arrays
        self._splits = np.cumsum(settings["widths"])[:-1]
        self._several_roots = bool(settings.get("several_roots"))
        self.reads_tags: bool = settings["tags"] != "none"
        self.labels: list[str] = settings["labels"]

    def parse(self, sentences: Sequence[Sentence], *, keep_heads: bool = False) -> None:
        """Fill `heads` and `deprels` in place, from forms and tags.

        With `keep_heads`, the heads and labels that a sentence already has constrain its tree.
        """
        self.set_annotations(sentences, self.scores(sentences), keep_heads=keep_heads)

    def scores(self, sentences: Sequence[Sentence]) -> Iterator[TreeScores]:
        """Batches that hold each non-empty sentence once. The sentences are not changed."""
        filled = [index for index, sentence in enumerate(sentences) if len(sentence)]
        inputs = [sentence_inputs(sentences[index]) for index in filled]
        for batch, lengths, outputs in self._encoder(inputs, self._lang, _BATCH_POSITIONS):
            dependent, head, distance, as_dependent, as_head = np.split(outputs, self._splits, 2)
            query = _project(np.maximum(dependent, 0), self._weights["arc"])
            query += self._weights["arc_bias"]
            arcs = query @ np.maximum(head, 0).swapaxes(1, 2)
            length = outputs.shape[1]
            arcs += distance[:, np.arange(length)[:, None], distance_buckets(length)]
            labels = partial(self._label_scores, as_dependent, as_head)
            yield TreeScores([filled[index] for index in batch], lengths, arcs, labels)

    def set_annotations(
        self,
        sentences: Sequence[Sentence],
        scores: Iterable[TreeScores],
        *,
        keep_heads: bool = False,
    ) -> None:
        """Give each scored sentence its best tree. `keep_heads` is as for `parse`."""
        for batch in scores:
            members = [sentences[index] for index in batch.indices]
            arcs = _favouring_given(batch.arcs, members) if keep_heads else batch.arcs
            heads = best_trees(arcs, batch.lengths, several_roots=self._several_roots)
            labels = batch.labels(heads).argmax(axis=2)
            for sentence, tree, ids in zip(members, heads.tolist(), labels.tolist(), strict=True):
                words = slice(1, len(sentence) + 1)
                deprels = list(map(self.labels.__getitem__, ids[words]))
                if keep_heads:
                    for word, given in enumerate(sentence.deprels):
                        if given != MISSING and sentence.heads[word] == tree[word + 1]:
                            deprels[word] = given
                sentence.heads, sentence.deprels = tree[words], deprels

    def evidence(self, sentences: Sequence[Sentence]) -> dict[str, list[Evidence]]:
        """How the model rates the heads and labels of these non-empty, parsed sentences."""
        places = {label: place for place, label in enumerate(self.labels)}
        of_heads, of_labels = {}, {}
        for batch in self.scores(sentences):
            heads = np.zeros(batch.arcs.shape[:2], dtype=np.int64)
            for row, index in zip(heads, batch.indices, strict=True):
                row[1 : len(sentences[index]) + 1] = sentences[index].heads
            for index, arcs, labels, own, length in zip(
                batch.indices, batch.arcs, batch.labels(heads), heads, batch.lengths, strict=True
            ):
                allowed = arcs[:length, :length] - _FORBIDDEN * np.eye(length, dtype=np.float32)
                chosen = [places.get(label, -1) for label in sentences[index].deprels]
                of_heads[index] = weigh(allowed[1:], own[1:length].tolist())
                # A label is scored for its head, and is seldom right where that is wrong.
                of_label = weigh(labels[1:length], chosen)
                of_labels[index] = np.hstack([of_label, of_heads[index][:, :-1]])
        return {
            item: [found[index] for index in range(len(sentences))]
            for item, found in ((HEAD_PROB, of_heads), (DEPREL_PROB, of_labels))
        }

    def _label_scores(self, as_dependent: Floats, as_head: Floats, heads: Ints) -> Floats:
        hidden = as_head[np.arange(len(heads))[:, None], heads]
        hidden += as_dependent
        scores = _project(np.maximum(hidden, 0, out=hidden), self._weights["label"])
        # A root takes only the labels that roots had in training, and likewise other words.
        unseen = self._weights.get(f"unseen.{self._lang}", self._weights["unseen"])
        scores += (self._weights["label_bias"] - _FORBIDDEN * unseen)[(heads == 0).astype(np.intp)]
        return scores


def _favouring_given(arcs: Floats, sentences: Sequence[Sentence]) -> Floats:
    arcs = arcs.copy()
    for row, sentence in zip(arcs, sentences, strict=True):
        for word, head in enumerate(sentence.heads, 1):
            if head is not None:
                row[word, head] += _FORBIDDEN
    return arcs


def _added(total: TreeScores, parts: Sequence[TreeScores], columns: list[int]) -> TreeScores:
    """`total` plus another parser's scores of the same sentences, however it batched them."""
    arcs = total.arcs.copy()
    for part in parts:
        length = part.arcs.shape[1]
        arcs[part.indices, :length, :length] += part.arcs

    def labels(heads: Ints) -> Floats:
        scores = total.labels(heads)
        for part in parts:
            own = (part.indices, slice(part.arcs.shape[1]))
            scores[own] += part.labels(heads[own])[..., columns]
        return scores

    return total._replace(arcs=arcs, labels=labels)


def parse_together(
    parsers: Sequence[Parser], sentences: Sequence[Sentence], *, keep_heads: bool = False
) -> None:
    """As `Parser.parse`, by the summed scores of an ensemble. The labels are its first member's."""
    first = parsers[0]
    if any({*first.labels} - {*parser.labels} for parser in parsers):
        raise ConfigError("each parser of an ensemble must have learnt the labels of the first")
    columns = [list(map(parser.labels.index, first.labels)) for parser in parsers[1:]]

    def summed(scores: TreeScores) -> TreeScores:
        members = [sentences[index] for index in scores.indices]
        for parser, own in zip(parsers[1:], columns, strict=True):
            scores = _added(scores, list(parser.scores(members)), own)
        return scores

    first.set_annotations(sentences, map(summed, first.scores(sentences)), keep_heads=keep_heads)


class ParserComponent(HeadComponent[Parser]):
    """`nlpkit_parser`: sets heads and their labels."""

    kind = "parser"
    version = 3

    def build(self, stored: StoredModel) -> Parser:
        return Parser(stored, lang=self.lang, input_lang=self._pipeline_lang, shared=self.shared)

    def annotate_passages(self, passages: Sequence[Passage]) -> None:
        for passage in filter(attrgetter("sentences"), passages if self.model.reads_tags else ()):
            if all({*s.upos, *s.xpos} == {MISSING} for s in passage.sentences):
                raise InputError(
                    f"the text that begins '{' '.join(passage.sentences[0].forms[:6])}' has no "
                    "tags, which the parser reads; put a tagger before it"
                )
        self.model.parse(sentences_of(passages))
        self.add_probabilities(passages)

    def evidence(self, sentences: Sequence[Sentence]) -> dict[str, list[Evidence]]:
        return self.model.evidence(sentences)
