"""The speed suite: raw text to a CoNLL-U file, as whole commands on one core."""

import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Final
from unittest import mock

import onnxruntime

import nlpkit
from nlpkit.bench import Run, in_alternation
from nlpkit.corpora import find
from nlpkit.docs import Words
from nlpkit.evaluation import figures
from nlpkit_bench._commands import count_words, paragraphs_file, text_lines
from nlpkit_bench._treebank import Treebank
from nlpkit_bench.peers.parsers import SAME_FILES, System, trained_peers

__all__ = ["speed"]

# The slow peers read only the start of the text, which still takes them longer than the others.
_SHARES = {"UDPipe": 0.35, "Stanza": 0.05}
_COLUMNS: Final = ("lemmas", "upos", "xpos", "feats", "deprels")


def speed(
    run: Run,
    *,
    pipeline: str | None = None,
    train: str | None = None,
    dev: str | None = None,
    test: str | None = None,
    text: str | None = None,
    peer_settings: dict[str, dict[str, Any]] | None = None,
) -> None:
    """Words a CPU second and memory, from raw text to CoNLL-U, beside the peers."""
    treebank = Treebank.given(run, pipeline, train, dev, test)
    if text or not test:
        lines = text_lines(run, text or find(f"raw/{treebank.lang}.txt"), treebank.lang)
    else:
        lines = [sentence.text for sentence in (*treebank.train, *treebank.dev, *treebank.test)]
    names = [pipeline] if pipeline else [] if test else ["hr", "hr-sl-transfer"]
    peers = list(trained_peers(run, treebank, peer_settings or {}))
    systems = [*(System(name, name) for name in names), *peers]
    rates = _time(run, systems, lines)

    others = [peer.name for peer in peers if peer.name != SAME_FILES]
    row = run.table("Times as fast as", "System", *others, digits=1)
    for name in (name for name in rates if others and name not in others):
        row(name, *(rates[name] / rates[other] for other in others))
    gold = treebank.test
    points = {
        s.name: [(rates[s.name], figures(gold, s.predict(run, gold))["LAS"])] for s in systems
    }
    run.plot("accuracy", "Accuracy against speed", points, x="Words a CPU second", y="LAS")
    _inside(run, names, paragraphs_file(run.scratch / "inside.txt", lines), treebank)


def _time(run: Run, systems: Sequence[System], lines: list[str]) -> dict[str, float]:
    commands, outputs = {}, {}
    for number, system in enumerate(systems):
        share = lines[: max(1, round(len(lines) * _SHARES.get(system.name, 1)))]
        for part, own in (("start", lines[:1]), ("text", share)):
            source = paragraphs_file(run.scratch / f"{number}-{part}.txt", own)
            outputs[system.name] = source.with_suffix(".conllu")
            commands[system.name, part] = system.command(source, outputs[system.name])
    used, rates = in_alternation(commands, run.repeats), {}
    row = run.table(
        "Speed",
        *("System", "Words", "Words a CPU second", "One sentence, s", "Peak memory, MB"),
        note=f"Whole commands, start-up included. Medians of {run.repeats}, taken in turns.",
    )
    for name, output in outputs.items():
        words, usage = count_words(output), used[name, "text"]
        rates[name] = words / usage.cpu_seconds
        row(name, words, round(rates[name]), used[name, "start"].seconds, round(usage.megabytes))
    return rates


def _inside(run: Run, names: Sequence[str], text: Path, treebank: Treebank) -> None:
    row = run.table(
        "Inside our pipelines",
        *("Pipeline", "µs a word", "Of which in the networks", "Words compared"),
        "The same alone as in a batch",
        digits=1,
        note="One run in this process, with neither start-up nor loading.",
    )
    for name in names:
        words, seconds, in_networks = _network_share(name, text, run.scratch / "inside.conllu")
        same = _alone_and_together(name, [sentence.text for sentence in treebank.test])
        row(name, 1e6 * seconds / words, 1e6 * in_networks / words, len(same), sum(same))


def _network_share(name: str, text: Path, output: Path) -> tuple[int, float, float]:
    from nlpkit import batch

    nlp, original, spent = nlpkit.load(name), onnxruntime.InferenceSession.run, [0.0]

    def timed(*arguments: Any) -> Any:
        started = time.process_time()
        result = original(*arguments)
        spent[0] += time.process_time() - started
        return result

    with mock.patch.object(onnxruntime.InferenceSession, "run", timed):
        started = time.process_time()
        words = batch.run(nlp, text, output).words
        return words, time.process_time() - started, spent[0]


def _alone_and_together(name: str, texts: list[str]) -> list[bool]:
    """For each word, whether it has the same analysis either way."""
    nlp, same = nlpkit.load(name), []
    for docs in zip(map(nlp, texts), nlp.pipe(texts), strict=True):
        alone, together = (
            list(zip(words.forms, words.heads, *[words.column(c) for c in _COLUMNS], strict=True))
            for words in map(Words, docs)
        )
        same += [together[at : at + 1] == [word] for at, word in enumerate(alone)]
    return same
