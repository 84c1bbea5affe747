"""The report that a transfer leaves beside its pipeline."""

import re
from collections.abc import Mapping

from nlpkit.cards import markdown_table
from nlpkit.spelling import Spelling
from nlpkit_transfer._result import Familiarity, TransferResult
from nlpkit_transfer.options import TransferData

__all__ = ["setting", "write_up"]


def setting(data: TransferData) -> str:
    """A sentence on what annotation the target language had."""
    if data.tagged:
        return "Target tags available: the tagger learnt from tagged text in the target language."
    return "No target annotation: the tags come from the source treebank, as the trees do."


def write_up(data: TransferData, result: TransferResult, scores: Mapping[str, float]) -> str:
    """The report, in Markdown."""
    inputs = [
        ("Source trees", sum(len(source.sentences) for source in (*data.source, *data.related))),
        ("Bitext pairs", len(data.bitext)),
        ("Raw target lines", len(data.raw)),
        ("Tagged target sentences", len(data.tagged)),
    ]
    parts = [
        f"# Transfer from `{data.source_lang}` to `{data.target_lang}`",
        f"{setting(data)} No tree in the target language was trained on.",
        "## Input",
        markdown_table(("Data", "Count"), [(name, f"{count:,}") for name, count in inputs]),
    ]
    if result.familiarity or "encoder" in result.models:
        kind = "the teacher" if "encoder" in result.models else "the teacher's small student"
        parts += ["## Encoder", f"The pipeline is {kind}. {_verdict(result.familiarity)}"]
    if result.treebanks:
        parts += ["## Synthetic treebank", _treebanks(data, result)]
    times = [(t.stage, "cached" if t.cached else f"{t.seconds:.0f}") for t in result.timings]
    parts += ["## Stages", markdown_table(("Stage", "Seconds"), times)]
    if scores:
        rows = [(name, f"{value:.2f}") for name, value in scores.items()]
        parts += ["## Scores", markdown_table(("Measure", "Score"), rows)]
    return "\n\n".join(parts) + "\n"


def _verdict(familiarity: Familiarity | None) -> str:
    if familiarity is None:
        return "With no target text, there is no telling whether the encoder knows the language."
    counts = (
        f"The encoder cuts the target text into {familiarity.target:.2f} subwords a word, and the "
        f"source treebank into {familiarity.source:.2f}."
    )
    if familiarity.known is None:
        return f"{counts} The text is too short to tell whether it knows the language."
    verdict = (
        "it knows the language"
        if familiarity.known
        else "it does not know the language, and a bitext or tagged text matters most"
    )
    return f"{counts} The target's commonest words take {familiarity.common:.2f}, so {verdict}."


def _treebanks(data: TransferData, result: TransferResult) -> str:
    fold = Spelling.case_of(data.target_lang).fold
    text = [*data.raw, *(line for _, line in data.bitext), *(s.text for s in data.tagged)]
    seen = set(map(fold, {word for line in text for word in re.findall(r"\w+", line)}))
    rows = []
    for method, sentences in result.treebanks.items():
        words = [fold(form) for s in sentences for form in s.forms if form.isalpha()]
        attested = sum(word in seen for word in words) / max(len(words), 1)
        sizes = f"{len(sentences):,}", f"{sum(map(len, sentences)):,}"
        projected = f"{result.coverage[method]:.1%}" if method in result.coverage else ""
        rows.append((method, *sizes, projected, f"{attested:.1%}"))
    columns = ("Method", "Sentences", "Words", "With a projected arc", "Found in target text")
    return markdown_table(columns, rows)
