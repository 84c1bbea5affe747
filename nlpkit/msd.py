"""MULTEXT-East morphosyntactic descriptions (MSDs) as attribute=value pairs."""

import json
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from nlpkit import registry
from nlpkit._errors import ConfigError, InputError
from nlpkit.files import read_text

__all__ = ["CATEGORY", "MsdTable", "msd_table"]

CATEGORY = "Category"
_UNUSED = "-"


class MsdTable:
    """What each position of a language's tags means.

    The file maps a tag's first letter to `category` and `positions`; a position has an
    `attribute` and its `values` by letter, or is null where the language does not use it.
    """

    def __init__(self, path: Path) -> None:
        try:
            categories = json.loads(read_text(path))["categories"]
            self._names: dict[str, str] = {c: entry["category"] for c, entry in categories.items()}
            self._positions: dict[str, list[tuple[str, dict[str, str]]]] = {
                code: [(p["attribute"], p["values"]) if p else ("", {}) for p in entry["positions"]]
                for code, entry in categories.items()
            }
        except (ValueError, KeyError, TypeError, AttributeError) as error:
            raise ConfigError(f"{path}: not an MSD table: {error!r}") from error

    def decode(self, msd: str) -> dict[str, str]:
        """`Vmn` gives `{"Category": "Verb", "Type": "main", "VForm": "infinitive"}`."""
        if msd[:1] not in self._names:
            raise InputError(f"MSD '{msd}': it must begin with one of {', '.join(self._names)}")
        pairs = {CATEGORY: self._names[msd[0]]}
        positions = self._positions[msd[0]]
        for index, letter in enumerate(msd[1:]):
            attribute, values = positions[index] if index < len(positions) else ("", {})
            if letter in values:
                pairs[attribute] = values[letter]
            elif letter != _UNUSED:
                choices = ", ".join([*values, _UNUSED])
                raise InputError(f"MSD '{msd}': position {index + 1} is '{letter}', not {choices}")
        return pairs

    def encode(self, pairs: Mapping[str, str]) -> str:
        """The tag for `pairs`. Attributes that this language does not mark are left out."""
        msd = _letter(self._names, CATEGORY, pairs.get(CATEGORY))
        for attribute, values in self._positions[msd]:
            msd += _letter(values, attribute, pairs[attribute]) if attribute in pairs else _UNUSED
        return msd.rstrip(_UNUSED)


def _letter(values: Mapping[str, str], attribute: str, wanted: str | None) -> str:
    for letter, value in values.items():
        if value == wanted:
            return letter
    raise InputError(f"no MSD has {attribute}={wanted}; choose from {', '.join(values.values())}")


@cache
def msd_table(lang: str) -> MsdTable | None:
    """The table that a plugin registers for `lang`, if any does."""
    path = registry.language(lang).msd_table
    return MsdTable(path) if path else None
