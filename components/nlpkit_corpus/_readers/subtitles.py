"""SubRip and WebVTT. A cue is a document, with its times and speaker as metadata."""

import html
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from nlpkit import InputError
from nlpkit.files import display_name, read_lines
from nlpkit.formats import Record
from nlpkit_corpus._readers.documents import Borders, collapse

# Captions made by machine have no punctuation, and would be joined without end.
MAX_JOINED_CUES = 6
MAX_CUE_LINES = 1000

_TIME = r"(?:\d+:)?\d{1,2}:\d{1,2}(?:[.,:]\d{1,3})?"
_TIMING = re.compile(rf"\s*({_TIME})\s*-{{1,2}} ?>\s*({_TIME})(?:\s.*)?")
_VOICE = re.compile(r"<v(?:\.[^\s>]*)?\s+([^>]+)>")
_STYLE = re.compile(
    r"<rt\b.*?</rt>|</?(?:[ibuscv]|font|lang|ruby)(?:[.\s][^<>]*)?>|<[\d:.]+>|\{\\[^{}]*\}",
    re.IGNORECASE,
)
_ENTITY = re.compile(r"&#?\w+;")
_NOT_A_CUE = re.compile(r"(WEBVTT|NOTE|STYLE|REGION)(\s|$)")
_SENTENCE_END = re.compile(r"(?<!\.)[.!?][\"'”’»«“)\]]*\Z")


@dataclass
class _Cue:
    line: int
    name: str
    start: str
    end: str
    lines: list[str] = field(default_factory=list)

    def text(self) -> str:
        plain = _STYLE.sub("", " ".join(self.lines))
        return collapse(_ENTITY.sub(lambda entity: html.unescape(entity[0]), plain))

    def speaker(self) -> str:
        return "; ".join(dict.fromkeys(map(collapse, _VOICE.findall(" ".join(self.lines)))))


def read_subtitles(path: str | Path, *, encoding: str | None, lang: str | None) -> Iterator[Record]:
    name, borders = display_name(path), Borders()
    for cues in _utterances(_cues(read_lines(path, encoding=encoding, lang=lang), name)):
        first = cues[0]
        values = {"id": first.name, "start": first.start, "end": cues[-1].end}
        values["speaker"] = first.speaker()
        borders.open({key: value for key, value in values.items() if value})
        yield borders.text(" ".join(cue.text() for cue in cues), f"{name}:{first.line}")


def _cues(lines: Iterable[str], name: str) -> Iterator[_Cue]:
    """A timing line starts a cue, so that a blank line too many or too few does no harm."""
    cue: _Cue | None = None
    # The lines since the last blank one, or since the timing line.
    block: list[str] = []
    after_blank, webvtt = True, False
    number = 0
    for number, line in enumerate(lines, 1):
        line = line.removeprefix("\ufeff").strip()
        webvtt |= cue is None and line.startswith("WEBVTT")
        if timing := _TIMING.fullmatch(line):
            named = block and (block[-1].isdecimal() or (webvtt and after_blank))
            label = block.pop() if named and not _NOT_A_CUE.match(block[-1]) else ""
            _add(cue, block, webvtt and after_blank, f"{name}:{number}")
            if cue:
                yield cue
            cue, block, after_blank = _Cue(number, label, timing[1], timing[2]), [], False
        elif "-->" in line and re.match(r"\d+:\d", line):
            raise InputError(f"{name}:{number}: expected times as in 00:01:02,500 --> 00:01:04,000")
        elif line:
            block.append(line)
            if len(block) + len(cue.lines if cue else ()) > MAX_CUE_LINES:
                raise InputError(f"{name}:{number}: no cue's times in {MAX_CUE_LINES:,} lines")
        elif not (after_blank and len(block) == 1 and block[0].isdecimal()):
            _add(cue, block, webvtt and after_blank, f"{name}:{number - len(block)}")
            block, after_blank = [], True
    _add(cue, block, webvtt and after_blank, f"{name}:{number + 1 - len(block)}")
    if cue:
        yield cue


def _add(cue: _Cue | None, block: list[str], may_be_note: bool, place: str) -> None:
    if not block or (may_be_note and _NOT_A_CUE.match(block[0])):
        return
    if cue is None:
        raise InputError(f"{place}: text before any cue's times; this is not SRT or WebVTT")
    cue.lines += block


def _utterances(cues: Iterable[_Cue]) -> Iterator[list[_Cue]]:
    """Cues with text. Those that one sentence runs through come together."""
    joined: list[_Cue] = []
    for cue in filter(_Cue.text, cues):
        if joined and not (len(joined) < MAX_JOINED_CUES and _goes_on(joined[-1], cue)):
            yield joined
            joined = []
        joined.append(cue)
    if joined:
        yield joined


def _goes_on(before: _Cue, cue: _Cue) -> bool:
    if before.speaker() != cue.speaker() or _SENTENCE_END.search(before.text()):
        return False
    return before.text().endswith(",") or cue.text().lstrip(".… ")[:1].islower()
