"""Word lists as tables with a row a word: its language, concept, form and cognate set."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from nlpkit import InputError
from nlpkit.cells import split_rows, unguard
from nlpkit.files import display_name, read_lines
from nlpkit.spelling import Spelling
from nlpkit_transfer.distance import Word

# Our names for the columns, then those of CLDF and LingPy.
_COLUMNS = {
    "language": ("language", "languageid", "doculect"),
    "concept": ("concept", "parameterid", "meaning", "gloss"),
    "form": ("form", "ipa", "word", "value"),
    "cognate_set": ("cognateset", "cognatesetid", "cogid", "cognacy"),
}
_NEEDED = ("language", "concept", "form")
_NONE = ("?", "-", "_", "na", "n/a", "nan")
_TITLE_LINES = 20
_LONGEST_FORM = 100
_REMARK = re.compile(r"\(.*?\)|\[.*?\]|<.*?>")


def read_wordlist(path: str | Path, *, encoding: str | None = None) -> dict[str, list[Word]]:
    """Each language's words. Of a cell's variants the first is taken, without its remarks."""
    name, lines = display_name(path), list(read_lines(path, encoding=encoding))
    start, separator, width, columns = _header(lines, name)
    words, clean = defaultdict(list), Spelling().clean
    spellings: dict[str, str] = {}
    for number, cells in split_rows(lines[start:], separator, width=width):
        cells = [clean(unguard(cell)).strip() for cell in cells]
        if number == 1 or not any(cells) or _columns(cells) == columns:
            continue
        place = f"{name}:{start + number}"
        if any(cells[width:]) or len(cells) <= max(columns[key] for key in _NEEDED):
            raise InputError(f"{place}: the row has {len(cells)} cells and the header {width}")
        row = {key: cells[at] if at < len(cells) else "" for key, at in columns.items()}
        form = re.split("[,;/~]", _REMARK.sub("", row["form"]))[0].strip()
        if not any(map(str.isalpha, form)):
            continue
        if not row["language"] or not row["concept"]:
            raise InputError(f"{place}: the word '{form}' lacks its language or its concept")
        if len(form) > _LONGEST_FORM:
            raise InputError(f"{place}: the form has over {_LONGEST_FORM} letters")
        language = spellings.setdefault(_key(row["language"]), row["language"])
        cognates = _key(row.get("cognate_set", ""))
        words[language].append(Word(_key(row["concept"]), form, cognates * (cognates not in _NONE)))
    if len(words) < 2:
        raise InputError(f"{name}: a distance needs two languages, and this has {len(words)}")
    return dict(words)


def _key(name: str) -> str:
    """What is the same however a name or a number was typed."""
    name = unicodedata.normalize("NFKC", name).casefold()
    return re.sub(r"\.0*$|(?<=\d)[ ,.](?=\d{3}\b)", "", name)


def _header(lines: Sequence[str], name: str) -> tuple[int, str, int, dict[str, int]]:
    """The header's index, the separator, the number of columns and the place of each of ours."""
    for start, line in enumerate(lines[:_TITLE_LINES]):
        for separator in "\t,;|":
            [(_, cells)] = split_rows([line], separator)
            if {*_NEEDED} <= (columns := _columns(cells)).keys():
                return start, separator, len(cells), columns
    raise InputError(
        f"{name}: found no header with the columns language, concept and form; a fourth, "
        "cognate_set, is optional"
    )


def _columns(cells: Sequence[str]) -> dict[str, int]:
    names = [re.sub("[^a-z]", "", cell.lower()) for cell in cells]
    return {
        key: names.index(found[0])
        for key, spellings in _COLUMNS.items()
        if (found := [spelling for spelling in spellings if spelling in names])
    }
