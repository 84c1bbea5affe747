"""Importing this makes every plugin's components spaCy factories, and imports none of them.

spaCy imports it through an entry point, so the factories are there in any pipeline.
"""

import warnings
from functools import partial
from typing import Any

from spacy.language import Language

from nlpkit._checking import check_settings as check_settings
from nlpkit._host import host, resolve
from nlpkit._pipeline.piping import adopt
from nlpkit._pipeline.requirements import record_requirements
from nlpkit._spacy_patches import register_lazy_factory
from nlpkit.hooks import ComponentSpec


def factory_function(name: str) -> Any:
    return resolve(host().components[name].factory)


def _create(spec: ComponentSpec, nlp: Language, name: str, **settings: Any) -> Any:
    function = factory_function(spec.name)
    check_settings(function, settings, f"components.{name}", skip=2)
    record_requirements(nlp, spec.name)
    component = function(nlp, name, **settings)
    adopt(nlp, component, spec)
    return component


def register(spec: ComponentSpec) -> None:
    try:
        if Language.has_factory(spec.name):
            raise ValueError("spaCy or one of its plugins has a factory of that name")
        register_lazy_factory(spec, partial(factory_function, spec.name), partial(_create, spec))
    except ValueError as error:
        package = host().components.package(spec.name)
        warnings.warn(
            f"the component '{spec.name}' of {package} is left out: {error}", stacklevel=1
        )


for _spec in host().components:
    register(_spec)
