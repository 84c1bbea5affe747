"""`nlpkit train` with its defaults, on the files that the other peers get and no more."""

import json
import subprocess
from pathlib import Path
from typing import Any

from nlpkit_bench._commands import nlpkit_command

__all__: list[str] = []

PIPELINE = "pipeline"
SEED, DEFAULT_SEED = "seed", 0
SETTINGS: dict[str, Any] = {}
TOY = {"epochs": 1, "min_steps": 0, "hidden": 14}


def train(trees: Path, dev: Path, lang: str, folder: Path, settings: dict[str, Any]) -> None:
    command = nlpkit_command("train", trees, "--dev", dev, "--lang", lang, "-o", folder / PIPELINE)
    command += ["--threads", 1, "--resume"]
    command += [f"--set={key}={json.dumps(value)}" for key, value in settings.items()]
    subprocess.run(list(map(str, command)), check=True)
