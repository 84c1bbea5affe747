"""What each stage adds to `hr-sl-mt` and `sl-hr-mt`."""

from typing import Any

import nlpkit
from nlpkit.bench import Run
from nlpkit.corpora import find
from nlpkit.docs import raw_doc
from nlpkit_bench.helpers import MEASURES, text_lines, translation_scores
from nlpkit_translate.shallow import Coverage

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


def stages(run: Run, *, split: str = "test") -> None:
    for source, target in (("hr", "sl"), ("sl", "hr")):
        files = (find(f"bitext/hr-sl.{split}.{lang}") for lang in (source, target))
        lines, references = (text_lines(run, path) for path in files)
        row = run.table(f"{source} to {target}", "Stages", *MEASURES, "Coverage, %", digits=1)
        names = list(STAGES)
        for done, name in enumerate(names, 1):
            overrides = {key: off for later in names[done:] for key, off in STAGES[later].items()}
            nlp, coverage = nlpkit.load(f"{source}-{target}-mt", overrides), Coverage()
            docs = list(nlp.pipe(raw_doc(nlp.vocab, line, one_sentence=True) for line in lines))
            for doc in docs:
                coverage.add(doc)
            row(name, *translation_scores([doc.text for doc in docs], references), coverage.percent)
