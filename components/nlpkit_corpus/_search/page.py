"""One self-contained page of the sentences that match, with their matched words marked."""

from collections.abc import Iterable, Iterator
from html import escape

from nlpkit.sentence import MISSING, Sentence, space_after
from nlpkit_corpus._search.concordance import node_names
from nlpkit_corpus._search.matches import Found

_OPENING = """<!doctype html>
<html><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>nlpkit search</title>
<style>
:root { color-scheme: light dark; --soft: #5d6878; --faint: #d9dee6; --mark: #ffe9a8; }
@media (prefers-color-scheme: dark) {
  :root { --soft: #9aa5b5; --faint: #39424f; --mark: #5c4a12; }
}
body { margin: 24px auto; padding: 0 16px; max-width: 64em; font: 15px/1.5 system-ui, sans-serif; }
h1 { font-size: 22px; }
pre { white-space: pre-wrap; }
section { border-top: 1px solid var(--faint); padding: 10px 0; overflow-wrap: anywhere; }
section { content-visibility: auto; contain-intrinsic-size: auto 90px; }
h2, summary, th, sub { margin: 0; font-size: 12px; font-weight: 500; color: var(--soft); }
section > p { margin: 2px 0; font-size: 17px; }
mark, .match td { color: inherit; background: var(--mark); }
sub { line-height: 0; user-select: none; }
details { overflow-x: auto; }
table { border-spacing: 0; }
td, th { padding: 1px 7px; text-align: left; white-space: nowrap; }
</style></head><body>
<h1>nlpkit search</h1>
"""
_HEADINGS = ("", "word", "lemma", "UPOS", "head", "relation", "features")


def as_page(found: Iterable[Found], pattern: str) -> Iterator[bytes]:
    yield f"{_OPENING}<pre>{escape(pattern)}</pre>\n".encode(errors="backslashreplace")
    matches = sentences = 0
    for entry, bindings in found:
        if bindings:
            matches, sentences = matches + len(bindings), sentences + 1
            about = [entry.name, *(f"{key}: {value}" for key, value in entry.document.items())]
            sentence, names = entry.graph.sentence, node_names((entry, bindings))
            yield (
                f"<section><h2>{escape(' · '.join(about))}</h2>\n"
                f'<p dir="auto">{_text(sentence, names)}</p>\n'
                f"<details><summary>words</summary>{_words(sentence, names)}</details></section>\n"
            ).encode(errors="backslashreplace")
    total = f"Matches: {matches:,}. Sentences: {sentences:,}."
    yield f"<footer>{total}</footer></body></html>\n".encode()


def _text(sentence: Sentence, names: dict[int, list[str]]) -> str:
    pieces = []
    for token in sentence.tokens():
        nodes = [n for word in range(token.start, token.end) for n in names.get(word + 1, ())]
        form = escape(token.form)
        pieces.append(f"<mark>{form}</mark><sub>{escape(','.join(nodes))}</sub>" if nodes else form)
        pieces.append(" " * space_after(token.misc))
    return "".join(pieces).rstrip()


def _words(s: Sentence, names: dict[int, list[str]]) -> str:
    heads = [MISSING if head is None else str(head) for head in s.heads]
    rows = ["<tr>" + "".join(f"<th>{heading}" for heading in _HEADINGS)]
    for word, values in enumerate(
        zip(s.forms, s.lemmas, s.upos, heads, s.deprels, s.feats, strict=True), 1
    ):
        opening = '<tr class="match">' if word in names else "<tr>"
        rows.append(f"{opening}<td>{word}<td>{'<td>'.join(map(escape, values))}")
    return f"<table>{''.join(rows)}</table>"
