"""A transformer as an ONNX graph with eight-bit products, and its weights back from that graph.

The graph reads one window, so it needs no mask and no sentence depends on another. A few of a
transformer's activations are far larger than the rest, so both sides of a product are scaled in
blocks. That is close enough to the float weights for training to go on from.
"""

import io
import warnings
from typing import Any

import numpy as np
import onnx
import torch
from onnx import helper, numpy_helper
from torch import Tensor, nn

from nlpkit_pretrained._encoder import INPUT

_BLOCK = 128
_ZERO = 128
_MICROSOFT = "com.microsoft"
# onnxruntime's name for products in int8.
_INT8_ACCURACY = 4
_PREFIX = "transformer."


class _Window(nn.Module):
    def __init__(self, transformer: Any) -> None:
        super().__init__()
        self.transformer = transformer

    def forward(self, vectors: Tensor) -> Any:
        return self.transformer(inputs_embeds=vectors)[0]


def float_graph(transformer: Any) -> onnx.ModelProto:
    """Its constants have the names of the transformer's parameters."""
    example = torch.zeros(1, 5, transformer.get_input_embeddings().embedding_dim)
    file = io.BytesIO()
    with warnings.catch_warnings(action="ignore"):
        torch.onnx.export(
            _Window(transformer).eval(),
            (example,),
            file,  # type: ignore[arg-type]
            input_names=[INPUT],
            dynamic_axes={INPUT: {1: "position"}},
            opset_version=17,
            dynamo=False,
            # Each of these would rename weights, or merge equal ones.
            do_constant_folding=False,
            keep_initializers_as_inputs=True,
        )
    model = onnx.load_from_string(file.getvalue())
    del model.graph.input[1:]
    return model


def quantized_graph(transformer: Any) -> bytes:
    model = float_graph(transformer)
    graph = model.graph
    constants = {tensor.name: tensor for tensor in graph.initializer}
    transposed = {
        node.output[0]: node.input[0]
        for node in graph.node
        if node.op_type == "Transpose" and node.input[0] in constants
    }
    for node in graph.node:
        if node.op_type == "MatMul" and (name := transposed.get(node.input[1])):
            weights = numpy_helper.to_array(constants[name])
            blocks = np.pad(weights, [(0, 0), (0, -weights.shape[1] % _BLOCK)])
            blocks = blocks.reshape(len(weights), -1, _BLOCK)
            scales = np.abs(blocks).max(axis=2).clip(1e-9) / 127
            levels = (np.round(blocks / scales[..., None]) + _ZERO).astype(np.uint8)
            parts = {f"{name}.levels": levels, f"{name}.scales": scales}
            constants |= {key: numpy_helper.from_array(part, key) for key, part in parts.items()}
            product = helper.make_node(
                "MatMulNBits",
                [node.input[0], *parts],
                node.output,
                domain=_MICROSOFT,
                N=weights.shape[0],
                K=weights.shape[1],
                bits=8,
                block_size=_BLOCK,
                accuracy_level=_INT8_ACCURACY,
            )
            node.CopyFrom(product)
    unused = transposed.keys() - {name for node in graph.node for name in node.input}
    nodes = [node for node in graph.node if node.output[0] not in unused]
    used = {name for node in nodes for name in node.input}
    kept = [tensor for name, tensor in constants.items() if name in used]
    small = helper.make_model(
        helper.make_graph(nodes, "encoder", graph.input, graph.output, kept),
        opset_imports=[*model.opset_import, helper.make_opsetid(_MICROSOFT, 1)],
        ir_version=8,
    )
    return bytes(small.SerializeToString())


@torch.no_grad()
def load_weights(transformer: Any, graph: bytes) -> None:
    """The reverse of `quantized_graph`. A parameter that the graph lacks is one that never runs."""
    arrays = {
        tensor.name.removeprefix(_PREFIX): numpy_helper.to_array(tensor)
        for tensor in onnx.load_from_string(graph).graph.initializer
        if tensor.data_location != tensor.EXTERNAL
    }
    for name, parameter in transformer.named_parameters():
        if f"{name}.levels" in arrays:
            levels = arrays[f"{name}.levels"].astype(np.float32) - _ZERO
            weights = (levels * arrays[f"{name}.scales"][..., None]).reshape(len(parameter), -1)
            parameter.copy_(torch.tensor(weights[:, : parameter.shape[1]]))
        elif name in arrays:
            parameter.copy_(torch.tensor(arrays[name]))
