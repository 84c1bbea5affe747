import gzip
import os
from pathlib import Path
from xml.etree import ElementTree

import pytest

import nlpkit
from nlpkit import batch
from nlpkit._host import host
from nlpkit.conllu import read_sentences
from nlpkit.formats import Record
from nlpkit.formats._choice import find_format
from nlpkit.hooks import FormatSpec

TURKISH = Path(__file__).parents[1] / "turkish" / "samples"
CONLLU = "# sent_id = 1\n1\tDa\tda\tPART\t_\t_\t0\troot\t_\t_\n\n"


@pytest.mark.parametrize(
    ("name", "kind"),
    [("a.pdf", "PDF"), ("a.DOC", "DOC"), ("a.odt", "ODT"), ("a.xls", "XLS"), ("a.tmx.gz", "TMX")],
)
def test_a_known_extension_is_never_prose_or_conllu(toy, cli, tmp_path, name, kind):
    path = tmp_path / name
    written = cli("run", toy, "-o", path, stdin="Da.")
    assert written.code == 1 and kind in written.err and not path.exists()
    path.write_text("<tmx>Da.</tmx>")
    read = cli("run", toy, path)
    assert (read.code, read.out) == (1, "") and kind in read.err
    assert "skipped 1 invalid" in cli("run", toy, tmp_path / name, "--skip-invalid").err
    assert "Da" in cli("run", toy, path, "--input-format", "text").out
    with pytest.raises(nlpkit.InputError, match=kind):
        list(nlpkit.read(path))


def test_a_format_that_is_only_read_is_not_written(toy, cli, tmp_path):
    arguments = ("run", toy, "-o", tmp_path / "a.srt")
    assert "'subtitles', which nlpkit does not write" in cli(*arguments, stdin="Da.").err
    forced = cli(*arguments, "--output-format", "conllu", stdin="Da.")
    assert forced.code == 0 and "writing CoNLL-U as asked" in forced.err


def test_xml_is_told_apart_by_its_root(cli, tmp_path):
    assert find_format(None, TURKISH / "treebank.xml", "reader").name == "metu"
    path = tmp_path / "a.xml.gz"
    path.write_bytes(gzip.compress("<!-- <S> --><TEI><s><S/></s></TEI>".encode("utf-16")))
    assert find_format(None, path, "reader").name == "tei"
    path.write_text('<?xml version="1.0"?><rss><title>Da.</title></rss>')
    assert "XML with the root <rss> is not metu or tei" in cli("convert", path).err


def read_shouting(path, *, encoding, lang):
    yield Record(place="a", text=Path(path).read_text().upper())


@pytest.mark.parametrize("name", ["csv", "shouting"])
def test_another_plugins_format_wins_over_ours(cli, tmp_path, monkeypatch, name):
    formats = host().formats
    monkeypatch.setattr(formats, "_claims", formats._claims.copy())
    formats._claims[name] = [*formats._claims[name]]
    reader = f"{__name__}:read_shouting"
    formats.add("x", FormatSpec(name=name, summary="", extensions=(".csv",), reader=reader))
    (tmp_path / "a.csv").write_text("da,ne")
    (tmp_path / "b.tsv").write_text("id\trod\n1\tmožda")
    inputs = (tmp_path / "a.csv", tmp_path / "b.tsv")
    result = cli("convert", *inputs, "--text-field", "rod", "--output-format", "text")
    assert result.out == "DA,NE\nmožda\n"


def test_text_field_needs_a_format_that_has_fields(toy, cli):
    assert "the format 'text' has none" in cli("run", toy, "--text-field", "x", stdin="Da.").err


def test_a_file_name_that_is_not_utf8_is_escaped(toy, cli, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "a.csv").write_text("text\nDa.\nNe.\n")
    try:
        (tmp_path / "in" / os.fsdecode(b"\xe8aj.txt")).write_text("Da.")
    except (OSError, UnicodeError):
        pytest.skip("this file system takes only Unicode names")
    assert cli("run", toy, tmp_path / "in", "-o", tmp_path / "out.conllu").code == 0
    names = [Path(s.comment("newdoc id")).name for s in read_sentences(tmp_path / "out.conllu")]
    assert names == ["a.csv", "a.csv#2", "\\xe8aj.txt"]


def test_repeated_sentence_ids_get_one_note(tmp_path, capfd):
    paths = [tmp_path / f"{name}.conllu" for name in "abc"]
    for path in paths:
        path.write_text(CONLLU)
    batch.run(None, paths, tmp_path / "out.conllu")
    assert (tmp_path / "out.conllu").read_text() == CONLLU * 3
    [line] = capfd.readouterr().err.splitlines()
    assert "b.conllu:1: the sent_id '1' was used before" in line
    paths[1].write_text(CONLLU.replace("= 1", "= 2"))
    batch.run(None, paths[:2], tmp_path / "out.conllu")
    assert capfd.readouterr().err == ""


def test_training_data_may_be_conllu_plus(tmp_path):
    (tmp_path / "a.conllup").write_text("# global.columns = ID HEAD FORM NE\n1\t0\tIva\tB-PER\n")
    [sentence] = read_sentences(tmp_path / "a.conllup", check_cycles=True)
    assert (sentence.forms, sentence.heads, sentence.misc) == (["Iva"], [0], ["NE=B-PER"])


def root(path):
    return ElementTree.parse(path).getroot().tag.rpartition("}")[2]


def test_only_turkish_is_written_as_metu(toy, cli, tmp_path):
    out = tmp_path / "out.xml"
    (tmp_path / "hr.conllu").write_text(CONLLU)
    assert cli("run", toy, "-o", out, stdin="Da.").code == 0 and root(out) == "teiCorpus"
    nlpkit.write(nlpkit.read(TURKISH / "deriv.conll"), tmp_path / "tr.spacy")
    for source, options, expected in [
        (tmp_path / "hr.conllu", (), "teiCorpus"),
        (tmp_path / "hr.conllu", ("--lang", "tr"), "SENTENCES"),
        (tmp_path / "tr.spacy", (), "SENTENCES"),
        (TURKISH / "ig-rows.conllu", (), "SENTENCES"),
        (TURKISH / "deriv.conll", (), "SENTENCES"),
    ]:
        assert cli("convert", source, "-o", out, *options).code == 0 and root(out) == expected
    assert out.read_bytes() == (TURKISH / "treebank.xml").read_bytes()
    nlpkit.write(nlpkit.read(tmp_path / "hr.conllu"), out)
    assert root(out) == "teiCorpus"
    nlpkit.write(nlpkit.read(TURKISH / "deriv.conll"), out)
    assert out.read_bytes() == (TURKISH / "treebank.xml").read_bytes()


def test_a_conllu_file_may_declare_its_columns(cli, tmp_path):
    (tmp_path / "a.conllu").write_text("# global.columns = ID FORM NE\n1\tIva\tB-PER\n")
    assert cli("convert", tmp_path / "a.conllu").out == "1\tIva" + "\t_" * 7 + "\tNE=B-PER\n\n"
