"""A saved folder is data: what it may name unless the user trusts it. Nothing here imports spaCy.

Each check raises `Unsafe` with the cause, for anything that is not known to be safe.
"""

import os
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.metadata import entry_points
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from confection import Config

from nlpkit._errors import ModelError
from nlpkit._host import host

# None of these runs a program, unpickles a file or takes a path.
_SPACY_FACTORIES = {
    *("attribute_ruler", "beam_ner", "beam_parser", "doc_cleaner", "entity_linker"),
    *("entity_ruler", "future_entity_ruler", "lemmatizer", "merge_entities", "merge_noun_chunks"),
    *("merge_subtokens", "morphologizer", "ner", "nn_labeller", "parser", "sentencizer", "senter"),
    *("span_finder", "span_ruler", "spancat", "spancat_singlelabel", "tagger", "textcat"),
    *("textcat_multilabel", "tok2vec", "token_splitter", "trainable_lemmatizer"),
}
# By registry, how the names begin of the functions that loading may call.
_CALLED = {
    "@architectures": ("spacy.", "spacy-legacy."),
    "@layers": ("spacy.", "spacy-legacy."),
    "@scorers": ("spacy.", "spacy-legacy."),
    "@vectors": ("spacy.Vectors.",),
    "@tokenizers": ("spacy.Tokenizer.", *(f"spacy.{c}." for c in ("ja", "ko", "th", "vi", "zh"))),
    "@misc": (
        *("spacy.ngram_", "spacy.preset_spans_", "spacy.first_longest_", "spacy.prioritize_"),
        *("spacy.levenshtein_", "spacy.EmptyKB.", "spacy.Candidate"),
    ),
}
# The same for the sections on training, which spaCy saves with every pipeline and loading skips.
_NOT_CALLED = _CALLED | {
    **dict.fromkeys(("@augmenters", "@batchers", "@loggers", "@misc"), ("spacy.",)),
    **dict.fromkeys(("@optimizers", "@schedules"), ("",)),
    "@readers": ("spacy.", "srsly."),
}
_OWN_FILES = ("config.cfg", "meta.json", "tokenizer", "vocab")


class Unsafe(Exception):
    """What a pipeline does that data should not."""

    def refusal(self, place: str) -> ModelError:
        return ModelError(
            f"{place}: {self}, and a saved pipeline may hold only data; if it is your own, give "
            "--trust, or trust=True in Python"
        )


def check_code(config: dict[str, Any]) -> None:
    """The config names no function, and no component, that could do more than annotate."""
    for section, content in config.items():
        allowed = _CALLED if section in ("nlp", "components") else _NOT_CALLED
        for place, key, value in _leaves(content, section):
            if key.startswith("@") and not _is_known(key, str(value), allowed):
                raise Unsafe(f"[{place}] calls the function {value}")
    for key in config["nlp"].keys() & {"extends", "trust"}:
        raise Unsafe(f"it sets nlp.{key}")
    tokenizer = config["nlp"].get("tokenizer")
    if isinstance(tokenizer, dict) and tokenizer.get("mecab_args"):
        raise Unsafe("its tokenizer gives MeCab a command line")
    for name, settings in config["components"].items():
        factory = str(settings.get("factory"))
        if "source" in settings and "factory" not in settings:
            raise Unsafe(f"the component '{name}' is imported from a `source`")
        if factory in host().components and host().components[factory].needs_trust:
            raise Unsafe(f"the component '{name}' is a {factory}, which can run code")
        texts = (value for _, key, value in _leaves(settings, name) if key != "factory")
        if _is_foreign(factory) and any(value and isinstance(value, str) for value in texts):
            raise _foreign(name, factory)


def check_files(folder: Path, config: dict[str, Any]) -> None:
    """All that loading reads of the folder lies inside it, and is read by what we know."""
    if not _reads_the_same_again(config):
        raise Unsafe("its config hides variables or sections in its values")
    for name, settings in config["components"].items():
        if not is_file_name(name):
            raise Unsafe(f"the component '{name}' is named like a path or a file of spaCy's")
        if _is_foreign(factory := str(settings.get("factory"))) and _entries(folder, [name]):
            raise _foreign(name, factory)
    if (folder / "tokenizer" / "pkuseg_model").exists():
        raise Unsafe("its tokenizer's model is a pickle")
    check_links(folder, config["components"])


def check_links(folder: Path, components: Iterable[str] = ()) -> None:
    """spaCy's files and these components' are plain files, and no link leads out of the folder."""
    waiting, seen = _entries(folder, [*_OWN_FILES, *components]), set()
    while waiting:
        path = waiting.pop()
        real = Path(os.path.realpath(path))
        if not real.is_relative_to(folder):
            raise Unsafe(f"{path.relative_to(folder)} is a link that leads outside the folder")
        if real.is_dir():
            waiting += [] if real in seen else real.iterdir()
            seen.add(real)
        elif real.exists() and not real.is_file():
            raise Unsafe(f"{path.relative_to(folder)} is a pipe or a device")


def is_file_name(name: str) -> bool:
    """Whether a component of this name is saved to a place of its own inside the folder."""
    plain = name.strip(". ") and not set(name) & set("/\\:\0")
    return bool(plain) and name.lower() not in {*_OWN_FILES} - {"tokenizer"}


def leads_outside(path: Path, folder: Path) -> bool:
    """Whether it is neither in the folder nor among the files of an installed plugin."""
    real = Path(os.path.realpath(path.expanduser()))
    return not any(map(real.is_relative_to, (folder, *_plugin_folders())))


def undeclared_paths(settings: dict[str, Any]) -> list[Path]:
    """Files that a component's settings name, whether or not its spec says that they are paths."""
    values = (value for _, _, value in _leaves(settings, "") if isinstance(value, str))
    return [Path(value) for value in values if "/" in value and os.path.isfile(value)]  # noqa: PTH113 (it never raises)


def _is_known(registry: str, name: str, allowed: dict[str, tuple[str, ...]]) -> bool:
    # nlpkit's only tokenizer stands in for any other, which it is given by name.
    if registry == "@callbacks" or name.startswith("nlpkit.Deferred"):
        return False
    package = name.partition(".")[0].replace("-", "_")
    return name.startswith(allowed.get(registry, ())) or package in _plugin_packages()


def _is_foreign(factory: str) -> bool:
    return factory not in _SPACY_FACTORIES and factory not in host().components


def _foreign(name: str, factory: str) -> Unsafe:
    return Unsafe(
        f"the component '{name}' gives text or files to the factory '{factory}', which is neither "
        "spaCy's own nor an installed nlpkit plugin's"
    )


def _leaves(value: Any, place: str, key: str = "") -> Iterator[tuple[str, str, Any]]:
    """Each plain value and each reference, with its section and its key."""
    if key.startswith("@") or not isinstance(value, dict | list):
        yield place, key, value
    elif isinstance(value, list):
        for item in value:
            yield from _leaves(item, place, key)
    else:
        for name, item in value.items():
            yield from _leaves(item, f"{place}.{key}" if key else place, str(name))


def _reads_the_same_again(config: dict[str, Any]) -> bool:
    """spaCy may write a config out and parse it anew, which must not make more of it."""
    used = {section: config[section] for section in ("nlp", "components")}
    try:
        return dict(Config(used).interpolate()) == used
    except Exception:
        return False


def _entries(folder: Path, names: Iterable[str]) -> list[Path]:
    """spaCy's components may add an extension to their name."""
    stems = {name.partition(".")[0].lower() for name in names}
    return [entry for entry in folder.iterdir() if entry.name.partition(".")[0].lower() in stems]


def _plugin_packages() -> set[str]:
    modules = (*_plugin_modules(), *(spec.factory for spec in host().components))
    return {module.replace(":", ".").partition(".")[0] for module in modules}


@cache
def _plugin_modules() -> list[str]:
    return [point.module for point in entry_points(group="nlpkit")]


def _plugin_folders() -> Iterator[Path]:
    for package in _plugin_packages():
        spec = find_spec(package) if package != "__main__" else None
        for location in (spec and spec.submodule_search_locations) or ():
            yield Path(location).resolve()
