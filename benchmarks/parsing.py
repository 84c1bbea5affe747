"""The parsing figures of docs/results.md: `python -m benchmarks.parsing [PART...]`.

The parts are `accuracy`, `typing`, `batches`, `speed` and `multiwords`, which trains a pipeline.
"""

import io
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from anyascii import anyascii
from udtools import udeval

import nlpkit
from benchmarks import run_parts, table
from nlpkit import registry
from nlpkit.conllu import format_sentence, read_sentences
from nlpkit.corpora import find
from nlpkit.docs import to_sentences
from nlpkit.evaluation import predict
from nlpkit.files import read_lines
from nlpkit.sentence import Sentence

MEASURES = ("UPOS", "XPOS", "UFeats", "Lemmas", "UAS", "LAS")
RAW_MEASURES = ("Tokens", "Sentences", "Words", "LAS")
RUNS = (
    ("hr", "hr"),
    ("sl", "sl"),
    ("sr", "sr"),
    ("hr-sl-transfer", "sl"),
    ("hr-sl-transfer", "hr"),
)


@cache
def gold_trees(lang: str) -> list[Sentence]:
    return list(read_sentences(find(f"ud/{lang}-test.conllu")))


def official(gold: Sequence[Sentence], system: Sequence[Sentence]) -> dict[str, str]:
    """F1 by the UD scorer."""
    files = (io.StringIO("".join(map(format_sentence, side))) for side in (gold, system))
    scores = udeval.evaluate(*(udeval.load_conllu(file, "", {}) for file in files))
    return {name: f"{100 * score.f1:.2f}" for name, score in scores.items()}


def scored(
    name: str | Path, gold: Sequence[Sentence], *, raw: bool = False, keep: str | None = None
) -> dict[str, str]:
    return official(gold, predict(nlpkit.load(name, keep=keep), gold, raw=raw, keep=keep))


def accuracy() -> None:
    row = table("Pipeline", "Test set", *MEASURES, "LAS, gold tags")
    for name, lang in RUNS:
        own, given = scored(name, gold_trees(lang)), scored(name, gold_trees(lang), keep="tags")
        row(f"`{name}`", lang, *(own[measure] for measure in MEASURES), given["LAS"])
    row = table("From raw text", "Test set", *RAW_MEASURES)
    for name, lang in RUNS:
        scores = scored(name, gold_trees(lang), raw=True)
        row(f"`{name}`", lang, *(scores[measure] for measure in RAW_MEASURES))


def to_cyrillic(form: str) -> str:
    letters = registry.language("sr").transliteration
    for cyrillic, latin in sorted(letters.items(), key=lambda item: -len(item[1])):
        form = form.replace(latin, cyrillic)
    return form


def typing() -> None:
    ways: list[tuple[str, str, Callable[[str], str]]] = [
        *((lang, "ALL CAPITALS", str.upper) for lang in ("hr", "sl")),
        *((lang, "no diacritics", anyascii) for lang in ("hr", "sl")),
        ("sr", "Cyrillic", to_cyrillic),
    ]
    row = table("Pipeline", "Typed in", *MEASURES)
    for lang, way, retype in ways:
        gold = [replace(s, forms=list(map(retype, s.forms))) for s in gold_trees(lang)]
        scores = scored(lang, gold)
        row(f"`{lang}`", way, *(scores[measure] for measure in MEASURES))


def batches() -> None:
    nlp, texts = nlpkit.load("hr"), [sentence.text for sentence in gold_trees("hr")]
    alone, together = (
        [row for doc in docs for s in to_sentences(doc) for row in format_sentence(s).split("\n")]
        for docs in (map(nlp, texts), nlp.pipe(texts))
    )
    same = [a == b for a, b in zip(alone, together, strict=True) if a[:1].isdigit()]
    print(f"\nThe same analysis alone and in a batch: {sum(same):,} of {len(same):,} words")


def speed() -> None:
    """Whole runs of the command, start-up included, on text in which no sentence repeats."""
    row = table("Pipeline", "Words", "Words a CPU second", "Peak memory, MB")
    for name, lang in (("hr", "hr"), ("sl", "sl"), ("hr-sl-transfer", "sl")):
        with tempfile.TemporaryDirectory() as folder:
            output = Path(folder, "out.conllu")
            command = ["-m", "nlpkit", "run", name, find(f"raw/{lang}.txt"), "-o", output]
            process = subprocess.Popen([sys.executable, *map(str, command)])
            usage = os.wait4(process.pid, 0)[2]
            words = sum(line[:1].isdigit() for line in read_lines(output))
        rate = words / (usage.ru_utime + usage.ru_stime)
        row(f"`{name}`", f"{words:,}", f"{rate:,.0f}", usage.ru_maxrss // 1024)


def multiwords() -> None:
    row = table("Trained on `tr_imst`, from raw text", *RAW_MEASURES)
    with tempfile.TemporaryDirectory() as folder:
        model = Path(folder, "model")
        files = [find("ud/tr_imst-train.conllu"), "--dev", find("ud/tr_imst-dev.conllu")]
        command = ["-m", "nlpkit", "train", *files, "-o", model, "--threads", 1]
        subprocess.run([sys.executable, *map(str, command)], check=True, stdout=sys.stderr)
        scores = scored(model, gold_trees("tr_imst"), raw=True)
    row("`nlpkit train`", *(scores[measure] for measure in RAW_MEASURES))


if __name__ == "__main__":
    run_parts(speed, accuracy, typing, batches, multiwords)
