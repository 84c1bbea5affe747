"""The pluggy host: finds plugins, checks them and files what they register by name."""

import difflib
import unicodedata
import warnings
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.metadata import EntryPoint, entry_points
from typing import Any, Generic, Protocol, TypeVar

import pluggy

from nlpkit import hooks
from nlpkit._errors import ConfigError, PluginError


class _Named(Protocol):
    @property
    def name(self) -> str: ...


Spec = TypeVar("Spec", bound=_Named)
# A longer list of names is cut to the nearest.
_MAX_LISTED = 60


def choices(wrong: str, valid: Iterable[str]) -> str:
    """The end of a message about a wrong name: the nearest valid one, and the others."""
    names = sorted(valid)
    if not names:
        return "there are none to choose from"
    nearest = difflib.get_close_matches(wrong, names, n=1)
    if len(names) > _MAX_LISTED:
        like = difflib.get_close_matches(wrong, names, n=5, cutoff=0)
        names = [*like, f"and {len(names) - len(like)} more"]
    guess = f"did you mean '{nearest[0]}'? " if nearest else ""
    if unseen := invisible(wrong):
        guess = f"{unseen}; {guess}"
    return f"{guess}choose from: {', '.join(names)}"


def invisible(text: str) -> str:
    """Names a character of `text` that a message would not show; empty if there is none."""
    for character in text:
        if not character.isprintable():
            name = unicodedata.name(character, "a control character").lower()
            return f"it holds the invisible U+{ord(character):04X} ({name})"
    return ""


class Catalogue(Generic[Spec]):
    """The specs of one kind. A name claimed twice is an error when it is used; the rest work."""

    def __init__(self, kind: str, spec_type: type[Spec]) -> None:
        self.kind = kind
        self.spec_type = spec_type
        self._claims: dict[str, list[tuple[str, Spec]]] = defaultdict(list)

    def add(self, package: str, spec: Spec) -> None:
        self._claims[spec.name].append((package, spec))

    def __contains__(self, name: str) -> bool:
        return name in self._claims

    def __getitem__(self, name: str) -> Spec:
        if name not in self:
            raise ConfigError(f"unknown {self.kind} '{name}'; {choices(name, self._claims)}")
        claims = self._claims[name]
        if len(claims) > 1:
            packages = " and ".join(package for package, _ in claims)
            raise PluginError(
                f"the {self.kind} '{name}' is registered by both {packages}; "
                "uninstall one of them or rename it"
            )
        return claims[0][1]

    def __iter__(self) -> Iterator[Spec]:
        """One spec a name, in order of name."""
        return (self._claims[name][0][1] for name in sorted(self._claims))

    def claims(self) -> list[tuple[str, Spec]]:
        """Every spec after its package, those that share a name too."""
        return [claim for name in sorted(self._claims) for claim in self._claims[name]]

    def package(self, name: str) -> str:
        return self._claims[name][0][0]


class Host:
    """What the plugins behind `points` register. A broken one is left out whole, with a warning."""

    def __init__(self, points: Iterable[EntryPoint]) -> None:
        self.components = Catalogue("component", hooks.ComponentSpec)
        self.pipelines = Catalogue("pipeline", hooks.PipelineSpec)
        self.formats = Catalogue("format", hooks.FormatSpec)
        self.commands = Catalogue("command", hooks.CommandSpec)
        self.suites = Catalogue("suite", hooks.SuiteSpec)
        self.languages = Catalogue("language", hooks.LanguageSpec)
        self.measures = Catalogue("measure", hooks.MeasureSpec)
        self.learners = Catalogue("learner", hooks.LearnerSpec)
        self.subwords = Catalogue("kind of sub-word", hooks.SubwordSpec)
        for point in points:
            package = _package(point)
            try:
                registered = list(self._registrations(point))
            except (Exception, SystemExit) as error:
                warnings.warn(
                    f"the plugin {package} is broken and left out: {type(error).__name__}: {error}",
                    stacklevel=1,
                )
                continue
            for catalogue, spec in registered:
                catalogue.add(package, spec)

    def _registrations(self, point: EntryPoint) -> Iterator[tuple[Catalogue[Any], Any]]:
        catalogues = {f"register_{kind}": catalogue for kind, catalogue in vars(self).items()}
        # A manager of its own lets each answer and each failure be traced to its plugin.
        manager = pluggy.PluginManager("nlpkit")
        manager.add_hookspecs(hooks)
        plugin = point.load()
        manager.register(plugin, point.name)
        implemented = {caller.name for caller in manager.get_hookcallers(plugin) or ()}
        for hook in implemented - catalogues.keys():
            raise PluginError(f"unknown hook '{hook}'; {choices(hook, catalogues)}")
        for hook, catalogue in catalogues.items():
            if hasattr(plugin, hook) and hook not in implemented:
                raise PluginError(f"{hook} lacks the decorator @nlpkit.hooks.hookimpl")
            for specs in getattr(manager.hook, hook)():
                for spec in specs:
                    if not isinstance(spec, catalogue.spec_type):
                        expected = catalogue.spec_type.__name__
                        raise PluginError(f"{hook} gave {spec!r}, which is not a {expected}")
                    yield catalogue, spec


def _package(point: EntryPoint) -> str:
    return f"{point.dist.name} {point.dist.version} ({point.value})" if point.dist else point.value


@cache
def host() -> Host:
    """The host of the installed plugins, among them the core's own formats and commands."""
    core = EntryPoint("core", "nlpkit._builtins", "nlpkit")
    return Host([core, *entry_points(group="nlpkit")])


@cache
def resolve(reference: str) -> Any:
    """Import what a spec points at as `module:name`."""
    try:
        return EntryPoint("", reference, "").load()
    except (ImportError, AttributeError, SyntaxError) as error:
        raise PluginError(f"cannot import {reference}: {error}") from error
