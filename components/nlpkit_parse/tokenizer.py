"""The tokenizer and sentence splitter, which follows its treebank."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import compress, count
from typing import NamedTuple

from spacy.language import Language

from nlpkit.component import ComponentTokenizer, TokenizerStep
from nlpkit.passage import Passage
from nlpkit.sentence import MAX_SENTENCE_WORDS, MISSING, Multiword, Sentence
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel, unpack_data
from nlpkit_parse._atoms import AtomFeatures, Atoms, find_atoms, find_spans, is_whole_token
from nlpkit_parse._labeller import UNITS, Labeller
from nlpkit_parse._languages import MultilingualComponent
from nlpkit_parse._migrations import upgraded
from nlpkit_parse.segmenter import Segmenter, characters

__all__ = ["Tokenizer", "TokenizerComponent", "Tokens"]

# What ends with an atom. The last two are the same ends for a multiword token.
NOTHING, TOKEN, SENTENCE, MULTIWORD, MULTIWORD_AND_SENTENCE = range(5)
SEGMENTER_PREFIX = "segmenter-"

# Long text is labelled in windows, each with some context that is read and thrown away.
_WINDOW, _CONTEXT = 200, 16
_BLANK_LINE = re.compile(r"\u2029|(?>\r\n|[\n\r\x85\u2028])\s*[\n\r\x85\u2028]")


@dataclass
class Tokens:
    """Character spans; and, by token index, the sentence starts and the multiword tokens."""

    spans: list[tuple[int, int]] = field(default_factory=list)
    sentence_starts: list[int] = field(default_factory=list)
    multiwords: dict[int, list[str]] = field(default_factory=dict)


class _Cut(NamedTuple):
    """The same as `Tokens`, with the tokens' texts and the gaps after them in place of spans."""

    opening: str
    tokens: list[str]
    gaps: list[str]
    sentence_starts: list[int]
    multiwords: dict[int, list[str]]


class Tokenizer:
    """Cuts text into tokens and sentences, and multiword tokens into words."""

    def __init__(self, stored: StoredModel, *, lang: str | None = None) -> None:
        self._spelling = Spelling(**stored.settings["spelling"])
        self._labeller = Labeller(upgraded(stored, UNITS), AtomFeatures(self._spelling), lang)
        self._spaces_in_tokens: bool = stored.settings["spaces_in_tokens"]
        self._expansions: dict[str, list[str]] = unpack_data(stored.files["multiwords.bin"])
        files = {
            name.removeprefix(SEGMENTER_PREFIX): content
            for name, content in stored.files.items()
            if name.startswith(SEGMENTER_PREFIX)
        }
        part = StoredModel(Segmenter.kind, Segmenter.version, stored.settings, files)
        self._segmenter = Segmenter(part) if files else None

    def tokenize(self, text: str) -> Tokens:
        return self.tokenize_all([text])[0]

    def tokenize_all(self, texts: Sequence[str]) -> list[Tokens]:
        """The same as one text at a time, and several times as quick for short ones."""
        return [
            Tokens(
                find_spans(cut.opening, cut.tokens, cut.gaps), cut.sentence_starts, cut.multiwords
            )
            for cut in self._cut_all(texts)
        ]

    def passages(self, texts: Sequence[str], one_sentence: Iterable[bool]) -> list[Passage]:
        """A Passage of each text. Those that are marked in `one_sentence` are not split."""
        passages = []
        for cut, whole in zip(self._cut_all(texts), one_sentence, strict=True):
            starts = [0] if whole else cut.sentence_starts
            passages.append(Passage.of(cut.opening, cut.tokens, cut.gaps, starts, cut.multiwords))
        return passages

    def _cut_all(self, texts: Sequence[str]) -> list[_Cut]:
        atoms = list(map(find_atoms, texts))
        return list(map(self._cut, atoms, self._label([own.keys for own in atoms])))

    def _cut(self, atoms: Atoms, labels: list[int]) -> _Cut:
        opening, tokens, gaps, keys = atoms
        if not tokens:
            return _Cut(opening, [], [], [], {})
        last = len(tokens) - 1
        blank_lines = {*filter(_BLANK_LINE.search, {*gaps})}
        breaks = {*compress(count(), map(blank_lines.__contains__, gaps))} if blank_lines else ()
        # Most atoms are a whole token inside a sentence, and stay as they are.
        special = {*compress(count(), map(TOKEN.__ne__, labels)), *breaks}
        starts, several = [0], []
        joined: list[int] = []
        for atom in sorted(special):
            label, token = labels[atom], atom - len(joined)
            if label == NOTHING and atom < last:
                gap = gaps[atom]
                if self._may_join(keys[atom], gap, keys[atom + 1]):
                    joined.append(atom)
                    tokens[atom + 1] = tokens[atom] + gap + tokens[atom + 1]
                    tokens[atom] = ""
                    continue
            if label >= MULTIWORD:
                several.append(token)
            if atom < last and (label in (SENTENCE, MULTIWORD_AND_SENTENCE) or atom in breaks):
                starts.append(token + 1)
        if joined:
            tokens, gaps = list(filter(None, tokens)), list(compress(gaps, tokens))
        expanded = zip(several, self._expand([tokens[index] for index in several]), strict=True)
        multiwords = {index: words for index, words in expanded if len(words) > 1}
        if len(tokens) + sum(map(len, multiwords.values())) > MAX_SENTENCE_WORDS:
            starts = list(_within_limit(len(tokens), {*starts}, multiwords))
        return _Cut(opening, tokens, gaps, starts, multiwords)

    def sentence(self, text: str) -> Sentence:
        """The words of a text that is known to be one sentence."""
        tokens = self.tokenize(text)
        sentence = Sentence([])
        for index, (start, end) in enumerate(tokens.spans):
            misc = "SpaceAfter=No" if text[end : end + 1].strip() else MISSING
            if words := tokens.multiwords.get(index):
                first = len(sentence)
                token = Multiword(first, first + len(words), text[start:end], misc)
                sentence.multiwords.append(token)
            sentence.forms += words or [text[start:end]]
            sentence.misc += [MISSING] * len(words) if words else [misc]
        return Sentence(sentence.forms, misc=sentence.misc, multiwords=sentence.multiwords)

    def _label(self, texts: Sequence[list[str]]) -> list[list[int]]:
        places = [(keys, start) for keys in texts for start in range(0, len(keys), _WINDOW)]
        windows = [keys[max(0, at - _CONTEXT) : at + _WINDOW + _CONTEXT] for keys, at in places]
        best, label_of = iter(self._labeller.best(windows)), self._labeller.label_ids.tolist()
        labelled: list[list[int]] = [[] for _ in texts]
        for labels, keys in zip(labelled, texts, strict=True):
            for start in range(0, len(keys), _WINDOW):
                skipped = _CONTEXT if start else 0
                labels += map(label_of.__getitem__, next(best)[skipped : skipped + _WINDOW])
        return labelled

    def _may_join(self, key: str, gap: str, next_key: str) -> bool:
        if key.endswith(" ") and not (self._spaces_in_tokens and gap in (" ", "\xa0", "\u202f")):
            return False
        return not is_whole_token(key) and not is_whole_token(next_key)

    def _expand(self, forms: Sequence[str]) -> list[list[str]]:
        """The words of multiword tokens: as in the treebank, or as the segmenter cuts them."""
        expanded = [self._look_up(form) for form in forms]
        unknown = [form for form, words in zip(forms, expanded, strict=True) if not words]
        if self._segmenter and unknown:
            cut = iter(self._segmenter.segment(unknown, at_least_two=True))
            expanded = [words or next(cut) for words in expanded]
        return expanded

    def _look_up(self, form: str) -> list[str]:
        folded = self._spelling.fold(form)
        words = self._expansions.get(folded, [])
        letters = characters(form)
        if "".join(words) == folded and len(letters) == len(folded):
            remaining = iter(letters)
            return ["".join(next(remaining) for _ in word) for word in words]
        if words and form.isupper():
            return list(map(self._spelling.upper, words))
        if words and form[0].isupper():
            return [self._spelling.capitalise(words[0]), *words[1:]]
        return list(words)


def _within_limit(tokens: int, starts: set[int], multiwords: dict[int, list[str]]) -> Iterator[int]:
    """The sentence starts, with more wherever a sentence would pass the limit."""
    length = 0
    for index in range(tokens):
        size = len(multiwords.get(index, "1"))
        if index in starts or length + size > MAX_SENTENCE_WORDS:
            yield index
            length = 0
        length += size


class TokenizerComponent(TokenizerStep, MultilingualComponent[Tokenizer]):
    """Becomes `nlp.tokenizer` for strings, and tokenises the raw Docs that readers give."""

    kind = "tokenizer"
    version = 2

    def __init__(
        self, nlp: Language, name: str, *, model: str | None = None, lang: str | None = None
    ) -> None:
        super().__init__(nlp, name, model=model, lang=lang)
        nlp.tokenizer = ComponentTokenizer(self)

    def build(self, stored: StoredModel) -> Tokenizer:
        return Tokenizer(stored, lang=self.lang)

    def make_passages(self, texts: Sequence[str], one_sentence: Sequence[bool]) -> list[Passage]:
        return self.model.passages(texts, one_sentence)
