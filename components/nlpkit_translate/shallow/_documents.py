"""From a source Passage to drafts, and from finished drafts to the target Passage."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import filterfalse
from typing import Any, Self, overload

import srsly
from pydantic import TypeAdapter
from spacy.tokens import Doc

from nlpkit import InputError
from nlpkit.docs import is_blank
from nlpkit.passage import Layer, Passage
from nlpkit.views import Source, Sources
from nlpkit_translate.shallow._draft import Draft
from nlpkit_translate.shallow._surface import links, target_gaps
from nlpkit_translate.shallow._verbatim import by_sentence, find_stretches

_DRAFTS: Any = ("._.", "drafts", None, None)
_FORMAT_VERSION = 1


@dataclass
class Drafts(Layer):
    """The layer that the stages share. On a Doc it stays live, and turns plain when stored."""

    drafts: list[Draft]

    def to_doc(self, doc: Doc) -> None:
        doc.user_data[_DRAFTS] = self

    @classmethod
    def from_doc(cls, doc: Doc) -> Self | None:
        held = doc.user_data.get(_DRAFTS)
        if isinstance(held, dict):
            if held["version"] > _FORMAT_VERSION:
                raise InputError("the Doc has drafts from a newer release; upgrade nlpkit")
            held = doc.user_data[_DRAFTS] = cls(_plain_drafts().validate_python(held["drafts"]))
        return held if isinstance(held, cls) else None


@cache
def _plain_drafts() -> TypeAdapter[list[Draft]]:
    return TypeAdapter(list[Draft])


def _encode(value: Any, chain: Any = None) -> Any:
    if not isinstance(value, Drafts):
        return chain(value) if chain else value
    caches = {"__all__": {"words": {"__all__": {"signatures"}}}}
    drafts = _plain_drafts().dump_python(value.drafts, mode="json", exclude=caches)
    return {"version": _FORMAT_VERSION, "drafts": drafts}


def _get_drafts(doc: Doc) -> list[Draft] | None:
    layer = Drafts.from_doc(doc)
    return None if layer is None else layer.drafts


srsly.msgpack_encoders.register("nlpkit_drafts", func=_encode)
Doc.set_extension("drafts", getter=_get_drafts, force=True)
Doc.set_extension("trace", default=None, force=True)
Doc.set_extension("unknown_words", default=None, force=True)


def new_drafts(passage: Passage, *, trace: bool) -> list[Draft]:
    sentences, gaps = passage.sentences, passage.gaps
    drafts, done = [], 0
    forms, upos = passage.column("forms"), passage.column("upos")
    stretches = by_sentence(find_stretches(forms, gaps, upos), list(map(len, sentences)))
    for sentence, verbatim in zip(sentences, stretches, strict=True):
        own = gaps[done : done + len(sentence)]
        for token in sentence.multiwords:
            own[token.start : token.end - 1] = [" "] * (token.end - token.start - 1)
        drafts.append(Draft.of(sentence, own, verbatim, trace=trace))
        done += len(sentence)
    return drafts


def drafts_of(passage: Passage, component: str) -> list[Draft]:
    if (layer := passage.layer(Drafts)) is None:
        raise InputError(f"component '{component}' needs an nlpkit_lexicon component before it")
    return layer.drafts


def _written(drafts: list[Draft]) -> list[Draft]:
    for draft in drafts:  # CoNLL-U allows a word of invisible characters; running text does not.
        if any(map(is_blank, filterfalse(str.isalnum, [word.form for word in draft.words]))):
            draft.words = [word for word in draft.words if not is_blank(word.form)]
    return [draft for draft in drafts if draft.words]


@dataclass(frozen=True)
class _LinkedSources(Sequence[Source]):
    """Links are worked out when they are asked for, which plain text output never does."""

    drafts: list[Draft]
    verbatim: bool

    def __len__(self) -> int:
        return len(self.drafts)

    @overload
    def __getitem__(self, index: int) -> Source: ...
    @overload
    def __getitem__(self, index: slice) -> Self: ...
    def __getitem__(self, index: int | slice) -> Source | Self:
        if isinstance(index, slice):
            return replace(self, drafts=self.drafts[index])
        draft = self.drafts[index]
        alone = Passage("", draft.gaps, [draft.source], verbatim=self.verbatim)
        return Source(alone.commented()[0], links(draft))


@dataclass(frozen=True)
class _Report(Layer):
    """What the stages could not translate, and what they did."""

    drafts: list[Draft]

    def to_doc(self, doc: Doc) -> None:
        unknown = (word.source for draft in self.drafts for word in draft.words if word.unknown)
        doc._.unknown_words = [f"{source.lemma}/{source.upos}" for source in unknown]
        if any(draft.trace is not None for draft in self.drafts):
            doc._.trace = [line for draft in self.drafts for line in draft.trace or ()]


def target_passage(source: Passage, drafts: list[Draft], lang: str | None) -> Passage:
    """The translation, with the whitespace of the source."""
    kept = _written(drafts)
    forms: list[str] = []
    gaps, starts = [], []
    for draft in kept:
        starts.append(len(forms))
        forms += [word.form for word in draft.words]
        gaps += target_gaps(draft)
    target = Passage.of(source.opening, forms, gaps, starts, {})
    target.verbatim = any(draft.source.comment("sent_id") for draft in kept)
    for draft, sentence in zip(kept, target.sentences, strict=True):
        sentence.lemmas = [word.lemma for word in draft.words]
        sentence.upos = [word.upos for word in draft.words]
        sentence.xpos = [word.xpos for word in draft.words]
        sentence.feats = [word.feats for word in draft.words]
        if target.verbatim:
            comments = [c for c in draft.source.comments if not c.startswith("# text =")]
            sentence.comments = [*comments, f"# text = {sentence.text}"]
    target.set_layer(Sources(_LinkedSources(kept, source.verbatim), lang))
    target.set_layer(_Report(drafts))
    return target
