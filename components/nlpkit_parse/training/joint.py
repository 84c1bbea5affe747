"""Trains a tagger and a parser together, on one encoder."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch import Tensor

from nlpkit import ModelError
from nlpkit.sentence import Sentence
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel, pack_arrays, pack_data
from nlpkit_parse._features import form_featurizer
from nlpkit_parse.encoders import ARRAYS, ROOT_FORM, WORDS, EncoderData
from nlpkit_parse.parser import ParserComponent
from nlpkit_parse.shared import SHARED, SharedEncoder
from nlpkit_parse.tagger import TaggerComponent
from nlpkit_parse.training._channels import Channel
from nlpkit_parse.training._labeller import LabelHead
from nlpkit_parse.training._loop import Head, fit
from nlpkit_parse.training._memory import explaining_memory
from nlpkit_parse.training._tree_head import (
    TreeHead,
    has_heads,
    head_widths,
    labels_of,
    tree_targets,
)
from nlpkit_parse.training._variants import with_typing_variants
from nlpkit_parse.training.networks import Example, Task, build_network, export_network
from nlpkit_parse.training.options import JointOptions, Source, languages
from nlpkit_parse.training.tagger import Tagset

__all__ = ["train_joint"]


class _Heads(Head):
    """The tagger reads the first `width` of the outputs and the parser the rest."""

    def __init__(self, tags: LabelHead, trees: TreeHead, width: int, word_dropout: float) -> None:
        super().__init__()
        self.tags, self.trees = tags, trees
        self._width, self._word_dropout = width, word_dropout

    def corrupt(
        self, batch: Sequence[Example], rng: np.random.Generator
    ) -> tuple[Sequence[Example], dict[str, Tensor]]:
        return batch, {WORDS: torch.rand(sum(map(len, batch))) < self._word_dropout}

    def loss(self, outputs: Tensor, batch: Sequence[Example]) -> Tensor:
        for_tags, for_trees = outputs.tensor_split([self._width], dim=2)
        return self.tags.loss(for_tags, batch) + self.trees.loss(for_trees, batch)

    def hits(self, outputs: Tensor, batch: Sequence[Example]) -> tuple[int, int]:
        """The mean of the two heads' scores."""
        for_tags, for_trees = outputs.tensor_split([self._width], dim=2)
        tags, positions = self.tags.hits(for_tags, batch)
        arcs, words = self.trees.hits(for_trees, batch)
        return tags + arcs, positions - len(batch) + words


def _earlier_encoder(start: Mapping[str, StoredModel], options: JointOptions) -> EncoderData | None:
    if not start:
        return None
    heads = [start[name] for name in ("tagger", "parser") if name in start]
    ids = {head.settings.get(SHARED, {}).get("id") for head in heads}
    if not {"encoder", "tagger"} <= start.keys() or ids != {start["encoder"].settings["id"]}:
        raise ModelError("start: expected an encoder with the tagger and parser trained on it")
    return EncoderData.from_files(start["encoder"].files)


@explaining_memory()
def train_joint(
    train: Sequence[Source],
    dev: Sequence[Source] = (),
    options: JointOptions | None = None,
    *,
    checkpoint: Path | None = None,
    start: Mapping[str, StoredModel] | None = None,
) -> dict[str, StoredModel]:
    """The models `encoder`, `tagger` and, if there are trees, `parser`. The parser reads no tags.

    A sentence teaches whatever annotation it has. With `start`, an earlier result,
    training goes on from there, and adds any new tags and labels.
    """
    options = options or JointOptions()
    torch.manual_seed(options.seed)
    start = start or {}
    earlier = _earlier_encoder(start, options)
    if earlier:
        options = replace(options, scorer_width=start["tagger"].settings[SHARED]["columns"][1])
    if "parser" in start and start["parser"].settings["several_roots"]:
        options = replace(options, several_roots=True)
    langs = languages(train, start.get("tagger"))
    spelling = Spelling.of(*langs)
    train = with_typing_variants(train, spelling)
    sentences = [sentence for source in train for sentence in source.sentences]
    tagset = Tagset(train, start.get("tagger"))
    labels = labels_of(filter(has_heads, sentences), start.get("parser"))
    forms = (form for sentence in sentences for form in [ROOT_FORM, *sentence.forms])
    channel = Channel(forms, form_featurizer(spelling), width=options.width, limit=options.features)
    answers: dict[tuple[int, ...], int] = {(): 0}

    def example(sentence: Sentence, tags: Sequence[tuple[int, ...]], source: Source) -> Example:
        targets = tree_targets(sentence, labels, options.several_roots)
        targets["answers"] = np.array([answers.setdefault(a, len(answers)) for a in [(), *tags]])
        inputs = {WORDS: channel.ids([ROOT_FORM, *sentence.forms])}
        return Example(inputs, targets, source.lang, source.mark)

    def examples(sources: Sequence[Source]) -> list[Example]:
        return [
            example(sentence, tags, source)
            for source in sources
            for sentence, tags in tagset.labelled(source)
            if any(tags) or has_heads(sentence)
        ]

    train_examples, dev_examples = examples(train), examples(dev)
    split = options.scorer_width
    width = split + sum(head_widths(options.scorer_width))
    task = Task({WORDS: channel}, train_examples, width, options, spelling, earlier)
    network = build_network(task)
    tags = LabelHead(split, tagset.parts(), list(answers))
    trees = TreeHead(list(labels), options.scorer_width, options.dropout / 2)
    if start:
        tags.start_from(tagset.known_vectors())
    if "parser" in start:
        trees.start_from(start["parser"])
    heads = _Heads(tags, trees, split, options.word_dropout)
    fit("tagger and parser", task, network, heads, dev_examples, checkpoint, options.words)

    files = export_network(network, options, {})
    identity = hashlib.sha256(
        b"".join(hashlib.sha256(f).digest() for f in files.values())
    ).hexdigest()
    common = {"langs": langs, "spelling": spelling.settings}
    models = {
        "encoder": StoredModel(
            SharedEncoder.kind, SharedEncoder.version, {**common, "id": identity}, files
        )
    }

    def add_head(
        of: type[TaggerComponent | ParserComponent],
        columns: list[int],
        settings: dict[str, Any],
        files: dict[str, bytes],
    ) -> None:
        settings = {**common, **settings, SHARED: {"id": identity, "columns": columns}}
        models[of.kind] = StoredModel(of.kind, of.version, settings, files)

    tag_files = {
        ARRAYS: pack_arrays(tagset.arrays() | tags.arrays()),
        "tags.bin": pack_data(tagset.tags),
    }
    add_head(TaggerComponent, [0, split], {}, tag_files)
    if "parser" in start or any(map(has_heads, sentences)):
        settings = {"lexicalized": True, "tags": "none", "several_roots": options.several_roots}
        tree_files = {ARRAYS: pack_arrays(trees.arrays(train_examples, langs))}
        add_head(ParserComponent, [split, width], settings | trees.settings(), tree_files)
    return models
