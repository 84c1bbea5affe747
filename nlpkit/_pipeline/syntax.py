"""The text of a config, as people save it, to its sections. Nothing here imports spaCy."""

import configparser
import os
import re
from pathlib import Path
from typing import Any

from confection import Config

from nlpkit._errors import ConfigError
from nlpkit._host import choices, invisible
from nlpkit.files import read_bytes, read_text

_SECTIONS = {
    *("nlp", "components", "paths", "vars"),
    *("system", "corpora", "training", "pretraining", "initialize"),
}
_QUOTED = r'"(?:[^"\\\n]|\\.)*+"'
# spaCy would take a comment after a value for part of that value.
_TRAILING_COMMENT = re.compile(rf'(?m)^((?:[^"#\n]|{_QUOTED})++)(?<=[ \t])#.*')
# What a web page or a word processor puts in for a space, or for nothing.
_PASTED = {
    **dict.fromkeys([0xA0, *range(0x2000, 0x200B), 0x202F, 0x3000], " "),
    **dict.fromkeys([0xAD, 0x200B, 0x200E, 0x200F, 0x2060, 0xFEFF]),
}


def tidy(text: str) -> str:
    """The text with plain spaces for no-break ones and no invisible marks, except in quotes."""
    pieces = re.split(f"({_QUOTED})", text)
    pieces[::2] = [piece.translate(_PASTED) for piece in pieces[::2]]
    return "".join(pieces)


def hidden_fault(path: str) -> str:
    """Why a path may not be what its writer meant; empty if nothing shows."""
    if re.search(r"[\n\t\r\x08\x0c]", path) or ("\\" in path and (os.sep == "/" or '"' in path)):
        return r"a backslash in quotes begins an escape (\n is a new line), so write paths with /"
    if path.startswith(("“", "„", "‘", "'")):
        return 'write it between straight double quotes (")'
    return invisible(path)


def parse_config(path: Path, place: str) -> dict[str, Any]:
    """The sections of a pipeline's config, of which [nlp] and [components] are sure to be there."""
    # The config's own language tells which code pages it may have been saved in.
    lang = re.search(rb'^lang[\s\xa0]*=[\s\xa0]*"?([A-Za-z]+)', read_bytes(path), re.MULTILINE)
    text = tidy(read_text(path, lang=lang[1].decode() if lang else None))
    text = _TRAILING_COMMENT.sub(r"\1", text)
    try:
        # This pass gives true line numbers, and shows whether the empty heading was left out.
        sections = configparser.ConfigParser(interpolation=None)
        sections.read_string(text)
        if "components" not in sections:
            text = f"[components]\n{text}"
        config = dict(Config().from_str(text))
    except configparser.MissingSectionHeaderError as error:
        raise ConfigError(
            f"{place}:{error.lineno}: not a valid config, which begins with a section such as "
            "[nlp]; if this is the input, name a pipeline before it"
        ) from error
    except (configparser.Error, ValueError, TypeError, KeyError) as error:
        cause = " ".join(str(error).replace("'<string>'", "the file").split())
        raise ConfigError(f"{place}: not a valid config: {cause[:500]}") from error
    for section in config.keys() - _SECTIONS:
        raise ConfigError(f"{place}: unknown section [{section}]; {choices(section, _SECTIONS)}")
    if "nlp" not in config:
        raise ConfigError(f"{place}: the section [nlp] is missing")
    for name, settings in config["components"].items():
        if not isinstance(settings, dict):
            raise ConfigError(f"{place}: components.{name} belongs in a section [components.NAME]")
    return config
