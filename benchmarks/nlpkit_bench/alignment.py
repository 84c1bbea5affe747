"""The alignment suite. Every aligner trains on the text that it aligns, and never on links."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from nlpkit import ConfigError, InputError
from nlpkit.bench import Row, Run, difference, in_alternation, measure
from nlpkit.corpora import find
from nlpkit.files import read_lines
from nlpkit_align import GoldLinks, parse_links, read_links, score_links, symmetrize
from nlpkit_bench._commands import TOY_SENTENCES, lines_file, nlpkit_command
from nlpkit_bench.peers import eflomal

__all__ = ["LANGUAGES", "Pairs", "alignment", "ours_command", "read_xlwa", "sides_files"]

LANGUAGES = ("sl", "hu", "et")

Pairs = list[tuple[str, str]]
Links = Sequence[Iterable[tuple[int, int]]]


def alignment(
    run: Run,
    *,
    pipeline: str | None = None,
    train: str | None = None,
    test: str | None = None,
    split: str = "test",
) -> None:
    """`test` has source, target and links between tabs, and `train` further pairs."""
    run.check_peers("eflomal")
    if (train or pipeline) and not test:
        raise ConfigError("--train and --pipeline need --test, with the gold links")
    if split not in ("dev", "test"):
        raise ConfigError(f"split: expected dev or test, got {split!r}")
    if test:
        bitexts = {Path(test).name: _read(test, [train] if train else [], run.encoding)}
    else:
        bitexts = {f"en-{x}": read_xlwa(x, split) for x in LANGUAGES[: 1 if run.toy else None]}
    variants = list(eflomal.VARIANTS) if eflomal.available(run) else []
    # The first run after installation compiles the inner loops.
    measure(ours_command(run, *sides_files(run, [("a b", "c d")])))
    row = run.table(
        "Alignment error rate, where lower is better",
        *("Bitext", "Aligner", "AER", "CPU seconds", "Its time over ours"),
        *("Its AER minus ours, with the 95% interval", "Ahead"),
        digits=1,
        note="Whole commands, start-up included. eflomal cannot be seeded.",
    )
    points = {}
    for label, (pairs, gold) in bitexts.items():
        if run.toy:
            pairs, gold = pairs[:TOY_SENTENCES], gold[:TOY_SENTENCES]
        for name, point in _compare(run, row, label, pairs, gold, variants, pipeline).items():
            points[f"{name}, {label}"] = [point]
    run.plot("accuracy", "Error against speed", points, x="Pairs a CPU second", y="AER")


def read_xlwa(language: str, split: str) -> tuple[Pairs, list[GoldLinks]]:
    """The text of all three files with that of `split` first, and the links of `split` alone."""
    paths = {part: find(f"alignment/en-{language}.{part}.tsv") for part in ("train", "dev", "test")}
    return _read(paths.pop(split), paths.values())


def _read(
    scored: str | Path, others: Iterable[str | Path], encoding: str | None = None
) -> tuple[Pairs, list[GoldLinks]]:
    pairs, gold = [], []
    for index, path in enumerate([scored, *others]):
        for number, line in enumerate(read_lines(path, encoding=encoding), 1):
            if not line.strip():
                continue
            columns = line.split("\t")
            if len(columns) < (2 if index else 3) or any(map(str.strip, columns[3:])):
                wanted = "source and target" if index else "source, target and links"
                raise InputError(f"{path}:{number}: expected {wanted}, separated by tabs")
            pairs.append((columns[0], columns[1]))
            if not index:
                gold.append(parse_links(columns[2], f"{path}:{number}"))
                gold[-1].check(len(columns[0].split()), len(columns[1].split()), f"{path}:{number}")
    if not gold:
        raise InputError(f"{scored}: the file holds no pair")
    return pairs, gold


def sides_files(run: Run, pairs: Pairs) -> tuple[Path, Path]:
    """Write the two sides to the run's scratch folder."""
    source = lines_file(run.scratch / "source", (pair[0] for pair in pairs))
    return source, lines_file(run.scratch / "target", (pair[1] for pair in pairs))


def ours_command(run: Run, source: Path, target: Path, pipeline: str | None = None) -> list[object]:
    """The `nlpkit align` command for these two files."""
    options = ["--seed", str(run.seed)]
    if pipeline:
        saved_aligner = (Path(pipeline) / "model.json").is_file()
        options = ["--model" if saved_aligner else "--pipeline", pipeline]
    return nlpkit_command("align", source, target, "-o", run.scratch / "links", *options)


def _compare(
    run: Run,
    row: Row,
    label: str,
    pairs: Pairs,
    gold: list[GoldLinks],
    variants: list[str],
    pipeline: str | None,
) -> dict[str, tuple[float, float]]:
    sides = sides_files(run, pairs)
    outputs = {name: [run.scratch / f"{name}.{way}" for way in "fr"] for name in variants}
    commands = {name: eflomal.command(name, *sides, *outputs[name]) for name in variants}
    used = in_alternation({"nlpkit": ours_command(run, *sides, pipeline), **commands}, run.repeats)
    ours = [line.sure for line in read_links(run.scratch / "links")[: len(gold)]]
    rates = {"nlpkit": score_links(ours, gold).aer}
    row(label, "nlpkit", rates["nlpkit"], used["nlpkit"].cpu_seconds)
    for name in variants:
        forward, reverse = (read_links(path)[: len(gold)] for path in outputs[name])
        both = list(zip(reverse, forward, strict=True))
        theirs = min(
            ([symmetrize(a.sure, b.sure, way) for a, b in both] for way in eflomal.SYMMETRIZATIONS),
            key=lambda links: score_links(links, gold).aer,
        )
        rates[name], seconds = score_links(theirs, gold).aer, used[name].cpu_seconds
        gap = difference(_errors(theirs, gold), _errors(ours, gold), seed=run.seed)
        ratio = seconds / used["nlpkit"].cpu_seconds
        row(label, name, rates[name], seconds, ratio, gap, gap.leader("nlpkit", name))
    return {name: (len(pairs) / used[name].cpu_seconds, aer) for name, aer in rates.items()}


def _errors(links: Links, gold: Sequence[GoldLinks]) -> list[tuple[float, int]]:
    """Each pair's part of the numerator and of the denominator of AER."""
    counts = []
    for found, wanted in zip(links, gold, strict=True):
        size = len({*found}) + len({*wanted.sure})
        counts.append((size * score_links([found], [wanted]).aer / 100, size))
    return counts
