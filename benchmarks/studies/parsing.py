"""How the bundled parsers bear other ways of typing, and what raw text adds to a treebank."""

from collections.abc import Callable
from dataclasses import replace

from anyascii import anyascii

import nlpkit
from nlpkit import registry
from nlpkit.bench import Run, difference, measure
from nlpkit.corpora import find
from nlpkit.evaluation import figures, predict
from nlpkit_bench.helpers import conllu_file, nlpkit_command, trees
from nlpkit_bench.parsing import las_counts

MEASURES = ("UPOS", "XPOS", "UFeats", "Lemmas", "UAS", "LAS")


def to_cyrillic(form: str) -> str:
    letters = registry.language("sr").transliteration
    for cyrillic, latin in sorted(letters.items(), key=lambda item: -len(item[1])):
        form = form.replace(latin, cyrillic)
    return form


def typing(run: Run) -> None:
    ways: list[tuple[str, str, Callable[[str], str]]] = [
        *((lang, "ALL CAPITALS", str.upper) for lang in ("hr", "sl")),
        *((lang, "no diacritics", anyascii) for lang in ("hr", "sl")),
        ("sr", "Cyrillic", to_cyrillic),
    ]
    row = run.table("Other ways of typing", "Pipeline", "Typed in", *MEASURES)
    for lang, way, retype in ways:
        given = trees(run, find(f"ud/{lang}-test.conllu"))
        gold = [replace(s, forms=list(map(retype, s.forms))) for s in given]
        row(lang, way, *map(figures(gold, predict(nlpkit.load(lang), gold)).get, MEASURES))


def raw_text(run: Run, *, size: int = 1000) -> None:
    """`nlpkit train` on `size` trees, spread through the treebank, without and with `--text`."""
    columns = ("Language", "Raw text", *MEASURES, "Training, CPU minutes", "Gain in LAS")
    row = run.table(f"Embeddings from raw text, with {size:,} trees", *columns)
    for lang in ("hr", "sl"):
        whole, gold = (trees(run, find(f"ud/{lang}-{part}.conllu")) for part in ("train", "test"))
        sample = conllu_file(run.scratch / "train.conllu", whole[:: len(whole) // size or 1][:size])
        model, counts = run.scratch / lang, []
        command = nlpkit_command("train", sample, "-o", model, "--lang", lang, "--threads", 1)
        command += ["--dev", find(f"ud/{lang}-dev.conllu")]
        for text in ([], ["--text", find(f"raw/{lang}.txt")]):
            minutes = measure([*command, *text]).cpu_seconds / 60
            predicted = predict(nlpkit.load(model), gold)
            counts.append(las_counts(gold, predicted))
            gain = difference(counts[1], counts[0], seed=run.seed) if text else None
            scores = map(figures(gold, predicted).get, MEASURES)
            row(lang, "yes" if text else "no", *scores, minutes, gain)
