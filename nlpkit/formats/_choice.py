"""Which format a file is read or written in: by name, by extension, or by what it holds."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextvars import Context
from itertools import islice
from pathlib import Path
from typing import Generic, Literal, TypeVar

from nlpkit._errors import ConfigError, InputError, PluginError
from nlpkit._host import choices, host, resolve
from nlpkit.files import COMPRESSED_SUFFIXES, display_name, is_stream, read_blocks
from nlpkit.formats._foreign import FOREIGN
from nlpkit.hooks import FormatSpec
from nlpkit.progress import note
from nlpkit.sentence import Sentence

Role = Literal["reader", "writer"]
Item = TypeVar("Item")

_PREVIEW_ITEMS = 100
_ROOT = re.compile(r"<([A-Za-z][\w.:-]*)")


class Preview(Generic[Item]):
    """Items whose first sentences can be looked at, to choose a writer, without using them up."""

    def __init__(
        self, items: Iterable[Item], sentences: Callable[[Item], Iterable[Sentence]]
    ) -> None:
        self._items, self._sentences = iter(items), sentences
        self._seen: list[Item] = []

    def sentences(self) -> Iterator[Sentence]:
        for item in islice(self._items, _PREVIEW_ITEMS):
            self._seen.append(item)
            yield from self._sentences(item)

    def __iter__(self) -> Iterator[Item]:
        yield from self._seen
        yield from self._items


def find_format(
    name: str | None,
    path: str | Path,
    role: Role,
    lang: str | None = None,
    sentences: Iterable[Sentence] = (),
) -> FormatSpec:
    """The format `name`, or else the one for `path`, or else the default.

    `lang` and the first `sentences` choose among writers that share an extension, and are not
    looked at otherwise. An input in a format that we know and don't read is an InputError.
    """
    suffix = _suffix(path)
    if name is None:
        if spec := _by_extension(path, role, lang, sentences):
            return spec
        if kind := _known_as(suffix):
            raise _refusal(path, role, kind)
        name = "text" if role == "reader" else "conllu"
    elif (role, name) == ("writer", "conllu") and _known_as(suffix) and not _is_columns(suffix):
        note(f"{display_name(path)}: writing CoNLL-U as asked, though the name ends in {suffix}")
    return _by_name(name, role)


def format_by_extension(path: str | Path, role: Role) -> str | None:
    spec = _by_extension(path, role, None, ())
    return spec.name if spec else None


def _suffix(path: str | Path) -> str:
    file = Path(Path(path).name.lower())
    return Path(file.stem).suffix if file.suffix in COMPRESSED_SUFFIXES else file.suffix


def _is_columns(suffix: str) -> bool:
    return suffix.startswith((".txt", ".conll"))


def _specs(role: Role | None = None) -> list[FormatSpec]:
    return [spec for _, spec in host().formats.claims() if role is None or getattr(spec, role)]


def _preferred(specs: Sequence[FormatSpec]) -> Sequence[FormatSpec]:
    return [spec for spec in specs if not spec.fallback] or specs


def _by_name(name: str, role: Role) -> FormatSpec:
    """One plugin may give a format's reader, and another its writer."""
    specs = _preferred([spec for spec in _specs(role) if spec.name == name])
    if not specs:
        side = "input" if role == "reader" else "output"
        names = {spec.name for spec in _specs(role)}
        raise ConfigError(f"unknown {side} format '{name}'; {choices(name, names)}")
    if len(specs) > 1:
        packages = [package for package, spec in host().formats.claims() if spec in specs]
        raise PluginError(
            f"the format '{name}' is registered by both {' and '.join(packages)}; "
            "uninstall one of them or rename it"
        )
    return specs[0]


def _by_extension(
    path: str | Path, role: Role, lang: str | None, sentences: Iterable[Sentence]
) -> FormatSpec | None:
    suffix = _suffix(path)
    specs = [spec for spec in _specs(role) if suffix in spec.extensions]
    if len(specs) > 1 and role == "reader" and any(spec.sniffer for spec in specs):
        specs = _sniffed(specs, path)
    elif len(specs) > 1 and role == "writer" and any(spec.suits for spec in specs):
        # A Vocab of no language calls it "xx".
        lang, sample = None if lang == "xx" else lang, list(sentences)
        specs = [spec for spec in specs if not spec.suits or resolve(spec.suits)(lang, sample)]
    best = _preferred(specs)
    if len(best) < 2:
        return best[0] if best else None
    names = sorted({spec.name for spec in best})
    if len(names) > 1:
        raise ConfigError(f"{display_name(path)}: could be {' or '.join(names)}; name the format")
    return _by_name(names[0], role)


def _sniffed(specs: list[FormatSpec], path: str | Path) -> list[FormatSpec]:
    if is_stream(path):
        # A pipe cannot be read twice.
        return list(_preferred(specs))
    # In a context of its own, this reading does not count as progress.
    data = Context().run(lambda: next(read_blocks(path), b"")) if Path(path).exists() else b""
    head = data.replace(b"\0", b"").decode("ascii", "ignore")
    head = re.sub(r"(?s)<!--.*?(-->|\Z)", "", head)
    if not head.strip():
        return specs[:1]
    found = [spec for spec in specs if spec.sniffer and resolve(spec.sniffer)(head)]
    if found := found or [spec for spec in specs if not spec.sniffer]:
        return found
    root = _ROOT.search(head)
    raise InputError(
        f"{display_name(path)}: {f'XML with the root <{root[1]}>' if root else 'this'} is not "
        f"{' or '.join(spec.name for spec in specs)}; convert it, or name its format with "
        "--input-format (html reads the text of any markup)"
    )


def _known_as(suffix: str) -> str | None:
    for spec in _specs():
        if suffix in spec.extensions:
            return f"the format '{spec.name}'"
    return FOREIGN[suffix][0] if suffix in FOREIGN else None


def _refusal(path: str | Path, role: Role, kind: str) -> Exception:
    name = display_name(path)
    if role == "writer":
        suffixes = sorted({spec.extensions[0] for spec in _specs(role) if spec.extensions})
        return ConfigError(
            f"{name}: the name says {kind}, which nlpkit does not write; end it in one of "
            f"{' '.join(suffixes)}, or give --output-format"
        )
    cure = FOREIGN[_suffix(path)][1] if _suffix(path) in FOREIGN else "convert it"
    return InputError(
        f"{name}: this seems to be {kind}, which nlpkit does not read; {cure}, or give "
        "--input-format if the name misleads"
    )
