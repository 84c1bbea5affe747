"""`nlpkit pipelines` and `nlpkit components`."""

import inspect
import json
from collections.abc import Sequence
from typing import Annotated, Any

from typer import Argument

from nlpkit._host import Catalogue, host, resolve
from nlpkit.startup import import_spacy


def print_table(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())


def pipelines(
    name: Annotated[str | None, Argument(help="Show this pipeline's full config.")] = None,
) -> None:
    """List the installed pipelines, or show the config of one."""
    if name is None:
        _list(host().pipelines)
        return

    from confection import Config

    from nlpkit._pipeline.config import make_plan

    plan = make_plan(name)
    print(Config({"nlp": plan.config["nlp"], "components": plan.components}).to_str())


def components(
    name: Annotated[str | None, Argument(help="Describe this component and its settings.")] = None,
) -> None:
    """List the installed components, or describe one."""
    if name is None:
        _list(host().components)
        return
    spec = host().components[name]
    import_spacy()
    rows = [
        ("package", host().components.package(name)),
        ("requires", ", ".join(spec.requires) or "nothing"),
        ("assigns", ", ".join(spec.assigns) or "nothing"),
    ]
    for parameter in list(inspect.signature(resolve(spec.factory)).parameters.values())[2:]:
        needed = parameter.default is parameter.empty
        value = "(required)" if needed else f"= {json.dumps(parameter.default, default=repr)}"
        rows.append(
            ("setting", f"{parameter.name} {value}" + " (a path)" * (parameter.name in spec.paths))
        )
    print(f"{name}: {spec.summary}\n")
    print_table(rows)


def _list(catalogue: Catalogue[Any]) -> None:
    print_table([(spec.name, spec.summary) for spec in catalogue])
    for spec in catalogue:
        catalogue[spec.name]  # Raises if two packages claim the name.
