"""Studies of transfer.

`grid`, `methods` and `set_scheme` repeat the experiment of Agić et al. (2014), with gold tags.
`no_annotation`, `slovene_to_croatian` and `set_transfer` run `nlpkit transfer` as a user would.
"""

from collections.abc import Sequence
from copy import deepcopy
from dataclasses import replace
from itertools import product

import nlpkit
from corpora.recipes._slavic import by_edition, trees
from corpora.recipes.hr_sl_transfer import BITEXT, transfer_data
from nlpkit.bench import Run, measure
from nlpkit.conllu import read_sentences
from nlpkit.corpora import find
from nlpkit.evaluation import figures, predict
from nlpkit.files import atomic_write, read_lines
from nlpkit.sentence import Sentence
from nlpkit.storage import StoredModel
from nlpkit_bench.helpers import nlpkit_command
from nlpkit_parse.parser import Parser
from nlpkit_parse.training import ParserOptions, Source, train_parser
from nlpkit_transfer.options import TransferOptions, within
from nlpkit_transfer.recipe import Transfer
from nlpkit_translate.statistical import METHODS

LANGS = ("hr", "sl", "sr")
SMALL = ParserOptions(hidden=78, layers=2, width=48, dropout=0.2, learning_rate=0.01, tag_noise=0)
SMALL_BUDGET = 400_000
SWITCHES = {
    f"{'lexicalised' if lexicalized else 'delexicalised'}, {tags.upper()}": replace(
        SMALL, lexicalized=lexicalized, tags="msd" if tags == "msd" else "pos"
    )
    for lexicalized, tags in product((True, False), ("msd", "pos"))
}
# Shorter runs, for the pairs that only show that the command is general.
SHORT = [
    "teachers=1",
    "self_training_words=80000",
    *(f"{network}_budget=500000" for network in ("tagger", "teacher", "parser")),
    "tokenizer.epochs=2",
]


def small_parser(sources: Sequence[Source], options: ParserOptions) -> StoredModel:
    return train_parser(sources, (), within(SMALL_BUDGET, options, sources))


def las(model: StoredModel, gold: list[Sentence], lang: str) -> float:
    predicted = deepcopy(gold)
    Parser(model, input_lang=lang).parse(predicted)
    return figures(gold, predicted)["LAS"]


def grid(run: Run) -> None:
    row = run.table("LAS with gold tags", "Trained on", "Parser", *LANGS, digits=1)
    for source, (name, options) in product(LANGS, SWITCHES.items()):
        model = small_parser(by_edition(trees(f"{source}-train"), source), options)
        row(source, name, *(las(model, trees(f"{lang}-test"), lang) for lang in LANGS))


def methods(run: Run) -> None:
    transfer = Transfer(transfer_data(), TransferOptions(), run.cache / "transfer")
    row = run.table("LAS with gold tags", "Croatian treebank translated by", "sl", digits=1)
    for method in (*METHODS, "rule"):
        model = small_parser(transfer.projected(method), SMALL)
        row(method.upper(), las(model, trees("sl-test"), "sl"))


def _set_trees(name: str) -> list[Sentence]:
    return list(read_sentences(find(f"set-scheme/{name}.conll")))


def set_scheme(run: Run) -> None:
    train, tests = [Source(_set_trees("hr-train"), "hr")], ("hr", "sr")
    row = run.table("LAS with gold tags", "SET parser", *tests, digits=1)
    for name, options in SWITCHES.items():
        model = small_parser(train, replace(options, several_roots=True))
        row(f"small, {name}", *(las(model, _set_trees(f"{lang}-test"), lang) for lang in tests))
    model = train_parser(train, (), ParserOptions(epochs=18, several_roots=True, tag_noise=0))
    row("full size, lexicalised, MSD", *(las(model, _set_trees(f"{t}-test"), t) for t in tests))


def _run(
    run: Run, name: str, arguments: Sequence[object], settings: Sequence[str], gold: list[Sentence]
) -> None:
    output = run.scratch / name
    command = nlpkit_command("transfer", *arguments, "-o", output, "--threads", 1)
    command += ["--cache", run.cache / "transfer", *(f"--set={setting}" for setting in settings)]
    minutes = measure(command).cpu_seconds / 60
    own, given = (
        figures(gold, predict(nlpkit.load(output, keep=keep), gold, keep=keep))
        for keep in (None, "tags")
    )
    row = run.table(name, "UPOS", "UAS", "LAS", "LAS, gold tags", "CPU minutes", digits=1)
    row(own["UPOS"], own["UAS"], own["LAS"], given["LAS"], minutes)


def _languages(source: str, target: str) -> list[object]:
    return ["--source-lang", source, "--target-lang", target, "--raw", find(f"raw/{target}.txt")]


def no_annotation(run: Run) -> None:
    files = [find("ud/hr-train.conllu"), *map(find, BITEXT)]
    _run(run, "no-annotation", [*files, *_languages("hr", "sl")], (), trees("sl-test"))


def slovene_to_croatian(run: Run) -> None:
    files = [find("ud/sl-train.conllu"), *map(find, reversed(BITEXT))]
    tagged = ["--tagged", find("ud/hr-tagged.conllu")]
    _run(run, "sl-hr", [*files, *_languages("sl", "hr"), *tagged], SHORT, trees("hr-test"))


def set_transfer(run: Run) -> None:
    """Croatian to Serbian. The Serbian news lines translate the first lines of the bitext."""
    serbian = list(read_lines(find("raw/sr-latn.txt")))
    pairs = zip(read_lines(find(BITEXT[0])), serbian, strict=False)
    with atomic_write(run.scratch / "hr-sr.txt") as file:
        file.writelines(f"{source} ||| {target}\n" for source, target in pairs)
    files = [find("set-scheme/hr-train.conll"), run.scratch / "hr-sr.txt"]
    arguments = [*files, "--source-lang", "hr", "--target-lang", "sr"]
    settings = [*SHORT, "teachers=0", "methods=word", "several_roots=true"]
    _run(run, "set-hr-sr", arguments, settings, _set_trees("sr-test"))


def direct(run: Run, *, pipeline: str) -> None:
    """Croatian parsers on Slovene as it is. `pipeline` is what `nlpkit train` made of hr-train."""
    gold, croatian = trees("sl-test"), nlpkit.load(pipeline)
    tagged = {
        "Croatian tagger": predict(croatian, gold),
        "Slovene tagger": predict(nlpkit.load("hr-sl-transfer"), gold),
        "Gold tags": gold,
    }
    sources = by_edition(trees("hr-train"), "hr")
    parsers = {"nlpkit train": croatian.get_pipe("parser").stored}  # type: ignore[attr-defined]
    for name in ("lexicalised, MSD", "delexicalised, MSD"):
        parsers[f"small, {name}"] = small_parser(sources, SWITCHES[name])
    row = run.table("Slovene LAS", "Croatian parser", *tagged, digits=1)
    for name, model in parsers.items():
        scores = []
        for tagger, sentences in tagged.items():
            parsed = deepcopy(sentences)
            Parser(model, input_lang="hr" if tagger == "Croatian tagger" else "sl").parse(parsed)
            scores.append(figures(gold, parsed)["LAS"])
        row(name, *scores)
