"""Stanza, trained by its own trainers, without pretrained vectors or character models.

The networks have their default sizes. The default schedule is made for a GPU and would take days
on a core, so batches, dropout and patience are smaller.
"""

from collections.abc import Mapping
from concurrent.futures import ProcessPoolExecutor
from importlib import import_module
from pathlib import Path
from typing import Any

from nlpkit.conllu import read_sentences, write_sentences
from nlpkit.sentence import MISSING, Sentence

__all__: list[str] = []

_ByProcessor = dict[str, dict[str, Any]]

PIPELINE = "stanza.cfg"
SEED, DEFAULT_SEED = "seed", 1234
_PATIENCE = {"eval_interval": 200, "max_steps_before_stop": 400}
_BY_PROCESSOR: _ByProcessor = {
    "pos": _PATIENCE | {"dropout": 0.3, "word_dropout": 0.15, "word_cutoff": 7, "batch_size": 32},
    "depparse": _PATIENCE
    | {"dropout": 0.33, "word_dropout": 0.2, "word_cutoff": 7}
    | {"optim": "adam", "lr": 0.003, "beta2": 0.95, "batch_size": 1000}
    # Stanza lowers the rate after more than `plateau_steps`, which must come before it stops.
    | {"plateau_steps": 100, "plateau_decay": 0.5, "max_steps_before_stop": 600},
    "tokenize": {"eval_steps": 200, "max_steps_before_stop": 400},
    "lemma": {"num_epoch": 20, "batch_size": 200, "lr": 0.002},
}
_WIDTHS = ("char_hidden_dim", "deep_biaff_hidden_dim", "hidden_dim")
SETTINGS = {f"{name}.{k}": v for name, own in _BY_PROCESSOR.items() for k, v in own.items()}
TOY = {
    **{f"{name}.{key}": 16 for name in ("pos", "depparse") for key in _WIDTHS},
    **{
        f"{name}.{key}": 1 for name in ("pos", "depparse") for key in ("max_steps", "eval_interval")
    },
    "tokenize.steps": 1,
    "tokenize.eval_steps": 1,
    "lemma.num_epoch": 1,
    "mwt.num_epoch": 1,
}
_CONFIG = """[nlp]
lang = "{lang}"
pipeline = ["stanza"]

[components.stanza]
factory = "nlpkit_stanza"
model = "."
layers = ["tokens", "tags", "trees"]
"""
_TRAINERS = {
    "pos": "tagger",
    "depparse": "parser",
    "tokenize": "tokenizer",
    "lemma": "lemmatizer",
    "mwt": "mwt_expander",
}
_FLAGS = {
    "pos": ["--no_pretrain", "--no_second_optim"],
    "depparse": ["--no_pretrain", "--no_second_optim"],
}


def _run(processor: str, lang: str, folder: Path, values: Mapping[str, Any]) -> None:
    """Call one of Stanza's trainers, unless an interrupted run has finished that step."""
    done = folder / f"{processor}-{values.get('mode', 'train')}.done"
    if done.exists():
        return
    saved = folder / lang / processor
    saved.mkdir(parents=True, exist_ok=True)
    values = {"shorthand": f"{lang}_bench", "save_dir": saved, "save_name": "default.pt", **values}
    arguments = [str(part) for key, value in values.items() for part in (f"--{key}", value)]
    trainer = import_module(f"stanza.models.{_TRAINERS[processor]}")
    trainer.main(["--cpu", *_FLAGS.get(processor, ()), *arguments])
    done.touch()


def _by_xpos(trees: Path, folder: Path) -> str:
    """Stanza masks a column only in a file that lacks it throughout."""
    parts: dict[Path, list[Sentence]] = {}
    for sentence in read_sentences(trees):
        if lacking := MISSING in sentence.xpos:
            sentence.xpos = [MISSING] * len(sentence)
        parts.setdefault(folder / f"xpos-{not lacking}.conllu", []).append(sentence)
    for path, sentences in parts.items():
        write_sentences(sentences, path)
    return ";".join(map(str, parts))


def _retagged(trees: Path, lang: str, folder: Path) -> Path:
    """Stanza's recipe trains the parser on its own tagger's tags."""
    target = folder / f"retagged-{trees.name}"
    if not target.exists():
        values = {"mode": "predict", "lang": lang, "eval_file": trees, "output_file": target}
        _run("pos", lang, folder, values)
        (folder / "pos-predict.done").unlink()
    return target


def _tokenizer_files(trees: Path, name: str, folder: Path) -> tuple[Path, Path, Path]:
    text, labels, ranges = (folder / f"{name}.{kind}" for kind in ("txt", "labels", "json"))
    texts = [sentence.text for sentence in read_sentences(trees)]
    paragraphs = (" ".join(texts[start : start + 10]) for start in range(0, len(texts), 10))
    text.write_text("".join(f"{paragraph}\n\n" for paragraph in paragraphs), encoding="utf-8")
    prepare = import_module("stanza.utils.datasets.prepare_tokenizer_data")
    prepare.main(list(map(str, [text, trees, "-o", labels, "-m", ranges])))
    return text, labels, ranges


def _train_tagger_and_parser(
    trees: Path, dev: Path, lang: str, folder: Path, settings: _ByProcessor
) -> None:
    output = folder / "dev-trees.conllu"
    files = {"train_file": _by_xpos(trees, folder), "eval_file": dev, "output_file": output}
    _run("pos", lang, folder, {"lang": lang, **files, **settings["pos"]})
    files |= {"train_file": _retagged(trees, lang, folder)}
    files |= {"eval_file": _retagged(dev, lang, folder)}
    _run("depparse", lang, folder, {"lang": lang, **files, **settings["depparse"]})


def _train_the_rest(
    trees: Path, dev: Path, lang: str, folder: Path, settings: _ByProcessor
) -> None:
    output = folder / "dev-words.conllu"
    words = {"train_file": trees, "eval_file": dev, "output_file": output}
    _run("lemma", lang, folder, {**words, **settings["lemma"]})
    text, labels, _ = _tokenizer_files(trees, "train", folder)
    dev_text, dev_labels, ranges = _tokenizer_files(dev, "dev", folder)
    files = {"txt_file": text, "label_file": labels, "mwt_json_file": ranges, "conll_file": output}
    files |= {"dev_txt_file": dev_text, "dev_label_file": dev_labels, "dev_conll_gold": dev}
    _run("tokenize", lang, folder, {"lang": lang, **files, **settings["tokenize"]})
    if any(sentence.multiwords for sentence in read_sentences(trees)):
        _run("mwt", lang, folder, {"lang": lang, **words, "gold_file": dev, **settings["mwt"]})


def _quicken() -> None:
    import_module("nlpkit_bench.peers._stanza_layers").install()


def train(trees: Path, dev: Path, lang: str, folder: Path, given: dict[str, Any]) -> None:
    """A setting is `PROCESSOR.OPTION`, or a bare option for all of them."""
    settings: _ByProcessor = {name: {} for name in _TRAINERS}
    for key, value in given.items():
        owner, _, option = key.rpartition(".")
        for name in [owner] if owner else settings:
            settings[name][option] = value
    chains = (_train_tagger_and_parser, _train_the_rest)
    with ProcessPoolExecutor(len(chains), initializer=_quicken) as pool:
        for running in [pool.submit(chain, trees, dev, lang, folder, settings) for chain in chains]:
            running.result()
    (folder / PIPELINE).write_text(_CONFIG.format(lang=lang), encoding="utf-8")
