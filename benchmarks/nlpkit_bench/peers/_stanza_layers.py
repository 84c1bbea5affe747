"""The layers that Stanza trains, computed in ways that suit a CPU.

Torch's packed LSTM allocates a whole gradient at every time step, its bilinear layers copy more
than they multiply, and its dropout draws one number at a time. These give the same functions with
bfloat16 products where the processor has them, as our own training does.
"""

import ctypes
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from itertools import accumulate
from typing import Any

import torch
from torch import Tensor, nn
from torch.nn.utils.rnn import PackedSequence

from nlpkit_bench.peers._stanza_labels import labelling_gold_arcs_only

PRODUCTS = torch.bfloat16 if torch.cpu._is_avx512_bf16_supported() else torch.float32
_M_TRIM_THRESHOLD, _M_MMAP_MAX = -1, -4
_DRAWS = 1 << 16
_torch_lstm = nn.LSTM.forward


def linear(inputs: Tensor, weight: Tensor, bias: Tensor | None = None) -> Tensor:
    product = (inputs.to(PRODUCTS) @ weight.to(PRODUCTS).T).float()
    return product if bias is None else product.add_(bias)


def bilinear(left: Tensor, right: Tensor, weight: Tensor, bias: Tensor | None = None) -> Tensor:
    if len(weight) > left.shape[-1]:
        pairs = left.to(PRODUCTS).unsqueeze(-1) * right.to(PRODUCTS).unsqueeze(-2)
        return linear(pairs.flatten(-2), weight.flatten(1), bias)
    mixed = left.to(PRODUCTS) @ weight.to(PRODUCTS).transpose(0, 1).flatten(1)
    product = (torch.unflatten(mixed, -1, (len(weight), -1)) * right.unsqueeze(-2)).sum(-1)
    return product if bias is None else product + bias


def pairwise_bilinear(layer: Any, left: Tensor, right: Tensor) -> Tensor:
    sentences, words, _ = left.shape
    mixed = left.to(PRODUCTS) @ layer.weight.to(PRODUCTS).transpose(1, 2).flatten(1)
    scores = mixed.view(sentences, -1, right.shape[-1]) @ right.to(PRODUCTS).mT
    product: Tensor = scores.unflatten(1, (words, -1)).mT.float().contiguous() + layer.bias
    return product


def padded(packed: PackedSequence, batch_first: bool = False) -> tuple[Tensor, Tensor]:
    """`pad_packed_sequence` for sorted rows. Torch's copies a whole gradient at every step."""
    present = torch.arange(int(packed.batch_sizes[0])) < packed.batch_sizes.unsqueeze(1)
    steps = packed.data.new_zeros(*present.shape, *packed.data.shape[1:])
    steps[present] = packed.data
    return steps.transpose(0, int(batch_first)), present.sum(0)


def dropout(inputs: Tensor, p: float = 0.5, training: bool = True, inplace: bool = False) -> Tensor:
    if not training or not p:
        return inputs
    bits = torch.empty(inputs.numel() // 4 + 1, dtype=torch.int64).random_(-(2**63), None)
    draws = bits.view(torch.int16)[: inputs.numel()].view(inputs.shape)
    return inputs * (draws >= round((p - 0.5) * _DRAWS)).float().div_(1 - p)


class _Recurrence(torch.autograd.Function):
    """One direction of an LSTM over packed rows, which overwrites `gates`.

    `steps` are the rows of each step, in order.
    """

    @staticmethod
    def forward(
        ctx: Any, gates: Tensor, weight: Tensor, hidden: Tensor, cell: Tensor, steps: list[slice]
    ) -> tuple[Tensor, Tensor, Tensor]:
        gates, hidden, cell = gates.detach(), hidden.clone(), cell.clone()
        weight, width = weight.to(PRODUCTS), hidden.shape[1]
        outputs, cells_before, squashed = gates.new_empty(3, len(gates), width)
        hidden_before = outputs.new_empty(outputs.shape, dtype=PRODUCTS)
        for rows in steps:
            live, now = rows.stop - rows.start, gates[rows]
            hidden_before[rows], cells_before[rows] = hidden[:live], cell[:live]
            now += hidden_before[rows] @ weight.T
            enter, forget, new, leave = now.chunk(4, 1)
            new.tanh_()
            for gate in (enter, forget, leave):
                gate.sigmoid_()
            torch.tanh(cell[:live].mul_(forget).addcmul_(enter, new), out=squashed[rows])
            hidden[:live] = torch.mul(leave, squashed[rows], out=outputs[rows])
        ctx.kept = gates, weight, hidden_before, cells_before, squashed, steps
        return outputs.clone(), hidden, cell

    @staticmethod
    def backward(ctx: Any, *gradients: Tensor) -> tuple[Tensor | None, ...]:
        gates, weight, hidden_before, cells_before, squashed, steps = ctx.kept
        by_output, by_hidden, by_cell = (gradient.clone() for gradient in gradients)
        by_gates = torch.empty_like(gates)
        sigmoid, tanh = torch.ops.aten.sigmoid_backward, torch.ops.aten.tanh_backward
        for rows in reversed(steps):
            live = rows.stop - rows.start
            enter, forget, new, leave = gates[rows].chunk(4, 1)
            hidden = by_hidden[:live].add_(by_output[rows])
            cell = by_cell[:live].add_(tanh(hidden * leave, squashed[rows]))
            by_enter, by_forget, by_new, by_leave = by_gates[rows].chunk(4, 1)
            sigmoid(cell * new, enter, grad_input=by_enter)
            sigmoid(cell * cells_before[rows], forget, grad_input=by_forget)
            tanh(cell * enter, new, grad_input=by_new)
            sigmoid(hidden * squashed[rows], leave, grad_input=by_leave)
            by_hidden[:live] = by_gates[rows].to(PRODUCTS) @ weight
            cell *= forget
        by_weight = (by_gates.to(PRODUCTS).T @ hidden_before).float()
        return by_gates, by_weight, by_hidden, by_cell, None


def lstm(layer: Any, inputs: Any, initial: Sequence[Tensor] | None = None) -> Any:
    """`nn.LSTM.forward`, for the one layer over sorted, packed rows that Stanza stacks."""
    packed = isinstance(inputs, PackedSequence) and inputs.sorted_indices is None
    if not (packed and initial and layer.num_layers == 1 and layer.bias):
        return _torch_lstm(layer, inputs, initial)  # type: ignore[arg-type]
    sizes = inputs.batch_sizes.tolist()
    steps = [slice(end - size, end) for size, end in zip(sizes, accumulate(sizes), strict=True)]
    directions = []
    recur: Any = _Recurrence.apply
    for index, (entering, recurrent, *biases) in enumerate(layer.all_weights):
        gates = linear(inputs.data, entering, biases[0] + biases[1])
        states = (state[index] for state in initial)
        directions.append(recur(gates, recurrent, *states, steps[:: 1 - 2 * index]))
    outputs, hidden, cells = zip(*directions, strict=True)
    result = PackedSequence(torch.cat(outputs, 1), inputs.batch_sizes)
    return result, (torch.stack(hidden), torch.stack(cells))


def install() -> None:
    """For a process that does nothing but train Stanza."""
    from stanza.models.common import char_model
    from stanza.models.common.biaffine import PairwiseBilinear
    from stanza.models.depparse.model import GraphParser

    char_model.pad_packed_sequence = padded
    GraphParser.loss = labelling_gold_arcs_only(GraphParser.loss)
    vars(nn.functional).update(linear=linear, bilinear=bilinear, dropout=dropout)
    layers: Any = nn
    layers.LSTM.forward, PairwiseBilinear.forward = lstm, pairwise_bilinear
    vars(torch.optim)["Adam"] = partial(torch.optim.Adam, fused=True)
    # glibc hands large blocks back to the system, and every step would fault them in again.
    with suppress(OSError, AttributeError):
        libc = ctypes.CDLL("libc.so.6")
        libc.mallopt(_M_MMAP_MAX, 0)
        libc.mallopt(_M_TRIM_THRESHOLD, -1)
