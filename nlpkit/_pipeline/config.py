"""A pipeline's config, found, extended and overridden. Nothing here imports spaCy."""

import configparser
import hashlib
import json
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from confection import Config

from nlpkit._errors import ConfigError, InputError, ModelError, NlpkitError
from nlpkit._host import choices, host
from nlpkit.files import hash_file, read_bytes, read_text

# Of a saved pipeline as a whole. Each model inside has a version of its own.
FORMAT_VERSION = 1
# What a saved config gives as `lang` when spaCy has no class for the language.
ANY_LANGUAGE = "nlpkit"
# Trust travels among the overrides, and so reaches every worker.
TRUST = "nlp.trust"

_NLP_KEYS = {
    *("lang", "pipeline", "disabled", "batch_size", "tokenizer", "vectors"),
    *("before_creation", "after_creation", "after_pipeline_creation"),
}
_SECTIONS = {
    *("nlp", "components", "paths", "vars"),
    *("system", "corpora", "training", "pretraining", "initialize"),
}
# spaCy would take a comment after a value for part of that value.
_TRAILING_COMMENT = re.compile(r'(?m)^((?:[^"#\n]|"(?:[^"\\\n]|\\.)*+")++)(?<=[ \t])#.*')


@dataclass
class Plan:
    """All that is needed to build a pipeline. Paths in `config` are absolute.

    `folder` is a saved pipeline, which holds the data of the components named in `saved`.
    `overrides` are those that were applied, in a form that holds in any working directory.
    `sources` are the configs that were read, and the files and folders that they name.
    """

    place: str
    config: dict[str, Any]
    folder: Path | None = None
    saved: set[str] = field(default_factory=set)
    meta: dict[str, Any] = field(default_factory=dict)
    overrides: dict[str, Any] = field(default_factory=dict)
    sources: list[Path] = field(default_factory=list)

    @property
    def lang(self) -> str:
        return str(self.config["nlp"]["lang"])

    @property
    def components(self) -> dict[str, dict[str, Any]]:
        """The settings of the components in use, in order."""
        return {name: self.config["components"][name] for name in self.config["nlp"]["pipeline"]}

    def digest(self) -> str:
        """Changes with the settings, the files that they name and the plugins' versions."""
        described: list[Any] = [self.config["nlp"], self.folder and _hash_files(self.folder)]
        for settings in self.components.values():
            factory = settings.get("factory", "")
            package = host().components.package(factory) if factory in host().components else None
            described.append([package, _map_paths(settings, lambda path: _hash_files(Path(path)))])
        return hashlib.sha256(json.dumps(described, sort_keys=True).encode()).hexdigest()


def make_plan(source: str | Path, overrides: Mapping[str, Any] | None = None) -> Plan:
    """Read the pipeline `source`: a registered name, a .cfg file or a saved folder."""
    plan = _read(source, Path.cwd(), ())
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


def _read(source: str | Path, folder: Path, seen: tuple[Path, ...]) -> Plan:
    if isinstance(source, str) and source in host().pipelines:
        path = host().pipelines[source].config
    else:
        path = folder / Path(source).expanduser()
    if path.resolve() in seen:
        raise ConfigError(f"{path}: the config extends itself")
    if path.is_dir():
        return _read_folder(path.resolve(), str(source))
    if not path.is_file():
        known = choices(str(source), (spec.name for spec in host().pipelines))
        raise ConfigError(f"'{source}' is no pipeline, .cfg file or trained folder; {known}")

    config = _parse(path, str(source))
    parent = config["nlp"].pop("extends", None)
    plan = Plan(str(source), {"nlp": {}, "components": {}})
    if parent is not None:
        plan = _read(str(parent), path.parent, (*seen, path.resolve()))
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


def _parse(path: Path, place: str) -> dict[str, Any]:
    # The config's own language tells which code pages it may have been saved in.
    lang = re.search(rb'^lang\s*=\s*"?([A-Za-z]+)', read_bytes(path), re.MULTILINE)
    text = read_text(path, lang=lang[1].decode() if lang else None)
    text = _TRAILING_COMMENT.sub(r"\1", text)
    try:
        # This pass gives true line numbers, and shows whether the empty heading was left out.
        sections = configparser.ConfigParser(interpolation=None)
        sections.read_string(text)
        if "components" not in sections:
            text = f"[components]\n{text}"
        config = dict(Config().from_str(text))
    except configparser.MissingSectionHeaderError as error:
        raise ConfigError(
            f"{place}:{error.lineno}: not a valid config, which begins with a section such as "
            "[nlp]; if this is the input, name a pipeline before it"
        ) from error
    except (configparser.Error, ValueError, TypeError, KeyError) as error:
        cause = " ".join(str(error).replace("'<string>'", "the file").split())
        raise ConfigError(f"{place}: not a valid config: {cause[:500]}") from error
    for section in config.keys() - _SECTIONS:
        raise ConfigError(f"{place}: unknown section [{section}]; {choices(section, _SECTIONS)}")
    if "nlp" not in config:
        raise ConfigError(f"{place}: the section [nlp] is missing")
    for name, settings in config["components"].items():
        if not isinstance(settings, dict):
            raise ConfigError(f"{place}: components.{name} belongs in a section [components.NAME]")
    return config


def _read_folder(folder: Path, place: str) -> Plan:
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
        config = _parse(folder / "config.cfg", "config.cfg")
        if config["nlp"]["lang"] == ANY_LANGUAGE:
            config["nlp"]["lang"] = meta["lang"]
    except (ConfigError, InputError, ValueError, TypeError, AttributeError, KeyError) as error:
        raise ModelError(f"{place}: the pipeline is damaged: {error}") from error
    if any(
        "source" in settings and "factory" not in settings
        for settings in config["components"].values()
    ):
        # spaCy would import the package that `source` names.
        raise ModelError(f"{place}: a saved pipeline cannot take components from a `source`")
    parts = ("config.cfg", "meta.json", "tokenizer", "vocab", *config["components"])
    sources = [*(folder / part for part in parts), *named_paths(config["components"].values())]
    return Plan(place, config, folder, set(config["components"]), meta, sources=sources)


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
    own = _map_paths(own, lambda path: str((folder / Path(path).expanduser()).resolve()))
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


def _hash_files(path: Path) -> list[str]:
    return [hash_file(file) for file in _files(path)]
