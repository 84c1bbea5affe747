"""Options that several commands share."""

from typing import Annotated

from typer import Option

Output = Annotated[
    str, Option("--output", "-o", metavar="FILE", help="Where to write; - is stdout.")
]
InputFormat = Annotated[
    str | None,
    Option(metavar="NAME", help="text, lines, conllu, jsonl, docbin or a plugin's; by extension."),
]
OutputFormat = Annotated[
    str | None,
    Option(metavar="NAME", help="conllu, jsonl, docbin, text, lines, html or a plugin's."),
]
Encoding = Annotated[
    str | None, Option(metavar="NAME", help="The input's encoding, where it cannot be told.")
]
Lang = Annotated[
    str | None, Option(metavar="CODE", help="The input's language, which tells its code pages.")
]
Keep = Annotated[
    str | None,
    Option(metavar="tags|trees", help="Keep the input's lemmas, tags and features; or trees too."),
]
Settings = Annotated[
    list[str] | None,
    Option("--set", metavar="KEY=VALUE", help="Change a setting, as in parser.model=my/parser."),
]
SkipInvalid = Annotated[
    bool, Option("--skip-invalid", help="Report and count bad documents, and go on.")
]
