"""The units that an option names: words, prefixes, or the pieces that a pipeline cuts."""

import unicodedata
from contextlib import suppress
from pathlib import Path
from typing import cast

import nlpkit
from nlpkit import ConfigError, registry
from nlpkit_align._options import PREFIX, WORDS, Splitter, names_pipeline


def splitter(units: str | Splitter, *, trust: bool = False) -> Splitter | None:
    """The function that cuts words into `units`; None if they stay whole."""
    if not isinstance(units, str):
        return units
    if units == WORDS:
        return None
    if units.startswith(PREFIX):
        length = units.removeprefix(PREFIX)
        if not (length.isdecimal() and int(length) > 0):
            raise ConfigError(f"units '{units}': write a length of 1 or more, as in prefix:4")
        return lambda words: [[unicodedata.normalize("NFC", w)[: int(length)]] for w in words]
    return _pipeline_splitter(units, trust)


def _pipeline_splitter(pipeline: str, trust: bool) -> Splitter:
    """The `segment` method of the pipeline's last component that has one."""
    try:
        components = nlpkit.load(pipeline, trust=trust).pipeline
    except ConfigError as error:
        raise ConfigError(f"units are words, prefix:N or a pipeline: {error}") from error
    for _, component in reversed(components):
        for owner in (component, getattr(component, "model", None)):
            if segment := getattr(owner, "segment", None):
                return cast(Splitter, segment)
    raise ConfigError(
        f"the pipeline {pipeline} gives no units: it has no component that cuts words"
    )


def check_stored_units(units: object) -> None:
    """Refuse a pipeline that a saved aligner names, if it could run code."""
    if isinstance(units, str) and names_pipeline(units):
        # `splitter` has the better message for one that is gone.
        with suppress(ConfigError):
            registry.check_untrusted(units)


def lasting_name(units: str | Splitter) -> str | None:
    """What finds `units` again from another working folder. A function has no such name."""
    if not isinstance(units, str):
        return None
    if not names_pipeline(units):
        return units
    try:
        return registry.pipeline(units).name
    except ConfigError:
        return str(Path(units).resolve())
