"""Trains the sequence labeller."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn

from nlpkit.spelling import Spelling
from nlpkit_parse._labeller import LABEL_GRAPH
from nlpkit_parse.encoders import UNITS, EncoderData, Featurizer, Floats, length_mask
from nlpkit_parse.training._channels import Channel, Text
from nlpkit_parse.training._export import as_array, label_graph
from nlpkit_parse.training._loop import Head, fit
from nlpkit_parse.training.networks import Example, Task, build_network, export_network
from nlpkit_parse.training.options import Options

_SMOOTHING = 0.05
# With more labels than this, scoring them in floats would take as long as the encoder.
_MANY_LABELS = 200
_CALIBRATION_SEQUENCES = 100


@dataclass(frozen=True)
class Labelled:
    """A sequence with the labels that are right at each position: none where that is unknown."""

    units: Sequence[Hashable]
    labels: Sequence[tuple[int, ...]]
    lang: str
    mark: str = ""


class LabelHead(Head):
    """A label's vector is the sum of its parts' vectors, so rare labels borrow from common ones."""

    def __init__(
        self,
        width: int,
        label_parts: Sequence[Sequence[str]],
        answers: Sequence[tuple[int, ...]],
        background: int | None = None,
        word_dropout: float = 0.0,
    ) -> None:
        super().__init__()
        self._background, self._word_dropout = background, word_dropout
        bags = [[f"label {label}", *parts] for label, parts in enumerate(label_parts)]
        ids: dict[str, int] = {}
        self._parts = torch.tensor([ids.setdefault(p, len(ids)) for bag in bags for p in bag])
        self._offsets = torch.tensor([0, *map(len, bags[:-1])]).cumsum(0)
        self.vectors = nn.Parameter(0.03 * torch.randn(len(ids), width + 1))
        self._accepted = torch.zeros(len(answers), len(bags), dtype=torch.bool)
        for row, labels in zip(self._accepted, answers, strict=True):
            row[list(labels)] = True
        self._choices = torch.tensor([len(labels) for labels in answers])
        self._first = torch.tensor([labels[0] if labels else -1 for labels in answers])

    def label_vectors(self) -> Tensor:
        """One row a label; the last column is its bias."""
        return nn.functional.embedding_bag(self._parts, self.vectors, self._offsets, mode="sum")

    @torch.no_grad()
    def start_from(self, known: Mapping[int, Floats]) -> None:
        """Give these labels these vectors, spread over their parts so that new labels borrow."""
        bags = torch.zeros(len(self._offsets), len(self.vectors))
        labels = torch.bucketize(torch.arange(len(self._parts)), self._offsets, right=True) - 1
        bags.index_put_((labels, self._parts), torch.ones(1), accumulate=True)
        bags, vectors = bags[list(known)], torch.tensor(np.stack([*known.values()])).float()
        self.vectors.copy_(bags.T @ torch.linalg.solve(bags @ bags.T, vectors))

    def arrays(self) -> dict[str, NDArray[Any]]:
        return {"label_vectors": as_array(self.label_vectors()).astype(np.float16)}

    def corrupt(
        self, batch: Sequence[Example], rng: np.random.Generator
    ) -> tuple[Sequence[Example], dict[str, Tensor]]:
        return batch, {UNITS: torch.rand(sum(map(len, batch))) < self._word_dropout}

    def _scores(self, outputs: Tensor, batch: Sequence[Example]) -> tuple[Tensor, Tensor]:
        answers = torch.from_numpy(np.concatenate([e.targets["answers"] for e in batch]))
        outputs = outputs[torch.from_numpy(length_mask(np.array([len(e) for e in batch])))]
        vectors = self.label_vectors()
        return torch.addmm(vectors[:, -1], outputs, vectors[:, :-1].T), answers

    def loss(self, outputs: Tensor, batch: Sequence[Example]) -> Tensor:
        scores, answers = self._scores(outputs, batch)
        choices = self._choices[answers]
        targets = self._first[answers].masked_fill(choices != 1, -1)
        # Where several labels fit, the model's own favourite among them is the target.
        several = choices > 1
        fitting = scores.detach()[several].masked_fill(
            ~self._accepted[answers[several]], -torch.inf
        )
        targets[several] = fitting.argmax(dim=1)
        return nn.functional.cross_entropy(
            scores,
            targets,
            ignore_index=-1,
            reduction="sum",
            label_smoothing=_SMOOTHING if self._background is None else 0.0,
        )

    def hits(self, outputs: Tensor, batch: Sequence[Example]) -> tuple[int, int]:
        scores, answers = self._scores(outputs, batch)
        best = scores.argmax(dim=1)
        right = self._accepted[answers, best]
        if self._background is None:
            return int(right.sum()), len(right)
        found, wanted = best != self._background, self._first[answers] != self._background
        return 2 * int((right & found).sum()), int(found.sum() + wanted.sum())


def train_labeller(
    name: str,
    train: Sequence[Labelled],
    dev: Sequence[Labelled],
    *,
    featurize: Featurizer,
    label_parts: Sequence[Sequence[str]],
    options: Options,
    checkpoint: Path | None,
    background: int | None = None,
    arrays: Mapping[str, NDArray[Any]] | None = None,
    text: Text = (),
    spelling: Spelling | None = None,
    start: EncoderData | None = None,
    known_vectors: Mapping[int, Floats] | None = None,
) -> dict[str, bytes]:
    """The files of a labeller. The dev score is accuracy, or F1 of all labels but `background`.

    To go on from a model, `start` is its encoder and `known_vectors` are its labels', by new id.
    """
    torch.manual_seed(options.seed)
    keys = (unit for sequence in train for unit in sequence.units)
    channel = Channel(keys, featurize, width=options.width, limit=options.features, text=text)
    answers: dict[tuple[int, ...], int] = {}

    def examples(sequences: Sequence[Labelled]) -> list[Example]:
        return [
            Example(
                {UNITS: channel.ids(s.units)},
                {"answers": np.array([answers.setdefault(a, len(answers)) for a in s.labels])},
                s.lang,
                s.mark,
            )
            for s in sequences
            if s.units
        ]

    train_examples, dev_examples = examples(train), examples(dev)
    rank = min(options.width, 4 * len(label_parts))
    if start:
        rank = start.arrays["label_vectors"].shape[1] - 1
    task = Task({UNITS: channel}, train_examples, rank, options, spelling or Spelling(), start)
    network = build_network(task)
    head = LabelHead(rank, label_parts, list(answers), background, options.word_dropout)
    if known_vectors:
        head.start_from(known_vectors)
    fit(name, task, network, head, dev_examples, checkpoint)
    files = export_network(network, options, {**(arrays or {}), **head.arrays()})
    if len(label_parts) > _MANY_LABELS:
        sample = train_examples[:: 1 + len(train_examples) // _CALIBRATION_SEQUENCES]
        with torch.no_grad():
            limit = max(float(network([example], None).abs().max()) for example in sample)
        files[LABEL_GRAPH] = label_graph(limit)
    return files
