"""UDPipe 1, with the two-model tagger of its released UD models. Its seed cannot be set."""

from pathlib import Path
from typing import Any

__all__: list[str] = []

MODEL = "model.udpipe"
_PARTS = ("tokenizer", "tagger", "parser")
# Each part keeps the iteration that is best on the dev set. XPOS is left out, because UDPipe would
# learn `_` as a tag where a treebank gives it for only some sentences.
SETTINGS: dict[str, Any] = {
    "tokenizer.epochs": 30,
    "tagger.iterations": 20,
    "parser.iterations": 20,
    **{f"{part}.early_stopping": 1 for part in _PARTS},
    "tagger.models": 2,
    "tagger.templates_1": "tagger",
    "tagger.templates_2": "lemmatizer",
    **{f"tagger.{key}": 1 for key in ("use_lemma_1", "use_lemma_2", "provide_lemma_2")},
    **{f"tagger.{key}": 0 for key in ("provide_lemma_1", "use_feats_2", "provide_feats_2")},
    **{f"tagger.{verb}_xpostag_{model}": 0 for verb in ("use", "provide") for model in (1, 2)},
}
TOY = {"tokenizer.epochs": 1, "tagger.iterations": 1, "parser.iterations": 1}


def _sentences(path: Path) -> Any:
    from ufal import udpipe

    reader = udpipe.InputFormat.newConlluInputFormat()
    reader.setText(path.read_text(encoding="utf-8"))
    sentences, sentence = udpipe.Sentences(), udpipe.Sentence()
    while reader.nextSentence(sentence):
        sentences.append(sentence)
        sentence = udpipe.Sentence()
    return sentences


def train(trees: Path, dev: Path, lang: str, folder: Path, settings: dict[str, Any]) -> None:
    from ufal import udpipe

    error = udpipe.ProcessingError()
    named = [(*key.split(".", 1), value) for key, value in settings.items()]
    parts = (";".join(f"{k}={v}" for owner, k, v in named if owner == part) for part in _PARTS)
    model = udpipe.Trainer.train(
        "morphodita_parsito", _sentences(trees), _sentences(dev), *parts, error
    )
    if error.occurred():
        raise RuntimeError(error.message)
    (folder / MODEL).write_bytes(model)


def annotate(folder: Path, source: Path, target: Path) -> None:
    from ufal import udpipe

    model, error = udpipe.Model.load(str(folder / MODEL)), udpipe.ProcessingError()
    reader = "conllu" if source.suffix == ".conllu" else "tokenize"
    default = udpipe.Pipeline.DEFAULT
    pipeline = udpipe.Pipeline(model, reader, default, default, "conllu")
    parsed = pipeline.process(source.read_text(encoding="utf-8"), error)
    if error.occurred():
        raise RuntimeError(error.message)
    target.write_text(parsed, encoding="utf-8")
