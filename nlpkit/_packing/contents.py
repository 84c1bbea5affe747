"""What of a folder goes into a package: a fresh save that names no place on this machine.

An installed pipeline is trusted, where a folder is not. So the folder is opened as a stranger's,
and whatever that keeps it from reading is taken out of its config.
"""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from confection import Config
from spacy.language import Language

from nlpkit._errors import ConfigError, ModelError
from nlpkit._host import host
from nlpkit._pipeline import trust
from nlpkit._pipeline.config import make_plan
from nlpkit._pipeline.loading import load_plan
from nlpkit.storage import MANIFEST

_ROOT = r"(?:~?/|\b[A-Za-z]:[\\/]|\\\\)"
# The folders of an absolute path, which may hold spaces where the path is quoted.
_FOLDERS = re.compile(
    rf"""(?<=['"`]){_ROOT}(?:[^/\\'"`\n]+[/\\])+(?=[^/\\'"`\n]*['"`])"""
    rf"""|(?<![^\s=(\['"`]){_ROOT}(?:[^/\\\s'"`]+[/\\])+(?=[^/\\\s])"""
)
_PLACE = re.compile(rf"(?:{_ROOT}[^/\\]+|\.\.)[/\\].")


def without_folders(text: str) -> str:
    """`text` with each absolute path cut to its last part."""
    return _FOLDERS.sub("", text)


def open_as_data(folder: Path, documents: list[str]) -> Language:
    """The pipeline, if it is safe and the files named like `documents` lie in the folder."""
    try:
        nlp = _open(folder)
        trust.check_links(folder.resolve(), documents)
    except (ModelError, trust.Unsafe) as error:
        cause, unsafe, _ = str(error).partition(", and a saved pipeline may hold only data")
        if not unsafe and isinstance(error, ModelError):
            raise
        raise ModelError(
            f"cannot pack {cause if unsafe else f'{folder}: {cause}'}, and whoever installs the "
            "wheel would trust that; for code of your own, write a plugin (nlpkit new-plugin)"
        ) from None
    return nlp


def save_portably(nlp: Language, target: Path, place: str) -> None:
    """Save `nlp` so that it needs no file outside `target`, and check that it opens there."""
    nlp.meta = json.loads(json.dumps(nlp.meta), object_hook=_texts_without_folders)
    nlp.to_disk(target)
    config = dict(nlp.config.interpolate())
    for name, settings in config["components"].items():
        factory = settings["factory"]
        paths = host().components[factory].paths if factory in host().components else ()
        for key in filter(settings.get, paths):
            if not (target / name).exists():
                raise _needs_file(place, name, settings[key])
            settings[key] = [] if isinstance(settings[key], list | tuple) else None
        stored = [json.loads(file.read_bytes()) for file in (target / name).rglob(MANIFEST)]
        for path in _places([settings, *stored]):
            raise _needs_file(place, name, path)
    Config(_without_places(config)).to_disk(target / "config.cfg")
    _open(target)


def _open(folder: Path) -> Language:
    """Some pipelines open only for annotated input."""
    try:
        return load_plan(make_plan(folder))
    except ConfigError:
        plan = make_plan(folder)
        nlp = load_plan(plan, keep="trees")
    for name in {*nlp.disabled} - {*plan.config["nlp"].get("disabled", ())}:
        nlp.enable_pipe(name)
    return nlp


def _needs_file(place: str, component: str, path: object) -> ModelError:
    return ModelError(
        f"cannot pack {place}: the component '{component}' names {path}, which would not be in "
        "the wheel"
    )


def _texts_without_folders(values: dict[str, Any]) -> dict[str, Any]:
    return {k: without_folders(v) if isinstance(v, str) else v for k, v in values.items()}


def _places(value: Any) -> Iterator[str]:
    """The paths among these settings that lead out of any folder."""
    if isinstance(value, dict | list | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _places(item)
    elif isinstance(value, str) and _PLACE.match(value):
        yield value


def _without_places(section: dict[str, Any]) -> dict[str, Any]:
    """spaCy also keeps the paths of the training data."""
    return {
        key: _without_places(value)
        if isinstance(value, dict)
        else (None if any(_places(value)) else value)
        for key, value in section.items()
    }
