"""JSON lines: an object a document, with its `text`, its `sentences` and the user's own keys."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from nlpkit._errors import InputError
from nlpkit.conllu import COLUMNS, format_sentence, parse_block
from nlpkit.files import display_name, read_lines
from nlpkit.formats import sentences
from nlpkit.formats._borders import own_fields
from nlpkit.formats._records import Record
from nlpkit.formats._subwords import unfold
from nlpkit.passage import Passage
from nlpkit.sentence import MISSING, PROBABILITIES, Sentence, probability

FORMAT_VERSION = 1
# A document is one Doc, and spaCy's own limit for one is the same.
MAX_DOCUMENT_CHARS = 1_000_000

_VERSION_KEY = "nlpkit_format"
_OWN_KEYS = (_VERSION_KEY, "text", "output_text", "sentences")
_ROW_KEYS = [column.lower() for column in COLUMNS]


def read_jsonl(
    path: str | Path, *, encoding: str | None, lang: str | None, text_field: str | None = None
) -> Iterator[Record]:
    name = display_name(path)
    lines = read_lines(path, encoding=encoding, lang=lang)
    bare = enumerate((line.removeprefix("\ufeff").strip() for line in lines), 1)
    return in_documents(line_record(line, f"{name}:{n}", text_field) for n, line in bare if line)


def in_documents(records: Iterable[Record]) -> Iterator[Record]:
    """We write an object a paragraph, so annotated ones with the same keys are one document."""
    fields = None
    for record in records:
        same = record.sentences is not None and record.fields in (None, fields)
        yield replace(record, opens=None) if same else record
        fields = record.fields


def line_record(line: str, place: str, text_field: str | None) -> Record:
    try:
        return object_record(json.loads(line, strict=False), place, text_field)
    except json.JSONDecodeError as error:
        cause = f"not one JSON object: {error.msg} at column {error.colno}"
    except (ValueError, RecursionError) as error:
        cause = str(error)
    if line.startswith("[") or line == "{":
        cause += "; for an array or an object of several lines, give --input-format json"
    return Record(place=place, text=line, error=f"{place}: {cause}")


def text_key(values: dict[str, Any], text_field: str | None) -> str | None:
    """The key under which an object has its text. Case counts only where it tells keys apart."""
    wanted = "text" if text_field is None or _VERSION_KEY in values else text_field
    keys = [wanted] if wanted in values else [k for k in values if k.lower() == wanted.lower()]
    return keys[0] if len(keys) == 1 and isinstance(values[keys[0]], str) else None


def object_record(values: Any, place: str, text_field: str | None) -> Record:
    """A defect is a ValueError."""
    try:
        json.dumps(values, ensure_ascii=False).encode()
    except UnicodeEncodeError:
        raise ValueError("a string holds half of a surrogate pair, which is not text") from None
    expected = f'expected an object with a string under "{text_field or "text"}"'
    if not isinstance(values, dict):
        raise ValueError(f"{expected}, found no object")
    if (text_name := text_key(values, text_field)) is None:
        if (text_field or "text") in values:
            raise ValueError(f"{expected}, found {json.dumps(values[text_field or 'text'])[:40]}")
        raise ValueError(f"{expected}, found the keys {', '.join(values)}; see --text-field")
    text = values.pop(text_name)
    if len(text) > MAX_DOCUMENT_CHARS:
        raise ValueError(
            f"the text has {len(text):,} characters, past the limit of {MAX_DOCUMENT_CHARS:,} for "
            "one document; split it, or give it as a text file"
        )
    annotated = None
    if _VERSION_KEY in values:
        if values[_VERSION_KEY] not in range(1, FORMAT_VERSION + 1):
            raise ValueError(f"format version {values[_VERSION_KEY]} is unknown; upgrade nlpkit")
        annotated = _read_sentences(values.get("sentences"), place)
        values = {key: value for key, value in values.items() if key not in _OWN_KEYS}
    name = values.get("id")
    return Record(
        place=place,
        text=text,
        sentences=annotated,
        fields=json.dumps(values) if values or annotated is None else None,
        opens=str(name) if name is not None and str(name).strip() else "",
    )


def _read_sentences(items: Any, place: str) -> list[Sentence]:
    result = []
    try:
        for number, item in enumerate(items, 1):
            rows = [
                "\t".join(MISSING if row.get(key) is None else str(row[key]) for key in _ROW_KEYS)
                for row in item["rows"]
            ]
            result.append(parse_block([*item["comments"], *rows], f"sentence {number}, row", 1))
            result[-1].place = place
    except InputError as error:
        raise ValueError(error) from None
    except (KeyError, TypeError, AttributeError, IndexError):
        raise ValueError(
            '"sentences" must be a list of objects with "comments" and "rows"'
        ) from None
    return result


def write_jsonl(passage: Passage, number: int) -> str:
    from nlpkit.views import OutputText, get_source

    fields = json.loads(own_fields(passage.origin) or "{}")
    values = {f"input_{key}" if key in _OWN_KEYS else key: value for key, value in fields.items()}
    values |= {_VERSION_KEY: FORMAT_VERSION, "text": passage.text}
    if (shown := passage.layer(OutputText)) and shown.text != values["text"]:
        values["output_text"] = shown.text
    values["sentences"] = [_sentence_values(sentence) for sentence in sentences(passage, number)]
    for item, source in zip(values["sentences"], get_source(passage), strict=False):
        item |= {"source": _sentence_values(source.sentence), "links": source.links}
    line = json.dumps(values, ensure_ascii=False)
    # JSON allows these raw, but many tools would end the line at them.
    for separator in "\x85\u2028\u2029":
        line = line.replace(separator, f"\\u{ord(separator):04x}")
    return line + "\n"


def _sentence_values(sentence: Sentence) -> dict[str, Any]:
    table = format_sentence(unfold(sentence)[0]).split("\n")[len(sentence.comments) : -2]
    return {"comments": sentence.comments, "rows": [_row(line) for line in table]}


def _row(line: str) -> dict[str, Any]:
    name, form, lemma, upos, xpos, feats, head, deprel, deps, misc = line.split("\t")
    row: dict[str, Any] = {
        "id": int(name) if name.isdecimal() else name,
        "form": form,
        "lemma": None if lemma == MISSING else lemma,
        "upos": None if upos == MISSING else upos,
        "xpos": None if xpos == MISSING else xpos,
        "feats": None if feats == MISSING else feats,
        "head": None if head == MISSING else int(head) if head.isdecimal() else head,
        "deprel": None if deprel == MISSING else deprel,
        "deps": None if deps == MISSING else deps,
        "misc": None if misc == MISSING else misc,
    }
    for item, key in PROBABILITIES.items() if "Prob=" in misc else ():
        if (value := probability(misc, item)) is not None:
            row[key] = value
    return row
