"""From a Passage to a Doc, without loss."""

from collections import defaultdict
from collections.abc import Iterable

from spacy.tokens import Doc
from spacy.vocab import Vocab

from nlpkit._spacing import spacing_column
from nlpkit.docs._extras import ORIGIN, RAW, SOURCE, Extras, token_key, user_data
from nlpkit.docs._inheritance import inherit
from nlpkit.docs._words import Words, blank_forms, set_sentence_starts
from nlpkit.passage import Passage
from nlpkit.sentence import MISSING, Sentence

_TAGS = ("lemmas", "upos", "xpos", "feats")
# The keys of `token._.conllu` that hold each of a Sentence's other fields.
_EXTRAS = {
    "misc": ("misc", "items"),
    "deps": ("deps",),
    "comments": ("comments", "remarks"),
    "multiwords": ("multiword",),
    "empty_nodes": ("empty_nodes",),
}


def to_doc(vocab: Vocab, sentences: Iterable[Sentence], *, verbatim: bool = True) -> Doc:
    """One Doc of `sentences`, from which `to_sentences` gives them back exactly.

    Without `verbatim` their comments are dropped, and they are written like tokenised text.
    """
    return passage_doc(Passage.from_sentences(sentences, verbatim=verbatim), vocab)


def passage_doc(passage: Passage, vocab: Vocab, *, sentences: bool = True) -> Doc:
    """The Passage's own Doc, brought up to date; a new one if it has none or has other words.

    Without `sentences`, a new Doc leaves its boundaries open.
    """
    old, as_read = passage.doc, passage._as_read
    if old is not None and as_read is not None and _same_words(passage, as_read):
        doc = old
        _update(doc, passage, as_read)
    else:
        doc = _new_doc(passage, vocab, sentences and passage.raw != "text")
    for layer in passage._layers.values():
        layer.to_doc(doc)
    if passage.origin:
        user_data(doc)[ORIGIN] = passage.origin
    if old is not None and old is not doc:
        inherit(doc, old, same_text=SOURCE not in user_data(doc) and doc.text == old.text)
    return doc


def _same_words(passage: Passage, other: Passage) -> bool:
    forms, others = ([sentence.forms for sentence in p.sentences] for p in (passage, other))
    return (passage.opening, passage.gaps, forms) == (other.opening, other.gaps, others)


def _new_doc(passage: Passage, vocab: Vocab, mark_sentences: bool) -> Doc:
    written = passage.written
    pieces, spaces, places = _tokens(passage.opening, written, passage.gaps)
    doc = Doc(vocab, words=pieces, spaces=spaces)
    for word, extras in _extras(passage, written).items():
        user_data(doc)[token_key(doc[places[word]].idx)] = extras
    if passage.raw:
        user_data(doc)[RAW] = passage.raw
    if mark_sentences:
        set_sentence_starts(doc, [places[first] for first, _ in _placed(passage) if first])
    columns = {name: passage.column(name) for name in (*_TAGS, "heads", "deprels")}
    filled = {name for name, values in columns.items() if {*values} - {MISSING, None}}
    if filled:
        words = Words(doc)
        words.set(**{name: columns[name] for name in _TAGS if name in filled})
        if filled & {"heads", "deprels"}:
            words._write_tree(columns["heads"], columns["deprels"])
    return doc


def _tokens(
    opening: str, written: list[str], gaps: list[str]
) -> tuple[list[str], list[bool], list[int]]:
    """spaCy's tokens, whether a space follows each, and the token of each word.

    Whitespace beyond one space is a token of its own.
    """
    if not opening and {*gaps} <= {"", " "}:
        return written, list(map(bool, gaps)), list(range(len(written)))
    pieces, spaces, places = ([opening], [False], []) if opening else ([], [], [])
    for word, gap in zip(written, gaps, strict=True):
        places.append(len(pieces))
        pieces.append(word)
        spaces.append(gap.startswith(" "))
        if rest := gap.removeprefix(" "):
            pieces.append(rest)
            spaces.append(False)
    return pieces, spaces, places


def _update(doc: Doc, passage: Passage, as_read: Passage) -> None:
    """Write only what has changed, so that the rest stays as the Doc's maker left it."""
    pairs = list(zip(passage.sentences, as_read.sentences, strict=True))
    changed = {
        name
        for name in (*_TAGS, "heads", "deprels", *_EXTRAS)
        if any(getattr(new, name) != getattr(old, name) for new, old in pairs)
    }
    if not changed:
        return
    words = Words(doc)
    words.set(**{name: passage.column(name) for name in _TAGS if name in changed})
    if changed & {"heads", "deprels"}:
        words.set_tree(passage.column("heads"), passage.column("deprels"))
    if keys := [key for name in _EXTRAS if name in changed for key in _EXTRAS[name]]:
        extras = _extras(passage, passage.written)
        for key in keys:
            words._keep(key, {word: own[key] for word, own in extras.items() if key in own})


def _placed(passage: Passage) -> Iterable[tuple[int, Sentence]]:
    """Each sentence that has words, after the number of words before it."""
    first = 0
    for sentence in filter(len, passage.sentences):
        yield first, sentence
        first += len(sentence)


def _extras(passage: Passage, written: list[str]) -> dict[int, Extras]:
    """By word, what spaCy has no slot for. `_extras.py` describes the keys."""
    extras: dict[int, Extras] = defaultdict(dict)
    implied = spacing_column(passage.opening, passage.gaps)
    for first, sentence in _placed(passage):
        if passage.verbatim or sentence.comments:
            extras[first]["comments" if passage.verbatim else "remarks"] = list(sentence.comments)
        if sentence.empty_nodes:
            extras[first]["empty_nodes"] = [[n.after, *n.columns] for n in sentence.empty_nodes]
        for token in sentence.multiwords:
            size = token.end - token.start
            implied[first + token.start : first + token.end] = [MISSING] * size
            extras[first + token.start]["multiword"] = {
                "size": size,
                "form": token.form,
                "misc": token.misc,
                "columns": list(token.columns),
            }
    forms, misc, deps = map(passage.column, ("forms", "misc", "deps"))
    blanks = blank_forms(forms)
    if not blanks and (forms, misc) == (written, implied) and {*deps} <= {MISSING}:
        return extras
    for word, form in enumerate(forms):
        if form != written[word] or form in blanks:
            extras[word]["form"] = form
        if deps[word] != MISSING:
            extras[word]["deps"] = deps[word]
        if misc[word] != implied[word]:
            added, given = passage._parted(misc[word])
            if added:
                extras[word]["items"] = added
            if (rest := "|".join(given) or MISSING) != implied[word]:
                extras[word]["misc"] = rest
    return extras
