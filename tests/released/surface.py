"""What a program can rely on: Python names, commands, flags, settings and registered names.

`python surface.py`, run with a release's own environment, writes that release's surface.json.
griffe finds the names, instance attributes among them. Signatures come from the live objects, so
it does not matter where a name is defined or what builds a constructor.
"""

import inspect
import json
import re
from functools import cache
from importlib import import_module
from importlib.metadata import entry_points
from importlib.util import find_spec
from pathlib import Path

import griffe
import typer

from nlpkit import _host, hooks
from nlpkit._pipeline.config import make_plan

SNAPSHOT = Path(__file__).with_name("surface.json")
PROTOCOLS = ("__call__", "__contains__", "__enter__", "__getitem__", "__iter__", "__len__")
# Stands for a default that has no stable spelling.
OPAQUE = "..."


def packages():
    plugins = [point for point in entry_points(group="nlpkit") if point.dist.name == "nlpkit"]
    return ["nlpkit", *sorted({point.module.partition(".")[0] for point in plugins})]


@cache
def sources(*names):
    """griffe's reading of the packages' source."""
    folders = [Path(find_spec(name).origin).parent.parent for name in names]
    loader = griffe.GriffeLoader(search_paths=folders, allow_inspection=False)
    for name in names:
        loader.load(name, try_relative_path=False)
    return loader.modules_collection


def public_modules(module):
    yield module
    for name, member in sorted(module.members.items()):
        if not member.is_alias and member.is_module and not name.startswith("_"):
            yield from public_modules(member)


def public_names(module):
    if module.exports is not None:
        return sorted(map(str, module.exports))
    defined = [m for m in module.members.values() if not m.is_alias and not m.is_module]
    return sorted(member.name for member in defined if not member.name.startswith("_"))


def spelling(value):
    plain = value is None or isinstance(value, str | int | float | tuple | list)
    return repr(value) if plain and " at 0x" not in repr(value) else OPAQUE


def parameters(function, skip=0):
    """Such as `["text", "*", "lang='hr'", "**rest"]`."""
    try:
        found = list(inspect.signature(function).parameters.values())[skip:]
    except ValueError:  # A constructor that is inherited from a built-in type.
        return ["*args"]
    listed = []
    for parameter in found:
        if parameter.kind is parameter.KEYWORD_ONLY and not any(p[0] == "*" for p in listed):
            listed.append("*")
        stars = {parameter.VAR_POSITIONAL: "*", parameter.VAR_KEYWORD: "**"}.get(parameter.kind, "")
        default = "" if parameter.default is parameter.empty else f"={spelling(parameter.default)}"
        listed.append(stars + parameter.name + default)
    return listed


def describe_class(cls, source):
    ours = [base for base in cls.__mro__ if base.__module__.partition(".")[0] in source.members]
    names = {name for base in ours for name in vars(base)}
    for base in ours:
        path = f"{base.__module__}.{base.__qualname__}"
        names |= set(source[path].members) if "<locals>" not in path else set()
    members = {}
    for name in sorted(name for name in names if not name.startswith("_") or name in PROTOCOLS):
        value = getattr(cls, name, None)
        unbound = inspect.isfunction(inspect.getattr_static(cls, name, None))
        method = inspect.isroutine(value) and callable(value)
        members[name] = parameters(value, int(unbound)) if method else None
    return {
        "call": parameters(cls),
        "members": members,
        "abstract": sorted(getattr(cls, "__abstractmethods__", ())),
        "tuple": issubclass(cls, tuple),
        "caught as": [base.__name__ for base in cls.__mro__[1:] if issubclass(base, Exception)],
    }


def describe_name(path, source):
    """Raises AttributeError or ImportError if `module:name` is gone."""
    module, _, name = path.partition(":")
    value = getattr(import_module(module), name) if name else import_module(module)
    if inspect.isclass(value):
        return {key: part for key, part in describe_class(value, source).items() if part}
    routine = inspect.isroutine(value) or hasattr(value, "__wrapped__")
    return {"call": parameters(value)} if routine else {}


def describe_python(*names):
    source, described = sources(*names), {}
    for module in (module for name in names for module in public_modules(source[name])):
        for path in (module.path, *(f"{module.path}:{name}" for name in public_names(module))):
            described[path] = describe_name(path, source)
    return described


def describe_command(name, command):
    """Arguments are positional parameters, and each spelling of a flag is a keyword."""
    arguments, flags = [], []
    for parameter in command.params:
        default = "" if parameter.required else f"={spelling(parameter.default)}"
        if parameter.param_type_name == "argument":
            arguments.append(f"{len(arguments) + 1}{default}")
            continue
        value = "" if parameter.is_flag else " VALUE"
        flags += [flag + value + default for flag in (*parameter.opts, *parameter.secondary_opts)]
    yield name, {"call": [*arguments, "*", *flags]}
    for subname, subcommand in getattr(command, "commands", {}).items():
        yield from describe_command(f"{name} {subname}", subcommand)


def describe_registered():
    host, described = _host.host(), {}
    for spec in host.commands:
        app = _host.resolve(spec.function)
        if not isinstance(app, typer.Typer):
            function, app = app, typer.Typer(add_completion=False)
            app.command()(function)
        described |= describe_command(f"command {spec.name}", typer.main.get_command(app))
    for spec in host.components:
        described[f"component {spec.name}"] = {"call": settings(spec.factory, 2)}
    for kind in ("suite", "learner"):
        for spec in getattr(host, f"{kind}s"):
            described[f"{kind} {spec.name}"] = {"call": settings(spec.function, 1)}
    for spec in host.formats:
        roles = [role for role in ("reader", "writer") if getattr(spec, role)]
        described[f"format {spec.name}"] = {"members": dict.fromkeys([*roles, *spec.extensions])}
    for spec in host.pipelines:
        components = make_plan(spec.name).components
        keys = [f"{name}.{key}" for name, section in components.items() for key in section]
        described[f"pipeline {spec.name}"] = {"members": dict.fromkeys(keys)}
    for kind in ("language", "measure", "subword"):
        described |= {f"{kind} {spec.name}": {} for spec in getattr(host, f"{kind}s")}
    return described | {f"hook {name}": {} for name in dir(hooks) if name.startswith("register_")}


def settings(function, skip):
    listed = parameters(_host.resolve(function), skip)
    return ["*", *(parameter for parameter in listed if parameter != "*")]


def parse_call(listed):
    """The positional names, each name's default or None, and the stars of `*args` and `**rest`."""
    positional, defaults, stars, by_position = [], {}, set(), True
    for parameter in listed:
        star, name, default = re.fullmatch(r"(\**)([^=]*)(?:=(.*))?", parameter, re.S).groups()
        by_position = by_position and not star
        if star and name:
            stars.add(star)
        elif name:
            defaults[name] = default
            positional += [name] * by_position
    return positional, defaults, stars


def call_breaks(released, current):
    old_order, old, old_stars = parse_call(released)
    new_order, new, new_stars = parse_call(current)
    for stars in old_stars - new_stars:
        yield f"{stars}arguments are no longer taken"
    for index, name in enumerate(old_order):
        if name in new and new_order[index : index + 1] != [name]:
            yield f"{name} is no longer in position {index + 1}"
    for name, default in old.items():
        if name not in new:
            if not new_stars >= ({"*", "**"} if name in old_order else {"**"}):
                yield f"{name} is gone"
        elif default is not None and new[name] is None:
            yield f"{name} is now required"
        elif default not in (None, OPAQUE, new[name]) and new[name] != OPAQUE:
            yield f"the default of {name} was {default} and is {new[name]}"
    for name, default in new.items():
        if default is None and name not in old:
            yield f"{name} is new and required"


def entry_breaks(released, current):
    if "call" in released and "call" not in current and released["call"]:
        yield "no longer takes its arguments"
    else:
        yield from call_breaks(released.get("call", []), current.get("call", []))
    members = current.get("members", {})
    for name, call in released.get("members", {}).items():
        if name not in members:
            yield f"{name} is gone"
        elif (call is None) != (members[name] is None):
            yield f"{name} has changed between a method and an attribute"
        elif call is not None:
            yield from (f"{name}: {fault}" for fault in call_breaks(call, members[name]))
    for name in set(current.get("abstract", ())) - set(released.get("abstract", ())):
        yield f"subclasses must now implement {name}"
    for name in set(released.get("caught as", ())) - set(current.get("caught as", ())):
        yield f"is no longer a {name}"
    if released.get("tuple") and not current.get("tuple"):
        yield "is no longer a tuple"


def breaks(released, current):
    """A line for each way in which a program written against `released` may fail now."""
    found = [f"{name} is gone" for name in released if name not in current]
    for name in (name for name in released if name in current):
        found += [f"{name}: {fault}" for fault in entry_breaks(released[name], current[name])]
    return found


def python_breaks(released, *names):
    """Names are looked up where they were, whether or not they are still listed there."""
    source, current, testable = sources(*names), {}, dict(released)
    for path in released:
        try:
            current[path] = describe_name(path, source)
        except ModuleNotFoundError as error:
            if error.name.partition(".")[0] not in names:  # An extra is not installed.
                del testable[path]
        except AttributeError:
            pass
    return breaks(testable, current)


if __name__ == "__main__":
    parts = {"python": describe_python(*packages()), "registered": describe_registered()}
    blocks = [
        ",\n".join(f"{json.dumps(name)}: {json.dumps(entry)}" for name, entry in part.items())
        for part in parts.values()
    ]
    body = ",\n".join(f'"{name}": {{\n{b}\n}}' for name, b in zip(parts, blocks, strict=True))
    SNAPSHOT.write_text(f"{{\n{body}\n}}\n", "utf-8")
