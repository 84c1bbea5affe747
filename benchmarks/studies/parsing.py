"""How the bundled parsers bear other ways of typing."""

from collections.abc import Callable
from dataclasses import replace

from anyascii import anyascii

import nlpkit
from nlpkit import registry
from nlpkit.bench import Run
from nlpkit.corpora import find
from nlpkit.evaluation import figures, predict
from nlpkit_bench._commands import trees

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
