"""Follows each page of the manual as a reader would, in a folder and a venv of its own.

A `sh` or `python` block must succeed, and a `console` block print what it shows. A block after
"Write `NAME`:" is saved under that name. One after `<!-- not run: REASON -->` is passed over.
"""

import inspect
import os
import re
import shutil
import site
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest
import typer

import nlpkit
from nlpkit._host import host, resolve

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(
    r"(?:Write\s`(?P<file>[^`]+)`:\n\n|(?P<skipped><!-- not run: .+ -->\n))?"
    r"^```(?P<kind>\w*)\n(?P<text>(?s:.*?))^```$",
    re.MULTILINE,
)
# Training is cut to one epoch.
SHIM = """#!/bin/sh
case "NAME $*" in "nlpkit train "*|"nlpkit transfer "*|*"--parser neural"*)
    set -- "$@" --set=epochs=1 --set=min_steps=0
esac
exec python -P -m NAME "$@"
"""
DIX = """<dictionary><section id="main" type="standard">
<e><p><l>olovka<s n="n"/></l><r>svinčnik<s n="n"/></r></p></e></section></dictionary>"""
TURKISH = ["Büyük bahçeli ev satıldı.", "Kitabı okuyan çocuk geldi.", "Kedi bahçede uyuyor."] * 4
ENGLISH_ZULU = {"en": "The boy reads a book.\n", "zu": "Umfana ufunda incwadi.\n"}


@pytest.fixture(scope="module")
def readers_files(tmp_path_factory):
    """The files that the pages take a reader to have."""
    folder = tmp_path_factory.mktemp("files")
    shutil.copytree(ROOT / "examples", folder / "examples")
    (folder / "corpus").mkdir()
    copies = {
        "hr": ["text.txt", "in.txt", "corpus/a.txt", "bitext.hr"],
        "sl": ["sl.txt", "bitext.sl", "corpus.sl", "new.sl", "report.sl"],
        "en": ["corpus.en", "new.en", "report.en"],
    }
    for lang, names in copies.items():
        for name in names:
            shutil.copy(folder / "examples" / f"{lang}.txt", folder / name)
    for lang, text in ENGLISH_ZULU.items():
        (folder / f"raw.{lang}").write_text(text, "utf-8")
    (folder / "pair.dix").write_text(DIX, "utf-8")
    (folder / "news.txt").write_text(" ".join(TURKISH), "utf-8")
    shutil.copy(ROOT / "tests/turkish/samples/analyses.txt", folder)
    treebanks = {
        "hr": ["hr-train", "hr-tagged", "hr-dev", "hr-old-edition", "sr-train"],
        "sl": ["sl-tagged"],
        "tr": ["twt-train", "twt-dev", "twt-test"],
    }
    for lang, names in treebanks.items():
        path = folder / "examples" / f"{lang}.txt"
        lines = TURKISH if lang == "tr" else path.read_text("utf-8").splitlines()[:6]
        docs = list(nlpkit.load(lang).pipe(lines))
        for name in names:
            nlpkit.write(docs, folder / f"{name}.conllu")
    return folder


@pytest.fixture
def shell(readers_files, tmp_path):
    """The venv sees this environment's packages, so that nothing is downloaded."""
    folder, home = shutil.copytree(readers_files, tmp_path / "work"), tmp_path / "venv"
    venv.create(home, symlinks=True)
    links = [f"import site; site.addsitedir({path!r})\n" for path in site.getsitepackages()]
    packages = sysconfig.get_path("purelib", "venv", vars={"base": home})
    Path(packages, "outer.pth").write_text("".join(links))
    for name in ("nlpkit", "pip", "pytest"):
        (home / "bin" / name).write_text(SHIM.replace("NAME", name))
        (home / "bin" / name).chmod(0o755)
    environment = os.environ | {
        "PATH": f"{home / 'bin'}:{os.environ['PATH']}",
        "XDG_CACHE_HOME": str(tmp_path / "cache"),
        "OMP_NUM_THREADS": "1",
        "PIP_NO_INDEX": "1",
        "PIP_NO_BUILD_ISOLATION": "0",  # pip reads this as the value of `build_isolation`.
    }

    def run(*command):
        done = subprocess.run(
            command, cwd=folder, env=environment, input="", capture_output=True, encoding="utf-8"
        )
        assert done.returncode == 0, f"{command[-1]}\n{done.stdout}{done.stderr}"
        return done.stdout

    return folder, run


def blocks(page):
    return [block for block in BLOCK.finditer(page.read_text("utf-8")) if not block["skipped"]]


def has_examples(page):
    return any(block["kind"] in ("sh", "console", "python") for block in blocks(page))


@pytest.mark.skipif(sys.platform == "win32", reason="the examples are for a POSIX shell")
@pytest.mark.parametrize("page", [*filter(has_examples, PAGES)], ids=lambda page: page.name)
def test_the_examples_run(page, shell):
    folder, run = shell
    for block in blocks(page):
        if block["file"]:
            (folder / block["file"]).write_text(block["text"], "utf-8")
        elif block["kind"] == "sh":
            run("bash", "-e", "-o", "pipefail", "-c", block["text"])
        elif block["kind"] == "python":
            run("python", "-c", block["text"])
        elif block["kind"] == "console":
            for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block["text"], re.M):
                assert run("bash", "-c", command) == shown


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_no_command_escapes_being_run(page):
    prose = BLOCK.sub("", page.read_text("utf-8"))
    assert re.findall(r"^    (?:\$|echo|nlpkit|python|pip) .*", prose, re.MULTILINE) == []
    assert [block["text"] for block in blocks(page) if not block["kind"]] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_the_reference_has_every_component_and_setting():
    rows = (ROOT / "docs/components.md").read_text("utf-8").splitlines()
    for spec in host().components:
        if host().components.package(spec.name).startswith("nlpkit"):
            [row] = [row for row in rows if row.startswith(f"| `{spec.name}` |")]
            settings = list(inspect.signature(resolve(spec.factory)).parameters)[2:]
            assert [name for name in settings if f"`{name}`" not in row] == [], spec.name


def test_the_manual_has_every_command_and_option():
    manual = "".join(page.read_text("utf-8") for page in PAGES if page.name != "api.md")
    index, missing = (ROOT / "docs/cli.md").read_text("utf-8"), []
    for spec in host().commands:
        app = resolve(spec.function)
        if not isinstance(app, typer.Typer):
            function, app = app, typer.Typer(add_completion=False)
            app.command()(function)
        missing += [spec.name] * (f"`{spec.name}`" not in index)
        for parameter in typer.main.get_command(app).params:
            flags = [
                flag for flag in (*parameter.opts, *parameter.secondary_opts) if flag[0] == "-"
            ]
            if flags and not any(re.search(rf"{flag}(?![\w-])", manual) for flag in flags):
                missing.append(f"{spec.name} {flags[0]}")
    assert missing == []


def test_the_readme_shows_eflomal_at_its_best():
    rows = re.findall(r"^\| eflomal.*", (ROOT / "docs/results.md").read_text("utf-8"), re.MULTILINE)
    error_rates = zip(*(row.split(" | ")[1:4] for row in rows), strict=True)
    best = " / ".join(min(rates, key=float) for rates in error_rates)
    assert len(rows) > 1 and best in (ROOT / "README.md").read_text("utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_manual_holds_no_lab_notes(page):
    text = " ".join(page.read_text("utf-8").split())
    assert re.findall(r"(?i)our (?:aim|target) of|busy machine", text) == []
