"""UD, NTREX and the files that recipes read, from our own server in the publishers' layouts."""

import json
import re
import threading
import zipfile
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest

from corpora.recipes import _slavic, en_zu_align, hr_sl_transfer, turkish, zu_morphemes
from nlpkit.conllu import read_sentences
from nlpkit.corpora import data_folder, find
from nlpkit.corpora._manifest import BUNDLED, read_manifest

ROOT = Path(__file__).parents[2]
MANIFEST = read_manifest()
MENDED_NTREX = "8561f6a622db9edad1217683e5c83daefd8bb2bf"


def conllu(*words, more=""):
    return "".join(f"1\t{word}\t{word}\tNOUN\t_\t_\t0\troot\t_\t_{more}\n\n" for word in words)


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture
def mirror(tmp_path):
    """Puts text or an archive where the server will serve the given public address."""

    def put(url, content):
        path = tmp_path / "served" / unquote(urlsplit(url).path).lstrip("/")
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, str):
            path.write_bytes(content.encode())
            return
        with zipfile.ZipFile(path, "w") as archive:
            for name, text in content.items():
                archive.writestr(f"repository/{name}", text)

    return put


@pytest.fixture
def corpora(cli, tmp_path, monkeypatch):
    """`nlpkit corpora` with the bundled manifest, every host of which is replaced by ours."""
    server = HTTPServer(("127.0.0.1", 0), partial(Quiet, directory=tmp_path / "served"))
    threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
    ours = f"http://127.0.0.1:{server.server_port}"
    manifest = tmp_path / "manifest.toml"
    manifest.write_text(re.sub(r"https?://[\w.]+", ours, BUNDLED.read_text("utf-8")), "utf-8")
    monkeypatch.setenv("NLPKIT_DATA", str(tmp_path / "data"))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    yield lambda *arguments: cli("corpora", *arguments, "--manifest", manifest)
    server.shutdown()
    server.server_close()


def ud_url(name, release=MANIFEST.ud.release):
    return f"https://x/UniversalDependencies/UD_{name}/archive/refs/tags/r{release}.zip"


def ntrex_url(file):
    return f"https://x/MicrosoftTranslator/NTREX/{MENDED_NTREX}/NTREX-128/newstest2019-{file}.txt"


def test_any_treebank_by_name_and_release_with_its_parts_joined(corpora, mirror):
    files = {
        "xx_my-ud-train-a.conllu": conllu("one"),
        "xx_my-ud-train-b.conllu": conllu("two"),
        "xx_my-ud-test.conllu": conllu("three"),
        "not-to-release/xx_my-ud-dev.conllu": conllu("draft"),
        "README.md": "# About\nLicense: CC BY-NC 4.0\nIncludes text: yes\n",
    }
    mirror(ud_url("Old_Tongue-My", "2.10"), files)
    for name in ("UD_Old_Tongue-My", "Old Tongue-My"):
        result = corpora("ud", name, "--release", "2.10")
        words = [[s.forms[0] for s in read_sentences(path)] for path in result.out.splitlines()]
        assert words == [["three"], ["one", "two"]]
        assert "licence: CC BY-NC 4.0" in result.err
    assert corpora("verify").code == 0
    assert "has no treebank 'Old_Tongue-My'" in corpora("ud", "Old_Tongue-My").err
    assert "no treebank's name" in corpora("ud", "../other").err
    assert "--release" in corpora("ud", "Old_Tongue-My", "--release", "../2").err
    assert len(list(data_folder().glob("sources/*"))) == 1


def test_a_bitext_for_two_codes(corpora, mirror):
    texts = {"src.eng": "Yes\r\nNo\r\n", "ref.srp-Cyrl": "Да\nНе\n", "ref.fao": "Ja\nNei\nSo\n"}
    for file, text in texts.items():
        mirror(ntrex_url(file), text)
    for codes in (("sr", "en"), ("srp", "eng"), ("srp-Cyrl", "EN")):
        files = corpora("bitext", *codes).out.splitlines()
        assert [Path(file).read_text("utf-8") for file in files] == ["Да\nНе\n", "Yes\nNo\n"]
    assert re.search("has 2 lines and .* has 3", corpora("bitext", "en", "fo").err)
    assert "NTREX has no language 'hsb'" in corpora("bitext", "en", "hsb").err
    assert "the same language" in corpora("bitext", "fo", "fao").err


def test_a_copy_of_ntrex_from_before_the_zulu_file_was_mended_is_replaced(corpora, mirror):
    for file in ("src.eng", "ref.hrv", "ref.slv", "ref.zul"):
        mirror(ntrex_url(file), "mended\n")
    old = data_folder() / "sources/ntrex"
    old.mkdir(parents=True)
    (old / "newstest2019-ref.zul.txt").write_text("one line\ntoo many\n")
    (old / "notes.txt").write_text("mine")
    (old / "nlpkit-checksums.json").write_text(json.dumps({"format_version": 1, "files": {}}))
    assert corpora("download", "ntrex").code == 0
    assert (old / "newstest2019-ref.zul.txt").read_text() == "mended\n"
    assert (old / "notes.txt").read_text() == "mine"


def serve_the_recipes_sources(mirror):
    for name, code in (("Croatian-SET", "hr"), ("Slovenian-SSJ", "sl"), ("Serbian-SET", "sr")):
        parts = ("train", "dev", "test")
        mirror(ud_url(name), {f"{code}_x-ud-{p}.conllu": conllu(f"{code}{p}") for p in parts})
    columns = "# global.columns = ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC RELDI:NE\n"
    archives = {
        "hr500k": {"hr500k.conllup": columns + conllu("hrtrain", "hrtest", "novo", more="\t*")},
        "suk": {
            "SUK_conllu/ssj500k-tag.ud.conllu": conllu("nova"),
            "SUK_conllu/ssj500k-syn.ud.conllu": conllu("sltrain", "sldev"),
        },
        "twt": {
            f"data/{n}.conllu": conllu(*(n + c for c in "abcdefghijk")) for n in ("web", "wiki")
        },
    }
    for name, files in archives.items():
        mirror(MANIFEST.sources[name].downloads[0].url, files)
    for item in MANIFEST.sources["nchlt-zulu"].downloads:
        mirror(item.url, "umuntu | umu-ntu | x | y\n")
    for file in ("src.eng", "ref.hrv", "ref.slv", "ref.zul"):
        mirror(ntrex_url(file), "".join(f"{file} {number}\r\n" for number in range(1, 1998)))


def test_recipes_read_what_is_prepared(corpora, mirror):
    serve_the_recipes_sources(mirror)
    result = corpora("prepare")
    assert result.code == 0, result.err
    data = hr_sl_transfer.transfer_data()
    assert [s.forms for source in data.source for s in source.sentences] == [["hrtrain"]]
    assert [s.forms for s in data.tagged] == [["sltrain"], ["nova"]]
    assert list(data.raw) == ["sltrain", "nova"]
    assert (len(data.bitext), data.bitext[-1]) == (1497, ("ref.hrv 1497", "ref.slv 1497"))
    assert find("bitext/hr-sl.test.sl").read_text().splitlines()[::299] == [
        "ref.slv 1698",
        "ref.slv 1997",
    ]
    assert [(s.forms, s.heads) for s in _slavic.trees("hr-tagged")] == [(["novo"], [None])]
    assert find("raw/hr.txt").read_text() == "hrtrain\nnovo\n"
    assert [s.forms[0] for s in read_sentences(find(turkish.DEV))] == ["webi", "wikii"]
    assert len(list(read_sentences(find(turkish.TRAIN)))) == 18
    assert zu_morphemes.read_morphemes("train") == [["umu", "ntu"]]
    assert all(map(find, en_zu_align.BITEXT))

    checked = corpora("verify")
    assert checked.code == 0 and re.search(r"prepared +ud/hr-train", checked.out)
    find("ud/hr-train.conllu").write_text("mine")
    assert "is kept" in corpora("prepare", "ud/hr-*").err
    assert find("ud/hr-train.conllu").read_text() == "mine"
    assert corpora("verify").code == 1
    assert "no file that can be prepared" in corpora("prepare", "ud/hr-trian.conllu").err


def test_the_manifest_has_every_working_file(data):
    files = {path.relative_to(data).as_posix() for path in data.glob("*/*") if path.is_file()}
    assert files <= {*MANIFEST.files}


@pytest.mark.parametrize(
    "card", sorted(ROOT.glob("components/**/weights/*/README.md")), ids=lambda p: p.parent.name
)
def test_bundled_cards_have_the_notes_on_their_licences(card):
    text = card.read_text("utf-8")
    for name in re.findall(r"(?m)^\| `(.+?)` \|", text):
        if file := MANIFEST.files.get(name):
            assert all(source.open for source in file.sources)
            assert [note for note in file.licence_notes if note not in text] == []
