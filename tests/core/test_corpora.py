import hashlib
import threading
import zipfile
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import pytest

from nlpkit import InputError, corpora


class Handler(SimpleHTTPRequestHandler):
    def do_GET(self):
        if self.path != "/short.txt":
            return super().do_GET()
        self.send_response(200)
        self.send_header("Content-Length", "100")
        self.end_headers()
        self.wfile.write(b"abc")

    def log_message(self, *_):
        pass


@pytest.fixture
def manifest(tmp_path, monkeypatch):
    """A manifest of sources on a server of our own."""
    served = tmp_path / "served"
    served.mkdir()
    (served / "a.txt").write_text("abc")
    with zipfile.ZipFile(served / "b.zip", "w") as archive:
        archive.writestr("inner/b.txt", "def")
    server = HTTPServer(("127.0.0.1", 0), partial(Handler, directory=served))
    threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
    url, abc = f"http://127.0.0.1:{server.server_port}", hashlib.sha256(b"abc").hexdigest()
    downloads = {
        "good": f'{{url = "{url}/a.txt", sha256 = "{abc}"}}, {{url = "{url}/b.zip"}}',
        "altered": f'{{url = "{url}/b.zip", sha256 = "{abc}"}}',
        "gone": f'{{url = "{url}/a.txt"}}, {{url = "{url}/gone.txt"}}',
        "short": f'{{url = "{url}/short.txt"}}',
        "manual": "",
    }
    text = "".join(
        f'[sources.{name}]\ntitle = "T"\ncredit = "C"\nlicence = "L"\ndownloads = [{items}]\n'
        for name, items in downloads.items()
    )
    text += f'[[sets]]\nsources = ["good"]\nderivation = "D"\nfiles = {{"mine.txt" = "{abc}"}}\n'
    (tmp_path / "manifest.toml").write_text(text)
    monkeypatch.setenv("NLPKIT_DATA", str(tmp_path / "data"))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    yield ["--manifest", tmp_path / "manifest.toml"]
    server.shutdown()
    server.server_close()


def test_download_then_verify(cli, manifest):
    assert "nothing to verify" in cli("corpora", "verify", *manifest).err
    assert cli("corpora", "download", "good", *manifest).code == 0
    assert corpora.find("sources/good/inner/b.txt").read_text() == "def"
    assert "yes" in cli("corpora", "list", *manifest).out.splitlines()[1]
    assert cli("corpora", "verify", *manifest).code == 0
    corpora.find("sources/good/a.txt").write_text("changed")
    (corpora.data_folder() / "mine.txt").write_text("abc")
    result = cli("corpora", "verify", *manifest)
    states = {name: state for state, name in map(str.split, result.out.splitlines())}
    assert (result.code, states["mine.txt"], states["sources/good/a.txt"]) == (1, "ok", "differs")


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("altered", "checksum"),
        ("gone", "not found"),
        ("short", "broke off"),
        ("manual", "no direct"),
    ],
)
def test_a_failed_download_leaves_nothing(cli, manifest, name, message):
    result = cli("corpora", "download", name, *manifest)
    assert result.code == 1 and message in result.err
    assert not list(corpora.data_folder().glob("sources/*"))


def test_a_missing_file_names_the_variable(manifest):
    with pytest.raises(InputError, match="NLPKIT_DATA"):
        corpora.find("ud/hr-train.conllu")


def test_the_bundled_manifest_tells_sources_from_derivations(cli):
    assert "ud-hr-set" in cli("corpora").out
    assert "derived locally  ud/hr-dev.conllu" in cli("corpora", "list", "ud-hr-set").out
