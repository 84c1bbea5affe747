import datetime
import gzip
import io
import zipfile

import openpyxl
import pyarrow
import pyarrow.parquet
import pytest

from nlpkit_corpus._readers import binary, xlsx

FIRST, SECOND = 'Žaba kaže "kre", pa skače.\nVoda je hladna.', "Čaplja čeka u šašu."
EXPECTED = [(FIRST, {"id": "007", "autor": "Iva Perić"}), (SECOND, {"id": "8"})]
CLEAN = (
    'id,autor,text\n007,Iva Perić,"Žaba kaže ""kre"", pa skače.\nVoda je hladna."\n'
    "8,,Čaplja čeka u šašu.\n"
)


def separated(mark):
    return CLEAN.replace(",", mark).replace(f"{mark} pa", ", pa")


@pytest.mark.parametrize("suffix", [".csv", ".tsv"])
@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        *map(separated, ";\t|"),
        "sep=;\n" + separated(";"),
        "Basne, prvi dio\n\n" + CLEAN,
        "Basne,,\n,,\n# Izvoz: 2020\n" + CLEAN + ",,\n\n  \n",
        "Podaci,,Sadržaj\n" + CLEAN,
        "Izvor,knjiga,basne\n" + CLEAN,
        CLEAN.replace("007,Iva Perić,", " 007 , Iva Perić, ").replace(",text", ", TEXT "),
        CLEAN.replace("\n", "\r\n").encode("cp1250"),
        CLEAN.encode("utf-16"),
        gzip.compress(CLEAN.encode(), mtime=0),
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(documents, suffix, content):
    assert documents("a" + suffix, content) == EXPECTED


def test_each_row_opens_a_document(records):
    assert [r.opens for r in records("a.csv", CLEAN)] == ["007", "8"]
    assert [r.opens for r in records("a.csv", "text\n\nA.\nB.\n")] == ["1", "2"]


def test_the_one_column_of_prose_is_taken_with_a_note(documents, capfd):
    assert documents("a.csv", CLEAN.replace("text", "priča")) == EXPECTED
    assert "'priča' (column 3)" in capfd.readouterr().err


def test_several_candidates_are_listed(records, documents):
    content = "id;naslov;priča\n1;Žaba je opet skočila;Voda je bila hladna.\n"
    [record] = records("a.csv", content)
    assert "'naslov' (column 2), 'priča' (column 3); name one with --text-field" in record.error
    for field in ("Priča", "3"):
        [(text, fields)] = documents("a.csv", content, text_field=field)
        assert (text, list(fields)) == ("Voda je bila hladna.", ["id", "naslov"])
    assert "no column is named 'x'" in records("a.csv", content, text_field="x")[0].error
    assert "no column seems" in records("a.csv", "id,autor\n1,Iva Perić\n")[0].error


@pytest.mark.parametrize("header", ["", "text\n", "rečenica\n"])
def test_a_single_column_keeps_its_commas_and_first_row(documents, header):
    lines = ["Skoči, žabo, u vodu.", "Čekaj, čapljo, malo."]
    assert [text for text, _ in documents("a.csv", header + "\n".join(lines))] == lines


def test_a_table_without_a_header_loses_no_row(documents):
    assert documents("a.tsv", "1\tŽaba skače.\n2\tČaplja čeka.\n") == [
        ("Žaba skače.", {"column1": "1"}),
        ("Čaplja čeka.", {"column1": "2"}),
    ]


@pytest.mark.parametrize("mark", ";\t")
def test_cells_of_many_lines_do_not_hide_the_layout(documents, mark):
    long = "\n".join(["Žaba skače, voda stoji."] * 300)
    content = f'"broj"{mark}"priča"\n"1"{mark}"{long}"\n"2"{mark}"Čaplja čeka."\n'
    assert documents("a.csv", content) == [(long, {"broj": "1"}), ("Čaplja čeka.", {"broj": "2"})]


def test_a_value_is_not_taken_for_the_header(documents):
    content = "vrsta,priča\nslika,Žaba skače.\ntext,Čaplja čeka.\n"
    assert [fields["vrsta"] for _, fields in documents("a.csv", content)] == ["slika", "text"]


def test_unnamed_and_repeated_columns_are_kept(documents):
    assert documents("a.csv", ",a,a,text\n0,x,text,Da.\n") == [
        ("Da.", {"column1": "0", "a": "x", "a_3": "text"})
    ]


def test_a_row_with_too_many_or_too_few_cells_is_an_error_at_its_line(records):
    found = records("a.csv", "id,text\n1,Da, idem.\n2,Ne\nidem.\n3,Možda.\n")
    assert [r.error and r.error.split(":")[1] for r in found] == ["2", None, "4", None]
    assert "needs quotes" in found[0].error


def test_stray_quotes_stay_and_guards_go(documents):
    content = "id\ttext\n1\t\"Skoči\n2\tu vodu.\"\n'=A1\t'@iva\n"
    assert documents("a.tsv", content) == [
        ('"Skoči', {"id": "1"}),
        ('u vodu."', {"id": "2"}),
        ("@iva", {"id": "=A1"}),
    ]


def test_conllu_under_the_name_of_a_table(records):
    [record] = records("gold.tsv", "# text = Da\n1\tDa\tda\tPART\t_\t_\t0\troot\t_\t_\n")
    assert record.sentences[0].upos == ["PART"]


def test_a_table_of_words_gives_sentences(records):
    content = (
        "doc_id,paragraph,sent_id,id,form,lemma,upos,head,token,start,end,rod,nota,meta_form\n"
        "d,1,a,1,ne,ne,PART,2.0,neću,0,4,basna,x,f\n"
        "d,1,a,2,ću,htjeti,AUX,0,neću,0,4,basna,,f\n"
        "d,1,a,3,!,!,PUNCT,2,!,4,5,basna,,f\n"
        "d,2,b,1,Da,,,9,Da,7,9,basna,,f\n"
    )
    first, second = records("a.csv", content)
    [sentence] = first.sentences
    assert (first.opens, first.paragraph) == ("d", True)
    assert first.fields == '{"id": "d", "rod": "basna", "form": "f"}'
    assert (sentence.heads, sentence.misc) == ([2, 0, 2], ["nota=x", "_", "_"])
    assert sentence.comments == ["# sent_id = a", "# text = neću!"]
    assert ":5: HEAD 9 is out of range" in second.error


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def rewritten(data, member, change):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(file, "w", 8) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == member else old.read(name))
    return file.getvalue()


def test_the_sheets_that_have_the_text_are_read(documents, capfd):
    header = [None, "id", "autor", "text"]
    book = workbook(
        Upute=[["Ovo su basne iz knjige."]],
        A=[["Basne"], [], header, [None, "007", "Iva Perić", FIRST]],
        B=[header, [], [None, 8, None, SECOND]],
    )
    assert documents("a.xlsx", saved(book)) == EXPECTED
    assert "'Upute'; not read" in capfd.readouterr().err


def test_a_sheets_values_are_as_it_shows_them(documents):
    row = ["=1+1", 7, 0.25, 0.1 + 0.2, 2.0, True, datetime.date(2020, 1, 5), "=2*3"]
    book = workbook(A=[["text", *"abcdefg"], row])
    book["A"]["B2"].number_format, book["A"]["C2"].number_format = "000", "0%"
    computed = rewritten(
        saved(book),
        "xl/worksheets/sheet1.xml",
        lambda xml: xml.replace(b"2*3</f>", b"2*3</f><v>6</v>").replace(b'"A1:H2"', b'"A1"'),
    )
    values = ["007", "25%", "0.3", "2", "TRUE", "2020-01-05", "6"]
    assert documents("a.xlsx", computed) == [("=1+1", dict(zip("abcdefg", values, strict=True)))]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda xml: xml + b" " * 3_000_000, "unpacks to 3 MB, over 200 times"),
        (lambda xml: b'<!DOCTYPE a [<!ENTITY e SYSTEM "x.txt">]>' + xml, "DTD or entities"),
        (lambda xml: xml[:-40], "damaged"),
        (lambda xml: xml.replace(b'<row r="2"', b'<row r="2000000000"'), "past Excel's"),
    ],
)
def test_a_harmful_or_broken_workbook_is_refused(records, monkeypatch, change, cause):
    monkeypatch.setattr(binary, "FREE_UNPACKED_BYTES", 1_000_000)
    monkeypatch.setattr(xlsx, "MAX_ROWS", 1000)
    data = rewritten(saved(workbook(A=[["text"], ["Da."]])), "xl/worksheets/sheet1.xml", change)
    [record] = records("a.xlsx", data)
    assert "a.xlsx" in record.error and cause in record.error


def test_parquet_keeps_types(documents, records, tmp_path):
    columns = {
        "id": ["007", None],
        "n": [1.5, float("nan")],
        "tags": [["a"], []],
        "day": [datetime.date(2020, 1, 5), None],
        "priča": [FIRST, None],
    }
    pyarrow.parquet.write_table(pyarrow.table(columns), tmp_path / "a.parquet")
    assert documents("a.parquet") == [
        (FIRST, {"id": "007", "n": 1.5, "tags": ["a"], "day": "2020-01-05"}),
        ("", {"tags": []}),
    ]
    assert "holds no strings" in records("a.parquet", text_field="tags")[0].error


@pytest.mark.parametrize("suffix", [".xlsx", ".parquet", ".docx"])
def test_a_binary_file_that_is_empty_or_something_else(records, suffix):
    assert records("a" + suffix, b"") == []
    assert f"a{suffix}: not a" in records("a" + suffix, "id,text\n1,Da.\n")[0].error
