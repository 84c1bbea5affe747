"""Writes docs/api.md from the docstrings of the names in docs/api.toml.

With `--check` it writes nothing, and fails if the page is out of date. Either way it fails if a
public module lacks `__all__`, or a public name its docstring.
"""

import json
import re
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path

import griffe

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs" / "api.md"
INTRODUCTION = """\
<!-- Written by docs/make_api.py. Edit the docstrings or docs/api.toml, and run it again. -->
# Python reference

The names that users and plugin authors need. Other public names stay importable, but are
[not for new code](#not-for-new-code). A module or name with a leading underscore may change at any
time."""
THE_REST = """\
## Not for new code

Programs that use these keep working. They serve nlpkit's own packages or have a successor above,
so they are not described here."""
# The methods that spaCy expects of a component need no docstring of their own.
SPACYS_METHODS = ("__call__", "pipe", "to_disk", "from_disk", "to_bytes", "from_bytes")
DOCSTRING_SECTION = re.compile(r"^(\w+):\n((?:    .*\n?)+)", re.MULTILINE)


class Reference:
    def __init__(self) -> None:
        project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
        folders = project["tool"]["hatch"]["build"]["targets"]["wheel"]["packages"]
        loader = griffe.GriffeLoader(
            search_paths=[(ROOT / folder).parent for folder in folders], allow_inspection=False
        )
        self.packages = [loader.load(Path(f).name, try_relative_path=False) for f in folders]
        self.source = loader.modules_collection
        chosen = tomllib.loads(PAGE.with_suffix(".toml").read_text("utf-8"))
        self.sections: dict[str, dict[str, list[str]]] = chosen["sections"]
        self.retired: list[str] = chosen["retired"]
        released = json.loads((ROOT / "tests/released/surface.json").read_text("utf-8"))["python"]
        self.released = [path.split(":") for path in released if ":" in path]
        self.listed = [
            f"{module}.{name}"
            for modules in self.sections.values()
            for module, names in modules.items()
            for name in names
        ]

    def modules(self) -> Iterator[griffe.Object]:
        """Those with no leading underscore, at any level of their name."""
        pending = [resolved(package) for package in reversed(self.packages)]
        while pending:
            yield (module := pending.pop())
            inner = [each for each in module.members.values() if not each.is_alias]
            public = [resolved(each) for each in inner if each.is_module and each.name[0] != "_"]
            pending += sorted(public, key=lambda each: each.name, reverse=True)

    def members(self, path: str) -> list[griffe.Object]:
        """A class's own methods and properties, and those of its bases that have no entry."""
        cls = resolved(self.source[path])
        if not isinstance(cls, griffe.Class):
            return []
        described = {resolved(self.source[each]).path for each in self.listed} - {cls.path}
        found = [resolved(each) for each in cls.all_members.values()]
        return [
            member
            for member in sorted(found, key=lambda each: each.lineno or 0)
            if (member.is_function or "property" in member.labels)
            and (member.name[0] != "_" or member.name == "__call__")
            and member.path.rpartition(".")[0] not in described
            and f"{path}.{member.name}" not in self.retired
        ]

    def faults(self) -> list[str]:
        exported, faults = set(), []
        for module in self.modules():
            if module.exports is None:
                faults.append(f"{place(module)}: the module has no __all__")
            exported |= {f"{module.path}.{name}" for name in module.exports or ()}
            named = [resolved(m) for m in module.members.values() if m.name in exports(module)]
            faults += undocumented([each for each in named if not each.is_attribute])
        for path in self.listed:
            if path not in exported:
                faults.append(f"docs/api.toml: {path} is in no __all__")
            else:
                faults += undocumented([resolved(self.source[path]), *self.members(path)])
        return sorted(set(faults))

    def page(self) -> str:
        blocks = [INTRODUCTION]
        blocks.append("\n".join(f"- [{title}](#{anchor(title)})" for title in self.sections))
        for title, modules in self.sections.items():
            blocks.append(f"## {title}")
            for path in (f"{module}.{name}" for module in modules for name in modules[module]):
                blocks += self.entry(path)
        rows = ["| In | Names |", "|---|---|"]
        for module in self.modules():
            released = [name for home, name in self.released if home == module.path]
            names = sorted({*exports(module), *released})
            rest = [name for name in names if f"{module.path}.{name}" not in self.listed]
            if rest:
                rows.append(f"| `{module.path}` | {', '.join(f'`{name}`' for name in rest)} |")
        rows += ["| `{}` | `{}` |".format(*path.rsplit(".", 1)) for path in self.retired]
        return "\n\n".join([*blocks, THE_REST, "\n".join(rows)]) + "\n"

    def entry(self, path: str) -> Iterator[str]:
        definition = resolved(self.source[path])
        yield f"### `{path}`"
        call = signature(definition, [each.removeprefix(f"{path}.") for each in self.retired])
        if not definition.is_attribute and not call.endswith("()"):
            yield f"`{call}`"
        if isinstance(definition, griffe.Class) and definition.bases:
            yield f"Based on {', '.join(f'`{base}`' for base in definition.bases)}."
        yield prose(definition)
        items = [
            f"- `{signature(member, [])}`: {' '.join(prose(member).split())}"
            for member in self.members(path)
        ]
        if items:
            yield "Members:\n\n" + "\n".join(items)


def resolved(member: griffe.Object | griffe.Alias) -> griffe.Object:
    return member.final_target if isinstance(member, griffe.Alias) else member


def exports(module: griffe.Object) -> list[str]:
    return sorted(map(str, module.exports or ()))


def place(definition: griffe.Object) -> str:
    return Path(str(definition.filepath)).relative_to(ROOT).as_posix()


def docstring(definition: griffe.Object) -> str:
    """A method that overrides another may leave its docstring to that one."""
    owner = definition.parent
    bases = owner.mro() if isinstance(owner, griffe.Class) else []
    overridden = [
        base.members[definition.name] for base in bases if definition.name in base.members
    ]
    spacys = definition.module.path == "nlpkit.component" and definition.name in SPACYS_METHODS
    found = (each.docstring.value for each in [definition, *overridden] if each.docstring)
    return next(found, "As in spaCy." if spacys else "")


def undocumented(definitions: list[griffe.Object]) -> list[str]:
    return [
        f"{place(each)}: {each.path.removeprefix(each.module.path + '.')} has no docstring"
        for each in definitions
        if not docstring(each)
    ]


def prose(definition: griffe.Object) -> str:
    """The docstring as Markdown, in which a section such as `Attributes:` is a list."""

    def as_list(section: re.Match[str]) -> str:
        items = re.sub(r"^    (\*{0,2}\w+): ", r"- `\1`: ", section[2], flags=re.MULTILINE)
        return f"{section[1]}:\n\n" + re.sub(r"^ +", "  ", items, flags=re.MULTILINE)

    return DOCSTRING_SECTION.sub(as_list, docstring(definition))


def signature(definition: griffe.Object, hidden: list[str]) -> str:
    if not isinstance(definition, griffe.Class | griffe.Function):
        return f"{definition.name}: {getattr(definition, 'annotation', None)}"
    parameters = list(definition.parameters)
    if isinstance(definition, griffe.Class) and not parameters:
        # Such as a NamedTuple, whose constructor is made from its fields.
        fields = [each for each in definition.attributes.values() if each.annotation]
        parameters = [
            griffe.Parameter(f.name, annotation=f.annotation, default=f.value) for f in fields
        ]
    shown: list[str] = []
    for parameter in parameters:
        if parameter.name in ("self", "cls", *hidden) or parameter.name[0] == "_":
            continue
        stars = {"var_positional": "*", "var_keyword": "**"}.get(kind(parameter), "")
        if kind(parameter) == "keyword_only" and not any(each[0] == "*" for each in shown):
            shown.append("*")
        annotation = f": {parameter.annotation}" if parameter.annotation else ""
        default = f" = {parameter.default}" if parameter.default and not stars else ""
        shown.append(stars + parameter.name + annotation + default)
    returns = getattr(definition, "returns", None)
    on_class = definition.labels & {"classmethod", "staticmethod"}
    name = ".".join(definition.path.split(".")[-2:]) if on_class else definition.name
    return f"{name}({', '.join(shown)})" + (f" -> {returns}" if returns else "")


def kind(parameter: griffe.Parameter) -> str:
    return parameter.kind.name if parameter.kind else ""


def anchor(title: str) -> str:
    return re.sub(r"[^\w -]", "", title).lower().replace(" ", "-")


def main() -> None:
    reference = Reference()
    faults, page = reference.faults(), reference.page()
    if sys.argv[1:] != ["--check"]:
        PAGE.write_text(page, "utf-8", newline="\n")
    elif PAGE.read_text("utf-8") != page:
        faults.append("docs/api.md is out of date: run python docs/make_api.py")
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
