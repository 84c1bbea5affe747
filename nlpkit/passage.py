"""The working form: a stretch of text, with its sentences as columns. It needs no spaCy."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from itertools import accumulate, chain, pairwise
from operator import add
from typing import TYPE_CHECKING, Any, Literal, Self, TypeVar, cast

from nlpkit._errors import InputError
from nlpkit._spacing import BLANK, cut_multiword, spacing_column
from nlpkit.sentence import MAX_SENTENCE_WORDS, MISSING, Multiword, Sentence, space_after

if TYPE_CHECKING:
    from spacy.tokens import Doc

__all__ = ["Layer", "Passage", "sentences_of"]

_CHUNK = re.compile(f"([^{BLANK}]+)")
_Kind = TypeVar("_Kind", bound="Layer")


class Layer(ABC):
    """Annotation of a Passage that its columns have no place for, and its spelling on a Doc."""

    @abstractmethod
    def to_doc(self, doc: "Doc") -> None:
        """Put the annotation on the Doc of its Passage, as data that DocBin can hold."""

    @classmethod
    def from_doc(cls, doc: "Doc") -> Self | None:
        """The layer that `to_doc` left, if any. Only a layer that is read again needs this."""
        return None


@dataclass(slots=True)
class Passage:
    """A text as `sentences`, whose columns a step fills in place.

    `opening` is the whitespace before the first word, and `gaps` has that after each word.

    Attributes:
        raw: Set while the text is only cut at whitespace and awaits a tokenizer: to "sentence"
            if it was given as one, and otherwise to "text".
        verbatim: The comments are a file's own, so no `sent_id` or `text` is added to them.
        lang: The language of the pipeline or reader that made it.
        origin: How it lay in its file: `after`, `fields`, `opens` and `paragraph` as on its
            `Record`, and `line` if it was a line.
        doc: The Doc that it was read from, if any, which may hold more, such as entities.
        notes: Work that a step leaves for a later one. Unlike a layer, it reaches no Doc.
        translation: Filled only by `GeneratorStage.translate_passages`.
    """

    opening: str
    gaps: list[str]
    sentences: list[Sentence]
    notes: dict[str, Any] = field(default_factory=dict)
    translation: list[list[str]] | None = None
    _: KW_ONLY
    raw: Literal["text", "sentence"] | None = None
    verbatim: bool = False
    lang: str = "xx"
    origin: dict[str, Any] = field(default_factory=dict)
    doc: "Doc | None" = field(default=None, compare=False, repr=False)
    _layers: dict[type, Layer] = field(default_factory=dict, repr=False)
    # The names given to `set_misc`.
    _items: set[str] = field(default_factory=set, compare=False, repr=False)
    # What `doc` holds, for as long as the text is that of `doc`.
    _as_read: "Passage | None" = field(default=None, compare=False, repr=False)

    @classmethod
    def of(
        cls,
        opening: str,
        tokens: list[str],
        gaps: list[str],
        sentence_starts: Sequence[int],
        multiwords: Mapping[int, Sequence[str]],
    ) -> Self:
        """From tokens, each with the gap after it. The last two arguments count tokens from 0.

        A multiword token stays whole if it has fewer characters than words.
        """
        misc = spacing_column(opening, gaps)
        bounds = list(pairwise([*sentence_starts, len(tokens)])) if tokens else []
        if not multiwords:
            return cls(opening, gaps, [Sentence(tokens[a:b], misc=misc[a:b]) for a, b in bounds])
        passage = cls(opening, [], [])
        for start, end in bounds:
            forms: list[str] = []
            own: list[str] = []
            ranges = []
            for token in range(start, end):
                words = multiwords.get(token, ())
                if 0 < len(words) <= len(tokens[token]):
                    stop = len(forms) + len(words)
                    ranges.append(Multiword(len(forms), stop, tokens[token], misc[token]))
                    own += [MISSING] * len(words)
                else:
                    words = [tokens[token]]
                    own.append(misc[token])
                forms += words
                passage.gaps += [""] * (len(words) - 1) + [gaps[token]]
            passage.sentences.append(Sentence(forms, misc=own, multiwords=ranges))
        return passage

    @classmethod
    def from_spans(
        cls,
        text: str,
        spans: Sequence[tuple[int, int]],
        sentence_starts: Sequence[int] = (0,),
        multiwords: Mapping[int, Sequence[str]] | None = None,
    ) -> Self:
        """As `of`, from where the tokens lie in `text`."""
        edges = [0, *chain.from_iterable(spans), len(text)]
        pieces = [text[start:end] for start, end in pairwise(edges)]
        return cls.of(pieces[0], pieces[1::2], pieces[2::2], sentence_starts, multiwords or {})

    @classmethod
    def from_text(cls, text: str, *, one_sentence: bool = False) -> Self:
        """A `raw` Passage, which the next tokenizer cuts afresh."""
        pieces = _CHUNK.split(text)
        passage = cls.of(pieces[0], pieces[1::2], pieces[2::2], [0], {})
        passage.raw = "sentence" if one_sentence else "text"
        return passage

    @classmethod
    def from_sentences(cls, sentences: Iterable[Sentence], *, verbatim: bool = True) -> Self:
        """Copies of a treebank's sentences, spaced as MISC says; `verbatim` keeps the comments."""
        copies = [sentence.copy() for sentence in sentences if len(sentence)]
        gaps: list[str] = []
        for sentence in copies:
            own = [" " if misc == MISSING or space_after(misc) else "" for misc in sentence.misc]
            for token in sentence.multiwords:
                own[token.start : token.end] = [""] * (token.end - token.start)
                own[token.end - 1] = " " if space_after(token.misc) else ""
            gaps += own
            if not verbatim:
                sentence.comments = []
        if gaps:
            gaps[-1] = ""
        return cls("", gaps, copies, verbatim=verbatim)

    def column(self, name: str) -> list[Any]:
        """One of `Sentence`'s columns, such as "forms", through all the sentences."""
        return list(chain.from_iterable(getattr(sentence, name) for sentence in self.sentences))

    @property
    def written(self) -> list[str]:
        """Each word's characters in the text: its form, or its share of a multiword token."""
        written: list[str] = []
        for sentence in self.sentences:
            first = len(written)
            written += sentence.forms
            for token in sentence.multiwords:
                if token.end - token.start <= len(token.form):
                    words = slice(first + token.start, first + token.end)
                    written[words] = cut_multiword(token.form, written[words])
        return written

    @property
    def text(self) -> str:
        """The text as it was given."""
        return self.opening + "".join(map(add, self.written, self.gaps))

    def spans(self) -> list[tuple[int, int]]:
        """Where each of `written` lies in `text`."""
        sizes = map(len, chain.from_iterable(zip(self.written, self.gaps, strict=True)))
        edges = list(accumulate(sizes, initial=len(self.opening)))
        return list(zip(edges[::2], edges[1::2], strict=False))

    def commented(self, ids: Iterator[object] | None = None) -> list[Sentence]:
        """The sentences to write: unless verbatim, with a `text`, and an id from `ids`."""
        if self.verbatim:
            return self.sentences
        sentences = []
        for sentence in filter(len, self.sentences):
            comments = []
            if ids is not None and sentence.comment("sent_id") is None:
                comments.append(f"# sent_id = {next(ids)}")
            if sentence.comment("text") is None:
                comments.append(f"# text = {sentence.text}")
            sentences.append(replace(sentence, comments=comments + sentence.comments))
        return sentences

    def set_misc(self, name: str, values: Sequence[str | None]) -> None:
        """Set the MISC item `name` on each word, or remove it with None.

        It goes after the items that were set earlier, and before those that the input gave.
        """
        prefix, remaining = f"{name}=", iter(values)
        if len(values) != len(self.gaps):
            raise ValueError(f"{name}: {len(values)} values for {len(self.gaps)} words")
        for sentence in self.sentences:
            for word, (misc, value) in enumerate(zip(sentence.misc, remaining, strict=False)):
                if value is not None or prefix in misc:
                    added, given = (
                        [item for item in items if not item.startswith(prefix)]
                        for items in self._parted(misc)
                    )
                    own = [] if value is None else [prefix + value]
                    sentence.misc[word] = "|".join(added + own + given) or MISSING
        self._items.add(name)

    def _parted(self, misc: str) -> tuple[list[str], list[str]]:
        """The items that steps have set, and the rest."""
        items = [] if misc == MISSING else misc.split("|")
        added = 0
        while added < len(items) and items[added].partition("=")[0] in self._items:
            added += 1
        return items[:added], items[added:]

    def layer(self, kind: type[_Kind]) -> _Kind | None:
        """The layer of this class, if a step has set one or `doc` holds one."""
        doc = None if self._as_read is None or kind in self._layers else self.doc
        if doc is not None and (found := kind.from_doc(doc)) is not None:
            self._layers[kind] = found
        return cast(_Kind | None, self._layers.get(kind))

    def set_layer(self, layer: Layer) -> None:
        """Add `layer`, in the place of any other of its class."""
        self._layers[type(layer)] = layer

    def become(self, other: "Passage") -> None:
        """Take the words and layers of `other`, as a tokenizer or a translator does.

        The place in the input and the metadata stay.
        """
        self.opening, self.gaps, self.sentences = other.opening, other.gaps, other.sentences
        self.raw, self.verbatim = other.raw, other.verbatim
        self._layers, self._items, self._as_read = other._layers, other._items, None


def sentences_of(passages: Iterable[Passage]) -> list[Sentence]:
    """All their sentences, for a model to fill. One that is too long for it is refused by name."""
    sentences = [sentence for passage in passages for sentence in passage.sentences]
    for sentence in sentences:
        check_length(sentence.forms, sentence.comments)
    return sentences


def check_length(forms: Sequence[str], comments: Iterable[str]) -> None:
    if len(forms) > MAX_SENTENCE_WORDS:
        name = "".join(f" ({line[1:].strip()})" for line in comments if "sent_id" in line)
        raise InputError(
            f"the sentence{name} that begins '{' '.join(forms[:6])}' has {len(forms)} words and "
            f"the limit is {MAX_SENTENCE_WORDS}; split it, or give it as running text"
        )
