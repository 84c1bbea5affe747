"""A pipeline's config, found, extended and overridden. Nothing here imports spaCy."""

import hashlib
import json
import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from confection import Config

from nlpkit._errors import ConfigError, InputError, ModelError, NlpkitError, PluginError
from nlpkit._host import choices, host
from nlpkit._pipeline import trust
from nlpkit._pipeline.syntax import hidden_fault, parse_config
from nlpkit.files import before_read, hash_file, read_text

# Of a saved pipeline as a whole. Each model inside has a version of its own.
FORMAT_VERSION = 1
# What a saved config gives as `lang` when spaCy has no class for the language.
ANY_LANGUAGE = "nlpkit"
# Trust travels among the overrides, and so reaches every worker.
TRUST = "nlp.trust"

_NLP_KEYS = {
    *("lang", "pipeline", "disabled", "batch_size", "tokenizer", "vectors", "confidence"),
    *("before_creation", "after_creation", "after_pipeline_creation"),
}


@dataclass
class Plan:
    """All that is needed to build a pipeline. Paths in `config` are absolute.

    `folder` is a saved pipeline, which holds the data of the components named in `saved`.
    `overrides` are those that were applied, in a form that holds in any working directory.
    `sources` are the configs that were read, and the files and folders that they name.
    `outside` are the paths beyond an untrusted `folder` that it names, by component. Its data were
    copied from there, and they must not be read again, but for those that the user has `named`.
    """

    place: str
    config: dict[str, Any]
    folder: Path | None = None
    saved: set[str] = field(default_factory=set)
    meta: dict[str, Any] = field(default_factory=dict)
    overrides: dict[str, Any] = field(default_factory=dict)
    sources: list[Path] = field(default_factory=list)
    outside: dict[str, list[Path]] = field(default_factory=dict)
    named: list[Path] = field(default_factory=list)

    @property
    def lang(self) -> str:
        return str(self.config["nlp"]["lang"])

    @property
    def components(self) -> dict[str, dict[str, Any]]:
        """The settings of the components in use, in order."""
        return {name: self.config["components"][name] for name in self.config["nlp"]["pipeline"]}

    def bars(self, path: str | Path) -> bool:
        """Whether only the saved folder asks for this path, which lies outside it."""
        if not self.outside or self.folder is None:
            return False
        real = _real(path)
        barred = (_real(each) for paths in self.outside.values() for each in paths)
        allowed = (self.folder, *self.named)
        return any(map(real.is_relative_to, barred)) and not any(map(real.is_relative_to, allowed))

    def check_read(self, path: str | Path) -> None:
        if self.bars(path):
            raise trust.Unsafe(f"it reads {path}, outside itself").refusal(self.place)

    @contextmanager
    def confined(self) -> Iterator[None]:
        """In the block, `nlpkit.files` and StoredModel refuse to read what the plan `bars`."""
        outer = before_read.get()

        def check(path: str | Path) -> None:
            outer(path)
            self.check_read(path)

        token = before_read.set(check)
        try:
            yield
        finally:
            before_read.reset(token)

    def digest(self) -> str:
        """Changes with the settings, the files that they name and the plugins' versions."""

        def hashes(path: str | Path) -> list[str]:
            return [] if self.bars(path) else _hash_files(Path(path))

        described: list[Any] = [self.config["nlp"], self.folder and hashes(self.folder)]
        for settings in self.components.values():
            factory = settings.get("factory", "")
            package = host().components.package(factory) if factory in host().components else None
            described.append([package, _map_paths(settings, hashes)])
        return hashlib.sha256(json.dumps(described, sort_keys=True).encode()).hexdigest()


def make_plan(source: str | Path, overrides: Mapping[str, Any] | None = None) -> Plan:
    """Read the pipeline `source`: a registered name, a .cfg file or a saved folder.

    A folder is checked as data, unless the override TRUST is true. If that is false, a .cfg file
    may run no code either.
    """
    trusted = (overrides or {}).get(TRUST)
    if not isinstance(trusted, bool | None):
        raise ConfigError(f"{TRUST} = {trusted!r}: should be true or false")
    try:
        plan = _read(source, Path.cwd(), (), trusted)
        if trusted is False and source not in [spec.name for spec in host().pipelines]:
            trust.check_code(plan.config)
    except trust.Unsafe as error:
        raise error.refusal(str(source)) from None
    for key, value in (overrides or {}).items():
        _override(plan, key, value)
    check_plan(plan)
    return plan


def outline(source: str | Path) -> Plan:
    """The plan of `source`, trusted or not, to look at and never to build."""
    return make_plan(source, {TRUST: True})


def parse_settings(items: Iterable[str]) -> dict[str, Any]:
    """`key=value` items as a dict. A value is JSON where it parses as such, and otherwise text."""
    settings = {}
    for item in items:
        key, equals, value = item.partition("=")
        if not equals or not key.strip():
            raise ConfigError(f"--set {item}: expected key=value")
        try:
            settings[key.strip()] = json.loads(
                value.lower() if value in ("True", "False") else value
            )
        except ValueError:
            settings[key.strip()] = value
    return settings


def _read(source: str | Path, folder: Path, seen: tuple[Path, ...], trusted: bool | None) -> Plan:
    if isinstance(source, str) and source in host().pipelines:
        # What is installed is code already.
        path, trusted = Path(host().pipelines[source].config), True
        if not path.exists():
            raise PluginError(
                f"the pipeline '{source}' of {host().pipelines.package(source)} is registered, but "
                f"its file {path} is missing; add it to the package's data and install that again"
            )
    else:
        path = folder / Path(source).expanduser()
    if path.resolve() in seen:
        raise ConfigError(f"{path}: the config extends itself")
    if _is_saved_config(path):
        # Its models lie beside it, and it is no more to be trusted than its folder.
        path = path.parent
    if path.is_dir():
        return _read_folder(path.resolve(), str(source), trusted)
    if not path.is_file():
        names = (spec.name for spec in host().pipelines)
        remedy = hidden_fault(str(source)) or choices(str(source), names)
        raise ConfigError(f"{str(source)!r} is no pipeline, .cfg file or trained folder; {remedy}")

    config = parse_config(path, str(source))
    parent = config["nlp"].pop("extends", None)
    if config["nlp"].pop("trust", None) is True and trusted is None:
        trusted = True
    plan = Plan(str(source), {"nlp": {}, "components": {}})
    if parent is not None:
        plan = _read(str(parent), path.parent, (*seen, path.resolve()), trusted)
        plan.place = str(source)
    plan.sources.append(path)
    own = config.pop("components")
    plan.config = dict(Config(plan.config).merge(config))
    for name, settings in own.items():
        _update_component(plan, name, settings, path.parent)
    listed = plan.config["nlp"].get("pipeline")
    for name in own.keys() - set(map(str, listed)) if isinstance(listed, list) else ():
        raise ConfigError(
            f"{source}: [components.{name}] is not in nlp.pipeline; add it there, "
            f"or {choices(name, map(str, listed))}"
        )
    return plan


def _is_saved_config(path: Path) -> bool:
    beside = (path.parent / "meta.json").is_file() and (path.parent / "vocab").is_dir()
    return path.name == "config.cfg" and beside


def _read_folder(folder: Path, place: str, trusted: bool | None) -> Plan:
    if not trusted:
        trust.check_links(folder)
    for name in ("config.cfg", "meta.json"):
        if not (folder / name).is_file():
            raise ModelError(f"{place}: not a saved pipeline, or a damaged one: {name} is missing")
    try:
        meta = json.loads(read_text(folder / "meta.json"))
        version = meta.get("nlpkit_format_version", FORMAT_VERSION)
        if version > FORMAT_VERSION:
            raise ModelError(
                f"{place}: the pipeline has format version {version} and this release reads up "
                f"to {FORMAT_VERSION}; upgrade nlpkit"
            )
        config = parse_config(folder / "config.cfg", "config.cfg")
        if config["nlp"]["lang"] == ANY_LANGUAGE:
            config["nlp"]["lang"] = meta["lang"]
    except (ConfigError, InputError, ValueError, TypeError, AttributeError, KeyError) as error:
        raise ModelError(f"{place}: the pipeline is damaged: {error}") from error
    parts = ("config.cfg", "meta.json", "tokenizer", "vocab", *config["components"])
    sources = [*(folder / part for part in parts), *named_paths(config["components"].values())]
    plan = Plan(place, config, folder, set(config["components"]), meta, sources=sources)
    if not trusted:
        trust.check_code(config)
        trust.check_files(folder, config)
        _note_outside_paths(plan, folder)
    return plan


def _note_outside_paths(plan: Plan, folder: Path) -> None:
    for name, settings in plan.config["components"].items():
        paths = named_paths([settings])
        if str(settings.get("factory")) in host().components:
            paths += trust.undeclared_paths(settings)
        if outside := [path for path in paths if trust.leads_outside(path, folder)]:
            plan.outside[name] = outside
            if not (folder / name).exists():
                raise trust.Unsafe(f"the component '{name}' reads {outside[0]}, outside the folder")


def _update_component(plan: Plan, name: str, settings: dict[str, Any], folder: Path) -> None:
    old = plan.config["components"].get(name, {})
    factory = settings.get("factory", old.get("factory"))
    if factory != old.get("factory"):
        old = {}
    paths = _path_settings(factory)
    if name in plan.saved and (not old or settings.keys() & paths):
        # The saved data would mask the new files, so the component reads its settings instead.
        plan.saved.remove(name)
        if old and plan.folder is not None and "model" in paths:
            old = {**old, "model": str(plan.folder / name)}
    own = {"factory": factory, **settings} if factory else settings

    def absolute(path: str | Path) -> str:
        found = folder / Path(path).expanduser()
        if (fault := hidden_fault(str(path))) and not os.path.lexists(found):
            place = f"{plan.place}: components.{name}"
            raise ConfigError(f"{place}: there is no {str(path)!r}; {fault}")
        try:
            return str(found.resolve())
        except ValueError as error:
            raise ConfigError(f"{plan.place}: {str(path)!r} is no path here: {error}") from None

    own = _map_paths(own, absolute)
    plan.named += named_paths([own])
    plan.config["components"][name] = {**old, **own}
    plan.sources += named_paths([own])


def named_paths(components: Iterable[dict[str, Any]]) -> list[Path]:
    """The files and folders that the settings of these components name."""
    paths: list[Path] = []
    for settings in components:
        _map_paths(settings, lambda path: paths.append(Path(path)))
    return paths


def _path_settings(factory: object) -> tuple[str, ...]:
    if isinstance(factory, str) and factory in host().components:
        return host().components[factory].paths
    return ()


def _map_paths(settings: dict[str, Any], change: Callable[[str | Path], Any]) -> dict[str, Any]:
    """`settings` with `change` applied to each path among them."""

    def mapped(value: Any) -> Any:
        if isinstance(value, list | tuple):
            return [mapped(item) for item in value]
        return change(value) if value and isinstance(value, str | Path) else value

    paths = _path_settings(settings.get("factory"))
    return {key: mapped(value) if key in paths else value for key, value in settings.items()}


def _override(plan: Plan, key: str, value: Any) -> None:
    section, _, setting = key.removeprefix("components.").partition(".")
    if not setting:
        raise ConfigError(f"cannot set '{key}': write COMPONENT.SETTING or nlp.SETTING")
    if key == TRUST:
        plan.overrides[key] = value
    elif section == "nlp":
        plan.config["nlp"][setting] = plan.overrides[key] = value
    elif section in plan.config["components"]:
        _update_component(plan, section, {setting: value}, Path.cwd())
        plan.overrides[key] = plan.config["components"][section][setting]
    else:
        known = choices(section, plan.config["components"])
        raise ConfigError(f"cannot set '{key}': {plan.place} has no component '{section}'; {known}")


def check_plan(plan: Plan) -> None:
    nlp = plan.config["nlp"]

    def wrong(cause: str) -> NlpkitError:
        return ConfigError(f"{plan.place}: {cause}")

    for key in nlp.keys() - _NLP_KEYS:
        raise wrong(f"unknown key nlp.{key}; {choices(key, {*_NLP_KEYS, 'extends'})}")
    if not isinstance(nlp.get("lang"), str) or not re.fullmatch(r"[A-Za-z][\w-]*", nlp["lang"]):
        raise wrong('nlp.lang must be a language code, such as lang = "xx"')
    names = nlp.get("pipeline")
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise wrong('nlp.pipeline must be a list of names, such as pipeline = ["tagger", "parser"]')
    if type(size := nlp.get("batch_size", 1)) is not int or size < 1:
        raise wrong(f"nlp.batch_size = {size!r}: should be an integer from 1, with no quotes")
    if not isinstance(nlp.get("disabled", []), list | tuple):
        raise wrong('nlp.disabled must be a list of names, such as disabled = ["parser"]')
    for name in names:
        if names.count(name) > 1:
            raise wrong(f"nlp.pipeline lists '{name}' twice")
        if name not in plan.config["components"]:
            known = choices(name, plan.config["components"])
            raise wrong(f"nlp.pipeline lists '{name}', but [components.{name}] is missing; {known}")
        settings = plan.config["components"][name]
        if not isinstance(settings.get("factory", settings.get("source")), str):
            raise wrong(f"components.{name}.factory is missing; see `nlpkit components`")


def _files(path: Path) -> Iterator[Path]:
    return (file for file in sorted(path.rglob("*") if path.is_dir() else [path]) if file.is_file())


def _real(path: str | Path) -> Path:
    return Path(os.path.realpath(Path(path).expanduser()))


def _hash_files(path: Path) -> list[str]:
    return [hash_file(file) for file in _files(path)]
