"""`nlpkit new-plugin`."""

import keyword
import re
from importlib.util import find_spec
from pathlib import Path
from string import Template
from typing import Annotated

from typer import Argument, Option

from nlpkit._errors import ConfigError, InputError
from nlpkit._host import host
from nlpkit.files import atomic_folder, atomic_write, read_text
from nlpkit.progress import note

_TEMPLATE = Path(__file__).with_name("template")


def new_plugin(
    name: Annotated[str, Argument(help="The package's name, such as nlpkit-welsh.")],
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FOLDER", help="./NAME when absent.")
    ] = None,
) -> None:
    """Write an installable plugin package with a component, a pipeline and tests."""
    module = name.lower().replace("-", "_")
    if not re.fullmatch(r"[a-z][a-z0-9]*(_[a-z0-9]+)*", module) or keyword.iskeyword(module):
        raise ConfigError(f"'{name}' cannot name a package: use letters, digits and hyphens")
    folder = output or Path(name)
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError(f"{folder}: exists and is not empty")
    found = find_spec(module)
    if name in host().pipelines or (found is not None and found.origin is not None):
        raise ConfigError(f"'{name}' is the name of an installed module or pipeline; take another")
    with atomic_folder(folder) as target:
        for template in _TEMPLATE.rglob("*.in"):
            relative = template.relative_to(_TEMPLATE).with_suffix("")
            with atomic_write(target / str(relative).replace("MODULE", module)) as file:
                file.write(Template(read_text(template)).substitute(package=name, module=module))
    note(f"wrote {folder}; its README.md says how to install and test it")
