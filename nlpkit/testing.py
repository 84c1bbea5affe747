"""The checks that nlpkit's own components pass, for plugin authors to run on theirs."""

import pickle
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import spacy
import srsly
from spacy.language import Language
from spacy.tokens import Doc, DocBin

from nlpkit._pipeline.loading import declared, load
from nlpkit.docs import Words, raw_doc, to_sentences

__all__ = ["check_component"]

_COLUMNS = {
    "token.lemma": "lemmas",
    "token.pos": "upos",
    "token.tag": "xpos",
    "token.morph": "feats",
    "token.head": "heads",
    "token.dep": "deprels",
}


def check_component(nlp: Language, name: str, texts: Sequence[str]) -> None:
    """Raise AssertionError unless the component `name` of `nlp` behaves as pipelines expect.

    It must take empty Docs, give the same result alone and in a batch, assign the annotations that
    it declares and no other column, and survive DocBin, pickling, and saving and loading. Give two
    or more `texts` on which it has something to do.
    """
    if len(texts) < 2:
        raise ValueError("give at least two texts, so that a batch differs from a single Doc")
    for blank in ("", " \n"):
        for doc in _run(nlp, name, [blank], batch=False) + _run(nlp, name, [blank], batch=True):
            _expect(not len(Words(doc)), name, "makes words of an empty text")

    singly = _run(nlp, name, texts, batch=False)
    expected = [_snapshot(doc) for doc in singly]

    def check(docs: Sequence[Doc], when: str) -> None:
        _expect(len(docs) == len(texts), name, f"gives {len(docs)} Docs for {len(texts)} {when}")
        for text, doc, wanted in zip(texts, docs, expected, strict=True):
            _expect(_snapshot(doc) == wanted, name, f"gives another result for {text!r} {when}")

    check(_run(nlp, name, ["", *texts], batch=True)[1:], "in a batch")
    check(_run(nlp, name, texts[::-1], batch=True)[::-1], "in a batch in another order")
    _check_declared(nlp, name, texts, singly)
    try:
        packed = DocBin(store_user_data=True, docs=singly).to_bytes()
    except TypeError as error:
        raise AssertionError(f"'{name}' stores data that DocBin cannot hold: {error}") from error
    check(list(DocBin(store_user_data=True).from_bytes(packed).get_docs(nlp.vocab)), "after DocBin")
    # As nlp.pipe(n_process=...) sends components to processes that are spawned.
    copy = pickle.loads(pickle.dumps(nlp.get_pipe(name)))
    check([copy(doc) for doc in _inputs(nlp, name, texts)], "after pickling")
    with tempfile.TemporaryDirectory() as folder:
        nlp.to_disk(folder)
        loaded = load(Path(folder), trust=True)
        check(_run(loaded, name, texts, batch=True), "after nlpkit.load")
        check(_run(spacy.load(folder), name, texts, batch=True), "after spacy.load")


def _expect(condition: bool, name: str, fault: str) -> None:
    if not condition:
        raise AssertionError(f"'{name}' {fault}")


def _inputs(nlp: Language, name: str, texts: Sequence[str]) -> list[Doc]:
    """The Docs as they reach the component."""
    position = nlp.pipe_names.index(name)
    tokenizes = position == 0 and "token.is_sent_start" in declared(nlp, name, "assigns")
    docs = [raw_doc(nlp.vocab, text) if tokenizes else nlp.make_doc(text) for text in texts]
    return list(nlp.pipe(docs, disable=nlp.pipe_names[position:]))


def _run(nlp: Language, name: str, texts: Sequence[str], *, batch: bool) -> list[Doc]:
    docs, component = _inputs(nlp, name, texts), nlp.get_pipe(name)
    if batch:
        return list(nlp.pipe(docs, disable=[other for other in nlp.pipe_names if other != name]))
    return [component(doc) for doc in docs]


def _snapshot(doc: Doc) -> Any:
    data = {key: _as_stored(value) for key, value in doc.user_data.items() if value is not None}
    return doc.text, to_sentences(doc), [(ent.start, ent.end, ent.label_) for ent in doc.ents], data


def _as_stored(value: Any) -> Any:
    """Values compare as DocBin holds them. One that it cannot hold is reported later."""
    try:
        return srsly.msgpack_dumps(value)
    except TypeError:
        return type(value)


def _check_declared(nlp: Language, name: str, texts: Sequence[str], results: list[Doc]) -> None:
    assigns = declared(nlp, name, "assigns")
    for annotation in sorted(assigns):
        present = any(_has(doc, annotation) for doc in results)
        _expect(present, name, f"declares {annotation} and assigns it for none of the texts")
    for before, after in zip(_inputs(nlp, name, texts), results, strict=True):
        if Words(before).forms != Words(after).forms or "doc._.source" in assigns:
            continue  # A tokenizer or a translator makes new words.
        for annotation, column in _COLUMNS.items():
            kept = annotation in assigns or _column(before, column) == _column(after, column)
            _expect(kept, name, f"changes {annotation} and does not declare it")


def _column(doc: Doc, column: str) -> list[Any]:
    return [value for sentence in to_sentences(doc) for value in getattr(sentence, column)]


def _has(doc: Doc, annotation: str) -> bool:
    if annotation in _COLUMNS:
        return any(value not in (None, "_") for value in _column(doc, _COLUMNS[annotation]))
    owner, extension, attribute = annotation.partition("._.")
    if not extension or owner == "span":
        return True
    holders = [doc] if owner == "doc" else doc
    return any(item._.has(attribute) and item._.get(attribute) is not None for item in holders)
