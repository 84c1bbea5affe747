"""The search suite: `nlpkit search` over a large CoNLL-U file."""

import random
from collections.abc import Iterator
from dataclasses import replace
from itertools import cycle

from nlpkit.bench import Run, in_alternation
from nlpkit.corpora import find
from nlpkit.files import read_lines
from nlpkit.metadata import as_comments
from nlpkit.sentence import Sentence
from nlpkit_bench._commands import conllu_file, count_words, nlpkit_command, trees

__all__ = ["search"]

_TOY_WORDS = 200
_SENTENCES_A_DOCUMENT = 20
# Repeated sentences would bring no new words, and flatter the caches.
_NEW_WORD_SHARE = 0.04
_CLAUSE = "pattern { V [upos=VERB]; V -[nsubj]-> S; V -[obj]-> O } without { O [upos=PRON] }"
_AGREEMENT = "pattern { N -[amod]-> A; N.Case <> A.Case }"
# Each one's pattern and options.
_SEARCHES = {
    "A word, as concordance lines": ["{word}"],
    "A clause, counted by word order and genre": [_CLAUSE, "--by", "S#V#O", "--by", "genre"],
    "Faults of agreement, as a page": [_AGREEMENT, "--output-format", "html"],
    "Every word, counted by lemma": ["pattern { X [upos] }", "--by", "X.lemma"],
}


def search(run: Run, *, treebank: str | None = None, words: int = 1_000_000) -> None:
    """The `treebank` is repeated until it has `words` words."""
    sentences = trees(run, treebank or find("ud/hr-train.conllu"))
    size = _TOY_WORDS if run.toy else words
    corpus = conllu_file(run.scratch / "corpus.conllu", _repeated(sentences, size, run.seed))
    word = max(filter(str.isalpha, sentences[0].forms), key=len, default="a")
    searches = {name: [a.replace("{word}", word) for a in own] for name, own in _SEARCHES.items()}
    commands = {
        name: nlpkit_command("search", *arguments, corpus, "-o", run.scratch / str(number))
        for number, (name, arguments) in enumerate(searches.items())
    }
    used = in_alternation(commands, run.repeats)
    columns = ("Search", "Lines written", "Seconds", "CPU seconds", "Peak MB")
    note = "Whole commands on one core, start-up included."
    row = run.table(f"Searches of {count_words(corpus):,} words", *columns, digits=1, note=note)
    for number, (name, usage) in enumerate(used.items()):
        lines = sum(1 for _ in read_lines(run.scratch / str(number)))
        row(name, lines, usage.seconds, usage.cpu_seconds, round(usage.megabytes))


def _repeated(sentences: list[Sentence], words: int, seed: int) -> Iterator[Sentence]:
    rng, written = random.Random(seed), 0
    for number, sentence in enumerate(cycle(sentences)):
        prefixes = [
            "".join(rng.choices("abdeiklmnoprstuvz", k=4)) * (rng.random() < _NEW_WORD_SHARE)
            for _ in sentence.forms
        ]
        forms = list(map(str.__add__, prefixes, sentence.forms))
        lemmas = list(map(str.__add__, prefixes, sentence.lemmas))
        metadata = {"id": str(number), "genre": rng.choice(["news", "fiction", "law"])}
        opening = [] if number % _SENTENCES_A_DOCUMENT else as_comments(metadata)
        yield replace(sentence, forms=forms, lemmas=lemmas, comments=opening + sentence.comments)
        written += len(sentence)
        if written >= words:
            return
