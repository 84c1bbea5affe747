"""Learns vectors for a channel's features from text that has no annotation.

A word, as the sum of its features, predicts the words on either side of it. Each position has its
own predictor, so the vectors tell of syntax more than of topic: a noun comes to show the gender of
the adjectives before it, and a verb the cases that follow it.
"""

from collections import Counter

import numpy as np
import torch
from torch import Tensor, nn

from nlpkit.progress import progress
from nlpkit.spelling import Spelling
from nlpkit_parse.encoders import Ints
from nlpkit_parse.training._channels import Channel, Text

_WIDTH = 64
_OFFSETS = (-2, -1, 1, 2)
# A neighbour is known as itself if it is among the commonest words, and otherwise by its ending.
_WORDS, _CLASSES, _ENDING = 200, 400, 2
_EDGE, _OTHER = 0, 1
# A word that is more common than this teaches no more.
_ENOUGH = 30
_EPOCHS, _BATCH, _LEARNING_RATE, _WEIGHT_DECAY = 6, 2000, 0.02, 0.05
# Each weight of the projection touches every word, so it must move more slowly than a table's.
_PROJECTION_GAIN = 0.1


def _neighbours(text: Text, spelling: Spelling) -> Ints:
    """As (word, offset): the class of the word at that distance."""
    lower = [[spelling.lower(form) for form in forms] for forms in text]
    counts = Counter(form for forms in lower for form in forms)
    common = {form for form, _ in counts.most_common(_WORDS)}
    names = {form: (form, True) if form in common else (form[-_ENDING:], False) for form in counts}
    totals = Counter(names[form] for forms in lower for form in forms)
    ids = {name: i for i, (name, _) in enumerate(totals.most_common(_CLASSES - 2), 2)}
    margin = [_EDGE] * max(_OFFSETS)
    row = margin.copy()
    for forms in lower:
        row += [ids.get(names[form], _OTHER) for form in forms] + margin
    classes = np.array(row)
    return classes.take(np.flatnonzero(classes != _EDGE)[:, None] + _OFFSETS)


def _learn(channel: Channel, spelling: Spelling, seed: int) -> Tensor:
    """One row for each of the channel's rows."""
    rng, generator = np.random.default_rng(seed), torch.Generator().manual_seed(seed)
    ids = channel.ids(form for forms in channel.text for form in forms)
    neighbours = torch.from_numpy(_neighbours(channel.text, spelling))
    chance = np.sqrt(_ENOUGH / np.bincount(ids)[ids])
    table = nn.Parameter(torch.zeros(len(channel.features) + 1, _WIDTH))
    weights = nn.Parameter(0.1 * torch.randn(len(_OFFSETS) * _CLASSES, _WIDTH, generator=generator))
    bias = nn.Parameter(torch.zeros(len(weights)))
    optimizer = torch.optim.AdamW([table, weights, bias], weight_decay=_WEIGHT_DECAY, fused=True)
    with progress("embeddings", total=_EPOCHS) as advance:
        for epoch in range(_EPOCHS):
            words = rng.permutation(np.flatnonzero(rng.random(len(ids)) < chance))
            for start in range(0, len(words), _BATCH):
                batch = words[start : start + _BATCH]
                vectors = channel.bags(ids[batch], rng).pool(table)
                scores = nn.functional.linear(vectors, weights, bias).view(-1, _CLASSES)
                loss = nn.functional.cross_entropy(scores, neighbours[batch].view(-1))
                torch.autograd.backward(loss)
                done = (epoch + start / len(words)) / _EPOCHS
                optimizer.param_groups[0]["lr"] = _LEARNING_RATE * (1 - done)
                optimizer.step()
                optimizer.zero_grad()
            advance(1)
    with torch.no_grad():
        return table / channel.bags(np.unique(ids)).pool(table).std(correction=0).clamp(min=1e-6)


class TextVectors(nn.Module):
    """Vectors learnt from the channel's text, and a map from them to its width.

    Only the map is trained further, so words outside the treebank stay comparable with those in it.
    """

    vectors: Tensor

    def __init__(self, channel: Channel, spelling: Spelling, seed: int) -> None:
        super().__init__()
        self.register_buffer("vectors", _learn(channel, spelling, seed))
        self.projection = nn.Parameter(0.1 * torch.randn(_WIDTH, channel.width))

    def forward(self, vectors: Tensor) -> Tensor:
        return vectors @ (self.projection * _PROJECTION_GAIN)
