"""Trains the tagger."""

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

import numpy as np

from nlpkit import InputError
from nlpkit.sentence import MISSING, Sentence
from nlpkit.storage import StoredModel, pack_data
from nlpkit_parse._features import Tag, tag_features
from nlpkit_parse.spelling import Spelling
from nlpkit_parse.tagger import TaggerComponent, form_featurizer
from nlpkit_parse.training._labeller import Labelled, train_labeller
from nlpkit_parse.training._variants import with_typing_variants
from nlpkit_parse.training.options import Source, TaggerOptions, languages


def _tags(sentence: Sentence) -> Iterator[Tag]:
    return zip(sentence.upos, sentence.xpos, sentence.feats, strict=True)


class _Tagset:
    """The complete tags of each language, and which of them an incomplete tag may stand for."""

    def __init__(self, sources: Sequence[Source]) -> None:
        self.by_lang: dict[str, list[Tag]] = {}
        for lang in languages(sources):
            seen = {
                tag
                for source in sources
                if source.lang == lang
                for sentence in source.sentences
                for tag in _tags(sentence)
            }
            given = {tag: (tag[0] != MISSING) + (tag[1] != MISSING) for tag in seen}
            most = max(given.values(), default=0)
            if not most:
                raise InputError(f"the training data for '{lang}' has no UPOS or XPOS to learn")
            self.by_lang[lang] = sorted(tag for tag in seen if given[tag] == most)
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

    def label(self, sources: Sequence[Source]) -> list[Labelled]:
        labelled = []
        for source in sources:
            has_feats = any({*sentence.feats} - {MISSING} for sentence in source.sentences)
            for sentence in source.sentences:
                labels = [self.answers(tag, source.lang, has_feats) for tag in _tags(sentence)]
                if any(labels):
                    labelled.append(Labelled(sentence.forms, labels, source.lang, source.mark))
        return labelled


def train_tagger(
    train: Sequence[Source],
    dev: Sequence[Source] = (),
    options: TaggerOptions | None = None,
    *,
    checkpoint: Path | None = None,
    text: Sequence[Sequence[str]] = (),
) -> StoredModel:
    """A word with part of its tag missing teaches the rest; `_` is never learnt as a tag.

    `text` is sentences without annotation, as lists of words, from which embeddings are learnt.
    """
    langs = languages(train)
    spelling = Spelling.of(*langs)
    tagset = _Tagset(train)
    from_msd = all(feats == MISSING for _, _, feats in tagset.tags)
    parts = [tag_features(tag, langs, from_msd=from_msd) for tag in tagset.tags]
    files = train_labeller(
        "tagger",
        tagset.label(with_typing_variants(train, spelling)),
        tagset.label(dev),
        featurize=form_featurizer(spelling),
        label_parts=[
            [*features, *(f"{features[0]}&{f}" for f in features[1:])] for features in parts
        ],
        options=options or TaggerOptions(),
        checkpoint=checkpoint,
        text=text,
        arrays={
            f"labels.{lang}": np.array([tagset.ids[tag] for tag in tags])
            for lang, tags in tagset.by_lang.items()
        },
    )
    files["tags.bin"] = pack_data(tagset.tags)
    settings = {"langs": langs, "spelling": spelling.settings}
    return StoredModel(TaggerComponent.kind, TaggerComponent.version, settings, files)
