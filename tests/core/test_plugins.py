import shutil
import site
import subprocess
import sys
import sysconfig
import venv
from importlib.metadata import EntryPoint
from pathlib import Path

import pytest

from nlpkit import PluginError
from nlpkit._host import Host

GOOD = """
from nlpkit.hooks import *
@hookimpl
def register_pipelines():
    return [PipelineSpec(name=name, config=None, summary="") for name in ("same", __name__)]
"""


@pytest.fixture
def host_of(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)

    def make(**modules):
        for name, source in modules.items():
            (tmp_path / f"{name}.py").write_text(source)
            monkeypatch.delitem(sys.modules, name, raising=False)
        return Host([EntryPoint(name, name, "nlpkit") for name in modules])

    return make


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("import no_such_module", "no_such_module"),
        (GOOD.replace("register_pipelines", "register_pipeline"), "mean 'register_pipelines'"),
        (GOOD.replace("@hookimpl", ""), "lacks the decorator"),
        (GOOD.replace("register_pipelines", "register_formats"), "not a FormatSpec"),
        (GOOD.replace("pipelines()", "pipelines(nlp)"), "nlp"),
    ],
)
def test_a_broken_plugin_is_named_and_the_rest_work(host_of, source, cause):
    with pytest.warns(UserWarning, match=f"(?s)plugin bad_plugin is broken.*{cause}"):
        host = host_of(bad_plugin=source, good_plugin=GOOD)
    assert [spec.name for spec in host.pipelines] == ["good_plugin", "same"]


def test_a_clash_names_both_packages(host_of):
    host = host_of(one_plugin=GOOD, two_plugin=GOOD)
    with pytest.raises(PluginError, match="both one_plugin and two_plugin"):
        host.pipelines["same"]
    assert host.pipelines["one_plugin"].name == "one_plugin"


@pytest.mark.parametrize("command", ["--help", "pipelines", "components"])
def test_listing_imports_nothing_heavy(command):
    script = (
        "import sys; from nlpkit._cli import run_command as r; r(sys.argv[1:]); print(*sys.modules)"
    )
    words = subprocess.check_output([sys.executable, "-c", script, command], text=True)
    assert not {"spacy", "numpy", "torch", "numba"} & set(words.splitlines()[-1].split())


@pytest.mark.parametrize("name", ["9lives", "a b", "../up", "json", "class"])
def test_new_plugin_refuses_bad_names(cli, tmp_path, name):
    assert cli("new-plugin", name, "-o", tmp_path / "new").code == 1
    assert not (tmp_path / "new").exists()


def test_a_new_plugin_installs_and_works_everywhere(cli, tmp_path):
    assert cli("new-plugin", "my-words", "-o", tmp_path / "project").code == 0
    package = tmp_path / "project/src/my_words"
    shutil.copytree(Path(__file__).parents[1] / "released/stored/parse-2", package / "pipelines/sk")
    trained = 'PipelineSpec(name="sk", config=config.with_name("sk"), summary=""), PipelineSpec('
    plugin = package / "plugin.py"
    plugin.write_text(plugin.read_text().replace("PipelineSpec(", trained))
    # The venv sees this environment's packages, so that nothing is downloaded.
    venv.create(tmp_path / "venv", symlinks=sys.platform != "win32")
    paths = sysconfig.get_paths("venv", vars={"base": tmp_path / "venv"})
    links = [f"import site; site.addsitedir({folder!r})\n" for folder in site.getsitepackages()]
    Path(paths["purelib"], "outer.pth").write_text("".join(links))

    def python(*arguments, stdin=""):
        command = [Path(paths["scripts"], "python"), *arguments]
        done = subprocess.run(command, input=stdin, capture_output=True, text=True, cwd=tmp_path)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    python("-m", "pip", "install", "--no-index", "--no-build-isolation", "./project")
    assert "2 passed" in python("-m", "pytest", "-p", "no:hypothesispytest", "project")
    for options in ([], ["--workers", "2"]):
        output = python("-m", "nlpkit", "run", "my-words", *options, stdin="Cats jumped.")
        assert "2\tjumped\tjump\t" in output
    assert "\tgledi\tglediti\t" in python("-m", "nlpkit", "run", "sk", stdin="Riba gledi kozu.")
