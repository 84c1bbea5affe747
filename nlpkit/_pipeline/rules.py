"""Words and sentences by rule, for a pipeline that has no trained tokenizer."""

import unicodedata
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import Any

import regex
from spacy.language import Language
from spacy.pipeline import Sentencizer
from spacy.tokenizer import Tokenizer
from spacy.tokens import Doc

from nlpkit._pipeline.affixes import AffixRules, Span, rules_of
from nlpkit._spacing import BLANK, is_blank
from nlpkit.component import TokenizerStep
from nlpkit.docs import Words, is_raw, retokenize, tokenized_doc
from nlpkit.docs._inheritance import inherit
from nlpkit.docs._words import set_sentence_starts
from nlpkit.passage import Passage
from nlpkit.registry import language
from nlpkit.sentence import MAX_SENTENCE_WORDS
from nlpkit.spelling import Spelling

_ANNOTATIONS = ("DEP", "TAG", "POS", "LEMMA", "MORPH", "ENT_IOB")
_STOPS = frozenset(Sentencizer.default_punct_chars)
_BLANK_LINE = regex.compile(r"\u2029|(?>\r\n|[\n\r\x85\u2028])\s*[\n\r\x85\u2028]")
_UNSEEN = rf"[[{BLANK}]--\s]"
_INVISIBLE = rf"[{_UNSEEN}--\p{{Cc}}]"
# Invisible marks belong to a word that goes on after them, and a joiner to its emoji.
_KEPT_OR_GAP = regex.compile(
    rf"(?<=[\p{{L}}\p{{M}}\p{{N}}]){_INVISIBLE}++(?=[\p{{L}}\p{{M}}\p{{N}}])"
    rf"|(?<=[\p{{Extended_Pictographic}}\p{{Emoji_Modifier}}\ufe0f])\u200d(?=\p{{So}})"
    rf"|(?P<gap>{_INVISIBLE}++|{_UNSEEN})",
    regex.V1,
)


class RuleTokenizer(TokenizerStep):
    """Cuts raw text as the pipeline's own tokenizer does, and splits sentences at punctuation."""

    def __init__(self, nlp: Language, name: str, *, sentences: bool = True) -> None:
        super().__init__(nlp, name)
        self._nlp, self._sentences = nlp, sentences
        self._abbreviations = language(nlp.lang or "xx").abbreviations
        self._case = Spelling.case_of(nlp.lang or "xx")
        self._affixes: AffixRules | None = None

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_affixes": None}

    def make_passages(self, texts: Sequence[str], one_sentence: Sequence[bool]) -> list[Passage]:
        cut, passages = self._cutter(), []
        for text, whole in zip(texts, one_sentence, strict=True):
            spans = _word_spans(text, _without_marks(text), cut(text), cut)
            passage = Passage.from_spans(text, spans)
            if self._sentences and not whole:
                forms, gaps = passage.written, passage.gaps
                passage = Passage.of(passage.opening, forms, gaps, self._starts(forms, gaps), {})
            passages.append(passage)
        return passages

    def _cutter(self) -> Callable[[str], list[Span]]:
        tokenizer = self._nlp.tokenizer
        if type(tokenizer) is not Tokenizer:
            return lambda text: _spans(tokenizer(text))
        if self._affixes is None or self._affixes.rules != rules_of(tokenizer):
            self._affixes = AffixRules(tokenizer)
        return self._affixes

    def _process(self, docs: Sequence[Doc]) -> list[Doc]:
        # A Doc comes from spaCy's own tokenizer, whose special cases also give `token.norm_`.
        return list(map(self._split, docs))

    def _split(self, doc: Doc) -> Doc:
        if is_raw(doc):
            doc = retokenize(doc, lambda text: self._part_blanks(self._nlp.tokenizer(text)))
        elif _only_tokenized(doc):
            doc = self._part_blanks(doc)
        if self._sentences and len(doc) and not has_sentences(doc):
            words = Words(doc)
            starts = self._starts(words.forms, words._spacing()[1])
            set_sentence_starts(doc, [words.indices[start] for start in starts if start])
        return doc

    def _part_blanks(self, doc: Doc) -> Doc:
        text = doc.text
        if (spaced := _without_marks(text)) == text:
            return doc
        spans = _word_spans(text, spaced, _spans(doc), self._cutter())
        result = tokenized_doc(doc.vocab, text, spans)
        inherit(result, doc, same_text=True)
        return result

    def _starts(self, forms: list[str], gaps: list[str]) -> list[int]:
        bounds = pairwise([*self._after_stops(forms, gaps), len(forms)])
        return [at for start, end in bounds for at in range(start, end, MAX_SENTENCE_WORDS)]

    def _after_stops(self, forms: list[str], gaps: list[str]) -> Iterator[int]:
        """The words that begin a sentence: the first, and those after a stop or a blank line."""
        ended = closed = False
        for i, form in enumerate(forms):
            gap = gaps[i - 1] if i else ""
            if not i or (gap not in " " and _BLANK_LINE.search(gap)):
                yield i
                ended = False
            elif ended and form not in _STOPS:
                before_word = not gaps[i] and i + 1 < len(forms) and forms[i + 1][0].isalnum()
                if _closes(form, bool(gap), before_word):
                    closed = True
                    continue
                # After a quoted question or cry, the sentence may go on to say who spoke.
                if not (closed and form[0].islower()):
                    yield i
                ended = False
            if form in _STOPS:
                shortened = i and form == "." and not gap and self._is_listed(forms[i - 1])
                ended, closed = not shortened, False

    def _is_listed(self, form: str) -> bool:
        """An abbreviation that is listed with a capital may follow a prefix."""
        case = self._case
        return any(
            case.lower(form) == case.lower(short)
            or (short[:1].isupper() and form.endswith((short, case.upper(short))))
            for short in self._abbreviations
        )


def _spans(doc: Doc) -> list[Span]:
    return [(token.idx, token.idx + len(token)) for token in doc]


def _without_marks(text: str) -> str:
    """`text` with spaces for control characters and stray invisible marks."""
    if text.isprintable():
        return text
    return str(_KEPT_OR_GAP.sub(lambda at: " " * len(at[0]) if at["gap"] else at[0], text))


def _word_spans(
    text: str, spaced: str, tokens: list[Span], cut: Callable[[str], list[Span]]
) -> list[Span]:
    """The `tokens` that are words, once they are parted where `spaced` has new spaces."""
    spans = []
    for start, end in tokens:
        if spaced[start:end] == text[start:end]:
            spans.append((start, end))
        else:
            spans += [(start + left, start + right) for left, right in cut(spaced[start:end])]
    return [(start, end) for start, end in spans if not is_blank(text, start, end)]


def _closes(form: str, spaced: bool, before_word: bool) -> bool:
    """Whether `form`, which follows a stop, is punctuation of the same sentence."""
    category = unicodedata.category(form[0])
    if category[0] != "P" or category == "Ps" or any(map(str.isalnum, form)):
        return False
    return not spaced or (category in ("Pe", "Pf") and not before_word)


def _only_tokenized(doc: Doc) -> bool:
    """Any other Doc keeps its words. To spaCy, a single token always has its sentence marked."""
    given = doc.has_annotation("SENT_START") if len(doc) > 1 else bool(doc.user_data)
    return not given and not any(map(doc.has_annotation, _ANNOTATIONS))


def has_sentences(doc: Doc) -> bool:
    return doc.has_annotation("SENT_START") or doc.has_annotation("DEP")
