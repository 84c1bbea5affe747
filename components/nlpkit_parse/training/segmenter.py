"""Trains the character segmenter."""

from collections.abc import Sequence
from itertools import accumulate
from pathlib import Path

from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel
from nlpkit_parse.segmenter import Segmenter, characters, window_features, windows
from nlpkit_parse.training._labeller import Labelled, train_labeller
from nlpkit_parse.training.options import SegmenterOptions

__all__ = ["train_segmenter"]


def train_segmenter(
    train: Sequence[Sequence[str]],
    dev: Sequence[Sequence[str]] = (),
    options: SegmenterOptions | None = None,
    *,
    lang: str = "xx",
    checkpoint: Path | None = None,
) -> StoredModel:
    """Each word is given as its pieces. The dev score is the F1 of the cuts."""
    spelling = Spelling.of(lang)

    def label(pieces: Sequence[str]) -> Labelled:
        word = characters("".join(pieces))
        cuts = set(accumulate(map(len, pieces[:-1])))
        labels = [(int(end in cuts),) for end in accumulate(map(len, word))]
        return Labelled(windows(word, spelling), labels, lang)

    files = train_labeller(
        "segmenter",
        [label(pieces) for pieces in train],
        [label(pieces) for pieces in dev],
        featurize=window_features,
        label_parts=[(), ()],
        background=0,
        options=options or SegmenterOptions(),
        checkpoint=checkpoint,
    )
    settings = {"langs": [lang], "spelling": spelling.settings}
    return StoredModel(Segmenter.kind, Segmenter.version, settings, files)
