"""The half that learns."""

import torch
from torch import nn

from nlpkit_parse.encoders import EncoderData
from nlpkit_parse.training import Network


class WindowNetwork(Network):
    def __init__(self, task, *, reach: int = 1):
        super().__init__()
        self.channels, self.reach = task.channels, reach
        self.tables = nn.ParameterDict(
            {n: 0.1 * torch.randn(len(c.features) + 1, c.width) for n, c in task.channels.items()}
        )
        width = sum(channel.width for channel in task.channels.values())
        self.output = nn.Linear((2 * reach + 1) * width, task.width)

    def forward(self, batch, rng, hidden=None):
        outputs = []
        for example in batch:
            bags = {n: c.bags(example.inputs[n], rng) for n, c in self.channels.items()}
            words = torch.hstack([bags[name].pool(self.tables[name]) for name in bags])
            padded = nn.functional.pad(words, (0, 0, self.reach, self.reach))
            shifts = [padded[i : i + len(words)] for i in range(2 * self.reach + 1)]
            outputs.append(torch.hstack(shifts))
        return self.output(nn.utils.rnn.pad_sequence(outputs, batch_first=True))

    def export(self):
        features = {name: channel.features for name, channel in self.channels.items()}
        weights = {**self.tables, **self.output.state_dict()}
        arrays = {f"window.{name}": value.detach().numpy() for name, value in weights.items()}
        return EncoderData({"reach": self.reach, "features": features}, arrays)
