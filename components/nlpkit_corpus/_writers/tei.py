"""TEI with words, tags and links for trees, laid out as in the ParlaMint corpora."""

import re
from collections.abc import Iterator, Mapping
from itertools import count
from urllib.parse import quote

from nlpkit.memo import Memo
from nlpkit.passage import Passage
from nlpkit.sentence import MISSING, Sentence, space_after
from nlpkit_corpus._writers.markup import escape
from nlpkit_corpus._writers.stretches import make_part, read_parts, split

_HEADER = """<teiHeader>
<fileDesc>
<titleStmt><title>{title}</title>{author}</titleStmt>
<publicationStmt><p/></publicationStmt>
{notes}<sourceDesc><p/></sourceDesc>
</fileDesc>
{encoding}</teiHeader>
"""
_ENCODING = """<encodingDesc><listPrefixDef>
<prefixDef ident="ud-syn" matchPattern="([^_]+).*" \
replacementPattern="https://universaldependencies.org/u/dep/$1.html"/>
</listPrefixDef></encodingDesc>
"""
_OPENING = (
    '<?xml version="1.0" encoding="UTF-8"?>\n<teiCorpus xmlns="http://www.tei-c.org/ns/1.0">\n'
)


def _tags(columns: tuple[str, str, str]) -> str:
    upos, xpos, feats = columns
    msd = "|".join([f"UPosTag={upos}"] * (upos != MISSING) + [feats] * (feats != MISSING))
    return f' pos="{escape(xpos)}"' * (xpos != MISSING) + f' msd="{escape(msd)}"' * bool(msd)


def _label(deprel: str) -> str:
    """A pointer has `_` for `:`. A label that would not come back from it is also given whole."""
    if deprel == MISSING:
        return ""
    pointer = f' ana="ud-syn:{quote(deprel.replace(":", "_"), safe="@")}"'
    return pointer if re.fullmatch(r"[A-Za-z:@]+", deprel) else f'{pointer} n="{escape(deprel)}"'


_TEXTS, _TAGS, _LABELS = Memo(escape), Memo(_tags), Memo(_label)


def write_tei(passage: Passage, number: int) -> str:
    # A user's sentence ids need be neither unique nor XML names, so they go in `n`.
    ids = (f"s{number}.{index}" for index in count(1))
    return make_part(
        split(passage, number), lambda found: "".join(_sentence(s, next(ids)) for s in found)
    )


def _sentence(sentence: Sentence, name: str) -> str:
    given = sentence.comment("sent_id")
    lines = [f'<s xml:id="{name}"' + (f' n="{escape(given)}">' if given else ">")]
    for token in sentence.tokens():
        join = "" if space_after(token.misc) else ' join="right"'
        if token.end - token.start == 1:
            tag = "pc" if sentence.upos[token.start] == "PUNCT" else "w"
            attributes = _attributes(sentence, token.start, name)
            lines.append(f"<{tag}{attributes}{join}>{_TEXTS[token.form]}</{tag}>")
        else:
            words = "".join(
                f'<w{_attributes(sentence, word, name)} norm="{_TEXTS[sentence.forms[word]]}"/>'
                for word in range(token.start, token.end)
            )
            lines.append(f"<w{join}>{_TEXTS[token.form]}{words}</w>")
    links = [
        f'<link{_LABELS[deprel]} target="#{f"{name}.{head}" if head else name} #{name}.{word}"/>'
        for word, head, deprel in zip(count(1), sentence.heads, sentence.deprels)
        if head is not None
    ]
    if links:
        lines += ['<linkGrp type="UD-SYN" targFunc="head argument">', *links, "</linkGrp>"]
    return "\n".join([*lines, "</s>\n"])


def _attributes(sentence: Sentence, word: int, name: str) -> str:
    lemma = sentence.lemmas[word]
    known = "" if lemma == MISSING else f' lemma="{_TEXTS[lemma]}"'
    tags = _TAGS[sentence.upos[word], sentence.xpos[word], sentence.feats[word]]
    return f' xml:id="{name}.{word + 1}"{known}{tags}'


def assemble_tei(parts: Iterator[bytes]) -> Iterator[bytes]:
    yield (_OPENING + _header({}, _ENCODING)).encode()
    closing = ""
    for stretch in read_parts(parts):
        opening = "</p>\n<p>\n" * stretch.opens_paragraph
        if stretch.opens_document:
            opening = f"{closing}<TEI>\n{_header(stretch.metadata)}<text><body>\n<p>\n"
            closing = "</p>\n</body></text>\n</TEI>\n"
        yield f"{opening}{stretch.content}".encode()
    yield f"{closing}</teiCorpus>\n".encode()


def _header(metadata: Mapping[str, str], encoding: str = "") -> str:
    notes = "".join(
        f'<note type="metadata" n="{escape(key)}">{escape(value)}</note>\n'
        for key, value in metadata.items()
    )
    author = escape(metadata.get("author", ""))
    return _HEADER.format(
        title=escape(metadata.get("title") or metadata.get("id", "")),
        author=author and f"<author>{author}</author>",
        notes=notes and f"<notesStmt>\n{notes}</notesStmt>\n",
        encoding=encoding,
    )
