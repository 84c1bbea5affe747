"""How many planted slips `nlpkit slips` finds, and how much it lists in a treebank as it is."""

import random
from collections.abc import Sequence

import nlpkit
from nlpkit.bench import Run
from nlpkit.corpora import find
from nlpkit.sentence import Sentence, find_cycle
from nlpkit_bench.helpers import trees
from nlpkit_transfer.slips import Slip, broken_rules, disagreements


def slips(
    run: Run,
    *,
    pipeline: str = "hr-sl-transfer",
    test: str | None = None,
    thresholds: Sequence[float] = (0.8, 0.9, 0.95),
) -> None:
    """Each sentence gets one random head, relation or tag, which is cruder than a real slip."""
    nlp = nlpkit.load(pipeline, confidence=True)
    gold = trees(run, test or find(f"ud/{nlp.lang}-test.conllu"), nlp.lang)
    spoilt, rng = [sentence.copy() for sentence in gold], random.Random(run.seed)
    planted = {(sentence.place, _spoil(sentence, gold, rng)) for sentence in spoilt}
    row = run.table(
        "Slips", "Listed by", "Planted slips found, %", "Others listed in 1,000 words", digits=1
    )
    for threshold in (None, *thresholds):
        listed: list[Slip] = list(broken_rules(spoilt))
        if threshold is not None:
            listed += disagreements(nlp, spoilt, threshold=threshold)
        words = {(slip.sentence.place, slip.word) for slip in listed}
        row(
            "Rules" if threshold is None else f"Rules, and the model at {threshold}",
            100 * len(words & planted) / len(planted),
            1000 * len(words - planted) / sum(map(len, gold)),
        )


def _spoil(sentence: Sentence, treebank: list[Sentence], rng: random.Random) -> int:
    """Give one word a value that another word has, and return its index."""
    while True:
        word, column = rng.randrange(len(sentence)), rng.choice(["heads", "deprels", "upos"])
        values = getattr(sentence, column)
        old, source = values[word], sentence if column == "heads" else rng.choice(treebank)
        values[word] = rng.choice(getattr(source, column))
        if values[word] != old and not find_cycle(sentence.heads):
            return word
        values[word] = old
