"""Zulu segmentation, and part-of-speech projection by unit.

English-Zulu has no public gold links, so each kind of unit is judged by use: English tags go across
its links, a Zulu tagger learns from them alone, and that tagger is scored on gold tags.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from typing import Any

import regex

import nlpkit
from corpora.recipes.zu_morphemes import boundary_f1, read_morphemes, split_types
from nlpkit.bench import Run
from nlpkit.conllu import read_sentences
from nlpkit.corpora import find
from nlpkit.files import read_lines
from nlpkit.sentence import MISSING, Sentence
from nlpkit_align import Aligner, AlignOptions, read_bitext_lines
from nlpkit_parse.tagger import Tagger

UNITS = {
    "words": AlignOptions(),
    "syllables, flat": AlignOptions(target_units="zu-syllables"),
    "syllables, two-level": AlignOptions(target_units="zu-syllables", two_level=True),
    "morphemes, flat": AlignOptions(target_units="zu-morphemes"),
    "morphemes, two-level": AlignOptions(target_units="zu-morphemes", two_level=True),
}
# A Zulu word often translates an English phrase, whose head then gives it its tag.
HEADS_FIRST = ("VERB", "NOUN", "PROPN", "ADJ", "NUM", "ADV")
# As in the gold tags, a hyphen is a token.
_ZULU_TOKEN = regex.compile(r"\w+(?:(?<=\d)[.,:]\d+)*|\S")


def by_noun_class(split: str) -> tuple[list[list[str]], list[list[str]]]:
    """The words whose analysis has a numbered label, as a noun class is, and the others."""
    parts: tuple[list[list[str]], list[list[str]]] = ([], [])
    lines = read_lines(find(f"zulu/morphemes-{split}.txt"))
    for line, pieces in zip(lines, read_morphemes(split), strict=True):
        parts[not regex.search(r"\d\]", line.split(" | ")[-1])].append(pieces)
    return parts


def segmentation(run: Run) -> None:
    numbered, others = by_noun_class("test")
    word_lists = {
        "Test": numbered + others,
        f"Its {len(numbered):,} words with a class": numbered,
        f"Its other {len(others):,}": others,
        "Held-out training words": split_types()[1],
    }
    row = run.table("Boundary F1", "Segmenter", *word_lists, digits=1)
    for name, pipeline, overrides in (
        ("zu-morphemes", "zu-morphemes", {}),
        ("zu-syllables, linguistic", "zu-syllables", {}),
        ("zu-syllables, vowel", "zu-syllables", {"syllabifier.mode": "vowel"}),
    ):
        component: Any = nlpkit.load(pipeline, overrides).pipeline[-1][1]
        scores = (boundary_f1(component.model.segment, words) for words in word_lists.values())
        row(name, *scores)


def read_tagged(split: str) -> list[Sentence]:
    rows = (line.split() for line in read_lines(find(f"zulu/pos-{split}.txt")))
    blocks = [list(block) for filled, block in groupby(rows, key=bool) if filled]
    return [Sentence([row[0] for row in b], upos=[row[-1] for row in b]) for b in blocks]


def small_tagger(sentences: Sequence[Sentence], lang: str, epochs: int, seed: int) -> Tagger:
    from nlpkit_parse.training import Source, TaggerOptions, train_tagger

    options = TaggerOptions(epochs=epochs, width=48, hidden=48, layers=1, seed=seed)
    return Tagger(train_tagger([Source(sentences, lang)], options=options))


def tagged(tagger: Tagger, sentences: Sequence[Sequence[str]]) -> list[list[str]]:
    blank = [Sentence(list(forms)) for forms in sentences]
    tagger.tag(blank)
    return [sentence.upos for sentence in blank]


def accuracy(tagger: Tagger, gold: Sequence[Sentence]) -> float:
    found = [tag for tags in tagged(tagger, [s.forms for s in gold]) for tag in tags]
    wanted = [tag for sentence in gold for tag in sentence.upos]
    return 100 * sum(map(str.__eq__, found, wanted)) / len(wanted)


def project(
    words: list[str], units: list[str], links: Sequence[tuple[int, int]], tags: list[str]
) -> Sentence:
    """Tag each word by the votes of its units' links, content words before all others."""
    word_at = [index for index, word in enumerate(words) for _ in word]
    owners, offset = [], 0
    for unit in units:
        owners.append(word_at[offset])
        offset += len(unit)
    votes: list[Counter[str]] = [Counter() for _ in words]
    for i, j in links:
        votes[owners[j]][tags[i]] += 1

    def winner(counts: Counter[str]) -> str:
        heads = [tag for tag in HEADS_FIRST if tag in counts]
        return max(heads or counts, key=counts.__getitem__, default=MISSING)

    return Sentence(words, upos=[winner(counts) for counts in votes])


def projection(run: Run) -> None:
    treebanks = (read_sentences(find(f"ud/en-{split}.conllu")) for split in ("train", "dev"))
    train, dev = ([Sentence(s.forms, upos=s.upos) for s in each] for each in treebanks)
    english = small_tagger(train, "en", 8, run.seed)
    note = f"The English tagger scores {accuracy(english, dev):.1f} on ud/en-dev.conllu."
    tokenize = nlpkit.blank("en").tokenizer
    pairs = [
        ([token.text for token in tokenize(en) if not token.is_space], _ZULU_TOKEN.findall(zu))
        for name in ("open", "mafand")
        for en, zu in read_bitext_lines(*(find(f"bitext/en-zu.{name}.{s}") for s in ("en", "zu")))
    ]
    pairs = [pair for pair in pairs if all(pair)]
    tags = tagged(english, [source for source, _ in pairs])
    gold = [read_tagged(split) for split in ("dev", "test")]
    columns = ("Zulu units", "Words tagged, %", "UPOS, dev", "UPOS, test")
    row = run.table("Projected tags", *columns, digits=1, note=note)
    for name, options in UNITS.items():
        aligner = Aligner.train(pairs, options)
        aligned = zip(
            pairs, aligner.units(pairs), aligner.align(pairs, level="unit"), tags, strict=True
        )
        projected = [project(pair[1], units[1], links, en) for pair, units, links, en in aligned]
        upos = [tag for sentence in projected for tag in sentence.upos]
        coverage = 100 - 100 * upos.count(MISSING) / len(upos)
        zulu = small_tagger(projected, "zu", 3, run.seed)
        row(name, coverage, *(accuracy(zulu, sentences) for sentences in gold))
