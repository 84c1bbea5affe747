"""Importing this makes every plugin's components spaCy factories, and imports none of them.

spaCy imports it through an entry point, so the factories are there in any pipeline.
"""

import inspect
import warnings
from collections.abc import Mapping
from functools import cached_property
from typing import Any, get_type_hints

from spacy.language import Language
from spacy.util import registry

from nlpkit._errors import ConfigError
from nlpkit._host import choices, host, resolve
from nlpkit.hooks import ComponentSpec

_SCALARS = (bool, int, float, bool | None, int | None, float | None)


def check_settings(function: Any, settings: Mapping[str, Any], place: str, skip: int) -> None:
    """Check names and types against the parameters of `function` after the first `skip`."""
    from pydantic import ConfigDict, TypeAdapter, ValidationError

    parameters = dict(list(inspect.signature(function).parameters.items())[skip:])
    if any(parameter.kind is parameter.VAR_KEYWORD for parameter in parameters.values()):
        return
    for key in settings.keys() - parameters.keys():
        raise ConfigError(f"{place}: unknown setting '{key}'; {choices(key, parameters)}")
    try:
        hints = get_type_hints(function.__init__ if inspect.isclass(function) else function)
    except NameError:
        hints = {}
    for key, parameter in parameters.items():
        value = settings.get(key, parameter.default)
        if value is parameter.empty:
            raise ConfigError(f"{place}: the setting '{key}' is missing")
        if key in hints and value != parameter.default:
            # Strict, or the text "no" would pass for a bool and then count as true.
            strict = isinstance(value, str) and hints[key] in _SCALARS
            config = ConfigDict(arbitrary_types_allowed=True)
            try:
                TypeAdapter(list[hints[key]], config=config).validate_python([value], strict=strict)  # type: ignore[valid-type]
            except ValidationError as error:
                cause = error.errors()[0]["msg"].replace("Input should", "should")
                raise ConfigError(f"{place}: {key} = {value!r}: {cause}") from None


class _Factory:
    """Stands in for a component's factory, which is imported when spaCy first inspects it."""

    def __init__(self, name: str) -> None:
        self.__name__ = name

    @cached_property
    def __signature__(self) -> inspect.Signature:
        # Types are left to check_settings, whose messages name the choices.
        parameters = inspect.signature(factory_function(self.__name__)).parameters.values()
        return inspect.Signature([parameter.replace(annotation=Any) for parameter in parameters])

    def __call__(self, nlp: Language, name: str, **settings: Any) -> Any:
        function = factory_function(self.__name__)
        check_settings(function, settings, f"components.{name}", skip=2)
        return function(nlp, name, **settings)


def factory_function(name: str) -> Any:
    return resolve(host().components[name].factory)


def register(spec: ComponentSpec) -> None:
    try:
        if Language.has_factory(spec.name):
            raise ValueError("spaCy or one of its plugins has a factory of that name")
        # Language.factory reads the signature at once, so it is given a stand-in first.
        Language.factory(
            spec.name, requires=spec.requires, assigns=spec.assigns, func=lambda nlp, name: None
        )
    except ValueError as error:
        package = host().components.package(spec.name)
        warnings.warn(
            f"the component '{spec.name}' of {package} is left out: {error}", stacklevel=1
        )
    else:
        registry.factories.register(spec.name, func=_Factory(spec.name))


for _spec in host().components:
    register(_spec)
