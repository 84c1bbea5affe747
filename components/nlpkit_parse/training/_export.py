"""Writes a trained BiLSTM as an int8 ONNX graph.

onnxruntime quantises an LSTM's inputs and state by their range in the batch, which would make a
sentence's analysis depend on its neighbours. Two extra inputs and two extra units, which sit at
the ends of the range and feed nothing, pin that range.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
import onnx
import torch
from numpy.typing import NDArray
from onnx import TensorProto, helper, numpy_helper
from torch import Tensor, nn

from nlpkit_parse._bilstm import INPUT_RANGE, quantize
from nlpkit_parse.encoders import Floats

_PINS = 2
_DIRECTIONS = ("_l0", "_l0_reverse")
_SATURATED = 20.0
_MICROSOFT = "com.microsoft"

# The name of a value in the graph, or a constant.
_Value = str | NDArray[Any]


def as_array(tensor: Tensor) -> Floats:
    return np.array(tensor.detach().cpu().numpy(), dtype=np.float32, order="C")


class _Graph:
    def __init__(self) -> None:
        self.nodes: list[onnx.NodeProto] = []
        self.constants: list[TensorProto] = []

    def add(self, op: str, *inputs: _Value, **attributes: Any) -> str:
        names = []
        for value in inputs:
            if isinstance(value, str):
                names.append(value)
            else:
                names.append(f"constant{len(self.constants)}")
                self.constants.append(numpy_helper.from_array(value, names[-1]))
        output = f"value{len(self.nodes)}"
        self.nodes.append(helper.make_node(op, names, [output], **attributes))
        return output

    def product(
        self, states: str, limit: float, weights: _Value, scales: _Value, bias: _Value
    ) -> str:
        """An int8 layer whose inputs have a fixed range, whatever the batch."""
        step, middle = _floats(limit / 127), np.array(128, dtype=np.uint8)
        return self.add(
            "MatMulIntegerToFloat",
            *(self.add("QuantizeLinear", states, step, middle), weights, step, scales),
            *(middle, "", bias),
            domain=_MICROSOFT,
        )

    def to_bytes(
        self, name: str, inputs: Mapping[str, tuple[int, list[str]]], output: str
    ) -> bytes:
        signature = [helper.make_tensor_value_info(key, *kind) for key, kind in inputs.items()]
        result = [helper.make_tensor_value_info(output, TensorProto.FLOAT, None)]
        model = helper.make_model(
            helper.make_graph(self.nodes, name, signature, result, self.constants),
            opset_imports=[helper.make_opsetid("", 17), helper.make_opsetid(_MICROSOFT, 1)],
            ir_version=8,
        )
        return bytes(model.SerializeToString())


def _floats(value: Any) -> Floats:
    return np.array(value, dtype=np.float32)


def _pad_inputs(weights: Floats, groups: int) -> Floats:
    """Zero rows for the pins, which end each of the `groups` parts of the input."""
    parts = weights.reshape(groups, -1, weights.shape[-1])
    return np.pad(parts, [(0, 0), (0, _PINS), (0, 0)]).reshape(-1, weights.shape[-1])


def _gates(lstm: nn.LSTM, name: str) -> Floats:
    """A parameter as (direction, ..., gate and unit), in ONNX's gate order and with the pins."""
    both = np.stack([as_array(getattr(lstm, name + end)).T for end in _DIRECTIONS])
    gates = both.reshape(*both.shape[:-1], 4, -1)[..., [0, 3, 1, 2], :]
    padded = np.pad(gates, [(0, 0)] * (gates.ndim - 1) + [(0, _PINS)])
    return padded.reshape(*both.shape[:-1], -1)


def _add_lstm(graph: _Graph, states: str, cell: str, lstm: nn.LSTM, input_groups: int) -> str:
    inputs = np.stack([_pad_inputs(w, input_groups) for w in _gates(lstm, "weight_ih")])
    recurrent = np.stack([_pad_inputs(w, 1) for w in _gates(lstm, "weight_hh")])
    bias = _gates(lstm, "bias_ih") + _gates(lstm, "bias_hh")
    # The pins take no input, show their cell and never forget it.
    bias.reshape(2, 4, -1)[:, :3, -_PINS:] = _floats([[-1], [1], [1]]) * _SATURATED
    (inputs_q, inputs_scale), (recurrent_q, recurrent_scale) = map(quantize, (inputs, recurrent))
    zeros = np.zeros(inputs_scale.shape, dtype=np.int8)
    states = graph.add(
        "DynamicQuantizeLSTM",
        *(states, inputs_q, recurrent_q, np.hstack([bias, np.zeros_like(bias)])),
        *("lengths", "", cell, "", inputs_scale, zeros, recurrent_scale, zeros),
        domain=_MICROSOFT,
        direction="bidirectional",
        hidden_size=lstm.hidden_size + _PINS,
    )
    states = graph.add("Transpose", states, perm=[0, 2, 1, 3])
    return graph.add("Reshape", states, np.array([0, 0, -1]))


def encoder_graph(lstms: nn.ModuleList, output: nn.Linear) -> bytes:
    graph = _Graph()
    states = graph.add("Clip", "inputs", _floats(-INPUT_RANGE), _floats(INPUT_RANGE))
    for pin in (INPUT_RANGE, -INPUT_RANGE):
        states = graph.add("Pad", states, np.array([0, 0, 0, 0, 0, 1]), _floats(pin))
    shape = graph.add("Concat", np.array([2]), graph.add("Shape", "lengths"), np.array([1]), axis=0)
    first_cell = _floats([0] * (output.in_features // 2) + [_SATURATED, -_SATURATED])
    cell = graph.add("Expand", first_cell, shape)
    for layer, lstm in enumerate(lstms):
        assert isinstance(lstm, nn.LSTM)
        states = _add_lstm(graph, states, cell, lstm, input_groups=2 if layer else 1)

    weights, scales = quantize(_pad_inputs(as_array(output.weight).T, 2))
    outputs = graph.product(states, 1.0, weights, scales, as_array(output.bias))
    signature = {
        "inputs": (TensorProto.FLOAT, ["position", "sequence", "in"]),
        "lengths": (TensorProto.INT32, ["sequence"]),
    }
    return graph.to_bytes("encoder", signature, outputs)


@torch.no_grad()
def load_graph(content: bytes, lstms: nn.ModuleList, output: nn.Linear) -> None:
    """The reverse of `encoder_graph`: the weights become those that the graph computes with."""
    graph = onnx.load_from_string(content).graph
    constants = {
        tensor.name: numpy_helper.to_array(tensor)
        for tensor in graph.initializer
        if tensor.data_location != tensor.EXTERNAL
    }
    *layers, last = (
        [constants.get(name) for name in node.input] for node in graph.node if node.domain
    )

    def unpinned(weights: Any, scales: Any, groups: int) -> Any:
        parts = (weights * scales).reshape(groups, -1, weights.shape[-1])
        return parts[:, :-_PINS].reshape(-1, weights.shape[-1])

    def from_gates(gates: Any) -> Tensor:
        units = gates.reshape(*gates.shape[:-1], 4, -1)[..., [0, 2, 3, 1], :-_PINS]
        return torch.tensor(units.reshape(*gates.shape[:-1], -1).T)

    for layer, (lstm, given) in enumerate(zip(lstms, layers, strict=True)):
        inputs, recurrent, bias, inputs_scale, recurrent_scale = (
            np.asarray(given[index]) for index in (1, 2, 3, 8, 10)
        )
        for side, end in enumerate(_DIRECTIONS):
            own = {
                "weight_ih": unpinned(inputs[side], inputs_scale[side], 2 if layer else 1),
                "weight_hh": unpinned(recurrent[side], recurrent_scale[side], 1),
            }
            own["bias_ih"], own["bias_hh"] = np.split(bias[side], 2)
            for name, gates in own.items():
                getattr(lstm, name + end).copy_(from_gates(gates))
    output.weight.copy_(torch.tensor(unpinned(last[1], last[3], 2).T))
    output.bias.copy_(torch.tensor(last[6]))


def graph_sizes(content: bytes) -> tuple[int, int]:
    """The `layers` and `hidden` of the network that `encoder_graph` was given."""
    nodes = onnx.load_from_string(content).graph.node
    sizes = [a.i for node in nodes for a in node.attribute if a.name == "hidden_size"]
    return len(sizes), sizes[0] - _PINS


def label_graph(limit: float) -> bytes:
    """Scores states within `limit` of zero. The labels are inputs, as each language has its own."""
    graph = _Graph()
    signature = {
        "states": (TensorProto.FLOAT, ["position", "in"]),
        "weights": (TensorProto.INT8, ["in", "label"]),
        "scales": (TensorProto.FLOAT, ["label"]),
        "bias": (TensorProto.FLOAT, ["label"]),
    }
    outputs = graph.product("states", limit, "weights", "scales", "bias")
    return graph.to_bytes("labels", signature, outputs)
