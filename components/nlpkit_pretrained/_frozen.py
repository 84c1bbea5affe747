"""Runs a transformer's frozen lower layers once for each window, however many epochs there are."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import torch
from torch import Tensor, nn
from torch.nn.utils.rnn import pad_sequence

from nlpkit_parse.encoders import Ints

_MOST_BYTES = 1_500_000_000


class FrozenLayers:
    """Works through torch's hooks, and so needs to know nothing of the model around the layers."""

    def __init__(self, layers: Sequence[nn.Module]) -> None:
        self._layers = layers
        self._states: dict[bytes, Tensor] = {}
        self._bytes = 0
        # Some models' layers return a tuple that begins with the states.
        self._in_tuple = 0

    @contextmanager
    def reading(self, windows: Sequence[Ints], device: torch.device) -> Iterator[None]:
        """Within this block, the model may be run once on these windows, padded to the longest."""
        keys = [window.tobytes() for window in windows]

        def as_output(states: Tensor) -> Any:
            states = states.to(device, torch.float32)
            return (states, *[None] * (self._in_tuple - 1)) if self._in_tuple else states

        def remember(layer: nn.Module, inputs: Any, output: Any) -> Any:
            self._in_tuple = len(output) if isinstance(output, tuple) else 0
            states = (output[0] if self._in_tuple else output).clamp(-6e4, 6e4).half()
            for key, window, row in zip(keys, windows, states, strict=True):
                if self._bytes < _MOST_BYTES and key not in self._states:
                    self._states[key] = row[: len(window)].to("cpu", copy=True)
                    self._bytes += self._states[key].nbytes
            return as_output(states)

        if not self._layers:
            yield
        elif all(key in self._states for key in keys):
            known = as_output(pad_sequence([self._states[key] for key in keys], batch_first=True))
            for layer in self._layers:
                layer.forward = lambda *_, **__: known
            try:
                yield
            finally:
                for layer in self._layers:
                    del layer.forward
        else:
            with self._layers[-1].register_forward_hook(remember):
                yield
