"""The report that a transfer leaves beside its pipeline."""

import re
from collections.abc import Mapping

from nlpkit.cards import markdown_table
from nlpkit_transfer.options import TransferData
from nlpkit_transfer.recipe import TransferResult


def setting(data: TransferData) -> str:
    if data.tagged:
        return "Target tags available: the tagger learnt from tagged text in the target language."
    return "No target annotation: the tags come from projection, as the trees do."


def write_up(data: TransferData, result: TransferResult, scores: Mapping[str, float]) -> str:
    inputs = [
        ("Source trees", sum(len(source.sentences) for source in data.source)),
        ("Bitext pairs", len(data.bitext)),
        ("Raw target sentences", len(data.raw)),
        ("Tagged target sentences", len(data.tagged)),
    ]
    text = [*data.raw, *(line for _, line in data.bitext), *(s.text for s in data.tagged)]
    seen = {word for line in text for word in re.findall(r"\w+", line.lower())}
    treebanks = []
    for method, sentences in result.treebanks.items():
        words = [form.lower() for s in sentences for form in s.forms if form.isalpha()]
        attested = sum(word in seen for word in words) / max(len(words), 1)
        sizes = f"{len(sentences):,}", f"{sum(map(len, sentences)):,}"
        treebanks.append((method, *sizes, f"{result.coverage[method]:.1%}", f"{attested:.1%}"))
    columns = ("Method", "Sentences", "Words", "With a projected arc", "Found in target text")
    times = [(t.stage, "cached" if t.cached else f"{t.seconds:.0f}") for t in result.timings]
    parts = [
        f"# Transfer from `{data.source_lang}` to `{data.target_lang}`",
        f"{setting(data)} No tree in the target language was trained on.",
        "## Input",
        markdown_table(("Data", "Count"), [(name, f"{count:,}") for name, count in inputs]),
        "## Synthetic treebank",
        markdown_table(columns, treebanks),
        "## Stages",
        markdown_table(("Stage", "Seconds"), times),
    ]
    if scores:
        rows = [(name, f"{value:.2f}") for name, value in scores.items()]
        parts += ["## Scores", markdown_table(("Measure", "Score"), rows)]
    return "\n\n".join(parts) + "\n"
