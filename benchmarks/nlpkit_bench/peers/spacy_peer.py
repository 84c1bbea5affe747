"""spaCy's small pipeline, as `spacy init config --optimize efficiency` writes it."""

from pathlib import Path
from typing import Any

from nlpkit.sentence import Sentence

__all__: list[str] = []

SEED, DEFAULT_SEED = "system.seed", 0
SETTINGS: dict[str, Any] = {"training.patience": 1000}
TOY = {"training.max_steps": 2, "training.eval_frequency": 1}
# With its default of 1,000 it is slower, and takes gigabytes.
_DOCS_A_BATCH = 8
_PIPELINE = ["tagger", "morphologizer", "trainable_lemmatizer", "parser"]
# The parser learns to split sentences from Docs that hold several.
_SENTENCES_A_DOC = 10


def _convert(source: Path, target: Path, lang: str) -> None:
    from spacy.tokens import DocBin

    import nlpkit
    from nlpkit.conllu import read_sentences
    from nlpkit.docs import to_doc

    vocab, sentences, docs = nlpkit.blank(lang).vocab, list(read_sentences(source)), DocBin()
    for sentence in sentences:
        sentence.deprels = ["ROOT" if label == "root" else label for label in sentence.deprels]
    for start in range(0, len(sentences), _SENTENCES_A_DOC):
        docs.add(to_doc(vocab, sentences[start : start + _SENTENCES_A_DOC]))
    docs.to_disk(target)


def train(trees: Path, dev: Path, lang: str, folder: Path, settings: dict[str, Any]) -> None:
    from spacy.cli.init_config import init_config
    from spacy.cli.train import train as run
    from spacy.util import get_lang_class

    try:
        get_lang_class(lang)
    except ImportError:
        lang = "xx"
    config = folder / "config.cfg"
    init_config(lang=lang, pipeline=_PIPELINE, optimize="efficiency", silent=True).to_disk(config)
    paths = {}
    for name, source in (("train", trees), ("dev", dev)):
        paths[f"paths.{name}"] = str(folder / f"{name}.spacy")
        _convert(source, folder / f"{name}.spacy", lang)
    run(config, folder, overrides=paths | settings)


def annotate(folder: Path, source: Path, target: Path) -> None:
    """spaCy gets nlpkit's quick import and its writer, so that only the pipelines differ."""
    from nlpkit.startup import import_spacy

    import_spacy()
    import spacy

    from nlpkit.conllu import read_sentences, write_sentences
    from nlpkit.docs import to_doc, to_sentences

    nlp = spacy.load(folder / "model-best")
    if source.suffix == ".conllu":
        given = (to_doc(nlp.vocab, [sentence]) for sentence in read_sentences(source))
        docs = nlp.pipe(given, batch_size=_DOCS_A_BATCH * _SENTENCES_A_DOC)
    else:
        paragraphs = source.read_text(encoding="utf-8").strip().split("\n\n")
        docs = nlp.pipe(paragraphs, batch_size=_DOCS_A_BATCH)
    write_sentences((_as_ud(s) for doc in docs for s in to_sentences(doc)), target)


def _as_ud(sentence: Sentence) -> Sentence:
    sentence.deprels = ["root" if label == "ROOT" else label for label in sentence.deprels]
    return sentence
