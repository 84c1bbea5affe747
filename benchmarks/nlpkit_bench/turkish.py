"""The Turkish suite: links between inflectional groups (IGs). No peer parses over IGs."""

from dataclasses import replace

import nlpkit
from nlpkit import ConfigError, InputError
from nlpkit.bench import Run, difference, in_alternation
from nlpkit.corpora import find
from nlpkit.evaluation import figures, predict
from nlpkit_bench._commands import TOY_SENTENCES, nlpkit_command, paragraphs_file, text_lines
from nlpkit_turkish import learners
from nlpkit_turkish.measures import links_by_sentence, score
from nlpkit_turkish.rows import clear
from nlpkit_turkish.treebank import read_treebank

__all__ = ["turkish"]

_MEASURES = ("Tokens", "Sentences", "IGs F1", "IGs with all tags F1", "Lemmas")
_LINKS = ("Word-to-word", "IG-to-IG", "IG-to-IG labelled")
_BASELINE = "Next word, first IG"


def turkish(
    run: Run, *, pipeline: str | None = None, test: str | None = None, text: str | None = None
) -> None:
    """The links between inflectional groups, from raw text and from gold tags, and speed."""
    gold = read_treebank(test or find("turkish/twt-test.conllu"), encoding=run.encoding)
    if not score(gold, gold):
        raise InputError(f"{test}: the file has no inflectional groups; try the parsing suite")
    gold = gold[: TOY_SENTENCES if run.toy else None]
    names = [pipeline] if pipeline else ["tr", "tr-ig"]
    untreed = [replace(clear(each, keep_tags=True), heads=[], deprels=[]) for each in gold]
    baseline = list(learners.next_first(gold)(untreed))
    row = run.table("Accuracy", "System", "Input", *_MEASURES, *_LINKS, digits=1)
    row(_BASELINE, "gold tags", *[None] * len(_MEASURES), *map(score(gold, baseline).get, _LINKS))
    counts, from_text = {}, {}
    for name in names:
        parser = nlpkit.load(name, keep="tags")
        try:
            nlp = nlpkit.load(name)
        except ConfigError:
            run.not_run(f"{name}, raw text", "the pipeline needs tagged input")
        else:
            raw = figures(gold, predict(nlp, gold, raw=True))
            row(name, "raw text", *map(raw.get, (*_MEASURES, *_LINKS)))
            from_text[name] = raw.get("IG-to-IG", 0.0)
        parsed = predict(parser, gold, keep="tags")
        row(name, "gold tags", *[None] * len(_MEASURES), *map(score(gold, parsed).get, _LINKS))
        counts[name] = links_by_sentence(gold, parsed)
    counts[_BASELINE] = links_by_sentence(gold, baseline)

    row = run.table("Differences, with gold tags", "System", "Other", "IG-to-IG", "Ahead", digits=1)
    for place, name in enumerate(names, 1):
        for other in list(counts)[place:]:
            gap = difference(counts[name], counts[other], seed=run.seed)
            row(name, other, gap, gap.leader(name, other))

    if not from_text:
        return
    long = gold if test or text or run.toy else read_treebank(find("turkish/twt-train.conllu"))
    lines = text_lines(run, text, "tr") if text else [sentence.text for sentence in long]
    source, words = paragraphs_file(run.scratch / "text.txt", lines), len(" ".join(lines).split())
    commands = {name: nlpkit_command("run", name, source) for name in from_text}
    note = f"The whole command over {words:,} words between spaces, start-up included."
    row = run.table("Speed from raw text", "Pipeline", "Words a CPU second", "Peak MB", note=note)
    points = {}
    for name, usage in in_alternation(commands, run.repeats).items():
        row(name, round(words / usage.cpu_seconds), round(usage.megabytes))
        points[name] = [(words / usage.cpu_seconds, from_text[name])]
    run.plot("accuracy", "Accuracy against speed", points, x="Words a CPU second", y="IG-to-IG")
