"""Passages as the values that the JSON routes answer with.

They are plain dicts, since checking each word against `_schemas` would cost more than parsing it.
"""

from collections.abc import Iterator, Sequence
from itertools import repeat
from typing import Any

import nlpkit_align
from nlpkit.passage import Passage
from nlpkit.sentence import MISSING, Sentence
from nlpkit.views import Source, Sources, get_source, output_text
from nlpkit_serve._text import Span, column_items, word_spans

Values = dict[str, Any]


def annotation(passages: Sequence[Passage], text: str | None) -> Values:
    """`text` is what the sentences were cut from, if they were."""
    sentences = [sentence for passage in passages for sentence in passage.sentences]
    return {"sentences": list(_described(sentences, text))}


def translation(passages: Sequence[Passage], text: str | None) -> Values:
    pairs = [
        pair
        for passage in passages
        for pair in zip(get_source(passage), passage.sentences, strict=False)
    ]
    sources = _described([source.sentence for source, _ in pairs], text)
    targets = _described([target for _, target in pairs], None)
    return {
        "translation": _joined(passages, text or ""),
        "sentences": [
            {"source": source, "target": target, "links": origin.links}
            for source, target, (origin, _) in zip(sources, targets, pairs, strict=True)
        ],
    }


def _joined(passages: Sequence[Passage], text: str) -> str:
    """Laid out as the source was: with its gaps, or else a passage a line."""
    parts = []
    for passage in passages:
        parts += [output_text(passage), passage.origin.get("after", "\n")]
    if passages and not passages[-1].origin.get("line"):
        return "".join(parts[:-1]) + text[len(text.rstrip()) :]
    return "".join(parts if text.endswith(("\r", "\n")) else parts[:-1])


def _described(sentences: Sequence[Sentence], text: str | None) -> Iterator[Values]:
    spans = repeat(None) if text is None else word_spans(text, sentences)
    for sentence, own in zip(sentences, spans, strict=False):
        words = _words(sentence, own or [None] * len(sentence))
        yield {"text": sentence.text, "words": words, "entities": _entities(sentence, words)}


def _words(sentence: Sentence, spans: Sequence[Span | None]) -> list[Values]:
    return [
        {
            "id": index + 1,
            "form": sentence.forms[index],
            "lemma": _given(sentence.lemmas[index]),
            "upos": _given(sentence.upos[index]),
            "xpos": _given(sentence.xpos[index]),
            "feats": column_items(sentence.feats[index]),
            "head": sentence.heads[index],
            "deprel": _given(sentence.deprels[index]),
            "misc": column_items(sentence.misc[index]),
            "start": span and span[0],
            "end": span and span[1],
        }
        for index, span in enumerate(spans)
    ]


def _given(value: str) -> str | None:
    return None if value == MISSING else value


def _entities(sentence: Sentence, words: Sequence[Values]) -> list[Values]:
    names: list[tuple[str, list[Values]]] = []
    before = ""
    for word in words:
        place, _, label = word["misc"].get("NER", "").partition("-")
        if label and (place == "B" or label != before):
            names.append((label, []))
        if label:
            names[-1][1].append(word)
        before = label
    return [
        {
            "label": label,
            "text": Sentence(
                [w["form"] for w in own], misc=[sentence.misc[w["id"] - 1] for w in own]
            ).text,
            "words": [word["id"] for word in own],
            "start": own[0]["start"],
            "end": own[-1]["end"],
        }
        for label, own in names
    ]


def aligned_pairs(passages: Sequence[Passage]) -> list[Values]:
    layers = (passage.layer(nlpkit_align.Alignments) for passage in passages)
    return [pair for layer in layers if layer for pair in layer.lines]


def facing(pair: Values) -> Passage:
    """An aligned pair as a translation, which the html format draws with its links."""
    passage = Passage.from_sentences([Sentence(pair["target"])], verbatim=False)
    passage.set_layer(Sources([Source(Sentence(pair["source"]), pair["links"])]))
    return passage
