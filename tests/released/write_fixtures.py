"""Writes outputs/ and stored/. Run it with the release's own environment; see README.md."""

import json
import os
import shutil
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from unittest import mock

from samples import (
    INPUTS,
    LANGUAGE_OF,
    OUTPUTS,
    STORED,
    TINY,
    TINY_PARSER,
    TWO_SHARDS,
    WITH_DOCBIN,
    formats,
    treebank,
)

import nlpkit
from nlpkit import batch
from nlpkit._cli import run_command
from nlpkit.conllu import write_sentences
from nlpkit_parse import training


def command(*arguments, **settings):
    """Names are relative, since the cards repeat them."""
    given = [f"--set={key}={value}" for key, value in settings.items()]
    assert run_command([*arguments, *given]) == 0


def keep(name):
    shutil.rmtree(STORED / name, ignore_errors=True)
    shutil.copytree(name, STORED / name)


def outputs():
    for name, lang in LANGUAGE_OF.items():
        for kind in [*formats(name), *["docbin"] * (name in WITH_DOCBIN)]:
            output = OUTPUTS / f"{name}.{kind}"
            batch.run(name, shutil.copy(INPUTS / f"{lang}.txt", "."), output, output_format=kind)


def parse_1():
    write_sentences(treebank(), "toy.conllu")
    command("train", "toy.conllu", "-o", "parse-1", **TINY)
    keep("parse-1")


def parse_2():
    write_sentences(treebank(), "toy.conllu")
    command("train", "toy.conllu", "-o", "parse-2", **TINY, **TINY_PARSER)
    keep("parse-2")
    (STORED / "tagger.bytes").write_bytes(nlpkit.load("parse-2").get_pipe("tagger").to_bytes())


def checkpoints():
    """As a run leaves them that is stopped in the parser's second epoch."""
    save = training._checkpoint.save

    def save_and_stop(path, *state):
        save(path, *state)
        if path.stem == "parser":
            raise KeyboardInterrupt

    options = training.PipelineOptions().updated(TINY | TINY_PARSER)
    with (
        mock.patch.object(training._checkpoint, "save", save_and_stop),
        suppress(KeyboardInterrupt),
    ):
        training.train_pipeline(
            [training.Source(treebank())], options=options, checkpoints=Path("checkpoints")
        )
    keep("checkpoints")


def journal():
    """As a run leaves it that is stopped after its first shard."""
    from nlpkit.batch._journal import Journal

    add = Journal.add

    def add_and_stop(self, result):
        add(self, result)
        raise KeyboardInterrupt

    Path("in.txt").write_text(TWO_SHARDS, "utf-8")
    with mock.patch.object(Journal, "add", add_and_stop), suppress(KeyboardInterrupt):
        batch.run(STORED / "parse-2", "in.txt", "out.conllu")
    shutil.copy(".out.conllu.partial", STORED / "journal")


def segmenter():
    words = [(word[:-1], word[-1]) for s in treebank() for word in s.forms if len(word) > 2]
    model = training.train_segmenter(words, options=training.SegmenterOptions(**TINY))
    nlpkit.save({"segmenter": model}, "segmenter", lang="xx")
    keep("segmenter")


def groups():
    Path("igs.conllu").write_text((INPUTS / "igs.conllu").read_text("utf-8") * 16, "utf-8")
    shutil.copy(INPUTS / "tagset.toml", ".")
    train = ["train-ig", "igs.conllu", "-o"]
    command(*train, "ig-neural", "--parser", "neural", **TINY, **TINY_PARSER)
    command(*train, "ig-unlexicalised", "--parser-only", tagset="tagset.toml")
    keep("ig-neural")
    keep("ig-unlexicalised")


def translators():
    from nlpkit_align import Aligner
    from nlpkit_translate.cognates import CognateModel
    from nlpkit_translate.shallow import (
        generator_model,
        lexicon_model,
        parse_lexicon,
        selector_model,
    )
    from nlpkit_translate.statistical import StatisticalModel

    source, target = treebank(), treebank("e", "o", "ja")
    pairs = [(left.forms, right.forms) for left, right in zip(source, target, strict=True)]
    entries = parse_lexicon("riba/NOUN > koze (0.4), sove (0.6)\nglediti/VERB > čuvjati")
    Path("user.lex").write_text("žaba/NOUN > ribe\n", "utf-8")
    lexicon = lexicon_model(entries, CognateModel.train([]), target)
    steps = {
        "lexicon": lexicon,
        "selector": selector_model(target),
        "structure": {},
        "generator": generator_model(target),
    }
    nlpkit.save(steps, "draft", lang="xx")
    lexicon.to_disk("lexicon")
    overrides = {"lexicon.model": "lexicon", "lexicon.user_lexicons": "user.lex"}
    nlpkit.save(nlpkit.load("draft", overrides, keep="tags"), "translation")
    StatisticalModel.train(pairs).to_stored().to_disk("statistical")
    Aligner.train(pairs).to_disk("aligner")
    for name in ("translation", "statistical", "aligner"):
        keep(name)


def json_lines():
    Path("in.jsonl").write_text(json.dumps({"id": 7, "text": "Riba gledili žabu."}) + "\n")
    batch.run(STORED / "parse-2", "in.jsonl", STORED / "fields.jsonl")
    batch.run(STORED / "parse-2", "in.jsonl", STORED / "fields.spacy")


WRITERS = [outputs, parse_2, checkpoints, journal, segmenter, groups, translators, json_lines]

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for write in [globals()[name] for name in sys.argv[1:]] or WRITERS:
            write()
