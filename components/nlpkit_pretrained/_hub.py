"""Finds a pretrained model's files. Only data is fetched: no code and no pickle."""

from pathlib import Path

from nlpkit import ModelError
from nlpkit_pretrained._extras import require

TOKENIZER_FILES = ["config.json", "*token*.json", "vocab.*", "merges.txt", "*.model"]
WEIGHT_FILES = ["model*.safetensors", "model.safetensors.index.json"]


def model_folder(model: str, files: list[str]) -> Path:
    """`model` if it is a folder, or else the hub's copy of its `files`, downloaded once."""
    if (folder := Path(model).expanduser()).is_dir():
        if not (folder / "config.json").is_file():
            raise ModelError(f"{model}: no pretrained model here: config.json is missing")
        return folder
    if folder.exists() or folder.is_absolute() or model.startswith(".") or model.count("/") > 1:
        raise ModelError(f"{model}: there is no such folder, and it is not a name on the hub")
    require("pretrained", "huggingface_hub")
    from huggingface_hub import snapshot_download

    try:
        return Path(snapshot_download(model, allow_patterns=files))
    except Exception as error:  # The client's errors and its HTTP library's have no common base.
        cause = (str(error).strip() or type(error).__name__).splitlines()[0][:300]
        raise ModelError(
            f"{model}: this is no folder, and it could not be had from the Hugging Face hub "
            f"({cause}); check the name and the network, or give a folder that holds the model"
        ) from error
