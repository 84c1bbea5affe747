"""Quality and speed of `hr-sl-mt` and `sl-hr-mt`, beside Apertium and copying the source.

python -m benchmarks.translation [quality] [speed]
"""

import gc
import resource
import subprocess
import time
from collections.abc import Sequence
from itertools import islice
from typing import Any

from sacrebleu.metrics.bleu import BLEU
from sacrebleu.metrics.chrf import CHRF
from spacy.language import Language
from spacy.tokens import Doc

import nlpkit
from benchmarks import run_parts, table
from nlpkit import NlpkitError
from nlpkit.corpora import find
from nlpkit.docs import raw_doc
from nlpkit.files import read_lines
from nlpkit.progress import note
from nlpkit_translate.apertium import ApertiumProcess
from nlpkit_translate.shallow import Coverage

APERTIUM_MODES = {("hr", "sl"): "hbs-slv", ("sl", "hr"): "slv-hbs_HR"}
SPEED_LINES = 8000
# An invented word, so that the compiled code for unknown words is loaded too.
WARM_UP = ["To je glokanje."]

# Each row switches one more thing on. Every row analyses and generates.
STAGES: dict[str, dict[str, Any]] = {
    "Induced lexicon and generation": {},
    "+ written lists": {"lexicon.lexicons": None},
    "+ cognates for unknown words": {"lexicon.cognates": False},
    "+ selection rules": {"selector.rules": None},
    "+ selection by language model": {"selector.model": None},
    "+ structural rules": {"structure.rules": None},
    "+ spelling rules": {"generator.rules": None},
}


def read_split(split: str, source: str, target: str) -> tuple[list[str], list[str]]:
    lines, references = (read_lines(find(f"bitext/hr-sl.{split}.{x}")) for x in (source, target))
    return list(lines), list(references)


def translate_docs(nlp: Language, lines: Sequence[str]) -> list[Doc]:
    return list(nlp.pipe(raw_doc(nlp.vocab, line, one_sentence=True) for line in lines))


def translate_lines(nlp: Language, lines: Sequence[str]) -> list[str]:
    return [doc.text for doc in translate_docs(nlp, lines)]


def word_errors(output: Sequence[str], reference: Sequence[str]) -> int:
    """The Levenshtein distance in words."""
    row = list(range(len(reference) + 1))
    for i, word in enumerate(output, 1):
        above, row = row, [i]
        for j, wanted in enumerate(reference):
            row.append(min(above[j] + (word != wanted), above[j + 1] + 1, row[j] + 1))
    return row[-1]


def score(outputs: Sequence[str], references: Sequence[str]) -> dict[str, float]:
    """sacrebleu's chrF and BLEU with their defaults, and WER over BLEU's tokens."""
    bleu = BLEU()
    ours, theirs = ([bleu.tokenizer(x).split() for x in side] for side in (outputs, references))
    return {
        "chrF": CHRF().corpus_score(outputs, [references]).score,
        "BLEU": bleu.corpus_score(outputs, [references]).score,
        "WER": 100 * sum(map(word_errors, ours, theirs)) / sum(map(len, theirs)),
    }


def _children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def _run_apertium(mode: str, lines: Sequence[str]) -> tuple[list[str], float]:
    """Apertium's own command, as its users run it, and the CPU seconds that it took."""
    start = _children_seconds()
    text = "".join(line + "\n" for line in lines)
    done = subprocess.run(
        ["apertium", "-u", mode], input=text, capture_output=True, encoding="utf-8", check=True
    )
    return done.stdout.split("\n")[: len(lines)], _children_seconds() - start


def _installed(mode: str) -> bool:
    try:
        ApertiumProcess(mode).check()
    except NlpkitError as error:
        note(f"leaving Apertium out: {error}")
        return False
    return True


def quality() -> None:
    for (source, target), mode in APERTIUM_MODES.items():
        lines, references = read_split("test", source, target)
        outputs = {"Copying the source": lines}
        if _installed(mode):
            outputs["Apertium"] = _run_apertium(mode, lines)[0]
        names = list(STAGES)
        for done, name in enumerate(names, 1):
            overrides = {key: off for later in names[done:] for key, off in STAGES[later].items()}
            docs = translate_docs(nlpkit.load(f"{source}-{target}-mt", overrides), lines)
            outputs[name] = [doc.text for doc in docs]
        row = table(f"{source} to {target}", "chrF", "BLEU", "WER")
        for name, output in outputs.items():
            row(name, *(f"{value:.1f}" for value in score(output, references).values()))
        coverage = Coverage()
        for doc in docs:
            coverage.add(doc)
        print(f"\nThe lexicon covers {coverage.percent:.1f}% of the words.")


def _run_ours(name: str, lines: Sequence[str]) -> float:
    """The CPU seconds that a freshly loaded pipeline takes, run as `nlpkit run` runs it."""
    nlp = nlpkit.load(name)
    translate_lines(nlp, WARM_UP)
    gc.collect()
    gc.freeze()
    start = time.process_time()
    for doc in nlp.pipe(raw_doc(nlp.vocab, line, one_sentence=True) for line in lines):
        _ = doc.text
    seconds = time.process_time() - start
    gc.unfreeze()
    return seconds


def speed() -> None:
    """Words per CPU second, without either system's start-up.

    Ours caches its work by word, so it gains on longer text.
    """
    row = table("Direction", "Text", "Words", "nlpkit", "Apertium", "Ratio")
    for (source, target), mode in APERTIUM_MODES.items():
        if not _installed(mode):
            continue
        start_up = _run_apertium(mode, WARM_UP)[1]
        for name in (f"bitext/hr-sl.test.{source}", f"raw/{source}.txt"):
            lines = list(islice(read_lines(find(name)), SPEED_LINES))
            words = sum(len(line.split()) for line in lines)
            ours = words / _run_ours(f"{source}-{target}-mt", lines)
            peer = words / (_run_apertium(mode, lines)[1] - start_up)
            figures = (f"{figure:,.0f}" for figure in (words, ours, peer))
            row(f"{source} to {target}", name, *figures, f"{ours / peer:.2f}")


if __name__ == "__main__":
    run_parts(quality, speed)
