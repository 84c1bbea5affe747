"""Fine-tunes the upper layers of a pretrained transformer."""

from collections.abc import Mapping, Sequence
from itertools import accumulate
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.utils.rnn import pad_sequence

from nlpkit import ConfigError
from nlpkit.settings import Count, Positive, Share
from nlpkit_parse.encoders import UNITS, WORDS, EncoderData, Ints, length_mask
from nlpkit_parse.training import Example, Network, Task
from nlpkit_pretrained._backbone import load_backbone, stored_backbone
from nlpkit_pretrained._frozen import FrozenLayers
from nlpkit_pretrained._subwords import Windows

_TRAINED_LAYERS = 4


def _device(name: str) -> torch.device:
    if name == "auto":
        return torch.accelerator.current_accelerator(check_available=True) or torch.device("cpu")
    try:
        return torch.zeros(1, device=name).device
    except (RuntimeError, AssertionError) as error:
        raise ConfigError(f"encoder.device = {name!r}: {str(error).splitlines()[0]}") from None


def _has_bfloat16(device: torch.device) -> bool:
    """In hardware: where it is emulated, it is slower than float32."""
    if device.type == "cuda":
        return bool(torch.cuda.is_bf16_supported(including_emulation=False))
    return device.type == "cpu" and bool(torch.cpu._is_avx512_bf16_supported())


def _shown(model: str) -> str:
    """A model travels, so it does not tell where a folder lay."""
    return Path(model).name if Path(model).expanduser().is_dir() else model


class PretrainedNetwork(Network):
    """A word is the mean of its first and last subword, after the model's first `layers`.

    The lowest `frozen` of them stay as they are, and the rest learn at the share `rate` of the
    learning rate.
    """

    goes_on = True

    def __init__(
        self,
        task: Task,
        *,
        model: str,
        layers: Positive | None = None,
        frozen: Count | None = None,
        rate: Share = 0.1,
        device: str = "auto",
        bfloat16: bool | None = None,
    ) -> None:
        super().__init__()
        self._channel = WORDS if WORDS in task.channels else UNITS
        if self._channel not in task.channels:
            raise ConfigError("a pretrained encoder reads words, so it needs lexicalized = true")
        self._keys = task.channels[self._channel].keys
        self._rate, self._device = rate, _device(device)
        self._bfloat16 = _has_bfloat16(self._device) if bfloat16 is None else bfloat16
        if task.start:
            backbone = stored_backbone(task.start, task.spelling)
        else:
            backbone = load_backbone(model, layers, task.spelling)
        self._backbone, self._model = (
            backbone,
            task.start.settings["model"] if task.start else _shown(model),
        )
        if frozen is None:
            frozen = max(len(backbone.layers) - _TRAINED_LAYERS, 0)
        self.transformer = backbone.transformer.requires_grad_(not backbone.layers)
        for layer in backbone.layers[frozen:]:
            layer.requires_grad_(True)
        self._frozen = FrozenLayers(backbone.layers[:frozen])
        width = self.transformer.config.hidden_size
        # No mark is row 0, which stays zero.
        marks = dict.fromkeys(["", *(example.mark for example in task.examples)])
        self._marks = {mark: row for row, mark in enumerate(marks)}
        self.marks = nn.Embedding(len(marks), width, 0, _weight=torch.zeros(len(marks), width))
        self.dropout = nn.Dropout(task.options.dropout)
        self.output = nn.Linear(width, task.width)
        if task.start:
            self.output.weight.data = torch.tensor(task.start.arrays["output"].T).contiguous()
            self.output.bias.data = torch.tensor(task.start.arrays["output_bias"])
        self.to(self._device)

    def _windows(self, example: Example) -> Windows:
        return self._backbone.subwords(
            str(self._keys[key]) for key in example.inputs[self._channel]
        )

    def size(self, example: Example) -> int:
        return sum(map(len, self._windows(example).ids))

    def rate_share(self, name: str) -> float:
        return self._rate if name.startswith("transformer.") else 1.0

    def _states(self, windows: Sequence[Ints]) -> Tensor:
        """As (subword, width), with the windows run together."""
        vectors = [torch.from_numpy(self._backbone.table[ids]) for ids in windows]
        lengths = np.array([len(ids) for ids in windows])
        present = torch.from_numpy(length_mask(lengths)).to(self._device)
        # The transformer's own dropout is left off: it is slow, and these runs are short.
        self.transformer.eval()
        with (
            self._frozen.reading(windows, self._device),
            torch.autocast(self._device.type, torch.bfloat16, enabled=self._bfloat16),
        ):
            states: Tensor = self.transformer(
                inputs_embeds=pad_sequence(vectors, batch_first=True).to(self._device),
                attention_mask=present.long(),
            )[0]
        return states[present].float()

    def forward(
        self,
        batch: Sequence[Example],
        rng: np.random.Generator | None,
        hidden: Mapping[str, Tensor] | None = None,
    ) -> Tensor:
        sentences = [self._windows(example) for example in batch]
        states = self._states([ids for sentence in sentences for ids in sentence.ids])
        starts = accumulate((sum(map(len, sentence.ids)) for sentence in sentences), initial=0)
        ends = np.hstack([s.ends + start for s, start in zip(sentences, starts, strict=False)])
        lengths = [len(example) for example in batch]
        marks = np.repeat([self._marks.get(example.mark, 0) for example in batch], lengths)
        words = states[torch.from_numpy(ends)].mean(dim=0)
        words = words + self.marks(torch.from_numpy(marks).to(self._device))
        outputs = self.output(self.dropout(words)).cpu()
        return pad_sequence(outputs.split(lengths), batch_first=True)

    def export(self) -> EncoderData:
        data = self.cpu()._backbone.export()
        data.settings.update(model=self._model, channel=self._channel)
        data.arrays["output"] = self.output.weight.detach().numpy().T.copy()
        data.arrays["output_bias"] = self.output.bias.detach().numpy().copy()
        self.to(self._device)
        return data
