"""The one training loop: seeded, stopped early on dev, and resumable within an epoch."""

import hashlib
import math
import time
from abc import ABC, abstractmethod
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from nlpkit import InputError
from nlpkit.progress import note, progress
from nlpkit_parse.encoders import BILSTM, batches_by_length
from nlpkit_parse.training import _checkpoint
from nlpkit_parse.training._memory import explaining_memory
from nlpkit_parse.training.networks import Example, Network, Task
from nlpkit_parse.training.options import Options

_WARMUP = 0.04
_MAX_GRADIENT = 1.0
# A run is at most this many times as long as asked when `min_steps` stretches it.
_MOST_REPEATS = 20
_SECONDS_BETWEEN_CHECKPOINTS = 180.0


class Head(nn.Module, ABC):
    """Learns from a network's `outputs`, which are (sequence, position, width)."""

    def corrupt(
        self, batch: Sequence[Example], rng: np.random.Generator
    ) -> tuple[Sequence[Example], dict[str, Tensor]]:
        """The batch as the network is to see it in training, and the positions hidden from it."""
        return batch, {}

    @abstractmethod
    def loss(self, outputs: Tensor, batch: Sequence[Example]) -> Tensor:
        """The loss, summed over the batch."""

    @abstractmethod
    def hits(self, outputs: Tensor, batch: Sequence[Example]) -> tuple[int, int]:
        """The numerator and denominator of the dev score."""


class _Learner:
    """A network and its head, with their optimizer. Frozen parameters are no part of its state."""

    def __init__(self, network: Network, head: Head, options: Options) -> None:
        self.network, self.head, self._options = network, head, options
        # Checkpoints know a parameter by its place in this order.
        shares = dict.fromkeys(head.parameters(recurse=False), 1.0)
        shares |= {p: network.rate_share(name) for name, p in network.named_parameters()}
        shares |= dict.fromkeys(head.parameters(), 1.0)
        groups = [
            {"params": [p for p in shares if p.requires_grad and shares[p] == s], "share": s}
            for s in dict.fromkeys(shares.values())
        ]
        self.optimizer = torch.optim.AdamW(
            groups, betas=(0.9, 0.95), weight_decay=options.weight_decay, fused=True
        )

    def weights(self) -> dict[str, Tensor]:
        frozen = {name for name, p in self.network.named_parameters() if not p.requires_grad}
        state = self.network.state_dict()
        own = {f"network.{name}": state[name] for name in state if name not in frozen}
        return own | self.head.state_dict()

    def load(self, weights: dict[str, Tensor]) -> None:
        for name, tensor in self.weights().items():
            tensor.copy_(weights[name])

    def set_training(self, training: bool) -> None:
        self.network.train(training)
        self.head.train(training)

    def learn(self, batch: Sequence[Example], rng: np.random.Generator, done: float) -> None:
        """One update, when the share `done` of the run is over."""
        batch, hidden = self.head.corrupt(batch, rng)
        loss = self.head.loss(self.network(batch, rng, hidden), batch)
        torch.autograd.backward(loss / self._options.batch_size)
        nn.utils.clip_grad_norm_(self.network.clipped(), _MAX_GRADIENT)
        rate = self._options.learning_rate * min(done / _WARMUP, 1.0, 1.5 * (1 - done))
        for group in self.optimizer.param_groups:
            group["lr"] = rate * group["share"]
        self.optimizer.step()
        self.optimizer.zero_grad()


class _Clock:
    """Says when a long epoch is due for a checkpoint, and tells a log how long is left."""

    def __init__(self, name: str) -> None:
        self._name, self._since, self._done = name, time.monotonic(), math.nan

    def is_due(self, done: float) -> bool:
        if math.isnan(self._done):
            self._since, self._done = time.monotonic(), done
        seconds = time.monotonic() - self._since
        if seconds < _SECONDS_BETWEEN_CHECKPOINTS or done == self._done:
            return False
        left = seconds * (1 - done) / (done - self._done)
        note(f"{self._name}: {done:.0%} done, about {math.ceil(left / 60)} min left")
        self._done = math.nan
        return True


def _batches(
    sizes: Sequence[int], repeats: int, size: int, rng: np.random.Generator
) -> list[list[int]]:
    """An epoch's batches, in random order."""
    batches = [
        batch
        for _ in range(repeats)
        for batch in batches_by_length((sizes + 1.5 * rng.random(len(sizes))).tolist(), size)
    ]
    return [batches[index] for index in rng.permutation(len(batches))]


@explaining_memory()
def fit(
    name: str,
    task: Task,
    network: Network,
    head: Head,
    dev: Sequence[Example],
    checkpoint: Path | None,
    words: int | None = None,
) -> None:
    """Train, and leave the weights that were best on `dev`, or else the last.

    With `words`, the run ends once it has read so many, even within an epoch.
    """
    train, options = task.examples, task.options
    if not train:
        raise InputError(f"the training data holds nothing that a {name} can learn from")
    learner = _Learner(network, head, options)
    standing = _checkpoint.Standing(_fingerprint(task, dev))
    best: dict[str, Tensor] = {}
    if checkpoint and checkpoint.exists():
        standing, latest, best = _checkpoint.restore(
            checkpoint, standing.fingerprint, learner.optimizer
        )
        learner.load(latest)
        within = f" and {standing.step} batches" if standing.step else ""
        note(f"{name}: resuming after epoch {standing.epoch}{within}")

    def save() -> None:
        if checkpoint:
            _checkpoint.save(checkpoint, standing, learner.weights(), best, learner.optimizer)

    sizes = [network.size(example) for example in train]
    # A tiny treebank is gone through several times an epoch, or it would get too few updates.
    steps = options.epochs * math.ceil(sum(sizes) / options.batch_size)
    repeats = min(max(1, math.ceil(options.min_steps / steps)), _MOST_REPEATS)
    passes = min(options.epochs, (words or math.inf) / (repeats * sum(map(len, train))))
    epochs, clock = math.ceil(passes), _Clock(name)
    with progress(name, total=round(passes * repeats * sum(sizes))) as advance:
        advance(standing.epoch * repeats * sum(sizes))
        while standing.epoch < min(epochs, standing.best_epoch + options.patience):
            rng = np.random.default_rng([options.seed, standing.epoch])
            torch.manual_seed(int(rng.integers(2**31)))
            batches = _batches(sizes, repeats, options.batch_size, rng)
            if standing.chance:
                _checkpoint.set_chance(rng, standing.chance)
            learner.set_training(True)
            for step, batch in enumerate(batches):
                done = (standing.epoch + (step + 0.5) / len(batches)) / passes
                if done >= 1:
                    break
                if step >= standing.step:
                    learner.learn([train[member] for member in batch], rng, done)
                    if clock.is_due(done):
                        standing.step, standing.chance = step + 1, _checkpoint.get_chance(rng)
                        save()
                advance(sum(sizes[member] for member in batch))

            standing.epoch, standing.step, standing.chance = standing.epoch + 1, 0, None
            score = _score(learner, dev) if dev else 0.0
            if score >= standing.best_score:
                standing.best_score, standing.best_epoch = score, standing.epoch
                best = {key: value.to("cpu", copy=True) for key, value in learner.weights().items()}
            if dev:
                note(f"{name}: epoch {standing.epoch} of {epochs}, dev {100 * score:.2f}")
            save()
    learner.load(best)
    learner.set_training(False)


@torch.no_grad()
def _score(learner: _Learner, dev: Sequence[Example]) -> float:
    learner.set_training(False)
    batches = ([dev[i] for i in batch] for batch in batches_by_length(list(map(len, dev)), 500))
    hits = [learner.head.hits(learner.network(batch, None), batch) for batch in batches]
    right, total = np.sum(hits, axis=0)
    return float(right / max(total, 1))


def _fingerprint(task: Task, dev: Sequence[Example]) -> str:
    options = task.options
    digest = hashlib.sha256(repr(options).encode())
    for example in (*task.examples, *dev):
        digest.update(f"{example.lang} {example.mark}".encode())
        for column in (*example.inputs.values(), *example.targets.values()):
            digest.update(column.tobytes())
    for channel in task.channels.values():
        for forms in channel.text:
            digest.update(repr(list(forms)).encode())
    if options.encoder != BILSTM:
        keys = [channel.keys for channel in task.channels.values()]
        digest.update(repr([options.encoder, options.encoder_settings, keys]).encode())
    for content in task.start.files.values() if task.start else ():
        digest.update(content)
    return digest.hexdigest()
