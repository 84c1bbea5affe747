"""Trains the tokenizer on a treebank's sentences, run together as text."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path

import numpy as np
import regex

from nlpkit.sentence import Sentence, space_after
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel, pack_data
from nlpkit_parse._atoms import AtomFeatures, find_atoms, find_spans
from nlpkit_parse._languages import ANY
from nlpkit_parse.tokenizer import (
    MULTIWORD,
    MULTIWORD_AND_SENTENCE,
    NOTHING,
    SEGMENTER_PREFIX,
    SENTENCE,
    TOKEN,
    TokenizerComponent,
)
from nlpkit_parse.training._labeller import Labelled, train_labeller
from nlpkit_parse.training._variants import with_typing_variants
from nlpkit_parse.training.options import SegmenterOptions, Source, TokenizerOptions, languages
from nlpkit_parse.training.segmenter import train_segmenter

__all__ = ["train_tokenizer"]

_LABEL_PARTS = {
    NOTHING: (),
    TOKEN: ("end",),
    SENTENCE: ("end", "sentence"),
    MULTIWORD: ("end", "multiword"),
    MULTIWORD_AND_SENTENCE: ("end", "multiword", "sentence"),
}
_ATOMS_A_SEQUENCE = 50
_closes = regex.compile(r"[.,;:!?%…\p{Pe}\p{Pf}]+").fullmatch
_opens = regex.compile(r"[\p{Ps}\p{Pi}]+").fullmatch


def _spacing(sentence: Sentence, recorded: bool) -> list[bool]:
    """Whether a space follows each token: by MISC, by the text, or as punctuation usually is."""
    tokens = sentence.tokens()
    if recorded:
        return [space_after(token.misc) for token in tokens[:-1]] + [True]
    forms = [token.form for token in tokens]
    rest, spaces = sentence.comment("text") or "", []
    for form in forms:
        if not rest.startswith(form):
            following = pairwise(forms)
            return [not (_opens(left) or _closes(right)) for left, right in following] + [True]
        rest = rest[len(form) :]
        spaces.append(not rest[:1].strip())
        rest = rest.lstrip()
    return spaces


def _label_sentence(sentence: Sentence, recorded: bool) -> Iterator[tuple[str, int]]:
    tokens = sentence.tokens()
    text, ends = "", {}
    for token, space in zip(tokens, _spacing(sentence, recorded), strict=True):
        text += token.form
        several = token.end - token.start > 1
        if token.end == len(sentence):
            ends[len(text)] = MULTIWORD_AND_SENTENCE if several else SENTENCE
        else:
            ends[len(text)] = MULTIWORD if several else TOKEN
        text += " " * space
    atoms = find_atoms(text)
    for (_, end), key in zip(find_spans(*atoms[:3]), atoms.keys, strict=True):
        yield key, ends.get(end, NOTHING)


def _label(sources: Sequence[Source], rng: random.Random | None) -> list[Labelled]:
    """Sequences of whole sentences. `rng` adds shuffled ones, for more kinds of boundary."""
    labelled = []
    for source in sources:
        sentences = source.sentences
        recorded = any(not space_after(t.misc) for s in sentences for t in s.tokens())
        atoms = [list(_label_sentence(sentence, recorded)) for sentence in sentences]
        if rng:
            atoms += rng.sample(atoms, len(atoms) // 2)
        run: list[tuple[str, int]] = []
        for index, sentence in enumerate(atoms, 1):
            run += sentence
            if run and (len(run) >= _ATOMS_A_SEQUENCE or index == len(atoms)):
                keys, labels = [key for key, _ in run], [(label,) for _, label in run]
                labelled.append(Labelled(keys, labels, source.lang, source.mark))
                # The next sequence starts inside this sentence, so that no boundary is lost.
                run = run[-8:]
    return labelled


def _expansions(sources: Sequence[Source], spelling: Spelling) -> dict[str, list[str]]:
    votes: dict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
    for sentence in (sentence for source in sources for sentence in source.sentences):
        for token in sentence.multiwords:
            words = tuple(map(spelling.fold, sentence.forms[token.start : token.end]))
            votes[spelling.fold(token.form)][words] += 1
    return {form: list(words.most_common(1)[0][0]) for form, words in votes.items()}


def train_tokenizer(
    train: Sequence[Source],
    dev: Sequence[Source] = (),
    options: TokenizerOptions | None = None,
    *,
    checkpoint: Path | None = None,
) -> StoredModel:
    """The dev score is the F1 of joins, sentence ends and multiword tokens together."""
    options = options or TokenizerOptions()
    langs = languages(train)
    spelling = Spelling.of(*langs)
    labelled = _label(with_typing_variants(train, spelling), random.Random(options.seed))
    seen = sorted({label for sequence in labelled for (label,) in sequence.labels})
    files = train_labeller(
        "tokenizer",
        labelled,
        _label(dev, None),
        featurize=AtomFeatures(spelling),
        label_parts=list(_LABEL_PARTS.values()),
        background=TOKEN,
        options=options,
        checkpoint=checkpoint,
        arrays={f"labels.{lang}": np.array(seen) for lang in [*langs, ANY]},
    )
    expansions = _expansions(train, spelling)
    files["multiwords.bin"] = pack_data(expansions)
    if cuts := [words for form, words in expansions.items() if "".join(words) == form]:
        small = SegmenterOptions(
            width=32, hidden=46, min_steps=options.min_steps, seed=options.seed
        )
        segmenter = train_segmenter(cuts, options=small, lang=langs[0])
        files |= {SEGMENTER_PREFIX + name: content for name, content in segmenter.files.items()}
    forms = (t.form for source in train for s in source.sentences for t in s.tokens())
    settings = {
        "langs": langs,
        "spelling": spelling.settings,
        "spaces_in_tokens": any(" " in spelling.clean(form) for form in forms),
    }
    return StoredModel(TokenizerComponent.kind, TokenizerComponent.version, settings, files)
