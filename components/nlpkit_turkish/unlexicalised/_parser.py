"""The parser: rules fix the leftward links, the beam finds the others, and all get a label."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from typing import ClassVar, Self

import numpy as np

from nlpkit import InputError
from nlpkit.sentence import MAX_SENTENCE_WORDS, MISSING, Sentence
from nlpkit.storage import StoredModel, pack_arrays, pack_data, unpack_arrays, unpack_data
from nlpkit_turkish.groups import head_groups, notes_of, place_of, set_links
from nlpkit_turkish.tagset import Tagset, check_tags, find_tagset
from nlpkit_turkish.unlexicalised._labels import FALLBACK_LABEL, Labeller, contexts
from nlpkit_turkish.unlexicalised._leftward import frame
from nlpkit_turkish.unlexicalised._links import Candidates, Events, LinkModel, Settings, Word

# Pairs of words scored at once, which bounds memory.
_BATCH_PAIRS = 200_000


@dataclass(frozen=True)
class UnlexicalisedParser:
    """Parses word-level sentences whose IGs are tagged."""

    kind: ClassVar[str] = "unlexicalised-ig-parser"
    version: ClassVar[int] = 1

    settings: Settings
    tagset: Tagset
    links: LinkModel
    labeller: Labeller

    @property
    def labels(self) -> tuple[str, ...]:
        """The relations that the parser can give."""
        return tuple(sorted({*self.labeller.best.values(), FALLBACK_LABEL}))

    @classmethod
    def train(
        cls,
        sentences: Sequence[Sentence],
        settings: Settings | None = None,
        *,
        tagset: str | None = None,
    ) -> Self:
        """Count the links of a treebank. `tagset` is `metu`, `twt` or the path of a table."""
        settings = settings or Settings()
        if not any(head and head > i for s in sentences for i, head in enumerate(s.heads, 1)):
            raise InputError("the treebank has no rightward link to learn from")
        table = find_tagset(tagset, sentences)
        columns, labelled = [], []
        for batch in _batches(sentences):
            reduced = [_reduce(sentence, table) for sentence in batch]
            frames = [frame(sentence, table, leftward=settings.leftward) for sentence in batch]
            candidates = Candidates(reduced, frames, settings)
            gold, first = [], 0
            for sentence, words in zip(batch, reduced, strict=True):
                links = zip(sentence.heads, head_groups(sentence), sentence.deprels, strict=True)
                for word, (head, ig, label) in enumerate(links):
                    if head is not None:
                        labelled.append((contexts(words, word, head - 1, ig), label))
                    unit = candidates.unit_starts[first + head - 1] if head else -1
                    gold.append(unit + ig * (settings.model != 1))
                first += len(sentence)
            linked = (np.array(gold)[candidates.word] == candidates.unit) & candidates.allowed
            # A word whose true head is out of reach says nothing of which candidate is best.
            usable = np.isin(candidates.word, candidates.word[linked]) & candidates.allowed
            columns.append([column[usable] for column in (linked, *candidates.events())])
        linked, *events = map(np.concatenate, zip(*columns, strict=True))
        if not linked.any():
            raise InputError("the leftward rules leave no link of the treebank to learn from")
        model = LinkModel.train(Events(*events), linked, settings)
        return cls(settings, table, model, Labeller.train(labelled))

    def parse(self, sentences: Sequence[Sentence]) -> None:
        """Give every word a head, an IG of that head and a label."""
        # numba takes a second to import.
        from nlpkit_turkish.unlexicalised._beam import search

        check_tags(sentences, self.tagset.tags)
        settings = self.settings
        for batch in _batches(sentences):
            reduced = [_reduce(sentence, self.tagset) for sentence in batch]
            frames = [frame(each, self.tagset, leftward=settings.leftward) for each in batch]
            pairs = Candidates(reduced, frames, settings)
            scores = self.links.score(pairs)
            starts = pairs.sentence_starts
            units = search(starts, pairs.unit_starts, pairs.pair_starts, scores, settings.beam)
            head_words = pairs.word_of_unit[units]
            all_igs = (units - pairs.unit_starts[head_words]).tolist()
            for sentence, words, settled, start in zip(
                batch, reduced, frames, starts, strict=False
            ):
                span = slice(start, start + len(words))
                heads, igs = (head_words[span] - start).tolist(), all_igs[span]
                for word, head in settled.fixed.items():
                    heads[word], igs[word] = head, len(words[head]) - 1
                set_links(sentence, [head + 1 for head in heads], igs)
                sentence.deprels = [
                    self.labeller.label(contexts(words, word, head, ig))
                    for word, (head, ig) in enumerate(zip(heads, igs, strict=True))
                ]

    def to_stored(self) -> StoredModel:
        files = {
            "tagset.toml": self.tagset.text.encode(),
            "links.npz": pack_arrays(self.links.arrays),
            "labels.msgpack.z": pack_data(self.labeller.best),
        }
        return StoredModel(self.kind, self.version, asdict(self.settings), files)

    @classmethod
    def from_stored(cls, stored: StoredModel) -> Self:
        return cls(
            Settings(**stored.settings),
            Tagset(stored.files["tagset.toml"].decode(), "the model's tagset.toml"),
            LinkModel(unpack_arrays(stored.files["links.npz"])),
            Labeller(unpack_data(stored.files["labels.msgpack.z"])),
        )


def _reduce(sentence: Sentence, tagset: Tagset) -> list[Word]:
    reduce = tagset.reduce
    lasts = map(reduce, sentence.upos, sentence.xpos, sentence.feats)
    return [
        (*[reduce(ig.pos, ig.tag, ig.feats) for ig in note.stems], last) if note.stems else (last,)
        for note, last in zip(notes_of(sentence), lasts, strict=True)
    ]


def _batches(sentences: Sequence[Sentence]) -> Iterator[list[Sentence]]:
    batch: list[Sentence] = []
    pairs = 0
    for sentence in filter(len, sentences):
        if len(sentence) > MAX_SENTENCE_WORDS:
            raise InputError(
                f"{place_of(sentence)} has {len(sentence)} words, past the limit of "
                f"{MAX_SENTENCE_WORDS}; split it"
            )
        batch.append(sentence)
        pairs += len(sentence) ** 2 // 2
        if pairs >= _BATCH_PAIRS:
            yield batch
            batch, pairs = [], 0
    if batch:
        yield batch


def attach_to_next(sentences: Sequence[Sentence], *, last_ig: bool = False) -> None:
    """The papers' baselines: link each word to the first, or the last, IG of the next word."""
    for sentence in filter(len, sentences):
        following = notes_of(sentence)[1:]
        igs = [len(note.stems or ()) * last_ig for note in following]
        set_links(sentence, [*range(2, len(sentence) + 1), 0], [*igs, 0])
        sentence.deprels = [MISSING] * len(sentence)
