"""The parsing suite: accuracy from gold words and from raw text."""

from collections.abc import Sequence
from typing import Any

import nlpkit
from nlpkit.bench import Run, difference
from nlpkit.evaluation import figures, predict, score
from nlpkit.sentence import Sentence
from nlpkit_bench._treebank import Treebank
from nlpkit_bench.peers.parsers import SAME_FILES, System, trained_peers

__all__ = ["las_counts", "parsing"]

_MEASURES = ("UPOS", "XPOS", "UFeats", "Lemmas", "UAS", "LAS")
_RAW_MEASURES = ("Tokens", "Sentences", "Words", "LAS")
_BUNDLED = (
    ("hr", "hr"),
    ("sl", "sl"),
    ("sr", "sr"),
    ("hr-sl-transfer", "sl"),
    ("hr-sl-transfer", "hr"),
)


def parsing(
    run: Run,
    *,
    pipeline: str | None = None,
    train: str | None = None,
    dev: str | None = None,
    test: str | None = None,
    peer_settings: dict[str, dict[str, Any]] | None = None,
) -> None:
    """Accuracy of the bundled pipelines, or of each parser trained on one treebank."""
    treebank = Treebank.given(run, pipeline, train, dev, test)
    if pipeline or test:
        pipelines = {(pipeline, "test"): treebank.test} if pipeline else {}
    else:
        bundled = _BUNDLED[:1] if run.toy else _BUNDLED
        pipelines = {(name, lang): Treebank.public(run, lang).test for name, lang in bundled}
    peers = list(trained_peers(run, treebank, peer_settings or {}))
    _pipelines(run, pipelines)
    ours = [System(name, name) for name, _ in list(pipelines)[:1]]
    _against_peers(run, ours, peers, treebank)


def las_counts(gold: Sequence[Sentence], system: Sequence[Sentence]) -> list[tuple[int, int]]:
    """Each sentence's correct and total words, for a bootstrap of LAS."""
    scores = (score([one], [other])["LAS"] for one, other in zip(gold, system, strict=True))
    return [(each.correct, each.gold) for each in scores]


def _pipelines(run: Run, pipelines: dict[tuple[str, str], list[Sentence]]) -> None:
    columns = ["Pipeline", "Test set", *_MEASURES, "LAS, gold tags"]
    row, later = run.table("From gold words", *columns), []
    for (name, label), gold in pipelines.items():
        nlp = nlpkit.load(name)
        own, raw = (figures(gold, predict(nlp, gold, raw=raw)) for raw in (False, True))
        given = figures(gold, predict(nlp, gold, keep="tags"))
        row(name, label, *map(own.get, _MEASURES), given["LAS"])
        later.append([name, label, *map(raw.get, _RAW_MEASURES)])
    note = "The test sentences, joined by spaces."
    row = run.table("From raw text", "Pipeline", "Test set", *_RAW_MEASURES, note=note)
    for cells in later:
        row(*cells)


def _against_peers(run: Run, ours: list[System], peers: list[System], treebank: Treebank) -> None:
    if not peers:
        return
    gold, counts = treebank.test, {}
    measures = [measure for measure in _MEASURES if measure != "XPOS"]
    row = run.table(
        "Beside the peers",
        *("System", *measures, "Raw: Tokens", "Raw: Sentences", "Raw: LAS"),
        "Training, CPU minutes",
        note=f"The peers and `{SAME_FILES}` learn from the same {len(treebank.train):,} sentences.",
    )
    for system in [*ours, *peers]:
        predicted = system.predict(run, gold)
        own, raw = figures(gold, predicted), figures(gold, system.predict(run, gold, raw=True))
        from_text = map(raw.get, ("Tokens", "Sentences", "LAS"))
        minutes = None if system.training_minutes is None else round(system.training_minutes)
        row(system.name, *map(own.get, measures), *from_text, minutes)
        counts[system.name] = las_counts(gold, predicted)
    row = run.table("Differences", "System", "Peer", "LAS, with its 95% interval", "Ahead")
    others = [peer.name for peer in peers if peer.name != SAME_FILES]
    for name in (name for name in counts if name not in others):
        for other in others:
            gap = difference(counts[name], counts[other], seed=run.seed)
            row(name, other, gap, gap.leader(name, other))
