"""From a stream of bytes to a stream of text, by what the bytes themselves show."""

import codecs
import itertools
import re
import unicodedata
from collections.abc import Generator, Iterator
from contextlib import suppress

from nlpkit._errors import ConfigError
from nlpkit._host import host
from nlpkit.progress import note

# How far to read ahead when choosing a code page.
_SAMPLE_BYTES = 1 << 18
# Two bytes of a code page may form a UTF-8 character by chance, but hardly two different ones.
_UTF8_EVIDENCE = 2

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_SIGNATURES = {
    rb"%PDF-": "a PDF file",
    rb"PK\x03\x04.*word/": "a Word document (DOCX)",
    rb"PK\x03\x04.*xl/": "an Excel workbook (XLSX)",
    rb"PK\x03\x04.*opendocument": "an OpenDocument file",
    rb"PK\x03\x04": "a ZIP archive, or a document such as DOCX",
    rb"\xd0\xcf\x11\xe0": "an old Office document (DOC or XLS)",
    rb"\{\\rtf": "an RTF document",
    rb"\x89PNG": "a PNG image",
    rb"\xff\xd8\xff": "a JPEG image",
    rb"GIF8[79]a": "a GIF image",
    rb"\x7fELF": "a program",
    rb"SQLite format 3\x00": "an SQLite database",
    rb"\x28\xb5\x2f\xfd": "a Zstandard archive",
    rb"7z\xbc\xaf": "a 7-Zip archive",
    rb"Rar!\x1a": "a RAR archive",
    rb".{257}ustar[\x00 ]": "a tar archive",
}
_DECLARATION = re.compile(
    rb"\s*<(?:\?xml\s[^>]*?encoding|.{0,4000}?<meta\s[^>]*?charset)\s*=\s*[\"']?([\w.:-]+)",
    re.DOTALL | re.IGNORECASE,
)
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x1f]")
_WORD = re.compile(r"[^\W\d_]+")
_NOT_TEXT = re.compile(r"[\x80-\x9f\ufffd]")


class Undecodable(Exception):
    """The text ends here, for this cause. The reader adds the file and the line."""


def decode(
    chunks: Iterator[bytes], name: str, encoding: str | None, lang: str | None
) -> Iterator[str]:
    """Decode by the byte-order mark, else as `encoding`, else as UTF-8 or a code page of `lang`."""
    head = next(chunks, b"")
    while 0 < len(head) < 4 and not head.endswith(b"\n") and (more := next(chunks, b"")):
        head += more
    for mark, marked in _MARKS.items():
        if head.startswith(mark):
            return _decode_as(itertools.chain([head[len(mark) :]], chunks), marked)
    for signature, kind in _SIGNATURES.items():
        if re.match(signature, head, re.DOTALL):
            raise Undecodable(
                f"this seems to be {kind}, not text; save or extract it as plain text"
            )
    chunks = itertools.chain([head], chunks)
    unmarked = _unmarked_utf16(head)
    if encoding is not None and not (unmarked and _codec_name(encoding) == "utf-16"):
        return _decode_named(chunks, name, _codec_name(encoding))
    if unmarked:
        return _decode_as(chunks, unmarked)
    if _seems_binary(head):
        raise Undecodable("this seems to be a binary file, not text")
    if declared := _declared_encoding(head):
        return _decode_named(chunks, name, declared)
    return _decode_unnamed(chunks, name, lang)


def _declared_encoding(head: bytes) -> str | None:
    """What an XML or HTML file says it is in, if that is no UTF, which the bytes show better."""
    if not (match := _DECLARATION.match(head)):
        return None
    with suppress(ConfigError, UnicodeError):
        name = _codec_name(match[1].decode())
        if not name.startswith(("utf", "ascii")) and "<a>".encode(name) == b"<a>":
            # As browsers do: files that name these are mostly in Windows' supersets.
            return {"iso8859-1": "cp1252", "iso8859-9": "cp1254"}.get(name, name)
    return None


def _codec_name(encoding: str) -> str:
    try:
        "".encode(encoding)
    except (LookupError, UnicodeError):
        raise ConfigError(
            f"unknown encoding '{encoding}'; give one such as utf-8, utf-16, cp1250 or iso-8859-2"
        ) from None
    return codecs.lookup(encoding).name


def _unmarked_utf16(head: bytes) -> str | None:
    """In alphabetic text, every other byte of UTF-16 is one of the first few."""
    pairs = len(head[:4096]) // 2
    even, odd = (sum(byte < 7 for byte in head[start : 2 * pairs : 2]) for start in (0, 1))
    if pairs > 1 and max(even, odd) > 0.7 * pairs and min(even, odd) < 0.2 * pairs:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _seems_binary(head: bytes) -> bool:
    """Text may hold a stray control character, but not many, nor among undecodable bytes."""
    controls = len(_CONTROL.findall(head))
    invalid = head.decode("utf-8", "replace").count("\ufffd")
    return controls > 8 and controls > len(head) * (0.05 if invalid > 1 else 0.3)


def _decode_as(chunks: Iterator[bytes], encoding: str) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        for chunk in chunks:
            yield decoder.decode(chunk)
        yield decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        yield error.object[: error.start].decode(encoding, "replace")
        raise Undecodable(
            f"the byte 0x{error.object[error.start]:02X} is not valid {encoding}; the file is "
            "damaged, mixes encodings, or is in another one: save it as UTF-8, or name that with "
            "--encoding"
        ) from None
    except UnicodeError as error:
        raise Undecodable(f"{error}; name the right encoding with --encoding") from None


def _ascii_opening(chunks: Iterator[bytes]) -> Generator[str, None, bytes]:
    """Yields the chunks that are ASCII, and returns the first that is not: empty if none is."""
    for chunk in chunks:
        if not chunk.isascii():
            return chunk
        yield chunk.decode("ascii")
    return b""


def _decode_named(chunks: Iterator[bytes], name: str, encoding: str) -> Iterator[str]:
    """One code page is named for all of a command's files, and some of them may be UTF-8."""
    if _is_code_page(encoding):
        chunk = yield from _ascii_opening(chunks)
        if 0 < len(_utf8_characters(chunk)) < _UTF8_EVIDENCE:
            chunk = _read_ahead(chunk, chunks)
        if len(_utf8_characters(chunk)) >= _UTF8_EVIDENCE:
            note(f"{name}: this file is UTF-8, and is not read as {encoding}")
            encoding = "utf-8"
        chunks = itertools.chain([chunk], chunks)
    yield from _decode_as(chunks, encoding)


def _is_code_page(encoding: str) -> bool:
    """Whether it has one byte a character, and agrees with ASCII."""
    decoder = codecs.getincrementaldecoder(encoding)
    with suppress(UnicodeError):
        characters = [decoder("replace").decode(bytes([byte])) for byte in range(256)]
        return all(characters) and characters[:128] == list(map(chr, range(128)))
    return False


def _utf8_characters(sample: bytes) -> set[str]:
    """Those beyond ASCII; none if the sample is not valid UTF-8."""
    try:
        text = codecs.getincrementaldecoder("utf-8")().decode(sample)
    except UnicodeDecodeError:
        return set()
    return {character for character in set(text) if not character.isascii()}


def _decode_unnamed(chunks: Iterator[bytes], name: str, lang: str | None) -> Iterator[str]:
    if not (chunk := (yield from _ascii_opening(chunks))):
        return
    if not _seems_utf8(chunk):
        chunk = _read_ahead(chunk, chunks)
    if _seems_utf8(chunk):
        yield from _decode_as(itertools.chain([chunk], chunks), "utf-8")
    else:
        yield from _decode_legacy(itertools.chain([chunk], chunks), name, lang)


def _read_ahead(sample: bytes, chunks: Iterator[bytes]) -> bytes:
    while len(sample) < _SAMPLE_BYTES and (more := next(chunks, b"")):
        sample += more
    return sample


def _seems_utf8(sample: bytes) -> bool:
    """Whether whole sequences outnumber stray bytes, as they do even in damaged UTF-8."""
    text = codecs.getincrementaldecoder("utf-8")("surrogateescape").decode(sample)
    stray = len(re.findall("[\udc80-\udcff]", text))
    whole = len(text) - len(text.encode("ascii", "ignore")) - stray
    return whole > 0 and whole >= stray


def _decode_legacy(chunks: Iterator[bytes], name: str, lang: str | None) -> Iterator[str]:
    """Code pages that have agreed so far all stay in the running, until a byte parts them."""
    specs = host().languages
    known = lang is not None and lang in specs and bool(specs[lang].encodings)
    languages = [specs[lang]] if lang and known else list(specs)
    candidates = [(page, spec.letters) for spec in languages for page in spec.encodings]
    announced = None
    for chunk in chunks:
        if announced is None or len({chunk.decode(page, "replace") for page, _ in candidates}) > 1:
            chunk = _read_ahead(chunk, chunks)
            candidates = _best_candidates(chunk, candidates, demanding=not (known or announced))
        if not candidates:
            start = len(chunk) - len(chunk.lstrip(bytes(range(128))))
            yield chunk[:start].decode("ascii")
            pages = dict.fromkeys(page for spec in languages for page in spec.encodings)
            raise Undecodable(
                "this is not UTF-8, and its bytes do not show what it is; save it as UTF-8, or "
                f"name it with --encoding, for example {' or '.join(pages) or 'cp1252'}"
            )
        if announced != candidates[0][0]:
            announced = candidates[0][0]
            note(f"{name}: not UTF-8; reading it as {announced}")
        yield from _decode_as(iter([chunk]), announced)


def _best_candidates(
    sample: bytes, candidates: list[tuple[str, str]], *, demanding: bool
) -> list[tuple[str, str]]:
    """The code pages under which `sample` reads best, if they agree and it reads well.

    With no language given, the text may be in one that we don't know, so the bar is higher.
    """
    scores = {}
    for page, letters in candidates:
        text = sample.decode(page, "replace")
        if not _NOT_TEXT.search(text):
            good, bad = _count_words(text, letters)
            if good >= (max(3, 10 * bad) if demanding else bad):
                scores[page, letters] = good - bad
    best = [candidate for candidate, score in scores.items() if score == max(scores.values())]
    return best if len({sample.decode(page) for page, _ in best}) == 1 else []


def _count_words(text: str, letters: str) -> tuple[int, int]:
    """How many words with letters outside ASCII could be the language's, and how many not."""
    alphabet = set(letters + letters.upper() + "\u0130" * ("\u0131" in letters))
    good = bad = 0
    for word in {word for word in _WORD.findall(text) if len(word) > 1 and not word.isascii()}:
        scripts = {unicodedata.name(letter, "").partition(" ")[0] for letter in word}
        own = all(letter.isascii() or letter in alphabet for letter in word)
        if own and len(scripts) == 1 and (word.isupper() or word[1:].islower()):
            good += 1
        else:
            bad += 1
    return good, bad
