"""Finding slips in corrected trees: broken rules, and what a model is sure is otherwise."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from typing import TYPE_CHECKING

from nlpkit import InputError
from nlpkit.formats import Record, unfold
from nlpkit.sentence import DEPREL_PROB, HEAD_PROB, MISSING, TAG_PROB, Sentence
from nlpkit_transfer._probabilities import analysed, probabilities
from nlpkit_transfer._ud_rules import ANY_SCHEME, UD_RULES

if TYPE_CHECKING:
    from spacy.language import Language

__all__ = ["Slip", "broken_rules", "disagreements"]

MODEL_KINDS = ("model-head", "model-relation", "model-tag")
THRESHOLD = 0.95


@dataclass(frozen=True)
class Slip:
    """Something to look at again, at a `word` counted from 0. `kind` names the rule."""

    sentence: Sentence
    word: int
    kind: str
    cause: str

    @property
    def place(self) -> str:
        """FILE:LINE of the word's row, if the sentence was read from CoNLL-U."""
        sentence = self.sentence
        name, _, start = sentence.place.rpartition(":")
        if not start.isdecimal():
            return sentence.place
        before = chain(
            (token.start for token in sentence.multiwords),
            (node.after for node in sentence.empty_nodes),
        )
        rows = self.word + sum(position <= self.word for position in before)
        return f"{name}:{int(start) + len(sentence.comments) + rows}"

    def __str__(self) -> str:
        name = self.sentence.comment("sent_id")
        word = f"word {self.word + 1} '{self.sentence.forms[self.word]}'"
        return f"{self.place}: {self.kind}: {word}{f' of {name}' if name else ''}: {self.cause}"


def broken_rules(sentences: Iterable[Sentence], *, ud: bool = True) -> Iterator[Slip]:
    """Breaches of UD's universal rules; without `ud`, of those that hold in any scheme."""
    places: dict[str, str] = {}
    for sentence in filter(len, sentences):
        if (name := sentence.comment("sent_id")) in places:
            yield Slip(sentence, 0, "id", f"the sentence at {places[name]} has the same sent_id")
        elif name is not None:
            places[name] = sentence.place
        for kind, rule in (UD_RULES if ud else ANY_SCHEME).items():
            yield from (Slip(sentence, word, kind, cause) for word, cause in rule(sentence))


def disagreements(
    nlp: "Language", sentences: Iterable[Sentence], *, threshold: float = THRESHOLD
) -> Iterator[Slip]:
    """Where a pipeline with `confidence=True` gives another value at least `threshold`.

    One that was trained on these sentences has learnt their slips, and finds few.
    """
    given = filter(len, sentences)
    records = (Record(place=sentence.place, sentences=[sentence]) for sentence in given)
    for record, found in analysed(nlp, records, skip_invalid=True):
        [own] = record.sentences or ()
        rows, words = unfold(found[0])
        if len(found[0]) == len(own):
            rows, words = found[0], list(range(len(own)))
        elif rows.forms != own.forms:
            continue  # It cut the words into other parts, so its rows do not answer to the user's.
        if not any("Prob=" in misc for misc in found[0].misc):
            raise InputError("the pipeline gives no probabilities; load it with confidence=True")
        sure = [probabilities(found[0], name) for name in (HEAD_PROB, DEPREL_PROB, TAG_PROB)]
        # A word's probabilities are those of its last row.
        for word, row in {word: row for row, word in enumerate(words)}.items():
            differences = (differ(own, rows, row) for differ in (_head, _relation, _tag))
            for kind, difference, column in zip(MODEL_KINDS, differences, sure, strict=True):
                if difference and (probability := column[word] or 0) >= threshold:
                    yield Slip(own, row, kind, f"{difference} (probability {probability:.3f})")


def _head(own: Sentence, model: Sentence, word: int) -> str | None:
    given, found = own.heads[word], model.heads[word]
    if given is None or found is None or given == found:
        return None
    names = [f"{head} '{own.forms[head - 1]}'" if head else "the root" for head in (given, found)]
    return f"the head is {names[0]}, and the model's is {names[1]}"


def _relation(own: Sentence, model: Sentence, word: int) -> str | None:
    """Subtypes differ from treebank to treebank, and another head explains another relation."""
    given, found = (each.deprels[word].partition(":")[0] for each in (own, model))
    if given in (MISSING, found) or own.heads[word] != model.heads[word]:
        return None
    return f"the relation is {given}, and the model's is {found}"


def _tag(own: Sentence, model: Sentence, word: int) -> str | None:
    given, found = (_tag_parts(each, word) for each in (own, model))
    for name, value in given.items():
        if found.get(name, value) != value:
            return f"{name} is {value}, and the model's is {found[name]}"
    return None


def _tag_parts(sentence: Sentence, word: int) -> dict[str, str]:
    parts = {"UPOS": sentence.upos[word]}
    parts.update(item.partition("=")[::2] for item in sentence.feats[word].split("|"))
    return {name: value for name, value in parts.items() if value not in ("", MISSING)}
