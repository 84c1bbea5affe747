import io
import os
import sys
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

import pytest
from hypothesis import HealthCheck, settings

from nlpkit._cli import run_command

# The same examples on every run, and no verdict that depends on the machine's speed.
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=50,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def data():
    """The folder of corpora. Tests that ask for it are skipped without one."""
    folder = os.environ.get("NLPKIT_DATA")
    if not folder or not Path(folder).is_dir():
        pytest.skip("needs corpora: set NLPKIT_DATA (see docs/corpora.md)")
    return Path(folder)


@pytest.fixture
def cli(capfd, monkeypatch):
    """Run `nlpkit` in this process: `cli("run", "hr", stdin="...")` has `code`, `out` and `err`."""

    def run(*arguments, stdin=""):
        given = stdin.encode() if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(given)))
        capfd.readouterr()
        with mock.patch.dict(os.environ):
            code = run_command([str(argument) for argument in arguments])
        out, err = capfd.readouterr()
        return SimpleNamespace(code=code, out=out, err=err)

    return run


@pytest.fixture(scope="session")
def tiny_encoder(tmp_path_factory):
    """The folder of an untrained model like XLM-R, which reads letters and 30 of them at once."""
    transformers = pytest.importorskip("transformers")
    import torch

    special = ["<s>", "<pad>", "</s>", "<unk>", "<mask>"]
    letters = "▁.,abcčćdđefghijklmnopqrsštuvwxyzžABCČĆDĐEFGHIJKLMNOPQRSŠTUVWXYZŽ"
    vocab = [(piece, -1.0) for piece in [*special, *letters, *(f"▁{c}" for c in letters[3:])]]
    config = transformers.XLMRobertaConfig(
        vocab_size=len(vocab),
        hidden_size=32,
        num_hidden_layers=2,
        num_attention_heads=2,
        intermediate_size=48,
        max_position_embeddings=32,
        initializer_range=0.1,
    )
    folder = tmp_path_factory.mktemp("tiny-encoder")
    torch.manual_seed(0)
    transformers.XLMRobertaModel(config).save_pretrained(folder)
    transformers.XLMRobertaTokenizer(vocab=vocab).save_pretrained(folder)
    return folder
