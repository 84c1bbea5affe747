"""Trains the parser."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from nlpkit.sentence import Sentence
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel
from nlpkit_parse.encoders import TAGS, WORDS
from nlpkit_parse.parser import ParserComponent, featurizers, sentence_inputs
from nlpkit_parse.training._channels import Channel
from nlpkit_parse.training._loop import fit
from nlpkit_parse.training._tree_head import (
    TreeHead,
    has_heads,
    head_widths,
    labels_of,
    tree_targets,
)
from nlpkit_parse.training._variants import with_typing_variants
from nlpkit_parse.training.networks import (
    Example,
    Task,
    build_network,
    export_network,
    format_version,
    own_encoder,
)
from nlpkit_parse.training.options import ParserOptions, Source, languages

__all__ = ["train_parser"]


class _TagNoise:
    """Imitates a tagger's errors with the tags of other words that end alike.

    Most swaps keep the part of speech, as most errors do. This stands in for jack-knifing, which
    would train the tagger several times over.
    """

    def __init__(
        self, sentences: Sequence[Sentence], examples: Sequence[Example], spelling: Spelling
    ) -> None:
        pools: dict[Hashable, list[int]] = defaultdict(list)
        keys = []
        for sentence, example in zip(sentences, examples, strict=True):
            words = zip(["", *sentence.forms], ["", *sentence.upos], strict=True)
            keys.append([(example.lang, spelling.lower(form[-3:]), upos) for form, upos in words])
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


class _NoisyTreeHead(TreeHead):
    """Learns not to trust its tags and words too much."""

    def __init__(self, labels: Sequence[str], noise: _TagNoise, options: ParserOptions) -> None:
        super().__init__(labels, options.scorer_width, options.dropout / 2)
        self._noise, self._options = noise, options

    def corrupt(
        self, batch: Sequence[Example], rng: np.random.Generator
    ) -> tuple[Sequence[Example], dict[str, Tensor]]:
        options = self._options
        batch = [self._noise(example, options.tag_noise, rng) for example in batch]
        lengths = [len(example) for example in batch]
        wordless = (rng.random(len(batch)) < options.sentence_dropout).repeat(lengths)
        chance = rng.random(len(wordless))
        hidden = {WORDS: torch.from_numpy(wordless | (chance < options.word_dropout))}
        if options.lexicalized:
            hidden[TAGS] = torch.from_numpy(~wordless & (chance > 1 - options.tag_noise / 2))
        return batch, hidden


def _with_heads(sources: Sequence[Source]) -> list[tuple[Sentence, Source]]:
    return [(s, source) for source in sources for s in source.sentences if has_heads(s)]


def train_parser(
    train: Sequence[Source],
    dev: Sequence[Source] = (),
    options: ParserOptions | None = None,
    *,
    checkpoint: Path | None = None,
    text: Sequence[Sequence[str]] = (),
    start: StoredModel | None = None,
) -> StoredModel:
    """Trees may be partial: an unknown head or label teaches nothing.

    `text` and `start` are as the tagger's.
    """
    options = options or ParserOptions()
    earlier = own_encoder(start, ParserComponent.kind, WORDS) if start else None
    if start:
        reads = {name: start.settings[name] for name in ("lexicalized", "tags")}
        reads["several_roots"] = options.several_roots or bool(start.settings.get("several_roots"))
        options = replace(options, scorer_width=start.settings["widths"][0], **reads)
    torch.manual_seed(options.seed)
    langs = languages(train, start)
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
    labels = labels_of((sentence for sentence, _ in trees), start)

    def example(sentence: Sentence, source: Source) -> Example:
        keys = sentence_inputs(sentence)
        ids = {name: channel.ids(keys[name]) for name, channel in channels.items()}
        targets = tree_targets(sentence, labels, options.several_roots)
        return Example(ids, targets, source.lang, source.mark)

    examples = [example(*tree) for tree in trees]
    noise = _TagNoise([sentence for sentence, _ in trees], examples, spelling)
    task = Task(
        channels, examples, sum(head_widths(options.scorer_width)), options, spelling, earlier
    )
    network = build_network(task)
    head = _NoisyTreeHead(list(labels), noise, options)
    if start:
        head.start_from(start)
    fit("parser", task, network, head, [example(*t) for t in _with_heads(dev)], checkpoint)

    settings = {
        "langs": langs,
        "spelling": spelling.settings,
        "lexicalized": options.lexicalized,
        "tags": options.tags,
        "several_roots": options.several_roots,
        **head.settings(),
    }
    files = export_network(network, options, head.arrays(examples, langs))
    return StoredModel(ParserComponent.kind, format_version(options), settings, files)
