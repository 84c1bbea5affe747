"""The packages that a pipeline needs, kept in its meta, where `spacy package` looks for them.

spaCy would find them itself, but it sees only our stand-ins for the factories, and only the
distributions that setuptools has built.
"""

import re
from importlib.metadata import PackageNotFoundError, version

from spacy.language import Language
from spacy.util import get_minor_version_range

from nlpkit._host import host


def record_requirements(nlp: Language, factory: str) -> None:
    """Add nlpkit and the plugin behind `factory`, unless the meta names them already."""
    listed = nlp.meta.get("requirements", [])
    if not isinstance(listed, list):
        return
    named = {re.split(r"[^\w.-]", str(requirement))[0] for requirement in listed}
    plugin = host().components.package(factory).partition(" ")[0]
    for package in dict.fromkeys(["nlpkit", plugin]):
        if package not in named and (requirement := _requirement(package)):
            nlp.meta["requirements"] = listed = [*listed, requirement]


def _requirement(package: str) -> str | None:
    # The upper bound matters: the other project named nlpkit has the versions 0.2 to 0.35 on PyPI.
    # Where ours is not installed, pip must fail rather than fetch that.
    try:
        return f"{package}{get_minor_version_range(version(package))}"
    except PackageNotFoundError:
        return None
