"""From a Doc to a Passage, or to its sentences."""

from collections.abc import Iterator
from dataclasses import replace

from spacy.tokens import Doc

from nlpkit._spacing import spacing_column
from nlpkit.docs._extras import ORIGIN, RAW, user_data
from nlpkit.docs._words import Words
from nlpkit.passage import Passage
from nlpkit.sentence import MISSING, EmptyNode, Multiword, Sentence


def to_sentences(doc: Doc, *, ids: Iterator[object] | None = None) -> list[Sentence]:
    """The sentences of `doc`.

    One that is not kept verbatim gets a `text` comment, and a `sent_id` drawn from `ids`.
    """
    return _read(doc).commented(ids)


def doc_passage(doc: Doc) -> Passage:
    """The Passage of `doc`. `passage_doc` writes back what has been changed in it."""
    passage = _read(doc)
    copies = [sentence.copy() for sentence in passage.sentences]
    passage.doc, passage._as_read = doc, Passage(passage.opening, passage.gaps.copy(), copies)
    return passage


def _read(doc: Doc) -> Passage:
    words, data = Words(doc), user_data(doc)
    opening, gaps = words._spacing()
    passage = Passage(opening, gaps, [], raw=data.get(RAW), lang=doc.lang_)
    passage.origin = dict(data.get(ORIGIN) or {})
    lemmas, upos, xpos = words.column("lemmas"), words.column("upos"), words.column("xpos")
    feats, heads, deprels = words.column("feats"), words.heads, words.column("deprels")
    misc, deps = spacing_column(opening, gaps), [MISSING] * len(words)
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
            passage._items.update(item.partition("=")[0] for item in extras["items"])
        deps[word] = extras.get("deps", MISSING)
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
        sentence.comments = list(extras.get("comments") or extras.get("remarks") or ())
        passage.sentences.append(sentence)
    passage.verbatim = all("comments" in words._extras.get(at, ()) for at, _ in words.bounds)
    return passage


def _range_spacing(first: str, last: str) -> str:
    """MISC for a multiword token: what follows its last word, and what precedes its first."""
    before = [item for item in first.split("|") if item.startswith("SpacesBefore=")]
    return "|".join([last] * (last != MISSING) + before) or MISSING
