"""The default encoder in torch. It exports what `nlpkit_parse._bilstm` runs."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn

from nlpkit import ConfigError
from nlpkit.storage import pack_data, unpack_data
from nlpkit_parse._bilstm import INPUT_RANGE, SOURCE
from nlpkit_parse._languages import ANY
from nlpkit_parse.encoders import EncoderData, Ints, length_mask
from nlpkit_parse.training._channels import Channel
from nlpkit_parse.training._export import as_array, encoder_graph, graph_sizes, load_graph
from nlpkit_parse.training._text_vectors import TextVectors
from nlpkit_parse.training.networks import Example, Network, Task

# Embeddings are stored this much smaller than they are used, so that they learn faster.
EMBEDDING_GAIN = 6.0
# The share of sequences whose language is hidden, so that the model can also work it out.
LANGUAGE_DROPOUT = 0.3


class BiLSTMNetwork(Network):
    """Embeds the channels, runs the BiLSTM and projects each position."""

    goes_on = True

    def __init__(self, task: Task) -> None:
        super().__init__()
        options, examples = task.options, task.examples
        self.options = options
        self.channels = dict(task.channels)
        sources = [_source_key(example.lang, example.mark) for example in examples]
        known = unpack_data(task.start.files["features.bin"]) if task.start else {}
        if SOURCE in known if task.start else len(set(sources)) > 1:
            self.channels[SOURCE] = Channel(sources, str.split, width=14, limit=1000)
        langs = {example.lang for example in examples}
        self._several_languages = (
            len(langs | {f for f in known.get(SOURCE, ()) if "=" not in f}) > 1
        )
        layers, hidden = options.layers, options.hidden
        if task.start:
            layers, hidden = graph_sizes(task.start.files["encoder.onnx"])
            for name, channel in self.channels.items():
                if channel.text:
                    raise ConfigError("text: only a new model learns embeddings from raw text")
                channel.start_with(known[name], task.start.arrays[f"{name}.table"].shape[1])
        self.tables = nn.ParameterDict(
            {
                name: nn.Parameter(0.02 * torch.randn(len(channel.features) + 1, channel.width))
                for name, channel in self.channels.items()
            }
        )
        self.from_text = nn.ModuleDict(
            {
                name: TextVectors(c, task.spelling, options.seed)
                for name, c in self.channels.items()
                if c.text
            }
        )
        widths = [sum(channel.width for channel in self.channels.values())]
        widths += [2 * hidden] * (layers - 1)
        self.lstms = nn.ModuleList(nn.LSTM(w, hidden, bidirectional=True) for w in widths)
        self.output = nn.Linear(2 * hidden, task.width)
        if task.start:
            self._start_from(task.start)

    @torch.no_grad()
    def _start_from(self, data: EncoderData) -> None:
        for name, table in self.tables.items():
            vectors = data.arrays[f"{name}.table"] * data.arrays[f"{name}.scale"] / EMBEDDING_GAIN
            table.zero_()[: len(vectors)] = torch.tensor(vectors)
        load_graph(data.files["encoder.onnx"], self.lstms, self.output)

    def forward(
        self,
        batch: Sequence[Example],
        rng: np.random.Generator | None,
        hidden: Mapping[str, Tensor] | None = None,
    ) -> Tensor:
        lengths = np.array([len(example) for example in batch])
        vectors = []
        for name, channel in self.channels.items():
            if name == SOURCE:
                ids = channel.ids(self._source(example, rng) for example in batch)
                vectors.append(self._embed(name, ids.repeat(lengths), None))
                continue
            embedded = self._embed(name, np.concatenate([e.inputs[name] for e in batch]), rng)
            if hidden and name in hidden:
                embedded = embedded * ~hidden[name][:, None]
            vectors.append(embedded)
        flat = torch.cat(vectors, dim=1).clamp(-INPUT_RANGE, INPUT_RANGE)
        states = flat.new_zeros(len(batch), lengths.max(), flat.shape[1])
        states[torch.from_numpy(length_mask(lengths))] = flat
        # Padding is read as zeros: packed sequences would lose the fused CPU kernel.
        states = states.transpose(0, 1)
        with torch.autocast("cpu", enabled=torch.cpu._is_avx512_bf16_supported()):
            for lstm in self.lstms:
                states = lstm(self._drop(states))[0]
            outputs: Tensor = self.output(self._drop(states))
        return outputs.float().transpose(0, 1)

    def clipped(self) -> Iterable[nn.Parameter]:
        return self.lstms.parameters()

    def export(self) -> EncoderData:
        arrays = {}
        for name in self.tables:
            vectors = as_array(self._table(name))
            vectors[0] = 0
            scale = np.abs(vectors).max() / 127 or np.float32(1)
            arrays[f"{name}.table"] = np.round(vectors / scale).astype(np.int8)
            arrays[f"{name}.scale"] = np.array(scale)
        features = {name: channel.features for name, channel in self.channels.items()}
        files = {
            "encoder.onnx": encoder_graph(self.lstms, self.output),
            "features.bin": pack_data(features),
        }
        return EncoderData(arrays=arrays, files=files)

    def _source(self, example: Example, rng: np.random.Generator | None) -> str:
        hide = rng is not None and self._several_languages and rng.random() < LANGUAGE_DROPOUT
        return _source_key(ANY if hide else example.lang, example.mark)

    def _embed(self, name: str, ids: Ints, rng: np.random.Generator | None) -> Tensor:
        bags = self.channels[name].bags(ids, rng)
        if name not in self.from_text:
            return bags.pool(self.tables[name], EMBEDDING_GAIN)
        learnt: Any = self.from_text[name]
        own = bags.pool(self.tables[name], EMBEDDING_GAIN, only_labelled=True)
        return torch.add(own, learnt(bags.pool(learnt.vectors, EMBEDDING_GAIN)))

    def _table(self, name: str) -> Tensor:
        """A channel's vectors as they are used after training, with those from text added in."""
        table: Tensor = self.tables[name]
        if name in self.from_text:
            learnt: Any = self.from_text[name]
            labelled = torch.from_numpy(self.channels[name].labelled_counts > 0)
            table = table * labelled[:, None] + learnt(learnt.vectors)
        return table * EMBEDDING_GAIN

    def _drop(self, states: Tensor) -> Tensor:
        """Dropout with one mask for all the positions of a sequence."""
        mask = states.new_ones(1, *states.shape[1:])
        return states * nn.functional.dropout(mask, self.options.dropout, self.training)


def _source_key(lang: str, mark: str) -> str:
    return " ".join([lang, *(f"mark={word}" for word in mark.split())])
