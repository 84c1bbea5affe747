"""Collections that have one layout for many languages: UD's treebanks and NTREX's translations."""

import re
from collections import defaultdict
from pathlib import Path

from nlpkit._errors import ConfigError, InputError
from nlpkit._host import choices
from nlpkit.corpora._download import NotFound, download
from nlpkit.corpora._manifest import Download, Manifest, Source
from nlpkit.files import atomic_write, read_lines
from nlpkit.progress import note

_TREEBANK = re.compile(r"(?:UD[_ ])?([A-Za-z][A-Za-z_ ]*(?:-[A-Za-z0-9]+)?)")
_RELEASE = re.compile(r"[rv]?(\d+\.\d+)")
# A repository holds a large training set as `xx_yy-ud-train-a.conllu` and so on.
_PART = re.compile(r"(.+-ud-(?:train|dev|test))(?:-\w+)*\.conllu")


def fetch_treebank(manifest: Manifest, name: str, release: str | None = None) -> list[Path]:
    """The CoNLL-U files of a UD treebank, one for each of train, dev and test that it has."""
    if manifest.ud is None:
        raise ConfigError("the manifest has no [ud] table")
    if not (named := _TREEBANK.fullmatch(name)):
        raise ConfigError(f"'{name}' is no treebank's name; write it as in Croatian-SET")
    if not (numbered := _RELEASE.fullmatch(release or manifest.ud.release)):
        raise ConfigError(f"--release: expected a number such as 2.17, got '{release}'")
    name, release = named[1].replace(" ", "_"), numbered[1]
    url = manifest.ud.url.format(name=name, release=release)
    try:
        folder = _download(f"UD_{name}-r{release}", url)
    except NotFound as error:
        raise InputError(
            f"{url}: UD {release} has no treebank '{name}'. Names are as in Croatian-SET and "
            "Upper_Sorbian-UFAL; https://universaldependencies.org lists them"
        ) from error
    files = _whole_files(folder)
    if not files:
        raise InputError(f"{folder}: UD {release} has no CoNLL-U file of '{name}'")
    about = _metadata(folder)
    note(f"UD {name} {release}; licence: {about.get('License', 'see its README')}")
    if about.get("Includes text") == "no":
        note(f"UD {name} comes without its words; its README says how to get them")
    return files


def _download(name: str, url: str) -> Path:
    return download(
        Source(name=name, title=name, credit="", licence="", downloads=(Download(url),))
    )


def _whole_files(folder: Path) -> list[Path]:
    parts = defaultdict(list)
    for path in sorted(folder.glob("*/*.conllu")):
        if match := _PART.fullmatch(path.name):
            parts[f"{match[1]}.conllu"].append(path)
    files = []
    for name, paths in parts.items():
        whole = next((path for path in paths if path.name == name), folder / name)
        if not whole.exists():
            with atomic_write(whole) as file:
                for path in paths:
                    file.writelines(f"{line}\n" for line in read_lines(path))
        files.append(whole)
    return files


def _metadata(folder: Path) -> dict[str, str]:
    """The `Key: value` lines that end a treebank's README."""
    readmes = sorted(folder.glob("*/README*"))[:1]
    lines = (line for path in readmes for line in path.read_text("utf-8", "replace").splitlines())
    return {key: value.strip() for key, _, value in (line.partition(":") for line in lines)}


def fetch_translation(manifest: Manifest, code: str) -> Path:
    """NTREX's sentences in one language, by its usual code or by NTREX's own."""
    name = _ntrex_name(manifest, code)
    assert manifest.ntrex is not None
    side = "src" if name == manifest.ntrex.original else "ref"
    url = manifest.ntrex.url.format(side=side, language=name)
    return _download(f"NTREX-{name}", url) / url.rpartition("/")[2]


def _ntrex_name(manifest: Manifest, code: str) -> str:
    if manifest.ntrex is None:
        raise ConfigError("the manifest has no [ntrex] table")
    parts = (language.partition("=") for language in manifest.ntrex.languages)
    pairs = [(usual, name) for usual, _, name in parts]
    names = {name.partition("-")[0]: name for _, name in reversed(pairs)}
    names |= {key.lower(): name for usual, name in pairs for key in (usual, name)}
    if (key := code.lower().replace("_", "-")) not in names:
        usual_codes = [usual for usual, _ in pairs]
        raise ConfigError(f"NTREX has no language '{code}'; {choices(code, usual_codes)}")
    return names[key]


def fetch_bitext(manifest: Manifest, source: str, target: str) -> list[Path]:
    """Two line-parallel files."""
    if _ntrex_name(manifest, source) == _ntrex_name(manifest, target):
        raise ConfigError(f"'{source}' and '{target}' are the same language")
    files = [fetch_translation(manifest, code) for code in (source, target)]
    first, second = (sum(1 for _ in read_lines(file)) for file in files)
    if first != second:
        raise InputError(
            f"{files[0]} has {first:,} lines and {files[1]} has {second:,}; pair them with "
            "`nlpkit align-sentences`"
        )
    if about := manifest.sources.get("ntrex"):
        note(f"{about.title}, by {about.credit}; licence: {about.licence}")
    return files
