"""The word aligner on large corpora, and the sentence aligner."""

import random
from collections import Counter
from collections.abc import Sequence
from statistics import mean

from nlpkit.bench import Run, measure
from nlpkit.corpora import find
from nlpkit_align import align_sentences, read_bitext_lines
from nlpkit_bench.alignment import LANGUAGES, Pairs, ours_command, read_xlwa, sides_files
from nlpkit_bench.peers import eflomal


def large_bitext(size: int) -> Pairs:
    """Copies of real pairs. Each copy respells half of the rare words, so the vocabulary grows."""
    real = [pair for language in LANGUAGES for pair in read_xlwa(language, "dev")[0]]
    for name in ("open", "mafand"):
        real += read_bitext_lines(find(f"bitext/en-zu.{name}.en"), find(f"bitext/en-zu.{name}.zu"))
    counts = Counter(word for pair in real for side in pair for word in side.split())
    rare = [word for word, count in counts.items() if count < 5]
    generator = random.Random(0)
    pairs: Pairs = []
    while len(pairs) < size:
        generator.shuffle(real)
        letter = chr(ord("a") + len(pairs) // len(real) % 26)
        new = {
            word: word[:2] + letter + word[2:] for word in generator.sample(rare, len(rare) // 2)
        }
        for pair in real:
            source, target = (" ".join(new.get(w, w) for w in side.split()) for side in pair)
            pairs.append((source, target))
    return pairs[:size]


def scale(run: Run, *, sizes: Sequence[int] = (25_000, 50_000, 100_000)) -> None:
    row = run.table("Large corpora", "Pairs", "Aligner", "CPU seconds", "Peak MB", digits=0)
    pairs = large_bitext(max(sizes))
    measure(ours_command(run, *sides_files(run, pairs[:1])))  # This compiles the inner loops.
    for size in sorted(sizes):
        sides = sides_files(run, pairs[:size])
        commands = {"nlpkit": ours_command(run, *sides)}
        if size == max(sizes) and eflomal.available(run):
            outputs = run.scratch / "forward", run.scratch / "reverse"
            commands["eflomal"] = eflomal.command("eflomal", *sides, *outputs)
        for name, command in commands.items():
            used = measure(command)
            row(size, name, used.cpu_seconds, used.megabytes)


def disturb(pairs: Pairs, seed: int = 0) -> tuple[list[str], list[str], set[tuple[range, range]]]:
    """Two documents and their true beads. One pair in five loses a side or joins the next."""
    generator, rest = random.Random(seed), pairs[::-1]
    source: list[str] = []
    target: list[str] = []
    beads = set()
    while len(rest) > 1:
        down, across = generator.choices(
            [(1, 1), (1, 0), (0, 1), (2, 1), (1, 2)], [16, 1, 1, 1, 1]
        )[0]
        taken = [rest.pop() for _ in range(max(down, across))]
        if down and across:
            beads.add(
                (range(len(source), len(source) + down), range(len(target), len(target) + across))
            )
        for side, (document, count) in enumerate(((source, down), (target, across))):
            sentences = [pair[side] for pair in taken]
            document += [" ".join(sentences)] if count == 1 else sentences[:count]
    return source, target, beads


def sentences(run: Run) -> None:
    row = run.table("Sentence alignment", "Documents", "Threshold", "Precision", "Recall", digits=1)
    for stem, left, right in (("hr-sl.test", "hr", "sl"), ("en-zu.open", "en", "zu")):
        pairs = read_bitext_lines(find(f"bitext/{stem}.{left}"), find(f"bitext/{stem}.{right}"))
        # The first 2,000 English-Zulu pairs served to develop the method.
        source, target, beads = disturb(pairs[-2000:])
        truth = {(tuple(a), tuple(b)) for a, b in beads}
        found = align_sentences(source, target, threshold=0)
        for threshold in (0.5, 0.9):
            right_ones = [pair[:2] in truth for pair in found if pair.confidence >= threshold]
            scores = 100.0 * mean(right_ones), 100 * sum(right_ones) / len(truth)
            row(f"{stem}, {len(source)} sentences", threshold, *scores)
