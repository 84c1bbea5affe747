"""The general tagger and parser, run over IGs: each IG is shown to them as a word."""

from collections.abc import Sequence
from itertools import accumulate

from nlpkit import ConfigError
from nlpkit.sentence import MISSING, Sentence
from nlpkit.storage import StoredModel
from nlpkit_parse.confidence import Evidence
from nlpkit_parse.parser import Parser
from nlpkit_parse.tagger import Tagger
from nlpkit_turkish.groups import IG, groups_of, head_groups, set_groups, set_links
from nlpkit_turkish.tagset import check_tags

__all__ = ["NeuralParser"]

# What the parser reads of an IG besides its tags.
WORD_VIEWS = ("roots", "forms", "none")


def check_view(words: str) -> None:
    if words not in WORD_VIEWS:
        raise ConfigError(f"`words` cannot be '{words}'; choose from {', '.join(WORD_VIEWS)}")


def marked_forms(igs: Sequence[IG]) -> list[str]:
    """The IGs' letters, with a plus on each side where the word goes on: `ev+`, `+li`."""
    last = len(igs) - 1
    if not last:
        return [igs[0].form]
    return ["+" * (at > 0) + ig.form + "+" * (at < last) for at, ig in enumerate(igs)]


def tagger_rows(sentence: Sentence) -> Sentence:
    groups = groups_of(sentence)
    igs = [ig for word in groups for ig in word]
    return Sentence(
        [form for word in groups for form in marked_forms(word)],
        upos=[ig.pos for ig in igs],
        xpos=[ig.tag for ig in igs],
        feats=[ig.feats for ig in igs],
    )


def tag(tagger: Tagger, sentences: Sequence[Sentence]) -> None:
    """Tag every IG of the sentences, in place."""
    groups = [groups_of(sentence) for sentence in sentences]
    rows = [[form for word in words for form in marked_forms(word)] for words in groups]
    for sentence, words, predicted in zip(sentences, groups, tagger.predict(rows), strict=True):
        tags = iter(predicted)
        for index, word in enumerate(words):
            set_groups(sentence, index, [IG(ig.form, ig.lemma, *next(tags)) for ig in word])


def of_last_groups(evidence: Sequence[Evidence], sentences: Sequence[Sentence]) -> list[Evidence]:
    """From one row an IG to one a word, whose tags and link are those of its last IG."""
    return [
        rows[[end - 1 for end in accumulate(map(len, groups_of(sentence)))]]
        for rows, sentence in zip(evidence, sentences, strict=True)
    ]


def parser_rows(sentence: Sentence, view: str) -> tuple[Sentence, list[int]]:
    """One row an IG, and the row at which each word starts.

    Only the last IG of a word has a head and a label. The others' are known, so they are neither
    learnt nor predicted.
    """
    groups = groups_of(sentence)
    starts = list(accumulate(map(len, groups), initial=0))
    igs = [ig for word in groups for ig in word]
    rows = Sentence(
        [form for word in groups for form in _shown(word, view)],
        upos=[ig.pos for ig in igs],
        xpos=[ig.tag for ig in igs],
        feats=[_inner(ig.feats) for ig in igs],
    )
    links = zip(starts[1:], sentence.heads, head_groups(sentence), sentence.deprels, strict=True)
    for end, head, head_ig, label in links:
        rows.feats[end - 1] = igs[end - 1].feats
        rows.heads[end - 1] = head and starts[head - 1] + head_ig + 1
        rows.deprels[end - 1] = label
    return rows, starts


def _shown(igs: Sequence[IG], view: str) -> list[str]:
    if view == "forms":
        return marked_forms(igs)
    root = igs[0].lemma if igs[0].lemma != MISSING else igs[0].form or igs[-1].form
    return [root] + [f"+{root}"] * (len(igs) - 1)


def _inner(feats: str) -> str:
    return "Inner=Yes" if feats == MISSING else f"{feats}|Inner=Yes"


class NeuralParser:
    """Parses word-level sentences whose IGs are tagged."""

    kind = "neural-ig-parser"

    def __init__(self, stored: StoredModel) -> None:
        self._parser = Parser(stored)
        self.labels = self._parser.labels
        self._view: str = stored.settings["words"]
        self._tags = frozenset(stored.settings["xpos"])

    def evidence(self, sentences: Sequence[Sentence]) -> dict[str, list[Evidence]]:
        """How the model rates the link of each word of these parsed sentences."""
        inputs = [parser_rows(sentence, self._view)[0] for sentence in sentences]
        for rows in inputs:
            rows.heads = [row + 2 if head is None else head for row, head in enumerate(rows.heads)]
        found = self._parser.evidence(inputs)
        return {item: of_last_groups(evidence, sentences) for item, evidence in found.items()}

    def parse(self, sentences: Sequence[Sentence]) -> None:
        """Give every word a head, an IG of that head and a label."""
        check_tags(sentences, self._tags)
        inputs = [parser_rows(sentence, self._view) for sentence in sentences]
        for rows, starts in inputs:
            rows.heads, rows.deprels = list(range(2, len(rows) + 2)), [MISSING] * len(rows)
            for end in starts[1:]:
                rows.heads[end - 1] = None
        self._parser.parse([rows for rows, _ in inputs], keep_heads=True)
        for sentence, (rows, starts) in zip(sentences, inputs, strict=True):
            places = [(0, 0)]
            for word, end in enumerate(starts[1:], 1):
                places += [(word, ig) for ig in range(end - starts[word - 1])]
            links = [places[rows.heads[end - 1] or 0] for end in starts[1:]]
            set_links(sentence, [head for head, _ in links], [ig for _, ig in links])
            sentence.deprels = [rows.deprels[end - 1] for end in starts[1:]]
