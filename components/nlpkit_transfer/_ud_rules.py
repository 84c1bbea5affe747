"""The rules of Universal Dependencies that hold in every language.

A column that is not filled breaks no rule, so a partly corrected sentence can be checked.
"""

import re
import unicodedata
from collections.abc import Callable, Iterator

from nlpkit import ud
from nlpkit.sentence import MISSING, Sentence, find_cycle

# The word at fault, counted from 0, and the cause.
Faults = Iterator[tuple[int, str]]

_NAME, _VALUE = r"[A-Z][A-Za-z0-9]*(\[[a-z0-9]+\])?", r"[A-Z0-9][A-Za-z0-9]*"
_FEATURE = re.compile(f"{_NAME}={_VALUE}(,{_VALUE})*")
_HEAD_FIRST = {"appos", "conj", "fixed", "flat", "goeswith"}
_NOMINAL = {"ADJ", "DET", "NUM", "PRON", "PROPN"}
_TAGS_OF_RELATION = {
    "advmod": {"ADJ", "ADV", "CCONJ", "DET", "PART", "SYM"},
    "aux": {"AUX"},
    "case": ud.TAGS - _NOMINAL - {"AUX"},
    "cc": ud.TAGS - _NOMINAL - {"AUX", "INTJ", "NOUN", "VERB"},
    "cop": {"AUX", "DET", "PRON", "SYM"},
    "det": {"DET", "PRON"},
    "expl": {"DET", "PART", "PRON"},
    "mark": ud.TAGS - _NOMINAL - {"AUX", "INTJ", "NOUN"},
    "nummod": {"NOUN", "NUM", "SYM"},
    "punct": {"PUNCT"},
}
# What may depend on a word that is attached by each of these relations.
_ON_ANY_FUNCTION_WORD = {"cc", "conj", "fixed", "goeswith", "punct", "reparandum"}
_DEPENDENTS = {
    **dict.fromkeys(("aux", "cop"), _ON_ANY_FUNCTION_WORD),
    **dict.fromkeys(("case", "mark"), _ON_ANY_FUNCTION_WORD | {"advmod", "obl"}),
    "cc": _ON_ANY_FUNCTION_WORD - {"cc"},
    "fixed": {"conj", "goeswith", "punct", "reparandum"},
    "goeswith": set(),
    "punct": {"punct"},
}


def _relations(sentence: Sentence) -> list[str]:
    return [label.partition(":")[0] for label in sentence.deprels]


def _arcs(sentence: Sentence) -> Iterator[tuple[int, int, str]]:
    """Each dependent, its head and their relation, where both are known and it is no root."""
    for word, (head, relation) in enumerate(zip(sentence.heads, _relations(sentence), strict=True)):
        if head and relation in ud.RELATIONS:
            yield word, head - 1, relation


def _cycle(sentence: Sentence) -> Faults:
    if cycle := find_cycle(sentence.heads):
        yield cycle[0] - 1, f"the heads form a cycle: {' -> '.join(map(str, [*cycle, cycle[0]]))}"


def _root(sentence: Sentence) -> Faults:
    for word, (head, relation) in enumerate(zip(sentence.heads, _relations(sentence), strict=True)):
        if head == 0 and (first := sentence.heads.index(0)) < word:
            yield word, f"a second root; word {first + 1} is the first"
        elif head is not None and relation != MISSING and (head == 0) != (relation == "root"):
            yield word, f"HEAD is {head} and DEPREL {relation}; 0 and root go together"


def _label(sentence: Sentence) -> Faults:
    for word, (tag, label) in enumerate(zip(sentence.upos, sentence.deprels, strict=True)):
        if tag != MISSING and tag not in ud.TAGS:
            yield word, f"UD has no tag {tag}"
        relation = re.fullmatch(r"([a-z]+)(:[a-z]+)?", label)
        if label != MISSING and not (relation and relation[1] in ud.RELATIONS):
            yield word, f"UD has no relation {label}"


def _features(sentence: Sentence) -> Faults:
    for word, feats in enumerate(sentence.feats):
        items = [] if feats == MISSING else feats.split("|")
        if wrong := [item for item in items if not _FEATURE.fullmatch(item)]:
            yield word, f"the feature '{wrong[0]}' is not of the form Name=Value"
        elif len({item.partition("=")[0] for item in items}) < len(items):
            yield word, f"a feature is given twice in {feats}"
        elif items != sorted(items, key=str.lower):
            yield word, f"the features {feats} are not in alphabetical order"


def _direction(sentence: Sentence) -> Faults:
    for word, head, relation in _arcs(sentence):
        if relation in _HEAD_FIRST and head > word:
            yield word, f"the head of {relation} must come first, and is word {head + 1}"


def _tag_and_relation(sentence: Sentence) -> Faults:
    # A fixed expression, or a word that is typed in pieces, need not act as its first word would.
    phrases = {head for _, head, relation in _arcs(sentence) if relation in ("fixed", "goeswith")}
    for word, relation in enumerate(_relations(sentence)):
        external = re.search(r"\bExtPos=(\w+)", sentence.feats[word])
        tag = external[1] if external else sentence.upos[word]
        if tag not in ud.TAGS or relation not in ud.RELATIONS or (word in phrases and not external):
            continue
        if tag not in _TAGS_OF_RELATION.get(relation, ud.TAGS):
            yield word, f"a word tagged {tag} cannot be attached by {relation}"
        elif tag == "PUNCT" and relation not in ("punct", "root"):
            yield word, f"punctuation is attached by punct, not {relation}"


def _leaf(sentence: Sentence) -> Faults:
    relations = _relations(sentence)
    for word, head, relation in _arcs(sentence):
        own = relations[head]
        negates = relation == "advmod" and "Polarity=Neg" in sentence.feats[word]
        if relation in _DEPENDENTS.get(own, ud.RELATIONS):
            continue
        if not (negates and own in ud.FUNCTION_RELATIONS):
            yield word, f"word {head + 1} is attached by {own}, so it cannot head {relation}"


def _arguments(sentence: Sentence) -> Faults:
    first: dict[tuple[int, str], int] = {}
    for word, head, relation in _arcs(sentence):
        role = {"nsubj": "subject", "csubj": "subject", "obj": "object"}.get(relation)
        if role is None or sentence.deprels[word].endswith(":outer"):
            continue
        if (other := first.setdefault((head, role), word)) != word:
            yield word, f"a second {role} of word {head + 1}; word {other + 1} is the first"


def _punctuation(sentence: Sentence) -> Faults:
    if None in sentence.heads or find_cycle(sentence.heads):
        return

    def descends(word: int, ancestor: int) -> bool:
        while word != ancestor and word >= 0:
            word = (sentence.heads[word] or 0) - 1
        return word == ancestor

    for word, head, relation in _arcs(sentence):
        between = range(min(word, head) + 1, max(word, head)) if relation == "punct" else ()
        if stray := [other for other in between if not descends(other, head)]:
            yield word, f"its arc passes over word {stray[0] + 1}, which is not under its head"


def _letters(text: str) -> str:
    return unicodedata.normalize("NFC", "".join(text.split()))


def _text(sentence: Sentence) -> Faults:
    text, offset = sentence.comment("text"), 0
    if text is None:
        return
    letters = _letters(text)
    for token in sentence.tokens():
        form = _letters(token.form)
        if not letters.startswith(form, offset):
            yield token.start, f"the comment `text` has '{letters[offset : offset + 20]}' here"
            return
        offset += len(form)
    if letters[offset:]:
        yield len(sentence) - 1, f"the comment `text` goes on with '{letters[offset:][:20]}'"


ANY_SCHEME: dict[str, Callable[[Sentence], Faults]] = {"cycle": _cycle, "text": _text}
UD_RULES = ANY_SCHEME | {
    "root": _root,
    "label": _label,
    "features": _features,
    "direction": _direction,
    "tag-relation": _tag_and_relation,
    "leaf": _leaf,
    "arguments": _arguments,
    "punctuation": _punctuation,
}
