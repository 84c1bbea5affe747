"""Trainers of the neural models over IGs. They need the `train` extra."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from math import log

from nlpkit.sentence import Sentence
from nlpkit.storage import StoredModel
from nlpkit_parse import training
from nlpkit_parse.spelling import Spelling
from nlpkit_parse.training import ParserOptions, PipelineOptions, SegmenterOptions, Source
from nlpkit_turkish.components import IGTagger, lemmatizer_rows
from nlpkit_turkish.groups import groups_of
from nlpkit_turkish.neural import NeuralParser, check_view, parser_rows, tagger_rows
from nlpkit_turkish.tagset import bundled_tagsets

__all__ = ["Options", "ParserOptions", "train_morphology", "train_parser"]

LANG = "tr"


@dataclass(frozen=True)
class Options(PipelineOptions):
    """A pipeline's options, and those of the segmenter that cuts words into IGs."""

    segmenter: SegmenterOptions = field(default_factory=SegmenterOptions)


def _sources(sentences: Sequence[Sentence], rows: Callable[[Sentence], Sentence]) -> list[Source]:
    return [Source([rows(sentence) for sentence in sentences], LANG)] if sentences else []


def train_morphology(
    train: Sequence[Sentence],
    dev: Sequence[Sentence] = (),
    options: Options | None = None,
    *,
    tokenized: Sequence[Sentence] = (),
) -> dict[str, StoredModel]:
    """The tokenizer, segmenter, tagger and lemmatizer, from IGs that have their own letters.

    The sentences in `tokenized` teach the tokenizer alone, and need no annotation.
    """
    options = options or Options()
    words = [Source([*train, *tokenized], LANG)], [Source(dev, LANG)] if dev else []
    cuts = _usual_cuts(train), _usual_cuts(dev)
    rows = _sources(train, tagger_rows), _sources(dev, tagger_rows)
    return {
        "tokenizer": training.train_tokenizer(*words, options.tokenizer),
        "segmenter": training.train_segmenter(*cuts, options.segmenter, lang=LANG),
        "tagger": replace(training.train_tagger(*rows, options.tagger), kind=IGTagger.kind),
        "lemmatizer": training.train_lemmatizer(_sources(train, lemmatizer_rows)),
    }


def _usual_cuts(sentences: Sequence[Sentence]) -> list[tuple[str, ...]]:
    """Each word as it is most often cut. Counts are damped, as new words resemble rare ones."""
    spelling = Spelling.of(LANG)
    seen: defaultdict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
    for sentence in sentences:
        for igs in groups_of(sentence):
            pieces = tuple(spelling.fold(ig.form) for ig in igs)
            seen["".join(pieces)][pieces] += 1
    return [
        cuts.most_common(1)[0][0]
        for cuts in seen.values()
        for _ in range(1 + int(log(cuts.total())))
    ]


def train_parser(
    train: Sequence[Sentence],
    dev: Sequence[Sentence] = (),
    options: ParserOptions | None = None,
    *,
    words: str = "roots",
) -> StoredModel:
    """Besides its tags, the parser reads of each IG what `words` says: roots, forms or none."""
    check_view(words)
    options = options or ParserOptions()
    if words == "none":
        options = replace(options, lexicalized=False)

    def rows(sentence: Sentence) -> Sentence:
        return parser_rows(sentence, words)[0]

    stored = training.train_parser(_sources(train, rows), _sources(dev, rows), options)
    # A small treebank may lack tags that belong to its tagset all the same.
    seen = {tag for sentence in train for tag in sentence.xpos}
    tagsets = (tagset.tags for tagset in bundled_tagsets().values())
    known = seen.union(*(tags for tags in tagsets if len(seen & tags) > len(seen) / 2))
    settings = {**stored.settings, "words": words, "xpos": sorted(known)}
    return replace(stored, kind=NeuralParser.kind, settings=settings)
