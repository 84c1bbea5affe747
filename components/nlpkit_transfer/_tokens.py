"""Tokenising the target language: by the source's conventions, and as its own text shows."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

import regex

from nlpkit.sentence import MISSING, Sentence, space_after
from nlpkit.spelling import Spelling
from nlpkit_parse.tokenizer import Tokenizer

_is_stop = regex.compile(r"[\p{Sentence_Terminal}…]+").fullmatch
_JOINED = "SpaceAfter=No"
_APOSTROPHES = ("'", "’")
# An abbreviation is seen with its stop inside a sentence this often, and seldom without a stop.
_FEWEST_STOPS, _LEAST_STOP_SHARE = 2, 0.8
# An apostrophe inside words is a letter of the target's if it is this many times as common there.
_MUCH_COMMONER = 10
# Lines are paragraphs if the tokenizer finds this many sentences in each, or if they are this long.
_PARAGRAPH_SENTENCES, _PARAGRAPH_CHARS = 1.5, 600


def sentence_lines(lines: Sequence[str], tokenizer: Tokenizer) -> Iterator[str]:
    """The lines, cut into sentences where they seem to be paragraphs."""
    lines = [line for line in lines if line.strip()]
    sample = tokenizer.tokenize_all(lines[:: 1 + len(lines) // 300])
    paragraphs = sum(len(t.sentence_starts) for t in sample) > _PARAGRAPH_SENTENCES * len(sample)
    for line in lines:
        if paragraphs or len(line) > _PARAGRAPH_CHARS:
            tokens = tokenizer.tokenize(line)
            starts = [tokens.spans[token][0] for token in tokens.sentence_starts]
            yield from (line[a:b] for a, b in zip(starts, [*starts[1:], None], strict=False))
        else:
            yield line


def is_one_sentence(line: Sentence) -> bool:
    """Headlines, and lines that may hold two sentences, would teach a tokenizer wrong ends."""
    inner = zip(line.forms, line.forms[1:-1], strict=False)
    goes_on = any(_is_stop(form) and not following[0].islower() for form, following in inner)
    return not goes_on and not line.forms[-1][-1].isalnum()


def fitted(
    text: Sequence[Sentence], treebank: Sequence[Sentence], case: Spelling
) -> list[Sentence]:
    """Target `text`, as a tokenizer of the source `treebank` cut it, with the usual slips mended.

    Only a token that the treebank splits too stays several words. The target's abbreviations keep
    their stops if the treebank's do, and so do its words their apostrophes where these are letters.
    """
    known = {case.lower(token.form) for sentence in treebank for token in sentence.multiwords}
    text = [with_multiwords(sentence, known, case) for sentence in text]
    abbreviations = _abbreviations(text, case) if _keeps_stops(treebank) else set()
    apostrophes = _inner_apostrophes(text) > _MUCH_COMMONER * _inner_apostrophes(treebank)

    def continues(sentence: Sentence, word: int) -> bool:
        """Whether the word is the rest of the one before it."""
        if not word or space_after(sentence.misc[word - 1]):
            return False
        if sentence.forms[word] == "." and word + 1 < len(sentence):
            return case.lower(sentence.forms[word - 1]) in abbreviations
        return apostrophes and (_is_inner(sentence, word) or _is_inner(sentence, word - 1))

    return [_joined(s, {word for word in range(len(s)) if continues(s, word)}) for s in text]


def with_multiwords(sentence: Sentence, allowed: Collection[str], case: Spelling) -> Sentence:
    """The sentence's tokens, of which only those `allowed`, in lower case, stay several words."""
    forms: list[str] = []
    misc: list[str] = []
    multiwords = []
    for token in sentence.tokens():
        words = sentence.forms[token.start : token.end]
        if len(words) > 1 and case.lower(token.form) in allowed:
            multiwords.append(replace(token, start=len(forms), end=len(forms) + len(words)))
            forms += words
            misc += [MISSING] * len(words)
        else:
            forms.append(token.form)
            misc.append(MISSING if space_after(token.misc) else _JOINED)
    return Sentence(forms, misc=misc, multiwords=multiwords, comments=sentence.comments)


def _keeps_stops(treebank: Sequence[Sentence]) -> bool:
    inner = [form for sentence in treebank for form in sentence.forms[:-2]]
    return sum(form[-1] == "." and form[:-1].isalpha() for form in inner) > inner.count(".")


def _abbreviations(text: Sequence[Sentence], case: Spelling) -> set[str]:
    counts = Counter(case.lower(form) for sentence in text for form in sentence.forms)
    stopped = Counter(
        case.lower(form)
        for sentence in text
        for form, following in zip(sentence.forms, sentence.forms[1:-2], strict=False)
        if following == "." and form.isalpha()
    )
    return {
        word
        for word, count in stopped.items()
        if count >= max(_FEWEST_STOPS, _LEAST_STOP_SHARE * counts[word])
    }


def _inner_apostrophes(sentences: Sequence[Sentence]) -> float:
    """How many there are for each word, and one more, so that a few count for little."""
    found = sum(len(regex.findall(r"\p{L}['’]\p{L}", sentence.text)) for sentence in sentences)
    return (found + 1) / (sum(map(len, sentences)) + 1000)


def _is_inner(sentence: Sentence, word: int) -> bool:
    forms = sentence.forms
    if not 0 < word < len(forms) - 1 or forms[word] not in _APOSTROPHES:
        return False
    spaced = any(map(space_after, sentence.misc[word - 1 : word + 1]))
    return not spaced and forms[word - 1][-1].isalpha() and forms[word + 1][0].isalpha()


def _joined(sentence: Sentence, continuations: set[int]) -> Sentence:
    for token in sentence.multiwords:
        continuations -= {*range(token.start, token.end + 1)}
    forms: list[str] = []
    misc: list[str] = []
    for word, (form, note) in enumerate(zip(sentence.forms, sentence.misc, strict=True)):
        if word in continuations:
            form = forms.pop() + form
            misc.pop()
        forms.append(form)
        misc.append(note)
    multiwords = []
    for token in sentence.multiwords:
        shift = sum(word < token.start for word in continuations)
        multiwords.append(replace(token, start=token.start - shift, end=token.end - shift))
    return Sentence(forms, misc=misc, multiwords=multiwords)
