"""A parsing peer's process: `python -m nlpkit_bench.peers MODULE train|annotate ARGUMENT...`."""

import json
import sys
from importlib import import_module
from pathlib import Path

if __name__ == "__main__":
    module, action, folder, *arguments = sys.argv[1:]
    peer = import_module(f"nlpkit_bench.peers.{module}")
    if action == "train":
        trees, dev, lang, settings = arguments
        peer.train(Path(trees), Path(dev), lang, Path(folder), json.loads(settings))
    else:
        peer.annotate(Path(folder), *map(Path, arguments))
