"""Stanza's label scorer in training, without the products that its loss never reads.

It scores every label for every pair of words, then keeps the gold arcs. Its inputs have passed
through a ReLU and dropout, so most of them are zero as well.
"""

from collections.abc import Callable
from functools import partial
from inspect import signature
from typing import Any

import torch
from torch import Tensor


class _SparseBilinear(torch.autograd.Function):
    """Row by row. The zeros of `left` get no gradient, as the ReLU before them would pass none."""

    @staticmethod
    def forward(ctx: Any, left: Tensor, right: Tensor, weight: Tensor) -> Tensor:
        scores = left.new_zeros(len(left), weight.shape[-1])
        units = []
        for unit, column in enumerate(left.T.contiguous()):
            if len(rows := column.nonzero().flatten()):
                values = column[rows].unsqueeze(1)
                mixed = right.index_select(0, rows) @ weight[unit]
                scores.index_add_(0, rows, values * mixed)
                units.append((unit, rows, values, mixed))
        ctx.kept = left, right, weight, units
        return scores

    @staticmethod
    def backward(ctx: Any, *gradients: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        left, right, weight, units = ctx.kept
        by_left, by_right, by_weight = map(torch.zeros_like, (left, right, weight))
        for unit, rows, values, mixed in units:
            by_scores = gradients[0].index_select(0, rows)
            by_left[rows, unit] = (by_scores * mixed).sum(1)
            by_mixed = by_scores * values
            by_weight[unit] = right.index_select(0, rows).T @ by_mixed
            by_right.index_add_(0, rows, by_mixed @ weight[unit].T)
        return by_left, by_right, by_weight


def _on_gold_arcs(layer: Any, heads: Tensor, words: Tensor, governors: Tensor) -> Tensor:
    """The gold arc's scores stand in for every arc of a word. The root comes first."""
    sentences, length, _ = words.shape
    chosen = governors[torch.arange(sentences).unsqueeze(1), torch.nn.functional.pad(heads, (1, 0))]
    bilinear: Any = _SparseBilinear.apply
    scores: Tensor = bilinear(words.flatten(0, 1), chosen.flatten(0, 1), layer.weight) + layer.bias
    return scores.view(sentences, length, 1, -1).expand(-1, -1, length, -1)


def labelling_gold_arcs_only(loss: Callable[..., Any]) -> Callable[..., Any]:
    """Wraps `GraphParser.loss`."""

    def quicker(parser: Any, *batch: Any) -> Any:
        if not hasattr(parser, "deprel"):  # with `use_arc_embedding`
            return loss(parser, *batch)
        layer = parser.deprel.scorer.W_bilin
        heads = signature(parser.forward).bind(*batch).arguments["head"]
        layer.forward = partial(_on_gold_arcs, layer, heads)
        try:
            return loss(parser, *batch)
        finally:
            del layer.forward

    return quicker
