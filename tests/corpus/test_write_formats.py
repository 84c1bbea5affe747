"""Each format is read back by a library that had no part in writing it."""

import csv
import html
import json
import re
import sys

import conllu
import duckdb
import openpyxl
import pandas
import pytest
from lxml import etree
from openpyxl.utils.escape import unescape
from vrt.vrt import parse_regions

import nlpkit
from nlpkit import batch
from nlpkit_corpus import to_dataframe
from nlpkit_corpus._writers import xlsx

ROWS = """\
# newdoc id = a&1
# meta::author = Ana "A" <Kos>
# meta::code = 007
# sent_id = 1 x
1-2 nemam _ _ _ _ _ _ _ _
1 ne ne PART Qz Polarity=Neg 2 advmod _ _
2 imam imati VERB Vmr1s Mood=Ind|Person=1 0 root _ PARSEME:MWE=1:VID\\p2
3 007 007 NUM _ _ 2 nummod:gov _ SpaceAfter=No
4 , , PUNCT Z _ 2 punct _ _

# newpar
# sent_id = 2
1 =1+1 =1+1 SYM _ _ 0 root _ NER=O|Gloss=two
2 " " PUNCT _ _ 1 punct _ _
3 <s> &amp; X _ _ 1 Sub_x _ _
4 AT&T a&copy=1 X _ _ 1 dep _ _

# newdoc id = b
# meta::form = @x
# meta::author = "two\\nlines"
# sent_id = 3
1 #N/A _ _ _ _ _ _ _ _
2 čaša _ _ _ _ _ _ _ _

"""
CORPUS = "\n".join(x if x[:1] == "#" else x.replace(" ", "\t") for x in ROWS.split("\n"))
FIRST = {"id": "a&1", "author": 'Ana "A" <Kos>', "code": "007"}
SECOND = {"id": "b", "form": "@x", "author": "two\nlines"}
# Each word's form, lemma, UPOS, XPOS, features, head and label, and its document's metadata.
WORDS = [
    (*row[1:8], FIRST if number < 8 else SECOND)
    for number, row in enumerate(x.split(" ") for x in ROWS.split("\n") if re.match(r"\d ", x))
]
EXTENSIONS = ["vert", "xml", "conllup", "csv", "tsv", "xlsx", "parquet"]
TEI = {"t": "http://www.tei-c.org/ns/1.0"}
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"


@pytest.fixture
def written(tmp_path):
    def write(name, text=CORPUS, source="in.conllu"):
        (tmp_path / source).write_text(text, "utf-8")
        batch.run(None, tmp_path / source, tmp_path / name)
        return tmp_path / name

    return write


def read_vertical(path):
    words, regions = parse_regions(path.read_text("utf-8").splitlines())
    for position, word, lemma, upos, xpos, feats, _, head, deprel, _ in words:
        [doc] = [d for d in regions["doc"] if d["cpos_start"] <= position <= d["cpos_end"]]
        own = {k: html.unescape(v) for k, v in doc.items() if not re.match("level|cpos_", k)}
        yield word, lemma, upos, xpos, feats, head, deprel, own


def read_tei(path):
    for document in etree.parse(path).xpath("/t:teiCorpus/t:TEI", namespaces=TEI):
        own = {n.get("n"): n.text for n in document.xpath(".//t:note", namespaces=TEI)}
        links = {e.get("target").split()[1]: e for e in document.xpath(".//t:link", namespaces=TEI)}
        for w in document.xpath(".//t:s//*[@xml:id]", namespaces=TEI):
            upos, _, feats = w.get("msd", "").removeprefix("UPosTag=").partition("|")
            head = label = "_"
            if (link := links.get(f"#{w.get(XML_ID)}")) is not None:
                [above] = document.xpath(".//*[@xml:id=$i]", i=link.get("target").split()[0][1:])
                head = "0" if above.tag.endswith("}s") else above.get(XML_ID).split(".")[-1]
                label = link.get("n") or link.get("ana").removeprefix("ud-syn:").replace("_", ":")
            tags = (w.get("lemma", "_"), upos or "_", w.get("pos", "_"), feats or "_")
            yield w.get("norm", w.text), *tags, head, label, own


def parse_conllup(path):
    raw = dict.fromkeys(("xpos", "feats", "head", "misc"), lambda line, index: line[index])
    with path.open(encoding="utf-8") as file:
        return list(conllu.parse_incr(file, field_parsers=raw))


def read_conllup(path):
    for sentence in parse_conllup(path):
        if "newdoc id" in sentence.metadata:
            own = {"id": sentence.metadata["newdoc id"]}
        for key, value in sentence.metadata.items():
            if key.startswith("meta::"):
                own[key[6:]] = json.loads(value) if value[0] == '"' else value
        for word in sentence.filter(id=lambda name: isinstance(name, int)):
            names = ("form", "lemma", "upos", "xpos", "feats", "head", "deprel")
            yield *(word[name] for name in names), own


def table_rows(path):
    if path.suffix == ".xlsx":
        header, *rows = openpyxl.load_workbook(path).active.values
    elif path.suffix == ".parquet":
        found = duckdb.read_parquet(str(path))
        header, rows = found.columns, found.fetchall()
    else:
        separator = "," if path.suffix == ".csv" else "\t"
        table = pandas.read_csv(path, sep=separator, dtype=str, keep_default_na=False)
        header, rows = table.columns, table.replace(r"^'(?=[=@])", "", regex=True).to_numpy()
    return [
        {name: str(cell) for name, cell in zip(header, row, strict=True) if cell not in (None, "")}
        for row in rows
    ]


def read_table(path):
    keys = {"doc_id": "id", "author": "author", "code": "code", "meta_form": "form"}
    for row in table_rows(path):
        names = ("form", "lemma", "upos", "xpos", "feats", "head", "deprel")
        yield *(row.get(n, "_") for n in names), {k: row[n] for n, k in keys.items() if n in row}


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_another_library_reads_the_same_words_and_metadata(extension, written):
    readers = {"vert": read_vertical, "xml": read_tei, "conllup": read_conllup}
    assert list(readers.get(extension, read_table)(written(f"out.{extension}"))) == WORDS


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_our_reader_gives_back_the_same_words_and_metadata(extension, written):
    def words(path):
        return to_dataframe(path).drop(columns=["misc"]).astype(object).fillna("").to_dict("list")

    path = written(f"out.{extension}")
    assert words(path) == words(path.with_name("in.conllu"))


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_an_empty_input_gives_a_valid_file_with_no_words(extension, written):
    readers = {"vert": read_vertical, "xml": read_tei, "conllup": read_conllup}
    path = written(f"out.{extension}", "")
    assert list(readers.get(extension, read_table)(path)) == []


def test_vertical_marks_paragraphs_tokens_and_glue(written):
    lines = written("out.vert").read_text("utf-8").splitlines()
    assert [line.split("\t")[0] for line in lines[1:16]] == [
        *("<p>", '<s id="1 x">', '<mwt form="nemam">', "ne", "imam", "</mwt>", "007", "<g/>", ","),
        *("</s>", "</p>", "<p>", '<s id="2">', "=1+1", '"'),
    ]
    assert lines[17].startswith("AT&T\t")


def test_the_registries_declare_every_attribute_of_every_document(written):
    keys = ["Godina izdanja", "godina-izdanja", "1", "Čas"]
    text = "".join(f"# newdoc\n# meta::{key} = x\n1\ta" + "\t_" * 8 + "\n\n" for key in keys)
    path = written("My News.vert", text)
    names = ["godina_izdanja", "godina_izdanja_2", "meta_1", "cas"]
    assert re.findall(r'<doc (\w+)="x">', path.read_text("utf-8")) == names
    noske = path.with_suffix(".vert.noske").read_text("utf-8")
    assert re.findall(r'"(\w+)"', re.search(r'"doc" \{(.*?)\}', noske, re.DOTALL)[1]) == names
    assert f'VERTICAL "{path.resolve()}"' in noske
    cwb = path.with_suffix(".vert.cwb").read_text("utf-8")
    assert re.findall(r"^STRUCTURE doc_(\w+)", cwb, re.MULTILINE) == names
    assert f"-S doc:0+{'+'.join(names)} " in cwb and "ID my_news\n" in cwb
    columns = 1 + path.read_text("utf-8").count("\t") // len(keys)
    assert [text.count("\nATTRIBUTE ") for text in (noske, cwb)] == [columns] * 2


def test_a_registry_of_the_users_own_is_left_alone(written, tmp_path, capfd):
    written("out.vert", "")
    (tmp_path / "out.vert.noske").write_text("mine")
    written("out.vert")
    assert (tmp_path / "out.vert.noske").read_text() == "mine"
    assert "out.vert.noske: left as it is" in capfd.readouterr().err
    assert "doc_author" in (tmp_path / "out.vert.cwb").read_text("utf-8")


def test_conllup_gives_items_in_capitals_a_column(written):
    first, second, _ = parse_conllup(written("out.conllup"))
    assert [word["parseme:mwe"] for word in first] == ["_", "_", "1:VID|2", "_", "_"]
    assert (second[0]["ner"], second[0]["misc"]) == ("O", "Gloss=two")


def test_no_cell_is_a_formula(written):
    with written("out.csv").open(encoding="utf-8", newline="") as file:
        assert {"'=1+1", "'@x"} <= (cells := {cell for row in csv.reader(file) for cell in row})
    assert not any(cell.startswith(("=", "@")) for cell in cells)
    rows = openpyxl.load_workbook(written("out.xlsx")).active.iter_rows()
    assert {cell.data_type for row in rows for cell in row if isinstance(cell.value, str)} == {"s"}


def test_a_long_table_goes_on_over_further_sheets(written, monkeypatch):
    monkeypatch.setattr(xlsx, "MAX_SHEET_ROWS", 6)
    sheets = [list(sheet.values) for sheet in openpyxl.load_workbook(written("out.xlsx"))]
    assert [len(rows) for rows in sheets] == [6, 6]
    assert [row[4] for rows in sheets for row in rows[1:]] == [word[0] for word in WORDS]


def test_control_characters_break_no_xml(written):
    text = "1\ta\x1bb_x0041_" + "\t_" * 8 + "\n\n"
    assert next(read_tei(written("out.xml", text)))[0] == "a\ufffdb_x0041_"
    assert unescape(table_rows(written("out.xlsx", text))[0]["form"]) == "a\x1bb_x0041_"


@pytest.fixture(scope="module")
def hr():
    return nlpkit.load("hr")


TEXT = "\n  Djeca čitaju,\u00a0 pišu.\tPada kiša.\n\n\n \nAna  spava 😀.\nIvo ne. \n\nKraj"


@pytest.mark.parametrize(("format", "paragraphs"), [("text", 3), ("lines", 1)])
def test_offsets_are_those_of_the_file(format, paragraphs, hr, tmp_path):
    (tmp_path / "in.txt").write_text(TEXT, "utf-8")
    table = to_dataframe(tmp_path / "in.txt", hr, input_format=format)
    assert [TEXT[row.start : row.end] for row in table.itertuples()] == list(table.token)
    assert "".join(table.token) == "".join(TEXT.split())
    assert (table.doc_id.nunique(), table.paragraph.max()) == (1, paragraphs)


def test_offsets_start_afresh_in_each_document(hr, tmp_path):
    texts = [TEXT, "Pas laje.", "Pas spava."]
    (tmp_path / "in.jsonl").write_text("".join(json.dumps({"text": t}) + "\n" for t in texts))
    batch.run(hr, tmp_path / "in.jsonl", tmp_path / "out.conllu")
    sources = [(tmp_path / "in.jsonl", hr), (tmp_path / "out.conllu",), (hr.pipe(texts),)]
    for table in (to_dataframe(*source) for source in sources):
        found = [texts[int(row.doc_id) - 1][row.start : row.end] for row in table.itertuples()]
        assert found == list(table.token)
        assert str(table["head"].dtype) == "Int64"


def test_a_missing_library_gives_the_line_that_installs_it(cli, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(nlpkit.PluginError, match=r"needs pandas.*'\.\[corpus\]'"):
        to_dataframe([])
