"""Choosing the sentences that are most worth correcting."""

import hashlib
import heapq
import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, replace

from nlpkit import ConfigError, InputError
from nlpkit.sentence import DEPREL_PROB, HEAD_PROB, TAG_PROB, Sentence
from nlpkit_transfer._probabilities import probabilities

__all__ = ["select"]

# The stream is thinned to this many times what is asked for, and no less than these sizes.
_POOL_TIMES, _FEWEST_SENTENCES, _FEWEST_WORDS = 3, 200, 4000
# A sentence costs its words, some more for taking it in, and more again as it outgrows a screen.
_COST_TO_READ, _EASY_LENGTH = 6, 12
# What a wrong tag is worth beside a wrong arc, and a sign or foreign word beside a word.
_TAG_WEIGHT, _NON_WORD_WEIGHT = 0.25, 0.25
# A sentence this close to the best is taken, which spares rating all the others again.
_NEAR_ENOUGH = 0.97

_Trigram = tuple[str, str, str]


def select(
    sentences: Iterable[Sentence],
    *,
    count: int | None = None,
    words: int | None = None,
    done: Iterable[Sentence] = (),
    random_seed: int | None = None,
) -> list[Sentence]:
    """Up to `count` sentences and `words` words, the most worthwhile first.

    `sentences` come from a pipeline loaded with `confidence=True`, and are streamed. None is chosen
    twice, nor one of `done`. Each result has a `sent_id` that no other and none of `done` has.
    With `random_seed` the choice is by chance, as that of a test set should be.
    """
    if count is None and words is None:
        raise ConfigError("say how much to select: give `count`, `words` or both")
    past = _Done(done)
    pool_count = max(_POOL_TIMES * count, _FEWEST_SENTENCES) if count else math.inf
    pool_words = max(_POOL_TIMES * words, _FEWEST_WORDS) if words else math.inf
    count_limit, word_limit = (math.inf if limit is None else limit for limit in (count, words))
    pool: dict[str, _Candidate] = {}
    held = 0
    for sentence in sentences:
        key = _key(sentence)
        if key in pool or key in past.keys or not 0 < len(sentence) <= word_limit:
            continue
        pool[key] = _Candidate.of(sentence, key, random_seed)
        held += len(sentence)
        if len(pool) > 2 * pool_count or held > 2 * pool_words:
            # Thinning by the same rule keeps a run of like sentences from filling the pool.
            pool = {each.key: each for each in _best(pool.values(), pool_count, pool_words, past)}
            held = sum(len(each.sentence) for each in pool.values())
    chosen = _best(pool.values(), count_limit, word_limit, past)
    return [_with_id(each.sentence, each.key, past.ids) for each in chosen]


def _doubts(sentence: Sentence) -> list[float]:
    """For each word, the chance of a wrong head or relation, and a part of that of a wrong tag."""
    columns = [probabilities(sentence, name) for name in (HEAD_PROB, DEPREL_PROB, TAG_PROB)]
    if all(value is None for column in columns for value in column):
        raise InputError(
            f"'{' '.join(sentence.forms[:6])}' has no probabilities; it must come from a tagger "
            "or parser that is loaded with confidence=True"
        )
    sure = ([1.0 if value is None else value for value in column] for column in columns)
    return [
        1 - head * relation + _TAG_WEIGHT * (1 - tag)
        for head, relation, tag in zip(*sure, strict=True)
    ]


class _Done:
    """What is kept of the sentences that are corrected already."""

    def __init__(self, sentences: Iterable[Sentence]) -> None:
        self.ids: set[str] = set()
        self.keys: set[str] = set()
        self.trigrams: set[_Trigram] = set()
        for sentence in sentences:
            self.ids.add(sentence.comment("sent_id") or "")
            self.keys.add(_key(sentence))
            self.trigrams |= _trigrams(sentence)
        # An id that was made from the text still tells the sentence after a typo in it is mended.
        self.keys |= self.ids


@dataclass(slots=True)
class _Candidate:
    """`lessons` shares the sentence's doubt among its words and its kinds of arc."""

    sentence: Sentence
    key: str
    lessons: dict[Hashable, float]
    trigrams: set[_Trigram]
    lot: float | None = None

    @classmethod
    def of(cls, sentence: Sentence, key: str, random_seed: int | None) -> "_Candidate":
        if random_seed is not None:
            return cls(sentence, key, {}, set(), lot=int(_digest(f"{random_seed} {key}"), 16))
        lessons: dict[Hashable, float] = defaultdict(float)
        for word, doubt in enumerate(_doubts(sentence)):
            form, tag, head = sentence.forms[word], sentence.upos[word], sentence.heads[word] or 0
            if tag == "X" or not any(map(str.isalpha, form)):
                doubt *= _NON_WORD_WEIGHT
            arc = tag, sentence.deprels[word], head and sentence.upos[head - 1], head > word
            lessons[form.casefold()] += doubt
            lessons[arc] += doubt
        return cls(sentence, key, lessons, _trigrams(sentence))

    def worth(self, taught: dict[Hashable, float], seen: set[_Trigram]) -> float:
        """Doubt for each unit of work. It can only fall as other sentences are chosen."""
        if self.lot is not None:
            return self.lot
        gain = sum(
            math.sqrt(1 + (before := taught.get(lesson, 0.0)) + doubt) - math.sqrt(1 + before)
            for lesson, doubt in self.lessons.items()
        )
        novelty = len(self.trigrams - seen) / len(self.trigrams)
        length = len(self.sentence)
        return novelty * gain / (length + _COST_TO_READ + (length / _EASY_LENGTH) ** 2)


def _best(
    candidates: Iterable[_Candidate], count: float, words: float, past: _Done
) -> Iterator[_Candidate]:
    """Greedy choice. As worth only falls, one that still leads when rated afresh is the best."""
    taught: dict[Hashable, float] = defaultdict(float)
    seen = {*past.trigrams}
    heap = [(-each.worth(taught, seen), order, each) for order, each in enumerate(candidates)]
    heapq.heapify(heap)
    while heap and count > 0:
        _, order, candidate = heapq.heappop(heap)
        if len(candidate.sentence) > words:
            continue
        worth = candidate.worth(taught, seen)
        if heap and worth < _NEAR_ENOUGH * -heap[0][0]:
            heapq.heappush(heap, (-worth, order, candidate))
            continue
        yield candidate
        count, words = count - 1, words - len(candidate.sentence)
        seen |= candidate.trigrams
        for lesson, doubt in candidate.lessons.items():
            taught[lesson] += doubt


def _trigrams(sentence: Sentence) -> set[_Trigram]:
    """Numbers are all alike, so that the lines of a table or a template count as repeats."""
    forms = ["", *(re.sub(r"\d+", "0", form.casefold()) for form in sentence.forms), ""]
    return set(zip(forms, forms[1:], forms[2:], strict=False))


def _key(sentence: Sentence) -> str:
    """The same for the same text, however it is cut into words."""
    return "s" + _digest(unicodedata.normalize("NFC", "".join(sentence.text.split())).casefold())


def _digest(text: str) -> str:
    return hashlib.blake2b(text.encode(errors="replace"), digest_size=6).hexdigest()


def _with_id(sentence: Sentence, key: str, taken: set[str]) -> Sentence:
    own = sentence.comment("sent_id") or ""
    name = key if own in taken or own.split() != [own] else own
    taken.add(name)
    others = [line for line in sentence.comments if not re.match(r"#\s*sent_id\s*=", line)]
    return replace(sentence, comments=[f"# sent_id = {name}", *others])
