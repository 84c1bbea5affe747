"""The parser's scorers in torch: biaffine arcs with a bias by distance, and their labels."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.functional import cross_entropy, dropout

from nlpkit.sentence import MISSING, Sentence
from nlpkit.storage import StoredModel
from nlpkit_parse.encoders import EncoderData, Floats, Ints, length_mask
from nlpkit_parse.parser import DISTANCE_BUCKETS, distance_buckets
from nlpkit_parse.training._export import as_array
from nlpkit_parse.training._loop import Head
from nlpkit_parse.training.networks import Example

_UNKNOWN = -1
# The label of arcs in a treebank that has heads and no labels.
_DEFAULT_LABEL = "dep"


def head_widths(scorer_width: int) -> list[int]:
    """The encoder's outputs: for arcs, their distances, and their labels."""
    return [scorer_width, scorer_width, DISTANCE_BUCKETS, scorer_width, scorer_width]


def has_heads(sentence: Sentence) -> bool:
    return bool({*sentence.heads} - {None})


def labels_of(sentences: Iterable[Sentence], start: StoredModel | None) -> dict[str, int]:
    """The id of each label, of these sentences and of the parser to go on from."""
    known = start.settings["labels"] if start else ()
    labels = {label for sentence in sentences for label in sentence.deprels} | {*known}
    return {label: i for i, label in enumerate(sorted(labels - {MISSING}) or [_DEFAULT_LABEL])}


def _under_one_root(heads: Sequence[int | None]) -> list[int | None]:
    """Further roots become dependents of the root that has most dependents."""
    roots = [word for word, head in enumerate(heads, 1) if head == 0]
    main = max(roots, key=heads.count, default=0)
    return [main if head == 0 and word != main else head for word, head in enumerate(heads, 1)]


def tree_targets(
    sentence: Sentence, labels: Mapping[str, int], several_roots: bool
) -> dict[str, Ints]:
    """For the root and each word."""
    heads = sentence.heads if several_roots else _under_one_root(sentence.heads)
    return {
        "heads": np.array([_UNKNOWN if head is None else head for head in [None, *heads]]),
        "labels": np.array([labels.get(d, _UNKNOWN) for d in [MISSING, *sentence.deprels]]),
    }


def _unseen_labels(examples: Iterable[Example], before: Floats) -> Floats:
    unseen = before.copy()
    for example in examples:
        heads, labels = example.targets["heads"], example.targets["labels"]
        known = (heads != _UNKNOWN) & (labels != _UNKNOWN)
        unseen[(heads[known] == 0).astype(np.intp), labels[known]] = 0
    return unseen


class TreeHead(Head):
    def __init__(self, labels: Sequence[str], scorer_width: int, dropout_rate: float) -> None:
        super().__init__()
        self._labels, self._widths = list(labels), head_widths(scorer_width)
        self._dropout_rate = dropout_rate
        self.arc = nn.Linear(scorer_width, scorer_width)
        nn.init.zeros_(self.arc.weight)
        self.label = nn.Linear(scorer_width, len(labels))
        # As (is a root, label): 1 where training never gave such a word that label.
        self._unseen = {"unseen": np.ones((2, len(labels)), dtype=np.float32)}
        # As in the official scorer, the dev score ignores subtypes.
        main = [label.partition(":")[0] for label in labels]
        self._main_label = torch.tensor([*map(main.index, main), _UNKNOWN])

    @torch.no_grad()
    def start_from(self, parser: StoredModel) -> None:
        """Take the weights of a parser whose labels are among these."""
        arrays = EncoderData.from_files(parser.files).arrays
        rows = [self._labels.index(label) for label in parser.settings["labels"]]
        self.arc.weight.copy_(torch.tensor(arrays["arc"].T))
        self.arc.bias.copy_(torch.tensor(arrays["arc_bias"]))
        self.label.weight[rows] = torch.tensor(arrays["label"].T)
        self.label.bias[rows] = torch.tensor(arrays["label_bias"])
        for name in filter(lambda name: name.startswith("unseen"), arrays):
            self._unseen[name] = np.ones((2, len(self._labels)), dtype=np.float32)
            self._unseen[name][:, rows] = arrays[name]

    def _scores(
        self, outputs: Tensor, batch: Sequence[Example]
    ) -> tuple[Tensor, Tensor, Tensor, Tensor]:
        """For each word with a known head: arc scores, label scores, its head and its label."""
        present = torch.from_numpy(length_mask(np.array([len(example) for example in batch])))
        outputs = outputs * self._dropout_mask(outputs)
        dependent, head, distance, as_dependent, as_head = torch.split(outputs, self._widths, 2)
        arcs = self.arc(dependent.relu()) @ head.relu().transpose(1, 2)
        length = outputs.shape[1]
        buckets = torch.from_numpy(distance_buckets(length)).expand(len(batch), -1, -1)
        arcs = arcs + distance.gather(2, buckets)
        arcs = arcs.masked_fill(~present[:, None, :] | torch.eye(length, dtype=torch.bool), -1e9)

        heads, labels = (
            torch.from_numpy(np.concatenate([example.targets[name] for example in batch]))
            for name in ("heads", "labels")
        )
        known = heads != _UNKNOWN
        rows, words = present.nonzero()[known].T
        heads, labels = heads[known], labels[known]
        pairs = as_dependent[rows, words] + as_head[rows, heads]
        return arcs[rows, words], self.label(pairs.relu()), heads, labels

    def _dropout_mask(self, outputs: Tensor) -> Tensor:
        """One mask a sentence, which spares the distance scores."""
        ones = outputs.new_ones(len(outputs), 1, outputs.shape[2])
        mask = dropout(ones, self._dropout_rate, self.training)
        start = sum(self._widths[:2])
        mask[..., start : start + DISTANCE_BUCKETS] = 1
        return mask

    def loss(self, outputs: Tensor, batch: Sequence[Example]) -> Tensor:
        arcs, label_scores, heads, labels = self._scores(outputs, batch)
        return cross_entropy(arcs, heads, reduction="sum") + cross_entropy(
            label_scores, labels, ignore_index=_UNKNOWN, reduction="sum", label_smoothing=0.05
        )

    def hits(self, outputs: Tensor, batch: Sequence[Example]) -> tuple[int, int]:
        arcs, label_scores, heads, labels = self._scores(outputs, batch)
        labelled = self._main_label[label_scores.argmax(dim=1)] == self._main_label[labels]
        right = (arcs.argmax(dim=1) == heads) & (labelled | (labels == _UNKNOWN))
        return int(right.sum()), len(right)

    def settings(self) -> dict[str, Any]:
        return {"labels": self._labels, "widths": self._widths}

    def arrays(self, examples: Sequence[Example], langs: Sequence[str]) -> dict[str, Floats]:
        arrays = {
            "arc": as_array(self.arc.weight.T),
            "arc_bias": as_array(self.arc.bias),
            "label": as_array(self.label.weight.T),
            "label_bias": as_array(self.label.bias),
            "unseen": _unseen_labels(examples, self._unseen["unseen"]),
        }
        for lang in langs:
            own = (example for example in examples if example.lang == lang)
            before = self._unseen.get(f"unseen.{lang}", self._unseen["unseen"])
            arrays[f"unseen.{lang}"] = _unseen_labels(own, before)
        return arrays
