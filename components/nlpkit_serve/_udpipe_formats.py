"""UDPipe's own input and output formats, as Sentences."""

import json
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any
from xml.sax.saxutils import escape

from nlpkit.conllu import format_sentence, parse_sentences
from nlpkit.sentence import MISSING, Sentence, space_after
from nlpkit_serve._text import column_items, split_lines

Options = Collection[str]

_ESCAPE = re.compile(r"\\(u[0-9A-F]{4}|.)")
_ESCAPED = {"s": " ", "t": "\t", "r": "\r", "n": "\n", "p": "|", "\\": "\\"}
_NO_BREAK_SPACE = "\u00a0"


def option_names(options: str) -> set[str]:
    """Of `name;name=value`. An option that is named is on, whatever its value."""
    return {option.partition("=")[0] for option in options.split(";")}


def number(paragraphs: Sequence[Sequence[Sentence]]) -> list[Sentence]:
    """The sentences, given UDPipe's comments for a document, its paragraphs and their ids."""
    sentences: list[Sentence] = []
    for paragraph in paragraphs:
        for index, sentence in enumerate(paragraph):
            opening = ["# newdoc"] * (not sentences) + ["# newpar"] * (not index)
            others = [line for line in sentence.comments if not line.startswith("# sent_id")]
            sentence.comments = [*opening, f"# sent_id = {len(sentences) + 1}", *others]
            sentences.append(sentence)
    return sentences


def _read_conllu(data: str) -> list[Sentence]:
    return list(parse_sentences(split_lines(data), "data"))


def _read_horizontal(data: str) -> list[Sentence]:
    paragraphs: list[list[Sentence]] = [[]]
    for place, line in enumerate(split_lines(data), 1):
        if words := re.findall(r"[^ \t]+", line):
            forms = [word.replace(_NO_BREAK_SPACE, " ") for word in words]
            paragraphs[-1].append(Sentence(forms, place=f"data:{place}"))
        else:
            paragraphs.append([])
    return number(paragraphs)


def _read_vertical(data: str) -> list[Sentence]:
    """One blank line ends a sentence, and two a paragraph."""
    paragraphs: list[list[Sentence]] = [[]]
    forms: list[str] = []
    for place, line in enumerate([*split_lines(data), ""], 1):
        if line.strip():
            forms.append(line.lstrip("\t").partition("\t")[0])
        elif forms:
            paragraphs[-1].append(Sentence(forms, place=f"data:{place - len(forms)}"))
            forms = []
        else:
            paragraphs.append([])
    return number(paragraphs)


def _write_conllu(sentences: Sequence[Sentence], options: Options) -> Iterator[str]:
    first_version = "v1" in options and "v2" not in options
    return map(format_sentence, map(_first_version, sentences) if first_version else sentences)


def _first_version(sentence: Sentence) -> Sentence:
    """CoNLL-U had no empty nodes then, and no spaces in a word."""
    return replace(
        sentence,
        forms=[form.replace(" ", "_") for form in sentence.forms],
        lemmas=[lemma.replace(" ", "_") for lemma in sentence.lemmas],
        multiwords=[replace(t, form=t.form.replace(" ", "_")) for t in sentence.multiwords],
        empty_nodes=[],
    )


def _lines(
    sentences: Sequence[Sentence], line: Callable[[Sentence], str], *, paragraphs: bool
) -> Iterator[str]:
    for index, sentence in enumerate(sentences):
        opens = any(re.match(r"#\s*new(doc|par)\b", comment) for comment in sentence.comments)
        yield "\n" * bool(paragraphs and index and opens) + line(sentence) + "\n"


def _write_horizontal(sentences: Sequence[Sentence], options: Options) -> Iterator[str]:
    def line(sentence: Sentence) -> str:
        return " ".join(form.replace(" ", _NO_BREAK_SPACE) for form in sentence.forms)

    return _lines(sentences, line, paragraphs="paragraphs" in options)


def _write_vertical(sentences: Sequence[Sentence], options: Options) -> Iterator[str]:
    return _lines(
        sentences, lambda one: "\n".join([*one.forms, ""]), paragraphs="paragraphs" in options
    )


def _write_plaintext(sentences: Sequence[Sentence], options: Options) -> Iterator[str]:
    if "normalized_spaces" in options:
        yield from _lines(sentences, lambda sentence: sentence.text, paragraphs=True)
        return
    for token in (token for sentence in sentences for token in sentence.tokens()):
        misc = column_items(token.misc)
        yield _unescape(misc.get("SpacesBefore", ""))
        yield _unescape(misc.get("SpacesInToken", "")) or token.form
        yield _unescape(misc.get("SpacesAfter", " " * space_after(token.misc)))


def _unescape(spaces: str) -> str:
    def character(match: re.Match[str]) -> str:
        code = int(match[1][1:], 16) if len(match[1]) > 1 else None
        if code is None or 0xD800 <= code <= 0xDFFF:
            return _ESCAPED.get(match[1], match[0])
        return chr(code)

    return _ESCAPE.sub(character, spaces)


def _children(sentence: Sentence) -> dict[int | None, list[int]]:
    """The indices of each head's words."""
    children = defaultdict(list)
    for word, head in enumerate(sentence.heads):
        children[head].append(word)
    return children


def _given(value: str) -> str:
    return "" if value == MISSING else value


def _write_epe(sentences: Sequence[Sentence], options: Options) -> Iterator[str]:
    for count, sentence in enumerate(sentences, 1):
        children, nodes = _children(sentence), []
        for word, form in enumerate(sentence.forms):
            node: dict[str, Any] = {"id": word + 1, "form": form}
            span = column_items(sentence.misc[word]).get("TokenRange", "")
            if ends := re.fullmatch(r"([0-9]{1,18}):([0-9]{1,18})", span):
                node |= {"start": int(ends[1]), "end": int(ends[2])}
            if sentence.heads[word] == 0:
                node["top"] = True
            node["properties"] = {
                "lemma": sentence.lemmas[word]
                if form == MISSING
                else _given(sentence.lemmas[word]),
                "upos": _given(sentence.upos[word]),
                "xpos": _given(sentence.xpos[word]),
                **column_items(sentence.feats[word]),
            }
            if own := children[word + 1]:
                node["edges"] = [
                    {"label": _given(sentence.deprels[c]), "target": c + 1} for c in own
                ]
            nodes.append(node)
        yield json.dumps({"id": count, "nodes": nodes}, ensure_ascii=False, separators=(", ", ":"))
        yield "\n"


def _write_matxin(sentences: Sequence[Sentence], options: Options) -> Iterator[str]:
    yield "<corpus>"
    for count, sentence in enumerate(sentences, 1):
        yield f'\n<SENTENCE ord="{count}" alloc="0">\n'
        yield from _matxin_nodes(sentence)
        yield "</SENTENCE>\n"
    yield "</corpus>\n"


def _matxin_nodes(sentence: Sentence) -> Iterator[str]:
    children = _children(sentence)
    # A tree may be deeper than Python's stack. None stands for the end of a node.
    stack: list[tuple[int | None, str]] = [(word, " ") for word in reversed(children[0])]
    while stack:
        word, indent = stack.pop()
        if word is None:
            yield f"{indent}</NODE>\n"
            continue
        values = {"form": sentence.forms[word], "lem": _given(sentence.lemmas[word])}
        values |= {"mi": _given(sentence.feats[word]), "si": _given(sentence.deprels[word])}
        quoted = {name: escape(value, {'"': "&quot;"}) for name, value in values.items()}
        attributes = " ".join(f'{name}="{value}"' for name, value in quoted.items())
        own = children[word + 1]
        yield f'{indent}<NODE ord="{word + 1}" alloc="0" {attributes}{">" if own else "/>"}\n'
        if own:
            stack += [(None, indent), *((child, f"{indent} ") for child in reversed(own))]


READERS: dict[str, Callable[[str], list[Sentence]]] = {
    "conllu": _read_conllu,
    "horizontal": _read_horizontal,
    "vertical": _read_vertical,
}
WRITERS: dict[str, Callable[[Sequence[Sentence], Options], Iterator[str]]] = {
    "conllu": _write_conllu,
    "epe": _write_epe,
    "horizontal": _write_horizontal,
    "matxin": _write_matxin,
    "plaintext": _write_plaintext,
    "vertical": _write_vertical,
}
