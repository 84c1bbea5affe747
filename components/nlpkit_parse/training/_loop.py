"""The one training loop: seeded, stopped early on dev, and resumable after any epoch."""

import hashlib
import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.optim import Optimizer

from nlpkit import InputError
from nlpkit.progress import note, progress
from nlpkit_parse._encoder import batches_by_length
from nlpkit_parse.training import _checkpoint
from nlpkit_parse.training._network import Example, Network
from nlpkit_parse.training.options import Options

_WARMUP = 0.04
_MAX_GRADIENT = 1.0
# A run is at most this many times as long as asked when `min_steps` stretches it.
_MOST_REPEATS = 20


class Model(nn.Module, ABC):
    network: Network

    @abstractmethod
    def loss(self, batch: Sequence[Example], rng: np.random.Generator) -> Tensor:
        """The loss, summed over the batch."""

    @abstractmethod
    def hits(self, batch: Sequence[Example]) -> tuple[int, int]:
        """The numerator and denominator of the dev score."""


def fit(
    name: str,
    model: Model,
    train: Sequence[Example],
    dev: Sequence[Example],
    options: Options,
    checkpoint: Path | None,
) -> None:
    """Train `model` and leave it with the weights that were best on `dev`, or else the last."""
    if not train:
        raise InputError(f"the training data holds nothing that a {name} can learn from")
    optimizer = torch.optim.AdamW(
        model.parameters(), betas=(0.9, 0.95), weight_decay=options.weight_decay, fused=True
    )
    standing = _checkpoint.Standing(_fingerprint([*train, *dev], model.network, options))
    best: dict[str, Tensor] = {}
    if checkpoint and checkpoint.exists():
        standing, best = _checkpoint.restore(checkpoint, standing.fingerprint, model, optimizer)
        note(f"{name}: resuming after epoch {standing.epoch}")

    sizes = np.array([len(example) for example in train])
    # A tiny treebank is gone through several times an epoch, or it would get too few updates.
    steps = options.epochs * math.ceil(sizes.sum() / options.batch_size)
    repeats = min(max(1, math.ceil(options.min_steps / steps)), _MOST_REPEATS)
    with progress(name, total=options.epochs * repeats * len(train)) as advance:
        advance(standing.epoch * repeats * len(train))
        while standing.epoch < min(options.epochs, standing.best_epoch + options.patience):
            rng = np.random.default_rng([options.seed, standing.epoch])
            torch.manual_seed(int(rng.integers(2**31)))
            batches = [
                batch
                for _ in range(repeats)
                for batch in batches_by_length(
                    (sizes + 1.5 * rng.random(len(sizes))).tolist(), options.batch_size
                )
            ]
            model.train()
            for step, index in enumerate(rng.permutation(len(batches))):
                done = (standing.epoch + (step + 0.5) / len(batches)) / options.epochs
                loss = model.loss([train[member] for member in batches[index]], rng)
                rate = options.learning_rate * min(done / _WARMUP, 1.0, 1.5 * (1 - done))
                _update(model, optimizer, loss / options.batch_size, rate)
                advance(len(batches[index]))

            standing.epoch += 1
            score = _score(model, dev) if dev else 0.0
            if score >= standing.best_score:
                standing.best_score, standing.best_epoch = score, standing.epoch
                best = {key: value.clone() for key, value in model.state_dict().items()}
            if dev:
                note(f"{name}: epoch {standing.epoch} of {options.epochs}, dev {100 * score:.2f}")
            if checkpoint:
                _checkpoint.save(checkpoint, standing, model, best, optimizer)
    model.load_state_dict(best)
    model.eval()


def _update(model: Model, optimizer: Optimizer, loss: Tensor, rate: float) -> None:
    torch.autograd.backward(loss)
    nn.utils.clip_grad_norm_(model.network.lstms.parameters(), _MAX_GRADIENT)
    for group in optimizer.param_groups:
        group["lr"] = rate
    optimizer.step()
    optimizer.zero_grad()


@torch.no_grad()
def _score(model: Model, dev: Sequence[Example]) -> float:
    model.eval()
    batches = batches_by_length([len(example) for example in dev], 500)
    right, total = np.sum([model.hits([dev[i] for i in batch]) for batch in batches], axis=0)
    return float(right / max(total, 1))


def _fingerprint(examples: Sequence[Example], network: Network, options: Options) -> str:
    digest = hashlib.sha256(repr(options).encode())
    for example in examples:
        digest.update(f"{example.lang} {example.mark}".encode())
        for column in (*example.inputs.values(), *example.targets.values()):
            digest.update(column.tobytes())
    for channel in network.channels.values():
        for forms in channel.text:
            digest.update(repr(list(forms)).encode())
    return digest.hexdigest()
