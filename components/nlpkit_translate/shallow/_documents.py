"""From a source Doc to drafts, and from finished drafts to the target Doc."""

from itertools import chain, filterfalse, takewhile
from operator import add, attrgetter
from weakref import WeakKeyDictionary

from spacy.attrs import IDX, LENGTH, SPACY
from spacy.tokens import Doc

from nlpkit import InputError
from nlpkit.docs import Words, is_blank, to_sentences, tokenized_doc
from nlpkit.sentence import Sentence
from nlpkit.views import Source, set_source, take_place_of
from nlpkit_translate.shallow._draft import Draft
from nlpkit_translate.shallow._surface import links, target_gaps
from nlpkit_translate.shallow._verbatim import by_sentence, find_stretches

# Drafts are work in progress, so they stay out of `user_data`, which must be plain data.
_drafts: WeakKeyDictionary[Doc, list[Draft]] = WeakKeyDictionary()
_form = attrgetter("form")

Doc.set_extension("drafts", getter=lambda doc: _drafts.get(doc), force=True)
Doc.set_extension("trace", default=None, force=True)
Doc.set_extension("unknown_words", default=None, force=True)


def begin_drafts(doc: Doc, *, trace: bool) -> list[Draft]:
    sentences = to_sentences(doc)
    gaps = _gaps(doc, sum(map(len, sentences)))
    drafts = _drafts[doc] = new_drafts(sentences, gaps, trace=trace)
    return drafts


def new_drafts(sentences: list[Sentence], gaps: list[str], *, trace: bool) -> list[Draft]:
    """`gaps` has the whitespace after each word of the text."""
    drafts, done = [], 0
    forms = list(chain.from_iterable(sentence.forms for sentence in sentences))
    upos = list(chain.from_iterable(sentence.upos for sentence in sentences))
    stretches = by_sentence(find_stretches(forms, gaps, upos), list(map(len, sentences)))
    for sentence, verbatim in zip(sentences, stretches, strict=True):
        own = gaps[done : done + len(sentence)]
        for token in sentence.multiwords:
            own[token.start : token.end - 1] = " " * (token.end - token.start - 1)
        drafts.append(Draft.of(sentence, own, verbatim, trace=trace))
        done += len(sentence)
    return drafts


def _gaps(doc: Doc, words: int) -> list[str]:
    """The whitespace after each word."""
    if words == len(doc):
        return [" " * space for space in doc.to_array(SPACY).tolist()]
    text = doc.text
    places = doc.to_array([IDX, LENGTH])[list(Words(doc).indices)].tolist()
    stops = [start for start, _ in places[1:]] + [len(text)]
    return [text[start + size : stop] for (start, size), stop in zip(places, stops, strict=False)]


def drafts_of(doc: Doc, component: str) -> list[Draft]:
    if doc not in _drafts:
        raise InputError(f"component '{component}' needs an nlpkit_lexicon component before it")
    return _drafts[doc]


def _written(drafts: list[Draft]) -> list[Draft]:
    for draft in drafts:  # CoNLL-U allows a word of invisible characters; running text does not.
        if any(map(is_blank, filterfalse(str.isalnum, map(_form, draft.words)))):
            draft.words = [word for word in draft.words if not is_blank(word.form)]
    return [draft for draft in drafts if draft.words]


def spaced_words(drafts: list[Draft]) -> list[list[str]]:
    """The sentences of `target_doc`, as words with the whitespace after them."""
    return [list(map(add, map(_form, d.words), target_gaps(d))) for d in _written(drafts)]


def target_doc(source: Doc, drafts: list[Draft], lang: str | None) -> Doc:
    """The translation, with the whitespace of the source."""
    opening = "".join(t.text_with_ws for t in takewhile(lambda t: is_blank(t.text), source))
    kept = _written(drafts)
    spans: list[tuple[int, int]] = []
    pieces, starts, offset = [opening], [], len(opening)
    for draft in kept:
        starts.append(len(spans))
        for word, gap in zip(draft.words, target_gaps(draft), strict=True):
            pieces += (word.form, gap)
            spans.append((offset, offset + len(word.form)))
            offset += len(word.form) + len(gap)
    doc = tokenized_doc(source.vocab, "".join(pieces), spans, starts)
    words = [word for draft in kept for word in draft.words]
    view = Words(doc)
    view.set(
        lemmas=[word.lemma for word in words],
        upos=[word.upos for word in words],
        xpos=[word.xpos for word in words],
        feats=[word.feats for word in words],
    )
    if any(draft.source.comment("sent_id") for draft in kept):
        for draft, start, target in zip(kept, starts, to_sentences(doc), strict=True):
            comments = [c for c in draft.source.comments if not c.startswith("# text =")]
            doc[view.indices[start]]._.conllu = {"comments": comments + target.comments}
    set_source(doc, (Source(draft.source, links(draft)) for draft in kept), lang=lang)
    doc._.unknown_words = [f"{w.source.lemma}/{w.source.upos}" for w in words if w.unknown]
    if any(draft.trace is not None for draft in drafts):
        doc._.trace = [line for draft in drafts for line in draft.trace or ()]
    take_place_of(doc, source)
    return doc
