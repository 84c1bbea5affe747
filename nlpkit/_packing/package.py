"""The package around a pipeline: its name, plugin, requirements, card and licence."""

import re
import sys
import tempfile
from collections.abc import Sequence
from importlib.metadata import entry_points
from importlib.util import find_spec
from keyword import iskeyword
from pathlib import Path

from packaging.requirements import InvalidRequirement, Requirement
from packaging.utils import canonicalize_name
from packaging.version import InvalidVersion, Version
from spacy.language import Language
from spacy.util import is_package

from nlpkit._errors import ConfigError
from nlpkit._host import host
from nlpkit._packing.contents import open_as_data, save_portably, without_folders
from nlpkit._packing.wheel import metadata, write_wheel
from nlpkit._pipeline.requirements import record_requirements
from nlpkit.cards import DATA_TERMS, Card
from nlpkit.files import read_text
from nlpkit.progress import note

_CARD = "README.md"
_LICENCES = ["LICENSE", "LICENCE", "COPYING"]
_TERMS = re.compile(r"^## Licen[cs]e\s*\n(.*?)(?=^## |\Z)", re.MULTILINE | re.DOTALL)
_PLUGIN = "_packed"
_INIT_CODE = '''"""An nlpkit pipeline. README.md is its card."""

from pathlib import Path

FOLDER = Path(__file__).parent / "pipeline"


def load(**overrides):
    """What `spacy.load` calls."""
    from spacy.util import load_model_from_path

    return load_model_from_path(FOLDER, **overrides)
'''
_PLUGIN_CODE = """from nlpkit.hooks import PipelineSpec, hookimpl

from . import FOLDER


@hookimpl
def register_pipelines():
    return [PipelineSpec(name={name!r}, config=FOLDER, summary={summary!r})]
"""


def pack_folder(
    folder: Path,
    output: Path,
    *,
    name: str,
    version: str,
    licence: str | None,
    licence_file: Path | None,
    requires: Sequence[str],
) -> Path:
    """Write the wheel into the folder `output`, and return its path."""
    module = _module_for(name)
    try:
        version, given = str(Version(version)), list(map(Requirement, requires))
    except (InvalidVersion, InvalidRequirement) as error:
        raise ConfigError(f"--version or --requires: {error}") from None
    nlp = open_as_data(folder, [_CARD, *_LICENCES])
    summary = f"A pipeline for {nlp.lang}: {', '.join(nlp.pipe_names)}."
    card, terms = _card_and_terms(folder, Card(title=name, summary=summary), licence)
    licence_file = licence_file or _licence_in(folder)
    if terms == DATA_TERMS and not licence_file:
        note("warning: the card names no licence; give --licence, within the terms of your data")
    licence = terms.partition("\n\n")[0]
    requirements = _requirements(nlp, given)
    nlp.meta.update(name=module, version=version, license=licence, requirements=requirements)
    fields = [
        *{"Name": name, "Version": version, "Summary": summary, "License": licence}.items(),
        ("License-File", "LICENSE"),
        ("Description-Content-Type", "text/markdown"),
        *(("Requires-Dist", requirement) for requirement in requirements),
    ]
    info = {
        "METADATA": metadata(fields, card),
        "licenses/LICENSE": read_text(licence_file) if licence_file else terms + "\n",
        "entry_points.txt": (
            f"[nlpkit]\n{module} = {module}.{_PLUGIN}\n\n[spacy_models]\n{module} = {module}\n"
        ),
    }
    with tempfile.TemporaryDirectory() as scratch:
        saved = Path(scratch, "pipeline")
        save_portably(nlp, saved, str(folder))
        files: dict[str, str | Path] = {
            f"{module}/__init__.py": _INIT_CODE,
            f"{module}/{_PLUGIN}.py": _PLUGIN_CODE.format(name=name, summary=summary),
            f"{module}/{_CARD}": card,
            # `spacy info` and `spacy validate` look here.
            f"{module}/meta.json": saved / "meta.json",
        }
        if name != module:
            # spacy.load imports the name as it is written, hyphens and all.
            files[f"{name}.py"] = f"from {module} import load\n"
        for file in filter(Path.is_file, sorted(saved.rglob("*"))):
            files[f"{module}/{file.relative_to(scratch).as_posix()}"] = file
        return write_wheel(output, f"{module}-{version}", files, info)


def _module_for(name: str) -> str:
    """The name to import, if installing it would replace nothing but an earlier wheel of ours."""
    module = name.replace("-", "_")
    if not re.fullmatch(r"[a-z][a-z0-9]*([_-][a-z0-9]+)*", name) or iskeyword(module):
        raise ConfigError(
            f"'{name}' cannot name a package; give a --name of a-z, digits and -, as in mk-news"
        )
    if any(point.module == f"{module}.{_PLUGIN}" for point in entry_points(group="nlpkit")):
        return module
    if name in host().pipelines:
        raise ConfigError(f"there is a pipeline named '{name}' already; give another --name")
    # A mere folder of that name, such as the one to pack, has no origin.
    importable = module in sys.modules or getattr(find_spec(module), "origin", None)
    if importable or module in sys.stdlib_module_names or is_package(name):
        raise ConfigError(f"there is a Python package named '{name}' already; give another --name")
    return module


def _card_and_terms(folder: Path, blank: Card, licence: str | None) -> tuple[str, str]:
    """The card with `licence` put before its own terms, and those terms."""
    if (folder / _CARD).is_file():
        card = without_folders(read_text(folder / _CARD))
    else:
        note(f"warning: {folder} has no {_CARD}, so the card says nothing of the training data")
        card = blank.to_markdown()
    if not _TERMS.search(card):
        card = f"{card.rstrip()}\n\n## Licence\n\n{DATA_TERMS}\n"
    before, own, after = _TERMS.split(card, maxsplit=1)
    paragraphs = filter(None, [licence, *own.strip().split("\n\n")])
    terms = "\n\n".join(dict.fromkeys(paragraphs)) or DATA_TERMS
    return f"{before}## Licence\n\n{terms}\n\n{after}".rstrip() + "\n", terms


def _licence_in(folder: Path) -> Path | None:
    files = filter(Path.is_file, sorted(folder.iterdir()))
    return next((file for file in files if file.name.partition(".")[0].upper() in _LICENCES), None)


def _requirements(nlp: Language, given: list[Requirement]) -> list[str]:
    """The user's, and the components' packages. pip would install whatever the folder lists."""
    listed = nlp.meta.get("requirements")
    nlp.meta["requirements"] = []
    factories = (nlp.get_pipe_meta(name).factory for name in nlp.component_names)
    # The core's own component brings nlpkit to a pipeline that has only spaCy's.
    for factory in filter(host().components.__contains__, ["nlpkit_rule_tokenizer", *factories]):
        record_requirements(nlp, factory)
    needed = {canonicalize_name(r.name): r for r in map(Requirement, nlp.meta["requirements"])}
    for requirement in given:
        name = canonicalize_name(requirement.name)
        if name in needed and not requirement.url:
            # Without its bounds, `nlpkit` would mean the other project of that name on PyPI.
            requirement.specifier &= needed[name].specifier
        needed[name] = requirement
    for line in map(str, listed) if isinstance(listed, list) else ():
        if canonicalize_name(re.split(r"[^\w.-]", line)[0]) not in needed or "@" in line:
            note(f"left out the folder's requirement {line!r}; --requires adds it")
    return list(map(str, needed.values()))
