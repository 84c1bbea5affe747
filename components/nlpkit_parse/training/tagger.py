"""Trains the tagger."""

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

import numpy as np

from nlpkit import InputError
from nlpkit.sentence import MISSING, Sentence
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel, pack_data, unpack_data
from nlpkit_parse._features import Tag, form_featurizer, tag_features
from nlpkit_parse.encoders import UNITS, EncoderData, Floats, Ints
from nlpkit_parse.tagger import TaggerComponent
from nlpkit_parse.training._labeller import Labelled, train_labeller
from nlpkit_parse.training._variants import with_typing_variants
from nlpkit_parse.training.networks import format_version, own_encoder
from nlpkit_parse.training.options import Source, TaggerOptions, languages

__all__ = ["train_tagger"]


def _tags(sentence: Sentence) -> Iterator[Tag]:
    return zip(sentence.upos, sentence.xpos, sentence.feats, strict=True)


def has_tags(sentence: Sentence) -> bool:
    return bool({*sentence.upos, *sentence.xpos} - {MISSING})


def _novel(tags: set[Tag], known: set[Tag]) -> set[Tag]:
    """Those of `tags` that have no XPOS, and a UPOS or features that no known tag has."""
    has_feats = any(feats != MISSING for _, _, feats in tags)
    covered = {(upos, feats if has_feats else MISSING) for upos, _, feats in known}
    return {t for t in tags if t[0] != MISSING == t[1] and (t[0], t[2]) not in covered}


class Tagset:
    """The complete tags of each language, and which of them an incomplete tag may stand for.

    The tags of the tagger `start` stay, and a language that is new to it has them all.
    """

    def __init__(self, sources: Sequence[Source], start: StoredModel | None = None) -> None:
        self.by_lang: dict[str, list[Tag]] = {}
        self._old: list[Tag] = []
        if start:
            self._old = [tuple(tag) for tag in unpack_data(start.files["tags.bin"])]
            arrays = EncoderData.from_files(start.files).arrays
            self._old_vectors = arrays["label_vectors"]
            for lang in start.settings["langs"]:
                self.by_lang[lang] = [self._old[index] for index in arrays[f"labels.{lang}"]]
        for lang in languages(sources):
            seen = {
                tag
                for source in sources
                if source.lang == lang
                for sentence in source.sentences
                for tag in _tags(sentence)
            }
            old = set(self.by_lang.get(lang, self._old))
            given = {tag: (tag[0] != MISSING) + (tag[1] != MISSING) for tag in seen | old}
            most = max(given.values(), default=0)
            if not most:
                raise InputError(f"the training data for '{lang}' has no UPOS or XPOS to learn")
            tags = old | {tag for tag in seen if given[tag] == most}
            self.by_lang[lang] = sorted(tags | _novel(seen, tags) if start else tags)
        self.tags = sorted({tag for tags in self.by_lang.values() for tag in tags})
        self.ids = {tag: index for index, tag in enumerate(self.tags)}
        self.answers = cache(self._answers)

    def _answers(self, tag: Tag, lang: str, has_feats: bool) -> tuple[int, ...]:
        upos, xpos, feats = tag
        if upos == xpos == MISSING:
            return ()
        fitting = [
            known
            for known in self.by_lang.get(lang, self.tags)
            if upos in (MISSING, known[0]) and xpos in (MISSING, known[1])
        ]
        if has_feats:
            pairs = set(feats.split("|"))
            differences = [len(pairs ^ set(known[2].split("|"))) for known in fitting]
            least = min(differences, default=0)
            fitting = [known for known, n in zip(fitting, differences, strict=True) if n == least]
        return tuple(self.ids[known] for known in fitting)

    def labelled(self, source: Source) -> Iterator[tuple[Sentence, list[tuple[int, ...]]]]:
        """Each sentence, with the tags that are right for each of its words."""
        has_feats = any({*sentence.feats} - {MISSING} for sentence in source.sentences)
        for sentence in source.sentences:
            yield sentence, [self.answers(tag, source.lang, has_feats) for tag in _tags(sentence)]

    def parts(self) -> list[list[str]]:
        """For each tag, the pieces whose vectors add up to its own."""
        from_msd = all(feats == MISSING for _, _, feats in self.tags)
        parts = [tag_features(tag, list(self.by_lang), from_msd=from_msd) for tag in self.tags]
        return [[*features, *(f"{features[0]}&{f}" for f in features[1:])] for features in parts]

    def known_vectors(self) -> dict[int, Floats]:
        """The vectors that `start` had for its tags, by their ids here."""
        old = enumerate(self._old)
        return {self.ids[tag]: self._old_vectors[row] for row, tag in old if tag in self.ids}

    def arrays(self) -> dict[str, Ints]:
        return {
            f"labels.{lang}": np.array([self.ids[tag] for tag in tags])
            for lang, tags in self.by_lang.items()
        }


def _sequences(tagset: Tagset, sources: Sequence[Source]) -> list[Labelled]:
    return [
        Labelled(sentence.forms, labels, source.lang, source.mark)
        for source in sources
        for sentence, labels in tagset.labelled(source)
        if any(labels)
    ]


def train_tagger(
    train: Sequence[Source],
    dev: Sequence[Source] = (),
    options: TaggerOptions | None = None,
    *,
    checkpoint: Path | None = None,
    text: Sequence[Sequence[str]] = (),
    start: StoredModel | None = None,
) -> StoredModel:
    """A word with part of its tag missing teaches the rest; `_` is never learnt as a tag.

    `text` is sentences without annotation, as lists of words, from which embeddings are learnt.
    `start` is a tagger to go on from. It keeps its sizes, and gains any new words and tags.
    """
    options = options or TaggerOptions()
    earlier = own_encoder(start, TaggerComponent.kind, UNITS) if start else None
    langs = languages(train, start)
    spelling = Spelling.of(*langs)
    tagset = Tagset(train, start)
    files = train_labeller(
        "tagger",
        _sequences(tagset, with_typing_variants(train, spelling)),
        _sequences(tagset, dev),
        featurize=form_featurizer(spelling),
        label_parts=tagset.parts(),
        options=options,
        checkpoint=checkpoint,
        text=text,
        arrays=tagset.arrays(),
        spelling=spelling,
        start=earlier,
        known_vectors=tagset.known_vectors(),
    )
    files["tags.bin"] = pack_data(tagset.tags)
    settings = {"langs": langs, "spelling": spelling.settings}
    return StoredModel(TaggerComponent.kind, format_version(options), settings, files)
