"""A pretrained transformer with its tokenizer, and its subword vectors in eight bits."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch import nn

from nlpkit import ConfigError, ModelError
from nlpkit.spelling import Spelling
from nlpkit_parse.encoders import EncoderData, open_session
from nlpkit_pretrained._encoder import GRAPH, INPUT
from nlpkit_pretrained._export import load_weights, quantized_graph
from nlpkit_pretrained._extras import require
from nlpkit_pretrained._hub import TOKENIZER_FILES, WEIGHT_FILES, model_folder
from nlpkit_pretrained._subwords import Subwords
from nlpkit_pretrained._table import Table

require("pretrained", "transformers", "safetensors")

from transformers import AutoConfig, AutoModel, AutoTokenizer  # noqa: E402
from transformers.models.auto import modeling_auto  # noqa: E402
from transformers.utils import logging  # noqa: E402

# A model deeper than this loses its top quarter, which serves the pretraining task and not syntax.
_SHALLOW = 6
_PROBE = ("This", "is", "a", "short", "test", "of", "the", "export", ".")
_LEAST_LIKENESS = 0.95
_LONGEST_WINDOW = 512
# RoBERTa counts positions from after its padding id.
_RESERVED_POSITIONS = 2
# Named outright, as a config could otherwise ask for a kernel from the hub.
_NO_FOREIGN_CODE: dict[str, Any] = {"trust_remote_code": False, "attn_implementation": "eager"}


@dataclass
class Backbone:
    """`transformer` is given vectors from `table`, and has no table of its own."""

    transformer: Any
    table: Table
    subwords: Subwords

    @property
    def layers(self) -> list[nn.Module]:
        """The transformer's layers from the lowest, or none if they share their weights."""
        count = self.transformer.config.num_hidden_layers
        lists = (m for m in self.transformer.modules() if isinstance(m, nn.ModuleList))
        return next((list(layers) for layers in lists if len(layers) == count), [])

    def export(self) -> EncoderData:
        """The transformer must be on the CPU."""
        config = json.loads(self.transformer.config.to_json_string(use_diff=False))
        data = EncoderData(
            {"config": _plain(config)}, {}, {GRAPH: quantized_graph(self.transformer)}
        )
        self.table.add_to(data)
        self.subwords.add_to(data)
        return data


def _check_kind(place: str, config: dict[str, Any]) -> None:
    """Some other kinds of model would download the parts that their config names."""
    kind = str(config.get("model_type"))
    masked = kind in modeling_auto.MODEL_FOR_MASKED_LM_MAPPING_NAMES
    if not masked or config.get("is_encoder_decoder") or "max_position_embeddings" not in config:
        raise ModelError(f"{place}: a {kind} model is not an encoder like BERT")


def _plain(config: dict[str, Any]) -> dict[str, Any]:
    """Without the keys that name paths or code."""
    return {
        key: value
        for key, value in config.items()
        if not key.startswith("_") and not key.endswith(("implementation", "auto_map", "_config"))
    }


def stored_backbone(data: EncoderData, spelling: Spelling) -> Backbone:
    """The reverse of `Backbone.export`."""
    settings = _plain(data.settings["config"])
    _check_kind("the stored encoder", settings)
    # Room for the ids that the config names, and not for a table that is thrown away.
    ids = [value for key, value in settings.items() if key.endswith("_token_id")]
    settings["vocab_size"] = 1 + max((i for i in ids if isinstance(i, int)), default=0)
    with _quietly():
        config = AutoConfig.for_model(**settings)
        build: Any = AutoModel.from_config
        transformer = _bare(build(config, dtype=torch.float32, **_NO_FOREIGN_CODE))
    load_weights(transformer, data.files[GRAPH])
    return Backbone(transformer, Table.from_data(data), Subwords.from_data(data, spelling))


@contextmanager
def _quietly() -> Iterator[None]:
    """transformers would list every weight of the layers that are left out."""
    verbosity, bars = logging.get_verbosity(), logging.is_progress_bar_enabled()
    logging.set_verbosity_error()  # type: ignore[no-untyped-call]
    logging.disable_progress_bar()  # type: ignore[no-untyped-call]
    try:
        yield
    finally:
        logging.set_verbosity(verbosity)
        if bars:
            logging.enable_progress_bar()  # type: ignore[no-untyped-call]


def _read(model: str, folder: Path, layers: int | None) -> tuple[Any, Any]:
    config = AutoConfig.from_pretrained(folder, trust_remote_code=False, local_files_only=True)
    _check_kind(model, config.to_dict())
    depth = config.num_hidden_layers
    if layers and layers > depth:
        raise ConfigError(f"encoder.layers = {layers}: {model} has only {depth}")
    config.num_hidden_layers = layers or min(depth, max(_SHALLOW, round(depth * 3 / 4)))
    if getattr(config, "layer_types", None):
        config.layer_types = config.layer_types[: config.num_hidden_layers]
    transformer, report = AutoModel.from_pretrained(
        folder,
        config=config,
        dtype=torch.float32,
        use_safetensors=True,
        local_files_only=True,
        output_loading_info=True,
        **_NO_FOREIGN_CODE,
    )
    if missing := sorted(key for key in report["missing_keys"] if "pooler" not in key):
        raise ModelError(f"{model}: the weights lack {missing[0]}, so they do not fit config.json")
    tokenizer = AutoTokenizer.from_pretrained(
        folder, trust_remote_code=False, local_files_only=True
    )
    return transformer, tokenizer


def load_backbone(model: str, layers: int | None, spelling: Spelling) -> Backbone:
    """The first `layers` of the model with this name on the hub, or in this folder."""
    folder = model_folder(model, TOKENIZER_FILES + WEIGHT_FILES)
    if not any(folder.glob("*.safetensors")):
        raise ModelError(
            f"{model}: the model has no weights as safetensors, and pickled ones are never loaded. "
            "If you trust it, load it with transformers, call save_pretrained, and give that folder"
        )
    try:
        with _quietly():
            transformer, tokenizer = _read(model, folder, layers)
        fast = tokenizer.backend_tokenizer
    except (ConfigError, ModelError, MemoryError):
        raise
    except Exception as error:  # Each library under transformers has its own.
        cause = " ".join(str(error).split())[:300]
        if "trust_remote_code" in str(error):
            cause = "it needs code of its own, which is never run"
        raise ModelError(f"{model}: the model cannot be loaded: {cause}") from error
    vectors: np.ndarray = transformer.get_input_embeddings().weight.detach().numpy()
    if not len(tokenizer.all_special_ids) < fast.get_vocab_size() <= len(vectors):
        raise ModelError(f"{model}: the tokenizer is missing, or does not fit the weights")
    window = min(transformer.config.max_position_embeddings - _RESERVED_POSITIONS, _LONGEST_WINDOW)
    subwords = Subwords(fast.to_str().encode(), spelling, window, tokenizer.unk_token_id or 0)
    backbone = Backbone(_bare(transformer), Table.of(vectors), subwords)
    _check_export(model, backbone)
    return backbone


@torch.no_grad()
def _check_export(model: str, backbone: Backbone) -> None:
    """Find out before training, and not after it, whether onnxruntime can run this model."""
    vectors = backbone.table[backbone.subwords(_PROBE).ids[0][None]]
    try:
        session = open_session(quantized_graph(backbone.transformer))
        found = torch.tensor(session.run(None, {INPUT: vectors})[0])
        expected = backbone.transformer(inputs_embeds=torch.tensor(vectors))[0]
        if not torch.cosine_similarity(found, expected, dim=2).mean() > _LEAST_LIKENESS:
            raise ValueError("the exported graph computes something else")
    except (MemoryError, ModelError):
        raise
    except Exception as error:  # The exporter and onnxruntime have many.
        cause = " ".join(str(error).split())[:300]
        raise ModelError(f"{model}: this kind of model cannot be run in ONNX: {cause}") from error


def _bare(transformer: Any) -> Any:
    """Without the parts that are never run."""
    width = transformer.get_input_embeddings().embedding_dim
    transformer.set_input_embeddings(nn.Embedding(1, width, _weight=torch.zeros(1, width)))
    if hasattr(transformer, "pooler"):
        transformer.pooler = None
    return transformer.eval()
