"""Settings checked by pydantic against the annotations of a function or a dataclass."""

import inspect
from collections.abc import Mapping
from dataclasses import fields, replace
from typing import Annotated, Any, TypeVar, get_args, get_origin, get_type_hints

from nlpkit._errors import ConfigError
from nlpkit._host import choices

Options = TypeVar("Options")
_SCALARS = (bool, int, float, bool | None, int | None, float | None)


def check_fields(options: Any) -> None:
    """Check a dataclass against its annotations. Call it in `__post_init__`.

    A value is stored as its field's type, so a list becomes a tuple. Text never passes for a
    number or a bool, nor a bool for a number. Bounds are written as `Annotated[int, Ge(1)]`.
    """
    hints = _hints(type(options))
    for field in fields(options):
        if field.init and field.name in hints:
            value = _checked(field.name, getattr(options, field.name), hints, field.default)
            object.__setattr__(options, field.name, value)


def with_settings(options: Options, settings: Mapping[str, Any], *, prefix: str = "") -> Options:
    """A copy of a dataclass with `settings`. Messages put `prefix` before a setting's name."""
    original: Any = options
    names = [field.name for field in fields(original) if field.init]
    for key in settings.keys() - set(names):
        known = choices(prefix + key, (prefix + name for name in names))
        raise ConfigError(f"unknown setting '{prefix}{key}'; {known}")
    try:
        changed: Options = replace(original, **settings)
    except ConfigError as error:
        raise ConfigError(f"{prefix}{error}") from None
    return changed


def check_settings(function: Any, settings: Mapping[str, Any], place: str, skip: int) -> None:
    """Check names and types against the parameters of `function` after the first `skip`."""
    parameters = dict(list(inspect.signature(function).parameters.items())[skip:])
    if any(parameter.kind is parameter.VAR_KEYWORD for parameter in parameters.values()):
        return
    for key in settings.keys() - parameters.keys():
        raise ConfigError(f"{place}: unknown setting '{key}'; {choices(key, parameters)}")
    hints = _hints(function.__init__ if inspect.isclass(function) else function)
    for key, parameter in parameters.items():
        value = settings.get(key, parameter.default)
        if value is parameter.empty:
            raise ConfigError(f"{place}: the setting '{key}' is missing")
        if key in hints and value != parameter.default:
            try:
                _checked(key, value, hints, parameter.default)
            except ConfigError as error:
                raise ConfigError(f"{place}: {error}") from None


def _hints(annotated: Any) -> dict[str, Any]:
    try:
        return get_type_hints(annotated, include_extras=True)
    except NameError:
        return {}


def _checked(name: str, value: Any, hints: Mapping[str, Any], default: Any) -> Any:
    # A default needs no check, which spares most runs the import of pydantic.
    if type(value) is type(default) and value == default:
        return value
    from pydantic import ValidationError

    hint = hints[name]
    plain = get_args(hint)[0] if get_origin(hint) is Annotated else hint
    # Strict, or the text "no" would pass for a bool and then count as true.
    strict = isinstance(value, str | bool) and plain in _SCALARS
    try:
        return _adapter(hint).validate_python([value], strict=strict)[0]
    except ValidationError as error:
        first = error.errors()[0]
        cause = first["msg"].replace("Input should", "should")
        for bounds in get_args(hint) if "than" in first["type"] else ():
            # pydantic gives only the end that was passed.
            if None not in (ends := (getattr(bounds, "ge", None), getattr(bounds, "le", None))):
                cause = f"should be a number from {ends[0]} to {ends[1]}"
        raise ConfigError(f"{name} = {value!r}: {cause}") from None


def _adapter(hint: Any) -> Any:
    from pydantic import ConfigDict, TypeAdapter

    # In a list, as pydantic takes no config for a bare dataclass.
    return TypeAdapter(list[hint], config=ConfigDict(arbitrary_types_allowed=True))
