import importlib
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from nlpkit._host import host

TOY_CONFIG = """\
[nlp]
lang = "hr"
pipeline = ["tagger", "parser"]

[components.tagger]
factory = "toy_tagger"

[components.parser]
factory = "toy_parser"
"""

TREEBANK = """\
# newdoc
# sent_id = a
# text = Žaba skače, nećeš.
1\tŽaba\tžaba\tNOUN\tNcfsn\tCase=Nom|Number=Sing\t2\tnsubj\t2:nsubj\tGloss=frog|bare
2\tskače\tskakati\tVERB\tVmr3s\tNumber=Sing\t0\troot\t0:root\tSpaceAfter=No
2.1\tskače\t_\t_\t_\t_\t_\t_\t2:conj\t_
3\t,\t,\tPUNCT\tZ\t_\t5\tpunct\t5:punct\t_
4-5\tnećeš\t_\t_\t_\tTypo=Yes\t_\t_\t_\tSpaceAfter=No
4\tne\tne\tPART\tQz\tPolarity=Neg\t5\tadvmod\t5:advmod\t_
5\tćeš\thtjeti\tAUX\tVar2s\t_\t2\tconj:and\t2:conj\t_
6\t.\t.\tPUNCT\tZ\t_\t2\tpunct\t2:punct\t_

1\t100 000\t100 000\tBroj\t_\tA3sg|Pnon\t0\tPred\t_\t_

"""


@pytest.fixture(scope="session")
def toy_site(tmp_path_factory):
    """A folder that installs the toy plugin in any process that has it on its path."""
    site = tmp_path_factory.mktemp("site")
    for module in Path(__file__).parent.glob("toy_*.py"):
        shutil.copy(module, site)
    info = site / "toy-1.0.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: toy\nVersion: 1.0\n")
    (info / "entry_points.txt").write_text("[nlpkit]\ntoy = toy_plugin\n")

    from nlpkit._pipeline.factories import register

    # This process has found its plugins already.
    sys.path.append(str(site))
    for spec in importlib.import_module("toy_plugin").register_components():
        host().components.add("toy 1.0 (toy_plugin)", spec)
        register(spec)
    importlib.import_module("toy_components")
    sys.path.remove(str(site))
    return site


@pytest.fixture
def toy(toy_site, tmp_path):
    """The config of a toy tagger and parser."""
    path = tmp_path / "toy.cfg"
    path.write_text(TOY_CONFIG)
    return path


@pytest.fixture
def treebank(tmp_path):
    path = tmp_path / "gold.conllu"
    path.write_bytes(TREEBANK.encode())
    return path


class Processes:
    """Starts Python processes that have the toy plugin, and follows their signals."""

    def __init__(self, site, signals):
        self.signals, self.started = signals, []
        self.env = {**os.environ, "PYTHONPATH": str(site), "TOY_SIGNALS": str(signals)}

    def start(self, *arguments, module="nlpkit", **options):
        command = [sys.executable, "-m", module, *map(str, arguments)]
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
        # A test run in the background ignores Ctrl-C, and its children would inherit that.
        inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
        self.started.append(
            subprocess.Popen(command, env=self.env, text=True, start_new_session=True, **options)
        )
        signal.signal(signal.SIGINT, inherited)
        return self.started[-1]

    def pids(self, event):
        return [int(path.name.split("-")[1]) for path in self.signals.glob(f"{event}-*")]

    def release(self):
        (self.signals / "go").touch()

    def wait_until(self, condition):
        give_up = time.monotonic() + 180
        while not (result := condition()):
            assert time.monotonic() < give_up, "nothing happened"
            time.sleep(0.05)
        return result

    def assert_none_left(self):
        def alive(pid):
            state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True)
            return state.stdout.strip()[:1] not in (b"", b"Z")

        self.wait_until(lambda: not any(map(alive, self.pids("loaded"))))


@pytest.fixture
def processes(toy_site, tmp_path_factory):
    started = Processes(toy_site, tmp_path_factory.mktemp("signals"))
    yield started
    for process in started.started:
        process.kill()
        process.wait()
