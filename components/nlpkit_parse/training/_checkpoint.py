"""The state of a training run, as one `.npz` file."""

import json
import zipfile
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch import Tensor
from torch.optim import Optimizer

from nlpkit import ModelError
from nlpkit.files import atomic_write

FORMAT_VERSION = 2


@dataclass
class Standing:
    """How far a run has come. `fingerprint` stands for its data and options.

    Within an epoch, `step` counts its batches and `chance` is the state of the random generators.
    """

    fingerprint: str
    epoch: int = 0
    best_epoch: int = 0
    best_score: float = -1.0
    step: int = 0
    chance: dict[str, Any] | None = None


def save(
    path: Path,
    standing: Standing,
    weights: dict[str, Tensor],
    best: dict[str, Tensor],
    optimizer: Optimizer,
) -> None:
    tensors = {f"model/{name}": value for name, value in weights.items()}
    tensors |= {f"best/{name}": value for name, value in best.items()}
    for parameter, state in optimizer.state_dict()["state"].items():
        tensors |= {f"optimizer/{parameter}/{name}": value for name, value in state.items()}
    arrays: dict[str, Any] = {name: value.cpu().numpy() for name, value in tensors.items()}
    header = json.dumps({"format_version": FORMAT_VERSION, **asdict(standing)})
    path.parent.mkdir(parents=True, exist_ok=True)
    with atomic_write(path, binary=True) as file:
        np.savez(file, header=np.array(header), **arrays)


def restore(
    path: Path, fingerprint: str, optimizer: Optimizer
) -> tuple[Standing, dict[str, Tensor], dict[str, Tensor]]:
    """Load the optimizer; return the standing, the latest weights and the best so far."""
    try:
        with np.load(path, allow_pickle=False) as stored:
            arrays = dict(stored)
        header = json.loads(str(arrays.pop("header")))
        version = header.pop("format_version")
    except (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile) as error:
        raise ModelError(f"{path}: the checkpoint is damaged; delete it to start again") from error
    if version > FORMAT_VERSION:
        raise ModelError(f"{path}: the checkpoint is from a newer release; upgrade nlpkit")
    if header["fingerprint"] != fingerprint:
        raise ModelError(
            f"{path}: the checkpoint comes from other data or settings; delete it to start again"
        )

    def group(prefix: str) -> dict[str, Tensor]:
        return {
            name.removeprefix(prefix): torch.from_numpy(array)
            for name, array in arrays.items()
            if name.startswith(prefix)
        }

    state: dict[int, dict[str, Tensor]] = {}
    for key, value in group("optimizer/").items():
        parameter, name = key.split("/")
        state.setdefault(int(parameter), {})[name] = value
    optimizer.load_state_dict({**optimizer.state_dict(), "state": state})
    return Standing(**header), group("model/"), group("best/")


def get_chance(rng: np.random.Generator) -> dict[str, Any]:
    return {"numpy": rng.bit_generator.state, "torch": torch.get_rng_state().tolist()}


def set_chance(rng: np.random.Generator, chance: dict[str, Any]) -> None:
    rng.bit_generator.state = chance["numpy"]
    torch.set_rng_state(torch.tensor(chance["torch"], dtype=torch.uint8))
