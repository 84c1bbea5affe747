import bz2
import gzip
import lzma
import os
import random
import zipfile

import pytest

from nlpkit import ConfigError, InputError, _decoding, files
from nlpkit.files import atomic_folder, atomic_write, check_output, read_lines, read_text

TEXT = "Žaba skače u široku rijeku.\nĆuk i đak šute.\n"
SAVED = {
    "bom": TEXT.encode("utf-8-sig"),
    "utf-16": TEXT.encode("utf-16"),
    "utf-16 without a mark": TEXT.encode("utf-16-le"),
    "utf-16-be": TEXT.encode("utf-16-be"),
    "utf-32": TEXT.encode("utf-32"),
    "crlf": TEXT.replace("\n", "\r\n").encode(),
    "cr": TEXT.replace("\n", "\r").encode(),
    "no final newline": TEXT.rstrip().encode(),
    "gzip": gzip.compress(TEXT.encode()),
    "two gzip members": gzip.compress(TEXT.encode()[:1]) + gzip.compress(TEXT.encode()[1:]),
    "xz of utf-16": lzma.compress(TEXT.encode("utf-16")),
    "bz2": bz2.compress(TEXT.encode()),
}


@pytest.fixture
def saved(tmp_path):
    def save(content):
        (tmp_path / "in.txt").write_bytes(content)
        return tmp_path / "in.txt"

    return save


@pytest.mark.parametrize("block", [1 << 16, 17])
@pytest.mark.parametrize("way", SAVED)
def test_every_way_of_saving_reads_the_same(saved, monkeypatch, way, block):
    monkeypatch.setattr(files, "_CHUNK_BYTES", block)
    assert list(read_lines(saved(SAVED[way]))) == TEXT.splitlines()


def test_only_line_ends_end_lines(saved):
    line = "a\u2028b\x0cc\x85d\x00e and\x1fmore"
    assert list(read_lines(saved(f"{line}\n\n".encode()))) == [line, ""]


@pytest.mark.parametrize(
    ("lang", "encoding", "text"),
    [
        ("hr", "cp1250", TEXT),
        ("hr", "iso-8859-2", TEXT),
        ("hr", "cp1250", "Microsoft® © 2020 – naša kuća"),
        ("sl", "iso-8859-2", "Še en čaj, že žvižga."),
        ("sr", "cp1251", "Жаба скаче у широку реку."),
        ("sr", "cp1250", TEXT),
        ("tr", "cp1254", "İstanbul’da ılık bir yağmur başladı."),
        (None, "cp1250", TEXT),
    ],
)
def test_code_pages_are_told_apart_with_a_note(saved, capsys, lang, encoding, text):
    assert read_text(saved(text.encode(encoding)), lang=lang) == text
    assert "not UTF-8; reading it as" in capsys.readouterr().err


def test_a_late_letter_decides_between_code_pages(saved, monkeypatch):
    monkeypatch.setattr(files, "_CHUNK_BYTES", 32)
    monkeypatch.setattr(_decoding, "_SAMPLE_BYTES", 64)
    text = "plain " * 30 + "kuća i čamac " * 30 + "naša žaba"
    for encoding in ("cp1250", "iso-8859-2"):
        assert read_text(saved(text.encode(encoding)), lang="hr") == text


@pytest.mark.parametrize(
    ("lang", "content"),
    [
        ("hr", b"prvi red\n\xa9 2020"),
        ("hr", "prvi red\nЖаба скаче у реку".encode("cp1251")),
        (None, "first line\nLe père a déjà mangé.".encode("cp1252")),
        ("hr", "čćž\nšđ ".encode() + b"\x9a"),
    ],
)
def test_undecided_bytes_name_the_line_and_the_option(saved, lang, content):
    with pytest.raises(InputError, match=r"in\.txt:2: .*--encoding"):
        read_text(saved(content), lang=lang)


@pytest.mark.parametrize(
    ("text", "written", "named"),
    [
        ("a" * 100_000 + "č" + "a" * 100_000 + "ž", "utf-8", "cp1250"),
        ("kaže čaj", "cp1250", "cp1250"),
        ("PÓŁ PÓŁ", "cp1250", "cp1250"),  # These bytes are valid UTF-8 by chance.
        ("日本語", "shift_jis", "shift_jis"),
        ("日本語", "iso2022_jp", "iso2022_jp"),
        ("", "ascii", "cp1250"),
    ],
    ids=lambda value: value[-12:],
)
def test_a_named_code_page_leaves_utf8_files_whole(saved, text, written, named):
    assert read_text(saved(text.encode(written)), encoding=named) == text


def test_a_named_encoding_is_used_and_checked(saved):
    assert read_text(saved(b"\xa9 2020"), encoding="iso-8859-2") == "Š 2020"
    with pytest.raises(ConfigError, match="unknown encoding 'zip'"):
        read_text(saved(b"a"), encoding="zip")


def test_binary_files_are_named(saved, tmp_path):
    with zipfile.ZipFile(tmp_path / "a.docx", "w") as archive:
        archive.writestr("word/document.xml", "<w/>")
    for content, kind in [
        (b"%PDF-1.7\n", "PDF"),
        (gzip.compress(b"%PDF-1.7\n", mtime=0), "PDF"),
        ((tmp_path / "a.docx").read_bytes(), "DOCX"),
        (random.Random(0).randbytes(2000), "binary"),
        (gzip.compress(TEXT.encode(), mtime=0)[:-9], "archive is damaged"),
    ]:
        with pytest.raises(InputError, match=kind):
            read_text(saved(content))


def test_limits_are_refused_by_name(saved, monkeypatch):
    monkeypatch.setattr(files, "MAX_LINE_CHARS", 100_000)
    with pytest.raises(InputError, match=r"in\.txt:2: the line is longer"):
        list(read_lines(saved(b"a\n" + b"b" * 200_000)))
    monkeypatch.setattr(files, "MAX_WHOLE_FILE", 100_000)
    with pytest.raises(InputError, match="unpacks to over"):
        list(read_lines(saved(lzma.compress(b"a\n" * 500_000))))
    with pytest.raises(InputError, match="read whole"):
        read_text(saved(b"a\n" * 100_000))


@pytest.mark.parametrize("name", ["out.txt", "out.gz", "out.xz", "new/out.bz2"])
def test_written_files_read_back(tmp_path, name):
    with atomic_write(tmp_path / name) as file:
        file.write(TEXT)
    assert read_text(tmp_path / name) == TEXT
    assert ((tmp_path / name).read_bytes() == TEXT.encode()) == name.endswith(".txt")


def test_a_full_disk_leaves_the_old_file_and_nothing_else(saved, tmp_path):
    path = saved(b"old")
    with pytest.raises(InputError, match="cannot write: No space"), atomic_write(path) as file:
        file.write("new")
        raise OSError(28, os.strerror(28))
    assert list(tmp_path.iterdir()) == [path]
    assert path.read_bytes() == b"old"


def test_an_output_that_is_an_input_under_another_name_is_refused(saved, tmp_path):
    (tmp_path / "link").symlink_to(saved(b"a"))
    with pytest.raises(InputError, match="would replace the input"):
        check_output(tmp_path / "link", [tmp_path / "in.txt"])


def test_a_folder_replaces_a_model_and_spares_other_files(tmp_path):
    target = tmp_path / "model"
    target.mkdir()
    (target / "notes.txt").write_text("mine")
    with pytest.raises(InputError, match="holds no model"), atomic_folder(target):
        pass
    (target / "notes.txt").rename(tmp_path / "notes.txt")
    with atomic_folder(target) as folder:
        (folder / "model.json").write_text("old")
    (tmp_path / "notes.txt").rename(target / "notes.txt")
    with pytest.raises(KeyboardInterrupt), atomic_folder(target) as folder:
        (folder / "model.json").write_text("half")
        raise KeyboardInterrupt
    assert (target / "model.json").read_text() == "old"
    with atomic_folder(target) as folder:
        (folder / "model.json").write_text("new")
    assert {f.name: f.read_text() for f in target.glob("[!.]*")} == {
        "model.json": "new",
        "notes.txt": "mine",
    }
    assert list(tmp_path.iterdir()) == [target]
