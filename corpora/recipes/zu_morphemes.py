"""Train `zu-morphemes`: `python -m corpora.recipes.zu_morphemes`."""

import argparse
import zlib
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from pathlib import Path

import regex

import nlpkit_zulu
from nlpkit.cards import Card
from nlpkit.corpora import find
from nlpkit.files import atomic_folder, read_lines
from nlpkit_align import read_bitext_lines
from nlpkit_parse.segmenter import Segmenter

WEIGHTS = Path(nlpkit_zulu.__file__).parent / "weights" / "zu-morphemes"
BITEXT = ("bitext/en-zu.open.en", "bitext/en-zu.open.zu")

# The training file lacks most of the language's commonest words: 81 of the first 100 in the bitext.
# This model-written list has the closed classes, cut as that file cuts their kind: conjunctions,
# adverbs and demonstratives whole, and pronouns and quantifiers as concord and stem.
CLOSED_CLASSES = """
futhi kanye noma kodwa uma ukuze ngoba njengoba kanti nokho bese ngisho kuze sengathi nxa funa
ngakho ngenxa mayelana khona manje namuhla namhlanje kusasa phakathi phansi phambili phambi phandle
phezu phesheya kuphela ndawonye kade kakhulu kahle lapha lapho laphaya yebo cha hhayi
lo le la lesi leli lezi lolu lobu lokhu lokho labo lobo lowaya leya
mi-na we-na ye-na thi-na ni-na bo-na wo-na yo-na lo-na
wo-nke bo-nke yo-nke lo-nke so-nke zo-nke ko-nke ye-dwa bo-dwa yo-dwa so-dwa
wa-khe ya-khe sa-khe za-khe ba-khe lwa-khe nga-yo nga-so nga-lo nga-wo nga-zo nga-bo nga-ye
aba-ningi ezi-ningi ama-ningi emi-ningi oku-ningi nge-mva nge-muva
"""

_WORD = regex.compile(r"\w+(?:[-.,]\w+)*")
_PREFIXED = regex.compile(r"(\p{L}\p{Ll}*?)(-|(?=[\p{Lu}\d]))(\w[\w.,]*)")


def read_morphemes(split: str) -> list[list[str]]:
    """Each word as written, cut into its surface segments."""
    words = []
    for line in read_lines(find(f"zulu/morphemes-{split}.txt")):
        word, segments, _, _ = line.split(" | ")
        # The segments do not always keep the word's capitals, so only their lengths are used.
        cuts = accumulate(map(len, segments.split("-")[:-1]))
        edges = sorted({0, len(word), *(cut for cut in cuts if cut < len(word))})
        words.append([word[start:end] for start, end in pairwise(edges)])
    return words


def boundary_f1(
    segment: Callable[[Sequence[str]], list[list[str]]], gold: Sequence[Sequence[str]]
) -> float:
    """F1 over the cuts inside words."""
    shared = total = 0
    for found, wanted in zip(segment(["".join(pieces) for pieces in gold]), gold, strict=True):
        ours, theirs = (set(accumulate(map(len, pieces[:-1]))) for pieces in (found, wanted))
        shared, total = shared + len(ours & theirs), total + len(ours) + len(theirs)
    return 200 * shared / total


def split_types() -> tuple[list[list[str]], list[list[str]]]:
    """Each word up to three times, with its commonest cuts; and some rare words, held out.

    Every word of the corpus's own development file is in its training file, so that file cannot
    show how the model does on new words.
    """
    analyses: dict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
    for pieces in read_morphemes("train"):
        analyses["".join(pieces).lower()][tuple(pieces)] += 1
    train: list[list[str]] = []
    held_out: list[list[str]] = []
    for word, counts in analyses.items():
        part = train if counts.total() > 1 or zlib.crc32(word.encode()) % 10 else held_out
        part += [list(counts.most_common(1)[0][0])] * min(counts.total(), 3)
    return train, held_out


def closed_classes(train: Sequence[list[str]]) -> list[list[str]]:
    """The listed words that the corpus lacks, weighted as frequent ones."""
    known = {"".join(pieces).lower() for pieces in train}
    words = [word.split("-") for word in CLOSED_CLASSES.split()]
    return [pieces for pieces in words if "".join(pieces) not in known] * 5


def foreign_words(train: Sequence[list[str]]) -> list[list[str]]:
    """Names, acronyms, numbers and loans, which running text is full of and the corpus lacks.

    What a translator copied from the English side is one piece. A prefix before it is cut as the
    corpus most often cuts that prefix before a capital or a digit.
    """
    prefixes: dict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
    for pieces in train:
        stem = next((at for at in range(1, len(pieces)) if not pieces[at][0].islower()), 0)
        prefixes["".join(pieces[:stem]).lower()][tuple(p.lower() for p in pieces[:stem])] += 1
    found: dict[str, list[str]] = {}
    for english, zulu in read_bitext_lines(*map(find, BITEXT)):
        copied = set(_WORD.findall(english.replace("-", " ")))
        for word in _WORD.findall(zulu):
            parts = _PREFIXED.fullmatch(word)
            if word in copied:
                found[word] = [word]
            elif parts and parts[3] in copied and parts[1].lower() in prefixes:
                usual = prefixes[parts[1].lower()].most_common(1)[0][0]
                edges = pairwise(accumulate(map(len, usual), initial=0))
                found[word] = [*(word[start:end] for start, end in edges), *parts[2], parts[3]]
    known = {"".join(pieces).lower() for pieces in read_morphemes("train")}
    return [pieces for word, pieces in found.items() if word.lower() not in known]


def main() -> None:
    from nlpkit_parse.training import SegmenterOptions, train_segmenter

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--output", type=Path, default=WEIGHTS)
    output = parser.parse_args().output
    train, dev = split_types()
    added = foreign_words(train) + closed_classes(train + dev)
    stored = train_segmenter(train + added, dev, SegmenterOptions(epochs=25), lang="zu")
    score = boundary_f1(Segmenter(stored).segment, dev)
    print(f"boundary F1 on held-out words: {score:.2f}")
    with atomic_folder(output / "segmenter") as folder:
        stored.to_disk(folder)
    Card(
        title="zu-morphemes",
        summary="A character-level segmenter that cuts Zulu words into their surface morphemes.",
        data=["zulu/morphemes-train.txt", *BITEXT],
        scores={"Boundary F1 on words held out of zulu/morphemes-train.txt": score},
        command="python -m corpora.recipes.zu_morphemes",
        licence="CC BY-SA 4.0",
        notes="It sees one word at a time and gives it one analysis, without labels. The held-out "
        "words chose the epoch. It also learnt from names and numbers in the bitext, cut by rule, "
        "and from a model-written list of closed-class words in the recipe. It scores lower on "
        "the corpus's test file: see docs/zulu.md.",
    ).write(output)


if __name__ == "__main__":
    main()
