"""Sentences to a Doc and back, without loss."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from spacy.attrs import SPACY
from spacy.tokens import Doc
from spacy.vocab import Vocab

from nlpkit.docs._extras import Extras, token_key, user_data
from nlpkit.docs._spacing import spacing_misc
from nlpkit.docs._text import cut_multiword, is_blank, set_sentence_starts
from nlpkit.docs._words import Words
from nlpkit.sentence import MISSING, EmptyNode, Multiword, Sentence, space_after

_NO_SPACE = spacing_misc("")


def to_doc(vocab: Vocab, sentences: Iterable[Sentence], *, verbatim: bool = True) -> Doc:
    """One Doc of `sentences`, from which `to_sentences` gives them back exactly.

    Without `verbatim` their comments are dropped, and they are written like tokenised text.
    """
    sentences = [sentence for sentence in sentences if len(sentence)]
    pieces: list[str] = []
    spaces: list[bool] = []
    extras: list[Extras] = []
    starts = []
    for sentence in sentences:
        starts.append(len(pieces))
        _append_sentence(sentence, pieces, spaces, extras)
        if verbatim:
            extras[starts[-1]]["comments"] = list(sentence.comments)
        if sentence.empty_nodes:
            nodes = [[node.after, *node.columns] for node in sentence.empty_nodes]
            extras[starts[-1]]["empty_nodes"] = nodes
    if sentences:
        # The text ends with its last word, so the spacing cannot say what MISC was.
        spaces[-1] = False
        last = sentences[-1].tokens()[-1]
        ranged = extras[starts[-1] + last.start].get("multiword")
        if last.misc != MISSING:
            (ranged or extras[-1])["misc"] = last.misc

    doc = Doc(vocab, words=pieces, spaces=spaces)
    offset = 0
    for piece, space, values in zip(pieces, spaces, extras, strict=True):
        if values:
            user_data(doc)[token_key(offset)] = values
        offset += len(piece) + space
    set_sentence_starts(doc, starts)

    def joined(name: str) -> list[Any]:
        return [value for sentence in sentences for value in getattr(sentence, name)]

    words = Words(doc)
    columns = {name: joined(name) for name in ("lemmas", "upos", "xpos", "feats")}
    words.set(**{name: values for name, values in columns.items() if {*values} - {MISSING}})
    heads, deprels = joined("heads"), joined("deprels")
    if {*heads} - {None} or {*deprels} - {MISSING}:
        words._write_tree(heads, deprels)
    return doc


def _append_sentence(
    sentence: Sentence, pieces: list[str], spaces: list[bool], extras: list[Extras]
) -> None:
    first = len(pieces)
    pieces += sentence.forms
    spaces += [misc == MISSING or space_after(misc) for misc in sentence.misc]
    extras += [{} if misc in (MISSING, _NO_SPACE) else {"misc": misc} for misc in sentence.misc]
    for token in sentence.multiwords:
        size = token.end - token.start
        start, end = first + token.start, first + token.end
        if size <= len(token.form):
            pieces[start:end] = cut_multiword(token.form, pieces[start:end])
        spaces[start:end] = [False] * (size - 1) + [space_after(token.misc)]
        for word in range(token.start, token.end):
            if sentence.misc[word] != MISSING:
                extras[first + word]["misc"] = sentence.misc[word]
        extras[start]["multiword"] = {
            "size": size,
            "form": token.form,
            "misc": token.misc,
            "columns": list(token.columns),
        }
    for word, (form, deps) in enumerate(zip(sentence.forms, sentence.deps, strict=True), first):
        if pieces[word] != form or is_blank(form):
            extras[word]["form"] = form
        if deps != MISSING:
            extras[word]["deps"] = deps


def to_sentences(doc: Doc, *, ids: Iterator[object] | None = None) -> list[Sentence]:
    """The sentences of `doc`.

    One that is not kept verbatim gets a `text` comment, and a `sent_id` drawn from `ids`.
    """
    words = Words(doc)
    lemmas, upos, xpos = words.column("lemmas"), words.column("upos"), words.column("xpos")
    feats, heads, deprels = words.column("feats"), words.heads, words.column("deprels")
    misc, deps = _spacing(words), [MISSING] * len(words)
    multiwords: dict[int, Multiword] = {}
    for word, extras in words._extras.items():
        if stored := extras.get("multiword"):
            end = min(word + stored["size"], len(words))
            written = "".join(words._texts[index] for index in words.indices[word:end])
            multiwords[word] = Multiword(
                word,
                end,
                stored.get("form", written),
                stored.get("misc", _range_spacing(misc[word], misc[end - 1])),
                tuple(stored.get("columns", (MISSING,) * 7)),
            )
            misc[word:end] = [MISSING] * (end - word)
        misc[word] = extras.get("misc", misc[word])
        if "items" in extras:
            misc[word] = "|".join([*extras["items"], misc[word]]).removesuffix(f"|{MISSING}")
        deps[word] = extras.get("deps", MISSING)

    sentences = []
    for start, end in words.bounds:
        span = slice(start, end)
        columns = (words.forms[span], lemmas[span], upos[span], xpos[span], feats[span])
        sentence = Sentence(*columns, heads[span], deprels[span], deps[span], misc[span])
        for word in range(start, end) if multiwords else ():
            if (token := multiwords.get(word)) and token.end <= end:
                sentence.multiwords.append(
                    replace(token, start=word - start, end=token.end - start)
                )
        extras = words._extras.get(start, {})
        sentence.empty_nodes = [
            EmptyNode(after, tuple(row)) for after, *row in extras.get("empty_nodes", ())
        ]
        if "comments" in extras:
            sentence.comments = list(extras["comments"])
        else:
            sentence.comments = new_comments(sentence, None if ids is None else next(ids))
        sentences.append(sentence)
    return sentences


def new_comments(sentence: Sentence, name: object) -> list[str]:
    return [f"# sent_id = {name}"] * (name is not None) + [f"# text = {sentence.text}"]


def _spacing(words: Words) -> list[str]:
    """MISC for each word from the whitespace around it. The end of the text counts as a space."""
    spaces = words.doc.to_array(SPACY).tolist()
    misc = [MISSING if spaces[index] else _NO_SPACE for index in words.indices]
    if not misc:
        return misc
    if len(words) == len(spaces):
        misc[-1] = MISSING
        return misc

    def gap(start: int, end: int) -> str:
        return "".join(words._texts[index] + " " * spaces[index] for index in range(start, end))

    following = [*words.indices[1:], len(spaces)]
    for word, (index, stop) in enumerate(zip(words.indices, following, strict=True)):
        if stop > index + 1 or word in (0, len(misc) - 1):
            after = " " * spaces[index] + gap(index + 1, stop)
            if not after and word == len(misc) - 1:
                after = " "
            misc[word] = spacing_misc(after, "" if word else gap(0, index))
    return misc


def _range_spacing(first: str, last: str) -> str:
    """MISC for a multiword token: what follows its last word, and what precedes its first."""
    before = [item for item in first.split("|") if item.startswith("SpacesBefore=")]
    return "|".join([last] * (last != MISSING) + before) or MISSING
