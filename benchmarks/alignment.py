"""The word aligner against eflomal, and the sentence aligner: `python -m benchmarks.alignment`.

Both word aligners run as commands on one thread. Their time is CPU seconds, start-up included.
"""

import argparse
import os
import random
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from statistics import mean

from nlpkit.corpora import find
from nlpkit.files import read_lines
from nlpkit_align import (
    GoldLinks,
    align_sentences,
    parse_links,
    read_bitext_lines,
    read_links,
    score_links,
    symmetrize,
)

LANGUAGES = ("sl", "hu", "et")
PEER_OPTIONS = {
    "eflomal": [],
    "eflomal, 4-letter prefixes": ["--source-prefix", "4", "--target-prefix", "4"],
}
PEER_METHODS = ("tgt2src", "src2tgt", "intersect", "grow-diag-final-and")

Pairs = list[tuple[str, str]]


def read_xlwa(language: str, split: str) -> tuple[Pairs, list[GoldLinks]]:
    """The text of all three files with that of `split` first, and the links of `split` alone."""
    pairs, gold = [], []
    for part in sorted(("train", "dev", "test"), key=lambda part: part != split):
        for line in read_lines(find(f"alignment/en-{language}.{part}.tsv")):
            source, target, links = line.split("\t")
            pairs.append((source, target))
            if part == split:
                gold.append(parse_links(links))
    return pairs, gold


def measure(command: Sequence[str | Path]) -> tuple[float, float]:
    """Run a command, and give its CPU seconds and its peak memory in MB."""
    process = subprocess.Popen(command, env=os.environ | {"OMP_NUM_THREADS": "1"})
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (
        2**20 if sys.platform == "darwin" else 2**10
    )


def write_sides(pairs: Pairs, folder: Path) -> None:
    for side, name in enumerate(("source", "target")):
        (folder / name).write_text("".join(pair[side] + "\n" for pair in pairs), "utf-8")


def run_ours(folder: Path) -> tuple[float, float]:
    files = folder / "source", folder / "target"
    return measure([sys.executable, "-m", "nlpkit", "align", *files, "-o", folder / "links"])


def run_peer(folder: Path, options: Sequence[str] = ()) -> tuple[float, float]:
    files = {"-s": "source", "-t": "target", "-f": "forward", "-r": "reverse"}
    arguments = [item for flag, name in files.items() for item in (flag, str(folder / name))]
    return measure(["eflomal-align", "--overwrite", *arguments, *options])


def accuracy(folder: Path, split: str, peer: bool) -> None:
    print("| Pair | Aligner | AER | CPU s |\n|---|---|---|---|")
    for language in LANGUAGES:
        pairs, gold = read_xlwa(language, split)
        write_sides(pairs, folder)
        seconds, _ = run_ours(folder)
        links = [line.sure for line in read_links(folder / "links")[: len(gold)]]
        print(f"| en-{language} | nlpkit | {score_links(links, gold).aer:.1f} | {seconds:.1f} |")
        for name, options in PEER_OPTIONS.items() if peer else ():
            seconds, _ = run_peer(folder, options)
            forward, reverse = (read_links(folder / n)[: len(gold)] for n in ("forward", "reverse"))
            both = list(zip(reverse, forward, strict=True))
            # The peer gets whichever symmetrisation suits it best on the scored links.
            aer, method = min(
                (score_links([symmetrize(a.sure, b.sure, m) for a, b in both], gold).aer, m)
                for m in PEER_METHODS
            )
            print(f"| en-{language} | {name} ({method}) | {aer:.1f} | {seconds:.1f} |", flush=True)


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


def scale(folder: Path, sizes: Sequence[int], peer: bool) -> None:
    print("| Pairs | Aligner | CPU s | Peak MB |\n|---|---|---|---|")
    pairs = large_bitext(max(sizes))
    for size in sorted(sizes):
        write_sides(pairs[:size], folder)
        print("| {:,} | nlpkit | {:.1f} | {:.0f} |".format(size, *run_ours(folder)), flush=True)
        if peer and size == max(sizes):
            print("| {:,} | eflomal | {:.1f} | {:.0f} |".format(size, *run_peer(folder)))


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


def sentences() -> None:
    print("| Documents | Threshold | Precision | Recall |\n|---|---|---|---|")
    for stem, left, right in (("hr-sl.test", "hr", "sl"), ("en-zu.open", "en", "zu")):
        pairs = read_bitext_lines(find(f"bitext/{stem}.{left}"), find(f"bitext/{stem}.{right}"))
        # The first 2,000 English-Zulu pairs served to develop the method.
        source, target, beads = disturb(pairs[-2000:])
        truth = {(tuple(a), tuple(b)) for a, b in beads}
        found = align_sentences(source, target, threshold=0)
        for threshold in (0.5, 0.9):
            right_ones = [pair[:2] in truth for pair in found if pair.confidence >= threshold]
            figures = f"{100 * mean(right_ones):.1f} | {100 * sum(right_ones) / len(truth):.1f}"
            print(f"| {stem}, {len(source)} sentences | {threshold} | {figures} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=("accuracy", "scale", "sentences"))
    parser.add_argument("--split", choices=("dev", "test"), default="test")
    parser.add_argument("--sizes", type=int, nargs="+", default=[25_000, 50_000, 100_000])
    parser.add_argument("--no-peer", action="store_true", help="leave eflomal out")
    arguments = parser.parse_args()
    peer = not arguments.no_peer
    if peer and not shutil.which("eflomal-align"):
        parser.error("eflomal is not installed; install it or give --no-peer")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_sides([("a b", "c d")], folder)
        run_ours(folder)  # The first run after installation compiles the inner loops.
        if arguments.only in (None, "accuracy"):
            accuracy(folder, arguments.split, peer)
        if arguments.only in (None, "scale"):
            scale(folder, arguments.sizes, peer)
        if arguments.only in (None, "sentences"):
            sentences()


if __name__ == "__main__":
    main()
