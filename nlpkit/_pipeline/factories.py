"""Importing this makes every plugin's components spaCy factories, and imports none of them.

spaCy imports it through an entry point, so the factories are there in any pipeline.
"""

import inspect
import warnings
from functools import cached_property
from typing import Any

from spacy.language import Language
from spacy.util import registry

from nlpkit._checking import check_settings as check_settings
from nlpkit._host import host, resolve
from nlpkit.hooks import ComponentSpec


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
