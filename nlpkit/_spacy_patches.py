"""All that we do to spaCy beyond its documented interface. Importing this imports no spaCy.

tests/core/test_spacy_patches.py checks each against the installed release.
"""

import inspect
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property, lru_cache, partial
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any

from nlpkit.hooks import ComponentSpec

if TYPE_CHECKING:
    from spacy.language import Language
    from spacy.tokens import Doc

_SPACY_INFO = "spacy.cli.info"


@contextmanager
def torch_hidden() -> Iterator[None]:
    """thinc imports torch wherever it is installed. In this block, it finds none."""
    sys.modules["torch"] = None  # type: ignore[assignment]
    try:
        yield
    finally:
        del sys.modules["torch"]


def import_without_commands() -> None:
    """`spacy.info` brings in spaCy's whole command line, with two HTTP clients and Jinja.

    That is a third of the import. Here `spacy.info` and `spacy.cli` load it when they are used.
    """

    def info(*arguments: Any, **options: Any) -> Any:
        return import_module(_SPACY_INFO).info(*arguments, **options)

    def missing_attribute(name: str) -> ModuleType:
        if name != "cli":
            raise AttributeError(f"module 'spacy' has no attribute '{name}'")
        return import_module("spacy.cli")

    stand_in = sys.modules[_SPACY_INFO] = ModuleType(_SPACY_INFO)
    vars(stand_in)["info"] = info
    try:
        vars(import_module("spacy")).setdefault("__getattr__", missing_attribute)
    finally:
        del sys.modules[_SPACY_INFO]


def remember_msgpack_hooks() -> None:
    """srsly searches every entry point for its hooks at each call, and DocBin makes three a Doc."""
    import catalogue
    import srsly

    def remembered(find: Callable[[], Any]) -> Callable[[], Any]:
        # A hook that is registered later makes the registry longer, and so is found.
        at_size = lru_cache(maxsize=1)(lambda size: find())
        return lambda: at_size(len(catalogue.REGISTRY))

    for hooks in (srsly.msgpack_encoders, srsly.msgpack_decoders):
        hooks.get_all = remembered(hooks.get_all)


class _LazyFactory:
    def __init__(self, name: str, find: Callable[[], Any], create: Callable[..., Any]) -> None:
        self.__name__, self._find, self._create = name, find, create

    @cached_property
    def __signature__(self) -> inspect.Signature:
        # Types are left to our own check, whose messages name the choices.
        parameters = inspect.signature(self._find()).parameters.values()
        return inspect.Signature([parameter.replace(annotation=Any) for parameter in parameters])

    def __call__(self, nlp: "Language", name: str, **settings: Any) -> Any:
        return self._create(nlp, name, **settings)


def register_lazy_factory(
    spec: ComponentSpec, find: Callable[[], Any], create: Callable[..., Any]
) -> None:
    """Register `create`, with the signature of what `find` imports when spaCy first needs it."""
    from spacy.language import Language
    from spacy.util import registry

    # Language.factory reads the signature at once, so it is given a stand-in first.
    Language.factory(
        spec.name, requires=spec.requires, assigns=spec.assigns, func=lambda nlp, name: None
    )
    registry.factories.register(spec.name, func=_LazyFactory(spec.name, find, create))


def replace_pipe(nlp: "Language", pipe: Callable[..., Iterator[Any]]) -> None:
    """Have `nlp.pipe(...)` call `pipe(nlp, ...)`.

    spaCy has no hook for tokenising in batches, or for handing work from one component to the
    next. The method is replaced on the instance, which so keeps its class and pickles.
    """
    vars(nlp).setdefault("pipe", partial(pipe, nlp))


def copy_context(doc: "Doc", old: "Doc") -> None:
    """`nlp.pipe(as_tuples=True)` keeps each context on its Doc, and knows nothing of new ones."""
    doc._context = old._context
