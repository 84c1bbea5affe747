"""`nlpkit pack`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from nlpkit._errors import InputError
from nlpkit.startup import cap_threads, import_spacy


def pack(
    folder: Annotated[Path, Argument(help="A trained or saved pipeline.")],
    output: Annotated[
        Path, Option("--output", "-o", metavar="DIR", help="Where the wheel goes.")
    ] = Path("dist"),
    name: Annotated[
        str | None, Option(help="The name to load it by; the folder's if absent.")
    ] = None,
    version: Annotated[str, Option(help="The package's version.")] = "0.1.0",
    licence: Annotated[
        str | None,
        Option("--licence", "--license", metavar="NAME", help="Such as CC-BY-SA-4.0."),
    ] = None,
    licence_file: Annotated[
        Path | None,
        Option("--licence-file", "--license-file", metavar="FILE", help="The licence's text."),
    ] = None,
    requires: Annotated[
        list[str] | None,
        Option(metavar="REQUIREMENT", help="Another package, or a URL for nlpkit; repeatable."),
    ] = None,
) -> None:
    """Make a wheel that registers a pipeline, with its card and licence, and print its path."""
    cap_threads()
    if not folder.is_dir():
        raise InputError(
            f"{folder}: no such folder; save a named pipeline or a config first, with nlpkit.save"
        )
    import_spacy(pipelines=[str(folder.resolve())])
    from nlpkit._packing.package import pack_folder

    wheel = pack_folder(
        folder,
        output,
        name=name or folder.resolve().name,
        version=version,
        licence=licence,
        licence_file=licence_file,
        requires=requires or (),
    )
    print(wheel)
