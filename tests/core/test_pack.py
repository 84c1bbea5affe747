import json
import shutil
import site
import subprocess
import sys
import sysconfig
import venv
from email import message_from_bytes
from pathlib import Path
from zipfile import ZipFile

import pytest
from packaging.requirements import Requirement

import nlpkit
from nlpkit._packing.contents import without_folders

STORED = Path(__file__).parents[1] / "released/stored"
TEXT = "Ana čita knjigu."
OPEN = f"""
import json, nlpkit, spacy
for nlp in nlpkit.load("my-xx"), spacy.load("my-xx"), spacy.load("my_xx"):
    print(json.dumps(nlp({TEXT!r}).to_json()))
assert spacy.load("my-xx", exclude=["parser"]).pipe_names[-1] == "lemmatizer"
assert spacy.info("my_xx", silent=True)["version"] == "2.0"
"""


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return shutil.copytree(STORED / "parse-2", tmp_path / "my-xx")


@pytest.fixture
def packed(cli, folder):
    """The files of the wheel that these arguments give."""

    def pack(*arguments):
        result = cli("pack", *arguments)
        assert result.code == 0, result.err
        with ZipFile(result.out.strip()) as wheel:
            return {name: wheel.read(name) for name in wheel.namelist()}

    return pack


def fields(files):
    [name] = [name for name in files if name.endswith("/METADATA")]
    return message_from_bytes(files[name])


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")


def test_installed_in_a_new_venv_it_opens_by_name(cli, folder, tmp_path):
    expected = nlpkit.load(folder)(TEXT).to_json()
    wheel = cli("pack", folder, "--version", "2.0").out.strip()
    shutil.rmtree(folder)
    home = tmp_path / "venv"
    venv.create(home, symlinks=sys.platform != "win32")
    paths = sysconfig.get_paths("venv", vars={"base": home})
    links = [f"import site; site.addsitedir({path!r})\n" for path in site.getsitepackages()]
    Path(paths["purelib"], "outer.pth").write_text("".join(links))
    python = Path(paths["scripts"], "python")
    subprocess.run([python, "-m", "pip", "install", "--no-index", "--no-deps", wheel], check=True)
    quick = "import nlpkit.startup; nlpkit.startup.import_spacy()"
    printed = subprocess.check_output([python, "-c", quick + OPEN], text=True)
    assert list(map(json.loads, printed.splitlines())) == [expected] * 3


def test_the_card_and_licence_travel_and_the_terms_of_the_data_stay(packed, folder):
    files = packed(folder, "--licence", "CC-BY-4.0")
    card = files["my_xx/README.md"].decode()
    assert "## Licence\n\nCC-BY-4.0\n\nThe terms of the training data" in card
    assert "`toy.conllu`" in card and "## Rebuild" in card
    assert fields(files)["License"] == "CC-BY-4.0" and fields(files).get_payload() == card
    assert files["my_xx-0.1.0.dist-info/licenses/LICENSE"].startswith(b"CC-BY-4.0\n")
    (folder / "LICENSE.txt").write_text("Do as you like.", "utf-16")
    assert packed(folder)["my_xx-0.1.0.dist-info/licenses/LICENSE"] == b"Do as you like."


def test_a_missing_card_or_licence_is_said_and_packing_repeats_its_bytes(cli, folder):
    (folder / "README.md").unlink()
    first, second = (cli("pack", folder, "-o", output) for output in "ab")
    assert "has no README.md" in first.err and "names no licence" in first.err
    assert Path(first.out.strip()).read_bytes() == Path(second.out.strip()).read_bytes()


def test_no_other_file_and_no_local_path_is_packed(packed, folder, tmp_path):
    (tmp_path / "lemmas.tsv").write_text("knjigu\tBOOK\n", "utf-8")
    nlp = nlpkit.load(folder, {"lemmatizer.lexicon": "lemmas.tsv"})
    nlp.config["paths"]["train"] = nlp.meta["description"] = str(tmp_path / "train.spacy")
    nlpkit.save(nlp, "saved")
    assert str(tmp_path) in Path("saved/config.cfg").read_text("utf-8")
    Path("saved/README.md").write_text(f"# Mine\n\n    nlpkit train {tmp_path}/a.conllu\n")
    for name in ("synthetic.conllu", "parser/notes.txt", ".env"):
        Path("saved", name).write_text("confidential")
    files = packed("saved")
    assert b"nlpkit train a.conllu" in files["saved/README.md"]
    for name, content in files.items():
        assert str(tmp_path).encode() not in content and b"confidential" not in content, name
        Path("out", name).parent.mkdir(parents=True, exist_ok=True)
        Path("out", name).write_bytes(content)
    assert nlpkit.load("out/saved/pipeline")(TEXT)[2].lemma_ == "BOOK"


@pytest.mark.parametrize("kind", ["ig-unlexicalised", "translation", "segmenter"])
def test_other_kinds_of_pipeline_are_packed(packed, kind):
    files = packed(STORED / kind, "--name", "other")
    stored = {path.relative_to(STORED / kind) for path in (STORED / kind).glob("*/model.json")}
    assert stored and all(f"other/pipeline/{path.as_posix()}" in files for path in stored)


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("train /home/ana/a.conllu -o ~/models/out", "train a.conllu -o out"),
        ("train '/home/Ana Novak/a.conllu' --set x=/a/b", "train 'a.conllu' --set x=b"),
        (r"`C:\Users\Ana Novak\a.conllu`", "`a.conllu`"),
        ("[UD](https://example.org/a/b) `ud/a/b.conllu` and/or 1/2/3 a / b / c", None),
    ],
)
def test_paths_lose_their_folders_and_other_text_stays(text, shown):
    assert without_folders(text) == (shown or text)


def test_an_unsafe_folder_does_not_become_a_trusted_package(cli, folder, tmp_path):
    (tmp_path / "private.md").write_text("confidential")
    (folder / "LICENSE").symlink_to(tmp_path / "private.md")
    assert "LICENSE is a link that leads outside" in cli("pack", folder).err
    (folder / "LICENSE").unlink()
    edit(folder / "config.cfg", "after_creation = null", 'after_creation = {"@callbacks":"x.y"}')
    result = cli("pack", folder)
    assert result.code == 1 and "calls the function x.y" in result.err
    assert "--trust" not in result.err and not Path("dist").exists()


def test_a_model_that_names_a_file_elsewhere_is_refused(cli, folder):
    edit(folder / "parser/model.json", '"settings": {', '"settings": {"cutter": "/home/ana/x",')
    assert "'parser' names /home/ana/x" in cli("pack", folder).err


def test_only_our_nlpkit_and_what_the_user_names_are_required(packed, folder):
    edit(folder / "meta.json", '"lang"', '"requirements": ["stray", "nlpkit"], "lang"')

    def required(*arguments):
        return list(map(Requirement, fields(packed(folder, *arguments)).get_all("Requires-Dist")))

    for arguments in ([], ["--requires", "nlpkit[pretrained-run]"]):
        [ours] = required(*arguments, "--licence", "MIT\nRequires-Dist: stray")
        assert ours.name == "nlpkit" and "0.1.0" in ours.specifier and "0.2" not in ours.specifier
    [ours] = required("--requires", "nlpkit @ git+https://example.org/nlpkit")
    assert ours.url == "git+https://example.org/nlpkit"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["my-xx", "--name", "sl"], "a pipeline named 'sl'"),
        *((["my-xx", "--name", name], "a Python package") for name in ("json", "nlpkit-parse")),
        *((["my-xx", "--name", name], "cannot name") for name in ("../x", "1st", "č", "is")),
        (["my-xx", "--version", "new"], "Invalid version"),
        (["my-xx", "--licence-file", "gone"], "gone: cannot read"),
        (["my-xx/parser", "--name", "x1"], "not a saved pipeline"),
        (["hr"], "no such folder"),
    ],
)
def test_wrong_arguments_are_named(cli, folder, arguments, cause):
    result = cli("pack", *arguments)
    assert result.code == 1 and cause in result.err
