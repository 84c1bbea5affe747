"""Options that commands share, so that a flag is spelt and explained alike in all of them.

Each is the annotation of a typer parameter, whose name gives the flag unless one is shown here:

    def count(path: str, output: options.Output = "-", encoding: options.Encoding = None): ...
"""

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Any

from typer import Option

from nlpkit._pipeline.config import TRUST, parse_settings

__all__ = [
    "Config",
    "Encoding",
    "InputFormat",
    "Keep",
    "Lang",
    "Output",
    "OutputFolder",
    "OutputFormat",
    "Resume",
    "Settings",
    "SkipInvalid",
    "Threads",
    "Trust",
    "overrides",
]

Output = Annotated[
    str, Option("--output", "-o", metavar="FILE", help="Where to write; - is stdout.")
]
"""`--output FILE`, with the default `-`."""

OutputFolder = Annotated[
    Path, Option("--output", "-o", metavar="DIR", help="A new or empty folder, or an earlier save.")
]
"""`--output DIR`. Give it to `nlpkit.files.check_folder` before any work."""

InputFormat = Annotated[
    str | None,
    Option(metavar="NAME", help="text, lines, conllu, jsonl, docbin or a plugin's; by extension."),
]
"""The name of a format that has a reader."""

OutputFormat = Annotated[
    str | None,
    Option(metavar="NAME", help="conllu, jsonl, docbin, text, lines, html or a plugin's."),
]
"""The name of a format that has a writer."""

Encoding = Annotated[
    str | None, Option(metavar="NAME", help="The input's encoding, where it cannot be told.")
]
"""The `encoding` of the functions that read files."""

Lang = Annotated[
    str | None, Option(metavar="CODE", help="The input's language, which tells its code pages.")
]
"""The `lang` of the functions that read files."""

Keep = Annotated[
    str | None,
    Option(metavar="tags|trees", help="Keep the input's lemmas, tags and features; or trees too."),
]
"""The `keep` of `nlpkit.load`."""

Settings = Annotated[
    list[str] | None, Option("--set", metavar="KEY=VALUE", help="Change a setting; repeatable.")
]
"""`--set`, for `overrides` or `nlpkit.settings.read_settings`."""

Config = Annotated[
    Path | None, Option(metavar="FILE", help="The settings of --set, as KEY = VALUE in sections.")
]
"""The file that `nlpkit.settings.read_settings` reads."""

SkipInvalid = Annotated[
    bool, Option("--skip-invalid", help="Report and count bad documents, and go on.")
]
"""`--skip-invalid`."""

Resume = Annotated[bool, Option("--resume", help="Go on with an unfinished run.")]
"""`--resume`."""

Threads = Annotated[int, Option(min=1, metavar="N", help="Cores to train on.")]
"""A number of cores, with `nlpkit.settings.default_threads()` as its default."""

Trust = Annotated[
    bool, Option("--trust", help="Let a saved folder of your own run programs and read elsewhere.")
]
"""`--trust`, for `overrides` or the `trust` of `nlpkit.load`."""


def overrides(settings: Iterable[str] | None, trust: bool = False) -> dict[str, Any]:
    """`--set` and `--trust` as the `overrides` of `nlpkit.load` and `nlpkit.batch.run`."""
    return parse_settings(settings or ()) | ({TRUST: True} if trust else {})
