"""The `html` output format."""

from collections import Counter
from collections.abc import Iterator
from html import escape

from nlpkit._html import drawing
from nlpkit._html.marks import doubtful_words, text_with_names
from nlpkit._html.tables import columns, page, section, table
from nlpkit.formats import sentences
from nlpkit.formats._borders import own_fields
from nlpkit.formats._subwords import unfold
from nlpkit.metadata import follow
from nlpkit.passage import Passage
from nlpkit.sentence import Sentence
from nlpkit.views import Source, Sources


def write_html(passage: Passage, number: int) -> str:
    translation, parts = passage.layer(Sources) or Sources([]), []
    sources = translation.sources
    for index, sentence in enumerate(sentences(passage, number)):
        texts = f'<p dir="auto">{text_with_names(sentence)}</p>'
        if index < len(sources):
            source = text_with_names(sources[index].sentence)
            texts = f'<p dir="auto" class="source">{source}</p>{texts}'
            panels = _translation(sources[index], sentence, translation.lang)
        else:
            panels = _analysis(sentence, passage.lang)
        name = sentence.comment("sent_id") or f"{number}.{index + 1}"
        parts.append(_heading(sentence, named=own_fields(passage.origin) not in (None, "{}")))
        parts.append(section(f"s{number}-{index + 1}", name, texts, panels, len(sentence)))
    return "".join(parts)


def assemble_page(parts: Iterator[bytes]) -> Iterator[bytes]:
    return page("nlpkit", parts)


def _heading(sentence: Sentence, *, named: bool) -> str:
    """The metadata of a document that opens here. An id alone is shown only if `named`."""
    metadata = follow({}, sentence.comments)
    if not (metadata.keys() - {"id"} or (metadata and named)):
        return ""
    fields = (f"{escape(key)}: <b>{escape(value)}</b>" for key, value in metadata.items())
    return f'<header><p dir="auto">{" · ".join(fields)}</p></header>\n'


def _tree(sentence: Sentence, *, mirror: bool = False) -> str:
    return drawing.tree(sentence.heads, mirror=mirror, doubtful=doubtful_words(sentence))


def _analysis(sentence: Sentence, lang: str) -> list[str]:
    """A word's inflectional groups, or other units, get a shaded row each."""
    rows, words = unfold(sentence)
    cells, sizes = columns(rows, lang), Counter(words)
    units = {row for row, word in enumerate(words) if sizes[word] > 1}
    for row in units:
        if row and words[row - 1] == words[row]:
            cells["word"][row] = f"&emsp;+{cells['word'][row]}"
        else:
            cells["word"][row] = f"<b>{escape(sentence.forms[words[row]])}</b> {cells['word'][row]}"
    return [_tree(rows), table(cells, cells, units=units)]


def _translation(source: Source, target: Sentence, lang: str | None) -> list[str]:
    """The words of the two sides face each other, with their trees on the outside."""
    left, right = columns(source.sentence, None), columns(target, lang)
    headings = ["word", "lemma", "UPOS", "XPOS", "relation"]
    return [
        _tree(source.sentence),
        table(left, reversed(headings), mirror=True),
        drawing.links(source.links, max(len(source.sentence), len(target))),
        table(right, headings),
        _tree(target, mirror=True),
        table(right, ["description", "other"]),
    ]
