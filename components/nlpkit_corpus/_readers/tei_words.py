"""What stands in a TEI sentence: plain text, or words with their tags and links."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from nlpkit import InputError
from nlpkit.sentence import MISSING, Multiword, Sentence
from nlpkit_corpus._readers.documents import NO_SPACE, add_comments, collapse

# Not the author's running text: page furniture, deletions, variants and editors' descriptions.
_SKIPPED = {
    *("fw", "del", "rdg", "desc", "figDesc", "gap", "index", "formula", "binaryObject", "interp"),
    *("facsimile", "sourceDoc", "standOff", "fsdDecl", "linkGrp", "spanGrp", "interpGrp", "fs"),
}
_NOT_CHOSEN = {"sic", "orig", "expan"}
# These stand in the middle of a sentence, so they are read after their paragraph.
ASIDES = {"note", "stage", "figure"}
_TOKENS = {"w", "pc", "c"}
_UPOS = {
    *("ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN"),
    *("PUNCT", "SCONJ", "SYM", "VERB", "X"),
}


def is_skipped(element: str, parent: str) -> bool:
    return element in _SKIPPED or (parent == "choice" and element in _NOT_CHOSEN)


def plain_text(element: Element) -> str:
    """Its text, without the notes within it."""
    pieces = [element.text or ""]
    for child in element:
        tail = child.tail or ""
        if child.get("break") == "no":
            pieces, tail = ["".join(pieces).rstrip()], tail.lstrip()
        elif child.tag in ("lb", "l", "p", "head", "item"):
            pieces.append(f" {plain_text(child)} ")
        elif child.tag not in ASIDES and not is_skipped(child.tag, element.tag):
            pieces.append(plain_text(child))
        pieces.append(tail)
    return "".join(pieces)


@dataclass
class _Token:
    """`gap` is the whitespace that follows it in the file, and `marked` a `<c> </c>` there."""

    form: str
    element: Element
    gap: str = ""
    marked: bool = False


def tagged_sentence(element: Element, place: str) -> Sentence | None:
    """The sentence, if its words are marked."""
    if element.find(".//w") is None and element.find(".//pc") is None:
        return None
    tokens: list[_Token] = []
    _gather(element, tokens)
    if not tokens:
        return None
    words: list[tuple[str, Element, str]] = []
    multiwords = []
    for token, misc in zip(tokens, _spacing(tokens), strict=True):
        parts = [(part.get("norm") or collapse(part.text or ""), part) for part in token.element]
        parts = [(form, part) for form, part in parts if part.tag == "w" and form]
        if len(parts) > 1:
            multiwords.append(Multiword(len(words), len(words) + len(parts), token.form, misc))
            words += [(form, part, MISSING) for form, part in parts]
        else:
            words.append((token.form, token.element, misc))
    forms, elements, misc_column = zip(*words, strict=True)
    lemmas, upos, xpos, feats = map(list, zip(*map(_tags, elements), strict=True))
    sentence = Sentence(list(forms), lemmas, upos, xpos, feats, misc=list(misc_column), place=place)
    sentence.multiwords = multiwords
    _link(sentence, element, dict(zip((word.get("id") for word in elements), count(1))))
    # Our own writer has the id in `n`; for others that is the sentence's number.
    number = element.get("n", "")
    ours = element.get("id", "").replace(".", "").removeprefix("s").isdecimal()
    add_comments(sentence, number if number and ours else element.get("id"))
    return sentence


def _gather(parent: Element, tokens: list[_Token]) -> None:
    _add_loose(parent.text or "", tokens)
    for child in parent:
        if child.tag in _TOKENS and (form := collapse(plain_text(child))):
            tokens.append(_Token(form, child))
        elif child.tag in ("c", "S"):
            for token in tokens[-1:]:
                token.marked = True
        elif child.tag not in ASIDES and not is_skipped(child.tag, parent.tag):
            _gather(child, tokens)
        _add_loose(child.tail or "", tokens)


def _add_loose(text: str, tokens: list[_Token]) -> None:
    """Text between the marked words, which is mostly whitespace or punctuation."""
    if tokens:
        tokens[-1].gap += text[: len(text) - len(text.lstrip())]
    if forms := text.split():
        tokens += [_Token(form, Element("w"), " ") for form in forms]
        tokens[-1].gap = text[len(text.rstrip()) :]


def _spacing(tokens: list[_Token]) -> Iterator[str]:
    """Corpora show spaces by `join`, by `<c> </c>`, or by the whitespace between the elements."""
    joins = [token.element.get("join", "") for token in tokens] + [""]
    by_marks = any(token.marked for token in tokens)
    by_gaps = not any(joins) and any(token.gap for token in tokens[:-1])
    for number, token in enumerate(tokens):
        glued = joins[number] in ("right", "both") or joins[number + 1] in ("left", "both")
        if number + 1 < len(tokens):
            glued |= not token.marked if by_marks else by_gaps and not token.gap
        yield NO_SPACE if glued else MISSING


def _tags(word: Element) -> tuple[str, ...]:
    """The lemma, UPOS, XPOS and features."""
    first, _, rest = word.get("msd", "").partition("|")
    pos = word.get("pos", "")
    if first.startswith("UPosTag="):
        upos, feats = first.removeprefix("UPosTag="), rest
    else:
        upos, feats = pos * (pos in _UPOS), word.get("msd", "")
        pos = "" if upos else pos
    if feats and "=" not in feats and not pos:
        pos, feats = feats, ""
    pointer = word.get("ana", "").partition(" ")[0]
    xpos = pointer.rpartition(":")[2].lstrip("#") or pos
    return tuple(collapse(value) or MISSING for value in (word.get("lemma", ""), upos, xpos, feats))


def _link(sentence: Sentence, element: Element, numbers: dict[str | None, int]) -> None:
    numbers[element.get("id")] = 0
    groups = [group for group in element.iter("linkGrp") if "SYN" in group.get("type", "").upper()]
    ours = [group for group in groups if group.get("type") == "UD-SYN"]
    for link in (ours or groups)[0].iter("link") if groups else ():
        ends = [numbers.get(target.lstrip("#")) for target in link.get("target", "").split()]
        if len(ends) != 2 or ends[0] is None or not ends[1]:
            raise InputError(
                f"the link '{link.get('target')}' is not between this sentence's words"
            )
        label = unquote(link.get("ana", "").rpartition(":")[2].lstrip("#").replace("_", ":"))
        sentence.heads[ends[1] - 1] = ends[0]
        sentence.deprels[ends[1] - 1] = link.get("n") or label or MISSING
