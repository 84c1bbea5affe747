"""Trains the parser."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.functional import cross_entropy, dropout

from nlpkit.sentence import MISSING, Sentence
from nlpkit.storage import StoredModel
from nlpkit_parse._encoder import Floats, Ints, length_mask
from nlpkit_parse.parser import (
    DISTANCE_BUCKETS,
    TAGS,
    WORDS,
    ParserComponent,
    distance_buckets,
    featurizers,
    sentence_inputs,
)
from nlpkit_parse.spelling import Spelling
from nlpkit_parse.training._channels import Channel
from nlpkit_parse.training._export import as_array, export
from nlpkit_parse.training._loop import Model, fit
from nlpkit_parse.training._network import Example, Network
from nlpkit_parse.training._variants import with_typing_variants
from nlpkit_parse.training.options import ParserOptions, Source, languages

_UNKNOWN = -1
# The label of arcs in a treebank that has heads and no labels.
_DEFAULT_LABEL = "dep"


def _widths(options: ParserOptions) -> list[int]:
    """The encoder's outputs: for arcs, their distances, and their labels."""
    pair = [options.scorer_width] * 2
    return [*pair, DISTANCE_BUCKETS, *pair]


class _TagNoise:
    """Imitates a tagger's errors with the tags of other words that end alike.

    Most swaps keep the part of speech, as most errors do. This stands in for jack-knifing, which
    would train the tagger several times over.
    """

    def __init__(self, sentences: Sequence[Sentence], examples: Sequence[Example]) -> None:
        pools: dict[Hashable, list[int]] = defaultdict(list)
        keys = []
        for sentence, example in zip(sentences, examples, strict=True):
            words = zip(["", *sentence.forms], ["", *sentence.upos], strict=True)
            keys.append([(example.lang, form[-3:].lower(), upos) for form, upos in words])
            for key, tag in zip(keys[-1], example.inputs[TAGS].tolist(), strict=True):
                pools[key].append(tag)
                pools[key[:2]].append(tag)
        ids = {key: index for index, key in enumerate(pools)}
        self._sizes = np.array([len(pool) for pool in pools.values()], dtype=np.int64)
        self._starts = self._sizes.cumsum() - self._sizes
        self._tags = np.array([tag for pool in pools.values() for tag in pool])
        for example, row in zip(examples, keys, strict=True):
            example.targets["pools"] = np.array([(ids[key], ids[key[:2]]) for key in row])

    def __call__(self, example: Example, rate: float, rng: np.random.Generator) -> Example:
        chance, pick = rng.random((2, len(example)))
        pools = np.where(chance < rate / 5, *example.targets["pools"].T[::-1])
        drawn = self._tags[self._starts[pools] + (pick * self._sizes[pools]).astype(np.int64)]
        tags = np.where(chance < rate, drawn, example.inputs[TAGS])
        return replace(example, inputs={**example.inputs, TAGS: tags})


class _Parser(Model):
    def __init__(
        self, network: Network, labels: Sequence[str], noise: _TagNoise, options: ParserOptions
    ) -> None:
        super().__init__()
        self.network, self._noise, self._options = network, noise, options
        self.arc = nn.Linear(options.scorer_width, options.scorer_width)
        nn.init.zeros_(self.arc.weight)
        self.label = nn.Linear(options.scorer_width, len(labels))
        # As in the official scorer, the dev score ignores subtypes.
        main = [label.partition(":")[0] for label in labels]
        self._main_label = torch.tensor([*map(main.index, main), _UNKNOWN])

    def _scores(
        self, batch: Sequence[Example], rng: np.random.Generator | None
    ) -> tuple[Tensor, Tensor, Tensor, Tensor]:
        """For each word with a known head: arc scores, label scores, its head and its label."""
        lengths = np.array([len(example) for example in batch])
        present = torch.from_numpy(length_mask(lengths))
        hidden = {}
        if rng is not None:
            options = self._options
            batch = [self._noise(example, options.tag_noise, rng) for example in batch]
            wordless = (rng.random(len(batch)) < options.sentence_dropout).repeat(lengths)
            chance = rng.random(len(wordless))
            hidden[WORDS] = torch.from_numpy(wordless | (chance < options.word_dropout))
            if options.lexicalized:
                hidden[TAGS] = torch.from_numpy(~wordless & (chance > 1 - options.tag_noise / 2))
        outputs = self.network(batch, rng, hidden)
        outputs = outputs * self._dropout_mask(outputs)
        widths = _widths(self._options)
        dependent, head, distance, as_dependent, as_head = outputs.split(widths, dim=2)
        arcs = self.arc(dependent.relu()) @ head.relu().transpose(1, 2)
        length = outputs.shape[1]
        buckets = torch.from_numpy(distance_buckets(length)).expand(len(batch), -1, -1)
        arcs = arcs + distance.gather(2, buckets)
        arcs = arcs.masked_fill(~present[:, None, :] | torch.eye(length, dtype=torch.bool), -1e9)

        heads, labels = (
            torch.from_numpy(np.concatenate([example.targets[name] for example in batch]))
            for name in ("heads", "labels")
        )
        known = heads != _UNKNOWN
        rows, words = present.nonzero()[known].T
        heads, labels = heads[known], labels[known]
        pairs = as_dependent[rows, words] + as_head[rows, heads]
        return arcs[rows, words], self.label(pairs.relu()), heads, labels

    def _dropout_mask(self, outputs: Tensor) -> Tensor:
        """One mask a sentence, which spares the distance scores."""
        ones = outputs.new_ones(len(outputs), 1, outputs.shape[2])
        mask = dropout(ones, self._options.dropout / 2, self.training)
        start = 2 * self._options.scorer_width
        mask[..., start : start + DISTANCE_BUCKETS] = 1
        return mask

    def loss(self, batch: Sequence[Example], rng: np.random.Generator) -> Tensor:
        arcs, label_scores, heads, labels = self._scores(batch, rng)
        return cross_entropy(arcs, heads, reduction="sum") + cross_entropy(
            label_scores, labels, ignore_index=_UNKNOWN, reduction="sum", label_smoothing=0.05
        )

    def hits(self, batch: Sequence[Example]) -> tuple[int, int]:
        arcs, label_scores, heads, labels = self._scores(batch, None)
        labelled = self._main_label[label_scores.argmax(dim=1)] == self._main_label[labels]
        right = (arcs.argmax(dim=1) == heads) & (labelled | (labels == _UNKNOWN))
        return int(right.sum()), len(right)


def _with_heads(sources: Sequence[Source]) -> list[tuple[Sentence, Source]]:
    return [(s, source) for source in sources for s in source.sentences if {*s.heads} - {None}]


def _under_one_root(heads: Sequence[int | None]) -> list[int | None]:
    """Further roots become dependents of the root that has most dependents."""
    roots = [word for word, head in enumerate(heads, 1) if head == 0]
    main = max(roots, key=heads.count, default=0)
    return [main if head == 0 and word != main else head for word, head in enumerate(heads, 1)]


def _unseen_labels(examples: Sequence[Example], count: int) -> Floats:
    """As (is a root, label): 1 where training never gave such a word that label."""
    unseen = np.ones((2, count), dtype=np.float32)
    for example in examples:
        heads, labels = example.targets["heads"], example.targets["labels"]
        known = (heads != _UNKNOWN) & (labels != _UNKNOWN)
        unseen[(heads[known] == 0).astype(np.intp), labels[known]] = 0
    return unseen


def train_parser(
    train: Sequence[Source],
    dev: Sequence[Source] = (),
    options: ParserOptions | None = None,
    *,
    checkpoint: Path | None = None,
    text: Sequence[Sequence[str]] = (),
) -> StoredModel:
    """Trees may be partial: an unknown head or label teaches nothing. `text` is as the tagger's."""
    options = options or ParserOptions()
    torch.manual_seed(options.seed)
    langs = languages(train)
    spelling = Spelling.of(*langs)
    trees = _with_heads(with_typing_variants(train, spelling) if options.lexicalized else train)
    inputs = [sentence_inputs(sentence) for sentence, _ in trees]
    channels = {
        name: Channel(
            (key for keys in inputs for key in keys[name]),
            featurize,
            width=options.width if name == WORDS else options.tag_width,
            limit=options.features,
            text=text if name == WORDS else (),
        )
        for name, featurize in featurizers(spelling, langs, options.tags).items()
        if options.lexicalized or name != WORDS
    }
    labels = sorted({label for s, _ in trees for label in s.deprels} - {MISSING})
    labels = labels or [_DEFAULT_LABEL]
    label_ids = {label: index for index, label in enumerate(labels)}

    def example(sentence: Sentence, source: Source) -> Example:
        keys = sentence_inputs(sentence)
        heads = sentence.heads if options.several_roots else _under_one_root(sentence.heads)
        targets: dict[str, Ints] = {
            "heads": np.array([_UNKNOWN if h is None else h for h in [None, *heads]]),
            "labels": np.array([label_ids.get(d, _UNKNOWN) for d in [MISSING, *sentence.deprels]]),
        }
        ids = {name: channel.ids(keys[name]) for name, channel in channels.items()}
        return Example(ids, targets, source.lang, source.mark)

    examples = [example(*tree) for tree in trees]
    noise = _TagNoise([sentence for sentence, _ in trees], examples)
    network = Network(channels, examples, sum(_widths(options)), options)
    model = _Parser(network, labels, noise, options)
    fit("parser", model, examples, [example(*t) for t in _with_heads(dev)], options, checkpoint)

    arrays = {
        "arc": as_array(model.arc.weight.T),
        "arc_bias": as_array(model.arc.bias),
        "label": as_array(model.label.weight.T),
        "label_bias": as_array(model.label.bias),
        "unseen": _unseen_labels(examples, len(labels)),
    }
    for lang in langs:
        own = [example for example in examples if example.lang == lang]
        arrays[f"unseen.{lang}"] = _unseen_labels(own, len(labels))
    settings = {
        "langs": langs,
        "spelling": spelling.settings,
        "lexicalized": options.lexicalized,
        "tags": options.tags,
        "several_roots": options.several_roots,
        "labels": labels,
        "widths": _widths(options),
    }
    files = export(model.network, arrays)
    return StoredModel(ParserComponent.kind, ParserComponent.version, settings, files)
